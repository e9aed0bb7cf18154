package variants

import (
	"slices"
	"sort"
	"strings"
)

// Mapping says that a variant stands for a focus word wherever it occurs. A
// space in the variant marks a split word, and one in the focus a run-on.
type Mapping struct {
	Variant, Focus           string
	VariantCount, FocusCount int64
	Distance                 int
	Kind                     Kind
	// Confidence is the expected share of the variant's occurrences that the focus is right for.
	Confidence float64
	// Confident is set if the mapping is right in nearly all of them.
	Confident bool
	Patterns  []string // the confusions that it undoes, as "li→h"
	Evidence  string
}

// Range is the variants after one, up to and with another. The last range has no end.
type Range struct {
	After, Through string
	Last           bool
}

// EndsBefore reports whether a variant belongs to a later range.
func (r Range) EndsBefore(variant string) bool { return !r.Last && r.Through < variant }

// RangeOf returns the place of a variant's range among all, which are in order.
func RangeOf(ranges []Range, variant string) int {
	return sort.Search(len(ranges), func(i int) bool { return !ranges[i].EndsBefore(variant) })
}

// Kind is an error category of Reynaert's tables, seen from the focus word.
type Kind string

// The error categories.
const (
	Deletion      Kind = "deletion"
	Insertion     Kind = "insertion"
	Substitution  Kind = "substitution"
	Transposition Kind = "transposition"
	MultiC        Kind = "multi-contiguous"
	MultiNC       Kind = "multi-non-contiguous"
	RunOn         Kind = "run-on"
	Split         Kind = "split"
)

// KindOf names the error that made variant out of focus, given their edit distance.
func KindOf(variant, focus string, distance int) Kind {
	if spaces := strings.Count(variant, " ") - strings.Count(focus, " "); spaces > 0 {
		return Split
	} else if spaces < 0 {
		return RunOn
	}
	v, f := []rune(variant), []rune(focus)
	for len(v) > 0 && len(f) > 0 && v[0] == f[0] {
		v, f = v[1:], f[1:]
	}
	for len(v) > 0 && len(f) > 0 && v[len(v)-1] == f[len(f)-1] {
		v, f = v[:len(v)-1], f[:len(f)-1]
	}
	switch {
	case len(v) == 0:
		return Deletion
	case len(f) == 0:
		return Insertion
	case len(v) == 2 && slices.Equal(f, []rune{v[1], v[0]}):
		return Transposition
	case distance < max(len(v), len(f)): // some letter between the changes is unharmed
		return MultiNC
	case len(v) == len(f):
		return Substitution
	}
	return MultiC
}
