package lexicon_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkReadTypeList(b *testing.B) {
	text, _ := noisetest.Lists(noisetest.Pages(b, 200))
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := lexicon.ReadTypeList("f", []byte(text)); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkReadPairs(b *testing.B) {
	_, text := noisetest.Lists(noisetest.Pages(b, 200))
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if _, err := lexicon.ReadPairs("f", []byte(text)); err != nil {
			b.Fatal(err)
		}
	}
}
