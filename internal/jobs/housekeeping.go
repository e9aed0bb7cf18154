package jobs

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	roundInterval = time.Second
	// roundTimeout is well inside the time for which a silent worker stays present.
	roundTimeout = 10 * time.Second
)

// keepHouse does a worker's housekeeping until ctx ends. Every worker does it, and
// not only River's leader, since electing one after a crash takes a while.
func (e *Engine) keepHouse(ctx context.Context, presence *store.Presence) {
	ticker := time.NewTicker(roundInterval)
	defer ticker.Stop()
	for failing := false; ctx.Err() == nil; {
		round, cancel := context.WithTimeout(ctx, roundTimeout)
		var err error
		if presence, err = e.stayPresent(round, presence); err == nil {
			err = errors.Join(e.requestRescues(round), e.interruptEnded(round), e.startQueued(round), e.startDue(round))
		}
		cancel()
		if err != nil && !failing && ctx.Err() == nil {
			e.log.Warn("cannot look for work; will keep trying", "error", err)
		}
		failing = err != nil
		select {
		case <-ticker.C:
		case <-ctx.Done():
		}
	}
	if presence != nil {
		presence.Close()
	}
}

// stayPresent returns the presence to use next time, or nil if it was lost.
func (e *Engine) stayPresent(ctx context.Context, presence *store.Presence) (*store.Presence, error) {
	if presence == nil {
		return e.store.Announce(ctx, e.river.ID())
	}
	if err := presence.Renew(ctx); err != nil {
		presence.Close()
		return nil, err
	}
	return presence, nil
}

// interruptEnded stops work on runs that were cancelled, failed or deleted.
func (e *Engine) interruptEnded(ctx context.Context) error {
	_, runs := e.working.ids()
	if len(runs) == 0 {
		return nil
	}
	running, err := e.store.StillRunning(ctx, runs)
	if err != nil {
		return err
	}
	for _, run := range runs {
		if run != 0 && !slices.Contains(running, run) {
			e.working.interrupt(run)
		}
	}
	return nil
}

// startQueued starts the runs that waited behind one that was cancelled.
func (e *Engine) startQueued(ctx context.Context) error {
	corpora, err := e.store.StartableCorpora(ctx)
	for _, id := range corpora {
		err = errors.Join(err, e.store.InTx(ctx, func(tx *store.Tx) error { return e.startNext(ctx, tx, id) }))
	}
	return err
}

// working is the set of jobs that this process has in hand.
type working struct {
	mu   sync.Mutex
	jobs map[*workingJob]struct{}
}

type workingJob struct {
	id, run int64
	cancel  context.CancelFunc
}

func newWorking() *working { return &working{jobs: map[*workingJob]struct{}{}} }

// add returns the job's context, and a function to call when it ends.
func (w *working) add(ctx context.Context, id, run int64) (context.Context, func()) {
	ctx, cancel := context.WithCancel(ctx)
	job := &workingJob{id, run, cancel}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.jobs[job] = struct{}{}
	return ctx, func() {
		cancel()
		w.mu.Lock()
		defer w.mu.Unlock()
		delete(w.jobs, job)
	}
}

func (w *working) ids() (jobs, runs []int64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for job := range w.jobs {
		jobs, runs = append(jobs, job.id), append(runs, job.run)
	}
	return jobs, runs
}

func (w *working) interrupt(run int64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for job := range w.jobs {
		if job.run == run {
			job.cancel()
		}
	}
}
