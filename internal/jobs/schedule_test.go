package jobs_test

import (
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

// checkOnlyRun waits for a run to be published, which must be the only one.
func (f *fixture) checkOnlyRun(trigger string, documents int64) {
	f.Helper()
	f.await("a run", func() bool { return f.corpus().PublishedRunID != nil })
	runs := must(f.store.Runs(f.ctx, f.id, 0, 10))
	if len(runs) != 1 || runs[0].Trigger != trigger || must(f.store.Statistics(f.ctx, runs[0].ID)).Documents != documents {
		f.Errorf("got %+v, want one run of %d documents by %s", runs, documents, trigger)
	}
}

func TestMissedTimesAreCaughtUpByOneRun(t *testing.T) {
	f := newFixture(t, noisetest.Pages(t, 2)...)
	must(f.store.SetSchedule(f.ctx, f.id, "@yearly", 0))
	miss := func() { f.exec(`UPDATE corpora SET next_run_at = now() - interval '3 years'`) }
	miss()
	f.start(f.engine)
	f.start(f.newEngine())
	f.checkOnlyRun(store.TriggerSchedule, 2)

	miss() // Nothing has changed since.
	f.await("the next time", func() bool { return f.corpus().NextRunAt.After(time.Now()) })
	f.checkOnlyRun(store.TriggerSchedule, 2)
}

func TestThresholdStartsARun(t *testing.T) {
	pages := noisetest.Pages(t, 3)
	f := newFixture(t, pages[:2]...)
	must(f.store.SetSchedule(f.ctx, f.id, "", 3))
	if due := must(f.store.DueCorpora(f.ctx, time.Now())); len(due) != 0 {
		t.Error("two pages meet a threshold of three")
	}
	f.start(f.engine)
	f.start(f.newEngine())
	f.put(pages[2])
	f.checkOnlyRun(store.TriggerThreshold, 3)
}
