package jobs_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/typelist"
)

func TestConcordancePagesThroughEveryOccurrence(t *testing.T) {
	var books []noisetest.Page
	for pages := range slices.Chunk(noisetest.Pages(t, 96), 12) {
		book := noisetest.Page{Name: pages[0].Name, Text: "Über “Zürich”\n"}
		for _, p := range pages {
			book.Text += p.Text
		}
		books = append(books, book)
	}
	f := newFixture(t, books...)
	f.start(f.engine)
	f.run()
	must(f.store.DeleteDocuments(f.ctx, f.id, []string{books[1].Name}))
	books = slices.Delete(books, 1, 2)

	for word, some := range map[string]bool{"tlie": true, "ZÜRICH": true, "of the": true, "the zürich": false, "...": false} {
		var lines []store.Line
		for cursor, more := "", true; more; more = cursor != "" {
			page, next, err := f.store.Concordance(f.ctx, f.id, word, cursor, 7)
			lines, cursor = append(lines, must(page, err)...), next
		}
		if some != (len(lines) > 0) {
			t.Fatalf("%s has %d lines", word, len(lines))
		}
		for _, book := range books {
			runes := []rune(book.Text)
			for _, span := range typelist.Find(book.Text, word) {
				if len(lines) == 0 {
					t.Fatalf("%s: no line for %s at %d", word, book.Name, span.Start)
				}
				l := lines[0]
				if l.Document != book.Name || l.StartByte != span.Start || l.Match != book.Text[span.Start:span.End] ||
					l.Match != string(runes[l.StartCodePoint:l.EndCodePoint]) ||
					!strings.HasSuffix(book.Text[:l.StartByte], l.Left) || !strings.HasPrefix(book.Text[l.EndByte:], l.Right) {
					t.Fatalf("%s: got %+v, want %s at %d", word, l, book.Name, span.Start)
				}
				lines = lines[1:]
			}
		}
		if len(lines) > 0 {
			t.Errorf("%s has %d lines too many", word, len(lines))
		}
	}
	if _, _, err := f.store.Concordance(f.ctx, f.id, "the", "nonsense", 1); store.CodeOf(err) != store.Invalid {
		t.Errorf("a bad cursor gives %v", err)
	}
}
