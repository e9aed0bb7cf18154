package glyph

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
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
	var long, short, raised, umlauts, marks, composed, curly, straight int
	var last rune
	for _, r := range text {
		switch {
		case last == 's' && unicode.IsLower(r):
			short++
		case last == '’' && unicode.IsLetter(r):
			curly++
		case last == '\'' && unicode.IsLetter(r):
			straight++
		}
		switch last = r; {
		case r < 0xc0:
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
	return Style{long > short, raised > umlauts, marks > composed, curly > straight}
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
