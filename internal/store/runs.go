package store

import (
	"context"
	"errors"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/store/db"
)

// The states of a run. A run that is done was published.
const (
	RunQueued    = "queued"
	RunRunning   = "running"
	RunDone      = "done"
	RunFailed    = "failed"
	RunCancelled = "cancelled"
)

// What can start a run.
const (
	TriggerRequest   = "request"
	TriggerSchedule  = "schedule"
	TriggerThreshold = "threshold"
)

// Run is one pass over a corpus.
type Run db.Run

// Finished reports whether the run has ended, well or badly.
func (r Run) Finished() bool { return r.State != RunQueued && r.State != RunRunning }

// Run returns one run of a corpus.
func (s *Store) Run(ctx context.Context, corpusID, id int64) (Run, error) {
	run, err := s.q.GetRun(ctx, db.GetRunParams{CorpusID: corpusID, ID: id})
	return Run(run), notFound(err, "there is no run %d", id)
}

// Runs returns a corpus's runs, newest first, from the one before beforeID, or
// from the newest if that is 0.
func (s *Store) Runs(ctx context.Context, corpusID, beforeID int64, limit int) ([]Run, error) {
	return asRuns(s.q.ListRuns(ctx, db.ListRunsParams{CorpusID: corpusID, Before: beforeID, PageSize: int32(limit)}))
}

// ActiveRuns returns a corpus's running run and its queued one, if it has them.
func (s *Store) ActiveRuns(ctx context.Context, corpusID int64) ([]Run, error) {
	return asRuns(s.q.ListActiveRuns(ctx, corpusID))
}

func asRuns(rows []db.Run, err error) ([]Run, error) {
	runs := make([]Run, len(rows))
	for i, row := range rows {
		runs[i] = Run(row)
	}
	return runs, wrap(err)
}

// StillRunning returns those of the runs that are running.
func (s *Store) StillRunning(ctx context.Context, ids []int64) ([]int64, error) {
	running, err := s.q.FilterRunning(ctx, ids)
	return running, wrap(err)
}

// StartableCorpora returns the corpora that have a queued run and no running one.
func (s *Store) StartableCorpora(ctx context.Context) ([]int64, error) {
	ids, err := s.q.ListStartableCorpora(ctx)
	return ids, wrap(err)
}

// CancelRun ends a run without publishing it. Workers notice within a second
// or so. Cancelling a run that has ended in another way is a Conflict.
func (s *Store) CancelRun(ctx context.Context, corpusID, id int64) (Run, error) {
	if _, err := s.Run(ctx, corpusID, id); err != nil {
		return Run{}, err
	}
	if err := s.InTx(ctx, func(tx *Tx) error { return tx.EndRun(ctx, id, RunCancelled, "") }); err != nil {
		return Run{}, err
	}
	run, err := s.Run(ctx, corpusID, id)
	if err == nil && run.State != RunCancelled {
		err = Errorf(Conflict, "run %d has already ended: it is %s", id, run.State)
	}
	return run, err
}

// QueueRun asks for a run, or joins the one that is already queued. The corpus must be locked.
func (tx *Tx) QueueRun(ctx context.Context, corpusID int64, trigger string, full bool) (Run, error) {
	run, err := tx.q.QueueRun(ctx, db.QueueRunParams{CorpusID: corpusID, Trigger: trigger, IsFull: full})
	if err != nil {
		return Run{}, err
	}
	// The run will take them in, so they must not meet the threshold again.
	return Run(run), tx.q.ClearPendingDocuments(ctx, corpusID)
}

// StartQueuedRun moves a corpus's queued run to its first stage, unless another
// is running. The corpus must be locked.
func (tx *Tx) StartQueuedRun(ctx context.Context, corpusID int64) (run Run, started bool, err error) {
	row, err := tx.q.StartQueuedRun(ctx, corpusID)
	if errors.Is(err, pgx.ErrNoRows) {
		return Run{}, false, nil
	}
	return Run(row), err == nil, err
}

// EndRun gives a run its last state, unless it already has one.
func (tx *Tx) EndRun(ctx context.Context, id int64, state, message string) error {
	_, err := tx.q.EndRun(ctx, db.EndRunParams{ID: id, State: state, Error: storable(message)})
	if errors.Is(err, pgx.ErrNoRows) {
		return nil
	}
	return err
}

// StageTime is the wall time from the end of one stage to the end of the next.
type StageTime struct {
	Stage   string  `json:"stage"`
	Seconds float64 `json:"seconds"`
}

// StageTimes returns how long a run spent on each stage that it has begun.
func (s *Store) StageTimes(ctx context.Context, run Run) ([]StageTime, error) {
	rows, err := s.q.ListStageEnds(ctx, run.ID)
	if err != nil || run.StartedAt == nil {
		return nil, wrap(err)
	}
	times, last := make([]StageTime, len(rows)), *run.StartedAt
	for i, row := range rows {
		times[i] = StageTime{row.Stage, row.FinishedAt.Sub(last).Round(time.Millisecond).Seconds()}
		last = row.FinishedAt
	}
	return times, nil
}
