package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/store"
)

// Sharding. Smaller shares spread better over workers, and larger ones leave
// less to merge.
const (
	minShareBytes    = 128 << 10
	maxShareContents = 4000
	minSearchShards  = 2
	maxSearchShards  = 256
	searchShardBytes = 6 << 20
)

// sharing returns one share for each step of a stage. They are empty for a stage that does not read documents.
type sharing func(context.Context, *store.Tx, store.Run) ([]store.Share, error)

var single = numbered(func(store.Run) int { return 1 })

func numbered(steps func(store.Run) int) sharing {
	return func(_ context.Context, _ *store.Tx, run store.Run) ([]store.Share, error) {
		return make([]store.Share, steps(run)), nil
	}
}

func searchShards(run store.Run) int {
	return int(min(minSearchShards+run.ModelBytes/searchShardBytes, maxSearchShards))
}

// byDocuments cuts a stage's documents into about so many shares, of no more than maxBytes.
func byDocuments(about, maxBytes int64) sharing {
	return func(ctx context.Context, tx *store.Tx, run store.Run) (shares []store.Share, _ error) {
		for _, removed := range []bool{false, true} {
			contents, err := tx.AllRunContents(ctx, run, removed)
			if err != nil {
				return nil, err
			}
			shares = append(shares, cut(contents, removed, about, maxBytes)...)
		}
		return shares, nil
	}
}

func cut(contents []store.RunContent, removed bool, about, maxBytes int64) []store.Share {
	var total int64
	for _, c := range contents {
		total += c.TextSize
	}
	target := min(max(total/about, minShareBytes), maxBytes)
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
