package transcription

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

// MaxBytes is the most text in one transcription.
const MaxBytes = 4 << 20

// Alignment is a transcription beside its page.
type Alignment struct {
	// Words counts the page's tokens, and Covered those of them that were transcribed.
	Words, Covered int
	// Foreign says that the transcription is of another page. It then covers nothing.
	Foreign bool

	read, printed side
	parts         []part
}

// part is a stretch of the page that was transcribed.
type part struct {
	read, printed typelist.Span
	matches       []match
}

const (
	// leastAlike is the share of a transcription's words that the page must have in some form.
	leastAlike = 0.3
	// A loose stretch with so many plain words is text that was left out, and not dirt that the engine took for text.
	leftOutWords, leftOutAtEdge = 6, 3
)

// Align compares the two texts. Unless the transcription is known to be of the whole page, it finds what that leaves out.
func Align(ocr, transcribed string, whole bool) *Alignment {
	a := &Alignment{read: newSide(ocr), printed: newSide(transcribed)}
	matches := matchAll(a.read.keys, a.printed.keys)
	if a.Words = len(a.read.tokens); whole {
		a.cover(matches, func(match) bool { return false })
		return a
	}
	alike, lacking, surplus := 0, 0, 0
	for _, m := range matches {
		if m.isSolid() && a.isAlike(m) {
			alike += m.printed.len()
		} else if m.loose {
			lacking, surplus = lacking+m.printed.len(), surplus+m.read.len()
		}
	}
	if a.Foreign = float64(alike) < leastAlike*float64(len(a.printed.tokens)) || alike == 0 && a.Words > 0; a.Foreign {
		return a
	}
	// Text that was transcribed in another order, or is garbled past knowing, is loose on both sides.
	a.cover(matches, func(m match) bool { return 2*lacking < surplus && a.isLeftOut(m) })
	return a
}

// OCR returns the page's text.
func (a *Alignment) OCR() string { return a.read.text }

func (a *Alignment) keysOf(m match) (read, printed string) {
	return strings.Join(a.read.keys[m.read.from:m.read.to], " "), strings.Join(a.printed.keys[m.printed.from:m.printed.to], " ")
}

// isAlike reports a match in which at most half of the letters differ.
func (a *Alignment) isAlike(m match) bool {
	read, printed := a.keysOf(m)
	return 2*int(matchCost(read, printed)) <= max(utf8.RuneCountInString(read), utf8.RuneCountInString(printed))
}

func (a *Alignment) isLeftOut(m match) bool {
	if !m.loose {
		return false
	}
	plain := 0
	for _, key := range a.read.keys[m.read.from:m.read.to] {
		if utf8.RuneCountInString(key) > 2 && !strings.ContainsFunc(key, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }) {
			plain++
		}
	}
	return plain >= leftOutWords || plain >= leftOutAtEdge && (m.read.from == 0 || m.read.to == a.Words)
}

// cover cuts the page into parts at the matches that are left out.
func (a *Alignment) cover(matches []match, leftOut func(match) bool) {
	for first := true; first || len(matches) > 0; first = false {
		n := slices.IndexFunc(matches, leftOut)
		p := part{read: typelist.Span{End: len(a.read.text)}, printed: typelist.Span{End: len(a.printed.text)}, matches: matches}
		if matches = nil; n >= 0 {
			p.matches, matches = p.matches[:n], p.matches[n+1:]
		}
		// Beside what was left out, a part reaches only as far as the two texts agree.
		for !first && len(p.matches) > 0 && !p.matches[0].isSolid() {
			p.matches = p.matches[1:]
		}
		for n >= 0 && len(p.matches) > 0 && !p.matches[len(p.matches)-1].isSolid() {
			p.matches = p.matches[:len(p.matches)-1]
		}
		if len(p.matches) == 0 && (!first || n >= 0) {
			continue
		}
		if !first {
			p.read.Start, p.printed.Start = a.read.whole(p.matches[0].read).Start, a.printed.whole(p.matches[0].printed).Start
		}
		if n >= 0 {
			last := p.matches[len(p.matches)-1]
			p.read.End, p.printed.End = a.read.whole(last.read).End, a.printed.whole(last.printed).End
		}
		for _, m := range p.matches {
			a.Covered += m.read.len()
		}
		a.parts = append(a.parts, p)
	}
}

// whole returns where some tokens lie, with the punctuation at their edges.
func (s *side) whole(r run) typelist.Span {
	return typelist.Span{Start: s.tokens[r.from].From, End: s.tokens[r.to-1].To}
}

// words is whole without that punctuation.
func (s *side) words(r run) typelist.Span {
	return typelist.Span{Start: s.tokens[r.from].Start, End: s.tokens[r.to-1].End}
}

func (s *side) at(span typelist.Span) string { return s.text[span.Start:span.End] }

// Parts returns the stretches of the OCR text that were transcribed.
func (a *Alignment) Parts() (spans []typelist.Span) {
	for _, p := range a.parts {
		spans = append(spans, p.read)
	}
	return spans
}

// Stretch is some of the OCR text with its transcription.
type Stretch struct {
	typelist.Span
	Printed string
}

// Piece is a stretch in which the two texts keep together.
type Piece struct {
	Stretch
	// Pairs has each word or few words as read, with what was printed there. Those that have little in common are left out.
	Pairs []Stretch
}

// Pieces returns what may be learnt from and measured on, cut after about so many words.
func (a *Alignment) Pieces(words int) (pieces []Piece) {
	for _, p := range a.parts {
		for rest := p.matches; len(rest) > 0; {
			n := slices.IndexFunc(rest, func(m match) bool { return m.loose })
			if n < 0 {
				n = len(rest)
			}
			together := rest[:n]
			for cuts := max((n+words/2)/words, 1); len(together) > 0; cuts-- {
				end := len(together) / cuts
				for end < len(together) && (end == 0 || !together[end].isSolid() || !together[end-1].isSolid()) {
					end++
				}
				pieces, together = a.appendPiece(pieces, together[:end]), together[end:]
			}
			rest = rest[min(n+1, len(rest)):]
		}
	}
	return pieces
}

func (a *Alignment) appendPiece(pieces []Piece, matches []match) []Piece {
	first, last := matches[0], matches[len(matches)-1]
	read, printed := run{first.read.from, last.read.to}, run{first.printed.from, last.printed.to}
	if read.len() == 0 || printed.len() == 0 {
		return pieces
	}
	piece := Piece{Stretch: Stretch{a.read.whole(read), a.printed.at(a.printed.whole(printed))}}
	for _, m := range matches {
		// A short word has too few letters to keep half of them.
		if m.isSolid() && (a.isAlike(m) || m.read.len()+m.printed.len() == 2 && len(a.printed.keys[m.printed.from]) < 4) {
			piece.Pairs = append(piece.Pairs, Stretch{a.read.words(m.read), a.printed.at(a.printed.words(m.printed))})
		}
	}
	return append(pieces, piece)
}

// Warning says what a person should know of the transcription, or is empty.
func (a *Alignment) Warning() string {
	switch {
	case a.Foreign:
		return "it does not read like this page, so it is not used"
	case a.Covered < a.Words:
		return fmt.Sprintf("it covers %d of the page's %d words; the rest is corrected like any page", a.Covered, a.Words)
	}
	return ""
}
