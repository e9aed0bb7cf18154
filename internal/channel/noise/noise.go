// Package noise adds OCR-like errors to text, the same for the same seed. The ranker is
// trained on them, and tests and benchmarks make a large corpus out of a small one.
//
// As in real OCR, most errors are a few confusions that recur, and the rest
// are so varied that the vocabulary never stops growing.
package noise

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
)

// Engine is an imaginary OCR engine. It makes up its ways to misread a character on first meeting it.
type Engine struct {
	// Blind is the share of the letters that it lacks which it misreads.
	Blind float64

	random      *rand.Rand
	letters     []rune
	misreadings map[rune][]string // commonest first
	frailty     map[rune]float64
	lacks       map[rune]string
}

// NewEngine returns one for a language with these letters, in their natural proportions.
func NewEngine(random *rand.Rand, letters []rune) *Engine {
	return &Engine{random: random, letters: letters, misreadings: map[rune][]string{}, frailty: map[rune]float64{}, lacks: map[rune]string{}}
}

// usual has the confusions that roman type is known for.
var usual = map[rune][]string{
	'h': {"li", "b", "li", "b"}, 'm': {"rn", "ni", "rn", "ni"}, 'e': {"c", "o", "c", "o"}, 'c': {"e", "e", "o"}, 'n': {"u", "u", "ri"},
	'u': {"n", "n", "ii"}, 'l': {"1", "1", "i"}, 'i': {"l", "l", "1"}, 't': {"l", "l", "f"}, 's': {"a", "a", "8"}, 'o': {"0", "0", "e"},
	'd': {"cl", "cl"}, 'w': {"vv", "vv"}, 'f': {"t", "t"},
}

// Add returns text as one and the same engine reads it, which has the usual confusions. The seed chooses the places.
func Add(text string, seed uint64, rate float64) string {
	e := NewEngine(rand.New(rand.NewPCG(seed, 0)), []rune("abcdefghijklmnopqrstuvwxyz"))
	for _, r := range " abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" {
		if e.misreadings[r], e.frailty[r] = usual[r], 1.2; usual[r] == nil {
			e.misreadings[r], e.frailty[r] = []string{}, 0.3
		}
	}
	return e.Read(text, rate)
}

// Lack has the engine read a letter as something else, where it is blind to it.
func (e *Engine) Lack(letter rune, readAs string) { e.lacks[letter] = readAs }

// ForgetLetter has the engine nearly always read some letter as another, as one does that was never taught it.
func (e *Engine) ForgetLetter() {
	kinds := slices.Compact(slices.Sorted(slices.Values(e.letters)))
	for range 20 {
		// Letters late in the alphabet, those with accents among them, are likelier.
		r := kinds[max(e.random.IntN(len(kinds)), e.random.IntN(len(kinds)))]
		n, alike := strings.Count(string(e.letters), string(r)), channel.LookAlikes(r)
		if len(alike) > 0 && 25*n < len(e.letters) && 300*n > len(e.letters) {
			e.lacks[r] = alike[e.random.IntN(len(alike))]
			return
		}
	}
}

func (e *Engine) letter() string { return string(e.letters[e.random.IntN(len(e.letters))]) }

// invent makes up one way to misread a character.
func (e *Engine) invent(r rune) string {
	const specks = "'.,-^~1"
	if alike := channel.LookAlikes(r); len(alike) > 0 && e.random.Float64() < 0.6 {
		return alike[e.random.IntN(len(alike))]
	}
	switch lot := e.random.Float64(); {
	case r == ' ' && lot < 0.7, lot < 0.08:
		return ""
	case r == ' ', lot < 0.16:
		return string(specks[e.random.IntN(len(specks))])
	case lot < 0.22:
		return string(r) + " "
	case lot < 0.4:
		return string(r) + e.letter()
	case lot < 0.5:
		return e.letter() + e.letter()
	}
	return e.letter()
}

// Read returns one page, with about rate of its letters misread.
func (e *Engine) Read(truth string, rate float64) string {
	var b strings.Builder
	harmed := false
	for _, r := range truth {
		if !unicode.IsLetter(r) && r != ' ' {
			b.WriteRune(r)
			continue
		}
		if other, ok := e.lacks[r]; ok && e.random.Float64() < e.Blind {
			b.WriteString(other)
			continue
		}
		if e.misreadings[r] == nil {
			e.frailty[r] = min(e.random.ExpFloat64(), 3)
			e.misreadings[r] = []string{e.invent(r), e.invent(r), e.invent(r), e.invent(r)}
		}
		chance := rate * e.frailty[r]
		if r == ' ' {
			chance, harmed = chance/3, false
		} else if harmed {
			chance *= 5 // damage comes in patches
		}
		switch rank := int(e.random.ExpFloat64() * 2.5); {
		case e.random.Float64() >= chance:
			b.WriteRune(r)
			continue
		case rank < len(e.misreadings[r]):
			b.WriteString(e.misreadings[r][rank])
		default:
			b.WriteString(e.invent(r))
		}
		harmed = true
	}
	return b.String()
}
