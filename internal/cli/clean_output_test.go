package cli

import (
	"archive/tar"
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func (c cleaner) must(err error) {
	c.Helper()
	if err != nil {
		c.Fatal(err)
	}
}

// incomplete runs a cleaning that must report exactly these files, as failed or as kept.
func (c cleaner) incomplete(line string, names ...string) (summary clean.Summary) {
	c.Helper()
	out, err := c.try(append(strings.Fields(line), "--json")...)
	if _, ok := errors.AsType[incompleteError](err); !ok {
		c.Fatalf("clean %s: got %v", line, err)
	}
	c.must(json.Unmarshal([]byte(out), &summary))
	var got []string
	for _, f := range slices.Concat(summary.Failed, summary.Kept) {
		got = append(got, f.Name)
	}
	if slices.Sort(got); !slices.Equal(slices.Compact(got), slices.Sorted(slices.Values(names))) {
		c.Fatalf("clean %s: want %q reported, got %v", line, names, err)
	}
	return summary
}

func (c cleaner) expect(dir string, want map[string]string) {
	c.Helper()
	if got := noisetest.Read(c, dir); !maps.Equal(got, want) {
		c.Fatalf("%s holds %q, want %q", dir, got, want)
	}
}

func (c cleaner) writeAll(dir string, files map[string]string) {
	for name, text := range files {
		c.write(dir+"/"+name, text)
	}
}

func TestCleanKeepsWhatItDidNotWrite(t *testing.T) {
	c := newCleaner(t)
	c.writeAll("in", map[string]string{"a": "one", "b": "two", "c": "three", "d": "four", "same": "five"})
	c.writeAll("out", map[string]string{"pages/a": "mine", "pages/other": "mine", "pages/same": "five", "mappings.tsv": "mine", "edits.tsv": "mine"})
	c.incomplete("in --out out", "a", "mappings.tsv", "edits.tsv")

	c.writeAll("out/pages", map[string]string{"b": "edited", "c": "edited"})
	c.must(os.Chmod("out/pages/d", 0o600))
	c.write("in/d", "four more")
	c.must(errors.Join(os.Remove("in/c"), os.Remove("in/same")))
	c.incomplete("in --out out", "a", "b", "c", "same", "mappings.tsv", "edits.tsv")
	c.expect("out", map[string]string{
		"pages/a": "mine", "pages/b": "edited", "pages/c": "edited", "pages/d": "four more", "pages/other": "mine", "pages/same": "five",
		"mappings.tsv": "mine", "edits.tsv": "mine",
	})
	if info, err := os.Stat("out/pages/d"); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("a replaced page lost its permissions: %v, %v", info, err)
	}

	c.clean("in", "--out", "out", "--overwrite")
	c.clean("in", "--out", "out")
	c.expect("out/pages", map[string]string{"a": "one", "b": "two", "c": "edited", "d": "four more", "other": "mine", "same": "five"})
}

func TestCleanNeverWritesAnOriginal(t *testing.T) {
	c := newCleaner(t)
	originals := map[string]string{"sub/a.txt": "Tlie town", "sub/b.txt": "Tlie end", "c.txt": "Tlie sea", "d.txt": "Tlie quay"}
	c.writeAll("out/scans", originals)
	c.must(errors.Join(os.Mkdir("out/pages", 0o777), os.Symlink("../scans/sub", "out/pages/sub"),
		os.Symlink("../scans/c.txt", "out/pages/c.txt"), os.Link("out/scans/d.txt", "out/pages/d.txt")))
	c.incomplete("out/scans --out out", "sub/a.txt", "sub/b.txt", "c.txt")
	_, err := c.emend("decide", "map", "tlie", "the")
	c.must(err)
	c.incomplete("out/scans --out out --overwrite", "sub/a.txt", "sub/b.txt")
	c.expect("out/scans", originals)

	c.must(os.Symlink("scans", "out/.emend-partial"))
	if _, err := c.try("out/scans", "--out", "out"); err == nil || !strings.Contains(err.Error(), ".emend-partial") {
		t.Errorf("unfinished files may go among the originals: %v", err)
	}
	c.expect("out/scans", originals)
}

