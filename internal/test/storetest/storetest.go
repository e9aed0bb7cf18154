// Package storetest gives tests a store of their own on a real Postgres.
package storetest

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
	"github.com/emend-ocr/emend/internal/variants"
)

// New returns an empty, migrated store that is closed when the test ends.
func New(t testing.TB) *store.Store {
	t.Helper()
	s, err := store.Open(t.Context(), pgtest.URL(t))
	if err != nil {
		t.Fatalf("open the store: %v", err)
	}
	t.Cleanup(s.Close)
	return s
}

// Corpus creates a corpus with default settings and no language pack.
func Corpus(t testing.TB, s *store.Store, name string) store.Corpus {
	t.Helper()
	corpus, err := s.CreateCorpus(t.Context(), name, store.CorpusConfig{Language: store.NoLanguage})
	if err != nil {
		t.Fatalf("create corpus %s: %v", name, err)
	}
	return corpus
}

// Decide records decisions as one action.
func Decide(t testing.TB, s *store.Store, corpusID int64, decisions ...review.Decision) {
	t.Helper()
	proposals := make([]review.Proposal, len(decisions))
	for i, d := range decisions {
		proposals[i].Decision = d
	}
	_, err := s.Decide(t.Context(), corpusID, func(r *store.Review) (store.Action, []review.Decision, error) {
		plan, err := r.Plan(t.Context(), proposals, false)
		if err != nil || len(plan.Faults) > 0 {
			return store.Action{}, nil, errors.Join(err, fmt.Errorf("faults: %+v", plan.Faults))
		}
		return store.Action{ID: plan.Decisions[0].Action, Summary: "some", Note: "a\ttab\nand \\N", Reviewer: "Zoë", CreatedAt: time.Now()}, plan.Decisions, nil
	})
	if err != nil {
		t.Errorf("decide: %v", err)
	}
}

// Publish gives a corpus a run that found these mappings, which are in order of variant, and nothing else.
func Publish(t testing.TB, s *store.Store, corpusID int64, mappings []variants.Mapping) {
	t.Helper()
	ctx := t.Context()
	var run store.Run
	err := s.InTx(ctx, func(tx *store.Tx) (err error) {
		if run, err = tx.QueueRun(ctx, corpusID, store.TriggerRequest, true); err != nil {
			return err
		}
		run.ModelRunID = &run.ID
		return errors.Join(tx.PlanRun(ctx, run, nil, []byte{}), tx.EndRun(ctx, run.ID, store.RunDone, ""))
	})
	changes, unread := s.CompareMappings(ctx, run, variants.Range{Last: true}, mappings)
	if err = cmp.Or(err, unread); err == nil {
		err = s.InTx(ctx, func(tx *store.Tx) error {
			return errors.Join(tx.PutMappings(ctx, run.ID, mappings, changes), tx.Publish(ctx, run, changes.ChangeCounts, stats.Empty()))
		})
	}
	if err != nil {
		t.Fatalf("publish: %v", err)
	}
}

// Collect returns all that the store yields.
func Collect[T any](t testing.TB, rows iter.Seq2[T, error]) (all []T) {
	t.Helper()
	for row, err := range rows {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, row)
	}
	return all
}
