package jobs

import (
	"context"
	"encoding"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"

	"github.com/emend-ocr/emend/internal/packed/pace"
	"github.com/emend-ocr/emend/internal/store"
)

const (
	retryDelay = 500 * time.Millisecond
	// handOverDelay makes a job for another worker due just after this one's next
	// look, which River delays by up to a tenth. After a whole number of intervals
	// this one would be the first to take it again, time after time.
	handOverDelay = fetchInterval * 115 / 100
	// A run fails when one of its steps has returned maxErrors errors, or has been
	// begun maxAttempts times by workers that then died. Attempts that a clean
	// stop or a lost database cut short do not count.
	maxErrors   = 3
	maxAttempts = 20
	// gcPercent is low since most of a worker's heap is the model, which stays.
	gcPercent = 55
)

// stepArgs names one step of a run.
type stepArgs struct {
	Corpus int64       `json:"corpus"`
	Run    int64       `json:"run"`
	Stage  string      `json:"stage"`
	Shard  int         `json:"shard"`
	Shards int         `json:"shards"`
	Share  store.Share `json:"share,omitzero"`
	Layout int         `json:"layout,omitempty"`
}

// layout is raised whenever a stage can no longer go on from what an earlier release's stages left.
const layout = 1

// Kind implements river.JobArgs.
func (stepArgs) Kind() string { return "run_step" }

// step is a step in progress. Its stage's function reads through store and
// leaves what is to be written, which commit writes.
type step struct {
	*Engine
	stepArgs
	run     store.Run
	attempt int
	writes  []func(*store.Tx) error
}

// write adds to what the step commits.
func (s *step) write(fn func(*store.Tx) error) { s.writes = append(s.writes, fn) }

// save commits a value as the step's blob of a kind.
func (s *step) save(ctx context.Context, kind store.BlobKind, value encoding.BinaryMarshaler) error {
	blob, err := store.NewBlob(kind, s.Shard, value)
	s.write(func(tx *store.Tx) error { return tx.PutBlob(ctx, s.Run, blob) })
	return err
}

// workStep decides what an error means for the job and for its run.
func (e *Engine) workStep(ctx context.Context, job *river.Job[stepArgs]) error {
	args := job.Args
	if only := e.config.OnlyCorpus; only != 0 && only != args.Corpus {
		return river.JobSnooze(handOverDelay)
	}
	ctx, done := e.working.add(ctx, job.ID, args.Run)
	defer done()

	err := e.attemptStep(ctx, job)
	if err != nil && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		// Unlike an interruption this counts as an error, or it would be repeated for ever.
		ctx, err = context.WithoutCancel(ctx), fmt.Errorf("a step did not end within %s", e.config.StepTimeout)
	}
	switch code := store.CodeOf(err); {
	case err == nil || errors.Is(err, store.ErrStale):
		return nil
	case ctx.Err() != nil:
		return river.JobSnooze(0)
	case code == store.Unavailable:
		return river.JobSnooze(retryDelay)
	case code != store.Invalid && len(job.Errors)+1 < maxErrors && job.Attempt <= maxAttempts:
		e.log.Warn("step failed; will retry", "run", args.Run, "stage", args.Stage, "shard", args.Shard, "error", err)
		return err
	}
	e.log.Error("run failed", "run", args.Run, "stage", args.Stage, "error", err)
	message := fmt.Sprintf("%s stage: %v", args.Stage, err)
	err = e.store.InTx(ctx, func(tx *store.Tx) error { return e.endRun(ctx, tx, args.Corpus, args.Run, store.RunFailed, message) })
	if err != nil && store.CodeOf(err) != store.NotFound {
		return river.JobSnooze(retryDelay)
	}
	return nil
}