func TestCleanKnowsAnOutputWithoutALedger(t *testing.T) {
	pages := noisetest.Pages(t, 30)
	c := newCleaner(t, pages...)
	c.write("in/markup.xml", `<alto><String CONTENT="tlie"/><SP/><String CONTENT="tlie"/></alto>`)
	c.write("in/crlf.txt", strings.ReplaceAll(pages[4].Text, "\n", "\r\n"))
	c.clean("in", "--out", "out")
	c.must(os.Remove(filepath.Join("out", source.LedgerFile)))

	later := time.Now().Add(time.Hour)
	c.write("out/pages/"+pages[0].Name, "edited")
	c.must(errors.Join(os.Chtimes("out/pages/crlf.txt", later, later), os.Chtimes("out/mappings.tsv", later, later))) // only copied
	c.write("in/"+pages[1].Name, "another text")
	c.must(os.Remove("in/" + pages[2].Name))
	c.incomplete("in --out out --policy reviewed", pages[0].Name)
	want := noisetest.Read(t, "in")
	want[pages[0].Name] = "edited"
	c.expect("out/pages", want)

	// The same with a database that knows nothing of the folder, and mappings that were edited.
	c.clean("in", "--out", "out", "--overwrite")
	c.must(os.Remove(filepath.Join("out", source.LedgerFile)))
	c.write("out/mappings.tsv", strings.Replace(noisetest.Read(t, "out")["mappings.tsv"], "\tthe\t", "\tthy\t", 1))
	c.must(os.Chtimes("out/mappings.tsv", later, later))
	c.incomplete("in --out out --policy reviewed --corpus fresh", "mappings.tsv")
	c.expect("out/pages", noisetest.Read(t, "in"))
}

