package language_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/typelist"
)

func BenchmarkDetectWithoutPacks(b *testing.B) {
	b.Setenv("EMEND_OFFLINE", "1")
	text := noisetest.Text(b, 100)
	counts, cache := typelist.NewCounts(), b.TempDir()
	counts.AddText(text)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := language.Choose(b.Context(), "", counts, []string{text}, cache); err != nil {
			b.Fatal(err)
		}
	}
}
