package anagram_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkWithin(b *testing.B) {
	words := slices.Compact(slices.Sorted(slices.Values(strings.Fields(noisetest.Text(b, 200)))))
	searcher := anagram.NewIndex(words, anagram.Limits{Distance: 2, LongDistance: 3, LongLength: 10}).NewSearcher()
	for b.Loop() {
		for _, word := range words {
			searcher.Within(word)
		}
	}
}
