package store

import (
	"context"
	"encoding/json"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Confusions returns the rules of a published run's model, commonest first.
func (s *Store) Confusions(ctx context.Context, runID int64) ([]channel.Confusion, error) {
	var stored Gob[[]channel.Confusion]
	err := s.LoadBlob(ctx, runID, ConfusionsBlob, 0, &stored)
	return stored.Value, err
}

// TypeList returns a published run's counts: of the raw text, or of the text
// with the default edits made. Counts of documents are the raw text's in both.
func (s *Store) TypeList(ctx context.Context, runID int64, cleaned bool) (*typelist.Counts, error) {
	counts := typelist.NewCounts()
	err := s.EachPartition(ctx, runID, CountsBlob, counts.Merge)
	if err == nil && cleaned {
		err = s.EachPartition(ctx, runID, EffectBlob, counts.Merge)
	}
	return counts, err
}

// EachPartition reads a run's CountsBlob or EffectBlob a part at a time. No two
// parts have a type in common.
func (s *Store) EachPartition(ctx context.Context, runID int64, kind BlobKind, use func(*typelist.Counts)) error {
	shards, err := s.BlobShards(ctx, runID, kind)
	if err != nil {
		return err
	}
	for partition := range max(len(shards), 1) { // With none, loading the first says why.
		part := typelist.NewCounts()
		if err := s.LoadBlob(ctx, runID, kind, partition, part); err != nil {
			return err
		}
		use(part)
	}
	return nil
}

// Statistics returns the figures of a run that was published.
func (s *Store) Statistics(ctx context.Context, runID int64) (stats.Corpus, error) {
	var figures stats.Corpus
	data, err := s.q.GetRunStatistics(ctx, runID)
	if err != nil {
		return figures, notFound(err, "run %d has no statistics", runID)
	}
	err = json.Unmarshal(data, &figures)
	return figures, err
}

// Publish makes a run whose mappings are all loaded the one that readers see. It adds their clusters, and the figures about documents.
func (tx *Tx) Publish(ctx context.Context, run Run, changes ChangeCounts, figures stats.Corpus) error {
	if err := tx.q.DeleteRemovedContents(ctx, db.DeleteRemovedContentsParams{ModelRunID: *run.ModelRunID, RunID: run.ID}); err != nil {
		return err
	}
	err := tx.addDocumentFigures(ctx, run, &figures)
	if err != nil {
		return err
	}
	statistics, err := json.Marshal(figures)
	if err != nil {
		return err
	}
	if err := tx.q.CloseMappingSet(ctx, run.ID); err != nil {
		return err
	}
	// The corpus, the review, then the run: the order that all locks are taken in.
	if err := tx.q.SetPublishedRun(ctx, db.SetPublishedRunParams{ID: run.CorpusID, RunID: run.ID, ModelRunID: *run.ModelRunID}); err != nil {
		return err
	}
	if err := tx.applyAllDecisions(ctx, run.CorpusID, run.ID); err != nil {
		return err
	}
	return tx.q.SetRunResults(ctx, db.SetRunResultsParams{
		ID: run.ID, NewMappings: changes.New, ChangedMappings: changes.Changed, GoneMappings: changes.Gone, Statistics: statistics,
	})
}

func (tx *Tx) addDocumentFigures(ctx context.Context, run Run, figures *stats.Corpus) error {
	sums, err := tx.q.SumRunContents(ctx, *run.ModelRunID)
	if err != nil {
		return err
	}
	figures.Documents, figures.Edits, figures.Noisiest = sums.Documents, sums.Edits, []stats.Document{}
	if sums.Tokens > 0 {
		figures.Estimate = &client.ErrorRates{Before: min(sums.ErrorsBefore/float64(sums.Tokens), 1), After: min(sums.ErrorsAfter/float64(sums.Tokens), 1)}
	}
	noisiest, err := tx.q.ListNoisiest(ctx, *run.ModelRunID)
	for _, row := range noisiest {
		figures.Noisiest = append(figures.Noisiest, stats.Document(row))
	}
	return err
}
