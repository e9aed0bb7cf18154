package rewrite

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

// isHalfOfWord reports an edit to a half of a broken word whose other half is out of reach.
func isHalfOfWord(text string, e Edit) bool {
	wordEnd := e.Start + len(strings.TrimRightFunc(e.Before, typelist.IsHyphen))
	return breaksOff(text[wordEnd:]) || unicode.IsLower(typelist.FirstRune(e.Before)) && resumes(text[:e.Start])
}

// guessesAtPieces reports an edit to what its spacing shows to be pieces of a word, unless it only puts them together.
func guessesAtPieces(text string, e Edit) bool {
	if !LetterSpaced(text, e.Start, e.End) && !partedAtLigature(text, e) {
		return false
	}
	return strings.ReplaceAll(e.Variant, " ", "") != e.Focus
}

// breaksOff reports whether text starts with a hyphen that ends its line or its page.
// The tokens have already joined such a word if the next line goes on with it.
func breaksOff(text string) bool {
	r, size := utf8.DecodeRuneInString(text)
	if !typelist.IsHyphen(r) {
		return false
	}
	rest := strings.TrimLeft(text[size:], " \t\r")
	return rest == "" || (rest[0] == '\n' || rest[0] == '\f') && !startsLetter(rest[1:])
}

func startsLetter(line string) bool {
	return unicode.IsLetter(typelist.FirstRune(strings.TrimLeft(line, " \t")))
}

// Page numbers and running heads between the halves of a word take at most so many lines, each this short.
const (
	furnitureLines = 3
	furnitureBytes = 60
)

// resumes reports whether text ends at the start of a line on which a word that broke off may go on.
func resumes(text string) bool {
	end := len(strings.TrimRightFunc(text, unicode.IsSpace))
	if !strings.ContainsAny(text[end:], "\n\f") {
		return false
	}
	for range furnitureLines + 1 {
		if r, size := utf8.DecodeLastRuneInString(text[:end]); typelist.IsHyphen(r) && unicode.IsLetter(typelist.LastRune(text[:end-size])) {
			return breaksOff(text[end-size:])
		}
		from := max(end-furnitureBytes, 0)
		at := strings.LastIndexAny(text[from:end], "\n\f")
		if at < 0 || unicode.IsLower(typelist.FirstRune(text[from+at+1:])) {
			return false
		}
		end = len(strings.TrimRightFunc(text[:from+at], unicode.IsSpace))
	}
	return false
}

// LetterSpaced reports whether text[start:end] begins or ends among letters that are set a p a r t.
// OCR often closes one of the gaps, so pairs of letters may stand among them.
func LetterSpaced(text string, start, end int) bool {
	const reach, fewestSingles = 16, 3
	from, to := max(start-reach, 0), min(end+reach, len(text))
	if span := text[start:end]; len(span) > 6 && !strings.Contains(span, " ") {
		return false
	}
	singles, touched := 0, false
	for t := range typelist.Tokens(text[from:to]) {
		word := text[from+t.Start : from+t.End]
		n := countLetters(word)
		if n > 2 || n != utf8.RuneCountInString(word) || t.From == 0 && from > 0 || from+t.To == to && to < len(text) {
			singles, touched = 0, false
			continue
		}
		if touched = touched || from+t.Start < end && from+t.End > start; n == 1 {
			singles++
		}
		if touched && singles >= fewestSingles {
			return true
		}
		if t.End < t.To {
			singles, touched = 0, false
		}
	}
	return false
}

// partedAtLigature reports an edit on either side of a space that follows a ligature, as in ofﬁ cer.
func partedAtLigature(text string, e Edit) bool {
	const ligatureAndSpace = len("ﬁ ")
	from := max(e.Start-ligatureAndSpace, 0)
	for i, r := range text[from:e.End] {
		// Many words end in ff and st, and hardly any in fi or fl.
		if rest := text[from+i:]; r >= 'ﬁ' && r <= 'ﬄ' && len(rest) > ligatureAndSpace && rest[ligatureAndSpace-1] == ' ' && unicode.IsLower(typelist.FirstRune(rest[ligatureAndSpace:])) {
			return true
		}
	}
	return false
}
