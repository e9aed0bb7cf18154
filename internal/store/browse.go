package store

import (
	"cmp"
	"context"
	"math"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/store/db"
)

// orZero turns "no run yet" into an id that matches no rows.
func orZero(id *int64) int64 {
	if id == nil {
		return 0
	}
	return *id
}

// TypeCount is a row of the type list.
type TypeCount struct {
	Type      string
	Count     int64
	Documents int64
}

// TypeQuery selects a page of the type list.
type TypeQuery struct {
	ByCount            bool // commonest first, not by type
	After              *TypeCount
	Limit              int
	Search             string // a part of the type
	MinCount, MaxCount int64  // 0: no bound
}

// BrowseTypes returns a page of the published type list.
func (s *Store) BrowseTypes(ctx context.Context, corpus Corpus, q TypeQuery) ([]TypeCount, error) {
	run, most := orZero(corpus.ModelRunID), cmp.Or(q.MaxCount, math.MaxInt64)
	after := cmp.Or(q.After, &TypeCount{Count: math.MaxInt64})
	if q.ByCount {
		return typeCounts(s.q.ListTypesByCount(ctx, db.ListTypesByCountParams{
			ModelRunID: run, BeforeCount: after.Count, BeforeType: after.Type,
			MinCount: q.MinCount, MaxCount: most, Search: q.Search, MaxRows: int32(q.Limit),
		}))
	}
	return typeCounts(s.q.ListTypesByName(ctx, db.ListTypesByNameParams{
		ModelRunID: run, After: after.Type, MinCount: q.MinCount, MaxCount: most, Search: q.Search, MaxRows: int32(q.Limit),
	}))
}

func typeCounts[R db.ListTypesByCountRow | db.ListTypesByNameRow | db.FindTypesByKeyRow](rows []R, err error) ([]TypeCount, error) {
	types := make([]TypeCount, len(rows))
	for i, row := range rows {
		types[i] = TypeCount(row)
	}
	return types, wrap(err)
}

// TypesWithKeys returns the published types that have one of the anagram keys.
func (s *Store) TypesWithKeys(ctx context.Context, corpus Corpus, keys []uint64) ([]TypeCount, error) {
	signed := make([]int64, len(keys))
	for i, key := range keys {
		signed[i] = int64(key)
	}
	return typeCounts(s.q.FindTypesByKey(ctx, db.FindTypesByKeyParams{ModelRunID: orZero(corpus.ModelRunID), Keys: signed}))
}

// EachType streams every published type. It is not an sqlc
// query because those hold all their rows at once.
func (s *Store) EachType(ctx context.Context, corpus Corpus, visit func(typ string, count int64)) error {
	rows, err := s.pool.Query(ctx, "SELECT type, count FROM types WHERE model_run_id = $1", orZero(corpus.ModelRunID))
	if err != nil {
		return wrap(err)
	}
	var typ string
	var count int64
	_, err = pgx.ForEachRow(rows, []any{&typ, &count}, func() error {
		visit(typ, count)
		return nil
	})
	return wrap(err)
}

// RunChange is a mapping that a run made new, changed or lost.
type RunChange = db.ListMappingChangesRow

// RunChanges returns a run's changes of the given kinds, after a variant, by variant.
func (s *Store) RunChanges(ctx context.Context, runID int64, kinds []string, after string, limit int) ([]RunChange, error) {
	rows, err := s.q.ListMappingChanges(ctx, db.ListMappingChangesParams{RunID: runID, Changes: kinds, After: after, MaxRows: int32(limit)})
	return rows, wrap(err)
}

// DocumentSummary is a document with what the published run found in it.
type DocumentSummary = db.BrowseDocumentsRow

// DocumentQuery selects a page of documents.
type DocumentQuery struct {
	// ByNoise puts those with the most edits first, and ByErrors those that keep the most errors. Otherwise they are by name.
	ByNoise, ByErrors bool
	After             *DocumentSummary
	Limit             int
	Search            string // a part of the name
}

// BrowseDocuments returns a page of a corpus's documents.
func (s *Store) BrowseDocuments(ctx context.Context, corpus Corpus, q DocumentQuery) ([]DocumentSummary, error) {
	model, run := orZero(corpus.ModelRunID), orZero(corpus.PublishedRunID)
	after := cmp.Or(q.After, &DocumentSummary{Weight: math.MaxFloat64})
	if !q.ByNoise && !q.ByErrors {
		page, err := s.q.BrowseDocuments(ctx, db.BrowseDocumentsParams{
			CorpusID: corpus.ID, ModelRunID: model, RunID: run, First: after.Name, After: after.Name, Search: q.Search, MaxRows: int32(q.Limit),
		})
		return page, wrap(err)
	}
	rows, err := s.q.BrowseDocumentsByWeight(ctx, db.BrowseDocumentsByWeightParams{
		CorpusID: corpus.ID, ModelRunID: model, RunID: run, ByErrors: q.ByErrors, AfterWeight: after.Weight, After: after.Name, Search: q.Search, MaxRows: int32(q.Limit),
	})
	page := make([]DocumentSummary, len(rows))
	for i, row := range rows {
		page[i] = DocumentSummary(row)
	}
	return page, wrap(err)
}

// DocumentSummary finds a document by its name.
func (s *Store) DocumentSummary(ctx context.Context, corpus Corpus, name string) (DocumentSummary, error) {
	page, err := s.q.BrowseDocuments(ctx, db.BrowseDocumentsParams{
		CorpusID: corpus.ID, ModelRunID: orZero(corpus.ModelRunID), RunID: orZero(corpus.PublishedRunID), First: name, MaxRows: 1,
	})
	if err != nil {
		return DocumentSummary{}, wrap(err)
	}
	if len(page) == 0 || page[0].Name != name {
		return DocumentSummary{}, Errorf(NotFound, "there is no document %q", name)
	}
	return page[0], nil
}

// CountRuns returns the number of runs in each state, over all corpora.
func (s *Store) CountRuns(ctx context.Context) (map[string]int64, error) {
	rows, err := s.q.CountRunsByState(ctx)
	counts := map[string]int64{}
	for _, row := range rows {
		counts[row.State] = row.Count
	}
	return counts, wrap(err)
}

// InModel reports whether the published model was learnt from a document, among others.
func (s *Store) InModel(ctx context.Context, corpus Corpus, doc Document) (bool, error) {
	in, err := s.q.IsContentInModel(ctx, db.IsContentInModelParams{ModelRunID: orZero(corpus.ModelRunID), ContentID: doc.ContentID})
	return in, wrap(err)
}
