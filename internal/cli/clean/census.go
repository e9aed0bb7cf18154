package clean

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/typelist"
)

// census counts what the output's edits do, for the summary. It knows words by their hashes, so that
// millions take little memory. Two share one about once in a hundred thousand cleanings of ten million.
type census struct {
	seed maphash.Seed
	// types has the change in each type's count, and fixes the count of each variant with its focus.
	types, fixes map[uint64]int64
	commonest    []Fix
}

func newCensus() *census {
	return &census{seed: maphash.MakeSeed(), types: map[uint64]int64{}, fixes: map[uint64]int64{}}
}

func (c *census) addEffect(effect *typelist.Counts) {
	for typ, change := range effect.All() {
		c.types[maphash.String(c.seed, typ)] += change
	}
}

func (c *census) changeOf(typ string) int64 { return c.types[maphash.String(c.seed, typ)] }

// gained returns the number of types that have more tokens than before.
func (c *census) gained() (n int64) {
	for _, change := range c.types {
		if change > 0 {
			n++
		}
	}
	return n
}

func commonestFirst(a, b Fix) int {
	if a.Count != b.Count {
		return cmp.Compare(b.Count, a.Count)
	}
	return cmp.Or(strings.Compare(a.Variant, b.Variant), strings.Compare(a.Focus, b.Focus))
}

func (c *census) addFix(variant, focus string, count int64) {
	key := maphash.Comparable(c.seed, [2]string{variant, focus})
	c.fixes[key] += count
	fix := Fix{variant, focus, c.fixes[key]}
	if len(c.commonest) == listedFixes && commonestFirst(fix, c.commonest[listedFixes-1]) > 0 {
		return
	}
	c.commonest = append(slices.DeleteFunc(c.commonest, func(f Fix) bool { return f.Variant == variant && f.Focus == focus }), fix)
	slices.SortFunc(c.commonest, commonestFirst)
	c.commonest = c.commonest[:min(len(c.commonest), listedFixes)]
}
