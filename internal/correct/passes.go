package correct

import (
	"context"
	"encoding"
	"iter"
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/variants"
)

// A Pass adds one thing to a learnt model. Its parts may be made in any order, on any
// machines, and however the work is shared out, merging them gives the same model.
type Pass struct {
	// Work makes the part of one share. It only reads the model.
	Work func(context.Context, *Model, Share) (Part, error)
	// NewPart returns an empty part, to decode a stored one into.
	NewPart func(*Model) Part
	// Merge adds all the parts. Nothing else may use the model meanwhile.
	Merge func(context.Context, *Model, iter.Seq2[Part, error]) error
}

// Passes complete a model, in this order.
var Passes = []*Pass{SearchPass, NgramPass}

// Share is one of so many portions of a pass's work. A pass goes by its number or by its texts.
type Share struct {
	Shard, Shards int
	EachText      func(use func(text string)) error
	// MemoryMB, if set, is the budget of a process. The model then leaves out what can be worked out again, and gives the same edits.
	MemoryMB int
}

// Part is what a pass makes of one share.
type Part interface {
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
}

// Build counts, learns and takes every pass in one process, for texts that fit in memory.
func Build(ctx context.Context, texts []string, in Input) (*Model, error) {
	m, err := Learn(ctx, in.of(texts))
	if err != nil {
		return nil, err
	}
	whole := Share{Shards: 1, EachText: func(use func(string)) error {
		for _, text := range texts {
			use(text)
		}
		return nil
	}}
	for _, pass := range Passes {
		part, err := pass.Work(ctx, m, whole)
		if err := pass.Merge(ctx, m, func(yield func(Part, error) bool) { yield(part, err) }); err != nil {
			return nil, err
		}
	}
	return m, nil
}

const (
	// readyReadings are met so often that their candidates are not worth packing.
	readyReadings = 30_000
	// budgetPerReading is the bytes of a process's budget for each reading that keeps all its candidates.
	budgetPerReading = 4 << 10
)

// SearchPass retrieves the candidates of the corpus's readings.
var SearchPass = &Pass{
	Work: func(ctx context.Context, m *Model, share Share) (Part, error) {
		keep := variants.Keeping{Ready: readyReadings, Whole: math.MaxInt}
		if share.MemoryMB > 0 {
			keep.Whole = share.MemoryMB << 20 / budgetPerReading
		}
		data, err := m.types.SearchShard(ctx, share.Shard, share.Shards, keep)
		return &candidates{data}, err
	},
	NewPart: func(*Model) Part { return new(candidates) },
	Merge: func(_ context.Context, m *Model, parts iter.Seq2[Part, error]) error {
		for part, err := range parts {
			if err == nil {
				err = m.types.AddShard(part.(*candidates).data)
			}
			if err != nil {
				return err
			}
		}
		return nil
	},
}

type candidates struct{ data []byte }

func (c *candidates) MarshalBinary() ([]byte, error) { return c.data, nil }

func (c *candidates) UnmarshalBinary(data []byte) error {
	c.data = slices.Clone(data)
	return nil
}

// NgramPass counts the texts' n-grams, with their plain errors replaced by those candidates.
// That completes the model, which then takes its lessons from the transcribed pages.
var NgramPass = &Pass{
	Work: func(_ context.Context, m *Model, share Share) (Part, error) {
		counts := m.NewContext()
		return counts, share.EachText(counts.AddText)
	},
	NewPart: func(m *Model) Part { return m.NewContext() },
	Merge: func(ctx context.Context, m *Model, parts iter.Seq2[Part, error]) error {
		sum := m.NewContext()
		for part, err := range parts {
			if err != nil {
				return err
			}
			sum.Merge(part.(*Context))
		}
		m.SetContext(sum)
		pages := m.transcribed
		m.transcribed = nil
		return m.Teach(ctx, pages)
	},
}
