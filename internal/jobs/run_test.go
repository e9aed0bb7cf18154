package jobs_test

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/test/storetest"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

func (f *fixture) edits() map[string][]rewrite.Edit {
	all, corpus := map[string][]rewrite.Edit{}, f.corpus()
	for doc, err := range f.store.AllDocuments(f.ctx, f.id) {
		edits, covered, err := f.store.Edits(f.ctx, corpus, must(doc, err))
		if must(covered, err) {
			all[doc.Name] = edits
		}
	}
	return all
}

// checkCounts holds all that a run stored about counts against the pages themselves.
func (f *fixture) checkCounts(run store.Run, pages []noisetest.Page) {
	f.Helper()
	raw, cleaned, edits := typelist.NewCounts(), typelist.NewCounts(), f.edits()
	for _, p := range pages {
		raw.AddText(p.Text)
		cleaned.AddText(rewrite.Apply(p.Text, slices.DeleteFunc(edits[p.Name], func(e rewrite.Edit) bool {
			return e.Confidence < correct.DefaultMinConfidence
		})))
	}
	want := raw.Types()
	if got := must(f.store.TypeList(f.ctx, run.ID, false)).Types(); !reflect.DeepEqual(got, want) {
		f.Errorf("run %d has %d types that differ from the pages' %d", run.ID, len(got), len(want))
	}
	if got := must(f.store.TypeList(f.ctx, run.ID, true)); !maps.Equal(maps.Collect(got.All()), maps.Collect(cleaned.All())) {
		f.Errorf("run %d: the cleaned counts are not those of the cleaned pages", run.ID)
	}
	type row struct {
		Type                  string
		Key, Count, Documents int64
		Surface               string
	}
	rows := must(pgx.CollectRows(must(f.store.Pool().Query(f.ctx,
		`SELECT type, anagram_key, count, documents, surfaces[1] FROM types WHERE model_run_id = $1 ORDER BY type`, run.ModelRunID)), pgx.RowToStructByPos[row]))
	if !slices.EqualFunc(rows, want, func(r row, e typelist.Entry) bool {
		return r == row{e.Type, int64(anagram.Key(e.Type)), e.Count, e.Documents, e.Surfaces[0].Text}
	}) {
		f.Errorf("run %d: the %d rows of types differ from the pages' %d types", run.ID, len(rows), len(want))
	}
	figures := must(f.store.Statistics(f.ctx, run.ID))
	if figures.Documents != int64(len(pages)) || figures.Before.Tokens != raw.Stats().Tokens || figures.After.Types != cleaned.Stats().Types {
		f.Errorf("run %d: wrong statistics %+v", run.ID, figures)
	}
}

func TestOneWorkerAndThreeAgree(t *testing.T) {
	pages := noisetest.Pages(t, 200)
	one := newFixture(t, pages...)
	one.start(one.engine)
	three := openFixture(t, pages...)
	for range 3 {
		three.start(three.newEngine())
	}
	a, b := one.run(), three.run()
	if n := three.number(`SELECT count(DISTINCT attempted_by) FROM river_job WHERE kind = 'run_step'`); n < 2 {
		t.Errorf("%d workers took part", n)
	}
	mappings := storetest.Collect(t, one.store.Mappings(one.ctx, a.ID))
	if !slices.ContainsFunc(mappings, func(m variants.Mapping) bool { return m.Variant == "tlie" && m.Focus == "the" && m.Confident }) {
		t.Error("tlie→the is not among the confident mappings")
	}
	if !reflect.DeepEqual(mappings, storetest.Collect(t, three.store.Mappings(three.ctx, b.ID))) {
		t.Error("the mappings differ")
	}
	if !reflect.DeepEqual(one.edits(), three.edits()) {
		t.Error("the edits differ")
	}
	if a.NewMappings != int64(len(mappings)) || jobs.Progress(a) != 1 {
		t.Errorf("a first run reports %d new of %d mappings, and progress %v", a.NewMappings, len(mappings), jobs.Progress(a))
	}
	three.checkCounts(b, pages)
}

