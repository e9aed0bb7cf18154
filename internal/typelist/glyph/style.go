package glyph

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// Style is how a text writes the letters that have several forms. The zero value writes plain ones.
type Style struct {
	longS, raisedE, decomposed, curlyApostrophe bool
}

// StyleOf finds the forms that a text prefers.
func StyleOf(text string) Style {
	if !hasOtherForms(text) {
		return Style{}
	}
	var long, raised, umlauts, marks, composed, curly int
	for at := charset.ASCIIPrefix(text); at < len(text); at += charset.ASCIIPrefix(text[at:]) {
		r, size := utf8.DecodeRuneInString(text[at:])
		switch at += size; {
		case r < 0xc0:
		case r == '’':
			if next, _ := utf8.DecodeRuneInString(text[at:]); unicode.IsLetter(next) {
				curly++
			}
		case r == 'ſ':
			long++
		case r == 0x364:
			raised++
		case isCombining(r):
			marks++
		case r == 'ä' || r == 'ö' || r == 'ü':
			umlauts, composed = umlauts+1, composed+1
		case norm.NFD.PropertiesString(string(r)).Decomposition() != nil:
			composed++
		}
	}
	return Style{long > followed(text, 's', unicode.IsLower, long), raised > umlauts, marks > composed, curly > followed(text, '\'', unicode.IsLetter, curly)}
}

// followed counts, up to a limit, the places where a character of some kind follows a byte.
func followed(text string, b byte, is func(rune) bool, limit int) (n int) {
	for at := strings.IndexByte(text, b); at >= 0 && n < limit; at = strings.IndexByte(text, b) {
		text = text[at+1:]
		if next, _ := utf8.DecodeRuneInString(text); is(next) {
			n++
		}
	}
	return n
}

// hasOtherForms is quick, and false for most texts. Combining marks start with one of two bytes.
func hasOtherForms(text string) bool {
	return strings.Contains(text, "ſ") || strings.Contains(text, "’") || strings.IndexByte(text, 0xcc) >= 0 || strings.IndexByte(text, 0xcd) >= 0
}

// Write returns a letter in the style. A long s never ends a word.
func (s Style) Write(r rune, final bool) string {
	letter := string(r)
	switch {
	case r == 's' && s.longS && !final:
		return "ſ"
	case r == '\'' && s.curlyApostrophe:
		return "’"
	case s.raisedE && strings.ContainsRune("äöüÄÖÜ", r):
		return norm.NFD.String(letter)[:1] + raisedE
	case s.decomposed:
		return norm.NFD.String(letter)
	}
	return letter
}

// IsPlain reports whether Write gives a letter as it is in every style.
func IsPlain(r rune) bool { return r < 0x80 && r != 's' && r != '\'' }
