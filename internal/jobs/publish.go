package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store"
)

// publish sums up the run's results, and shows them to readers all at once.
func (s *step) publish(ctx context.Context) error {
	model, err := s.store.Model(ctx, *s.run.ModelRunID)
	if err != nil {
		return err
	}
	figures, err := s.figures(ctx)
	if err == nil {
		err = s.addQuality(ctx, &figures, model.Teaching())
	}
	if err != nil {
		return err
	}
	var changes store.ChangeCounts
	err = eachPart(ctx, s, mappedPart, zero[store.Gob[mapped]], func(part *store.Gob[mapped]) {
		changes.Add(part.Value.Changes)
		figures.ErrorKinds = stats.AddErrorKinds(figures.ErrorKinds, part.Value.ErrorKinds...)
	})
	if err != nil {
		return err
	}
	err = eachPart(ctx, s, typeChangesPart, zero[store.Gob[store.TypeChanges]], func(changes *store.Gob[store.TypeChanges]) {
		s.write(func(tx *store.Tx) error { return tx.ChangeTypes(ctx, *s.run.ModelRunID, changes.Value) })
	})
	s.write(func(tx *store.Tx) error { return tx.Publish(ctx, s.run, changes, figures) })
	return err
}

func (s *step) figures(ctx context.Context) (stats.Corpus, error) {
	before, err := s.spectrum(ctx, rawSpectrum)
	if err != nil {
		return stats.Corpus{}, err
	}
	after, err := s.spectrum(ctx, cleanedSpectrum)
	return stats.Corpus{Before: before.Describe(), After: after.Describe(), ErrorKinds: stats.ErrorKinds(nil)}, err
}
