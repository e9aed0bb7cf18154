package language

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon"
)

func TestEveryRowIsComplete(t *testing.T) {
	pinned := regexp.MustCompile(`^sha256-[0-9a-f]{64}$|^sha512-[\w+/]{86}==$`)
	if len(All()) < 30 {
		t.Errorf("there are %d packs", len(All()))
	}
	for _, l := range All() {
		for _, name := range append([]string{l.Code}, l.Names...) {
			if Find(name) != l {
				t.Errorf("%q does not name %s", name, l.Code)
			}
		}
		for _, s := range l.Sources() {
			if _, ok := formats[s.Format]; !ok || !pinned.MatchString(s.Hash) || s.Licence == "" {
				t.Errorf("%s: %+v lacks a format, a hash or a licence", l.Code, s)
			}
		}
	}
}

func TestFind(t *testing.T) {
	for name, want := range map[string]string{
		"de-CH": "de", "GERMAN": "de", "pt_BR": "pt", "nb": "no", "sr-Latn-RS": "sr-latn", "sr-Cyrl": "sr", "el-polyton": "grc",
		"fy": "", "xx": "", "": "", "-": "",
	} {
		if l := Find(name); (l == nil) != (want == "") || l != nil && l.Code != want {
			t.Errorf("%q: got %v, want %q", name, l, want)
		}
	}
}

func TestRespellings(t *testing.T) {
	for _, c := range []struct{ code, from, to string }{
		{"de", "musste", "mußte"}, {"de", "hässlichen", "häßlichen"}, {"de", "größe", "grösse"}, {"de", "wasser", ""}, {"de", "ausstellung", ""},
		{"fr", "cœur", "coeur"}, {"ro", "țară", "ţară"}, {"ru", "ёлка", "елка"}, {"grc", "καί", "καὶ"}, {"grc", "λόγος", ""},
	} {
		var got string
		for _, respelling := range Find(c.code).Also {
			if other := respelling.Apply(c.from); other != c.from {
				got = other
			}
		}
		if got != c.to {
			t.Errorf("%s: got %q, want %q", c.from, got, c.to)
		}
	}
	for _, c := range []struct{ code, printed, standard string }{
		{"ru-petr1708", "хорошаго", "хорошего"}, {"ru-petr1708", "разсказъ", "рассказ"}, {"ru-petr1708", "русскія", "русские"},
		{"grc", "τῇ", "τη"}, {"grc", "ἡμέραν", "ημέρα"}, {"la", "vniuersæque", "universae"}, {"la", "ejus", "eius"},
	} {
		grammar := lexicon.Grammar{Steps: Find(c.code).Steps}
		if got := slices.Collect(grammar.Spellings(c.printed)); !slices.Contains(got, c.standard) {
			t.Errorf("%s leads to %q, not to %s", c.printed, got, c.standard)
		}
	}
}

// publish serves a package of some files, as an npm registry does, and returns what a source says of it.
func publish(t *testing.T, registry map[string][]byte, name string, files map[string]string) string {
	t.Helper()
	var tarball bytes.Buffer
	zipper := gzip.NewWriter(&tarball)
	entries := tar.NewWriter(zipper)
	for name, content := range files {
		_ = entries.WriteHeader(&tar.Header{Name: name, Size: int64(len(content))})
		_, _ = io.WriteString(entries, content)
	}
	if err := errors.Join(entries.Close(), zipper.Close()); err != nil {
		t.Fatal(err)
	}
	registry[name+"-1.tgz"] = tarball.Bytes()
	return fmt.Sprintf("npm: %s@1, hash: %s", name, fetch.Integrity(tarball.Bytes()))
}

