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

// learnSteps has the type list loaded meanwhile, since learning alone would leave other workers idle.
func learnSteps(run store.Run) int { return 1 + partitions(run) }

// learn fits the first model, to the type list and a sample of the pages.
func (s *step) learn(ctx context.Context) error {
	if s.Shard > 0 {
		return s.loadTypes(ctx, s.Shard-1)
	}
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
	if s.run.ModelBytes == 0 {
		pairs, err := s.pairText(ctx)
		if err != nil {
			return err
		}
		input.Sample.Merge(pairs.Sample())
	}
	if input.Lexicon, err = s.ownLexicon(ctx); err != nil {
		return err
	}
	if input.Packs, err = s.languagePacks(ctx, in.Value.Language, input); err != nil {
		return err
	}
	if input.Ranker, err = s.ownRanker(ctx); err != nil {
		return err
	}
	if input.Transcribed, err = s.transcribed(ctx); err != nil {
		return err
	}
	model, err := correct.Learn(ctx, input)
	if err != nil {
		return err
	}
	return s.saveModel(ctx, learntModel, model)
}
