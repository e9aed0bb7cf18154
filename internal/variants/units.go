package variants

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

// Unit is the part of a token that is judged as one word: the token itself, a
// part of a compound, or what stands either side of an elision (l'|abbé).
type Unit struct {
	Start, End int
	Reading    *Reading // nil if the unit is guarded
	Word       int32
	Tail       bool // it follows another unit of its token
}

// piece is a unit before its reading is looked up.
type piece struct {
	start, end int
	Reading
	tail bool
}

// splitter cuts tokens into units. Its answers must not change while a model is
// fitted, so it knows only raw counts and the lexicon.
type splitter struct {
	share   func(typ string) (p float32, known bool)
	clitics map[string]bool
	scripts script.Listed
}

func (m *Model) splitter() splitter {
	return splitter{clitics: m.clitics, scripts: m.languages.scripts, share: func(typ string) (float32, bool) {
		if id := m.Lookup(typ); id != None {
			return plainShare(m.Words[id].Plain, m.Tokens, &m.Words[id])
		}
		return 0, false
	}}
}

func plainShare(plain uint32, tokens float32, w *Word) (p float32, known bool) {
	return float32(plain)/(tokens+1) + w.Background, w.Valid || plain >= tuning.KnownCount
}

func (s splitter) split(text string, t typelist.Token, out []piece) []piece {
	first := len(out)
	if rewrite.Guarded(text[t.From:t.To]) || !s.scripts.Helps(text[t.Start:t.End]) {
		return append(out, guardedPiece(text, t))
	}
	from, start := t.From, t.Start
	for at, gap := nextJoint(text, t.Start, t.End); gap > 0; {
		end, nextGap := nextJoint(text, at+gap, t.End)
		left, right := text[start:at], text[at+gap:end]
		if stop := typelist.IsStop(rune(text[at])); stop && s.areTwoWords(left, right) || !stop && !s.isOneWord(left, right, isLineEnd(text, at)) {
			out = s.splitElision(text, from, at, out)
			from, start = at+gap, at+gap
		}
		at, gap = end, nextGap
	}
	out = s.splitElision(text, from, t.To, out)
	for i := first + 1; i < len(out); i++ {
		out[i].tail = true
	}
	return out
}

// isLineEnd reports a hyphen that breaks a word, by the same rule as the type list.
func isLineEnd(text string, at int) bool {
	n := typelist.Break(text, at)
	return n > 0 && !typelist.StartsName(text[:at], text[at+n:])
}

// nextJoint finds the next hyphen or stop with something on both sides, or else returns end.
func nextJoint(text string, from, end int) (at, gap int) {
	for i, r := range text[from:end] {
		if at = from + i; i > 0 && (typelist.IsHyphen(r) || typelist.IsStop(r)) && at+utf8.RuneLen(r) < end {
			return at, max(typelist.Break(text, at), utf8.RuneLen(r))
		}
	}
	return end, 0
}

// areTwoWords tells a stop that lost its space (said,and) from a speck inside a word.
func (s splitter) areTwoWords(left, right string) bool {
	left, right = unhyphenated(left), strings.TrimLeftFunc(unhyphenated(right), unicode.IsPunct)
	_, wholeKnown := s.share(left + right)
	_, leftKnown := s.share(left)
	_, rightKnown := s.share(right)
	return !wholeKnown && min(len(left), len(right)) > 1 && (leftKnown && len(left) > 3 || rightKnown && len(right) > 3 || leftKnown && rightKnown)
}

// isOneWord tells a broken word from a compound by how common the whole is beside its parts.
func (s splitter) isOneWord(left, right string, lineEnd bool) bool {
	left, right = unhyphenated(left), unhyphenated(right)
	if _, rest, ok := strings.Cut(left, "'"); ok && s.clitics[left[:len(left)-len(rest)]] {
		left = rest
	}
	whole, _ := s.share(left + right)
	pLeft, leftKnown := s.share(left)
	pRight, rightKnown := s.share(right)
	switch {
	case utf8.RuneCountInString(left) == 1 && !rightKnown && unicode.IsLower(typelist.FirstRune(right)): // j-oung
		return true
	case strings.ContainsFunc(left+right, unicode.IsDigit) && !lineEnd:
		return false
	case whole > 0:
		return lineEnd || whole > pLeft*pRight/tuning.BreakOdds
	case lineEnd:
		return !leftKnown || !rightKnown || min(len(left), len(right)) < 4
	}
	return !leftKnown && !rightKnown
}

func unhyphenated(surface string) string {
	typ := glyph.Letters(surface)
	if inner := strings.Trim(typ, "-"); strings.Contains(inner, "-") {
		return strings.ReplaceAll(typ, "-", "")
	}
	return typ
}

