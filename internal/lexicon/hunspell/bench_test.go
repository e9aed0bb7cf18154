package hunspell_test

import (
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/lexicon/hunspell"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func BenchmarkCheck(b *testing.B) {
	words := strings.Fields(noisetest.Text(b, 100))
	d, err := hunspell.Read("en", []byte("9\n"+strings.Join(words[:2000], "/S\n")), []byte("SET UTF-8\nSFX S Y 2\nSFX S 0 s .\nSFX S y ies y\n"))
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		for _, word := range words {
			d.Check(word)
		}
	}
}
