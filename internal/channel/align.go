package channel

import (
	"math"
	"slices"
	"unicode"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Op is one use of a rule. Its bounds count characters.
type Op struct {
	From, To           int // in the reading
	RightFrom, RightTo int
	Cost               float32
	Rule               int32 // the index in Rules, or -1 for a confusion never seen
}

// Char is one character of a reading with the rules that may start at it.
type Char struct {
	Lower  rune // a space for any white space
	Costs  *[256]float32
	Long   []*Long
	Likely []Short

	symbol Symbol
	// Of the long rules: a bit for each first right character, and whether one has none.
	starts uint64
	drops  bool
}

// Aligner compares one reading with many right words. It serves one goroutine.
type Aligner struct {
	Chars []Char

	model          *Model
	text           string // that Chars is of
	reading, right []rune
	symbols        []Symbol
	long           []*Long
	cells          []cell
	ops            []Op
	alike          map[ngram.Key]bool
}

type cell struct {
	cost        float32
	rule        int32
	read, wrote uint8
	match       bool
}

// NewAligner returns an aligner with no reading.
func (m *Model) NewAligner() *Aligner { return &Aligner{model: m, alike: map[ngram.Key]bool{}} }

// Set names the reading that Align compares with.
func (a *Aligner) Set(reading string) {
	if reading == a.text {
		return
	}
	a.text, a.reading, a.Chars, a.long = reading, a.reading[:0], a.Chars[:0], a.long[:0]
	for _, r := range reading {
		a.reading = append(a.reading, r)
	}
	for i, r := range a.reading {
		symbol, from := a.model.Symbol(r), len(a.long)
		var next rune
		if i+1 < len(a.reading) {
			next = a.reading[i+1]
		}
		for k, second := range a.model.second[symbol] {
			if second != next && second != 0 {
				continue
			}
			if l := &a.model.long[symbol][k]; hasPrefix(a.reading[i:], l.Reading) {
				a.long = append(a.long, l)
			}
		}
		if r == '\n' || r == LetterSpace {
			r = ' '
		}
		c := Char{Lower: unicode.ToLower(r), Costs: &a.model.cost[symbol], Long: a.long[from:len(a.long):len(a.long)], Likely: a.model.likely[symbol], symbol: symbol}
		for _, l := range c.Long {
			if len(l.Right) == 0 {
				c.drops = true
			} else {
				c.starts |= 1 << (l.Right[0] % 64)
			}
		}
		a.Chars = append(a.Chars, c)
	}
}

func hasPrefix(s, prefix []rune) bool {
	if len(s) < len(prefix) {
		return false
	}
	for i := len(prefix) - 1; i >= 0; i-- { // the first character has usually matched already
		if s[i] != prefix[i] {
			return false
		}
	}
	return true
}

// Align returns the cheapest way in which right gives the reading. The next call reuses the slice.
func (a *Aligner) Align(right string) (float32, []Op) {
	a.right, a.symbols = a.right[:0], a.symbols[:0]
	for _, r := range right {
		a.right, a.symbols = append(a.right, r), append(a.symbols, a.model.Symbol(r))
	}
	// Common ends are skipped, but for one character that a long rule may need.
	n, m, skip := len(a.Chars), len(a.right), 0
	for skip < min(n, m) && a.Chars[skip].Lower == a.right[skip] {
		skip++
	}
	for min(n, m) > skip && a.Chars[n-1].Lower == a.right[m-1] {
		n, m = n-1, m-1
	}
	if n < len(a.Chars) {
		n, m = n+1, m+1
	}
	skip = max(skip-1, 0)
	a.fill(a.Chars[skip:n], a.right[skip:m], a.symbols[skip:m])

	a.ops = a.ops[:0]
	width := m - skip + 1
	for i, j := 0, 0; skip+i < n || skip+j < m; {
		c := a.cells[i*width+j]
		nextI, nextJ := i+int(c.read), j+int(c.wrote)
		if !c.match {
			a.ops = append(a.ops, Op{skip + i, skip + nextI, skip + j, skip + nextJ, c.cost - a.cells[nextI*width+nextJ].cost, c.rule})
		}
		i, j = nextI, nextJ
	}
	return a.adjust(), a.ops
}

// adjust prices the ops by their places in their words and by those before them, and returns the sum.
func (a *Aligner) adjust() (total float32) {
	var harmed, split, runOn bool
	for i := range a.ops {
		op := &a.ops[i]
		if i > 0 && slices.Contains(a.right[a.ops[i-1].RightFrom:op.RightFrom], ' ') {
			harmed, split = false, false
		}
		switch {
		case op.RightFrom == op.RightTo && a.Chars[op.From].Lower == ' ' && op.To == op.From+1:
			op.Cost, split = a.Chars[op.From].DropCost(split), true
		case op.From == op.To && a.right[op.RightFrom] == ' ':
			if runOn {
				op.Cost = min(op.Cost, tuning.RunOnAgain)
			}
			runOn = true
		default:
			if op.Rule >= 0 {
				op.Cost = max(op.Cost+a.model.Rules[op.Rule].Places[a.placeOf(*op)], leastCost)
			}
			if harmed && op.Rule >= 0 {
				op.Cost = max(op.Cost-tuning.Burst, min(op.Cost, tuning.SplitAgain))
			}
			harmed = harmed || op.Cost > tuning.SplitAgain
		}
		total += op.Cost
	}
	return total
}

var leastCost = float32(-math.Log(tuning.MaxRate))

func (a *Aligner) placeOf(op Op) place {
	switch {
	case op.RightTo == len(a.right) || a.right[op.RightTo] == ' ':
		return atEnd
	case op.RightFrom == 0 || a.right[op.RightFrom-1] == ' ':
		return atStart
	}
	return within
}

// DropCost is that of the character standing for nothing. A word that has had one space is likely to have more.
func (c *Char) DropCost(split bool) float32 {
	if split && c.Lower == ' ' {
		return min(c.Costs[Nothing], tuning.SplitAgain)
	}
	return c.Costs[Nothing]
}

// fill works out the cheapest way from each pair of positions to the end.
func (a *Aligner) fill(chars []Char, right []rune, symbols []Symbol) {
	n, m, model := len(chars), len(right), a.model
	width := m + 1
	a.cells = slices.Grow(a.cells[:0], (n+1)*width)[:(n+1)*width]
	cells := a.cells
	cells[n*width+m] = cell{}
	for j := m - 1; j >= 0; j-- {
		at := n*width + j
		cells[at] = cell{cells[at+1].cost + model.cost[Nothing][symbols[j]], model.rule[Nothing][symbols[j]] - 1, 0, 1, false}
	}
	for i := n - 1; i >= 0; i-- {
		c, rules := &chars[i], &model.rule[chars[i].symbol]
		starts, drops := c.starts, c.drops
		for j := m; j >= 0; j-- {
			at := i*width + j
			best := cell{cells[at+width].cost + c.Costs[Nothing], rules[Nothing] - 1, 1, 0, false}
			if j < m {
				s := symbols[j]
				if cost := cells[at+1].cost + model.cost[Nothing][s]; cost < best.cost {
					best = cell{cost, model.rule[Nothing][s] - 1, 0, 1, false}
				}
				if cost := cells[at+width+1].cost; c.Lower == right[j] && cost <= best.cost {
					best = cell{cost, 0, 1, 1, true}
				} else if cost += c.Costs[s]; cost < best.cost {
					best = cell{cost, rules[s] - 1, 1, 1, false}
				}
			}
			cells[at] = best
			if j < m && starts&(1<<(right[j]%64)) != 0 || drops {
				a.tryLong(c, right[j:], at, width, n-i)
			}
		}
	}
}

// tryLong lowers a cell by the rules of several characters, with so many of the reading left.
func (a *Aligner) tryLong(c *Char, right []rune, at, width, left int) {
	for _, l := range c.Long {
		if len(l.Reading) <= left && hasPrefix(right, l.Right) {
			if cost := a.cells[at+len(l.Reading)*width+len(l.Right)].cost + l.Cost; cost < a.cells[at].cost {
				a.cells[at] = cell{cost, l.id, uint8(len(l.Reading)), uint8(len(l.Right)), false}
			}
		}
	}
}

// RuleOf spells out an op of the last alignment.
func (a *Aligner) RuleOf(op Op) Rule {
	return Rule{string(a.reading[op.From:op.To]), string(a.right[op.RightFrom:op.RightTo])}
}

// Bare returns an op of the last alignment without the characters that its sides share.
func (a *Aligner) Bare(op Op) Op { return trim(a.reading, a.right, op) }

func trim(reading, right []rune, op Op) Op {
	for op.From < op.To && op.RightFrom < op.RightTo && unicode.ToLower(reading[op.From]) == right[op.RightFrom] {
		op.From, op.RightFrom = op.From+1, op.RightFrom+1
	}
	for op.From < op.To && op.RightFrom < op.RightTo && unicode.ToLower(reading[op.To-1]) == right[op.RightTo-1] {
		op.To, op.RightTo = op.To-1, op.RightTo-1
	}
	return op
}
