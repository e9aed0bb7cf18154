package cli

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

// cleaner runs `emend clean` in a folder and a database of its own.
type cleaner struct{ *testing.T }

func newCleaner(t *testing.T, pages ...noisetest.Page) cleaner {
	t.Setenv("DATABASE_URL", pgtest.URL(t))
	t.Setenv("EMEND_OFFLINE", "1")
	t.Setenv("EMEND_CACHE", t.TempDir())
	t.Chdir(t.TempDir())
	noisetest.Write(t, "in", pages...)
	return cleaner{t}
}

func (c cleaner) try(args ...string) (string, error) {
	return c.emend(append([]string{"clean"}, args...)...)
}

func (c cleaner) emend(args ...string) (string, error) {
	var out strings.Builder
	root := NewRoot()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetOut(&out)
	root.SetArgs(args)
	err := root.ExecuteContext(c.Context())
	return out.String(), err
}

func (c cleaner) clean(args ...string) (summary clean.Summary) {
	c.Helper()
	out, err := c.try(append(args, "--json")...)
	if err = errors.Join(err, json.Unmarshal([]byte(out), &summary)); err != nil {
		c.Fatalf("clean %v: %v", args, err)
	}
	return summary
}

func (c cleaner) write(name, text string) {
	noisetest.Write(c, ".", noisetest.Page{Name: name, Text: text})
}

func (c cleaner) table(text string) [][]string {
	c.Helper()
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = '\t'
	rows, err := reader.ReadAll()
	if err != nil {
		c.Fatal(err)
	}
	return rows
}

// checkEditsExplainPages makes the listed edits in the originals, last first.
func (c cleaner) checkEditsExplainPages(in, out string) {
	c.Helper()
	originals, written := noisetest.Read(c, in), noisetest.Read(c, out)
	pages := maps.Clone(originals)
	for _, row := range slices.Backward(c.table(written["edits.tsv"])[1:]) {
		var at [4]int
		for i := range at {
			at[i], _ = strconv.Atoi(row[1+i])
		}
		name, before, after := row[0], row[5], row[6]
		if originals[name][at[0]:at[1]] != before || string([]rune(originals[name])[at[2]:at[3]]) != before || row[8] == "" {
			c.Fatalf("the edit %q is not where it says, or has no reason", row)
		}
		pages[name] = pages[name][:at[0]] + after + pages[name][at[1]:]
	}
	if !maps.Equal(pages, noisetest.Read(c, filepath.Join(out, "pages"))) {
		c.Error("the pages are not the originals with the listed edits")
	}
}

func TestCleanFollowsAFolder(t *testing.T) {
	pages := noisetest.Pages(t, 61)
	c := newCleaner(t, pages[:60]...)
	c.write("in/twin.txt", pages[0].Text)
	c.write("in/scan.png", "\x89PNG\r\n\x1a\n")
	first := c.clean("in", "--out", "out")
	if first.Pages != 61 || first.Added != 61 || first.PassedOver.Total() != 1 || first.RunKind != "full" || first.Edits < 100 || first.TypesAfter >= first.TypesBefore {
		t.Errorf("first time: %+v", first)
	}
	if first.Language != "en" || !first.Detected || len(first.Notes) != 1 {
		t.Errorf("English must be detected, and its missing lexicon noted: %+v", first)
	}
	if err := os.Remove("in/scan.png"); err != nil {
		t.Fatal(err)
	}
	c.checkEditsExplainPages("in", "out")

	text, err := c.try("./in/", "--out", "out")
	for _, want := range []string{"Cleaned 61 pages", "unchanged since run", "en (detected)", "tlie → the", "emend serve"} {
		if err != nil || !strings.Contains(text, want) {
			t.Errorf("the summary lacks %q (%v):\n%s", want, err, text)
		}
	}

	noisetest.Write(t, "in", pages[60])
	c.write("in/twin.txt", "Tlie end.\n")
	if err := os.Remove(filepath.Join("in", pages[1].Name)); err != nil {
		t.Fatal(err)
	}
	if s := c.clean("in", "--out", "out"); s.Corpus != first.Corpus || s.RunKind != "incremental" || s.Added != 1 || s.Replaced != 1 || s.Removed != 1 {
		t.Errorf("after changes: %+v", s)
	}
	c.checkEditsExplainPages("in", "out")

	strict, reviewed := c.clean("in", "--out", "out", "--min-confidence", "0.99"), c.clean("in", "--out", "out", "--policy", "reviewed")
	if strict.RunKind != "reused" || strict.Edits >= first.Edits*95/100 || reviewed.Edits != 0 || reviewed.TypesAfter != reviewed.TypesBefore {
		t.Errorf("%d edits at 0.99 and %d under the reviewed policy, against %d", strict.Edits, reviewed.Edits, first.Edits)
	}
	c.checkEditsExplainPages("in", "out")
}

func TestCleanKeepsFoldersApart(t *testing.T) {
	c := newCleaner(t)
	c.write("a/ocr/1.txt", "one line\nand another\n")
	c.write("b/ocr/2.txt", "something else\n")
	if a, b := c.clean("a/ocr", "--out", "out-a"), c.clean("b/ocr", "--out", "out-b"); a.Corpus == b.Corpus || a.Tokens != 4 || b.Tokens != 2 {
		t.Errorf("two folders of one name: %+v and %+v", a, b)
	}
	c.checkEditsExplainPages("a/ocr", "out-a")

	// A named corpus holds both and remembers its language, yet each gets only its own pages.
	c.clean("a/ocr", "--out", "out-a", "--corpus", "both", "--lang", "fy")
	if s := c.clean("b/ocr", "--out", "out-b", "--corpus", "both"); s.Tokens != 6 || s.Removed != 0 || s.Language != "fy" {
		t.Errorf("a second folder in a named corpus: %+v", s)
	}
	c.checkEditsExplainPages("b/ocr", "out-b")
}

