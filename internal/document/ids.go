package document

import (
	"hash/fnv"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// A hashSet is a sorted set of strings, such as ids, in 8 bytes each.
type hashSet []uint64

func hashOf(s string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(s))
	return h.Sum64()
}

func (s hashSet) sorted() hashSet {
	slices.Sort(s)
	return slices.Compact(s)
}

// add leaves the set unsorted. It drops repeats before it grows.
func (s *hashSet) add(text string) {
	if len(*s) == cap(*s) {
		*s = s.sorted()
		*s = slices.Grow(*s, len(*s)/2+8)
	}
	*s = append(*s, hashOf(text))
}

func (s hashSet) has(text string) bool {
	if len(s) == 0 {
		return false
	}
	_, found := slices.BinarySearch(s, hashOf(text))
	return found
}

// references returns the ids that attributes inside root point at, with or without a "#".
func references(root markup.Node, points func(n markup.Node, a markup.Attr) bool) hashSet {
	var ids hashSet
	for n := range root.Elements() {
		for a := range n.Attrs() {
			if points(n, a) {
				for id := range strings.FieldsSeq(a.Value) {
					ids.add(strings.TrimPrefix(id, "#"))
				}
			}
		}
	}
	return ids.sorted()
}

func isFragment(_ markup.Node, a markup.Attr) bool { return strings.HasPrefix(a.Value, "#") }
