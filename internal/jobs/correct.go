package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/rewrite"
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
		proposed, err := model.Correct(ctx, t.Text, correct.Options{Counted: t.AddedBy == *s.run.ModelRunID, Tally: tally})
		if err != nil {
			return err
		}
		var made []rewrite.Edit
		for _, edit := range proposed {
			if edit.Confidence >= correct.DefaultMinConfidence {
				made = append(made, edit)
			}
		}
		stats.AddEffect(effect, t.Text, made)
		tokens := 0
		for range typelist.Tokens(t.Text) {
			tokens++
		}
		return batch.Add(t.ContentID, tokens, len(made), proposed)
	})
	if err != nil {
		return err
	}
	if !s.Share.Removed {
		s.write(func(tx *store.Tx) error { return tx.PutEdits(ctx, s.run, &batch) })
	}
	if err := s.save(ctx, s.part(tallyPart, removedTallyPart), tally); err != nil {
		return err
	}
	return s.saveSplit(ctx, s.part(effectPart, removedEffectPart), effect)
}
