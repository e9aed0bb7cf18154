package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/typelist"
)

// correct proposes the edits of a share. For removed documents it proposes them
// again, as they were, to learn what to take out of the totals.
func (s *step) correct(ctx context.Context) error {
	model, err := s.store.Model(ctx, *s.run.ModelRunID)
	if err != nil {
		return err
	}
	tally, effect := correct.NewTally(), typelist.NewCounts()
	var batch store.EditBatch
	err = s.eachText(ctx, func(t text) error {
		var estimate correct.Estimate
		proposed, err := model.Correct(ctx, t.Text, correct.Options{Counted: t.AddedBy == *s.run.ModelRunID, Tally: tally, Content: t.Key, Estimate: &estimate})
		if err != nil {
			return err
		}
		made := correct.ByDefault(proposed)
		stats.AddEffect(effect, t.Text, made)
		return batch.Add(t.ContentID, estimate, len(made), proposed)
	})
	if err != nil {
		return err
	}
	if !s.Share.Removed {
		s.write(func(tx *store.Tx) error { return tx.PutEdits(ctx, s.run, &batch) })
	}
	if err := s.saveTally(ctx, model, tally); err != nil {
		return err
	}
	return s.saveSplit(ctx, s.part(effectPart, removedEffectPart), effect)
}

// sumUp adds together one partition of what the shares' edits do, and one range of their tallies.
func (s *step) sumUp(ctx context.Context) error {
	if err := s.countCleaned(ctx); err != nil {
		return err
	}
	return s.draftMappings(ctx)
}
