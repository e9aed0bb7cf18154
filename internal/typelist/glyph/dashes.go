package glyph

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

// dashes are the marks that some engines and transcribers put for the hyphen of a broken word.
const dashes = "—–="

// Hyphenate returns text with a hyphen for each dash that breaks a word, every
// byte in its place. The test says whether two pieces are plainly one word. Where a
// third of a text's dashes between small letters stand in such words, they all are hyphens.
func Hyphenate(text string, oneWord func(left, right string) bool) string {
	var plain, all []int
	for at, size := range breakingDashes(text) {
		left := text[len(strings.TrimRightFunc(text[:at], typelist.IsWordRune)):at]
		rest := strings.TrimSpace(text[at+size:])
		if all = append(all, at); oneWord(Letters(left), Letters(rest[:len(rest)-len(strings.TrimLeftFunc(rest, typelist.IsWordRune))])) {
			plain = append(plain, at)
		}
	}
	if len(plain) == 0 {
		return text
	}
	if 3*len(plain) >= len(all) {
		plain = all
	}
	out := []byte(text)
	for _, at := range plain {
		if out[at] == '=' {
			out[at] = '-'
		} else {
			copy(out[at:], "‐")
		}
	}
	return string(out)
}

// breakingDashes yields the offset and size of each dash that follows a letter
// and has white space, and then a small letter, after it.
func breakingDashes(text string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for _, dash := range dashes {
			size := utf8.RuneLen(dash)
			for at := 0; ; at += size {
				n := strings.IndexRune(text[at:], dash)
				if n < 0 {
					break
				}
				at += n
				after := text[at+size:]
				rest := strings.TrimLeft(after, " \t\r\n")
				gap, last := after[:len(after)-len(rest)], typelist.LastRune(text[:at])
				if gap != "" && strings.Count(gap, "\n") < 2 && (unicode.IsLetter(last) || isCombining(last)) &&
					unicode.IsLower(typelist.FirstRune(rest)) && !yield(at, size) {
					return
				}
			}
		}
	}
}

// Dehyphenate gives an edit of hyphenated text the dashes of the original. Before is what the edit replaces in each.
func Dehyphenate(after, before, original string) string {
	for i, r := range before {
		if mark := typelist.FirstRune(original[i:]); mark != r {
			return strings.Replace(after, string(r), string(mark), 1)
		}
	}
	return after
}
