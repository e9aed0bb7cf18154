package cli

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func pageIn(t *testing.T, code, name string) noisetest.Page {
	t.Helper()
	text, err := os.ReadFile("../lexicon/language/testdata/" + code + ".txt")
	if err != nil {
		t.Fatal(err)
	}
	return noisetest.Page{Name: name + ".txt", Text: name + "\n" + string(text)}
}

// icelandicCache makes a cache with the packages of the Icelandic pack, except for
// its wheel, which an index of the test's has. It returns the wheel's name.
func icelandicCache(t *testing.T) (cache, wheel string) {
	t.Helper()
	cache = t.TempDir()
	for _, s := range language.Find("is").Sources() {
		file, err := s.Archive().Get(t.Context(), fetch.CacheDir())
		if err == nil && s.PyPI == "" {
			err = os.Symlink(file, filepath.Join(cache, filepath.Base(file)))
		} else if err == nil {
			wheel = filepath.Base(file)
			index := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				if path.Base(r.URL.Path) == wheel {
					http.ServeFile(w, r, file)
					return
				}
				_, _ = fmt.Fprintf(w, `<a href="%s">wheel</a>`, wheel)
			}))
			t.Cleanup(index.Close)
			t.Setenv("PIP_INDEX_URL", index.URL)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return cache, wheel
}

func TestLanguageListAndFetch(t *testing.T) {
	cache, wheel := icelandicCache(t)
	t.Setenv("EMEND_CACHE", cache)
	t.Setenv("DATABASE_URL", "no database")
	t.Setenv("EMEND_OFFLINE", "1")
	script(t,
		"language|list", "is Icelandic no",
		"language|list|--sources", "is Icelandic no Debian hunspell-is (CC-BY-SA-3.0); PyPI wordfreq (CC-BY-SA-4.0)",
		"language|fetch", "error: name the languages",
		"language|fetch|is|--all", "error: not both",
		"language|fetch|is,klingon", `error: no built-in lexicon for "klingon"`,
		"language|fetch|sv,|Icelandic", "error: Icelandic (is) is cached, but not whole. Debian hunspell-is CC-BY-SA-3.0",
		"language|fetch|sv|--json", `error: "cached":false,"error":"the lexicon for Swedish: cannot download`,
		"__complete|language|fetch|sv|is,s", "is,sl Slovene",
		"__complete|train|--lang|n", "no Norwegian none",
	)
	t.Setenv("EMEND_OFFLINE", "")
	script(t,
		"language|fetch|is|IS", fmt.Sprintf("Downloading %s ... Building a lexicon from %[1]s ... Icelandic (is) is cached.", wheel),
		"language|fetch|is", "PyPI wordfreq CC-BY-SA-4.0 The cache is "+cache,
		"language|list", "is Icelandic yes",
	)
	var status packStatus
	if err := json.Unmarshal([]byte(script(t, "language|fetch|is|--json", "")), &status); err != nil || !status.Cached || status.Error != "" {
		t.Errorf("fetch --json gave %+v, %v", status, err)
	}
	if lines := strings.Count(script(t, "language|list|--json", `{"code":"is","name":"Icelandic","sources":[{"package":"Debian`), `"code"`); lines != len(language.All()) {
		t.Errorf("%d languages are listed", lines)
	}
}

func TestCleanFetchesAPackAndGivesShares(t *testing.T) {
	cache, wheel := icelandicCache(t)
	c := newCleaner(t, pageIn(t, "is", "a"), pageIn(t, "is", "b"), pageIn(t, "sv", "c"))
	s := c.clean("in", "--out", "out", "--lang", "Swedish, IS")
	if s.Language != "is" || s.Detected || len(s.Languages) != 2 || s.Languages[1].Code != "sv" || len(s.Notes) != 2 {
		t.Fatalf("two languages, offline: %+v", s)
	}
	shares := fmt.Sprintf("is %.0f%%, sv %.0f%%", 100*s.Languages[0].Share, 100*s.Languages[1].Share)
	script(t,
		"clean|in|--out|out|--lang|sv,is", "language "+shares+" pages",
		"run|show", "Languages: "+shares+".",
		"run|show|--json", `"language":"is","languages":[{"code":"is","share":0.`,
		"clean|in|--out|out|--lang|none,is", "error: cannot go with",
		"train|--ocr|in|--truth|in|--out|m|--lang|is sv", "error: apart by commas",
		"decide|protect|akureyrar", "Action 1",
	)

	t.Setenv("EMEND_CACHE", cache)
	t.Setenv("EMEND_OFFLINE", "")
	script(t, "clean|in|--out|out|--lang|icelandic", fmt.Sprintf("Downloading %s ... Building a lexicon from %[1]s ... Cleaned 3 pages", wheel))
	// An earlier release stored the name as it was typed.
	db, err := new(databaseFlags).open(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	if _, err := db.Pool().Exec(t.Context(), `UPDATE corpora SET language = 'icelandic'; UPDATE runs SET language = 'icelandic', languages = DEFAULT, fingerprint = 'old'`); err != nil {
		t.Fatal(err)
	}
	if again := c.clean("in", "--out", "out", "--lang", "icelandic"); again.Corpus != s.Corpus || again.RunKind != "full" || again.Language != "is" || len(again.Notes) > 0 {
		t.Errorf("after an upgrade: %+v", again)
	}
	script(t, "history", "protect akureyrar", "run|show", "Language: is.")
}

func TestAPackHasTheTerminalsLineUntilItIsBuilt(t *testing.T) {
	var screen, silent strings.Builder
	line, quiet := &progressLine{terminal: &screen}, newProgressLine(&silent, true)
	for _, step := range []struct {
		pack fetch.Progress
		want string
	}{
		{fetch.Progress{Phase: fetch.Begun, Name: "a.deb"}, "Downloading a.deb ..."},
		{fetch.Progress{Phase: fetch.Receiving, Name: "a.deb", Bytes: 1.2e6, Total: 5e6}, "Downloading a.deb: 1.2 of 5.0 MB"},
		{fetch.Progress{Phase: fetch.Ready, Name: "a.deb"}, "Building a lexicon from a.deb"},
		{fetch.Progress{Phase: fetch.Idle}, "reading pages"},
	} {
		line.showPack(step.pack)
		quiet.showPack(step.pack)
		line.drawn = line.drawn.Add(-redrawPeriod)
		line.show(clean.Progress{Stage: clean.StageRead})
		if shown := screen.String()[strings.LastIndex(screen.String(), "\r"):]; !strings.Contains(shown, step.want) {
			t.Errorf("the line is %q, want %q", shown, step.want)
		}
	}
	if silent.Len() > 0 {
		t.Errorf("a quiet line wrote %q", &silent)
	}
}