func (s splitter) splitElision(text string, from, to int, out []piece) []piece {
	t, ok := typelist.Next(text[:to], from)
	if !ok {
		return out
	}
	if at := strings.IndexAny(text[t.Start:t.End], "'’"); at > 0 {
		_, size := utf8.DecodeRuneInString(text[t.Start+at:])
		cut := t.Start + at + size
		if rest, ok := typelist.Next(text[:to], cut); ok && s.clitics[glyph.Letters(text[t.Start:cut])] && !isShortEnding(text[cut:t.End]) {
			return append(out, newPiece(text, typelist.Token{From: t.From, Start: t.Start, End: cut, To: cut}), newPiece(text, rest))
		}
	}
	return append(out, newPiece(text, t))
}

// isShortEnding tells the s of M's from the word that follows an elision.
func isShortEnding(s string) bool { return len(s) == 1 && !strings.ContainsAny(s, "ayAY") }

func guardedPiece(text string, t typelist.Token) piece {
	p := piece{start: t.Start, end: t.End, Reading: Reading{Word: Initial}}
	if strings.ContainsFunc(text[t.Start:t.End], unicode.IsDigit) {
		p.Word = Number
	}
	return p
}

func newPiece(text string, t typelist.Token) piece {
	surface := text[t.Start:t.End]
	if rewrite.Guarded(text[t.From:t.To]) || isAmount(text[t.Start:t.To]) {
		return guardedPiece(text, t)
	}
	r := Reading{Text: unhyphenated(surface), Case: rewrite.CaseOf(surface), Word: None}
	r.Text = inCase(r.Text, r.Case)
	starts, ends := typelist.Cuts(text, t, make([]int, 0, 4), make([]int, 0, 4))
	lead, trail := text[starts[0]:t.Start], text[t.End:ends[len(ends)-1]]
	// Stops and commas are too common after right words to say anything of wrong ones.
	if cut := strings.IndexAny(trail, stops); cut >= 0 {
		trail = trail[:cut]
	}
	r.Lead, r.Trail = edgeText(lead[strings.LastIndexAny(lead, stops)+1:]), edgeText(trail)
	return piece{start: t.Start, end: t.End, Reading: r}
}

const stops = ".,;:"

// edgeText returns the type of edge punctuation, if it has one character for each printed one.
func edgeText(printed string) string {
	if typ := glyph.Letters(printed); utf8.RuneCountInString(typ) == utf8.RuneCountInString(printed) {
		return typ
	}
	return ""
}

// isAmount reports a digit with a unit or an ordinal's ending (6d, 2nd, 1s.).
// A bare 1 or 0 before letters may be a misread letter (1n, 0f).
func isAmount(s string) bool {
	word := strings.TrimRightFunc(s, unicode.IsPunct)
	if word == "" || !unicode.IsDigit(rune(word[0])) {
		return false
	}
	if utf8.RuneCountInString(word) > 3 {
		return unicode.IsDigit(rune(word[1])) && (word[0] > '1' || word[1] > '1') // 27jährig
	}
	return word[0] > '1' || word != s
}

func inCase(typ string, c rewrite.Case) string {
	switch at := strings.IndexFunc(typ, unicode.IsLetter); {
	case c == rewrite.Upper:
		return strings.ToUpper(typ)
	case c == rewrite.Title && at >= 0:
		r, size := utf8.DecodeRuneInString(typ[at:])
		return typ[:at] + string(unicode.ToUpper(r)) + typ[at+size:]
	}
	return typ
}

// Units appends the units of a token, with their readings searched. Those are valid until Release.
func (f *Finder) Units(text string, t typelist.Token, out []Unit) []Unit {
	m := f.model
	if t.From == t.Start && (t.To == t.End || t.End-t.Start > 2 && strings.IndexByte(stops, text[t.End]) >= 0) {
		if r := m.listed("", text[t.Start:t.End], ""); r != nil && r.Searched && !unicode.IsDigit(rune(text[t.Start])) {
			return append(out, Unit{t.Start, t.End, f.untrimmed(r), r.Word, false})
		}
	}
	f.pieces = f.splitter.split(text, t, f.pieces[:0])
	for i := range f.pieces {
		p := &f.pieces[i]
		u := Unit{Start: p.start, End: p.end, Word: p.Word, Tail: p.tail}
		if p.Text != "" {
			u.Reading = f.reading(&p.Reading)
			u.Word = max(u.Reading.Word, Unknown)
		}
		out = append(out, u)
	}
	return out
}

// Hyphenate returns text with a hyphen for each dash that breaks a word, at the same offsets.
func (m *Model) Hyphenate(text string) string {
	share := m.splitter().share
	return glyph.Hyphenate(text, func(left, right string) bool {
		whole, _ := share(left + right)
		pLeft, _ := share(left)
		pRight, _ := share(right)
		return whole > tuning.BreakOdds*pLeft*pRight
	})
}
