package spelling

import (
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

// Place is where in a word a pattern stands.
type Place int

// The places.
const (
	Start Place = iota
	Middle
	End
	places
)

// PlaceOf returns the place of letters that start a word, end it, or do neither.
func PlaceOf(starts, ends bool) Place {
	switch {
	case starts:
		return Start
	case ends:
		return End
	}
	return Middle
}

// Pattern is a way in which a corpus's words differ from standard ones.
type Pattern struct {
	channel.Rule
	Belief        float32 // the probability that it is spelling, and no misreading
	Answered      bool    // by a person
	Votes         Votes
	Words, Tokens float32
	// Share is how much of the standard letters it touches, and Rates the same by place.
	Share float32
	// Bunching is how many times greater that share is on the pages that show it.
	Bunching float32
	Rates    [places]float32
	Examples [][2]string
}

// Constancy returns the rate of a constant misreading at a place, on the pages that show it, and otherwise 0.
func (p *Pattern) Constancy(place Place) float32 {
	rate := min(p.Rates[place]*p.Bunching, tuning.MaxRate)
	return rate * flag(rate >= tuning.ConstantShare && p.Belief < tuning.ConstantBelief && p.Words >= tuning.ConstantWords)
}

// IsConstant reports a misreading that is constant at some place.
func (p *Pattern) IsConstant() bool {
	return max(p.Constancy(Start), p.Constancy(Middle), p.Constancy(End)) > 0
}

// Constant returns the constant misreadings.
func (m *Model) Constant() (constant []*Pattern) {
	for i := range m.Patterns {
		if p := &m.Patterns[i]; p.IsConstant() {
			constant = append(constant, p)
		}
	}
	return constant
}

// Step is a pattern as it is matched.
type Step struct {
	Printed, Standard []rune
	Costs             [places]float32 // -log P(a printer spells the standard letters so)
	ID                int16
}

// Model holds a corpus's patterns, those in most words first. The zero value has none.
// It is immutable and safe for concurrent use.
type Model struct {
	Patterns []Pattern

	weights Votes
	usual   Votes // what the corpus says of a pattern that it does not show
	byRule  map[channel.Rule]int16
	steps   map[rune][]Step
}

func (m *Model) index() {
	m.byRule, m.steps = map[channel.Rule]int16{}, map[rune][]Step{}
	for i := range m.Patterns {
		p := &m.Patterns[i]
		if m.byRule[p.Rule] = int16(i); p.Habit()*p.Share < tuning.LeastRate || p.Habit() < tuning.LeastHabit || p.Reading == "" || p.IsConstant() {
			continue
		}
		step := Step{Printed: []rune(p.Reading), Standard: []rune(p.Right), ID: int16(i)}
		for place, rate := range p.Rates {
			step.Costs[place] = -log(p.Habit()*rate + 1e-9)
		}
		start := unicode.ToLower(step.Printed[0])
		m.steps[start] = append(m.steps[start], step)
	}
}

// Steps returns the spellings that start with a small letter, or with its capital.
func (m *Model) Steps(letter rune) []Step { return m.steps[letter] }

// Belief returns the probability that a difference is spelling, and its pattern, or -1 if the corpus lacks it.
func (m *Model) Belief(rule channel.Rule) (float32, int16) {
	if id, ok := m.byRule[name(rule)]; ok {
		return m.Patterns[id].Belief, id
	}
	if m.usual == (Votes{}) {
		return 0, -1
	}
	votes := letterVotes(rule)
	votes[company], votes[fashion], votes[listed] = m.usual[company], m.usual[fashion], m.usual[listed]
	return votes.belief(&m.weights), -1
}

// Write appends the model to w.
func (m *Model) Write(w *packed.Writer) {
	w.Floats(m.weights[:])
	w.Floats(m.usual[:])
	w.Len(len(m.Patterns))
	for i := range m.Patterns {
		p := &m.Patterns[i]
		w.String(p.Reading)
		w.String(p.Right)
		for _, x := range [...]float32{p.Belief, flag(p.Answered), p.Words, p.Tokens, p.Share, p.Bunching} {
			w.Float(x)
		}
		w.Floats(p.Votes[:])
		w.Floats(p.Rates[:])
		w.Len(len(p.Examples))
		for _, e := range p.Examples {
			w.String(e[0])
			w.String(e[1])
		}
	}
}

// Read returns the model that Write stored.
func Read(r *packed.Reader) *Model {
	m := &Model{}
	copy(m.weights[:], r.Floats())
	copy(m.usual[:], r.Floats())
	m.Patterns = make([]Pattern, r.Index(tuning.MaxPatterns+1))
	for i := range m.Patterns {
		p := &m.Patterns[i]
		p.Rule = channel.Rule{Reading: r.String(), Right: r.String()}
		p.Belief, p.Answered, p.Words, p.Tokens, p.Share, p.Bunching = r.Float(), r.Float() != 0, r.Float(), r.Float(), r.Float(), r.Float()
		copy(p.Votes[:], r.Floats())
		copy(p.Rates[:], r.Floats())
		for range r.Len() {
			p.Examples = append(p.Examples, [2]string{r.String(), r.String()})
		}
	}
	m.index()
	return m
}
