// Package noisetest makes corpora for tests out of the bundled sample's truth.
package noisetest

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/source"
)

// Page is one page of about 350 words.
type Page struct{ Name, Text string }

// Pages returns n different noisy pages, in order of name. A longer list starts
// with a shorter one.
func Pages(t testing.TB, n int) []Page {
	t.Helper()
	_, here, _, _ := runtime.Caller(0)
	files, err := filepath.Glob(filepath.Join(filepath.Dir(here), "..", "..", "..", "sample", "truth", "*.txt"))
	if err != nil || len(files) == 0 {
		t.Fatalf("cannot find the sample: %v", err)
	}
	pages := make([]Page, n)
	for i := range pages {
		truth, err := os.ReadFile(files[i%len(files)])
		if err != nil {
			t.Fatal(err)
		}
		pages[i] = Page{fmt.Sprintf("volume-%02d/page-%04d.txt", i/50, i), noise.Add(string(truth), uint64(i), 0.01)}
	}
	return pages
}

// Write saves pages in a folder.
func Write(t testing.TB, dir string, pages ...Page) {
	t.Helper()
	for _, p := range pages {
		name := filepath.Join(dir, filepath.FromSlash(p.Name))
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(p.Text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// Read returns the files under a folder by their relative names, Emend's ledger
// apart. A folder that does not exist has none.
func Read(t testing.TB, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := filepath.WalkDir(dir, func(path string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() || entry.Name() == source.LedgerFile {
			return err
		}
		data, err := os.ReadFile(path) //nolint:gosec // The folder is the test's own.
		files[filepath.ToSlash(path[len(dir)+1:])] = string(data)
		return err
	})
	if err != nil && !os.IsNotExist(err) {
		t.Fatal(err)
	}
	return files
}

// Lists returns the pages' type list and their word pairs, as tab-separated files.
func Lists(pages []Page) (types, pairs string) {
	counts := [2]map[string]int{{}, {}}
	for _, p := range pages {
		words := strings.Fields(p.Text)
		for i, word := range words {
			if counts[0][word]++; i > 0 {
				counts[1][words[i-1]+"\t"+word]++
			}
		}
	}
	var files [2]strings.Builder
	for i := range files {
		for _, row := range slices.Sorted(maps.Keys(counts[i])) {
			fmt.Fprintf(&files[i], "%s\t%d\n", row, counts[i][row])
		}
	}
	return files[0].String(), files[1].String()
}

// Text returns n pages as one text.
func Text(t testing.TB, n int) string {
	t.Helper()
	var text strings.Builder
	for _, p := range Pages(t, n) {
		text.WriteString(p.Text)
	}
	return text.String()
}
