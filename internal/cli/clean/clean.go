// Package clean is what `emend clean` does: it brings a corpus in line with
// files on disk, has it run, and writes the cleaned copy.
package clean

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"time"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// The stages around the run's own.
const (
	StageRead  = "read"
	StageWrite = "write"
)

// stopTimeout is how long an interrupted step may take to notice. One that
// takes longer is left behind, and resumed like that of a dead worker.
const stopTimeout = 2 * time.Second

// Task is one cleaning.
type Task struct {
	// Inputs are folders, files and archives. With none, the corpus is a type
	// list and only mappings are written.
	Inputs []string
	// Truth has transcriptions of some of the pages, and Author is who they are credited to.
	Truth  []string
	Author string
	// Exclude lists folders inside the inputs that hold no pages.
	Exclude []string
	Out     string
	// Overwrite has files in Out replaced or removed even if Emend did not write them, or they were changed since.
	Overwrite bool
	Options   document.Options

	Policy        review.Policy
	MinConfidence float64
	// Full has the model learnt anew even if the last one could be reused.
	Full bool

	// Progress, if set, is told of the work as it goes, by one goroutine at a time.
	Progress func(Progress)
}

// Progress says where a cleaning stands.
type Progress struct {
	Stage string
	// Done and Total count files, or a stage's steps. Total is 0 if not yet known.
	Done, Total int
	// Share is of the whole cleaning, from 0 to 1.
	Share float64
}

// The shares of the whole at which the run begins and ends.
const runBegins, runEnds = 0.03, 0.93

// cleaning is a task in progress.
type cleaning struct {
	Task
	store    *store.Store
	corpusID int64
	origin   string
	summary  Summary
	// unread has the documents whose files may still be there but were not read. Their pages stay as they are.
	unread map[string]bool
}

// Run cleans a corpus, with workers of its own beside any others that share
// the database. If it is interrupted, the next call goes on from there. Files
// that cannot be cleaned are not an error: the summary lists them.
func Run(ctx context.Context, s *store.Store, setup Setup, workers jobs.Config, task Task) (Summary, error) {
	if task.Progress == nil {
		task.Progress = func(Progress) {}
	}
	release, err := setup.reserve(ctx, s)
	if err != nil {
		return Summary{}, err
	}
	defer release()
	began := time.Now()
	corpus, created, err := setup.apply(ctx, s)
	if err != nil {
		return Summary{}, err
	}
	c := &cleaning{Task: task, store: s, corpusID: corpus.ID, summary: newSummary(corpus, task.Out)}
	if err = c.run(ctx, corpus, workers); created && errors.Is(err, errNoPages) {
		err = errors.Join(err, s.DeleteCorpus(ctx, corpus.ID))
	}
	c.summary.Seconds = seconds(began)
	return c.summary, err
}

func (c *cleaning) run(ctx context.Context, corpus store.Corpus, workers jobs.Config) error {
	began := time.Now()
	if err := c.takeIn(ctx); err != nil {
		return err
	}
	c.summary.Stages = append(c.summary.Stages, store.StageTime{Stage: StageRead, Seconds: seconds(began)})

	workers.OnlyCorpus = c.corpusID
	engine, err := jobs.New(c.store, workers)
	if err != nil {
		return err
	}
	if err := engine.DropOutdated(ctx, corpus); err != nil {
		return err
	}
	if err := engine.Start(ctx); err != nil {
		return err
	}
	defer func() {
		stop, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
		defer cancel()
		_ = engine.Stop(stop) // Whatever is left, the next worker takes up.
	}()
	if err := c.refresh(ctx, engine); err != nil {
		return err
	}

	began = time.Now()
	c.store.ForgetModels() // The edits are stored.
	runtime.GC()
	err = c.write(ctx)
	c.summary.Stages = append(c.summary.Stages, store.StageTime{Stage: StageWrite, Seconds: seconds(began)})
	return err
}

// takeIn reads the input. Older pages in the output are known by their originals:
// first by those that the corpus held, then by those that it holds.
func (c *cleaning) takeIn(ctx context.Context) error {
	older := source.HasUnlisted(c.Out)
	if len(c.Inputs) > 0 {
		c.origin = Origin(c.Inputs)
		if older {
			if err := c.adopt(ctx, false); err != nil {
				return err
			}
		}
		if err := c.read(ctx); err != nil {
			return err
		}
		if err := c.readTruth(ctx); err != nil {
			return err
		}
	}
	if !older {
		return nil
	}
	return c.adopt(ctx, true)
}

func (c *cleaning) refresh(ctx context.Context, engine *jobs.Engine) error {
	worked := false
	run, err := engine.Refresh(ctx, c.corpusID, c.Full, func(run store.Run) {
		worked = true
		c.Progress(Progress{Stage: run.Stage, Done: int(run.StepsDone), Total: int(run.StepsTotal), Share: runBegins + (runEnds-runBegins)*jobs.Progress(run)})
	})
	if err != nil {
		return err
	}
	c.summary.describeRun(run, worked)
	if !worked {
		return nil
	}
	times, err := c.store.StageTimes(ctx, run)
	c.summary.Stages = append(c.summary.Stages, times...)
	return err
}

// inTree opens the output folder for some work.
func (c *cleaning) inTree(ctx context.Context, work func(*source.Tree) error) error {
	tree, err := source.OpenTree(ctx, c.Out, source.Guard{Originals: slices.Concat(c.Inputs, c.Truth), Ledger: true, Overwrite: c.Overwrite})
	if err != nil {
		return err
	}
	return errors.Join(work(tree), tree.Close())
}

func seconds(since time.Time) float64 { return time.Since(since).Round(time.Millisecond).Seconds() }
