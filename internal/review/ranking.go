package review

import (
	"cmp"
	"slices"
)

// Ranked is a question that is still open.
type Ranked struct {
	*Question
	// Expected is the word errors that an answer should remove, now and by the next run.
	Expected float64
}

const (
	// Worthwhile is the expected gain below which most answers change nothing.
	Worthwhile = 0.5
	// What the run's own figures are worth beside the answers, in errors: for a kind of question, and for one confusion within it.
	kindBorrows, patternBorrows = 20, 4
)

// kind is a sort of question whose answers say something of each other.
type kind struct {
	scope   Scope
	made    bool
	pattern string
}

// yield compares what answers changed with what they were expected to.
type yield struct{ answers, changed, expected float64 }

func (q *Question) kinds() (wide, narrow kind) {
	wide = kind{scope: q.Scope, made: q.Made}
	if narrow = wide; len(q.Patterns) > 0 {
		narrow.pattern = q.Patterns[0]
	} else {
		narrow.pattern = arrow
	}
	return wide, narrow
}

// Rank returns the questions that no decision covers, those that should gain most first. Where answers have
// changed more than was expected of their like, or less, the rest of those move up or down.
func (s *State) Rank(questions []Question) (open []Ranked) {
	yields := map[kind]yield{}
	for i := range questions {
		q := &questions[i]
		answer, answered := s.answerTo(q)
		if !answered && !s.settles(q) {
			open = append(open, Ranked{Question: q})
		}
		if !answered || q.Gain == 0 {
			continue
		}
		given, tokens := q.Variant, float64(max(q.Tokens, 1))
		if q.Made && len(q.Suggestions) > 0 {
			given = Word(q.Suggestions[0].Text)
		}
		wide, narrow := q.kinds()
		for _, k := range [...]kind{wide, narrow} {
			y := yields[k]
			if y.answers, y.expected = y.answers+1, y.expected+min(q.Gain/tokens, 1); answer != given {
				y.changed++
			}
			yields[k] = y
		}
	}
	for i := range open {
		q := &open[i]
		wide, narrow := q.kinds()
		w, n := yields[wide], yields[narrow]
		usual := (w.changed + kindBorrows) / (w.expected + kindBorrows)
		teaches := q.Teaches / (1 + n.answers) // The next run learns most from the first example.
		q.Expected = q.Gain*(n.changed+patternBorrows*usual)/(n.expected+patternBorrows) + teaches
	}
	slices.SortStableFunc(open, func(a, b Ranked) int { return cmp.Compare(b.Expected, a.Expected) })
	return open
}

// answerTo returns the type that a decision on the question's own word or place gives.
func (s *State) answerTo(q *Question) (string, bool) {
	if d := s.OnOccurrence(q.Document, q.Start); d != nil && q.Scope == OfLine {
		return Word(d.Focus), true
	}
	if s.words[q.Variant] != nil && q.Scope == OfWord {
		return s.resolve(q.Variant), true
	}
	return "", false
}

// settles reports a question that another decision has made needless.
func (s *State) settles(q *Question) bool {
	switch {
	case q.Pattern != "":
		return s.patterns[q.Pattern] != nil
	case s.words[q.Variant] != nil, q.Scope == OfWord && len(s.variantsOf[q.Variant]) > 0:
		return true
	}
	return len(q.Suggestions) > 0 && s.patternVerdict(q.Patterns, q.Suggestions[0].Probability) != nil
}
