package store

import (
	"context"
	"encoding/json"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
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

// MappingChanges is how a run's mappings differ from those of the run published before it.
type MappingChanges struct {
	rows    []db.InsertMappingChangesParams
	results db.SetRunResultsParams
}

// Publish loads a run's mappings, and makes it the one that readers see. It adds the figures about documents.
func (tx *Tx) Publish(ctx context.Context, run Run, mappings []variants.Mapping, changes MappingChanges, figures stats.Corpus) error {
	if err := tx.q.DeleteRemovedContents(ctx, db.DeleteRemovedContentsParams{ModelRunID: *run.ModelRunID, RunID: run.ID}); err != nil {
		return err
	}
	err := tx.addDocumentFigures(ctx, run, &figures)
	if err != nil {
		return err
	}
	if changes.results.Statistics, err = json.Marshal(figures); err != nil {
		return err
	}
	if _, err := tx.q.InsertMappingChanges(ctx, changes.rows); err != nil {
		return err
	}
	byVariant := make(map[string]string, len(changes.rows))
	for _, row := range changes.rows {
		byVariant[row.Variant] = row.Change
	}
	if err := tx.putMappings(ctx, run.ID, mappings, byVariant); err != nil {
		return err
	}
	// The corpus, the review, then the run: the order that all locks are taken in.
	if err := tx.q.SetPublishedRun(ctx, db.SetPublishedRunParams{ID: run.CorpusID, RunID: run.ID, ModelRunID: *run.ModelRunID}); err != nil {
		return err
	}
	if err := tx.applyAllDecisions(ctx, run.CorpusID, run.ID); err != nil {
		return err
	}
	return tx.q.SetRunResults(ctx, changes.results)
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

// CompareMappings takes a run's mappings in order of variant. One has changed if it has another focus,
// or has become or ceased to be confident. Counts move with every new page, and do not matter.
func (s *Store) CompareMappings(ctx context.Context, run Run, mappings []variants.Mapping) (MappingChanges, error) {
	c := MappingChanges{results: db.SetRunResultsParams{ID: run.ID}}
	corpus, err := s.Corpus(ctx, run.CorpusID)
	if err != nil {
		return c, err
	}
	note := func(count *int64, change string, m variants.Mapping, focus, oldFocus string) {
		*count++
		c.rows = append(c.rows, db.InsertMappingChangesParams{RunID: run.ID, Variant: m.Variant, Change: change, Focus: focus, OldFocus: oldFocus, Tokens: m.VariantCount})
	}
	for old, err := range s.Mappings(ctx, orZero(corpus.PublishedRunID)) {
		if CodeOf(err) == NotFound { // They are damaged, and this run is the cure.
			break
		} else if err != nil {
			return c, err
		}
		for ; len(mappings) > 0 && mappings[0].Variant < old.Variant; mappings = mappings[1:] {
			note(&c.results.NewMappings, "new", mappings[0], mappings[0].Focus, "")
		}
		if len(mappings) == 0 || mappings[0].Variant != old.Variant {
			note(&c.results.GoneMappings, "gone", old, "", old.Focus)
			continue
		}
		if m := mappings[0]; m.Focus != old.Focus || m.Confident != old.Confident {
			note(&c.results.ChangedMappings, "changed", m, m.Focus, old.Focus)
		}
		mappings = mappings[1:]
	}
	for _, m := range mappings {
		note(&c.results.NewMappings, "new", m, m.Focus, "")
	}
	return c, nil
}
