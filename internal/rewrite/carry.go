package rewrite

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// Case is how a word is capitalised.
type Case uint8

// The ways to capitalise a word.
const (
	Lower Case = iota
	Title
	Upper
)

// CaseOf returns the case that a reading was most likely printed in.
func CaseOf(s string) Case {
	upper, lower, first := 0, 0, false
	for _, r := range s {
		switch {
		case unicode.IsUpper(r):
			first = first || upper+lower == 0
			upper++
		case unicode.IsLower(r):
			lower++
		}
	}
	switch {
	case upper >= 2 && upper >= 2*lower && (upper > 2 || lower == 0):
		return Upper
	case first:
		return Title
	}
	return Lower
}

// Carry spells focus the way before is printed: TLIE gives THE and Tlie gives The.
func Carry(before, focus string) string { return CarryAs(before, focus, CaseOf(before)) }

// CarryAs is Carry with the case given. Letters that do not change keep their
// form, and a break in the word stays between the same letters.
func CarryAs(before, focus string, c Case) string { return NewHand(before).Carry(before, focus, c) }

// Hand writes words as one text does: a new s is long if its others are, and a
// new ü has a raised e. It serves one goroutine.
type Hand struct {
	text  string // until its style is needed
	style glyph.Style
	// As in Table.
	literal, scattered bool
	room               room
}

// NewHand returns the hand of a text.
func NewHand(text string) *Hand { return &Hand{text: text} }

func (h *Hand) write(r rune, final bool) string {
	if h.text != "" && !glyph.IsPlain(r) {
		h.text, h.style = "", glyph.StyleOf(h.text)
	}
	return h.style.Write(r, final)
}

// isPlain reports whether the text is written without forms that would change the focus.
func (h *Hand) isPlain(focus string) bool {
	return h.literal || !strings.ContainsFunc(focus, func(r rune) bool { return !glyph.IsPlain(r) && h.write(r, false) != string(r) })
}

// Carry is CarryAs for a word of the hand's text.
func (h *Hand) Carry(before, focus string, c Case) string {
	switch { // Most words have nothing to carry but their case.
	case c == Lower && isSmallWords(before) && h.isPlain(focus):
		return focus
	case c == Upper && allFrom('A', 'Z', before) && allFrom('a', 'z', focus):
		return strings.ToUpper(focus)
	case c == Title && before != "" && focus != "" && allFrom('A', 'Z', before[:1]) && before[0]|0x20 == focus[0] && isSmallWords(before[1:]) && h.isPlain(focus):
		return before[:1] + focus[1:]
	}
	// A person who names a glyph in the focus, or asks for nothing but its plain letter, gets just that.
	literally := h.literal || glyph.Fold(focus) != focus || typelist.Normalize(before) != focus && glyph.Letters(before) == focus
	if literally {
		return h.Literally(before, focus, c)
	}
	return h.letterByLetter(before, focus, c, false)
}

// Literally is Carry with just the glyphs that the focus has.
func (h *Hand) Literally(before, focus string, c Case) string {
	plain := Hand{scattered: h.scattered, room: h.room}
	after := plain.letterByLetter(before, focus, c, true)
	h.room = plain.room
	return after
}

func (h *Hand) letterByLetter(before, focus string, c Case, literally bool) string {
	want := []rune(focus)
	have := lettersOf(h.room.letters[:0], before, !strings.Contains(focus, "-"), literally)
	h.room.letters = have
	var b strings.Builder
	b.Grow(len(focus) + 4)
	var pending string // a break waits for a letter, so that it never ends the word
	wordStart := true
	steps := h.room.align(have, want, !h.scattered && strings.Contains(before, "\n"))
	for at := 0; at < len(steps); at++ {
		s := steps[at]
		var g letter
		if s.have >= 0 {
			g = have[s.have]
		}
		if g.breakBefore != "" {
			pending = g.breakBefore
		}
		if s.want < 0 {
			if g.endsLine {
				pending = "-" + g.printed
			}
			continue
		}
		r := want[s.want]
		if (r == ' ' || r == '-') && s.have < 0 && at+1 < len(steps) && steps[at+1].have >= 0 {
			next := &have[steps[at+1].have]
			pending, next.breakBefore = cmp.Or(next.breakBefore, pending), ""
		}
		if pending != "" && b.Len() > 0 {
			b.WriteString(breakFor(pending, r))
			if pending = ""; r == ' ' || r == '-' {
				wordStart = true
				continue
			}
		}
		if n := keptLigature(have, want, steps[at:]); n > 0 && c != Upper && (s.want == 0 && c == Title) == g.capital {
			b.WriteString(g.ligature)
			at += n - 1
		} else if c == Upper && r == 'ß' {
			b.WriteString("SS")
		} else if shown, kept := spell(g, r, c, s.want == 0, wordStart); kept {
			b.WriteString(g.printed)
		} else {
			b.WriteString(h.write(shown, s.want+1 == len(want) || !unicode.IsLetter(want[s.want+1])))
		}
		if g.endsLine && r != ' ' {
			pending = "-" + g.printed
		}
		wordStart = !typelist.IsWordRune(r)
	}
	if _, line, ok := strings.Cut(pending, "\n"); ok {
		b.WriteString("\n" + line)
	}
	return b.String()
}

// isSmallWords reports the letters from a to z, with single spaces at most.
func isSmallWords(s string) bool {
	for i := range len(s) {
		if c := s[i]; c-'a' >= 26 && (c != ' ' || i > 0 && s[i-1] == ' ') {
			return false
		}
	}
	return true
}

func allFrom(first, last rune, s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r < first || r > last })
}

// breakFor drops the hyphen of a break that turns out to lie between two words.
func breakFor(printed string, next rune) string {
	if next != ' ' {
		return printed
	}
	if gap := strings.TrimLeftFunc(printed, typelist.IsHyphen); gap != "" {
		return gap
	}
	return " "
}

// spell puts a letter of the focus in its case, and says whether the printed form serves.
func spell(g letter, r rune, c Case, first, wordStart bool) (shown rune, kept bool) {
	same := g.folded == r && g.printed != ""
	switch {
	case c == Upper:
		return unicode.ToUpper(r), same && (g.capital || !unicode.IsLetter(r))
	case first && c == Title:
		return unicode.ToTitle(r), same && g.capital
	}
	return r, same && (!g.capital || !first && (wordStart || g.leadsLower))
}
