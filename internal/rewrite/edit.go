// Package rewrite turns mappings into edits and edits into text.
//
// An edit changes as little as it can: case, line breaks, the long s and
// typographic apostrophes survive wherever the letters around them change.
// Releases rewrite text through Table, so what it does to given text with given
// mappings must not change.
package rewrite

import (
	"sort"
	"strings"

	"github.com/emend-ocr/emend/internal/typelist"
)

// Edit is one occurrence of a variant and what replaces it.
type Edit struct {
	Start, End     int // byte offsets in the document's text
	Before, After  string
	Variant, Focus string // the types of Before and After
	Confidence     float64
	Patterns       []string // the confusions that it undoes, as "li→h"
	Reason         string
}

// Apply returns text with the edits made. They must be sorted and disjoint.
func Apply(text string, edits []Edit) string {
	if len(edits) == 0 {
		return text
	}
	var b strings.Builder
	b.Grow(len(text) + len(edits))
	at := 0
	for _, e := range edits {
		b.WriteString(text[at:e.Start])
		b.WriteString(e.After)
		at = e.End
	}
	b.WriteString(text[at:])
	return b.String()
}

// ApplyWithin returns a stretch of a text, with those of the text's edits made that lie in it.
func ApplyWithin(text string, within typelist.Span, edits []Edit) string {
	var inside []Edit
	for _, e := range edits[sort.Search(len(edits), func(i int) bool { return edits[i].Start >= within.Start }):] {
		if e.End > within.End {
			break
		}
		e.Start, e.End = e.Start-within.Start, e.End-within.Start
		inside = append(inside, e)
	}
	return Apply(text[within.Start:within.End], inside)
}
