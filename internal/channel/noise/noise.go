// Package noise adds OCR-like errors to text, the same for the same seed. Tests
// and benchmarks use it to make a large corpus out of a small one.
//
// As in real OCR, most errors are a few confusions that recur, and the rest
// are so varied that the vocabulary never stops growing.
package noise

import (
	"math/rand/v2"
	"strings"

	"github.com/emend-ocr/emend/internal/typelist"
)

// confusions pairs printed text with what is read for it.
var confusions = [][2]string{
	{"h", "li"}, {"h", "b"}, {"m", "rn"}, {"m", "ni"}, {"in", "m"}, {"e", "c"}, {"e", "o"}, {"c", "e"}, {"n", "u"},
	{"u", "n"}, {"l", "1"}, {"i", "l"}, {"t", "l"}, {"s", "a"}, {"o", "0"}, {"d", "cl"}, {"w", "vv"}, {"f", "t"},
}

const (
	specks = "abcdefghijklmnopqrstuvwxyz0123456789.,'^"
	// confusedShare of errors are confusions, if the word has a place for one.
	confusedShare = 0.6
	// againShare of damaged words are damaged once more, and so on.
	againShare = 0.55
)

// Add returns text in which about rate of the letters begin an error. Only
// words of ASCII letters are damaged.
func Add(text string, seed uint64, rate float64) string {
	r := rand.New(rand.NewPCG(seed, 0))
	var out strings.Builder
	out.Grow(len(text) + len(text)/32)
	at := 0
	for t := range typelist.Tokens(text) {
		word := text[t.Start:t.End]
		if r.Float64() >= rate*float64(len(word)) || strings.ContainsFunc(word, notASCIILetter) {
			continue
		}
		for word = damage(r, word); r.Float64() < againShare; {
			word = damage(r, word)
		}
		out.WriteString(text[at:t.Start])
		out.WriteString(word)
		at = t.End
	}
	out.WriteString(text[at:])
	return out.String()
}

func notASCIILetter(r rune) bool { return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') }

func damage(r *rand.Rand, word string) string {
	if r.Float64() < confusedShare {
		for range 4 * len(confusions) {
			c, i := confusions[r.IntN(len(confusions))], r.IntN(len(word))
			if strings.HasPrefix(word[i:], c[0]) {
				return word[:i] + c[1] + word[i+len(c[0]):]
			}
		}
	}
	i, speck := r.IntN(len(word)), string(specks[r.IntN(len(specks))])
	switch kind := r.IntN(6); {
	case kind == 0 && len(word) > 1:
		return word[:i] + word[i+1:]
	case kind == 1:
		return word[:i] + speck + word[i:]
	default:
		return word[:i] + speck + word[i+1:]
	}
}
