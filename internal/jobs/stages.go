package jobs

import (
	"context"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/store"
)

// The stages of a run. The values are in stored jobs and in the API, and must not change.
const (
	StagePlan            = "plan"
	StageCount           = "count"
	StageMergeTypes      = "merge"
	StageLearn           = "learn"
	StageSearch          = "search"
	StageMergeCandidates = "gather"
	StageCountNgrams     = "context"
	StageMergeNgrams     = "complete"
	StageCorrect         = "correct"
	StageCountCleaned    = "describe"
	StageMap             = "map"
	StagePublish         = "publish"
)

// stage is a set of steps that can be worked in any order.
type stage struct {
	name, title string
	// weight is its rough share of a run's time.
	weight   float64
	steps    sharing
	work     func(*step, context.Context) error
	fullOnly bool
}

// stages are in the order of a run.
var stages = slices.Concat(
	[]stage{
		{name: StagePlan, title: "planning", weight: 1, steps: single, work: (*step).plan},
		{name: StageCount, title: "counting words", weight: 9, steps: byDocuments(16, 8<<20), work: (*step).count},
		{name: StageMergeTypes, title: "counting words", weight: 2, steps: numbered(partitions), work: (*step).mergeTypes},
		{name: StageLearn, title: "learning confusions", weight: 16, steps: numbered(learnSteps), work: (*step).learn, fullOnly: true},
	},
	passStages(),
	[]stage{
		{name: StageCorrect, title: "correcting", weight: 34, steps: byDocuments(48, 8<<20), work: (*step).correct},
		{name: StageCountCleaned, title: "publishing", weight: 1, steps: numbered(partitions), work: (*step).sumUp},
		{name: StageMap, title: "publishing", weight: 2, steps: numbered(mapSteps), work: (*step).mapRange},
		{name: StagePublish, title: "publishing", weight: 1, steps: single, work: (*step).publish},
	},
)

func stageIndex(name string) int {
	return slices.IndexFunc(stages, func(s stage) bool { return s.name == name })
}

func (s stage) isIn(run store.Run) bool { return run.IsFull || !s.fullOnly }

func (s *step) work(ctx context.Context) error {
	at := stageIndex(s.Stage)
	if at < 0 {
		return fmt.Errorf("unknown stage %q: this worker may be older than the others", s.Stage)
	}
	return stages[at].work(s, ctx)
}

// Title says what a stage does, for people. It is empty for a name that is no stage's.
func Title(name string) string {
	if at := stageIndex(name); at >= 0 {
		return stages[at].title
	}
	return ""
}

// Progress estimates how much of a run is done, from 0 to 1. It never falls.
func Progress(run store.Run) float64 {
	if run.State == store.RunDone {
		return 1
	}
	if run.Stage == StagePlan { // It is not yet known whether the run is full.
		return 0
	}
	var done, total float64
	for _, stage := range stages {
		if stage.name == run.Stage {
			done = total + stage.weight*float64(run.StepsDone)/float64(max(run.StepsTotal, 1))
		}
		if stage.isIn(run) {
			total += stage.weight
		}
	}
	return done / total
}
