// Package edition is the one way from a corpus to corrected files. The commands, the API,
// its archives and releases all take their edits from it, so they give the same bytes.
package edition

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/transcription"
)

// Edition corrects documents in one way: by a release, or by a policy. It is safe for concurrent use.
type Edition struct {
	Store  *store.Store
	Corpus store.Corpus

	// Review, Policy and MinConfidence choose among the edits of the corpus's published run.
	Review        *store.Review
	Policy        review.Policy
	MinConfidence float64

	// Release, if set, stands in for those three.
	Release   *review.Release
	ReleaseID int64

	// KeepOriginal has stored documents record the OCR reading.
	KeepOriginal bool
}

// Page is a document with its edits made.
type Page struct {
	rewrite.Written
	Name     string             // of the stored document, if it is one
	Doc      *document.Document // nil if it cannot be read
	Proposed []rewrite.Edit     // by the model, whether made or not
	// Transcribed is set if a person's transcription stands for some or all of its text.
	Transcribed *transcription.Alignment
	// SetAside says that the run could not correct it, so that only decisions apply.
	SetAside bool
	// Failure says why File is the original.
	Failure error
}

// Stored corrects documents of the corpus.
func (e *Edition) Stored(ctx context.Context, docs ...store.Document) ([]Page, error) {
	ids, names := make([]int64, len(docs)), make([]string, len(docs))
	for i, doc := range docs {
		ids[i], names[i] = doc.ContentID, doc.Name
	}
	contents, err := e.Store.Contents(ctx, ids)
	if err != nil {
		return nil, err
	}
	proposed, err := e.known(ctx, ids, names)
	if err != nil {
		return nil, err
	}
	pages := make([]Page, len(docs))
	for i, doc := range docs {
		at := slices.IndexFunc(contents, func(c store.Content) bool { return c.ID == doc.ContentID })
		if at < 0 {
			return nil, store.Errorf(store.NotFound, "document %s has been deleted", doc.Name)
		}
		p := &pages[i]
		p.Name = doc.Name
		if _, p.Doc, p.Failure = contents[at].Parse(e.KeepOriginal); p.Failure == nil {
			if err := e.correct(ctx, p, doc.ContentID, proposed); err != nil {
				return nil, err
			}
		}
		if p.Failure != nil {
			original, err := contents[at].Original()
			if err != nil {
				return nil, fmt.Errorf("%s: %w", doc.Name, err)
			}
			p.Written = rewrite.Written{File: original}
		}
	}
	return pages, nil
}

// Given corrects a file that came with a request, read with the given options.
// If the corpus holds those bytes, it comes out as the stored document does.
func (e *Edition) Given(ctx context.Context, name string, data []byte, options document.Options, doc *document.Document) (Page, error) {
	p := Page{Doc: doc}
	if e.Release != nil {
		err := e.release(ctx, &p, name)
		return p, errors.Join(err, p.Failure)
	}
	stored, err := e.Store.DocumentHolding(ctx, e.Corpus.ID, name, data, options, doc)
	if err != nil && store.CodeOf(err) != store.NotFound {
		return p, err
	}
	var proposed known
	if p.Name = stored.Name; err == nil {
		if proposed, err = e.known(ctx, []int64{stored.ContentID}, []string{stored.Name}); err != nil {
			return p, err
		}
	}
	if err := e.correct(ctx, &p, stored.ContentID, proposed); err != nil {
		return p, err
	}
	return p, p.Failure
}

// known is what the run and people have made of some documents.
type known struct {
	store.Proposals
	transcriptions map[string]review.Transcription
}

func (e *Edition) known(ctx context.Context, contentIDs []int64, names []string) (k known, err error) {
	if e.Release != nil {
		return k, nil
	}
	if k.Proposals, err = e.Store.Proposals(ctx, e.Corpus, contentIDs); err == nil {
		k.transcriptions, err = e.Store.Transcriptions(ctx, e.Corpus.ID, names...)
	}
	return k, err
}

// correct takes the run's edits for a content that it has read, and asks its model about any other.
func (e *Edition) correct(ctx context.Context, p *Page, contentID int64, proposed known) error {
	if e.Release != nil {
		return e.release(ctx, p, p.Name)
	}
	var covered bool
	p.Proposed, covered = proposed.Edits[contentID]
	if p.SetAside = slices.Contains(proposed.SetAside, contentID); !covered && !p.SetAside && e.Corpus.ModelRunID != nil {
		model, err := e.Store.Model(ctx, *e.Corpus.ModelRunID)
		if err != nil {
			return err
		}
		if p.Proposed, err = model.Correct(ctx, p.Doc.Text, correct.Options{}); err != nil {
			return err
		}
	}
	editor, err := e.Review.Editor(ctx)
	if err != nil {
		return err
	}
	edits := editor.Edits(p.Name, p.Doc.Text, p.Proposed, e.Policy, e.MinConfidence)
	if t, ok := proposed.transcriptions[p.Name]; ok {
		edits, p.Transcribed = editor.Transcribe(t, p.Doc.Text, edits, p.Doc.Format != document.Plain)
		p.Proposed = review.Uncovered(p.Proposed, p.Transcribed)
	}
	p.Written, p.Failure = rewrite.Write(p.Doc, edits)
	return nil
}

// Small documents are fetched together, up to these sizes.
const (
	bundleBytes     = 512 << 10
	bundleDocuments = 200
)

// Bundles sends the corpus's documents that keep accepts, in order of name and in portions for Stored.
func (e *Edition) Bundles(ctx context.Context, keep func(store.Document) bool, send func([]store.Document) error) error {
	var bundle []store.Document
	var bytes int64
	for doc, err := range e.Store.AllDocuments(ctx, e.Corpus.ID) {
		if err != nil {
			return err
		}
		if !keep(doc) {
			continue
		}
		if bundle, bytes = append(bundle, doc), bytes+doc.Size; bytes >= bundleBytes || len(bundle) == bundleDocuments {
			if err := send(bundle); err != nil {
				return err
			}
			bundle, bytes = nil, 0
		}
	}
	if len(bundle) == 0 {
		return nil
	}
	return send(bundle)
}

// Each corrects all the corpus's documents, in order of name.
func (e *Edition) Each(ctx context.Context, visit func(Page) error) error {
	return e.Bundles(ctx, func(store.Document) bool { return true }, func(docs []store.Document) error {
		pages, err := e.Stored(ctx, docs...)
		for i := 0; err == nil && i < len(pages); i++ {
			err = visit(pages[i])
		}
		return err
	})
}
