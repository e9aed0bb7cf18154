package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store"
)

// saveModel also keeps the model for this process's next steps.
func (s *step) saveModel(ctx context.Context, kind store.BlobKind, model *correct.Model) error {
	err := s.save(ctx, kind, model)
	s.store.KeepModel(s.Run, kind, model)
	return err
}

// learn fits the first model, from the type list alone.
func (s *step) learn(ctx context.Context) error {
	var in store.Gob[inputs]
	if err := s.store.LoadBlob(ctx, s.Run, inputsBlob, 0, &in); err != nil {
		return err
	}
	counts, err := s.commonTypes(ctx, in.Value.Settings)
	if err != nil {
		return err
	}
	input := correct.Input{Counts: counts, Sample: &correct.Sample{}, Settings: in.Value.Settings, Feedback: in.Value.Feedback}
	if err := eachPart(ctx, s, samplePart, zero[correct.Sample], input.Sample.Merge); err != nil {
		return err
	}
	if input.Lexicon, err = s.ownLexicon(ctx); err != nil {
		return err
	}
	if input.Packs, err = s.languagePacks(ctx, in.Value.Language, input); err != nil {
		return err
	}
	rankers, err := s.store.Resources(ctx, s.Corpus, store.RankerResource)
	if err != nil {
		return err
	}
	if len(rankers) > 0 {
		input.Ranker = rankers[0].Data
	}
	model, err := correct.Learn(ctx, input)
	if err != nil {
		return err
	}
	return s.saveModel(ctx, learntModel, model)
}

// search finds the candidates of a shard of the types.
func (s *step) search(ctx context.Context) error {
	model, done, err := s.store.BorrowModel(ctx, s.Run, learntModel)
	if err != nil {
		return err
	}
	defer done()
	part, err := model.Search(ctx, s.Shard, s.Shards)
	if err != nil {
		return err
	}
	return s.save(ctx, candidatesPart, part)
}

// gather adds all the candidates to the model.
func (s *step) gather(ctx context.Context) error {
	model, err := s.store.TakeModel(ctx, s.Run, learntModel)
	if err != nil {
		return err
	}
	var parts []*correct.Candidates
	err = eachPart(ctx, s, candidatesPart, zero[correct.Candidates], func(part *correct.Candidates) { parts = append(parts, part) })
	if err != nil {
		return err
	}
	if err := model.AddCandidates(parts...); err != nil {
		return err
	}
	return s.saveModel(ctx, searchedModel, model)
}

// readContext counts the n-grams of a share.
func (s *step) readContext(ctx context.Context) error {
	model, done, err := s.store.BorrowModel(ctx, s.Run, searchedModel)
	if err != nil {
		return err
	}
	defer done()
	part := model.NewContext()
	err = s.eachText(ctx, func(t text) error {
		part.AddText(t.Text)
		return nil
	})
	if err != nil {
		return err
	}
	return s.save(ctx, contextPart, part)
}

// complete adds the n-grams to the model.
func (s *step) complete(ctx context.Context) error {
	model, err := s.store.TakeModel(ctx, s.Run, searchedModel)
	if err != nil {
		return err
	}
	merged := model.NewContext()
	if err := eachPart(ctx, s, contextPart, model.NewContext, merged.Merge); err != nil {
		return err
	}
	model.SetContext(merged)
	return s.saveModel(ctx, store.ModelBlob, model)
}
