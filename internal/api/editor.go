package api

import (
	"cmp"
	"context"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
)

// Applying holds the parameters that say which corrections to make.
type Applying struct {
	Policy        string  `query:"policy" enum:"reviewed,confident" default:"reviewed" doc:"Reviewed: what people accepted. Confident: also what the model is sure of and nobody rejected."`
	MinConfidence float64 `query:"min_confidence" minimum:"0" maximum:"1" doc:"The least confidence of an edit under the confident policy. By default, that of emend clean."`
	Release       string  `query:"release" maxLength:"100" doc:"Use this release, whatever the policy."`
}

// Resolve tells a min_confidence of 0 from none.
func (a *Applying) Resolve(ctx huma.Context) []error {
	if ctx.Query("min_confidence") == "" {
		a.MinConfidence = correct.DefaultMinConfidence
	}
	return nil
}

// edition returns the way of correcting that a request asks for.
func (s *Server) edition(ctx context.Context, corpus store.Corpus, how Writing) (*edition.Edition, error) {
	e := &edition.Edition{Store: s.store, Corpus: corpus, KeepOriginal: how.KeepOriginal}
	if how.Release != "" {
		about, release, err := s.release(ctx, corpus, how.Release)
		e.Release, e.ReleaseID = release, about.ID
		return e, err
	}
	v, err := s.store.Review(ctx, corpus)
	if err != nil {
		return nil, err
	}
	e.Review, e.Policy, e.MinConfidence = v, review.Policy(how.Policy), how.MinConfidence
	return e, nil
}

// describePage lists what was done, and with proposals also what was held back.
func describePage(e *edition.Edition, page edition.Page, proposals bool) client.Rewritten {
	text := page.Doc.Text
	out := client.Rewritten{Text: text, Corrected: rewrite.Apply(text, page.Made()), Edits: make([]client.Edit, 0, len(page.Edits))}
	counter := spanCounter{text: text}
	for edit, p := range page.All() {
		listed := jsonEdit(edit, &counter)
		listed.Source = &client.Span{StartByte: p.ByteStart, EndByte: p.ByteEnd, StartCodePoint: p.CodePointStart, EndCodePoint: p.CodePointEnd}
		if listed.Applied = p.Applied; !p.Applied {
			listed.Reason = "the file cannot take it: " + p.Reason
		}
		out.Edits = append(out.Edits, listed)
	}
	if e.Review == nil {
		return out
	}
	if proposals {
		for _, edit := range review.HeldBack(page.Proposed, page.Edits) {
			out.Edits = append(out.Edits, jsonEdit(edit, &counter))
		}
		slices.SortFunc(out.Edits, func(a, b client.Edit) int { return cmp.Compare(a.StartByte, b.StartByte) })
	}
	for i := range out.Edits {
		out.Edits[i].Decision = deref(e.Review.OnOccurrence(page.Name, out.Edits[i].StartByte)).ID
	}
	return out
}

func jsonEdit(e rewrite.Edit, counter *spanCounter) client.Edit {
	return client.Edit{
		Span: counter.span(e.Start, e.End), Before: e.Before, After: e.After,
		Variant: e.Variant, Focus: e.Focus, Confidence: e.Confidence, Reason: e.Reason,
	}
}
