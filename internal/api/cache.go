package api

import (
	"context"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

// cacheEntries is how many corpora's sieves, and how many releases, stay in memory.
const cacheEntries = 8

type caches struct {
	releases *memo[int64, *review.Release]
	sieves   *memo[int64, *anagram.Sieve]
	image    lastImage
	// releasing is held while a release is made.
	releasing sync.Mutex
}

func newCaches() *caches {
	return &caches{releases: newMemo[int64, *review.Release](), sieves: newMemo[int64, *anagram.Sieve]()}
}

// memo keeps the values that were used last. Requests that want the same one wait for one load.
type memo[K comparable, V any] struct {
	slots *lru.Cache[K, *slot[V]]
}

type slot[V any] struct {
	sync.Mutex
	loaded  bool
	version int64
	value   V
}

func newMemo[K comparable, V any]() *memo[K, V] {
	slots, _ := lru.New[K, *slot[V]](cacheEntries) // fails only for a size below 1
	return &memo[K, V]{slots}
}

// get returns the value for a key, which it loads if it holds none that is at least of this version.
func (m *memo[K, V]) get(key K, version int64, load func() (V, error)) (V, error) {
	s, ok := m.slots.Get(key)
	if !ok {
		s = new(slot[V])
		if first, raced, _ := m.slots.PeekOrAdd(key, s); raced {
			s = first
		}
	}
	s.Lock()
	defer s.Unlock()
	if !s.loaded || s.version < version {
		value, err := load()
		if err != nil {
			return value, err
		}
		s.loaded, s.version, s.value = true, version, value
	}
	return s.value, nil
}

func (s *Server) release(ctx context.Context, corpus store.Corpus, name string) (store.Release, *review.Release, error) {
	about, err := s.store.Release(ctx, corpus.ID, name)
	if err != nil {
		return about, nil, err
	}
	release, err := s.caches.releases.get(about.ID, 0, func() (*review.Release, error) { return s.store.OpenRelease(ctx, about.ID) })
	return about, release, err
}
