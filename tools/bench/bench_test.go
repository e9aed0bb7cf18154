package main

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/tools/internal/markdown"
)

func TestExtrapolate(t *testing.T) {
	small := point{words: 1e6, types: 1e4, bytes: 1 << 25, wall: 20, serial: 2, memory: 2e8, database: 1e7}
	large := point{words: 1e8, types: 1e5, bytes: 1 << 33, wall: 1010, serial: 101, memory: 1e9, database: 1e9}
	got := extrapolate(small, large, 1e10)
	for name, pair := range map[string][2]float64{ // Ten times the types are in 256 partitions instead of 32.
		"types": {got.types, 1e6}, "serial time": {got.serial, 10_001}, "time": {got.wall, 100_901}, "memory": {got.memory, 1.25e9}, "database": {got.database, 1e11},
	} {
		if math.Abs(pair[0]/pair[1]-1) > 1e-9 {
			t.Errorf("%s is %g, want %g", name, pair[0], pair[1])
		}
	}
	if text := firstLimit(small, large); !strings.Contains(text, "comes first is a day") {
		t.Errorf("a day is reached at 86 billion words, before the other limits:\n%s", text)
	}
}

func TestSerialShare(t *testing.T) {
	for _, c := range [][3]float64{{10, 5, 0}, {10, 7.5, 0.5}, {10, 10, 1}, {10, 4, 0}, {1, 3, 1}} {
		if got := serialShare(c[0], c[1]); got != c[2] {
			t.Errorf("%v s on one core and %v on two give %v", c[0], c[1], got)
		}
	}
}

func TestThePageHasAPlaceForEveryRow(t *testing.T) {
	original, err := os.ReadFile("../../docs/performance.md")
	if err != nil {
		t.Fatal(err)
	}
	page := filepath.Join(t.TempDir(), "page.md")
	if err := os.WriteFile(page, original, 0o666); err != nil {
		t.Fatal(err)
	}
	for _, r := range append(rows, row{name: "machine"}) {
		for _, text := range []string{"stale figures", "fresh figures"} {
			if err := markdown.Replace(page, "bench:"+r.name, text); err != nil {
				t.Fatal(err)
			}
		}
	}
	got, err := os.ReadFile(page)
	if err != nil || strings.Contains(string(got), "stale figures") || strings.Count(string(got), "fresh figures") != len(rows)+1 {
		t.Errorf("got %v and:\n%s", err, got)
	}
}
