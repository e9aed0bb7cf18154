package correct

import (
	"slices"

	"github.com/emend-ocr/emend/internal/variants"
)

// Ranges cuts the alphabet into so many ranges, each with about as many of the corpus's variants.
// Tallies and mappings are kept in these, so that no job need hold all of them.
func (m *Model) Ranges(n int) []variants.Range {
	const perRange = 64
	readings := m.types.Readings
	sample := []string{""}
	for i := 0; i < len(readings); i += len(readings)/(perRange*n) + 1 {
		sample = append(sample, m.types.TypeOf(&readings[i]))
	}
	slices.Sort(sample)
	ranges := make([]variants.Range, n)
	for i := range ranges[1:] {
		bound := sample[(i+1)*len(sample)/n]
		ranges[i].Through, ranges[i+1].After = bound, bound
	}
	ranges[n-1].Last = true
	return ranges
}

// Split deals a tally out to ranges, and must be its last use. The first gets all that is not of a variant.
func (t *Tally) Split(ranges []variants.Range) []*Tally {
	parts := make([]*Tally, len(ranges))
	for i := range parts {
		parts[i] = &Tally{variants: make(map[string]*votes, len(t.variants)/len(ranges))}
	}
	parts[0].patterns, parts[0].places = t.patterns, t.places
	for variant, v := range t.variants {
		parts[variants.RangeOf(ranges, variant)].variants[variant] = v
	}
	return parts
}

// Digest returns the little of a range's tally that Doubts and Spellings need. Merged, the ranges' digests give what the whole would.
func (t *Tally) Digest() *Tally {
	digest := &Tally{variants: map[string]*votes{}, patterns: t.patterns, places: t.places}
	for _, d := range t.wordDoubts() {
		digest.variants[d.Variant] = t.variants[d.Variant]
	}
	return digest
}
