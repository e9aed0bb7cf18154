package jobs

import (
	"context"
	"encoding"
	"iter"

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
	ngramsPart        store.BlobKind = "context part"
	tallyPart         store.BlobKind = "tally part"
	removedTallyPart  store.BlobKind = "removed tally part"
	effectPart        store.BlobKind = "effect part"
	removedEffectPart store.BlobKind = "removed effect part"
	cleanedSpectrum   store.BlobKind = "cleaned spectrum"
	digestPart        store.BlobKind = "digest part"
	draftsPart        store.BlobKind = "drafts part"
	mappedPart        store.BlobKind = "mapped part"
)

// parts decodes the run's blobs of a kind one at a time, in shard order. It ends after an error.
func parts[T encoding.BinaryUnmarshaler](ctx context.Context, s *step, kind store.BlobKind, fresh func() T) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		shards, err := s.store.BlobShards(ctx, s.Run, kind)
		if err != nil {
			yield(fresh(), err)
			return
		}
		for _, shard := range shards {
			part := fresh()
			if err := s.store.LoadBlob(ctx, s.Run, kind, int(shard), part); !yield(part, err) || err != nil {
				return
			}
		}
	}
}

func eachPart[T encoding.BinaryUnmarshaler](ctx context.Context, s *step, kind store.BlobKind, fresh func() T, use func(T)) error {
	for part, err := range parts(ctx, s, kind, fresh) {
		if err != nil {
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
