package rewrite

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// letter is one character of a type with the text that it was printed as.
type letter struct {
	folded      rune
	printed     string // empty for the letters of a ligature
	ligature    string // on the first of them
	breakBefore string
	endsLine    bool
	capital     bool
	leadsLower  bool // two small letters follow, as in McDonald
}

// lettersOf appends a printed word to out, which is empty. Literally, uͤ and a decomposed é are two characters each.
func lettersOf(out []letter, s string, hyphensBreak, literally bool) []letter {
	var pending string
	for i := 0; i < len(s); {
		if c := s[i]; 'a' <= c && c <= 'z' && (i+1 == len(s) || s[i+1] < utf8.RuneSelf) { // as most letters are
			out, pending, i = append(out, letter{folded: rune(c), printed: s[i : i+1], breakBefore: pending}), "", i+1
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		n := typelist.Break(s, i)
		if n == 0 && hyphensBreak && typelist.IsHyphen(r) && i > 0 && startsLetters(s[i+size:], unicode.IsLetter) && len(out) > 1 && unicode.IsLetter(out[len(out)-1].folded) {
			n = size
		}
		switch {
		case n > 0:
			pending, size = s[i:i+n], n
		case unicode.IsSpace(r):
			size = len(s[i:]) - len(strings.TrimLeftFunc(s[i:], unicode.IsSpace))
			out = append(out, letter{folded: ' ', printed: s[i : i+size], endsLine: strings.Contains(s[i:i+size], "\n")})
		default:
			folded := typelist.Fold(r)
			if whole := glyph.Next(s[i:]); !literally && whole > 1 {
				if one := glyph.Letters(s[i : i+whole]); whole == size || utf8.RuneCountInString(one) == 1 {
					folded, size = one, whole
				}
			}
			for at, f := range folded {
				g := letter{folded: f, breakBefore: pending, capital: unicode.IsUpper(r)}
				if utf8.RuneCountInString(folded) == 1 {
					g.printed = s[i : i+size]
				} else if at == 0 && !literally {
					g.ligature = s[i : i+size]
				}
				g.leadsLower = g.capital && startsLetters(s[i+size:], unicode.IsLower)
				out, pending = append(out, g), ""
			}
		}
		i += size
	}
	return out
}

// startsLetters reports whether the first two characters of s pass the test.
func startsLetters(s string, is func(rune) bool) bool {
	a, size := utf8.DecodeRuneInString(s)
	b, _ := utf8.DecodeRuneInString(s[size:])
	return is(a) && is(b)
}

// keptLigature returns the number of letters in the ligature that the steps start with, if they keep them all.
func keptLigature(have []letter, want []rune, steps []step) int {
	if steps[0].have < 0 || have[steps[0].have].ligature == "" {
		return 0
	}
	n := utf8.RuneCountInString(glyph.Letters(have[steps[0].have].ligature))
	for _, s := range steps[:n] {
		if s.have < 0 || s.want < 0 || have[s.have].folded != want[s.want] {
			return 0
		}
	}
	return n
}
