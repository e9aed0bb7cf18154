// Package jobs carries out runs as River jobs.
//
// A run is a series of stages, and a stage is a set of steps that can be worked
// in any order, by any process that reaches the database. A step loads what it
// needs, calls the core, and commits its results in one transaction with its
// own completion. The last step of a stage inserts the next stage's jobs in
// that transaction. So a process may die at any point, and a step may be worked
// twice, and still each is counted exactly once.
//
// How work is sharded depends only on the documents, never on the workers.
package jobs

import (
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"runtime"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivertype"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/store"
)

const (
	// stepMB is the memory set aside for one step over documents.
	stepMB = 128
	// fetchInterval is how often a worker looks for jobs that were put off.
	fetchInterval = 250 * time.Millisecond
	// stepTimeout is far more than a step of the largest corpus needs.
	stepTimeout = 24 * time.Hour
	// stopGrace is how long a step that ran out of time has to notice.
	stopGrace = 10 * time.Minute
)

// Config says how a process works.
type Config struct {
	// Workers is how many steps run at once. The default is one for each core.
	Workers int
	// MemoryMB, if set, lowers Workers until their steps fit in half of it. The
	// other half is for the model, which they share, and which is then kept small.
	MemoryMB int
	// CacheDir holds downloaded language packs.
	CacheDir string
	// PackProgress, if set, is told of the packages that packs are built from, and then that
	// this has ended. Any goroutine may call it.
	PackProgress func(fetch.Progress)
	// OnlyCorpus, if set, leaves other corpora's runs and all schedules to other processes.
	OnlyCorpus int64
	// StepTimeout is how long one attempt at a step may take. The default is a day.
	StepTimeout time.Duration
	// Logger is silent by default.
	Logger *slog.Logger
}

// Engine requests runs and, once started, works on them.
type Engine struct {
	store   *store.Store
	config  Config
	log     *slog.Logger
	river   *river.Client[pgx.Tx]
	working *working
	seats   seats

	stopHousekeeping context.CancelFunc
	housekeeper      sync.WaitGroup
}

// New returns an engine that is not yet working.
func New(s *store.Store, config Config) (*Engine, error) {
	if config.Workers <= 0 {
		config.Workers = runtime.GOMAXPROCS(0)
	}
	if config.MemoryMB > 0 {
		config.Workers = max(1, min(config.Workers, config.MemoryMB/2/stepMB))
	}
	if config.StepTimeout <= 0 {
		config.StepTimeout = stepTimeout
	}
	if config.Logger == nil {
		config.Logger = slog.New(slog.DiscardHandler)
	}
	if config.PackProgress == nil {
		config.PackProgress = func(fetch.Progress) {}
	}
	e := &Engine{store: s, config: config, log: config.Logger, working: newWorking(), seats: config.seats()}

	workers := river.NewWorkers()
	river.AddWorker(workers, river.WorkFunc(e.workStep))
	river.AddWorker(workers, river.WorkFunc(e.workPrune))
	river.AddWorker(workers, river.WorkFunc(e.workRescue))
	var err error
	e.river, err = river.NewClient(riverpgxv5.New(s.Pool()), &river.Config{
		ID:      "emend-" + rand.Text(),
		Workers: workers,
		Queues:  config.queues(),
		Logger:  slog.New(warningsOnly{config.Logger.Handler()}),
		// Stages follow one another at once. Polling only finds jobs that were put off.
		FetchCooldown:     time.Millisecond,
		FetchPollInterval: fetchInterval,
		// Dead workers are found by their presence. River's own rescue is for a job
		// that hangs in a live one, and it passes over every job that has no timeout.
		JobTimeout:           config.StepTimeout,
		RescueStuckJobsAfter: config.StepTimeout + stopGrace,
		// Or the only worker could be left with no room to try such a job again.
		JobStuckThreshold: stopGrace,
		JobStuckHandler:   replaceStuckWorker,
		MaxAttempts:       2 * maxAttempts,
		RetryPolicy:       retrySoon{},
	})
	if err != nil {
		return nil, fmt.Errorf("set up the workers: %w", err)
	}
	return e, nil
}

// Start begins to work on jobs, those that dead workers left included. The
// context bounds only the start.
func (e *Engine) Start(ctx context.Context) error {
	presence, err := e.store.Announce(ctx, e.river.ID())
	if err != nil {
		return err
	}
	background := context.WithoutCancel(ctx)
	if err := e.river.Start(background); err != nil {
		presence.Close()
		return fmt.Errorf("start the workers: %w", err)
	}
	background, e.stopHousekeeping = context.WithCancel(background)
	e.housekeeper.Go(func() { e.keepHouse(background, presence) })
	return nil
}

// Stop interrupts the steps in progress, which any worker will take up again,
// and waits for them to return or for ctx to end.
func (e *Engine) Stop(ctx context.Context) error {
	if e.stopHousekeeping == nil {
		return nil
	}
	err := e.river.StopAndCancel(ctx)
	e.stopHousekeeping()
	e.housekeeper.Wait()
	return err
}

func replaceStuckWorker(context.Context, river.JobStuckHandlerParams) river.JobStuckHandlerResult {
	return river.JobStuckHandlerResult{AddWorkerSlot: true}
}

// retrySoon waits less than River's scheduler interval. Such a retry needs no
// leader, and after a crash there is none for a while.
type retrySoon struct{}

func (retrySoon) NextRetry(*rivertype.JobRow) time.Time { return time.Now().Add(retryDelay) }

// warningsOnly drops River's account of its ordinary business.
type warningsOnly struct{ slog.Handler }

func (h warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && h.Handler.Enabled(ctx, level)
}
