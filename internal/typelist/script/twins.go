package script

import (
	"strings"
	"unicode"
)

// Twins are the letters that are one shape in Latin and in Cyrillic or Greek, the Latin one first. An engine
// that knows both scripts gives either, and no reader sees the difference, but a search does.
const Twins = `aа cс eе iі jј oо pр sѕ xх yу ëё ïї AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ YУ
	oο óό AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ`

var alphabets = [...]*unicode.RangeTable{unicode.Latin, unicode.Cyrillic, unicode.Greek}

// alphabetOf returns a letter's place in alphabets, or -1.
func alphabetOf(r rune) int {
	if r < 0x80 && unicode.IsLetter(r) {
		return 0
	}
	for i := 0; r >= 0x80 && i < len(alphabets); i++ {
		if unicode.Is(alphabets[i], r) && unicode.IsLetter(r) {
			return i
		}
	}
	return -1
}

// Count returns how many of the Latin, Cyrillic and Greek alphabets a word has letters of.
func Count(word string) (n int) {
	var seen [len(alphabets)]bool
	for _, r := range word {
		if i := alphabetOf(r); i >= 0 && !seen[i] {
			seen[i], n = true, n+1
		}
	}
	return n
}

// twinIn has, for each alphabet, the letter that stands there for one of another, in either case.
var twinIn = func() (table [len(alphabets)]map[rune]rune) {
	for i := range table {
		table[i] = map[rune]rune{}
	}
	for pair := range strings.FieldsSeq(strings.ToLower(Twins)) {
		letters := []rune(pair)
		table[alphabetOf(letters[1])][letters[0]] = letters[1]
		// A type does not show which letters were capitals, and the α of TNFα is meant.
		if !unicode.Is(unicode.Greek, letters[1]) || strings.Contains(Twins, pair) {
			table[0][letters[1]] = letters[0]
		}
	}
	return table
}()

// Unmixed returns a type that mixes two alphabets in the one that most of its letters have, if each of the others has a twin there.
func Unmixed(typ string) (string, bool) {
	if Count(typ) != 2 {
		return "", false
	}
	best, fewest := "", len(typ)
	for to := range alphabets {
		changed, ok := 0, true
		text := strings.Map(func(r rune) rune {
			if from := alphabetOf(r); from < 0 || from == to {
				return r
			}
			twin, has := twinIn[to][r]
			changed, ok = changed+1, ok && has
			return twin
		}, typ)
		if ok && changed < fewest {
			best, fewest = text, changed
		}
	}
	return best, best != ""
}
