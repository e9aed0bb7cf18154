package jobs

import (
	"cmp"
	"context"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/variants"
)

// publish draws up the run's results, and shows them to readers all at once. It
// is one job and much of an incremental run, so it works on two things at a time.
func (s *step) publish(ctx context.Context) error {
	var previous []variants.Mapping
	var beside errgroup.Group
	beside.Go(func() (err error) {
		previous, err = s.publishedMappings(ctx)
		return err
	})
	mappings, err := s.saveMappings(ctx)
	if err = cmp.Or(err, beside.Wait()); err != nil {
		return err
	}
	figures, err := s.figures(ctx, mappings)
	if err != nil {
		return err
	}
	err = eachPart(ctx, s, typeChangesPart, zero[store.Gob[store.TypeChanges]], func(changes *store.Gob[store.TypeChanges]) {
		s.write(func(tx *store.Tx) error { return tx.ChangeTypes(ctx, *s.run.ModelRunID, changes.Value) })
	})
	if err != nil {
		return err
	}
	s.write(func(tx *store.Tx) error { return tx.Publish(ctx, s.run, previous, mappings, figures) })
	return nil
}

func (s *step) publishedMappings(ctx context.Context) ([]variants.Mapping, error) {
	corpus, err := s.store.Corpus(ctx, s.Corpus)
	if err != nil || corpus.PublishedRunID == nil {
		return nil, err
	}
	return s.store.Mappings(ctx, *corpus.PublishedRunID)
}

func (s *step) saveMappings(ctx context.Context) ([]variants.Mapping, error) {
	model, err := s.store.Model(ctx, *s.run.ModelRunID)
	if err != nil {
		return nil, err
	}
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
		return cmp.Or(
			s.save(ctx, store.TallyBlob, tally),
			s.save(ctx, store.ConfusionsBlob, &store.Gob[[]channel.Confusion]{Value: model.Confusions()}),
			s.save(ctx, store.SpellingsBlob, &store.Gob[correct.Spellings]{Value: model.Spellings(judged)}),
		)
	})
	mappings := model.Mappings(judged)
	if err := beside.Wait(); err != nil {
		return nil, err
	}
	return mappings, s.save(ctx, store.MappingsBlob, &store.Gob[[]variants.Mapping]{Value: mappings})
}

func (s *step) figures(ctx context.Context, mappings []variants.Mapping) (stats.Corpus, error) {
	before, err := s.spectrum(ctx, rawSpectrum)
	if err != nil {
		return stats.Corpus{}, err
	}
	after, err := s.spectrum(ctx, cleanedSpectrum)
	return stats.Corpus{Before: before.Describe(), After: after.Describe(), ErrorKinds: stats.ErrorKinds(mappings)}, err
}
