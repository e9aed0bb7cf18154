package table_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkRead(b *testing.B) {
	_, text := noisetest.Lists(noisetest.Pages(b, 200))
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := table.Read("f", []byte(text)); err != nil {
			b.Fatal(err)
		}
	}
}
