package store

import (
	"context"
	"slices"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/store/postings"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Queue returns the run's open questions, those that should gain most first. A run of an earlier release has none.
func (r *Review) Queue(ctx context.Context, corpusID int64) ([]review.Ranked, error) {
	questions, err := r.questions.get(func() ([]review.Question, error) { return loadOptional[[]review.Question](ctx, r, QuestionsBlob) })
	if err != nil {
		return nil, err
	}
	documents := map[string]bool{}
	wanted := db.FilterTranscribedParams{CorpusID: corpusID}
	for i := range questions {
		if name := questions[i].Document; !documents[name] {
			documents[name], wanted.Documents = true, append(wanted.Documents, name)
		}
	}
	transcribed, err := r.q.FilterTranscribed(ctx, wanted)
	for _, name := range transcribed {
		documents[name] = false
	}
	return slices.DeleteFunc(r.Rank(questions), func(q review.Ranked) bool { return !documents[q.Document] }), wrap(err)
}

// loadOptional returns a zero value for a blob that the run does not have.
func loadOptional[T any](ctx context.Context, r *Review, kind BlobKind) (T, error) {
	var stored Gob[T]
	err := loadBlob(ctx, r.q, r.Run, kind, 0, &stored)
	if CodeOf(err) == NotFound {
		err = nil
	}
	return stored.Value, err
}

// LinesOf returns the line of each question that is about one, by its id. One whose document no longer reads so has none.
func (s *Store) LinesOf(ctx context.Context, corpusID int64, questions []review.Ranked) (map[int]Line, error) {
	wanted := db.GetPassagesAtParams{CorpusID: corpusID}
	for _, q := range questions {
		wanted.Documents, wanted.Starts = append(wanted.Documents, q.Document), append(wanted.Starts, int32(q.Start))
	}
	rows, err := s.q.GetPassagesAt(ctx, wanted)
	if err != nil {
		return nil, wrap(err)
	}
	lines := map[int]Line{}
	for _, row := range rows {
		text, err := unpack(nil, row.Data)
		if err != nil {
			return nil, err
		}
		q, p := questions[row.N-1], postings.Passage{Start: int(row.StartByte), End: int(row.EndByte), Text: string(text), Margin: int(row.Margin)}
		span := typelist.Span{Start: q.Start - p.Start + p.Margin, End: q.End - p.Start + p.Margin}
		if span.End <= len(p.Text) && utf8.ValidString(p.Text[span.Start:span.End]) && typelist.Normalize(p.Text[span.Start:span.End]) == q.Variant {
			lines[q.ID] = lineAt(p, span, int(row.StartCodePoint), row.DocumentID, q.Document)
		}
	}
	return lines, nil
}
