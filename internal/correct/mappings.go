package correct

import (
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Mappings gives each variant its one best focus, sorted by variant. No focus is
// a variant, and no validated word is.
func (m *Model) Mappings(t *Tally) []variants.Mapping { return m.mappings(t, tuning.Confident) }

func (m *Model) mappings(t *Tally, confident float64) []variants.Mapping {
	best := make(map[string]variants.Mapping, len(t.variants))
	for variant, v := range t.variants {
		if mapping, ok := m.bestOf(variant, v); ok {
			best[variant] = mapping
		}
	}
	mappings := followChains(best)
	var wg sync.WaitGroup
	for part := range slices.Chunk(mappings, len(mappings)/runtime.GOMAXPROCS(0)+1) {
		wg.Go(func() {
			c := m.borrow()
			defer m.pool.Put(c)
			for i := range part {
				c.describeMapping(&part[i], confident)
			}
		})
	}
	wg.Wait()
	return mappings
}

func (m *Model) bestOf(variant string, v *votes) (variants.Mapping, bool) {
	mapping := variants.Mapping{Variant: variant, VariantCount: v.occurrences}
	var most int64
	for _, f := range v.foci {
		if f.thousandths > most {
			mapping.Focus, most = f.focus, f.thousandths
		}
	}
	if most <= 0 || v.occurrences <= 0 {
		return mapping, false
	}
	if id := m.types.Lookup(variant); id != variants.None && m.types.Words[id].Valid {
		return mapping, false
	}
	// Occurrences that opened no site were left alone, and count against the mapping.
	mapping.VariantCount = max(mapping.VariantCount, m.types.Printed(variant))
	mapping.Confidence = rounded(float64(most) / 1000 / float64(mapping.VariantCount))
	return mapping, mapping.Confidence >= tuning.LeastMapped && mapping.Focus != variant && !rewrite.Guarded(variant)
}

// followChains leads each variant through likely mappings to the end of its chain.
// A doubtful mapping gives way if its variant is another's focus.
func followChains(best map[string]variants.Mapping) []variants.Mapping {
	const likely, longest = 0.5, 8
	mappings := make([]variants.Mapping, 0, len(best))
	foci := map[string]bool{}
	for _, variant := range slices.Sorted(maps.Keys(best)) {
		mapping := best[variant]
		next := best[mapping.Focus]
		for step := 0; step < longest && next.Confidence >= likely; step++ {
			mapping.Focus, mapping.Confidence = next.Focus, rounded(mapping.Confidence*next.Confidence)
			next = best[mapping.Focus]
		}
		if next.Confidence < likely && mapping.Focus != variant { // else it is a cycle
			mappings, foci[mapping.Focus] = append(mappings, mapping), true
		}
	}
	return slices.DeleteFunc(mappings, func(m variants.Mapping) bool { return foci[m.Variant] })
}

func (c *corrector) describeMapping(mapping *variants.Mapping, confident float64) {
	variant, focus := mapping.Variant, mapping.Focus
	mapping.Distance = anagram.Distance(variant, focus, typelist.MaxTokenBytes)
	mapping.Kind, mapping.Patterns = variants.KindOf(variant, focus, mapping.Distance), c.patterns(variant, focus)
	mapping.Confident = mapping.Confidence >= confident && c.types.Inflection(variant, focus) < tuning.UsualInflection && !c.allHealthy(variant)
	mapping.Evidence = strings.Join(mapping.Patterns, ", ")
	if id := c.types.Lookup(focus); id != variants.None {
		mapping.FocusCount = int64(c.types.Words[id].Count)
		mapping.Evidence += "; " + c.standing(&c.types.Words[id])
	}
	mapping.Evidence += fmt.Sprintf("; likely right in %.1f of %d", mapping.Confidence*float64(mapping.VariantCount), mapping.VariantCount)
}

// allHealthy reports a phrase of validated words, such as "in to", which only context can judge.
func (m *Model) allHealthy(variant string) bool {
	for word := range strings.SplitSeq(variant, " ") {
		if id := m.types.Lookup(strings.TrimRight(word, ".,;:")); id == variants.None || !m.types.Words[id].Valid {
			return false
		}
	}
	return true
}
