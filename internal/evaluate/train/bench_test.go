package train_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkGarbled(b *testing.B) {
	text := noisetest.Text(b, 100)
	set := train.Set{Pages: []train.Page{{OCR: text, Truth: text}}}
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		set.Garbled(1, 0.01)
	}
}
