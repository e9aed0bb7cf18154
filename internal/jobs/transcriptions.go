package jobs

import (
	"bytes"
	"context"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

// transcribed returns the pages to learn from: all that people have corrected, or else a sample that is drawn by their digests.
func (s *step) transcribed(ctx context.Context) (pages []correct.Transcribed, _ error) {
	var all []store.TranscriptionInfo
	for t, err := range s.store.AllTranscriptions(ctx, s.Corpus) {
		if err != nil {
			return nil, err
		}
		all = append(all, t)
	}
	if len(all) == 0 {
		return nil, nil
	}
	log, err := s.store.DecisionsAfter(ctx, s.Corpus, 0)
	if err != nil {
		return nil, err
	}
	state := review.NewState(log)
	slices.SortStableFunc(all, func(a, b store.TranscriptionInfo) int { return bytes.Compare(a.Digest, b.Digest) })
	for i, words := 0, int64(0); i < len(all) && words < 2*tuning.LessonWords; i++ {
		page, err := s.transcribedPage(ctx, state, all[i])
		if store.CodeOf(err) == store.NotFound { // It was deleted meanwhile.
			continue
		} else if err != nil {
			return nil, err
		}
		pages, words = append(pages, page), words+all[i].Words
	}
	return pages, nil
}

func (s *step) transcribedPage(ctx context.Context, state *review.State, t store.TranscriptionInfo) (correct.Transcribed, error) {
	stored, err := s.store.Document(ctx, s.Corpus, t.DocumentID)
	if err != nil {
		return correct.Transcribed{}, err
	}
	_, doc, err := s.store.OpenDocument(ctx, stored)
	if err != nil {
		return correct.Transcribed{}, err
	}
	found, err := s.store.Transcriptions(ctx, s.Corpus, t.Document)
	return state.Transcribed(found[t.Document], doc.Text), err
}

// addQuality adds what the transcriptions showed, and the pages that are worth transcribing next.
func (s *step) addQuality(ctx context.Context, figures *stats.Corpus, t correct.Teaching) error {
	if m := t.Measured; m.Words > 0 {
		figures.Measured = &client.Measurement{
			Pages: m.Pages, Words: m.Words, Before: client.Interval(m.Before), Unaided: client.Interval(m.Unaided), After: client.Interval(m.After),
			Fixed: m.Fixed, Broken: m.Broken, Learnt: t.Used,
		}
	}
	for _, w := range t.Warnings {
		figures.Warnings = append(figures.Warnings, client.FileWarning{Name: w.Name, Warning: w.Text})
	}
	pages, err := s.store.SamplePages(ctx, s.run)
	figures.Suggested = review.Suggest(pages)
	return err
}
