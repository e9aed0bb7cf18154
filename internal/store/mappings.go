package store

import (
	"context"
	"iter"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/variants"
)

// mappingsPage is how many mappings are in memory while a run's are streamed.
const mappingsPage = 5000

var mappingColumns = []string{
	"run_id", "variant", "focus", "variant_count", "focus_count", "distance", "kind", "confidence", "confident", "worth", "patterns", "evidence", "parts", "change",
}

// PutMappings loads one range of a run's mappings, with its changes.
func (tx *Tx) PutMappings(ctx context.Context, runID int64, mappings []variants.Mapping, changes MappingChanges) error {
	if _, err := tx.q.InsertMappingChanges(ctx, changes.rows); err != nil {
		return err
	}
	byVariant := make(map[string]string, len(changes.rows))
	for _, row := range changes.rows {
		byVariant[row.Variant] = row.Change
	}
	return tx.copyMappings(ctx, runID, mappings, byVariant)
}

// copyMappings takes the variants that are new or changed in changes.
func (tx *Tx) copyMappings(ctx context.Context, runID int64, mappings []variants.Mapping, changes map[string]string) error {
	_, err := tx.CopyFrom(ctx, pgx.Identifier{"mappings"}, mappingColumns, pgx.CopyFromSlice(len(mappings), func(i int) ([]any, error) {
		m := &mappings[i]
		return []any{
			runID, m.Variant, m.Focus, m.VariantCount, m.FocusCount, int32(m.Distance), string(m.Kind), m.Confidence, m.Confident, m.Worth(),
			pgtype.FlatArray[string](storables(m.Patterns)), storable(m.Evidence), pgtype.FlatArray[string](storables(review.PartsOf(m.Variant))), changes[m.Variant],
		}, nil
	}))
	return err
}

func mappingOf(row db.Mapping) variants.Mapping {
	m := variants.Mapping{
		Variant: row.Variant, Focus: row.Focus, VariantCount: row.VariantCount, FocusCount: row.FocusCount, Distance: int(row.Distance),
		Kind: variants.Kind(row.Kind), Confidence: row.Confidence, Confident: row.Confident, Evidence: row.Evidence,
	}
	if len(row.Patterns) > 0 {
		m.Patterns = row.Patterns
	}
	return m
}

// mappingSet is NotFound for a run without mappings. Run 0, which is before the first, has an empty set.
func mappingSet(ctx context.Context, q *db.Queries, runID int64) (db.MappingSet, error) {
	if runID == 0 {
		return db.MappingSet{}, nil
	}
	set, err := q.GetMappingSet(ctx, runID)
	return set, notFound(err, "run %d has no mappings: it was not published, or they were pruned or damaged; another run makes new ones", runID)
}

// Mappings yields a published run's mappings in order of variant, and ends after an error.
func (s *Store) Mappings(ctx context.Context, runID int64) iter.Seq2[variants.Mapping, error] {
	return streamMappings(ctx, s.q, runID, false)
}

// streamMappings holds no connection between pages.
func streamMappings(ctx context.Context, q *db.Queries, runID int64, onlyConfident bool) iter.Seq2[variants.Mapping, error] {
	return func(yield func(variants.Mapping, error) bool) {
		for page := (db.ListMappingsParams{RunID: runID, OnlyConfident: onlyConfident, MaxRows: mappingsPage}); ; {
			rows, err := q.ListMappings(ctx, page)
			last := len(rows) < mappingsPage
			if err == nil && last { // Rows that were pruned meanwhile must not pass for the end.
				_, err = mappingSet(ctx, q, runID)
			}
			if err != nil {
				yield(variants.Mapping{}, wrap(err))
				return
			}
			for _, row := range rows {
				if page.After = row.Variant; !yield(mappingOf(row), nil) {
					return
				}
			}
			if last {
				return
			}
		}
	}
}

// found is some of a run's mappings, each once.
type found struct {
	mappings []variants.Mapping
	changes  map[string]string
}

func (f *found) add(rows []db.Mapping, err error) error {
	if f.changes == nil {
		f.changes = make(map[string]string, len(rows))
	}
	for _, row := range rows {
		if _, has := f.changes[row.Variant]; !has {
			f.mappings, f.changes[row.Variant] = append(f.mappings, mappingOf(row)), row.Change
		}
	}
	return wrap(err)
}

// findMappings returns a run's mappings within a reach.
func findMappings(ctx context.Context, q *db.Queries, runID int64, reach review.Reach) (f found, err error) {
	if len(reach.Variants) > 0 {
		err = f.add(q.FindMappingsOf(ctx, db.FindMappingsOfParams{RunID: runID, Variants: storables(reach.Variants)}))
	}
	if len(reach.Foci) > 0 && err == nil {
		err = f.add(q.FindMappingsTo(ctx, db.FindMappingsToParams{RunID: runID, Foci: storables(reach.Foci)}))
	}
	if len(reach.Patterns)+len(reach.Parts) > 0 && err == nil {
		err = f.add(q.FindMappingsWith(ctx, db.FindMappingsWithParams{RunID: runID, Patterns: storables(reach.Patterns), Parts: storables(reach.Parts)}))
	}
	return f, err
}

// storables is never nil, which would be NULL.
func storables(texts []string) []string {
	out := append([]string{}, texts...)
	for i, text := range out {
		out[i] = storable(text)
	}
	return out
}