func TestIncrementalRunsKeepCountsExact(t *testing.T) {
	pages := noisetest.Pages(t, 90)
	f := newFixture(t, pages[:70]...)
	f.start(f.engine)
	first := f.run()
	original := storetest.Collect(t, f.store.Mappings(f.ctx, first.ID))

	// A copy under another name counts once, and has the same edits.
	f.put(pages[70], noisetest.Page{Name: "copy", Text: pages[0].Text})
	added := f.run()
	f.checkCounts(added, pages[:71])
	if edits := f.edits(); len(edits["copy"]) == 0 || !reflect.DeepEqual(edits["copy"], edits[pages[0].Name]) || len(edits[pages[70].Name]) == 0 {
		t.Error("the new page and the copy must have edits")
	}
	now := storetest.Collect(t, f.store.Mappings(f.ctx, added.ID))
	if added.IsFull || int64(len(now)-len(original)) != added.NewMappings-added.GoneMappings {
		t.Errorf("got %+v, with %d mappings after %d", added, len(now), len(original))
	}

	must(f.store.DeleteDocuments(f.ctx, f.id, []string{pages[70].Name, "copy"}))
	if undone := f.run(); undone.IsFull || !reflect.DeepEqual(storetest.Collect(t, f.store.Mappings(f.ctx, undone.ID)), original) {
		t.Error("taking the new page out again must give the first mappings, without a full run")
	}

	pages[1].Text = pages[71].Text
	f.put(pages[1])
	must(f.store.DeleteDocuments(f.ctx, f.id, []string{pages[0].Name}))
	replaced := f.run()
	f.checkCounts(replaced, pages[1:70])
	if replaced.IsFull || replaced.GoneMappings == 0 {
		t.Errorf("replacing and deleting gave %+v", replaced)
	}

	f.put(pages[72:]...)
	grown := f.run()
	f.checkCounts(grown, slices.Concat(pages[1:70], pages[72:]))
	if !grown.IsFull {
		t.Error("a quarter more text must bring a full run")
	}
}

func TestWhatMakesARunFull(t *testing.T) {
	f := newFixture(t, noisetest.Pages(t, 5)...)
	f.start(f.engine)
	last := f.run()
	if same := must(f.engine.Refresh(f.ctx, f.id, false, nil)); same.ID != last.ID {
		t.Error("nothing has changed, yet there was another run")
	}
	if f.run().IsFull || !must(f.engine.Refresh(f.ctx, f.id, true, nil)).IsFull {
		t.Error("with nothing changed, a run must be full only on request")
	}
	must(f.store.ConfigureCorpus(f.ctx, f.id, store.CorpusConfig{Language: "fy"}))
	if run := must(f.engine.Refresh(f.ctx, f.id, false, nil)); !run.IsFull || run.Language != "fy" || len(run.Notes) != 1 {
		t.Errorf("a language without a pack gave %+v", run)
	}
}

func TestEmptyCorpusRuns(t *testing.T) {
	f := newFixture(t)
	f.start(f.engine)
	f.checkCounts(f.run(), nil)
}

func TestPagesThatArriveDuringARunAreInTheNext(t *testing.T) {
	pages := noisetest.Pages(t, 6)
	f := newFixture(t, pages[:3]...)
	reached, release := f.holdAt(jobs.StagePublish)
	f.start(f.engine)
	first := f.request()
	reached()
	f.put(pages[3:]...)
	second := f.request()
	if third := f.request(); second.State != store.RunQueued || third.ID != second.ID || f.corpus().PublishedRunID != nil {
		t.Errorf("requests during a run gave %+v and %+v", second, third)
	}
	release()
	f.checkCounts(f.finish(second, store.RunDone), pages)
	if n := must(f.store.Statistics(f.ctx, first.ID)).Documents; n != 3 {
		t.Errorf("the first run has %d documents, want 3", n)
	}
}

