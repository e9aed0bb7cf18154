package train

import (
	"math"
	"math/rand/v2"
	"slices"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel/noise"
)

// Garbled returns the set's truth as an imaginary engine would read it. The
// engine's confusions are drawn at random, many from letters that look alike, so the ranker learns to trust the rules
// that a corpus shows rather than those of the engines it was trained on, and
// learns it from truth that has no slips of its own.
func (s Set) Garbled(seed uint64, rate float64) Set {
	random := rand.New(rand.NewPCG(seed, seed))
	letters := slices.DeleteFunc(s.sample(), unicode.IsSpace)
	if len(letters) == 0 {
		return s.Clean()
	}
	e := noise.NewEngine(random, letters)
	if seed%2 == 0 && rate >= 0.01 {
		e.ForgetLetter()
	}
	if rate >= 0.01 {
		e.Lack('ſ', "f")
	}
	return s.with(func(_ int, p Page) Page {
		e.Blind = math.Sqrt(random.Float64())
		return Page{p.Name, e.Read(p.Truth, rate*math.Exp(0.8*random.NormFloat64())), p.Truth}
	})
}
