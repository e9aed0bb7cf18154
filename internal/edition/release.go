package edition

import (
	"context"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
)

// Freeze makes a release of the edition: its mappings, and the edits of every document.
func (e *Edition) Freeze(ctx context.Context, r store.Release) (store.Release, error) {
	r.Policy, r.MinConfidence = string(e.Policy), e.MinConfidence
	return e.Store.CreateRelease(ctx, e.Corpus.ID, r, e.Review, func(add func(review.FrozenDocument) error) error {
		err := e.Each(ctx, func(p Page) error {
			if p.Doc == nil {
				return nil
			}
			frozen, err := review.FreezeDocument(p.Name, p.Doc.Text, p.Edits)
			if err != nil {
				return err
			}
			return add(frozen)
		})
		if err != nil {
			return err
		}
		// A full run's publication prunes the edits that were being read.
		now, err := e.Store.Corpus(ctx, e.Corpus.ID)
		if err == nil && now.ModelRunID != nil && (e.Corpus.ModelRunID == nil || *now.ModelRunID != *e.Corpus.ModelRunID) {
			err = store.Errorf(store.Conflict, "a new run was published while release %q was being made: look at its results, and release again", r.Name)
		}
		return err
	})
}

// release makes the edits that were frozen for a text, and otherwise those of the
// mappings. Of several documents with that text, it takes the one of this name.
func (e *Edition) release(ctx context.Context, p *Page, name string) (err error) {
	var edits []rewrite.Edit
	covered := false
	if e.Release.HasDocuments() {
		if edits, covered, err = e.Store.ReleasedEdits(ctx, e.ReleaseID, name, p.Doc.Text); err != nil {
			return err
		}
	}
	if !covered {
		edits = e.Release.Edits(p.Name, p.Doc.Text)
	}
	p.Written, p.Failure = rewrite.Write(p.Doc, edits)
	return nil
}
