package jobs

import (
	"context"
	"errors"
	"time"

	"github.com/emend-ocr/emend/internal/store"
)

// startDue requests a run of each corpus whose schedule calls for one.
func (e *Engine) startDue(ctx context.Context) error {
	if e.config.OnlyCorpus != 0 {
		return nil
	}
	now := time.Now()
	corpora, err := e.store.DueCorpora(ctx, now)
	for _, id := range corpora {
		err = errors.Join(err, e.startIfDue(ctx, id, now))
	}
	return err
}

// startIfDue passes over a time at which nothing has changed: such a run would
// only empty the list of what is new for reviewers.
func (e *Engine) startIfDue(ctx context.Context, corpusID int64, now time.Time) error {
	published, current, err := e.current(ctx, corpusID)
	if err != nil {
		return err
	}
	return e.store.InTx(ctx, func(tx *store.Tx) error {
		// Read again under the lock, or every worker would start a run.
		corpus, err := tx.LockCorpus(ctx, corpusID)
		if err != nil {
			return err
		}
		var trigger string
		if corpus.ScheduleThreshold > 0 && corpus.PendingDocuments >= corpus.ScheduleThreshold {
			trigger = store.TriggerThreshold
		}
		if corpus.NextRunAt != nil && !corpus.NextRunAt.After(now) {
			if err := tx.AdvanceSchedule(ctx, corpus, now); err != nil {
				return err
			}
			if (corpus.Revision > 0 || corpus.PublishedRunID != nil) && (!current || published.Revision != corpus.Revision) {
				trigger = store.TriggerSchedule
			}
		}
		if trigger == "" {
			return nil
		}
		if _, err := tx.QueueRun(ctx, corpusID, trigger, false); err != nil {
			return err
		}
		return e.startNext(ctx, tx, corpusID)
	})
}
