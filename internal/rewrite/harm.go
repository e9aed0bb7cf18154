package rewrite

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

// Harms reports whether an edit does what no correction may, however likely it
// seems: it changes a number, drops a quotation mark, or takes a piece of a word for a word.
func Harms(text string, e Edit) bool {
	return HarmsBesideSpacing(text, e) || guessesAtPieces(text, e)
}

// HarmsBesideSpacing is Harms for an edit that was made with all of a letter-spaced word in view.
func HarmsBesideSpacing(text string, e Edit) bool {
	return changesNumber(text, e) || dropsQuote(text, e) || isHalfOfWord(text, e)
}

// changesNumber lets a digit go only where it stood for a letter of a word (t1me, bl00ded).
func changesNumber(text string, e Edit) bool {
	if isNumeral(e.Before) && isNumeral(e.After) && !strings.EqualFold(e.Before, e.After) {
		return true
	}
	if !strings.ContainsFunc(e.Before, unicode.IsNumber) {
		return strings.ContainsFunc(e.After, unicode.IsNumber)
	}
	kept := strings.FieldsFunc(e.After, func(r rune) bool { return !unicode.IsNumber(r) })
	for _, at := range digits.FindAllStringIndex(e.Before, -1) {
		start, end := e.Start+at[0], e.Start+at[1]
		switch {
		case len(kept) > 0 && kept[0] == text[start:end]:
			kept = kept[1:]
		case !mayBeLetters(text[:start], text[start:end], text[end:]):
			return true
		case (start == e.Start || end == e.End) && strings.EqualFold(e.Before[:at[0]]+e.Before[at[1]:], e.After):
			return true // the word is right, and the number is a day, a page or a footnote's
		}
	}
	return len(kept) > 0
}

var (
	digits  = regexp.MustCompile(`\pN+`)
	numeral = regexp.MustCompile(`^(x{0,3}(ix|iv|v?i{0,3})|C{0,3}(XC|XL|L?X{0,3})(IX|IV|V?I{0,3}))$`)
)

func isNumeral(s string) bool {
	return len(s) > 1 && strings.IndexByte("ivxIVXLC", s[0]) >= 0 && numeral.MatchString(s)
}

// mayBeLetters reports whether digits may be misread letters, by what stands around them.
func mayBeLetters(before, digits, after string) bool {
	left, right := typelist.LastRune(before), typelist.FirstRune(strings.TrimLeftFunc(after, isApostrophe)) // 1'eau
	if unicode.Is(unicode.Sc, left) || strings.ContainsRune("#§№", left) || !unicode.IsLetter(left) && !unicode.IsLetter(right) {
		return false
	}
	if stem, ok := strings.CutSuffix(before, "."); ok && unicode.IsLetter(typelist.LastRune(stem)) { // fig.7b
		return false
	}
	return utf8.RuneCountInString(digits) == 1 || len(digits) <= 3 && strings.Trim(digits, "01") == ""
}
