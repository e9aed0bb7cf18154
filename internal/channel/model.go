// Package channel is the model of an OCR engine's confusions: the probability
// that it gives a reading for a right word.
//
// A rule says that some characters of the reading stand for some of the right
// word. Readings keep their case, since D for B is not d for b; right words are
// types. Costs are negative natural logarithms, and reading a character rightly
// is free. A Fitter estimates the rules from a corpus, starting from a prior on
// glyph shapes.
package channel

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

// Rule is one confusion. Either side may be empty.
type Rule struct{ Reading, Right string }

// Pattern names a rule as people see it, such as "li→h". A space shows as ␣ and nothing as ∅.
func (r Rule) Pattern() string { return visible(r.Reading) + "→" + visible(r.Right) }

func visible(s string) string {
	if s == "" {
		return "∅"
	}
	out := []rune(s)
	for i, r := range out {
		if out[i] = unicode.ToLower(r); unicode.IsSpace(r) {
			out[i] = '␣'
		}
	}
	return string(out)
}

// Fitted is a rule with what the corpus says of it.
type Fitted struct {
	Rule
	Cost     float32
	Count    float32 // expected tokens
	Words    float32 // expected distinct words
	Likeness float32
	// Places has what it costs more in each part of a word. A long s never ends one, and a column's rule stands at its edge.
	Places [places]float32
}

type place uint8

const (
	within place = iota
	atStart
	atEnd
	places
)

// Symbol is a character's row or column in the table of costs.
type Symbol = uint8

// Nothing is the symbol of the empty string; rare characters share the last one.
const (
	Nothing Symbol = 0
	Rare    Symbol = math.MaxUint8
)

// LetterSpace stands for a space among letters that are set apart, which is far likelier than another to lie inside a word.
const LetterSpace = '\u2009'

// Gaps has the characters between words that every alphabet needs.
const Gaps = " \n\u2009-.,"

// Short is a rule that gives a letter for one character.
type Short struct {
	Right rune
	Cost  float32
}

// Long is a rule with more than one character on a side.
type Long struct {
	Reading, Right []rune
	Cost           float32
	id             int32
}

// Model is immutable and safe for concurrent use.
type Model struct {
	Rules []Fitted

	alphabet []rune
	unseen   float32 // the cost of a one-character rule that is not in Rules
	symbols  []Symbol
	cost     [256][256]float32 // by reading, then by right
	rule     [256][256]int32   // one above the index in Rules
	likely   [256][]Short      // by the reading, cheapest first
	long     [256][]Long       // by the reading's first character
	second   [256][]rune       // of each one's reading, or 0, which rules most of them out at a glance
}

func newModel(alphabet []rune, unseen float32, rules []Fitted) *Model {
	m := &Model{Rules: rules, alphabet: alphabet, unseen: unseen, symbols: symbolsOf(alphabet)}
	for reading := range m.cost {
		for right := range m.cost[reading] {
			m.cost[reading][right] = unseen
		}
	}
	for i, f := range rules {
		reading, right := m.first(f.Reading), m.first(f.Right)
		if utf8.RuneCountInString(f.Reading) > 1 || utf8.RuneCountInString(f.Right) > 1 {
			m.long[reading] = append(m.long[reading], Long{[]rune(f.Reading), []rune(f.Right), f.Cost, int32(i)})
		} else if reading != Rare && right != Rare {
			m.cost[reading][right], m.rule[reading][right] = f.Cost, int32(i+1)
		}
	}
	for _, r := range alphabet {
		if capital, small := m.Symbol(r), m.Symbol(unicode.ToLower(r)); capital != small && capital != Rare {
			m.lendRules(small, capital)
		}
	}
	m.listLikely()
	for first, rules := range m.long {
		m.second[first] = make([]rune, len(rules))
		for i, l := range rules {
			if len(l.Reading) > 1 {
				m.second[first][i] = l.Reading[1]
			}
		}
	}
	return m
}

func (m *Model) listLikely() {
	for reading := range m.cost {
		for right, cost := range m.cost[reading] {
			if r := m.Char(Symbol(right)); cost < m.unseen && unicode.IsLetter(r) {
				m.likely[reading] = append(m.likely[reading], Short{r, cost})
			}
		}
		slices.SortStableFunc(m.likely[reading], func(a, b Short) int { return cmp.Compare(a.Cost, b.Cost) })
	}
}

func (m *Model) lendRules(small, capital Symbol) {
	for right, cost := range m.cost[small] {
		if cost += tuning.CapitalCost; cost < m.cost[capital][right] {
			m.cost[capital][right], m.rule[capital][right] = cost, m.rule[small][right]
		}
	}
	for _, l := range m.long[small] {
		upper := []rune(strings.ToUpper(string(l.Reading)))
		title := append([]rune{upper[0]}, l.Reading[1:]...)
		for _, reading := range slices.CompactFunc([][]rune{upper, title}, slices.Equal) {
			m.long[capital] = append(m.long[capital], Long{reading, l.Right, l.Cost + tuning.CapitalCost, l.id})
		}
	}
}

func symbolsOf(alphabet []rune) []Symbol {
	var symbols []Symbol
	for i, r := range alphabet[:min(len(alphabet), int(Rare)-1)] {
		for len(symbols) <= int(r) {
			symbols = append(symbols, Rare)
		}
		symbols[r] = Symbol(i + 1)
	}
	return symbols
}

func (m *Model) first(s string) Symbol {
	for _, r := range s {
		return m.Symbol(r)
	}
	return Nothing
}

// Symbol returns a character's symbol.
func (m *Model) Symbol(r rune) Symbol {
	if int(r) < len(m.symbols) {
		return m.symbols[r]
	}
	return Rare
}

// Char returns a symbol's character, or 0 if it has none of its own.
func (m *Model) Char(s Symbol) rune {
	if s == Nothing || s == Rare || int(s) > len(m.alphabet) {
		return 0
	}
	return m.alphabet[s-1]
}

// Costs returns, by right symbol, the cost of reading that symbol as the given one.
func (m *Model) Costs(reading Symbol) *[256]float32 { return &m.cost[reading] }

// Unseen returns the cost of a confusion for which there is no evidence.
func (m *Model) Unseen() float32 { return m.unseen }

// Write appends the model to w.
func (m *Model) Write(w *packed.Writer) {
	w.String(string(m.alphabet))
	w.Float(m.unseen)
	w.Len(len(m.Rules))
	for _, f := range m.Rules {
		w.String(f.Reading)
		w.String(f.Right)
		for _, x := range []float32{f.Cost, f.Count, f.Words, f.Likeness, f.Places[within], f.Places[atStart], f.Places[atEnd]} {
			w.Float(x)
		}
	}
}

// Read returns the model that Write stored. An older one has no places.
func Read(r *packed.Reader, withPlaces bool) *Model {
	alphabet, unseen := []rune(r.String()), r.Float()
	rules := make([]Fitted, r.Len())
	for i := range rules {
		rules[i] = Fitted{Rule: Rule{r.String(), r.String()}, Cost: r.Float(), Count: r.Float(), Words: r.Float(), Likeness: r.Float()}
		if withPlaces {
			rules[i].Places = [places]float32{r.Float(), r.Float(), r.Float()}
		}
	}
	return newModel(alphabet, unseen, rules)
}

// Confusion is a learnt rule as it is reported.
type Confusion struct {
	Pattern, Reading, Right string
	Count                   int64   // expected tokens
	Words                   int64   // distinct words that show it
	Rate                    float64 // the share of Right that is read as Reading
	Examples                []string
}
