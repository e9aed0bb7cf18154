package script_test

import (
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

func BenchmarkUnmixed(b *testing.B) {
	words := strings.Fields(noisetest.Text(b, 100))
	for b.Loop() {
		for _, word := range words {
			script.Unmixed(word + "о") // a Cyrillic letter
		}
	}
}
