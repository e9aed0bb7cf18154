package variants

import "github.com/emend-ocr/emend/internal/correct/tuning"

// Pair is a variant and a focus.
type Pair struct{ Variant, Focus string }

// Feedback is what reviewers have decided. A run learns from it: the confusions
// in accepted pairs and patterns gain weight, and those in rejected ones lose it.
type Feedback struct {
	Accepted, Rejected                 []Pair
	Protected                          []string
	AcceptedPatterns, RejectedPatterns []string
}

// byAnswer says of each item whether it was accepted. That outweighs a rejection.
func byAnswer[K comparable](accepted, rejected []K) map[K]bool {
	answers := map[K]bool{}
	for _, item := range rejected {
		answers[item] = false
	}
	for _, item := range accepted {
		answers[item] = true
	}
	return answers
}

// trust validates the words that reviewers protected or chose as a focus.
func (m *Model) trust(f Feedback) {
	validate := func(typ string) {
		if id := m.Lookup(typ); id != None {
			m.Words[id].Valid, m.Words[id].Background = true, max(m.Words[id].Background, tuning.RareWord)
		}
	}
	for _, typ := range f.Protected {
		validate(typ)
	}
	for _, pair := range f.Accepted {
		validate(pair.Focus)
	}
}
