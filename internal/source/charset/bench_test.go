package charset_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/source/charset"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkDecodeCodePage(b *testing.B) {
	text := []byte(noisetest.Text(b, 100) + "caf\xe9")
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := charset.Decode(text, ""); err != nil {
			b.Fatal(err)
		}
	}
}
