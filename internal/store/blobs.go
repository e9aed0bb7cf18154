package store

import (
	"context"
	"encoding"
	"fmt"
	"slices"
	"sync"

	"github.com/emend-ocr/emend/internal/store/db"
)

// chunkBytes keeps a blob of any size under Postgres's limit for one value.
const chunkBytes = 16 << 20

// BlobKind names a value that a run stores.
type BlobKind string

// The blobs that outlast their run. All others are pruned when it ends.
const (
	ModelBlob      BlobKind = "model"      // correct.Model, in a full run only
	CountsBlob     BlobKind = "counts"     // typelist.Counts of the raw text, in partitions
	EffectBlob     BlobKind = "effect"     // typelist.Counts: cleaned less raw, in the same partitions
	TallyBlob      BlobKind = "tally"      // correct.Tally, in ranges
	ConfusionsBlob BlobKind = "confusions" // Gob of []channel.Confusion
	QuestionsBlob  BlobKind = "questions"  // Gob of []review.Question
	SpellingsBlob  BlobKind = "spellings"  // Gob of correct.Spellings
)

var lastingBlobs = []string{
	string(ModelBlob), string(CountsBlob), string(EffectBlob), string(TallyBlob), string(ConfusionsBlob),
	string(SpellingsBlob), string(QuestionsBlob),
}

// Blob is a value compressed for storage.
type Blob struct {
	kind   BlobKind
	shard  int
	chunks [][]byte
}

// NewBlob encodes a value. A kind that has a single value uses shard 0.
func NewBlob(kind BlobKind, shard int, value encoding.BinaryMarshaler) (Blob, error) {
	b, compress := Blob{kind: kind, shard: shard}, packQuickly
	if slices.Contains(lastingBlobs, string(kind)) {
		compress = pack
	}
	// Each chunk is compressed while the next is encoded.
	var packing sync.WaitGroup
	var held []byte
	add := func(data []byte) {
		for chunk := range slices.Chunk(data, chunkBytes) {
			packing.Wait()
			held = append(held[:0], chunk...)
			packing.Go(func() { b.chunks = append(b.chunks, slices.Clone(compress(held))) }) // without the room that it did not need
		}
	}
	var data []byte
	var err error
	if large, ok := value.(piecewise); ok {
		err = large.MarshalPieces(chunkBytes-chunkBytes/16, add)
	} else if data, err = value.MarshalBinary(); err == nil {
		add(data)
	}
	if packing.Wait(); err != nil {
		return Blob{}, fmt.Errorf("encode %s: %w", kind, err)
	}
	if len(b.chunks) == 0 {
		b.chunks = append(b.chunks, pack(nil))
	}
	return b, nil
}

// piecewise is a value that is too large to be encoded whole.
type piecewise interface {
	MarshalPieces(size int, hand func([]byte)) error
}

// PutBlob stores a blob under a run.
func (tx *Tx) PutBlob(ctx context.Context, runID int64, b Blob) error {
	for i, chunk := range b.chunks {
		err := tx.q.InsertBlobChunk(ctx, db.InsertBlobChunkParams{RunID: runID, Kind: string(b.kind), Shard: int32(b.shard), Chunk: int32(i), Data: chunk})
		if err != nil {
			return err
		}
	}
	return nil
}

// LoadBlob decodes a run's blob into value.
func (s *Store) LoadBlob(ctx context.Context, runID int64, kind BlobKind, shard int, value encoding.BinaryUnmarshaler) error {
	return loadBlob(ctx, s.q, runID, kind, shard, value)
}

func loadBlob(ctx context.Context, q *db.Queries, runID int64, kind BlobKind, shard int, value encoding.BinaryUnmarshaler) error {
	chunks, err := q.GetBlob(ctx, db.GetBlobParams{RunID: runID, Kind: string(kind), Shard: int32(shard)})
	if err != nil {
		return wrap(err)
	}
	if len(chunks) == 0 {
		return Errorf(NotFound, "run %d has no %s: it was not published, or has been pruned", runID, kind)
	}
	if err := decodeBlob(chunks, value); err != nil {
		return fmt.Errorf("read the %s of run %d: %w", kind, runID, err)
	}
	return nil
}

func decodeBlob(chunks [][]byte, value encoding.BinaryUnmarshaler) (err error) {
	var data []byte
	if len(chunks) > 1 {
		data = make([]byte, 0, len(chunks)*chunkBytes)
	}
	for i, chunk := range chunks {
		if data, err = unpack(data, chunk); err != nil {
			return err
		}
		chunks[i] = nil
	}
	return value.UnmarshalBinary(data)
}

// BlobShards lists, ascending, the shards for which a run has a blob of one kind.
func (s *Store) BlobShards(ctx context.Context, runID int64, kind BlobKind) ([]int32, error) {
	shards, err := s.q.ListBlobShards(ctx, db.ListBlobShardsParams{RunID: runID, Kind: string(kind)})
	return shards, wrap(err)
}
