package variants

import (
	"cmp"
	"slices"
	"strings"
)

// Candidate is something that a reading, or several in a row, may stand for.
type Candidate struct {
	// Words and Glue say all of up to three words that the model has. Anything else has a Phrase too.
	Words       [3]int32
	Glue        [2]Glue
	Lead, Trail uint8 // how many characters of the reading's edges it takes in
	Ops         uint8
	Kept        bool // it would undo a pattern that is spelling, or open
	Constant    bool // the engine makes all its misreadings constantly
	Unlisted    bool // one of its words is no focus word
	Distance    uint8
	Accepted    bool     // a grammar accepts those that are not
	Rules       [3]int16 // the least likely rules used; -1 for one never seen
	Pattern     int16
	Channel     float32 // -log P(reading | words)
	WorstRule   float32
	Prior       float32 // -log P(words, case, edges kept)
	// Spelling is the probability that every difference is the printer's. Doubt is
	// that of the likeliest one, and Pattern names it, or is -1.
	Spelling, Doubt float32
	Habit           float32 // the probability that some difference is a habit of his
	Inflection      float32 // the share of like words that have both endings
	Phrase          *Phrase
}

// Phrase spells out a candidate with many words, or with one that is Unknown.
type Phrase struct {
	Text  string
	Words []int32
	Glue  []Glue
}

// Glue is what stands between two words of a candidate.
type Glue uint8

// The kinds of glue. Closed and Linked make a compound; Elided follows an apostrophe.
const (
	Space Glue = iota
	Hyphen
	Closed
	Linked
	Elided
)

var glueText = [...]string{Space: " ", Hyphen: "-", Closed: "", Linked: "s", Elided: ""}

// Closes reports the glue of a closed compound.
func (g Glue) Closes() bool { return g == Closed || g == Linked }

// NewCandidate returns one of the model's words as a candidate, or with None a candidate of no words.
func NewCandidate(word int32) Candidate {
	return Candidate{Words: [3]int32{word, None, None}, Pattern: -1}
}

// Cost is -log P(the candidate was printed and gave the reading).
func (c *Candidate) Cost() float32 { return c.Channel + c.Prior }

// Parts returns the words.
func (c *Candidate) Parts() []int32 {
	if c.Phrase != nil {
		return c.Phrase.Words
	}
	for i, w := range c.Words {
		if w == None {
			return c.Words[:i]
		}
	}
	return c.Words[:]
}

// Len returns the number of words.
func (c *Candidate) Len() int { return len(c.Parts()) }

// GlueBefore returns what stands before a word that is not the first.
func (c *Candidate) GlueBefore(i int) Glue {
	if c.Phrase != nil {
		return c.Phrase.Glue[i-1]
	}
	return c.Glue[i-1]
}

// Text spells out a candidate.
func (m *Model) Text(c *Candidate) (text string) {
	if c.Phrase != nil {
		return c.Phrase.Text
	}
	for i, id := range c.Parts() {
		if i > 0 {
			text += glueText[c.Glue[i-1]]
		}
		text += m.Words[id].Text
	}
	return text
}

func byCost(a, b Candidate) int {
	if a.Cost() != b.Cost() {
		return cmp.Compare(a.Cost(), b.Cost())
	}
	order := cmp.Or(slices.Compare(a.Parts(), b.Parts()), slices.Compare(a.Glue[:], b.Glue[:]))
	if order == 0 && a.Phrase != nil && b.Phrase != nil {
		return strings.Compare(a.Phrase.Text, b.Phrase.Text)
	}
	return order
}
