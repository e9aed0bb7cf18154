package stats_test

import (
	"testing"

	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/typelist"
)

func BenchmarkDescribe(b *testing.B) {
	counts := typelist.NewCounts()
	counts.AddText(noisetest.Text(b, 200))
	for b.Loop() {
		stats.SpectrumOf(counts).Describe()
	}
}
