package store

import (
	"context"
	"encoding/binary"
	"maps"
	"slices"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Content is the stored bytes of one or more documents.
type Content db.GetContentsRow

// Original returns the bytes as they were given.
func (c Content) Original() ([]byte, error) { return unpack(nil, c.Data) }

// Parse reads the content the way it was read when it was stored. With
// keepOriginal, changes applied to the result record the OCR reading.
func (c Content) Parse(keepOriginal bool) (original []byte, doc *document.Document, err error) {
	if original, err = c.Original(); err != nil {
		return nil, nil, err
	}
	doc, err = c.parse(original, int(c.Reader), keepOriginal)
	return original, doc, err
}

func (c Content) parse(original []byte, reader int, keepOriginal bool) (*document.Document, error) {
	return document.ParseStored(c.Name, original, document.Options{Encoding: c.Encoding, TextColumn: c.TextColumn, KeepOriginal: keepOriginal}, reader)
}

// Content returns a document's content.
func (s *Store) Content(ctx context.Context, doc Document) (Content, error) {
	contents, err := s.Contents(ctx, []int64{doc.ContentID})
	if err != nil {
		return Content{}, err
	}
	if len(contents) == 0 {
		return Content{}, Errorf(NotFound, "document %s has been deleted", doc.Name)
	}
	return contents[0], nil
}

// Contents returns those of the contents that exist, by id.
func (s *Store) Contents(ctx context.Context, ids []int64) ([]Content, error) {
	rows, err := s.q.GetContents(ctx, ids)
	contents := make([]Content, len(rows))
	for i, row := range rows {
		contents[i] = Content(row)
	}
	return contents, wrap(err)
}

// OpenDocument returns a document's original bytes, and those bytes parsed.
func (s *Store) OpenDocument(ctx context.Context, doc Document) ([]byte, *document.Document, error) {
	content, err := s.Content(ctx, doc)
	if err != nil {
		return nil, nil, err
	}
	return content.Parse(false)
}

// contentKey is what makes two files the same content.
type contentKey struct{ sha256, encoding, textColumn string }

func keyOf(c db.InsertContentsParams) contentKey {
	return contentKey{string(c.SHA256), c.Encoding, c.TextColumn}
}

// putContents stores the contents that the corpus lacks, and returns the ids of
// all. The corpus must be locked.
func (tx *Tx) putContents(ctx context.Context, corpusID int64, docs []NewDocument) (map[contentKey]int64, error) {
	hashes := make([][]byte, len(docs))
	for i, d := range docs {
		hashes[i] = d.content.SHA256
	}
	ids := map[contentKey]int64{}
	outdated := map[contentKey]int64{}
	find := func() error {
		rows, err := tx.q.FindContents(ctx, db.FindContentsParams{CorpusID: corpusID, Hashes: hashes})
		for _, r := range rows {
			if key := (contentKey{string(r.SHA256), r.Encoding, r.TextColumn}); r.Reader == document.Reader {
				ids[key] = r.ID
			} else {
				outdated[key] = r.ID
			}
		}
		return err
	}
	if err := find(); err != nil {
		return nil, err
	}
	maps.DeleteFunc(outdated, func(key contentKey, _ int64) bool { return ids[key] != 0 })
	if len(outdated) > 0 {
		// A file that reads as it did stays the content that it was, with its edits.
		if _, err := tx.renew(ctx, slices.Collect(maps.Values(outdated))); err != nil {
			return nil, err
		}
		if err := find(); err != nil {
			return nil, err
		}
	}
	var missing []db.InsertContentsParams
	for _, d := range docs {
		if _, known := ids[keyOf(d.content)]; !known {
			ids[keyOf(d.content)] = 0
			d.content.CorpusID = corpusID
			missing = append(missing, d.content)
		}
	}
	if len(missing) == 0 {
		return ids, nil
	}
	if _, err := tx.q.InsertContents(ctx, missing); err != nil {
		return nil, err
	}
	return ids, find()
}

// Key names a content in a run's results. Unlike its id, it is the same in every database.
func (c Content) Key() uint64 { return binary.BigEndian.Uint64(c.SHA256) }

// NameContents returns a document's name for each key that has one.
func (s *Store) NameContents(ctx context.Context, corpusID int64, keys []uint64) (map[uint64]string, error) {
	wanted := db.NameContentsParams{CorpusID: corpusID}
	for _, key := range keys {
		wanted.Starts = append(wanted.Starts, binary.BigEndian.AppendUint64(nil, key))
	}
	rows, err := s.q.NameContents(ctx, wanted)
	names := make(map[uint64]string, len(rows))
	for _, row := range rows {
		names[binary.BigEndian.Uint64(row.Start)] = row.Name
	}
	return names, wrap(err)
}
