package correct_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func pages(b *testing.B) (texts []string, size int64) {
	b.Helper()
	for _, p := range noisetest.Pages(b, 60) {
		texts, size = append(texts, p.Text), size+int64(len(p.Text))
	}
	return texts, size
}

func BenchmarkBuild(b *testing.B) {
	texts, size := pages(b)
	b.SetBytes(size)
	for b.Loop() {
		if _, err := correct.Build(b.Context(), texts, correct.Input{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkCorrect(b *testing.B) {
	texts, size := pages(b)
	m, err := correct.Build(b.Context(), texts, correct.Input{})
	if err != nil {
		b.Fatal(err)
	}
	b.SetBytes(size)
	for b.Loop() {
		for _, text := range texts {
			if _, err := m.Correct(b.Context(), text, correct.Options{Counted: true}); err != nil {
				b.Fatal(err)
			}
		}
	}
}
