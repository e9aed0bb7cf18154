package ngram

import "math"

const (
	charOrder = 5
	edge      = ' '
	// unseenChar is the probability of a character before any evidence.
	unseenChar = 1.0 / 200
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
	var history [charOrder - 1]rune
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
func (c *Chars) Cost(word string) (sum, worst float32) { return c.cost(word, charOrder-1) }

// Loosely returns -log P(word) when each character depends only on the one before.
func (c *Chars) Loosely(word string) float32 {
	sum, _ := c.cost(word, 1)
	return sum
}

func (c *Chars) cost(word string, memory int) (sum, worst float32) {
	var history [charOrder - 1]rune
	history[0] = edge
	for _, r := range word + string(edge) {
		p, k := unseenChar, Key(0)
		for order := 0; ; order++ {
			n := float64(c.Get(k.Then(total)))
			if n == 0 {
				break
			}
			// Weighing novelty above Witten-Bell's 1 suits names and foreign words.
			novel := 2 * float64(c.Get(k.Then(kinds)))
			p = (float64(c.Get(k.Then(r).Then(0))) + novel*p) / (n + novel)
			if order == memory || history[order] == 0 {
				break
			}
			k = k.Then(history[order])
		}
		cost := float32(-math.Log(p))
		sum, worst = sum+cost, max(worst, cost)
		copy(history[1:], history[:])
		history[0] = r
	}
	return sum, worst
}
