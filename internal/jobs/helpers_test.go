package jobs_test

import (
	"context"
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

// fixture is a corpus in a database of its own, with an engine that is not yet started.
type fixture struct {
	*testing.T
	ctx    context.Context
	store  *store.Store
	engine *jobs.Engine
	id     int64
}

func newFixture(t *testing.T, pages ...noisetest.Page) *fixture {
	t.Helper()
	t.Parallel()
	return openFixture(t, pages...)
}

func openFixture(t *testing.T, pages ...noisetest.Page) *fixture {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	t.Cleanup(cancel)
	f := &fixture{T: t, ctx: ctx, store: storetest.New(t)}
	f.id, f.engine = storetest.Corpus(t, f.store, "test").ID, f.newEngine()
	f.put(pages...)
	return f
}

// must returns a value, and ends the test on an error.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (f *fixture) newEngine() *jobs.Engine { return f.engineWith(jobs.Config{Workers: 1}) }

func (f *fixture) engineWith(config jobs.Config) *jobs.Engine {
	engine := must(jobs.New(f.store, config))
	f.Cleanup(func() {
		if err := engine.Stop(context.Background()); err != nil {
			f.Error(err)
		}
	})
	return engine
}

func (f *fixture) start(engine *jobs.Engine) {
	f.Helper()
	if err := engine.Start(f.ctx); err != nil {
		f.Fatal(err)
	}
}

func (f *fixture) put(pages ...noisetest.Page) {
	var docs []store.NewDocument
	for _, p := range pages {
		docs = append(docs, must(store.PrepareDocument(p.Name, []byte(p.Text), document.Options{})))
	}
	must(f.store.PutDocuments(f.ctx, f.id, docs))
}

func (f *fixture) request() store.Run { return must(f.engine.Request(f.ctx, f.id, false)) }

// finish waits for a run to end in a state.
func (f *fixture) finish(run store.Run, state string) store.Run {
	f.Helper()
	run, err := f.engine.Wait(f.ctx, run, nil)
	if err != nil || run.State != state {
		f.Fatalf("run %d is %s (%s), want %s: %v", run.ID, run.State, run.Error, state, err)
	}
	return run
}

func (f *fixture) run() store.Run {
	f.Helper()
	return f.finish(f.request(), store.RunDone)
}

func (f *fixture) corpus() store.Corpus { return must(f.store.Corpus(f.ctx, f.id)) }

func (f *fixture) exec(sql string, args ...any) { must(f.store.Pool().Exec(f.ctx, sql, args...)) }

func (f *fixture) number(sql string, args ...any) (n int64) {
	f.Helper()
	if err := f.store.Pool().QueryRow(f.ctx, sql, args...).Scan(&n); err != nil {
		f.Fatal(err)
	}
	return n
}

func (f *fixture) await(what string, done func() bool) {
	f.Helper()
	for !done() {
		select {
		case <-time.After(20 * time.Millisecond):
		case <-f.ctx.Done():
			f.Fatalf("gave up waiting for %s", what)
		}
	}
}

// holdAt stops runs when they are about to commit a step of a stage, until the
// function that it returns is called. reached waits for one to get there.
func (f *fixture) holdAt(stage string) (reached, release func()) {
	conn := must(f.store.Pool().Acquire(f.ctx))
	must(conn.Exec(f.ctx, `SELECT pg_advisory_lock(1)`))
	f.onStep(stage, `PERFORM pg_advisory_xact_lock_shared(1)`)
	f.Cleanup(conn.Release)
	reached = func() {
		f.await("the "+stage+" stage", func() bool {
			return f.number(`SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`) > 0
		})
	}
	return reached, func() { must(conn.Exec(f.ctx, `SELECT pg_advisory_unlock(1)`)) }
}

// stopAt requests a run, and stops its only worker while a step of a stage is about to commit.
func (f *fixture) stopAt(stage string) store.Run {
	reached, release := f.holdAt(stage)
	worker := f.newEngine()
	f.start(worker)
	run := f.request()
	reached()
	if err := worker.Stop(f.ctx); err != nil {
		f.Fatal(err)
	}
	release()
	return run
}

// onStep has Postgres execute a statement whenever a step of a stage commits.
func (f *fixture) onStep(stage, statement string) {
	f.exec(`CREATE FUNCTION on_step() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ` + statement + `; RETURN NEW; END $$;
		CREATE TRIGGER on_step BEFORE INSERT ON run_steps FOR EACH ROW WHEN (NEW.stage = '` + stage + `') EXECUTE FUNCTION on_step()`)
}
