package jobs

import (
	"context"
	"strconv"

	"github.com/riverqueue/river"

	"github.com/emend-ocr/emend/internal/store"
)

// A corpus's steps go to one of a few queues. So a process that works for one corpus alone is seldom
// handed another's, and one that works for all takes them in turn.
const (
	lanes = 8
	// smallBytes is the text up to which a run goes ahead of others.
	smallBytes = 16 << 20
)

func laneOf(corpusID int64) string { return "steps-" + strconv.FormatInt(corpusID%lanes, 10) }

func isSmall(run store.Run) bool { return run.ModelBytes <= smallBytes }

func placeOf(run store.Run) *river.InsertOpts {
	place := &river.InsertOpts{Queue: laneOf(run.CorpusID), Priority: river.PriorityDefault}
	if !isSmall(run) {
		place.Priority++
	}
	return place
}

// queues are those that a process works on. The default one has pruning, and the steps that earlier releases left.
func (c Config) queues() map[string]river.QueueConfig {
	queues := map[string]river.QueueConfig{river.QueueDefault: {MaxWorkers: c.Workers}, rescueQueue: {MaxWorkers: 1, FetchPollInterval: roundInterval}}
	for lane := range int64(lanes) {
		if c.OnlyCorpus == 0 || c.OnlyCorpus%lanes == lane {
			queues[laneOf(lane)] = river.QueueConfig{MaxWorkers: c.Workers}
		}
	}
	return queues
}

// seats hold the steps of all lanes to the number of workers. Unless memory is limited there is
// a spare one for small runs, which then wait for no step of a large one.
type seats struct{ usual, spare chan struct{} }

func (c Config) seats() seats {
	s := seats{usual: make(chan struct{}, c.Workers)}
	if c.MemoryMB == 0 {
		s.spare = make(chan struct{}, 1)
	}
	return s
}

// take waits for a seat, and returns the function that gives it up.
func (s seats) take(ctx context.Context, small bool) (leave func(), err error) {
	if !small {
		s.spare = nil
	}
	select {
	case s.usual <- struct{}{}:
		return func() { <-s.usual }, nil
	case s.spare <- struct{}{}:
		return func() { <-s.spare }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
