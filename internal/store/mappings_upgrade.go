package store

import (
	"context"
	"math"

	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/variants"
)

// mappingsBlob is how a run kept its mappings up to schema version 6: a Gob of []variants.Mapping, which SQL cannot read.
const mappingsBlob BlobKind = "mappings"

// unpackAllMappings turns each such blob into rows, in a transaction of its own. So an
// upgrade that is cut short goes on at the next start, and several processes may share it.
func (s *Store) unpackAllMappings(ctx context.Context) error {
	runs, err := s.q.ListRunsWithBlob(ctx, db.ListRunsWithBlobParams{Kind: string(mappingsBlob)})
	for i := 0; i < len(runs) && err == nil; i++ {
		err = s.InTx(ctx, func(tx *Tx) error {
			if _, err := tx.q.HoldCorpus(ctx, runs[i].CorpusID); err != nil {
				return corpusError(err)
			}
			if err := tx.unpackMappings(ctx, runs[i].ID); err != nil {
				return err
			}
			return tx.applyAllDecisions(ctx, runs[i].CorpusID, runs[i].ID)
		})
		if CodeOf(err) == NotFound { // It was deleted or unpacked meanwhile, or is damaged.
			err = nil
		}
	}
	return wrap(err)
}

// unpackMappings leaves a damaged blob as it is, so that one run cannot keep a database from opening.
func (tx *Tx) unpackMappings(ctx context.Context, runID int64) error {
	chunks, err := tx.q.GetBlob(ctx, db.GetBlobParams{RunID: runID, Kind: string(mappingsBlob)})
	if err != nil {
		return err
	}
	var stored Gob[[]variants.Mapping]
	if err := decodeBlob(chunks, &stored); err != nil {
		return Errorf(NotFound, "the mappings of run %d cannot be read: %v", runID, err)
	}
	if deleted, err := tx.q.DeleteBlob(ctx, db.DeleteBlobParams{RunID: runID, Kind: string(mappingsBlob)}); err != nil {
		return err
	} else if deleted == 0 {
		return Errorf(NotFound, "the mappings of run %d have been unpacked", runID)
	}
	rows, err := tx.q.ListMappingChanges(ctx, db.ListMappingChangesParams{RunID: runID, Changes: []string{"new", "changed"}, MaxRows: math.MaxInt32})
	if err != nil {
		return err
	}
	changes := make(map[string]string, len(rows))
	for _, row := range rows {
		changes[row.Variant] = row.Change
	}
	if err := tx.copyMappings(ctx, runID, stored.Value, changes); err != nil {
		return err
	}
	return tx.q.CloseMappingSet(ctx, runID)
}
