package backup_test

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/emend-ocr/emend/internal/cli/backup"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

// An earlier release stored a language that had no pack as it was typed.
func TestUpgradeGivesALanguageItsPack(t *testing.T) {
	const dir = "testdata/schema-2"
	var want expectations
	check(t, json.Unmarshal(must(os.ReadFile(filepath.Join(dir, expectedFile))), &want))
	must(language.Find("is").Fetch(t.Context(), fetch.CacheDir()))
	t.Setenv(fetch.OfflineVariable, "1")
	for stored, code := range map[string]string{"icelandic": "is", "sv": "sv", "swedish": "sv", "pt-br": "pt", "nb": "no"} {
		t.Run(stored, func(t *testing.T) {
			ctx, url := t.Context(), pgtest.URL(t)
			conn := loadDatabase(t, url, dir)
			must(conn.Exec(ctx, `UPDATE corpora SET language = $1`, stored))
			must(conn.Exec(ctx, `UPDATE runs SET language = $1, notes = '{There is no built-in lexicon.}'`, stored))
			s := must(store.Open(ctx, url))
			defer s.Close()
			corpus := must(s.CorpusByName(ctx, fixtureCorpus))
			if old := must(s.Run(ctx, corpus.ID, *corpus.PublishedRunID)); old.Language != stored || len(old.Languages) > 0 {
				t.Errorf("the old run has %q and %v", old.Language, old.Languages)
			}

			// Only the small pack is loaded. Of the others it is enough that the run asks for them.
			config, hasPack := jobs.Config{Workers: 1, CacheDir: t.TempDir()}, code == "is"
			if hasPack {
				config.CacheDir = fetch.CacheDir()
			}
			engine := must(jobs.New(s, config))
			check(t, engine.Start(ctx))
			defer func() { check(t, engine.Stop(context.Background())) }()
			run := must(engine.Refresh(ctx, corpus.ID, false, nil))
			if !run.IsFull || run.Language != code || run.LacksPack == hasPack || (len(run.Notes) == 0) != hasPack {
				t.Errorf("the next run is %+v", run)
			}
			compare(t, observe(t, s, fixtureCorpus), want.View, "documents", "decisions", "actions", "releases", "release output")

			must(backup.Restore(ctx, s, "copy", bytes.NewReader(write(t, s, fixtureCorpus))))
			copied := must(s.CorpusByName(ctx, "copy"))
			if got := must(s.Run(ctx, copied.ID, *copied.PublishedRunID)).Languages; len(got) != 1 || got[0] != (language.Share{Code: code, Share: 1}) {
				t.Errorf("a restored run has the languages %v", got)
			}
		})
	}
}