func TestCancelledRunLeavesNoTrace(t *testing.T) {
	pages := noisetest.Pages(t, 41)
	f := newFixture(t, pages[:40]...)
	f.start(f.engine)
	first := f.run()
	reached, release := f.holdAt(jobs.StagePublish)
	f.put(pages[40])
	must(f.store.DeleteDocuments(f.ctx, f.id, []string{pages[0].Name}))
	cancelled := f.request()
	reached()
	if _, covered := f.edits()[pages[40].Name]; covered {
		t.Error("readers see the edits of a run that is not published")
	}
	loaded := f.number(`SELECT count(*) FROM mapping_changes WHERE run_id = $1`, cancelled.ID)
	if shown := must(f.store.RunChanges(f.ctx, cancelled.ID, []string{"new", "changed", "gone"}, "", 10)); loaded == 0 || len(shown) > 0 {
		t.Errorf("readers see %d of the %d changes of a run that is not published", len(shown), loaded)
	}
	f.put(pages[0])
	next := f.request()
	must(f.store.CancelRun(f.ctx, f.id, cancelled.ID))
	release()
	f.finish(cancelled, store.RunCancelled)
	f.checkCounts(f.finish(next, store.RunDone), pages)
	f.await("the pruning of its mappings", func() bool {
		return f.number(`SELECT (SELECT count(*) FROM mappings WHERE run_id = $1) + count(*) FROM mapping_changes WHERE run_id = $1`, cancelled.ID) == 0
	})
	if _, err := f.store.CancelRun(f.ctx, f.id, first.ID); store.CodeOf(err) != store.Conflict {
		t.Errorf("cancelling a published run: %v", err)
	}
}

func TestARunThatAnEarlierReleaseBeganStartsAnew(t *testing.T) {
	pages := noisetest.Pages(t, 40)
	f := newFixture(t, pages...)
	begun := f.stopAt(jobs.StageCountCleaned)
	f.exec(`UPDATE river_job SET args = args - 'layout'`)
	f.start(f.engineWith(jobs.Config{Workers: 2}))
	f.finish(begun, store.RunCancelled)
	runs := must(f.store.Runs(f.ctx, f.id, 0, 10))
	if f.checkCounts(f.finish(runs[0], store.RunDone), pages); len(must(f.store.Runs(f.ctx, f.id, 0, 10))) != 2 {
		t.Error("exactly one run must take its place")
	}
}

func TestOldRunsArePrunedAndDeletingLeavesNothing(t *testing.T) {
	pages := noisetest.Pages(t, 3)
	f := newFixture(t)
	f.start(f.engine)
	var runs []store.Run
	for _, p := range pages {
		f.put(noisetest.Page{Name: "only", Text: p.Text})
		runs = append(runs, f.run())
	}
	f.await("pruning", func() bool { return f.number(`SELECT count(*) FROM river_job WHERE state <> 'completed'`) == 0 })
	if n := f.number(`SELECT count(*) FROM contents`) + f.number(`SELECT count(DISTINCT segment_id) FROM postings`) +
		f.number(`SELECT count(DISTINCT model_run_id) FROM types`); n != 3*2 {
		t.Errorf("contents, postings and types remain %d times, want each for two runs", n)
	}
	if _, err := f.store.TypeList(f.ctx, runs[0].ID, false); store.CodeOf(err) != store.NotFound || len(storetest.Collect(t, f.store.Mappings(f.ctx, runs[0].ID))) != int(runs[0].NewMappings) {
		t.Errorf("an old run must keep its mappings and lose its type list: %v", err)
	}
	f.checkCounts(runs[2], []noisetest.Page{{Name: "only", Text: pages[2].Text}})

	if err := f.store.DeleteCorpus(f.ctx, f.id); err != nil {
		t.Fatal(err)
	}
	for _, table := range []string{"contents", "documents", "passages", "postings", "runs", "run_blobs", "run_contents", "types", "mapping_changes"} {
		if n := f.number(`SELECT count(*) FROM ` + table); n != 0 {
			t.Errorf("%d rows remain in %s", n, table)
		}
	}
}

func TestAMemoryBudgetChangesNoResult(t *testing.T) {
	pages := noisetest.Pages(t, 60)
	ample, tight := newFixture(t, pages...), openFixture(t, pages...)
	ample.start(ample.engine)
	tight.start(tight.engineWith(jobs.Config{MemoryMB: 1}))
	a, b := ample.run(), tight.run()
	if !reflect.DeepEqual(ample.edits(), tight.edits()) || !reflect.DeepEqual(must(ample.store.Confusions(ample.ctx, a.ID)), must(tight.store.Confusions(tight.ctx, b.ID))) ||
		!reflect.DeepEqual(storetest.Collect(t, ample.store.Mappings(ample.ctx, a.ID)), storetest.Collect(t, tight.store.Mappings(tight.ctx, b.ID))) {
		t.Error("the results differ")
	}
	const size = `SELECT sum(length(data)) FROM run_blobs WHERE kind = 'model'`
	if tight.number(size) >= ample.number(size) {
		t.Error("the model is no smaller")
	}
}
