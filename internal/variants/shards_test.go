package variants

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/packed"
)

func TestTrimmedReadingsComeBackWhole(t *testing.T) {
	pages, lex := invented(10)
	pages = scanned(pages)
	learnt, text := stored(learnPages(t, pages, lex, Feedback{})), strings.Join(pages[:3], "\n")
	read := func(keep Keeping) (readings []string, kept, trimmed int) {
		m := Read(packed.NewReader("model", learnt), 6)
		shard, err := m.SearchShard(t.Context(), 0, 1, keep)
		if err != nil || m.AddShard(shard) != nil {
			t.Fatal("searching failed: ", err)
		}
		m = Read(packed.NewReader("model", stored(m)), 6)
		for i := range m.Readings {
			kept, trimmed = kept+int(flags(m.Readings[i].packed != "")), trimmed+int(flags(m.Readings[i].Trimmed))
		}
		for _, u := range units(m, text) {
			if r := u.Reading; r != nil {
				w := packed.NewWriter("reading")
				r.writeSearch(w)
				readings = append(readings, string(w.Data()))
			}
		}
		return readings, kept, trimmed
	}
	want, _, _ := read(Keeping{math.MaxInt, math.MaxInt})
	got, kept, trimmed := read(Keeping{Ready: 20, Whole: 400})
	if kept == 0 || kept == trimmed {
		t.Errorf("of %d trimmed readings %d are packed, which must be some but not all", trimmed, kept)
	}
	if !reflect.DeepEqual(got, want) {
		t.Error("the readings differ")
	}
}

func TestADirectoryFindsWhatItWasGivenAsItGrows(t *testing.T) {
	m := &Model{Words: make([]Word, FirstWord)}
	m.indexWords()
	for i := range 5000 {
		m.addWord(Word{Text: fmt.Sprint("w", i)})
	}
	for i := range 6000 {
		want := FirstWord + int32(i)
		if i >= 5000 {
			want = None
		}
		if got := m.Lookup(fmt.Sprint("w", i)); got != want {
			t.Fatalf("w%d is word %d, want %d", i, got, want)
		}
	}
}
