package jobs

import (
	"bytes"
	"context"
	"errors"
	"time"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	// outageLimit is how long Wait bears with a database that does not answer:
	// enough for one that restarts.
	outageLimit = 15 * time.Second
	// recovery is how long it must answer again for an outage to be over, since
	// one that keeps crashing answers in between.
	recovery = 5 * time.Second
)

// Request asks for a run that covers all the corpus now holds. It starts at
// once, or after the one that is running; requests that meet there share a run.
// With full, the model is learnt anew even if the last one could be reused.
func (e *Engine) Request(ctx context.Context, corpusID int64, full bool) (store.Run, error) {
	var run store.Run
	err := e.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if _, err = tx.LockCorpus(ctx, corpusID); err != nil {
			return err
		}
		if run, err = tx.QueueRun(ctx, corpusID, store.TriggerRequest, full); err != nil {
			return err
		}
		return e.startNext(ctx, tx, corpusID)
	})
	if err != nil {
		return run, err
	}
	return e.store.Run(ctx, corpusID, run.ID)
}

// startAnew cancels a run that an earlier release began, for one that this release can finish.
func (e *Engine) startAnew(ctx context.Context, run store.Run) error {
	return e.store.InTx(ctx, func(tx *store.Tx) error {
		if _, err := tx.LockCorpus(ctx, run.CorpusID); err != nil {
			return err
		}
		if now, err := e.store.Run(ctx, run.CorpusID, run.ID); err != nil || now.Finished() { // by another of its jobs
			return err
		}
		if _, err := tx.QueueRun(ctx, run.CorpusID, run.Trigger, true); err != nil {
			return err
		}
		return e.endRun(ctx, tx, run.CorpusID, run.ID, store.RunCancelled, "")
	})
}

// startNext starts a corpus's queued run, unless one is running.
func (e *Engine) startNext(ctx context.Context, tx *store.Tx, corpusID int64) error {
	if _, err := tx.LockCorpus(ctx, corpusID); err != nil {
		return err
	}
	run, started, err := tx.StartQueuedRun(ctx, corpusID)
	if err != nil || !started {
		return err
	}
	return e.insertSteps(ctx, tx, run, StagePlan, make([]store.Share, 1))
}

// Wait returns a run once it has ended, well or badly. Until then it shows the
// run to progress, if that is not nil, several times a second.
func (e *Engine) Wait(ctx context.Context, run store.Run, progress func(store.Run)) (store.Run, error) {
	began := time.Now()
	var down, failed time.Time // when the last outage began, and last showed
	for !run.Finished() {
		if progress != nil {
			progress(run)
		}
		// Short runs are noticed quickly and long ones cheaply.
		select {
		case <-time.After(min(5*time.Millisecond+time.Since(began)/50, 100*time.Millisecond)):
		case <-ctx.Done():
			return run, ctx.Err()
		}
		asked := time.Now()
		latest, err := e.poll(ctx, run)
		if err == nil {
			run = latest
			continue
		}
		if asked.Sub(failed) > recovery {
			down = asked
		}
		if failed = time.Now(); store.CodeOf(err) != store.Unavailable || failed.Sub(down) > outageLimit {
			return run, err
		}
	}
	return run, nil
}

// poll counts a database that hangs as one that is lost.
func (e *Engine) poll(ctx context.Context, run store.Run) (store.Run, error) {
	bounded, cancel := context.WithTimeout(ctx, 4*outageLimit)
	defer cancel()
	run, err := e.store.Run(bounded, run.CorpusID, run.ID)
	if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		err = store.Errorf(store.Unavailable, "lost the connection to the database: it does not answer")
	}
	return run, err
}

// Refresh returns a published run that reflects the corpus as it now stands. It
// sees through any run already under way, and requests one only if need be or
// if full is set. A run that fails or is cancelled is an error, and so is a full disk.
func (e *Engine) Refresh(ctx context.Context, corpusID int64, full bool, progress func(store.Run)) (run store.Run, err error) {
	err = e.store.WhileThereIsRoom(ctx, func(ctx context.Context) error {
		run, err = e.refresh(ctx, corpusID, full, progress)
		return err
	})
	return run, err
}

func (e *Engine) refresh(ctx context.Context, corpusID int64, full bool, progress func(store.Run)) (store.Run, error) {
	active, err := e.store.ActiveRuns(ctx, corpusID)
	if err != nil {
		return store.Run{}, err
	}
	for _, run := range active {
		if _, err := e.Wait(ctx, run, progress); err != nil {
			return run, err
		}
	}
	run, current, err := e.current(ctx, corpusID)
	current = current && !e.gainedPack(ctx, run)
	// An interrupted full run that has just been finished answers a request for one.
	if err != nil || current && (!full || len(active) > 0 && run.IsFull && run.ID >= active[0].ID) {
		return run, err
	}
	if run, err = e.Request(ctx, corpusID, full); err != nil {
		return run, err
	}
	switch run, err = e.Wait(ctx, run, progress); {
	case err != nil:
		return run, err
	case run.State == store.RunFailed:
		return run, store.Errorf(store.Internal, "run %d failed: %s", run.ID, run.Error)
	case run.State == store.RunCancelled:
		return run, store.Errorf(store.Conflict, "run %d was cancelled", run.ID)
	}
	return run, nil
}

// DropOutdated cancels a corpus's run if nobody works on it and its settings or
// decisions are no longer the corpus's. Finishing it would only delay the full
// run that must follow. Call it before Start.
func (e *Engine) DropOutdated(ctx context.Context, corpus store.Corpus) error {
	active, err := e.store.ActiveRuns(ctx, corpus.ID)
	if err != nil || len(active) == 0 || len(active[0].Fingerprint) == 0 {
		return err
	}
	run := active[0]
	in, err := e.readInputs(ctx, corpus)
	if err != nil || bytes.Equal(run.Fingerprint, in.fingerprint()) {
		return err
	}
	if attended, err := e.isAttended(ctx, run.ID); err != nil || attended {
		return err
	}
	return e.store.InTx(ctx, func(tx *store.Tx) error { return e.endRun(ctx, tx, corpus.ID, run.ID, store.RunCancelled, "") })
}

// current returns the published run, if another would find nothing to change.
func (e *Engine) current(ctx context.Context, corpusID int64) (store.Run, bool, error) {
	corpus, err := e.store.Corpus(ctx, corpusID)
	if err != nil {
		return store.Run{}, false, err
	}
	in, err := e.readInputs(ctx, corpus)
	if err != nil {
		return store.Run{}, false, err
	}
	base, err := e.reusable(ctx, corpus, in)
	if err != nil || base == nil {
		return store.Run{}, false, err
	}
	return *base, base.Revision == corpus.Revision, nil
}
