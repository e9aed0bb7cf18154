package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store"
)

// passPlan says how one of the model's passes is run: as a stage that makes its parts, and one that merges them.
type passPlan struct {
	work, merge  stage
	part, result store.BlobKind
}

var passPlans = map[*correct.Pass]passPlan{
	correct.SearchPass: {
		work:  stage{name: StageSearch, title: "finding variants", weight: 18, steps: numbered(searchShards)},
		merge: stage{name: StageMergeCandidates, title: "ranking variants", weight: 2, steps: single},
		part:  candidatesPart, result: searchedModel,
	},
	correct.NgramPass: {
		work:  stage{name: StageCountNgrams, title: "reading context", weight: 10, steps: byDocuments(8, 16<<20)},
		merge: stage{name: StageMergeNgrams, title: "reading context", weight: 4, steps: single},
		part:  ngramsPart, result: store.ModelBlob,
	},
}

func passStages() (list []stage) {
	from := learntModel
	for _, pass := range correct.Passes {
		plan := passPlans[pass]
		p := plannedPass{pass, from, plan.part, plan.result}
		plan.work.work = func(s *step, ctx context.Context) error { return p.work(ctx, s) }
		plan.merge.work = func(s *step, ctx context.Context) error { return p.merge(ctx, s) }
		plan.work.fullOnly, plan.merge.fullOnly = true, true
		list, from = append(list, plan.work, plan.merge), plan.result
	}
	return list
}

// plannedPass takes the model from one blob to another.
type plannedPass struct {
	pass           *correct.Pass
	from, part, to store.BlobKind
}

func (p plannedPass) work(ctx context.Context, s *step) error {
	model, done, err := s.store.BorrowModel(ctx, s.Run, p.from)
	if err != nil {
		return err
	}
	defer done()
	budget := s.config.MemoryMB
	if s.run.ModelBytes == 0 {
		budget = 0 // A type list is mapped from the model's readings as they are.
	}
	part, err := p.pass.Work(ctx, model, correct.Share{Shard: s.Shard, Shards: s.Shards, MemoryMB: budget, EachText: func(use func(string)) error {
		return s.eachText(ctx, func(t text) error {
			use(t.Text)
			return nil
		})
	}})
	if err != nil {
		return err
	}
	return s.save(ctx, p.part, part)
}

func (p plannedPass) merge(ctx context.Context, s *step) error {
	model, err := s.store.TakeModel(ctx, s.Run, p.from)
	if err != nil {
		return err
	}
	if err := p.pass.Merge(ctx, model, parts(ctx, s, p.part, func() correct.Part { return p.pass.NewPart(model) })); err != nil {
		return err
	}
	return s.saveModel(ctx, p.to, model)
}