func TestCleanReportsBadFilesAndCleansTheRest(t *testing.T) {
	c := newCleaner(t)
	c.write("in/good.txt", "two short\nlines\n")
	c.write("in/broken.xml", `<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout><Page`)
	c.write("in/unbroken.txt", strings.Repeat("x", 1<<20))
	c.write("in/program", "\x7fELF\x02\x01\x01"+strings.Repeat("\x00\x01\xff", 100))
	for range 2 { // The second time, the output is there in the input.
		text, err := c.try("in", "--out", "in/cleaned")
		if _, ok := errors.AsType[incompleteError](err); !ok || !strings.Contains(err.Error(), "broken.xml") || !strings.Contains(err.Error(), "unbroken.txt") {
			t.Errorf("got %v, want both bad files named", err)
		}
		if got := noisetest.Read(t, "in/cleaned/pages"); !maps.Equal(got, map[string]string{"good.txt": "two short\nlines\n"}) {
			t.Errorf("wrote %q\n%s", got, text)
		}
	}
}

func TestCleanWithOwnWords(t *testing.T) {
	c := newCleaner(t, noisetest.Pages(t, 45)...)
	c.write("words.txt", "tlie\n")
	c.write("background/a.txt", "the harbour and the town\n")
	hasVariant := func() bool {
		return slices.ContainsFunc(c.table(noisetest.Read(t, "out")["mappings.tsv"]), func(row []string) bool { return row[0] == "tlie" })
	}
	if c.clean("in", "--out", "out", "--lexicon", "words.txt", "--background", "background"); hasVariant() {
		t.Error("a validated word is a variant")
	}
	if s := c.clean("in", "--out", "out"); s.RunKind != "full" || !hasVariant() {
		t.Error("the lexicon still counts after it was left out")
	}
}

func TestCleanAppliesDecisions(t *testing.T) {
	c := newCleaner(t, noisetest.Pages(t, 30)...)
	c.write("in/note.txt", "Tlie Qxzzy of tlie town.\n")
	c.clean("in", "--out", "out")
	for _, decision := range []string{"decide reject tlie", "decide map qxzzy harbour"} {
		if _, err := c.emend(strings.Fields(decision)...); err != nil {
			t.Fatal(err)
		}
	}
	s, written := c.clean("in", "--out", "out"), noisetest.Read(t, "out")
	if got := written["pages/note.txt"]; s.RunKind != "full" || got != "Tlie Harbour of tlie town.\n" {
		t.Errorf("a %s run wrote %q", s.RunKind, got)
	}
	c.checkEditsExplainPages("in", "out")
	if s := c.clean("in", "--out", "out"); s.RunKind != "reused" {
		t.Errorf("the same decisions brought a %s run", s.RunKind)
	}
}

func TestCleanTypeList(t *testing.T) {
	var list strings.Builder
	for _, p := range noisetest.Pages(t, 45) {
		for word := range strings.FieldsSeq(p.Text) {
			if !strings.ContainsAny(word, `"',`) {
				list.WriteString("1\t" + word + "\n")
			}
		}
	}
	c := newCleaner(t)
	c.write("list.tsv", list.String())
	s, written := c.clean("--typelist", "list.tsv", "--out", "out"), noisetest.Read(t, "out")
	if len(written) != 1 || !strings.Contains(written["mappings.tsv"], "\ntlie\tthe\t") || s.TypesAfter >= s.TypesBefore {
		t.Errorf("wrote %d files, with %+v", len(written), s)
	}
}

func TestCleanRefusals(t *testing.T) {
	c := newCleaner(t)
	c.write("in/volume/pages/1.txt", "text\n")
	c.write("images/1.png", "\x89PNG\r\n\x1a\n")
	if err := os.Mkdir("empty", 0o777); err != nil {
		t.Fatal(err)
	}
	before := noisetest.Read(t, "in")
	for command, want := range map[string]string{
		"--out out":                                  "name the pages",
		"in":                                         "--out",
		"missing --out out":                          "cannot read missing",
		"empty --out out":                            "no pages of text in empty",
		"images --out out":                           "passed over: image",
		"in --out in":                                "is the input folder",
		"in/volume/pages --out in/volume":            "would overwrite",
		"in --out in/volume":                         "files of its own",
		"in --out images/1.png":                      "is a file",
		"in --out out --policy all":                  "--policy",
		"in --out out --min-confidence NaN":          "between 0 and 1",
		"in --out out --encoding klingon":            "klingon",
		"in --out out --lexicon missing":             "--lexicon",
		"in --out out --model images/1.png":          "not a model",
		"in --out out --background empty":            "no text in empty",
		"in --out out --typelist list":               "one or the other",
		"in --out out --min-length 9 --max-length 3": "length",
		"in --out out --corpus a/b":                  "corpus name",
	} {
		if _, err := c.try(strings.Fields(command)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("clean %s: got %v, want %q", command, err, want)
		}
	}
	t.Setenv("DATABASE_URL", "postgres:///emend?host="+t.TempDir())
	if _, err := c.try("in", "--out", "out"); err == nil || !strings.Contains(err.Error(), "cannot connect") {
		t.Errorf("an unreachable database: %v", err)
	}
	if !maps.Equal(before, noisetest.Read(t, "in")) || len(noisetest.Read(t, "out")) > 0 {
		t.Error("a refused command wrote something")
	}
}
