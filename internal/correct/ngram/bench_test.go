package ngram_test

import (
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkTable(b *testing.B) {
	words := strings.Fields(noisetest.Text(b, 100))
	for b.Loop() {
		var table ngram.Table
		for i := 1; i < len(words); i++ {
			table.Add(ngram.WordKey(words[i-1]).Text(words[i]), 1)
		}
	}
}
