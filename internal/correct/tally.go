package correct

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Tally sums up how the occurrences of each variant were decided. It counts in
// whole numbers, so tallies add and subtract exactly. The zero value is empty; it
// is not safe for concurrent use.
type Tally struct {
	variants map[string]*votes
	patterns map[int16]spread // of spelling, by their place in the model
	places   places
}

const thousand = 1000

type spread struct{ tokens, documents int64 }

func (t *Tally) addPattern(id int16, tokens, documents int64) {
	if t.patterns == nil {
		t.patterns = map[int16]spread{}
	}
	t.patterns[id] = spread{t.patterns[id].tokens + tokens, t.patterns[id].documents + documents}
}

// tallyPatterns counts the passage's spellings. Seen has those that its document has shown.
func (c *corrector) tallyPatterns(t *Tally, seen map[int16]bool) {
	for i := range c.units {
		if r := c.units[i].Reading; r != nil && !r.Valid {
			c.eachJudged(r, func(id int16, _ int32) {
				t.addPattern(id, 1, int64(flag(!seen[id])))
				seen[id] = true
			})
		}
	}
}

type votes struct {
	occurrences int64
	foci        []vote
	// Of the occurrences: those that are edited by default, and those that are of listed words alone.
	made, listed int64
	// In thousandths: the probability that they are right, and the errors that an answer would remove.
	right, gain int64
}

type vote struct {
	focus       string
	thousandths int64 // summed probability
}

func (v *votes) sums() [5]*int64 {
	return [...]*int64{&v.occurrences, &v.made, &v.listed, &v.right, &v.gain}
}

// NewTally returns an empty tally.
func NewTally() *Tally { return &Tally{} }

func (t *Tally) of(variant string) *votes {
	v := t.variants[variant]
	if v == nil {
		if t.variants == nil {
			t.variants = map[string]*votes{}
		}
		v = &votes{}
		t.variants[strings.Clone(variant)] = v
	}
	return v
}

func (v *votes) add(focus string, thousandths int64) {
	at, found := slices.BinarySearchFunc(v.foci, focus, func(v vote, focus string) int { return strings.Compare(v.focus, focus) })
	if !found {
		v.foci = slices.Insert(v.foci, at, vote{focus: strings.Clone(focus)})
	}
	v.foci[at].thousandths += thousandths
}

// addShare adds other's votes, so many times.
func (v *votes) addShare(other *votes, times float64) {
	v.occurrences += int64(math.Round(float64(other.occurrences) * times))
	for _, f := range other.foci {
		v.add(f.focus, int64(float64(f.thousandths)*math.Round(float64(other.occurrences)*times)/float64(other.occurrences)))
	}
}

// tally counts the sites of a passage. One that lost to an overlapping site counts against its options.
func (c *corrector) tally(t *Tally, chosen []*site) {
	for i := range c.sites {
		s := &c.sites[i]
		for len(chosen) > 0 && chosen[0].last < s.first {
			chosen = chosen[1:]
		}
		best, r := s.best(), c.units[s.first].Reading
		if best == nil || !s.isJoin() && r.Valid && best.Lead+best.Trail == 0 {
			continue
		}
		lost := len(chosen) > 0 && chosen[0] != s && chosen[0].first <= s.last
		if s.isJoin() && lost {
			continue
		}
		start, end := c.span(s, best)
		v := t.of(typelist.Normalize(c.text[start:end]))
		v.occurrences, v.made, v.listed = v.occurrences+1, v.made+int64(flag(s.made)), v.listed+int64(flag(r.Valid && c.units[s.last].Reading.Valid))
		v.right, v.gain = v.right+int64(s.stay*thousand), v.gain+int64(s.gain*thousand)
		for k := range s.options {
			if o := &s.options[k]; !lost && o.p >= tuning.LeastTallied && !o.isDrop() && o.Lead == best.Lead && o.Trail == best.Trail {
				v.add(c.types.Text(&o.Candidate), int64(o.p*1000))
			}
		}
	}
}

// Merge adds another tally.
func (t *Tally) Merge(other *Tally) {
	t.combine(other, 1)
	for _, d := range other.places.list {
		t.places.add(d)
	}
}

// Subtract takes away a tally that was added before.
func (t *Tally) Subtract(other *Tally) {
	t.combine(other, -1)
	t.places.remove(other.places.list)
}

func (t *Tally) combine(other *Tally, sign int64) {
	for id, s := range other.patterns {
		t.addPattern(id, sign*s.tokens, sign*s.documents)
	}
	for variant, from := range other.variants {
		to := t.of(variant)
		for i, n := range from.sums() {
			*to.sums()[i] += sign * *n
		}
		for _, f := range from.foci {
			to.add(f.focus, sign*f.thousandths)
		}
	}
}

const tallyName, tallyVersion = "emend tally", 3

// MarshalBinary implements encoding.BinaryMarshaler.
func (t *Tally) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(packed.Tag(tallyName, tallyVersion))
	w.Len(len(t.variants))
	for _, variant := range slices.Sorted(maps.Keys(t.variants)) {
		v := t.variants[variant]
		w.String(variant)
		for _, n := range v.sums() {
			w.Int(*n)
		}
		w.Len(len(v.foci))
		for _, f := range v.foci {
			w.String(f.focus)
			w.Int(f.thousandths)
		}
	}
	w.Len(len(t.patterns))
	for _, id := range slices.Sorted(maps.Keys(t.patterns)) {
		w.Int(int64(id))
		w.Int(t.patterns[id].tokens)
		w.Int(t.patterns[id].documents)
	}
	t.places.write(w)
	return w.Data(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (t *Tally) UnmarshalBinary(data []byte) error {
	r, version := packed.NewReaderOf(tallyName, tallyVersion, data)
	all := make([]votes, r.Len())
	t.variants = make(map[string]*votes, len(all))
	for i := range all {
		v := &all[i]
		t.variants[r.String()] = v
		for k, n := range v.sums() {
			if k == 0 || version > 2 {
				*n = r.Int()
			}
		}
		v.foci = make([]vote, r.Len())
		for k := range v.foci {
			v.foci[k] = vote{r.String(), r.Int()}
		}
	}
	if t.patterns = nil; version > 1 {
		for range r.Len() {
			t.addPattern(int16(r.Int()), r.Int(), r.Int())
		}
	}
	if t.places = (places{}); version > 2 {
		t.places.read(r)
	}
	return r.Err()
}
