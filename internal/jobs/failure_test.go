package jobs_test

import (
	"strings"
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func (f *fixture) checkSetAside(run store.Run, page noisetest.Page, reason string) {
	f.Helper()
	got := must(f.store.SetAside(f.ctx, run))
	if len(got) != 1 || got[0].Name != page.Name || !strings.Contains(got[0].Error, reason) {
		f.Errorf("set aside %+v, want %s because of %q", got, page.Name, reason)
	}
}

func TestFailingDocumentIsSetAside(t *testing.T) {
	pages := noisetest.Pages(t, 4)
	f := newFixture(t, pages...)
	f.exec(`UPDATE contents SET data = substr(data, 1, 50) WHERE name = $1`, pages[0].Name)
	f.start(f.engine)
	run := f.run()
	f.checkSetAside(run, pages[0], "damaged")
	f.checkCounts(run, pages[1:])
}

// strand makes the next step look as if a worker had died on it.
func (f *fixture) strand(attempts int) {
	f.exec(`UPDATE river_job SET state = 'running', attempt = $1, attempted_at = now(), attempted_by = '{dead}'
		WHERE state IN ('available', 'running')`, attempts)
}

func TestDocumentThatKillsWorkersIsSetAside(t *testing.T) {
	pages := noisetest.Pages(t, 4)
	f := newFixture(t, pages...)
	run := f.stopAt(jobs.StageCount)
	f.strand(5)
	f.exec(`UPDATE run_contents SET strikes = 3 WHERE content_id = (SELECT id FROM contents WHERE name = $1)`, pages[0].Name)
	f.start(f.engine)
	run = f.finish(run, store.RunDone)
	f.checkSetAside(run, pages[0], "workers died")
	f.checkCounts(run, pages[1:])
}

func TestOnlyAnAbandonedRunWithOldSettingsIsDropped(t *testing.T) {
	f := newFixture(t, noisetest.Pages(t, 1)...)
	reached, _ := f.holdAt(jobs.StageCount)
	worker := f.newEngine()
	f.start(worker)
	run := f.request()
	reached()
	check := func(language, want string) {
		t.Helper()
		err := f.engine.DropOutdated(f.ctx, must(f.store.ConfigureCorpus(f.ctx, f.id, store.CorpusConfig{Language: language})))
		if got := must(f.store.Run(f.ctx, f.id, run.ID)).State; err != nil || got != want {
			t.Fatalf("the run is %s, want %s: %v", got, want, err)
		}
	}
	check("fy", store.RunRunning)
	if err := worker.Stop(f.ctx); err != nil {
		t.Fatal(err)
	}
	check(store.NoLanguage, store.RunRunning)
	check("fy", store.RunCancelled)
}

func TestStepThatKillsEveryWorkerFailsTheRun(t *testing.T) {
	f := newFixture(t, noisetest.Pages(t, 1)...)
	run := f.request()
	f.strand(20)
	f.start(f.engine)
	if run = f.finish(run, store.RunFailed); !strings.Contains(run.Error, "workers died") {
		t.Errorf("the error is %q", run.Error)
	}
}

func TestStepWorkedTwiceCountsOnce(t *testing.T) {
	pages := noisetest.Pages(t, 4)
	f := newFixture(t, pages...)
	reached, release := f.holdAt(jobs.StageCount)
	f.start(f.engine)
	run := f.request()
	reached()
	f.strand(1)
	f.start(f.newEngine())
	f.await("both workers to commit", func() bool {
		return f.number(`SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`) == 2
	})
	release()
	f.checkCounts(f.finish(run, store.RunDone), pages)
	if n := f.number(`SELECT count(*) FROM segments`); n != 1 {
		t.Errorf("%d segments were written", n)
	}
}

func TestRunSurvivesLostConnections(t *testing.T) {
	pages := noisetest.Pages(t, 4)
	f := newFixture(t, pages...)
	reached, _ := f.holdAt(jobs.StageCorrect)
	f.start(f.engine)
	run := f.request()
	reached()
	f.exec(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()`)
	f.store.Pool().Reset()
	f.checkCounts(f.finish(run, store.RunDone), pages)
}

func TestFullDiskFailsTheRunAndKeepsTheLast(t *testing.T) {
	pages := noisetest.Pages(t, 4)
	f := newFixture(t, pages[:2]...)
	f.start(f.engine)
	first := f.run()
	f.put(pages[2:]...)
	f.onStep(jobs.StageCorrect, `RAISE disk_full`)
	if _, err := f.engine.Refresh(f.ctx, f.id, false, nil); err == nil || !strings.Contains(err.Error(), "disk is full") {
		t.Errorf("got %v, want a full disk", err)
	}
	f.await("the run to fail", func() bool {
		return f.number(`SELECT count(*) FROM runs WHERE state = 'failed' AND error LIKE '%disk is full%'`) == 1
	})
	f.checkCounts(first, pages[:2])
	f.exec(`DROP TRIGGER on_step ON run_steps`)
	f.checkCounts(f.run(), pages)
}

func TestJobThatHangsInALiveWorkerIsRescued(t *testing.T) {
	pages := noisetest.Pages(t, 2)
	f := newFixture(t, pages...)
	run := f.request()
	presence := must(f.store.Announce(f.ctx, "wedged"))
	defer presence.Close()
	f.exec(`UPDATE river_job SET state = 'running', attempt = 1, attempted_at = now() - interval '25 hours', attempted_by = '{wedged}'`)
	f.start(f.engine)
	f.await("the rescue", func() bool {
		must(0, presence.Renew(f.ctx))
		return must(f.store.Run(f.ctx, f.id, run.ID)).Stage != jobs.StagePlan
	})
	f.checkCounts(f.finish(run, store.RunDone), pages)
}

func TestStepThatNeverEndsFailsTheRun(t *testing.T) {
	f := newFixture(t, noisetest.Pages(t, 1)...)
	f.holdAt(jobs.StagePlan)
	f.start(f.engineWith(jobs.Config{Workers: 1, StepTimeout: 200 * time.Millisecond}))
	if run := f.finish(f.request(), store.RunFailed); !strings.Contains(run.Error, "did not end within 200ms") {
		t.Errorf("the error is %q", run.Error)
	}
}
