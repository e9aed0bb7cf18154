package review

import (
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
)

// misreadingFrom is the least confidence of the answer "a misreading". An accepted
// mapping changes every occurrence unread, so the answer accepts only those that are
// right nearly everywhere. The next run learns the pattern, and judges the rest in context.
const misreadingFrom = 0.9

// Answer returns the decision that settles a pattern as spelling or as a misreading.
func Answer(pattern string, verdict spelling.Verdict) Decision {
	if verdict == spelling.Misreading {
		return Decision{Kind: AcceptPattern, Pattern: pattern, MinConfidence: misreadingFrom}
	}
	return Decision{Kind: RejectPattern, Pattern: pattern}
}

// Spelling is a run's pattern of spelling as the decisions leave it.
type Spelling struct {
	correct.SpellingPattern
	Decision *Decision // in force on the pattern, or nil
	// AwaitsRun says that an answer has changed the verdict since the run, so that the text does not follow it yet.
	AwaitsRun bool
}

// RunSpellings is what a run took for spelling, indexed.
type RunSpellings struct {
	patterns []correct.SpellingPattern
	forms    formIndex
}

// IndexSpellings keeps its argument.
func IndexSpellings(s correct.Spellings) *RunSpellings {
	return &RunSpellings{s.Patterns, indexForms(s.Forms)}
}

// Reach holds the mappings that Thesaurus.Forms asks for.
func (r *RunSpellings) Reach() Reach {
	words := set{}
	for _, f := range r.forms.all {
		words[f.Printed], words[f.Standard] = true, true
	}
	return Reach{Variants: words.sorted()}
}

// Spellings returns a run's patterns, commonest first.
func (s *State) Spellings(run *RunSpellings) []Spelling {
	list := make([]Spelling, len(run.patterns))
	for i, p := range run.patterns {
		list[i] = s.Spelling(p)
	}
	return list
}

// Spelling applies the decisions to one of the model's patterns.
func (s *State) Spelling(p correct.SpellingPattern) Spelling {
	if p.Capital {
		return Spelling{SpellingPattern: p}
	}
	out := Spelling{SpellingPattern: p, Decision: s.OnPattern(p.Pattern)}
	switch d := out.Decision; {
	case d != nil && d.Kind == AcceptPattern:
		out.Verdict = spelling.Misreading
	case d != nil:
		out.Verdict = spelling.Spelling
	case p.Answered:
		// The answer that the run went by was undone, and the run kept no view of its own.
		out.Verdict = spelling.Open
	}
	out.AwaitsRun = out.Verdict != p.Verdict
	if out.AwaitsRun && p.Answered {
		out.For, out.Against = nil, nil // They name the old answer.
	}
	return out
}

// keeps reports whether a form is still one: no pattern of it has been answered as a misreading.
func (s *State) keeps(f *correct.Form) bool {
	for _, pattern := range f.Patterns {
		if d := s.OnPattern(pattern); d != nil && d.Kind == AcceptPattern {
			return false
		}
	}
	return true
}
