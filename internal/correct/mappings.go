package correct

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Mappings gives each variant its one best focus, sorted by variant. No focus is
// a variant, and no validated word is.
func (m *Model) Mappings(t *Tally) []variants.Mapping { return m.mappings(t, tuning.Confident) }

// Settle is Mappings for one range of the variants.
func (m *Model) Settle(own Drafts, all AllDrafts) ([]variants.Mapping, error) {
	mappings, err := followChains(own, all)
	return m.describeMappings(mappings, tuning.Confident), err
}

func (m *Model) mappings(t *Tally, confident float64) []variants.Mapping {
	drafts := m.Drafts(t)
	mappings, _ := followChains(drafts, drafts.alone) // which cannot fail
	return m.describeMappings(mappings, confident)
}

func (m *Model) describeMappings(mappings []variants.Mapping, confident float64) []variants.Mapping {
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
