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
	// unsaved says that a worker merges the parts again, which is quicker than to store the result and load it.
	unsaved bool
}

var passPlans = map[*correct.Pass]passPlan{
	correct.SearchPass: {
		work:  stage{name: StageSearch, title: "finding variants", weight: 18, steps: numbered(searchShards)},
		merge: stage{name: StageMergeCandidates, title: "ranking variants", weight: 2, steps: single},
		part:  candidatesPart, result: searchedModel, unsaved: true,
	},
	correct.NgramPass: {
		work:  stage{name: StageCountNgrams, title: "reading context", weight: 10, steps: byDocuments(8, 16<<20)},
		merge: stage{name: StageMergeNgrams, title: "reading context", weight: 4, steps: single},
		part:  ngramsPart, result: store.ModelBlob,
	},
}

func passStages() (list []stage) {
	var before *plannedPass
	for _, pass := range correct.Passes {
		plan := passPlans[pass]
		p := &plannedPass{plan, pass, before}
		plan.work.work = func(s *step, ctx context.Context) error { return p.workShare(ctx, s) }
		plan.merge.work = func(s *step, ctx context.Context) error { return p.mergeParts(ctx, s) }
		plan.work.fullOnly, plan.merge.fullOnly = true, true
		list, before = append(list, plan.work, plan.merge), p
	}
	return list
}

// plannedPass takes the model on from the pass before, or from learning.
type plannedPass struct {
	passPlan
	pass   *correct.Pass
	before *plannedPass
}

// input names the model that the pass starts from, and says how to get it.
func (p *plannedPass) input(ctx context.Context, s *step) (store.BlobKind, store.ModelLoader) {
	kind := learntModel
	if p.before != nil {
		kind = p.before.result
	}
	return kind, func() (*correct.Model, error) {
		if p.before == nil || !p.before.unsaved {
			return s.store.LoadModel(ctx, s.Run, kind)
		}
		_, load := p.before.input(ctx, s)
		model, err := load()
		if err != nil {
			return nil, err
		}
		return model, p.before.addParts(ctx, s, model)
	}
}

func (p *plannedPass) addParts(ctx context.Context, s *step, model *correct.Model) error {
	return p.pass.Merge(ctx, model, parts(ctx, s, p.part, func() correct.Part { return p.pass.NewPart(model) }))
}

func (p *plannedPass) workShare(ctx context.Context, s *step) error {
	kind, load := p.input(ctx, s)
	model, done, err := s.store.BorrowModel(s.Run, kind, load)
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

func (p *plannedPass) mergeParts(ctx context.Context, s *step) error {
	kind, load := p.input(ctx, s)
	model, err := s.store.TakeModel(s.Run, kind, load)
	if err != nil {
		return err
	}
	if err := p.addParts(ctx, s, model); err != nil {
		return err
	}
	if p.unsaved {
		s.store.KeepModel(s.Run, p.result, model)
		return nil
	}
	return s.saveModel(ctx, p.result, model)
}
