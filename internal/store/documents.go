package store

import (
	"bytes"
	"context"
	"crypto/sha256"
	"iter"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Document is a name in a corpus, and the content under it.
type Document db.GetDocumentRow

// Holds reports whether the document is these bytes, read with these options.
func (d Document) Holds(data []byte, options document.Options) bool {
	if d.Size != int64(len(data)) || d.Encoding != options.Encoding || d.TextColumn != options.TextColumn {
		return false
	}
	sum := sha256.Sum256(data)
	return bytes.Equal(d.SHA256, sum[:])
}

// NewDocument is a file that is known to be readable, ready to be stored.
type NewDocument struct {
	Name string
	// Origin names the input that the file belongs to, so that a later look at
	// that input can delete what has left it. It is empty for uploads.
	Origin string
	// Warning tells of text in the file that will not be corrected.
	Warning string
	content db.InsertContentsParams
}

// Size is the length of the file in bytes.
func (d NewDocument) Size() int64 { return d.content.Size }

// PrepareDocument parses, hashes and compresses a file. Its errors are those of
// [source.SafeName] and [document.Parse].
func PrepareDocument(name string, data []byte, options document.Options) (NewDocument, error) {
	name, err := source.SafeName(name)
	if err != nil {
		return NewDocument{}, err
	}
	doc, err := document.Parse(name, data, options)
	if err != nil {
		return NewDocument{}, err
	}
	sum := sha256.Sum256(data)
	return NewDocument{Name: name, Warning: doc.Warning(), content: db.InsertContentsParams{
		SHA256: sum[:], Name: name, Encoding: options.Encoding, TextColumn: options.TextColumn,
		Format: string(doc.Format), Size: int64(len(data)), TextSize: int64(len(doc.Text)), Data: pack(data), Reader: document.Reader,
	}}, nil
}

// Outcome is what storing a document did.
type Outcome string

// The outcomes.
const (
	Added     Outcome = "added"
	Replaced  Outcome = "replaced"
	Unchanged Outcome = "unchanged"
)

// PutDocuments adds or replaces documents in one transaction, and returns the
// outcome for each. Of two with one name the later stays.
func (s *Store) PutDocuments(ctx context.Context, corpusID int64, docs []NewDocument) (outcomes []Outcome, err error) {
	err = s.InTx(ctx, func(tx *Tx) error {
		outcomes, err = tx.PutDocuments(ctx, corpusID, docs)
		return err
	})
	return outcomes, err
}

// PutDocuments is [Store.PutDocuments] as part of a larger transaction.
func (tx *Tx) PutDocuments(ctx context.Context, corpusID int64, docs []NewDocument) ([]Outcome, error) {
	corpus, err := tx.LockCorpus(ctx, corpusID)
	if err != nil {
		return nil, err
	}
	contentIDs, err := tx.putContents(ctx, corpusID, docs)
	if err != nil {
		return nil, err
	}
	held, err := tx.findDocuments(ctx, corpusID, docs)
	if err != nil {
		return nil, err
	}
	outcomes, touched, changed := make([]Outcome, len(docs)), map[string]bool{}, int64(0)
	for i, d := range docs {
		old, exists := held[d.Name]
		now := db.FindDocumentsRow{Name: d.Name, ContentID: contentIDs[keyOf(d.content)], Origin: d.Origin}
		switch {
		case !exists:
			outcomes[i], changed = Added, changed+1
		case old.ContentID != now.ContentID:
			outcomes[i], changed = Replaced, changed+1
		default:
			outcomes[i] = Unchanged
		}
		held[d.Name], touched[d.Name] = now, touched[d.Name] || now != old
	}
	rows := db.UpsertDocumentsParams{CorpusID: corpusID, Revision: corpus.Revision + min(changed, 1)}
	for _, d := range docs {
		if now := held[d.Name]; touched[d.Name] {
			rows.Names, rows.Origins = append(rows.Names, now.Name), append(rows.Origins, now.Origin)
			rows.ContentIds = append(rows.ContentIds, now.ContentID)
			delete(touched, d.Name)
		}
	}
	if err := tx.q.UpsertDocuments(ctx, rows); err != nil || changed == 0 {
		return outcomes, err
	}
	return outcomes, tx.q.RaiseRevision(ctx, db.RaiseRevisionParams{ID: corpusID, Documents: changed})
}

func (tx *Tx) findDocuments(ctx context.Context, corpusID int64, docs []NewDocument) (map[string]db.FindDocumentsRow, error) {
	names := make([]string, len(docs))
	for i, d := range docs {
		names[i] = d.Name
	}
	rows, err := tx.q.FindDocuments(ctx, db.FindDocumentsParams{CorpusID: corpusID, Names: names})
	held := make(map[string]db.FindDocumentsRow, len(docs))
	for _, r := range rows {
		held[r.Name] = r
	}
	return held, err
}

// DeleteDocuments removes documents by name and returns how many there were.
func (s *Store) DeleteDocuments(ctx context.Context, corpusID int64, names []string) (deleted int64, err error) {
	err = s.InTx(ctx, func(tx *Tx) error {
		if _, err := tx.LockCorpus(ctx, corpusID); err != nil {
			return err
		}
		deleted, err = tx.q.DeleteDocuments(ctx, db.DeleteDocumentsParams{CorpusID: corpusID, Names: names})
		if err != nil || deleted == 0 {
			return err
		}
		return tx.q.RaiseRevision(ctx, db.RaiseRevisionParams{ID: corpusID, Documents: deleted})
	})
	return deleted, err
}

// Document returns one document of a corpus.
func (s *Store) Document(ctx context.Context, corpusID, id int64) (Document, error) {
	row, err := s.q.GetDocument(ctx, db.GetDocumentParams{CorpusID: corpusID, ID: id})
	return Document(row), notFound(err, "there is no document %d", id)
}

// CountDocuments returns the number of names in a corpus.
func (s *Store) CountDocuments(ctx context.Context, corpusID int64) (int64, error) {
	n, err := s.q.CountDocuments(ctx, corpusID)
	return n, wrap(err)
}

// AllDocuments yields a corpus's documents by name. It holds no connection
// between pages, and ends after an error.
func (s *Store) AllDocuments(ctx context.Context, corpusID int64) iter.Seq2[Document, error] {
	return paged(func(last Document, limit int) ([]Document, error) {
		rows, err := s.q.WalkDocuments(ctx, db.WalkDocumentsParams{CorpusID: corpusID, After: last.Name, PageSize: int32(limit)})
		docs := make([]Document, len(rows))
		for i, row := range rows {
			docs[i] = Document(row)
		}
		return docs, wrap(err)
	})
}

// paged yields a list whose pages each start after the last item of the one before, and the first after a zero one.
func paged[T any](next func(last T, limit int) ([]T, error)) iter.Seq2[T, error] {
	const pageSize = 2000
	return func(yield func(T, error) bool) {
		for last := *new(T); ; {
			page, err := next(last, pageSize)
			if err != nil {
				yield(*new(T), err)
				return
			}
			for _, last = range page {
				if !yield(last, nil) {
					return
				}
			}
			if len(page) < pageSize {
				return
			}
		}
	}
}

// DocumentByName returns the document with a name.
func (s *Store) DocumentByName(ctx context.Context, corpusID int64, name string) (Document, error) {
	row, err := s.q.GetDocumentByName(ctx, db.GetDocumentByNameParams{CorpusID: corpusID, Name: storable(name)})
	return Document(row), notFound(err, "there is no document %q", name)
}
