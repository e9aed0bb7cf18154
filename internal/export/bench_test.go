package export_test

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/variants"
)

func BenchmarkWriteMappings(b *testing.B) {
	var mappings []export.Mapping
	for word := range strings.FieldsSeq(noisetest.Text(b, 100)) {
		mappings = append(mappings, export.Mapping{Mapping: variants.Mapping{Variant: word, Focus: "the"}, Status: export.Confident})
	}
	for b.Loop() {
		if err := export.WriteMappings(io.Discard, export.TSV, slices.Values(mappings)); err != nil {
			b.Fatal(err)
		}
	}
}
