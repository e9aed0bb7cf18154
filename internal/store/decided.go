package store

import (
	"context"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Package review alone says what decisions do to a mapping. Its answers are kept in
// decided_mappings, so that SQL can filter by them. Whoever adds decisions or publishes
// a run brings that table up to date in the same transaction, under LockReview.

// applyAllDecisions is for a run whose mappings have just been loaded. Only the published run needs it.
func (tx *Tx) applyAllDecisions(ctx context.Context, corpusID, runID int64) error {
	if err := tx.q.LockReview(ctx, corpusID); err != nil {
		return err
	}
	corpus, err := tx.q.GetCorpus(ctx, corpusID)
	if err != nil || orZero(corpus.PublishedRunID) != runID {
		return corpusError(err)
	}
	log, err := decisionsAfter(ctx, tx.q, corpusID, 0)
	if err != nil {
		return err
	}
	return newReview(tx.q, review.NewState(log), runID, orZero(corpus.ModelRunID)).applySince(ctx, 0)
}

// applySince rewrites the rows that the decisions after a head of the log may have changed.
func (r *Review) applySince(ctx context.Context, head int64) error {
	if r.Run == 0 || head == r.Head() {
		return nil
	}
	reach := r.ReachSince(head)
	entries, err := r.Entries(ctx, reach)
	if err != nil {
		return err
	}
	outdated := reach.Variants // A mapping that only a person made, and has undone, has no entry.
	var rows []db.InsertDecidedMappingsParams
	for _, e := range entries {
		if outdated = append(outdated, e.Variant); e.Moved() || !e.Status.Pending() {
			rows = append(rows, db.InsertDecidedMappingsParams{
				RunID: r.Run, Variant: e.Variant, Cluster: e.Proposed, Focus: e.Focus, VariantCount: e.VariantCount, FocusCount: e.FocusCount,
				Distance: int32(e.Distance), Kind: string(e.Kind), Confidence: e.Confidence, Patterns: storables(e.Patterns), Evidence: e.Evidence,
				Status: string(e.Status), Settled: !e.Status.Pending(), DecisionID: e.Ground,
			})
		}
	}
	if err := r.q.DeleteDecidedMappings(ctx, db.DeleteDecidedMappingsParams{RunID: r.Run, Variants: outdated}); err != nil {
		return err
	}
	_, err = r.q.InsertDecidedMappings(ctx, rows)
	return err
}
