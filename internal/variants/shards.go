package variants

import (
	"context"
	"slices"

	"github.com/emend-ocr/emend/internal/packed"
)

const shardName, shardVersion = "emend candidates", 4

// Keeping says how many of the commonest readings keep all their candidates. The others are trimmed, and give the same results.
type Keeping struct {
	Ready int // as they are used
	Whole int // at least packed, which is a fraction of the memory, and of the time to load
}

// SearchShard searches one of so many equal parts of the readings and returns what AddShard takes. It does not change the model.
func (m *Model) SearchShard(ctx context.Context, shard, shards int, keep Keeping) ([]byte, error) {
	found := make([]Reading, 0, len(m.Readings)/shards+1)
	for i := shard; i < len(m.Readings); i += shards {
		found = append(found, m.Readings[i])
	}
	if err := eachWith(ctx, &m.finders, m, len(found), func(f *Finder, i int) {
		f.Search(&found[i])
		if rank := shard + i*shards; rank >= min(keep.Ready, keep.Whole) {
			f.trim(&found[i], rank < keep.Whole)
		}
	}); err != nil {
		return nil, err
	}
	w := packed.NewWriter(packed.Tag(shardName, shardVersion))
	w.Len(shard)
	w.Len(shards - 1)
	for i := range found {
		found[i].writeSearch(w)
	}
	return w.Data(), nil
}

func (f *Finder) trim(r *Reading, pack bool) {
	best := min(len(r.Candidates), 1)
	if best == len(r.Candidates) && len(r.Unlisted) == 0 {
		return
	}
	if pack {
		w := packed.Into(f.bytes[:0])
		writeCandidates(&w, r.Candidates[best:])
		writeCandidates(&w, r.Unlisted)
		f.bytes, r.packed = w.Data(), string(w.Data())
	}
	r.Trimmed, r.Candidates, r.Unlisted = true, slices.Clone(r.Candidates[:best]), nil
}

// AddShard takes in the result of SearchShard.
func (m *Model) AddShard(data []byte) error {
	r, version := packed.NewReaderOf(shardName, shardVersion, data)
	shard, shards := r.Index(1<<30), r.Index(1<<30)+1
	var room slab[Candidate]
	for i := shard; i < len(m.Readings); i += shards {
		m.readSearch(r, &m.Readings[i], &room, version == 1)
	}
	return r.Err()
}
