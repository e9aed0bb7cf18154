package review

import (
	"cmp"
	"slices"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
)

// Scope says what an answer holds for.
type Scope string

// The scopes.
const (
	OfLine     Scope = "line"     // one occurrence
	OfWord     Scope = "word"     // every occurrence of a variant
	OfPattern  Scope = "pattern"  // a confusion whose edits are often held back
	OfSpelling Scope = "spelling" // a pattern that may be spelling or a misreading
)

// Question is one thing to ask a reviewer. A run stores its questions, so their fields may be added to and not renamed.
type Question struct {
	correct.Doubt
	// ID is its place among the run's questions.
	ID       int
	Scope    Scope
	Document string // of a line
	// Pattern and Examples are for those two scopes. Each example is a word as read, and as it would become.
	Pattern  string
	Examples [][2]string
	// Teaches is the errors that the next run is expected to remove elsewhere, having learnt from the answer.
	Teaches float64
}

// What the next run makes of an answer, as shares of the errors in the other questions that it bears on.
const (
	byPattern      = 0.03  // of those that a confirmed confusion would put right
	byFocus        = 0.2   // of those with the same suggestion, once that is known to be a word
	byExample      = 0.001 // of those with the same confusion, for one more example of it
	patternDoubts  = 20    // that must hang on a confusion for it to be asked about
	patternSamples = 5
)

// Questions draws up a run's questions from its doubts and its open spellings.
// Documents names the texts that places are in. A place in any other is left out.
func Questions(doubts []correct.Doubt, documents map[uint64]string, spellings []correct.SpellingPattern) (list []Question) {
	byConfusion, bySuggestion := map[string][]correct.Doubt{}, map[string]float64{}
	held := map[string]float64{}
	for _, d := range doubts {
		if len(d.Patterns) == 1 && !d.Made {
			byConfusion[d.Patterns[0]] = append(byConfusion[d.Patterns[0]], d)
			held[d.Patterns[0]] += likely(d)
		}
		if d.Unlisted {
			bySuggestion[Word(d.Suggestions[0].Text)] += d.Gain
		}
	}
	for _, d := range doubts {
		q := Question{Doubt: d, Scope: OfWord}
		if d.Tokens == 0 {
			if q.Scope, q.Document = OfLine, documents[d.Content]; q.Document == "" {
				continue
			}
		} else if len(d.Patterns) > 0 {
			if q.Teaches = byExample * held[d.Patterns[0]]; d.Unlisted {
				q.Teaches += byFocus * (bySuggestion[d.Suggestions[0].Text] - d.Gain)
			}
		}
		list = append(list, q)
	}
	for _, p := range spellings {
		if delete(byConfusion, p.Pattern); p.Verdict != spelling.Open || p.Capital {
			continue
		}
		q := Question{Scope: OfSpelling, Pattern: p.Pattern, Teaches: (1 - p.Belief) * float64(p.Tokens), Doubt: correct.Doubt{Right: p.Belief, Tokens: p.Tokens}}
		for _, form := range p.Examples {
			q.Examples = append(q.Examples, [2]string{form.Printed, form.Standard})
		}
		list = append(list, q)
	}
	for pattern, hanging := range byConfusion {
		if len(hanging) >= patternDoubts {
			list = append(list, patternQuestion(pattern, hanging, held[pattern]))
		}
	}
	slices.SortStableFunc(list, func(a, b Question) int {
		return cmp.Or(cmp.Compare(b.Gain+b.Teaches, a.Gain+a.Teaches), cmp.Compare(a.Pattern, b.Pattern))
	})
	for i := range list {
		list[i].ID = i
	}
	return list
}

// likely is the tokens that a doubt's first suggestion is right for.
func likely(d correct.Doubt) float64 { return d.Suggestions[0].Probability * float64(max(d.Tokens, 1)) }

func patternQuestion(pattern string, hanging []correct.Doubt, held float64) Question {
	q := Question{Scope: OfPattern, Pattern: pattern, Teaches: byPattern * held}
	for _, d := range hanging {
		example := [2]string{d.Variant, Word(d.Suggestions[0].Text)}
		if q.Tokens += max(d.Tokens, 1); len(q.Examples) < patternSamples && !slices.Contains(q.Examples, example) {
			q.Examples = append(q.Examples, example)
		}
	}
	q.Right = 1 - held/float64(q.Tokens)
	return q
}
