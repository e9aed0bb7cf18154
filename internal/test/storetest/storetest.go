// Package storetest gives tests a store of their own on a real Postgres.
package storetest

import (
	"testing"

	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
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
