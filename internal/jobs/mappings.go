package jobs

import (
	"cmp"
	"context"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/variants"
)

// saveTally commits a share's tally as one part for each range.
func (s *step) saveTally(ctx context.Context, model *correct.Model, tally *correct.Tally) error {
	for i, part := range tally.Split(model.Ranges(partitions(s.run))) {
		if err := s.save(ctx, ofPartition(s.part(tallyPart, removedTallyPart), i), part); err != nil {
			return err
		}
	}
	return nil
}

// draftMappings sums up one range of the tally.
func (s *step) draftMappings(ctx context.Context) error {
	model, err := s.store.Model(ctx, *s.run.ModelRunID)
	if err != nil {
		return err
	}
	tally, err := total(ctx, s, correct.NewTally, store.TallyBlob, ofPartition(tallyPart, s.Shard), ofPartition(removedTallyPart, s.Shard))
	if err != nil {
		return err
	}
	drafts := model.Drafts(tally)
	return cmp.Or(s.save(ctx, store.TallyBlob, tally), s.save(ctx, digestPart, tally.Digest()), s.save(ctx, draftsPart, &drafts))
}

// mapSteps has the findings drawn up beside the ranges. A type list is mapped from the model, which is held whole anyway.
func mapSteps(run store.Run) int {
	if run.ModelBytes == 0 {
		return 2
	}
	return 1 + partitions(run)
}

// mapped is what publishing needs to know of one range's mappings.
type mapped struct {
	Changes    store.ChangeCounts
	ErrorKinds []client.ErrorKind
}

// mapRange loads one range of the run's mappings, which no reader sees yet.
func (s *step) mapRange(ctx context.Context) error {
	model, err := s.store.Model(ctx, *s.run.ModelRunID)
	if err != nil {
		return err
	}
	if s.Shard == 0 {
		return s.saveFindings(ctx, model)
	}
	var mappings []variants.Mapping
	if s.run.ModelBytes == 0 {
		mappings, err = s.mapTypes(ctx, model)
	} else {
		mappings, err = s.settleDrafts(ctx, model, s.Shard-1)
	}
	if err != nil {
		return err
	}
	changes, err := s.store.CompareMappings(ctx, s.run, model.Ranges(s.Shards - 1)[s.Shard-1], mappings)
	if err != nil {
		return err
	}
	s.write(func(tx *store.Tx) error { return tx.PutMappings(ctx, s.Run, mappings, changes) })
	return s.save(ctx, mappedPart, &store.Gob[mapped]{Value: mapped{changes.ChangeCounts, stats.ErrorKinds(mappings)}})
}

func (s *step) settleDrafts(ctx context.Context, model *correct.Model, partition int) ([]variants.Mapping, error) {
	var own correct.Drafts
	if err := s.store.LoadBlob(ctx, s.Run, draftsPart, partition, &own); err != nil {
		return nil, err
	}
	return model.Settle(own, func(use func(correct.Drafts)) error {
		return eachPart(ctx, s, draftsPart, zero[correct.Drafts], func(part *correct.Drafts) { use(*part) })
	})
}

func (s *step) mapTypes(ctx context.Context, model *correct.Model) ([]variants.Mapping, error) {
	pairs, err := s.pairText(ctx)
	if err != nil {
		return nil, err
	}
	file, err := s.ownRanker(ctx)
	var own *correct.Ranker
	if file != nil {
		own, err = correct.ReadRanker(file)
	}
	if err != nil {
		return nil, err
	}
	return model.MapTypes(ctx, pairs, own)
}
