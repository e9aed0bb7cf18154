package store

import (
	"context"

	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/variants"
)

// ChangeCounts counts the mappings that differ from those of the run published before.
type ChangeCounts struct{ New, Changed, Gone int64 }

// Add adds the counts of another range.
func (c *ChangeCounts) Add(other ChangeCounts) {
	c.New, c.Changed, c.Gone = c.New+other.New, c.Changed+other.Changed, c.Gone+other.Gone
}

// MappingChanges is how one range of a run's mappings differs from that of the run published before it.
type MappingChanges struct {
	ChangeCounts
	rows []db.InsertMappingChangesParams
}

// CompareMappings takes one range of a run's mappings, in order of variant. One has changed if it has another
// focus, or has become or ceased to be confident. Counts move with every new page, and do not matter.
func (s *Store) CompareMappings(ctx context.Context, run Run, within variants.Range, mappings []variants.Mapping) (c MappingChanges, _ error) {
	note := func(count *int64, change, variant string, tokens int64, focus, oldFocus string) {
		*count++
		c.rows = append(c.rows, db.InsertMappingChangesParams{RunID: run.ID, Variant: variant, Change: change, Focus: focus, OldFocus: oldFocus, Tokens: tokens})
	}
	noteNew := func() {
		note(&c.New, "new", mappings[0].Variant, mappings[0].VariantCount, mappings[0].Focus, "")
		mappings = mappings[1:]
	}
	err := s.eachPublished(ctx, run.CorpusID, within, func(old db.ListMappingVerdictsRow) {
		for len(mappings) > 0 && mappings[0].Variant < old.Variant {
			noteNew()
		}
		if len(mappings) == 0 || mappings[0].Variant != old.Variant {
			note(&c.Gone, "gone", old.Variant, old.VariantCount, "", old.Focus)
			return
		}
		if m := &mappings[0]; m.Focus != old.Focus || m.Confident != old.Confident {
			note(&c.Changed, "changed", m.Variant, m.VariantCount, m.Focus, old.Focus)
		}
		mappings = mappings[1:]
	})
	for len(mappings) > 0 {
		noteNew()
	}
	return c, err
}

// eachPublished is for the corpus's running run, while which the published one is neither replaced nor pruned.
func (s *Store) eachPublished(ctx context.Context, corpusID int64, within variants.Range, use func(db.ListMappingVerdictsRow)) error {
	corpus, err := s.Corpus(ctx, corpusID)
	if err != nil {
		return err
	}
	for page := (db.ListMappingVerdictsParams{RunID: orZero(corpus.PublishedRunID), After: within.After, MaxRows: mappingsPage}); ; {
		rows, err := s.q.ListMappingVerdicts(ctx, page)
		for _, row := range rows {
			if page.After = row.Variant; within.EndsBefore(row.Variant) {
				return nil
			}
			use(row)
		}
		if err != nil || len(rows) < mappingsPage {
			return wrap(err)
		}
	}
}
