package store

import (
	"context"
	"encoding/hex"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
)

// SamplePages returns some of a run's pages that are of a size to be transcribed, with their edits.
func (s *Store) SamplePages(ctx context.Context, run Run) (pages []review.Page, _ error) {
	rows, err := s.q.SampleContents(ctx, db.SampleContentsParams{
		ModelRunID: *run.ModelRunID, LeastTokens: review.LeastPageWords, MostTokens: review.MostPageWords, MaxRows: review.SampledPages,
	})
	if err != nil {
		return nil, wrap(err)
	}
	wanted := db.FilterTranscribedParams{CorpusID: run.CorpusID}
	for _, row := range rows {
		wanted.Documents = append(wanted.Documents, row.Name)
	}
	transcribed, err := s.q.FilterTranscribed(ctx, wanted)
	for _, row := range rows {
		edits, err := unpackEdits(row.Edits)
		if err != nil {
			return nil, err
		}
		pages = append(pages, review.Page{Name: row.Name, Words: int(row.Tokens), Errors: row.ErrorsAfter, Edits: edits, Transcribed: slices.Contains(transcribed, row.Name)})
	}
	return pages, wrap(err)
}

// Quality says how good the corpus's published run is, and lists so many of its worst documents.
func (s *Store) Quality(ctx context.Context, corpus Corpus, worst int) (client.Quality, error) {
	q := client.Quality{Run: orZero(corpus.PublishedRunID), Warnings: []client.FileWarning{}, Worst: []client.Document{}, Suggested: []client.Document{}}
	if q.Run == 0 {
		return q, nil
	}
	figures, err := s.Statistics(ctx, q.Run)
	if q.Estimate, q.Measured, q.Warnings = figures.Estimate, figures.Measured, append(q.Warnings, figures.Warnings...); err != nil || q.Estimate == nil {
		return q, err
	}
	bad, err := s.BrowseDocuments(ctx, corpus, DocumentQuery{ByErrors: true, Limit: worst})
	if err != nil {
		return q, err
	}
	for _, d := range slices.DeleteFunc(bad, func(d DocumentSummary) bool { return d.ErrorsAfter == 0 }) {
		q.Worst = append(q.Worst, DescribeDocument(d))
	}
	for _, name := range figures.Suggested {
		if d, err := s.DocumentSummary(ctx, corpus, name); err == nil && !d.Transcribed {
			q.Suggested = append(q.Suggested, DescribeDocument(d))
		} else if err != nil && CodeOf(err) != NotFound {
			return q, err
		}
	}
	return q, nil
}

// DescribeDocument returns a document as the API and the commands show it.
func DescribeDocument(d DocumentSummary) client.Document {
	out := client.Document{
		ID: d.ID, Name: d.Name, Format: d.Format, Bytes: d.Size, SHA256: hex.EncodeToString(d.SHA256),
		Tokens: d.Tokens, Edits: d.Edits, Noise: d.Noise, Transcribed: d.Transcribed,
	}
	if tokens := float64(d.Tokens); d.ErrorsBefore > 0 {
		out.Estimate = &client.ErrorRates{Before: min(d.ErrorsBefore/tokens, 1), After: min(d.ErrorsAfter/tokens, 1)}
	}
	return out
}
