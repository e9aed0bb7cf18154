package rewrite

import (
	"slices"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/typelist"
)

// Table rewrites text from mappings alone, without reading context. It is safe
// for concurrent use.
type Table struct {
	byVariant map[string]mapping
	// seen has each variant, and its first and last run of letters; phrases has where
	// two words of one meet. By these most tokens are passed over without a look-up.
	seen, phrases filter
	words         int // the most words in one variant
	// foci is all that the table knows of right words.
	foci func() Words
	// Older releases must write as they always did. Scattered places a break by the first
	// shortest edit script, and Literal reads and writes glyphs as the characters that they are.
	Scattered, Literal bool
}

type mapping struct {
	variant, focus string
	// plain is set if the variant, printed just so, gives the focus just so.
	plain bool
}

// NewTable makes a table from variant→focus pairs.
func NewTable(mappings map[string]string) *Table {
	t := &Table{byVariant: make(map[string]mapping, len(mappings)), seen: newFilter(len(mappings)), words: 1}
	phrases := 0
	for variant := range mappings {
		phrases += strings.Count(variant, " ")
	}
	t.phrases = newFilter(phrases)
	for variant, focus := range mappings {
		typ := typelist.Normalize(variant)
		if old, taken := t.byVariant[typ]; typ == "" || taken && old.focus < focus {
			continue
		}
		t.byVariant[typ] = mapping{typ, focus, !strings.Contains(typ, "-")}
		t.words = max(t.words, strings.Count(typ, " ")+1)
		t.seen.add(hashOf(typ))
		var first, second cursor
		first.moveTo(typ, 0)
		if second.moveTo(typ, first.To); second.ok {
			t.phrases.add(opening(first.tail, second.head))
			for first = second; ; first = second {
				if second.moveTo(typ, first.To); !second.ok {
					break
				}
				t.phrases.add(goingOn(first.tail, second.head))
			}
			continue
		}
		if t.seen.add(span(first.head, first.tail)); first.End < len(typ) && typelist.IsStop(rune(typ[first.End])) {
			t.seen.add(first.head)
		}
	}
	t.foci = sync.OnceValue(func() Words {
		var foci []string
		for _, m := range t.byVariant {
			foci = append(foci, typelist.Normalize(m.focus))
		}
		return NewWords(foci)
	})
	return t
}

// bytesPerEdit is a guess that spares most growing of the list.
const bytesPerEdit = 400

// Edits returns an edit for each occurrence of a variant, sorted and disjoint.
// The longest variant wins. A variant is a whole token, or else a part of one
// that is plainly a word by itself. Guarded tokens are left alone, and no edit is
// made that Harms the text.
func (t *Table) Edits(text string) []Edit {
	if len(t.byVariant) == 0 {
		return nil
	}
	m := matcher{Table: t, text: text, carried: map[string]string{}, edits: make([]Edit, 0, len(text)/bytesPerEdit)}
	m.hand = &Hand{text: text, literal: t.Literal, scattered: t.Scattered}
	var this, next cursor
	for this.moveTo(text, 0); this.ok; this = next {
		next.moveTo(text, this.To)
		phrase := next.ok && t.phrases.mayHave(opening(this.tail, next.head))
		if phrase || t.seen.mayHave(this.head) || !this.plain && t.mayBeWithin(&this) {
			m.match(this.Token, phrase)
		}
	}
	return m.edits
}

// mayBeWithin tests each stretch of a token's runs that a variant could cover.
func (t *Table) mayBeWithin(c *cursor) bool {
	return c.many || t.seen.mayHave(span(c.head, c.head)) || t.seen.mayHave(span(c.tail, c.tail)) || t.seen.mayHave(span(c.head, c.tail))
}

type matcher struct {
	*Table
	text                string
	edits               []Edit
	tokens              []typelist.Token // the one at hand, and those that a phrase may go on to
	done                int
	starts, ends, spare []int
	typ                 []byte
	carried             map[string]string
	hand                *Hand
}

func (m *matcher) match(tok typelist.Token, phrase bool) {
	m.starts, m.ends = typelist.Cuts(m.text, tok, m.starts[:0], m.ends[:0])
	m.tokens = append(m.tokens[:0], tok)
	last, next := cursor{Token: tok}, cursor{}
	for n := 1; phrase && n < m.words; n++ {
		if next.moveTo(m.text, last.To); !next.ok || n > 1 && !m.phrases.mayHave(goingOn(last.tail, next.head)) || strings.Count(m.text[last.To:next.From], "\n") > 1 {
			break
		}
		m.spare, m.ends = typelist.Cuts(m.text, next.Token, m.spare[:0], m.ends)
		last, m.tokens = next, append(m.tokens, next.Token)
	}
	for _, start := range m.starts {
		for _, end := range slices.Backward(m.ends) {
			if start < m.done || end <= start || m.try(start, end) {
				break
			}
		}
	}
}

func (m *matcher) try(start, end int) bool {
	before := m.text[start:end]
	m.typ = typelist.AppendNormalized(m.typ[:0], before)
	if !m.seen.mayHave(hashOf(m.typ)) {
		return false
	}
	mapping, ok := m.byVariant[string(m.typ)]
	if !ok {
		return false
	}
	first := m.tokens[0]
	last := m.tokens[slices.IndexFunc(m.tokens, func(t typelist.Token) bool { return end <= t.To })]
	if first == last && Guarded(m.text[first.From:first.To]) {
		return false
	}
	if (start > first.Start || end < last.End) && !m.standsAlone(mapping, typelist.Span{Start: start, End: end}, typelist.Span{Start: first.Start, End: last.End}) {
		return false
	}
	after := mapping.focus
	if !mapping.plain || before != mapping.variant || !m.hand.isPlain(after) {
		if after, ok = m.carried[before]; !ok {
			after = m.hand.Carry(before, mapping.focus, CaseOf(before))
			m.carried[before] = after
		}
	}
	e := Edit{Start: start, End: end, Before: before, After: after, Variant: mapping.variant, Focus: mapping.focus, Confidence: 1, Reason: "mapping"}
	if Harms(m.text, e) {
		return false
	}
	if m.done = end; after != before {
		m.edits = append(m.edits, e)
	}
	return true
}
