// Package stats describes a corpus's vocabulary before and after cleaning.
package stats

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/emend-ocr/emend/client"

	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

const growthPoints = 40

// Corpus holds the figures of one run. After is the corpus with every edit of
// the default confidence made, whatever people have decided.
type Corpus struct {
	// Documents counts the same content under two names once.
	Documents  int64              `json:"documents"`
	Edits      int64              `json:"edits"`
	Before     client.Vocabulary  `json:"before"`
	After      client.Vocabulary  `json:"after"`
	ErrorKinds []client.ErrorKind `json:"error_kinds"`
	Noisiest   []Document         `json:"noisiest"`
	// Runs of earlier releases have none of these.
	Estimate  *client.ErrorRates   `json:"estimate,omitempty"`
	Measured  *client.Measurement  `json:"measured,omitempty"`
	Warnings  []client.FileWarning `json:"warnings,omitempty"`
	Suggested []string             `json:"suggested,omitempty"`
}

// Empty returns the figures of a corpus that has had no run.
func Empty() Corpus {
	none := Spectrum{}.Describe()
	return Corpus{Before: none, After: none, ErrorKinds: ErrorKinds(nil)}
}

// Document says how noisy one document is.
type Document struct {
	Name   string `json:"name"`
	Tokens int64  `json:"tokens"`
	Edits  int64  `json:"edits"`
}

// Spectrum says, for each count, how many types have it.
type Spectrum map[int64]int64

// SpectrumOf returns the spectrum of a type list.
func SpectrumOf(counts *typelist.Counts) Spectrum {
	s := Spectrum{}
	for _, n := range counts.All() {
		s[n]++
	}
	return s
}

// Merge adds the spectrum of a list that has no type in common with this one's.
func (s Spectrum) Merge(other Spectrum) {
	for n, types := range other {
		s[n] += types
	}
}

// Threshold returns the least count that no more than so many types reach.
func (s Spectrum) Threshold(types int64) int64 {
	for _, n := range slices.Backward(slices.Sorted(maps.Keys(s))) {
		if types -= s[n]; types < 0 {
			return n + 1
		}
	}
	return 1
}

// Describe sums up the type list.
func (s Spectrum) Describe() client.Vocabulary {
	v := client.Vocabulary{Growth: []client.GrowthPoint{}}
	for n, types := range s {
		v.Tokens += n * types
		v.Types += types
	}
	if v.Types > 0 {
		v.TypeTokenRatio = float64(v.Types) / float64(v.Tokens)
		v.HapaxRate = float64(s[1]) / float64(v.Types)
		v.Growth = s.growth(v.Tokens)
	}
	return v
}

// growth interpolates the vocabulary growth curve: a type that occurs n times
// is missing from a share p of the tokens with probability (1-p)^n. Unlike a
// curve read off the text, this one does not depend on the order of documents.
func (s Spectrum) growth(tokens int64) []client.GrowthPoint {
	counts := slices.Sorted(maps.Keys(s))
	steps := min(tokens, growthPoints)
	curve := make([]client.GrowthPoint, 0, steps+1)
	for step := range steps + 1 {
		share, types := float64(step)/float64(steps), 0.0
		for _, n := range counts {
			types += float64(s[n]) * (1 - math.Pow(1-share, float64(n)))
		}
		curve = append(curve, client.GrowthPoint{Tokens: int64(math.Round(share * float64(tokens))), Types: int64(math.Round(types))})
	}
	return curve
}

// ErrorKinds tabulates the confident mappings by kind and distance.
func ErrorKinds(mappings []variants.Mapping) []client.ErrorKind {
	table := []client.ErrorKind{}
	for _, m := range mappings {
		if m.Confident {
			table = AddErrorKinds(table, client.ErrorKind{Kind: string(m.Kind), Distance: m.Distance, Types: 1, Tokens: m.VariantCount})
		}
	}
	return table
}

// AddErrorKinds adds the rows of one such table to another.
func AddErrorKinds(table []client.ErrorKind, rows ...client.ErrorKind) []client.ErrorKind {
	for _, row := range rows {
		at, found := slices.BinarySearchFunc(table, row, func(a, b client.ErrorKind) int {
			return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Distance, b.Distance))
		})
		if found {
			table[at].Types, table[at].Tokens = table[at].Types+row.Types, table[at].Tokens+row.Tokens
		} else {
			table = slices.Insert(table, at, row)
		}
	}
	return table
}
