package correct

import (
	"math"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// Drafts has each variant's best focus, in order of variant. A focus may still be a variant itself.
type Drafts []draft

type draft struct {
	variant, focus string
	count          int64
	confidence     float64
}

// Drafts returns those of a tally, which may be one range of a larger one.
func (m *Model) Drafts(t *Tally) Drafts {
	drafts := make(Drafts, 0, len(t.variants))
	for variant, v := range t.variants {
		if d, ok := m.draftOf(variant, v); ok {
			drafts = append(drafts, d)
		}
	}
	slices.SortFunc(drafts, func(a, b draft) int { return strings.Compare(a.variant, b.variant) })
	return drafts
}

func (m *Model) draftOf(variant string, v *votes) (draft, bool) {
	d := draft{variant: variant}
	var most int64
	for _, f := range v.foci {
		if f.thousandths > most {
			d.focus, most = f.focus, f.thousandths
		}
	}
	if most <= 0 || v.occurrences <= 0 {
		return d, false
	}
	if id := m.types.Lookup(variant); id != variants.None && m.types.Words[id].Valid {
		return d, false
	}
	// Occurrences that opened no site were left alone, and count against the mapping.
	d.count = max(v.occurrences, m.types.Printed(variant))
	d.confidence = rounded(float64(most) / thousand / float64(d.count))
	return d, d.confidence >= tuning.LeastMapped && d.focus != variant && !rewrite.Guarded(variant)
}

// AllDrafts goes through the drafts of every range, and can be called again.
type AllDrafts func(use func(Drafts)) error

// alone is AllDrafts for a single range.
func (list *Drafts) alone(use func(Drafts)) error {
	use(*list)
	return nil
}

// chains has the likely drafts whose variant is a focus too, which are few.
type chains map[string]draft

func findChains(all AllDrafts) (chains, error) {
	const likely = 0.5
	var foci ngram.Table // A hash that is shared only adds a draft that no chain reaches.
	err := all(func(drafts Drafts) {
		for _, d := range drafts {
			foci.Add(ngram.WordKey(d.focus), 1)
		}
	})
	if err != nil {
		return nil, err
	}
	c := chains{}
	return c, all(func(drafts Drafts) {
		for _, d := range drafts {
			if d.confidence >= likely && foci.Get(ngram.WordKey(d.variant)) > 0 {
				c[strings.Clone(d.variant)] = draft{focus: strings.Clone(d.focus), confidence: d.confidence}
			}
		}
	})
}

// follow leads a draft to the end of its chain. It is false for a cycle.
func (c chains) follow(d draft) (draft, bool) {
	const longest = 8
	next, more := c[d.focus]
	for step := 0; step < longest && more; step++ {
		d.focus, d.confidence = next.focus, rounded(d.confidence*next.confidence)
		next, more = c[d.focus]
	}
	return d, !more && d.focus != d.variant
}

// followChains leads each of a range's variants through likely drafts to the end of its chain.
// A doubtful draft gives way if its variant is another's focus.
func followChains(own Drafts, all AllDrafts) ([]variants.Mapping, error) {
	chains, err := findChains(all)
	if err != nil {
		return nil, err
	}
	isFocus := make([]bool, len(own))
	err = all(func(drafts Drafts) {
		for _, d := range drafts {
			if d, ok := chains.follow(d); ok {
				if at, found := findDraft(own, d.focus); found {
					isFocus[at] = true
				}
			}
		}
	})
	mappings := make([]variants.Mapping, 0, len(own))
	for i, d := range own {
		if d, ok := chains.follow(d); ok && !isFocus[i] {
			mappings = append(mappings, variants.Mapping{Variant: d.variant, Focus: d.focus, VariantCount: d.count, Confidence: d.confidence})
		}
	}
	return mappings, err
}

func findDraft(list Drafts, variant string) (int, bool) {
	if len(list) == 0 || variant < list[0].variant || variant > list[len(list)-1].variant {
		return 0, false
	}
	return slices.BinarySearchFunc(list, variant, func(d draft, variant string) int { return strings.Compare(d.variant, variant) })
}

const draftsTag = "emend drafts 1"

// MarshalBinary implements encoding.BinaryMarshaler.
func (list *Drafts) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(draftsTag)
	w.Len(len(*list))
	for _, d := range *list {
		w.String(d.variant)
		w.String(d.focus)
		w.Int(d.count)
		w.Int(int64(math.Round(d.confidence * thousand)))
	}
	return w.Data(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (list *Drafts) UnmarshalBinary(data []byte) error {
	r := packed.NewReader(draftsTag, data)
	*list = make(Drafts, r.Len())
	for i := range *list {
		(*list)[i] = draft{r.String(), r.String(), r.Int(), float64(r.Int()) / thousand}
	}
	return r.Err()
}