func tarOf(t *testing.T, pages []noisetest.Page) string {
	t.Helper()
	var data bytes.Buffer
	archive := tar.NewWriter(&data)
	for _, p := range pages {
		err := archive.WriteHeader(&tar.Header{Name: p.Name, Size: int64(len(p.Text))})
		if _, writeErr := archive.Write([]byte(p.Text)); errors.Join(err, writeErr) != nil {
			t.Fatal(err, writeErr)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestCleanRemovesOnlyWhatIsKnownToBeGone(t *testing.T) {
	pages := noisetest.Pages(t, 30)
	c := newCleaner(t)
	archive := tarOf(t, pages)
	c.writeAll("in", map[string]string{"batch.tar": archive, "page.xml": smallALTO, "linked.txt": "text", "gone/for/good.txt": "text"})
	c.clean("in", "--out", "out")
	before := noisetest.Read(t, "out")

	c.writeAll("in", map[string]string{"batch.tar": archive[:100], "page.xml": smallALTO[:20], "new.txt": "text"})
	c.must(errors.Join(os.RemoveAll("in/gone"), os.Remove("in/linked.txt"), os.Symlink("unmounted/linked.txt", "in/linked.txt")))
	if s := c.incomplete("in --out out", "batch.tar", "page.xml"); s.Removed != 1 || s.Unread != 32 {
		t.Errorf("%d were removed and %d unread", s.Removed, s.Unread)
	}
	delete(before, "pages/gone/for/good.txt")
	before["pages/new.txt"], before["mappings.tsv"] = "text", noisetest.Read(t, "out")["mappings.tsv"]
	c.expect("out", before)
	if _, err := os.Stat("out/pages/gone"); err == nil {
		t.Error("an empty folder was left")
	}

	c.write("only.tar", archive)
	c.clean("only.tar", "--out", "alone")
	c.write("only.tar", archive[:len(archive)/2])
	if _, err := c.try("only.tar", "--out", "alone"); err == nil || len(noisetest.Read(t, "alone/pages")) != len(pages) {
		t.Errorf("half an archive left %d pages: %v", len(noisetest.Read(t, "alone/pages")), err)
	}
}

func TestCleanOfSomeFilesLeavesTheOthers(t *testing.T) {
	c := newCleaner(t)
	files := map[string]string{"a1.txt": "one", "a2.txt": "two", "b1.txt": "three", "b2.txt": "four"}
	c.writeAll("dir", files)
	c.clean("dir/a1.txt", "dir/a2.txt", "--out", "out")
	c.clean("dir/b1.txt", "dir/b2.txt", "--out", "out")
	c.expect("out/pages", files)
	c.must(os.Remove("dir/a2.txt"))
	delete(files, "a2.txt")
	c.clean("dir/b1.txt", "dir/b2.txt", "--out", "out")
	c.expect("out/pages", files)
	c.clean("dir/b1.txt", "dir/b2.txt", "--out", "other")
	c.expect("other/pages", map[string]string{"b1.txt": "three", "b2.txt": "four"})
}

func TestEarlierOutputIsNotInput(t *testing.T) {
	c := newCleaner(t)
	want := map[string]string{"a.txt": "one", "pages/b.txt": "two"}
	c.writeAll("in", want)
	c.write("m.tsv", exportedMappings)
	c.clean("in", "--out", "in/first")
	c.clean("in", "--out", "in/older")
	c.must(os.Remove(filepath.Join("in/older", source.LedgerFile)))
	_, err := c.emend("rewrite", "in", "--out", "in/rewritten", "-m", "m.tsv")
	c.must(err)
	c.expect("in/rewritten", want)
	c.write("in/first/notes.txt", "mine")
	want["first/notes.txt"] = "mine"
	if s := c.clean("in", "--out", "out"); s.PassedOver["earlier output"] != 10 {
		t.Errorf("passed over %v", s.PassedOver)
	}
	c.expect("out/pages", want)
	// Named as the input, an output is meant.
	c.clean("in/rewritten", "--out", "again")
	c.expect("again/pages", noisetest.Read(t, "in/rewritten"))
}

func TestCleanGoesOnPastAPageThatCannotBeWritten(t *testing.T) {
	c := newCleaner(t)
	long := strings.Repeat("n", 251) + ".txt"
	c.writeAll("in", map[string]string{"book/1.txt": "one", "leaf": "two", "blocked/1.txt": "three", "z.txt": "four"})
	c.write("in/twins.tar", tarOf(t, []noisetest.Page{{Name: long, Text: "five"}, {Name: long, Text: "six"}}))
	c.write("out/pages/blocked", "mine")
	tooLong := "twins.tar/" + strings.Replace(long, ".", "~2.", 1)
	c.incomplete("in --out out", "blocked/1.txt", tooLong)

	c.must(errors.Join(os.RemoveAll("in/book"), os.Remove("in/leaf"), os.RemoveAll("in/blocked"), os.Remove("in/twins.tar")))
	c.writeAll("in", map[string]string{"book": "now a file", "leaf/1.txt": "now a folder"})
	c.clean("in", "--out", "out")
	c.expect("out/pages", map[string]string{"book": "now a file", "leaf/1.txt": "now a folder", "blocked": "mine", "z.txt": "four"})
}

func TestRewriteIntoItsInputKeepsOriginals(t *testing.T) {
	inRewriteFolder(t, map[string]string{"in/a.txt": "tlie", "in/b.txt": "tlie", "in/sub/a.txt": "original", "in/batch.zip": "original"})
	for _, out := range []string{"in/sub", "in/batch.zip", "m.tsv"} {
		if _, _, err := runFilter(t, "", "rewrite in -m m.tsv --out "+out); err == nil {
			t.Errorf("--out %s was taken", out)
		}
	}
	cleaner{t}.expect("in", map[string]string{"a.txt": "tlie", "b.txt": "tlie", "sub/a.txt": "original", "sub/b.txt": "the", "batch.zip": "original"})
	cleaner{t}.must(os.Remove("in/batch.zip"))
	for _, out := range []string{"in/own.zip", "in/own.tar.gz", "in/own"} {
		for _, policy := range []string{"confident", "reviewed"} {
			if _, _, err := runFilter(t, "", "rewrite in -m m.tsv --policy "+policy+" --out "+out); err != nil {
				t.Errorf("--out %s: %v", out, err)
			}
		}
	}
}
