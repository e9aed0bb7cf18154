package jobs

import (
	"context"
	"encoding"
	"fmt"

	"github.com/emend-ocr/emend/internal/store"
)

// The blobs that pass from one stage to another, in the order they are made.
// One named "removed" is about the documents that an incremental run takes out.
const (
	inputsBlob        store.BlobKind = "inputs"
	countsPart        store.BlobKind = "counts part"
	samplePart        store.BlobKind = "sample part"
	removedCountsPart store.BlobKind = "removed counts part"
	typeChangesPart   store.BlobKind = "type changes part"
	rawSpectrum       store.BlobKind = "raw spectrum"
	learntModel       store.BlobKind = "learnt model"
	candidatesPart    store.BlobKind = "candidates part"
	searchedModel     store.BlobKind = "searched model"
	contextPart       store.BlobKind = "context part"
	tallyPart         store.BlobKind = "tally part"
	removedTallyPart  store.BlobKind = "removed tally part"
	effectPart        store.BlobKind = "effect part"
	removedEffectPart store.BlobKind = "removed effect part"
	cleanedSpectrum   store.BlobKind = "cleaned spectrum"
)

func (s *step) work(ctx context.Context) error {
	switch s.Stage {
	case store.StagePlan:
		return s.plan(ctx)
	case store.StageCount:
		return s.count(ctx)
	case store.StageMerge:
		return s.merge(ctx)
	case store.StageLearn:
		if s.Shard > 0 {
			return s.loadTypes(ctx, s.Shard-1) // Learning alone would leave other workers idle.
		}
		return s.learn(ctx)
	case store.StageSearch:
		return s.search(ctx)
	case store.StageGather:
		return s.gather(ctx)
	case store.StageContext:
		return s.readContext(ctx)
	case store.StageComplete:
		return s.complete(ctx)
	case store.StageCorrect:
		return s.correct(ctx)
	case store.StageDescribe:
		return s.describe(ctx)
	case store.StagePublish:
		return s.publish(ctx)
	}
	return fmt.Errorf("unknown stage %q: this worker may be older than the others", s.Stage)
}

// Sharding. Smaller shares spread better over workers, and larger ones leave
// less to merge.
const (
	minShareBytes    = 128 << 10
	maxShareContents = 4000
	minSearchShards  = 2
	maxSearchShards  = 256
	searchShardBytes = 6 << 20
)

// sharing cuts a stage's documents into about so many shares, of no more than maxBytes.
type sharing struct{ shares, maxBytes int64 }

var sharings = map[string]sharing{
	store.StageCount:   {16, 8 << 20},
	store.StageContext: {8, 16 << 20},
	store.StageCorrect: {48, 8 << 20},
}

// stageShares returns one share for each step of a stage. They are empty for a
// stage that does not read documents.
func stageShares(ctx context.Context, tx *store.Tx, run store.Run, stage string) ([]store.Share, error) {
	switch stage {
	case store.StageLearn:
		return make([]store.Share, 1+partitions(run)), nil
	case store.StageMerge, store.StageDescribe:
		return make([]store.Share, partitions(run)), nil
	case store.StageSearch:
		return make([]store.Share, min(minSearchShards+run.ModelBytes/searchShardBytes, maxSearchShards)), nil
	}
	how, readsDocuments := sharings[stage]
	if !readsDocuments {
		return make([]store.Share, 1), nil
	}
	var shares []store.Share
	for _, removed := range []bool{false, true} {
		contents, err := tx.AllRunContents(ctx, run, removed)
		if err != nil {
			return nil, err
		}
		shares = append(shares, how.cut(contents, removed)...)
	}
	return shares, nil
}

func (how sharing) cut(contents []store.RunContent, removed bool) []store.Share {
	var total int64
	for _, c := range contents {
		total += c.TextSize
	}
	target := min(max(total/how.shares, minShareBytes), how.maxBytes)
	var shares []store.Share
	var bytes, n int64
	for _, c := range contents {
		if n == 0 {
			shares = append(shares, store.Share{First: c.ContentID, Removed: removed})
		}
		shares[len(shares)-1].Last = c.ContentID
		if bytes, n = bytes+c.TextSize, n+1; bytes >= target || n == maxShareContents {
			bytes, n = 0, 0
		}
	}
	return shares
}

// eachPart decodes the run's blobs of a kind one at a time, in shard order.
func eachPart[T encoding.BinaryUnmarshaler](ctx context.Context, s *step, kind store.BlobKind, fresh func() T, use func(T)) error {
	shards, err := s.store.BlobShards(ctx, s.Run, kind)
	if err != nil {
		return err
	}
	for _, shard := range shards {
		part := fresh()
		if err := s.store.LoadBlob(ctx, s.Run, kind, int(shard), part); err != nil {
			return err
		}
		use(part)
	}
	return nil
}

// zero is the fresh value for eachPart of a type that needs no setting up.
func zero[T any]() *T { return new(T) }

// sum is a value that adds and subtracts exactly.
type sum[T any] interface {
	encoding.BinaryUnmarshaler
	Merge(T)
	Subtract(T)
}

// total returns the sum of the parts of the documents that a run adds, less
// those of the ones it removes. An incremental run starts from the published
// run's blob of the whole.
func total[T sum[T]](ctx context.Context, s *step, fresh func() T, whole, added, removed store.BlobKind) (T, error) {
	result := fresh()
	if !s.run.IsFull {
		corpus, err := s.store.Corpus(ctx, s.Corpus)
		if err != nil {
			return result, err
		}
		if err := s.store.LoadBlob(ctx, *corpus.PublishedRunID, whole, s.Shard, result); err != nil {
			return result, err
		}
	}
	if err := eachPart(ctx, s, added, fresh, result.Merge); err != nil {
		return result, err
	}
	return result, eachPart(ctx, s, removed, fresh, result.Subtract)
}

// part chooses the kind of blob for what a step makes of its share.
func (s *step) part(added, removed store.BlobKind) store.BlobKind {
	if s.Share.Removed {
		return removed
	}
	return added
}
