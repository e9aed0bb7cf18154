package glyph_test

import (
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

func BenchmarkLetters(b *testing.B) {
	words := strings.Fields(noisetest.Text(b, 100))
	for b.Loop() {
		for _, word := range words {
			glyph.Letters(word)
		}
	}
}
