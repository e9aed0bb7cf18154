// Package typelist cuts text into tokens, normalises them to types and counts them.
//
// A token is cut at white space first and loses its edge punctuation after, so
// punctuation that OCR put inside a word (w^hich, ver}^) stays in its type. A word
// broken by a line-end hyphen is one token. Types keep their digits, punctuation
// and diacritics, because 1→l and 0→o are different evidence; only anagram keys
// fold them into classes.
//
// Releases rewrite text through these rules, so they must not change for text
// that they already cover.
package typelist

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const softHyphen = '\u00ad'

// IsHyphen reports whether r joins the parts of a compound or of a broken word.
func IsHyphen(r rune) bool {
	return r == '-' || r == '‐' || r == '‑' || r == '⸗' || r == '¬' || r == softHyphen
}

// IsWordRune reports whether r is a letter, a digit or a combining mark.
func IsWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return class[r]&(lower|upper|digit) != 0
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// lowerASCII has the printable characters in order, with small letters for the capitals.
const lowerASCII = " !\"#$%&'()*+,-./0123456789:;<=>?@abcdefghijklmnopqrstuvwxyz[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

// Fold returns what one printed character stands for in a type: its lower case,
// the letters of a ligature, or nothing for a character that does not print.
func Fold(r rune) string {
	if r >= ' ' && r <= '~' {
		return lowerASCII[r-' ' : r-' '+1]
	}
	switch r {
	case 'ſ':
		return "s"
	case '’', 'ʼ':
		return "'"
	case '‐', '‑', '⸗':
		return "-"
	case 'ﬁ':
		return "fi"
	case '\u200c', '\u200d': // joiners are part of the spelling in Persian and in Indic scripts
		return string(r)
	}
	switch {
	case r >= 'ﬀ' && r <= 'ﬆ', r == 'ĳ', r == 'Ĳ':
		return strings.ToLower(norm.NFKC.String(string(r)))
	case unicode.IsControl(r), unicode.Is(unicode.Cf, r):
		return ""
	}
	return string(unicode.ToLower(r))
}

// Normalize returns the type of a word or a phrase: NFC, lower case, ligatures
// and ſ spelt out, broken words joined, and one space between words.
func Normalize(s string) string {
	var all byte
	for i := range len(s) {
		all |= class[s[i]]
	}
	switch {
	case all&(space|other|upper) == 0:
		return s
	case all&(space|other) == 0:
		return strings.ToLower(s)
	}
	return string(AppendNormalized(make([]byte, 0, 64), s))
}

// AppendNormalized appends what Normalize returns.
func AppendNormalized(out []byte, s string) []byte {
	from, composes := len(out), false
	for _, r := range s {
		composes = composes || mayCompose(r)
	}
	if s = strings.TrimSpace(s); composes {
		s = norm.NFC.String(s)
	}
	for i := 0; i < len(s); {
		if c := class[s[i]]; c&(space|other) == 0 && s[i] != '-' {
			out, i = append(out, s[i]+('a'-'A')*((c&upper)/upper)), i+1
			continue
		}
		if s[i] == ' ' && class[s[i+1]]&(space|other) == 0 { // It is not the last, since s is trimmed.
			out, i = append(out, ' '), i+1
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		switch n := Break(s, i); {
		case n > 0:
			if StartsName(s[:i], s[i+n:]) {
				out = append(out, '-')
			}
			size = n
		case r == '-':
			out = append(out, '-')
		case unicode.IsSpace(r):
			size = len(s[i:]) - len(strings.TrimLeftFunc(s[i:], unicode.IsSpace))
			out = append(out, ' ')
		case r == 'Σ' && i > 0 && !unicode.IsLetter(FirstRune(s[i+size:])):
			out = utf8.AppendRune(out, 'ς')
		default:
			out = append(out, Fold(r)...)
		}
		i += size
	}
	if composes && !norm.NFC.IsNormal(out[from:]) {
		return append(out[:from], norm.NFC.Bytes(out[from:])...)
	}
	return out
}

// mayCompose is false for most characters of Latin, Greek and Cyrillic text, which NFC leaves as they are.
func mayCompose(r rune) bool {
	if r < 0x483 {
		return r >= 0x300 && r < 0x388
	}
	return (r < 0x2010 || r > 0x2027) && (r < 'ﬀ' || r > 'ﬆ')
}

// Type returns the type of a token's word.
func Type(surface string) string { return Normalize(surface) }

// Break returns the length of the hyphen and white space at s[i:] if they break
// a word between two letters, and otherwise 0. A blank line ends a word.
func Break(s string, i int) int {
	r, size := utf8.DecodeRuneInString(s[i:])
	if !IsHyphen(r) {
		return 0
	}
	if last := LastRune(s[:i]); !unicode.IsLetter(last) && !unicode.IsMark(last) {
		return 0
	}
	end, lines := i+size, 0
	for ; end < len(s) && class[s[end]]&space != 0; end++ {
		if s[end] == '\n' {
			lines++
		}
	}
	onlyBreaks := r == '¬' || r == softHyphen
	if lines > 1 || end == i+size && !onlyBreaks || !unicode.IsLetter(FirstRune(s[end:])) {
		return 0
	}
	return end - i
}

// StartsName tells Sand-/Martin, whose hyphen belongs to the word, from unsuc-/cessful.
func StartsName(before, after string) bool {
	return unicode.IsLower(LastRune(before)) && unicode.IsUpper(FirstRune(after))
}

// Parts yields the runs of letters and digits in a type.
func Parts(typ string) iter.Seq[string] {
	return strings.FieldsFuncSeq(typ, func(r rune) bool { return !IsWordRune(r) })
}

// FirstRune returns the first character of s, or utf8.RuneError.
func FirstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

// LastRune returns the last character of s, or utf8.RuneError.
func LastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}
