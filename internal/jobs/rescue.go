package jobs

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivertype"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	// rescueQueue is apart, so that a rescue does not wait for the steps in hand.
	rescueQueue = "rescue"
	// recordingTime is how long River may take to record the end of a job.
	recordingTime = 10 * time.Second
	// mostRunning is the most jobs that River lists at once.
	mostRunning = 10_000
)

// rescueArgs names one attempt at a job that River has as running, and nobody works on.
type rescueArgs struct {
	Job       int64     `json:"job"`
	Attempted time.Time `json:"attempted"`
}

// Kind implements river.JobArgs.
func (rescueArgs) Kind() string { return "rescue" }

// InsertOpts implements river.JobArgsWithInsertOpts. Every worker asks for the same rescue.
func (rescueArgs) InsertOpts() river.InsertOpts {
	return river.InsertOpts{Queue: rescueQueue, UniqueOpts: river.UniqueOpts{ByArgs: true, ByState: []rivertype.JobState{
		rivertype.JobStateAvailable, rivertype.JobStatePending, rivertype.JobStateRunning, rivertype.JobStateScheduled,
	}}}
}

func holderOf(job *rivertype.JobRow) string {
	if len(job.AttemptedBy) == 0 {
		return ""
	}
	return job.AttemptedBy[len(job.AttemptedBy)-1]
}

// runningJobs returns the jobs that live workers hold, and those that dead ones do.
func (e *Engine) runningJobs(ctx context.Context) (held, stranded []*rivertype.JobRow, err error) {
	list, err := e.river.JobList(ctx, river.NewJobListParams().States(rivertype.JobStateRunning).First(mostRunning))
	if err != nil || len(list.Jobs) == 0 {
		return nil, nil, err
	}
	var holders []string
	for _, job := range list.Jobs {
		holders = append(holders, holderOf(job))
	}
	absent, err := e.store.AbsentWorkers(ctx, holders)
	for _, job := range list.Jobs {
		if slices.Contains(absent, holderOf(job)) {
			stranded = append(stranded, job)
		} else {
			held = append(held, job)
		}
	}
	return held, stranded, err
}

// requestRescues finds the jobs of dead workers, and those of this one whose end could not be recorded.
func (e *Engine) requestRescues(ctx context.Context) error {
	held, stranded, err := e.runningJobs(ctx)
	if err != nil {
		return err
	}
	inHand, _ := e.working.ids()
	for _, job := range held {
		if holderOf(job) == e.river.ID() && !slices.Contains(inHand, job.ID) && time.Since(*job.AttemptedAt) > recordingTime {
			stranded = append(stranded, job)
		}
	}
	for _, job := range stranded {
		_, failure := e.river.Insert(ctx, rescueArgs{job.ID, job.AttemptedAt.UTC()}, nil)
		err = errors.Join(err, failure)
	}
	return err
}

// workRescue makes a stranded job available again, with its count of attempts. River retries no
// job that is running, and lets only a job end another; so this is a job, and does both at once.
func (e *Engine) workRescue(ctx context.Context, rescue *river.Job[rescueArgs]) error {
	return e.store.InTx(ctx, func(tx *store.Tx) error {
		job, err := e.river.JobGetTx(ctx, tx.Tx, rescue.Args.Job)
		switch {
		case errors.Is(err, rivertype.ErrNotFound):
			return nil
		case err != nil:
			return err
		case job.State != rivertype.JobStateRunning || !job.AttemptedAt.Equal(rescue.Args.Attempted):
			return nil
		}
		if _, err := river.JobCompleteTx[*riverpgxv5.Driver, pgx.Tx](ctx, tx.Tx, &river.Job[rescueArgs]{JobRow: job}); err != nil {
			return err
		}
		e.log.Info("resuming the job of a lost worker", "job", job.ID)
		_, err = e.river.JobRetryTx(ctx, tx.Tx, job.ID)
		return err
	})
}

// isAttended reports whether a live worker has a step of a run in hand.
func (e *Engine) isAttended(ctx context.Context, runID int64) (bool, error) {
	held, _, err := e.runningJobs(ctx)
	return slices.ContainsFunc(held, func(job *rivertype.JobRow) bool {
		var step stepArgs
		return json.Unmarshal(job.EncodedArgs, &step) == nil && step.Run == runID
	}), err
}
