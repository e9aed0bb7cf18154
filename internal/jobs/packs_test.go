package jobs_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func TestARunIsFullOnceForEachPackThatArrives(t *testing.T) {
	must(language.Find("is").Fetch(t.Context(), fetch.CacheDir()))
	t.Setenv(fetch.OfflineVariable, "1")
	page := func(name, code string) noisetest.Page {
		return noisetest.Page{Name: name, Text: name + "\n" + string(must(os.ReadFile("../lexicon/language/testdata/"+code+".txt")))}
	}
	f, cache := openFixture(t, page("a", "sv"), page("b", "sv"), page("c", "is")), t.TempDir()
	f.engine = f.engineWith(jobs.Config{Workers: 1, CacheDir: cache})
	f.start(f.engine)
	refresh := func() store.Run { return must(f.engine.Refresh(f.ctx, f.id, false, nil)) }
	expectSettled := func(run store.Run, missing ...string) {
		t.Helper()
		if !run.IsFull || run.LacksPack != (len(missing) > 0) || !slices.Equal(run.MissingPacks, missing) {
			t.Fatalf("want a full run without %v, got %+v", missing, run)
		}
		if again := refresh(); again.ID != run.ID {
			t.Errorf("without %v, there was another run though no pack has come", missing)
		}
		next := f.run()
		if next.IsFull || next.Language != run.Language || !slices.Equal(next.Languages, run.Languages) || !slices.Equal(next.MissingPacks, missing) {
			t.Errorf("want an incremental run with the languages of %+v, got %+v", run, next)
		}
	}

	must(f.store.ConfigureCorpus(f.ctx, f.id, store.CorpusConfig{Language: "Icelandic, SV"}))
	first := refresh()
	if l := first.Languages; first.Language != "sv" || len(l) != 2 || l[0].Code != "sv" || l[1].Code != "is" || l[1].Share < 0.25 || l[1].Share > 0.42 {
		t.Fatalf("two pages of Swedish and one of Icelandic gave %q and %v", first.Language, l)
	}
	expectSettled(first, "sv", "is")

	for _, file := range must(filepath.Glob(filepath.Join(fetch.CacheDir(), "is-*.lexicon"))) {
		if err := os.Symlink(file, filepath.Join(cache, filepath.Base(file))); err != nil {
			t.Fatal(err)
		}
	}
	expectSettled(refresh(), "sv")

	must(f.store.ConfigureCorpus(f.ctx, f.id, store.CorpusConfig{Language: "is"}))
	expectSettled(refresh())
	// An earlier release recorded only that the run's one language lacked its pack.
	f.exec(`UPDATE runs SET lacks_pack = true, languages = DEFAULT`)
	expectSettled(f.run())
}

func TestARunNotesAScriptThatItLeaves(t *testing.T) {
	f := openFixture(t, noisetest.Page{Name: "a", Text: "河水在夜里上涨，到了早晨，石桥已经不能通车了。"})
	f.start(f.engine)
	if run := f.run(); len(run.Notes) != 1 || !strings.HasSuffix(run.Notes[0], "left unchanged: Han.") {
		t.Errorf("got the notes %q", run.Notes)
	}
}
