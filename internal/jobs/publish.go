package jobs

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/variants"
)

// publish draws up the run's results, and shows them to readers all at once.
func (s *step) publish(ctx context.Context) error {
	model, err := s.store.Model(ctx, *s.run.ModelRunID)
	if err != nil {
		return err
	}
	mappings, err := s.drawUpMappings(ctx, model)
	if err != nil {
		return err
	}
	changes, err := s.store.CompareMappings(ctx, s.run, mappings)
	if err != nil {
		return err
	}
	figures, err := s.figures(ctx, mappings)
	if err == nil {
		err = s.addQuality(ctx, &figures, model.Teaching())
	}
	if err != nil {
		return err
	}
	err = eachPart(ctx, s, typeChangesPart, zero[store.Gob[store.TypeChanges]], func(changes *store.Gob[store.TypeChanges]) {
		s.write(func(tx *store.Tx) error { return tx.ChangeTypes(ctx, *s.run.ModelRunID, changes.Value) })
	})
	if err != nil {
		return err
	}
	s.write(func(tx *store.Tx) error { return tx.Publish(ctx, s.run, mappings, changes, figures) })
	return nil
}

// drawUpMappings saves the tally, confusions, spellings and questions meanwhile.
func (s *step) drawUpMappings(ctx context.Context, model *correct.Model) ([]variants.Mapping, error) {
	tally, err := total(ctx, s, correct.NewTally, store.TallyBlob, tallyPart, removedTallyPart)
	if err != nil {
		return nil, err
	}
	judged := tally
	if s.run.ModelBytes == 0 {
		judged = nil // A type list has no text to judge occurrences in.
	}
	var beside errgroup.Group
	beside.Go(func() error {
		spellings := model.Spellings(judged)
		return cmp.Or(
			s.save(ctx, store.TallyBlob, tally),
			s.save(ctx, store.ConfusionsBlob, &store.Gob[[]channel.Confusion]{Value: model.Confusions()}),
			s.save(ctx, store.SpellingsBlob, &store.Gob[correct.Spellings]{Value: spellings}),
			s.saveQuestions(ctx, model.Doubts(tally), spellings.Patterns),
		)
	})
	var mappings []variants.Mapping
	if judged != nil {
		mappings = model.Mappings(judged)
	} else {
		mappings, err = s.mapTypes(ctx, model)
	}
	return mappings, cmp.Or(beside.Wait(), err)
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

func (s *step) mapTypes(ctx context.Context, model *correct.Model) ([]variants.Mapping, error) {
	pairs, err := s.pairText(ctx)
	if err != nil {
		return nil, err
	}
	file, err := s.ownRanker(ctx)
	var own *correct.Ranker
	if file != nil {
		own, err = correct.ReadRanker(file)
	}
	if err != nil {
		return nil, err
	}
	return model.MapTypes(ctx, pairs, own)
}

func (s *step) figures(ctx context.Context, mappings []variants.Mapping) (stats.Corpus, error) {
	before, err := s.spectrum(ctx, rawSpectrum)
	if err != nil {
		return stats.Corpus{}, err
	}
	after, err := s.spectrum(ctx, cleanedSpectrum)
	return stats.Corpus{Before: before.Describe(), After: after.Describe(), ErrorKinds: stats.ErrorKinds(mappings)}, err
}
