// Package postings is the index behind concordances.
//
// A text is cut into passages of a few kilobytes, and each word's hash lists
// the passages that hold it. A hit is only a candidate, since hashes collide
// and a phrase's words may lie apart: search the passage to be sure.
package postings

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

const (
	// passageBytes trades the size of the index against the text that one
	// concordance line costs to fetch and search.
	passageBytes = 4096
	// MarginBytes is the least context that a passage has on either side,
	// where the text has that much.
	MarginBytes = 120
)

// Passage is a stretch of a text. The stretches Start:End cover the text
// without overlap and never cut a token.
type Passage struct {
	Start, End     int // byte offsets in the whole text
	StartCodePoint int
	// Text is the stretch with its margins. The left one is Margin bytes long.
	Text   string
	Margin int
}

// Passages cuts a text into passages.
func Passages(text string) iter.Seq[Passage] {
	return func(yield func(Passage) bool) {
		for start, codePoints := 0, 0; start < len(text); {
			end := gapAfter(text, start+passageBytes)
			from := max(0, start-MarginBytes)
			for from > 0 && !utf8.RuneStart(text[from]) {
				from--
			}
			p := Passage{Start: start, End: end, StartCodePoint: codePoints,
				Text: text[from:gapAfter(text, end+MarginBytes)], Margin: start - from}
			if !yield(p) {
				return
			}
			codePoints += utf8.RuneCountInString(text[start:end])
			start = end
		}
	}
}

// gapAfter returns the first offset from i on at which no token is cut.
func gapAfter(text string, i int) int {
	for i < len(text) && !typelist.Apart(text, i) {
		i++
	}
	return min(i, len(text))
}

// Find returns the occurrences of a word or phrase that start in the passage,
// as offsets in p.Text.
func (p Passage) Find(word string) []typelist.Span {
	word = typelist.Normalize(word)
	wanted, gaps := appendTerms(nil, word), strings.Count(word, " ")
	if len(wanted) == 0 {
		return nil
	}
	var found []typelist.Span
	var terms []Term
	end := p.Margin + p.End - p.Start
	for t, ok := typelist.Next(p.Text, p.Margin); ok && t.From < end; t, ok = typelist.Next(p.Text, t.To) {
		// Hashing a token is much cheaper than matching it.
		if terms = appendTokenTerms(terms[:0], p.Text[t.Start:t.End]); !slices.Contains(terms, wanted[0]) {
			continue
		}
		to := t.To
		for range gaps {
			if next, ok := typelist.Next(p.Text, to); ok {
				to = next.To
			}
		}
		for _, s := range typelist.Find(p.Text[t.From:to], word) {
			s.Start, s.End = s.Start+t.From, s.End+t.From
			if s.Start < t.To && (len(found) == 0 || found[len(found)-1].End <= s.Start) {
				found = append(found, s)
			}
		}
	}
	return found
}