// invent adds a language as anyone would: by a row.
func invent(t *testing.T) (l *Language, registry map[string][]byte) {
	t.Helper()
	registry = map[string][]byte{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = w.Write(registry[filepath.Base(r.URL.Path)])
	}))
	t.Cleanup(server.Close)
	t.Setenv("npm_config_registry", server.URL)
	t.Setenv(fetch.OfflineVariable, "")
	words := publish(t, registry, "words", map[string]string{"usr/share/hunspell/xx.dic": "3\ndass\nHaus\nTür", "usr/share/hunspell/xx.aff": "SET UTF-8"})
	counts := publish(t, registry, "counts", map[string]string{"package/dictionaries/xx.txt": "\uFEFFdass 9\r\nhaus 2\r\nnav 1"})
	languages, err := parse(fmt.Appendf(nil, `languages: [{code: xx, names: [Invented], commonest: dass, also: ["ss$ → ß"],
  words: [{format: hunspell, file: xx, %s}], counts: [{format: symspell, file: xx, %s}]}]`, words, counts))
	if err != nil {
		t.Fatal(err)
	}
	return languages[0], registry
}

func expectWhole(t *testing.T, l *Language, dir string) {
	t.Helper()
	pack, err := l.Pack(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	want := "[{dass 9 true false} {daß 9 true false} {haus 2 true true} {nav 1 false false} {tür 0 true true}] []"
	if got := fmt.Sprint(pack.Words, pack.Notes); got != want {
		t.Errorf("got %s", got)
	}
}

func TestAPackIsBuiltOnceAndKept(t *testing.T) {
	l, _ := invent(t)
	dir := t.TempDir()
	if l.Cached(dir) {
		t.Error("an empty cache has the pack")
	}
	expectWhole(t, l, dir)
	t.Setenv(fetch.OfflineVariable, "1")
	if err := os.Truncate(l.file(dir), 25); err != nil {
		t.Fatal(err)
	}
	expectWhole(t, l, dir) // a damaged pack is built again
	if err := os.Remove(filepath.Join(dir, "words-1.tgz")); err != nil || !l.Cached(dir) {
		t.Fatal(err)
	}
	expectWhole(t, l, dir)
	if _, err := l.Pack(t.Context(), t.TempDir()); !errors.Is(err, ErrOffline) {
		t.Errorf("offline with an empty cache: %v", err)
	}
}

func TestAPackDoesWithoutItsCountsUntilTheyCanBeHad(t *testing.T) {
	for _, savedByHand := range []bool{false, true} {
		l, registry := invent(t)
		dir, counts := t.TempDir(), registry["counts-1.tgz"]
		registry["counts-1.tgz"] = []byte("a captive portal's page")
		for range 2 {
			if pack, err := l.Pack(t.Context(), dir); err != nil || len(pack.Notes) != 1 {
				t.Fatalf("got %+v, %v; want a note about the counts", pack, err)
			}
			registry["counts-1.tgz"] = counts // They are not sought again at once.
		}
		old := time.Now().Add(-2 * retryAfter)
		var err error
		if savedByHand {
			err = os.WriteFile(filepath.Join(dir, "counts-1.tgz"), counts, 0o600)
		} else {
			err = os.Chtimes(l.file(dir), old, old)
		}
		if err != nil {
			t.Fatal(err)
		}
		expectWhole(t, l, dir)
	}
}

func TestAnEarlierReleasesPackServesUntilTheNewOneIsWhole(t *testing.T) {
	l, registry := invent(t)
	dir, counts := t.TempDir(), registry["counts-1.tgz"]
	if err := writePack(filepath.Join(dir, "xx-1.lexicon"), &lexicon.Lexicon{Words: []lexicon.Word{{Type: "alt", Valid: true}}}); err != nil {
		t.Fatal(err)
	}
	delete(registry, "counts-1.tgz")
	for _, offline := range []string{"1", ""} {
		t.Setenv(fetch.OfflineVariable, offline)
		if pack, err := l.Pack(t.Context(), dir); err != nil || len(pack.Words) != 1 || !strings.Contains(pack.Notes[0], "another release") {
			t.Errorf("got %+v, %v", pack, err)
		}
	}
	registry["counts-1.tgz"] = counts
	if _, err := l.Fetch(t.Context(), dir); err != nil {
		t.Fatal(err)
	}
	expectWhole(t, l, dir)
}