func (e *Engine) attemptStep(ctx context.Context, job *river.Job[stepArgs]) (err error) {
	defer e.recoverInto(&err)
	run, err := e.store.Run(ctx, job.Args.Corpus, job.Args.Run)
	if store.CodeOf(err) == store.NotFound || err == nil && (run.Finished() || run.Stage != job.Args.Stage) {
		return store.ErrStale
	} else if err != nil {
		return err
	}
	if job.Args.Layout < layout && run.Stage != StagePlan {
		return e.startAnew(ctx, run)
	}
	if job.Attempt > maxAttempts {
		return fmt.Errorf("%d workers died on the same step; they may be short of memory", maxAttempts)
	}
	leave, err := e.seats.take(ctx, isSmall(run))
	if err != nil {
		return err
	}
	defer leave()
	defer pace.Hold(gcPercent)()
	s := &step{Engine: e, stepArgs: job.Args, run: run, attempt: job.Attempt}
	if err := s.work(ctx); err != nil {
		return err
	}
	return e.store.InTx(ctx, func(tx *store.Tx) error {
		if err := s.commit(ctx, tx); err != nil {
			return err
		}
		_, err := river.JobCompleteTx[*riverpgxv5.Driver](ctx, tx.Tx, job)
		return err
	})
}

// recoverInto, deferred, turns a panic into an error.
func (e *Engine) recoverInto(err *error) {
	if cause := recover(); cause != nil {
		e.log.Error("panic", "cause", cause, "stack", string(debug.Stack()))
		*err = fmt.Errorf("internal error: %v", cause)
	}
}

func (s *step) commit(ctx context.Context, tx *store.Tx) error {
	if err := tx.ClaimStep(ctx, s.run, s.Shard); err != nil {
		return err
	}
	for _, write := range s.writes {
		if err := write(tx); err != nil {
			return err
		}
	}
	run, err := tx.CountStep(ctx, s.run, s.Shard)
	if err != nil || run.StepsDone < run.StepsTotal {
		return err
	}
	return s.advance(ctx, tx, run)
}

// advance begins the next stage that has work, or ends the run.
func (e *Engine) advance(ctx context.Context, tx *store.Tx, run store.Run) error {
	for _, stage := range stages[stageIndex(run.Stage)+1:] {
		if !stage.isIn(run) {
			continue
		}
		shares, err := stage.steps(ctx, tx, run)
		if err != nil {
			return err
		}
		if len(shares) > 0 {
			return e.insertSteps(ctx, tx, run, stage.name, shares)
		}
	}
	e.log.Info("run published", "corpus", run.CorpusID, "run", run.ID, "full", run.IsFull)
	return e.endRun(ctx, tx, run.CorpusID, run.ID, store.RunDone, "")
}

func (e *Engine) insertSteps(ctx context.Context, tx *store.Tx, run store.Run, stage string, shares []store.Share) error {
	jobs := make([]river.InsertManyParams, len(shares))
	for i, share := range shares {
		jobs[i].InsertOpts = placeOf(run)
		jobs[i].Args = stepArgs{Corpus: run.CorpusID, Run: run.ID, Stage: stage, Shard: i, Shards: len(shares), Share: share, Layout: layout}
	}
	if _, err := e.river.InsertManyTx(ctx, tx.Tx, jobs); err != nil {
		return err
	}
	return tx.BeginStage(ctx, run.ID, stage, len(shares))
}

// endRun ends a run, starts the one behind it, and has its leavings pruned.
func (e *Engine) endRun(ctx context.Context, tx *store.Tx, corpusID, runID int64, state, message string) error {
	if _, err := tx.LockCorpus(ctx, corpusID); err != nil {
		return err
	}
	if err := tx.EndRun(ctx, runID, state, message); err != nil {
		return err
	}
	if _, err := e.river.InsertTx(ctx, tx.Tx, pruneArgs{Corpus: corpusID}, nil); err != nil {
		return err
	}
	return e.startNext(ctx, tx, corpusID)
}

// pruneArgs asks for a corpus's old runs to be pruned.
type pruneArgs struct {
	Corpus int64 `json:"corpus"`
}

// Kind implements river.JobArgs.
func (pruneArgs) Kind() string { return "prune" }

func (e *Engine) workPrune(ctx context.Context, job *river.Job[pruneArgs]) error {
	ctx, done := e.working.add(ctx, job.ID, 0)
	defer done()
	err := e.store.Prune(ctx, job.Args.Corpus)
	switch code := store.CodeOf(err); {
	case code == store.NotFound:
		return nil
	case err != nil && (ctx.Err() != nil || code == store.Unavailable):
		return river.JobSnooze(retryDelay)
	}
	return err
}
