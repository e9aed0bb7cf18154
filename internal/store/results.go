package store

import (
	"context"
	"encoding/json"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Mappings returns all the mappings of a published run.
func (s *Store) Mappings(ctx context.Context, runID int64) ([]variants.Mapping, error) {
	var stored Gob[[]variants.Mapping]
	err := s.LoadBlob(ctx, runID, MappingsBlob, 0, &stored)
	return stored.Value, err
}

// Confusions returns the rules of a published run's model, commonest first.
func (s *Store) Confusions(ctx context.Context, runID int64) ([]channel.Confusion, error) {
	var stored Gob[[]channel.Confusion]
	err := s.LoadBlob(ctx, runID, ConfusionsBlob, 0, &stored)
	return stored.Value, err
}

// Spellings returns what a published run took for spelling. A run of an earlier release has none.
func (s *Store) Spellings(ctx context.Context, runID int64) (correct.Spellings, error) {
	var stored Gob[correct.Spellings]
	err := s.LoadBlob(ctx, runID, SpellingsBlob, 0, &stored)
	if CodeOf(err) == NotFound {
		return correct.Spellings{}, nil
	}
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

// Publish makes a run the one that readers see, and records how its mappings
// differ from the previous ones. It adds the figures about documents.
func (tx *Tx) Publish(ctx context.Context, run Run, previous, mappings []variants.Mapping, figures stats.Corpus) error {
	if err := tx.q.DeleteRemovedContents(ctx, db.DeleteRemovedContentsParams{ModelRunID: *run.ModelRunID, RunID: run.ID}); err != nil {
		return err
	}
	err := tx.addDocumentFigures(ctx, run, &figures)
	if err != nil {
		return err
	}
	changes, results := compareMappings(run.ID, previous, mappings)
	if results.Statistics, err = json.Marshal(figures); err != nil {
		return err
	}
	if _, err := tx.q.InsertMappingChanges(ctx, changes); err != nil {
		return err
	}
	// The corpus before the run, which is the order that all locks are taken in.
	if err := tx.q.SetPublishedRun(ctx, db.SetPublishedRunParams{ID: run.CorpusID, RunID: run.ID, ModelRunID: *run.ModelRunID}); err != nil {
		return err
	}
	return tx.q.SetRunResults(ctx, results)
}

func (tx *Tx) addDocumentFigures(ctx context.Context, run Run, figures *stats.Corpus) error {
	sums, err := tx.q.SumRunContents(ctx, *run.ModelRunID)
	if err != nil {
		return err
	}
	figures.Documents, figures.Edits, figures.Noisiest = sums.Documents, sums.Edits, []stats.Document{}
	noisiest, err := tx.q.ListNoisiest(ctx, *run.ModelRunID)
	for _, row := range noisiest {
		figures.Noisiest = append(figures.Noisiest, stats.Document(row))
	}
	return err
}

// compareMappings calls a mapping changed if it has another focus, or has
// become or ceased to be confident. Counts move with every new page, and do not matter.
func compareMappings(runID int64, previous, mappings []variants.Mapping) ([]db.InsertMappingChangesParams, db.SetRunResultsParams) {
	before := make(map[string]*variants.Mapping, len(previous))
	for i := range previous {
		before[previous[i].Variant] = &previous[i]
	}
	var changes []db.InsertMappingChangesParams
	results := db.SetRunResultsParams{ID: runID}
	for _, m := range mappings {
		change := db.InsertMappingChangesParams{RunID: runID, Variant: m.Variant, Focus: m.Focus, Tokens: m.VariantCount}
		old := before[m.Variant]
		delete(before, m.Variant)
		switch {
		case old == nil:
			change.Change = "new"
			results.NewMappings++
		case old.Focus != m.Focus || old.Confident != m.Confident:
			change.Change, change.OldFocus = "changed", old.Focus
			results.ChangedMappings++
		default:
			continue
		}
		changes = append(changes, change)
	}
	for _, old := range before {
		changes = append(changes, db.InsertMappingChangesParams{RunID: runID, Variant: old.Variant, Change: "gone", OldFocus: old.Focus, Tokens: old.VariantCount})
		results.GoneMappings++
	}
	return changes, results
}
