package store

import (
	lru "github.com/hashicorp/golang-lru/v2"

	"context"
	"sync"
	"sync/atomic"

	"github.com/emend-ocr/emend/internal/correct"
)

// cachedModels is how many runs' models a process keeps in memory.
const cachedModels = 3

// modelCache holds the latest model asked for of each recent run.
type modelCache struct {
	mu    sync.Mutex
	byRun *lru.Cache[int64, *cachedModel]
}

// newCache fails only for a size below 1.
func newCache[V any](size int) *lru.Cache[int64, V] {
	cache, _ := lru.New[int64, V](size)
	return cache
}

type cachedModel struct {
	kind    BlobKind
	mu      sync.Mutex // Held while loading, so that one caller loads for all.
	model   *correct.Model
	readers atomic.Int32
}

// Model returns the complete model of a full run. It is shared: do not change it.
func (s *Store) Model(ctx context.Context, modelRunID int64) (*correct.Model, error) {
	model, _, err := s.BorrowModel(modelRunID, ModelBlob, func() (*correct.Model, error) { return s.LoadModel(ctx, modelRunID, ModelBlob) })
	return model, err // Nobody takes a complete model, so it need not be given back.
}

// LoadModel returns a model that is the caller's own.
func (s *Store) LoadModel(ctx context.Context, runID int64, kind BlobKind) (*correct.Model, error) {
	model := new(correct.Model)
	return model, s.LoadBlob(ctx, runID, kind, 0, model)
}

// ModelLoader makes a model that this process does not have.
type ModelLoader func() (*correct.Model, error)

// BorrowModel returns a run's model as a stage left it, to be read until done is called.
func (s *Store) BorrowModel(runID int64, kind BlobKind, load ModelLoader) (model *correct.Model, done func(), err error) {
	entry := s.models.entry(runID, kind)
	entry.mu.Lock()
	defer entry.mu.Unlock()
	if entry.model == nil {
		model, err := load()
		if err != nil {
			return nil, nil, err
		}
		entry.model = model
	}
	entry.readers.Add(1)
	return entry.model, func() { entry.readers.Add(-1) }, nil
}

// KeepModel saves this process from loading a model that it has just made.
func (s *Store) KeepModel(runID int64, kind BlobKind, model *correct.Model) {
	entry := s.models.entry(runID, kind)
	entry.mu.Lock()
	defer entry.mu.Unlock()
	entry.model = model
}

// ForgetModels frees the models that this process keeps. They are loaded again when they are asked for.
func (s *Store) ForgetModels() { s.models.byRun.Purge() }

// TakeModel returns a run's model for the caller to change. It is the shared
// one, unless a step that another worker has overtaken still reads that.
func (s *Store) TakeModel(runID int64, kind BlobKind, load ModelLoader) (*correct.Model, error) {
	entry := s.models.entry(runID, kind)
	entry.mu.Lock()
	model, unused := entry.model, entry.readers.Load() == 0
	entry.model = nil
	entry.mu.Unlock()
	if model != nil && unused {
		return model, nil
	}
	return load()
}

func (c *modelCache) entry(runID int64, kind BlobKind) *cachedModel {
	c.mu.Lock()
	defer c.mu.Unlock()
	entry, ok := c.byRun.Get(runID)
	if !ok || entry.kind != kind {
		entry = &cachedModel{kind: kind}
		c.byRun.Add(runID, entry)
	}
	return entry
}
