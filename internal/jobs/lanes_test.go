package jobs

import (
	"context"
	"testing"

	"github.com/emend-ocr/emend/internal/store"
)

func TestASmallRunWaitsForNoLargeOne(t *testing.T) {
	small, large := store.Run{CorpusID: 1, ModelBytes: smallBytes}, store.Run{CorpusID: 1 + lanes, ModelBytes: smallBytes + 1}
	if a, b := placeOf(small), placeOf(large); a.Queue != b.Queue || a.Priority >= b.Priority {
		t.Errorf("in one lane they are placed %+v and %+v", a, b)
	}
	for _, memory := range []int{0, 512} {
		s := Config{Workers: 1, MemoryMB: memory}.seats()
		if _, err := s.take(t.Context(), false); err != nil {
			t.Fatal(err)
		}
		ended, end := context.WithCancel(t.Context())
		end()
		if _, err := s.take(ended, false); err == nil {
			t.Error("a large run got a seat beyond the workers")
		}
		if memory > 0 {
			if _, err := s.take(ended, true); err == nil {
				t.Error("a small run got a seat beyond the memory")
			}
		} else if _, err := s.take(t.Context(), true); err != nil {
			t.Error(err)
		}
	}
}

func TestAProcessForOneCorpusIsHandedNoneOfTheNext(t *testing.T) {
	own, all := Config{OnlyCorpus: 7}.queues(), Config{}.queues()
	for corpus := int64(7); corpus < 7+lanes; corpus++ {
		_, works := own[laneOf(corpus)]
		if _, general := all[laneOf(corpus)]; works != (corpus == 7) || !general {
			t.Errorf("corpus %d: its own process works on it: %v; a general one: %v", corpus, works, general)
		}
	}
}
