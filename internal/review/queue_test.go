package review

import (
	"fmt"
	"slices"
	"testing"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/rewrite"
)

func doubt(variant, focus, pattern string, tokens int64, gain float64) correct.Doubt {
	return correct.Doubt{Variant: variant, Suggestions: []correct.Suggestion{{Text: focus, Probability: 0.3}}, Patterns: []string{pattern}, Tokens: tokens, Gain: gain, Content: 1}
}

func order(s *run, questions []Question) (names []string) {
	for _, q := range s.Rank(questions) {
		names = append(names, q.Variant+q.Pattern)
	}
	return names
}

func TestAnswersRankTheQueueAgain(t *testing.T) {
	doubts := []correct.Doubt{doubt("smyth", "smith", "y→i", 4, 2), doubt("kyng", "king", "y→i", 4, 1.9), doubt("wyne", "wine", "y→i", 4, 1.8),
		doubt("tlic", "the", "c→e", 4, 1.7), doubt("arid", "and", "ri→n", 0, 0.6)}
	s, questions := newState(), Questions(doubts, map[uint64]string{1: "a.txt"}, nil)
	expect := func(want ...string) {
		t.Helper()
		if got := order(s, questions); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	expect("smyth", "kyng", "wyne", "tlic", "arid")
	record(t, s, propose(Protect, "smyth", ""), propose(Protect, "kyng", ""))
	expect("tlic", "wyne", "arid")
	record(t, s, Proposal{Decision: Decision{Kind: Overrule, Document: "a.txt", Variant: "arid", Focus: "and"}}, onPattern(RejectPattern, "y→i", 0))
	expect("tlic")
}

func TestAConfusionThatHoldsManyEditsBackIsAskedAbout(t *testing.T) {
	var doubts []correct.Doubt
	for i := range patternDoubts {
		doubts = append(doubts, doubt(fmt.Sprint("f", i), fmt.Sprint("s", i), "f→s", 5, 0.3))
	}
	if first := Questions(doubts, nil, nil)[0]; first.Scope != OfPattern || first.Pattern != "f→s" || len(first.Examples) != patternSamples {
		t.Errorf("the first question is %+v", first)
	}
}

func TestSuggestedPagesShowDifferentDoubts(t *testing.T) {
	page := func(name, pattern string, errors float64) Page {
		return Page{Name: name, Words: SuggestedWords / 2, Errors: errors, Edits: slices.Repeat([]rewrite.Edit{{Variant: pattern, Patterns: []string{pattern}, Confidence: 0.5}}, 10)}
	}
	pages := []Page{page("garbage", "x→y", 1400), page("a", "f→s", 10), page("like a", "f→s", 100), page("b", "c→e", 10), {Name: "clean", Words: 500}}
	if got := Suggest(pages); !slices.Equal(got, []string{"a", "b"}) {
		t.Errorf("got %q", got)
	}
}

func BenchmarkRank(b *testing.B) {
	var doubts []correct.Doubt
	for i := range 7000 {
		doubts = append(doubts, doubt(fmt.Sprint("f", i), "s", fmt.Sprint(i%50, "→s"), int64(i%3), float64(i%97)/10))
	}
	s, questions := newState(), Questions(doubts, map[uint64]string{1: "a.txt"}, nil)
	for b.Loop() {
		s.Rank(questions)
	}
}
