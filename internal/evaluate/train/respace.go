package train

import (
	"math/rand/v2"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Respaced returns the set with the spaces of some of its OCR's words gone wrong, in the ways that engines and
// PDF files get them wrong: letters set apart, a word in pieces, several words run together, a lost line-end hyphen.
func (s Set) Respaced(seed uint64, rate float64) Set {
	random := rand.New(rand.NewPCG(seed, seed))
	// Each imaginary engine has its own leanings.
	var kinds [4]float64
	var sum float64
	for i := range kinds {
		sum += random.ExpFloat64()
		kinds[i] = sum
	}
	remains := []string{"\n", " ", ".\n", ", ", ":\n"}[random.IntN(5)]
	return s.with(func(_ int, p Page) Page {
		var b strings.Builder
		here, kind, words := rate*random.ExpFloat64(), 0, 0
		for word := range strings.SplitAfterSeq(p.OCR, " ") {
			if words--; words <= 0 && random.Float64() < here {
				lot := random.Float64() * sum
				for kind = 0; kinds[kind] < lot; {
					kind++
				}
				words = 1 + int(random.ExpFloat64()*[...]float64{1.5, 0.5, 1.5, 0}[kind])
			}
			switch {
			case words <= 0 || strings.ContainsFunc(word, unicode.IsDigit):
				b.WriteString(word)
			case kind == 0:
				b.WriteString(parted(word, " ", func(int) bool { return random.Float64() < 0.9 }))
			case kind == 1:
				b.WriteString(parted(word, " ", func(int) bool { return random.Float64() < 0.3 }))
			case kind == 2:
				b.WriteString(strings.TrimSuffix(word, " "))
			default:
				at := 2 + random.IntN(max(utf8.RuneCountInString(word)-5, 1))
				b.WriteString(parted(word, remains, func(i int) bool { return i == at && len(word) > 5 }))
			}
		}
		return Page{p.Name, b.String(), p.Truth}
	})
}

// parted puts a gap between two letters of a word wherever asked, given how many characters are before it.
func parted(word, gap string, at func(int) bool) string {
	var b strings.Builder
	before := ' '
	for i, r := range []rune(word) {
		if unicode.IsLetter(before) && unicode.IsLetter(r) && at(i) {
			b.WriteString(gap)
		}
		b.WriteRune(r)
		before = r
	}
	return b.String()
}
