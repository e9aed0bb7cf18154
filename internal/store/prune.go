package store

import (
	"cmp"
	"context"
	"math"

	"github.com/emend-ocr/emend/internal/store/db"
)

const (
	// keptResults counts the published run and the one before it, which a reader
	// may have started on a moment before the new one was published.
	keptResults = 2
	// keptMappings is how many published runs a client can ask for changes since.
	keptMappings = 20
	// keptRecords is how many runs keep their row, statistics and changes.
	keptRecords = 50
)

// Prune deletes what a corpus no longer needs: the working data of runs that
// have ended, the results and at last the records of old runs, and contents
// that no document or run refers to.
func (s *Store) Prune(ctx context.Context, corpusID int64) error {
	runs, err := s.Runs(ctx, corpusID, 0, math.MaxInt32)
	if err != nil {
		return err
	}
	keeps, published := map[int64]keep{}, 0
	for i, run := range runs { // Newest first, so a model run comes after those that use it.
		if !run.Finished() {
			continue
		}
		if i < keptRecords {
			keeps[run.ID] = max(keeps[run.ID], keepRecord)
		}
		if run.State == RunDone {
			if published++; published <= keptResults {
				keeps[run.ID], keeps[*run.ModelRunID] = keepResults, keepResults
			} else if published <= keptMappings {
				keeps[run.ID] = max(keeps[run.ID], keepMappings)
			}
		}
		if err := s.InTx(ctx, func(tx *Tx) error { return tx.pruneRun(ctx, run.ID, keeps[run.ID]) }); err != nil {
			return err
		}
	}
	return s.InTx(ctx, func(tx *Tx) error {
		// The lock keeps an upload from adopting a content as it is deleted.
		if _, err := tx.LockCorpus(ctx, corpusID); err != nil {
			return err
		}
		if err := tx.q.DeleteUnusedContents(ctx, corpusID); err != nil {
			return err
		}
		return tx.q.DeleteEmptySegments(ctx, corpusID)
	})
}

// keep is how much of a run stays. Each level includes those before it.
type keep int

const (
	keepNothing keep = iota
	keepRecord
	keepMappings
	keepResults
)

func (tx *Tx) pruneRun(ctx context.Context, id int64, level keep) error {
	blobs := db.DeleteBlobsExceptParams{RunID: id, Kinds: []string{}}
	if level >= keepMappings { // Another process may be about to unpack it.
		blobs.Kinds = append(blobs.Kinds, string(mappingsBlob))
	}
	if level == keepResults {
		blobs.Kinds = append(blobs.Kinds, lastingBlobs...)
	}
	if err := tx.q.DeleteBlobsExcept(ctx, blobs); err != nil || level == keepResults {
		return err
	}
	if err := cmp.Or(tx.q.DeleteTypesOfRun(ctx, id), tx.q.DeleteClustersOfRun(ctx, id)); err != nil {
		return err
	}
	if level < keepMappings {
		if err := cmp.Or(tx.q.DeleteMappingsOfRun(ctx, id), tx.q.DeleteUnpublishedChanges(ctx, id)); err != nil {
			return err
		}
	}
	if err := tx.q.DeleteContentsOfRun(ctx, id); err != nil || level != keepNothing {
		return err
	}
	return tx.q.DeleteRun(ctx, id)
}
