package store

import (
	"context"
	"crypto/sha256"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store/db"
)

// EditBatch collects, compressed, the edits proposed for some contents.
type EditBatch struct{ rows db.SetEditsParams }

// Add takes all that is proposed for a content, and how many of those edits are made by default.
func (b *EditBatch) Add(contentID int64, estimate correct.Estimate, made int, proposed []rewrite.Edit) error {
	data, err := (&Gob[[]rewrite.Edit]{proposed}).MarshalBinary()
	if err != nil {
		return err
	}
	r := &b.rows
	r.ContentIds, r.Edits = append(r.ContentIds, contentID), append(r.Edits, pack(data))
	r.Tokens, r.EditCounts = append(r.Tokens, int64(estimate.Tokens)), append(r.EditCounts, int64(made))
	r.ErrorsBefore, r.ErrorsAfter = append(r.ErrorsBefore, estimate.Before), append(r.ErrorsAfter, estimate.After)
	return nil
}

// PutEdits stores a batch for a run.
func (tx *Tx) PutEdits(ctx context.Context, run Run, b *EditBatch) error {
	b.rows.ModelRunID = *run.ModelRunID
	return tx.q.SetEdits(ctx, b.rows)
}

// Edits returns what the corpus's published run proposes for a document, and
// whether that run covers it: it may have come later, or been set aside.
func (s *Store) Edits(ctx context.Context, corpus Corpus, doc Document) (edits []rewrite.Edit, covered bool, err error) {
	byContent, err := s.ContentEdits(ctx, corpus, []int64{doc.ContentID})
	edits, covered = byContent[doc.ContentID]
	return edits, covered, err
}

// ContentEdits is Edits for several contents. It leaves out those not covered.
func (s *Store) ContentEdits(ctx context.Context, corpus Corpus, contentIDs []int64) (map[int64][]rewrite.Edit, error) {
	proposed, err := s.Proposals(ctx, corpus, contentIDs)
	return proposed.Edits, err
}

// Proposals is what a run made of some contents, by their ids. One that came later is in neither field.
type Proposals struct {
	Edits    map[int64][]rewrite.Edit
	SetAside []int64
}

// Proposals returns what the corpus's published run made of some contents.
func (s *Store) Proposals(ctx context.Context, corpus Corpus, contentIDs []int64) (Proposals, error) {
	p := Proposals{Edits: map[int64][]rewrite.Edit{}}
	if corpus.PublishedRunID == nil {
		return p, nil
	}
	rows, err := s.q.GetEdits(ctx, db.GetEditsParams{ModelRunID: *corpus.ModelRunID, ContentIds: contentIDs, RunID: *corpus.PublishedRunID})
	if err != nil {
		return p, wrap(err)
	}
	for _, row := range rows {
		if row.Error != "" {
			p.SetAside = append(p.SetAside, row.ContentID)
			continue
		}
		if p.Edits[row.ContentID], err = unpackEdits(row.Edits); err != nil {
			return p, err
		}
	}
	return p, nil
}

func unpackEdits(packed []byte) ([]rewrite.Edit, error) {
	data, err := unpack(nil, packed)
	if err != nil {
		return nil, err
	}
	var stored Gob[[]rewrite.Edit]
	err = stored.UnmarshalBinary(data)
	return stored.Value, err
}

// DocumentHolding returns a document that is these bytes, and has the text that they were parsed to.
// Of several, it prefers the one of this name.
func (s *Store) DocumentHolding(ctx context.Context, corpusID int64, name string, data []byte, options document.Options, parsed *document.Document) (Document, error) {
	sum := sha256.Sum256(data)
	row, err := s.q.FindDocumentHolding(ctx, db.FindDocumentHoldingParams{
		CorpusID: corpusID, SHA256: sum[:], Name: storable(name), Format: string(parsed.Format), Encoding: options.Encoding, TextColumn: storable(options.TextColumn),
	})
	if err != nil {
		return Document{}, notFound(err, "the corpus does not hold %s", name)
	}
	doc, err := s.Document(ctx, corpusID, row.ID)
	if err != nil || row.Reader == document.Reader {
		return doc, err
	}
	_, stored, err := s.OpenDocument(ctx, doc)
	if err == nil && stored.Text != parsed.Text {
		return Document{}, Errorf(NotFound, "the corpus holds %s as an earlier release read it", name)
	}
	return doc, err
}
