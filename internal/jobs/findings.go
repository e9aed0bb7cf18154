package jobs

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

// saveFindings commits the run's confusions, spellings and questions.
func (s *step) saveFindings(ctx context.Context, model *correct.Model) error {
	digest := correct.NewTally()
	if err := eachPart(ctx, s, digestPart, correct.NewTally, digest.Merge); err != nil {
		return err
	}
	judged := digest
	if s.run.ModelBytes == 0 {
		judged = nil // A type list has no text to judge occurrences in.
	}
	spellings := model.Spellings(judged)
	return cmp.Or(
		s.save(ctx, store.ConfusionsBlob, &store.Gob[[]channel.Confusion]{Value: model.Confusions()}),
		s.save(ctx, store.SpellingsBlob, &store.Gob[correct.Spellings]{Value: spellings}),
		s.saveQuestions(ctx, model.Doubts(digest), spellings.Patterns),
	)
}

func (s *step) saveQuestions(ctx context.Context, doubts []correct.Doubt, spellings []correct.SpellingPattern) error {
	contents := map[uint64]bool{}
	for _, d := range doubts {
		contents[d.Content] = true
	}
	documents, err := s.store.NameContents(ctx, s.Corpus, slices.Collect(maps.Keys(contents)))
	if err != nil {
		return err
	}
	return s.save(ctx, store.QuestionsBlob, &store.Gob[[]review.Question]{Value: review.Questions(doubts, documents, spellings)})
}
