package ngram

import "math"

const (
	// CharMemory is how many characters the next depends on.
	CharMemory = 4
	edge       = ' '
	// UnseenChar is the probability of a character before any evidence.
	UnseenChar = 1.0 / 200
)

// Items that follow a history in the table, beside the characters themselves.
const (
	total int32 = -1 - iota
	kinds
)

// Chars is a Witten-Bell character model of how a language's words are spelt.
// It tells a plausible unknown word or name from garbage.
type Chars struct{ Table }

// Learn adds one word.
func (c *Chars) Learn(word string) {
	var history [CharMemory]rune
	history[0] = edge
	for _, r := range word + string(edge) {
		k := Key(0)
		for order := 0; ; order++ {
			if c.Add(k.Then(r).Then(0), 1) {
				c.Add(k.Then(kinds), 1)
			}
			c.Add(k.Then(total), 1)
			if order == len(history) || history[order] == 0 {
				break
			}
			k = k.Then(history[order])
		}
		copy(history[1:], history[:])
		history[0] = r
	}
}

// Cost returns -log P(word), and the cost of the word's least likely character.
func (c *Chars) Cost(word string) (sum, worst float32) { return c.cost(word, CharMemory) }

// Loosely returns -log P(word) when each character depends only on the one before.
func (c *Chars) Loosely(word string) float32 {
	sum, _ := c.cost(word, 1)
	return sum
}

func (c *Chars) cost(word string, memory int) (sum, worst float32) {
	var history [CharMemory]rune
	history[0] = edge
	for _, r := range word + string(edge) {
		cost := c.next(history[:memory], r)
		sum, worst = sum+cost, max(worst, cost)
		copy(history[1:], history[:])
		history[0] = r
	}
	return sum, worst
}

// next returns -log P(a character | those before it, latest first). A space starts and ends a word, and 0 stands before its start.
func (c *Chars) next(history []rune, r rune) float32 {
	p, seen := c.Refine(UnseenChar, 0, r)
	for order, k := 0, Key(0); seen && order < len(history) && history[order] != 0; order++ {
		k = k.Then(history[order])
		p, seen = c.Refine(p, k, r)
	}
	return float32(-math.Log(float64(p)))
}

// Refine returns the probability of a character after a history, given that after the history less its earliest
// character, and whether the history was ever seen. Its key starts from 0, and has the latest character first.
func (c *Chars) Refine(shorter float32, history Key, r rune) (p float32, seen bool) {
	n := float32(c.Get(history.Then(total)))
	if n == 0 {
		return shorter, false
	}
	// Weighing novelty above Witten-Bell's 1 suits names and foreign words.
	novel := 2 * float32(c.Get(history.Then(kinds)))
	return (float32(c.Get(history.Then(r).Then(0))) + novel*shorter) / (n + novel), true
}
