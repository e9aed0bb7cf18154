package postings_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/store/postings"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkIndex(b *testing.B) {
	text := noisetest.Text(b, 100)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		index := postings.NewBuilder()
		for p := range postings.Passages(text) {
			index.Add(p)
		}
	}
}
