package train

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
)

// Garbled returns the set's truth as an imaginary engine would read it. The
// engine's confusions are drawn at random, many from letters that look alike, so the ranker learns to trust the rules
// that a corpus shows rather than those of the engines it was trained on, and
// learns it from truth that has no slips of its own.
func (s Set) Garbled(seed uint64, rate float64) Set {
	random := rand.New(rand.NewPCG(seed, seed))
	e := engine{random: random, misreadings: map[rune][]string{}, frailty: map[rune]float64{}, lacks: map[rune]string{}}
	if e.letters = slices.DeleteFunc(s.sample(), unicode.IsSpace); len(e.letters) == 0 {
		return s.Clean()
	}
	// Every other engine was never taught some letter, and nearly always reads it as another.
	if seed%2 == 0 && rate >= 0.01 {
		e.forgetLetter()
	}
	if rate >= 0.01 {
		e.lacks['ſ'] = "f"
	}
	return s.with(func(_ int, p Page) Page {
		e.blind = math.Sqrt(random.Float64())
		return Page{p.Name, e.read(p.Truth, rate*math.Exp(0.8*random.NormFloat64())), p.Truth}
	})
}

type engine struct {
	random      *rand.Rand
	letters     []rune // in their natural proportions
	misreadings map[rune][]string
	frailty     map[rune]float64
	lacks       map[rune]string
	blind       float64 // the share of those letters that it misreads on the page at hand
}

func (e *engine) forgetLetter() {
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

func (e *engine) letter() string { return string(e.letters[e.random.IntN(len(e.letters))]) }

// invent makes up one way to misread a character.
func (e *engine) invent(r rune) string {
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

func (e *engine) read(truth string, rate float64) string {
	var b strings.Builder
	harmed := false
	for _, r := range truth {
		if !unicode.IsLetter(r) && r != ' ' {
			b.WriteRune(r)
			continue
		}
		if other, ok := e.lacks[r]; ok && e.random.Float64() < e.blind {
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
