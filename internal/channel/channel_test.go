package channel

import (
	"slices"
	"testing"
)

func newFitter() *Fitter {
	f := &Fitter{Alphabet: []rune("abcdefghijklmnopqrstuvwxyz}^ -"), Exposure: NewExposure()}
	for _, word := range []string{"the", "very", "many", "they", "only", "every", "information"} {
		f.Exposure.Add(word, 500, 0, 0)
	}
	return f
}

func explain(m *Model, reading, right string) (cost float32, patterns []string) {
	a := m.NewAligner()
	a.Set(reading)
	cost, ops := a.Align(right)
	for _, op := range ops {
		patterns = append(patterns, a.RuleOf(op).Pattern())
	}
	return cost, patterns
}

func TestPriorKnowsGlyphShapes(t *testing.T) {
	m := newFitter().Fit()
	for pair, want := range map[[2]string][]string{
		{"tlie", "the"}: {"li→h"}, {"mformation", "information"}: {"m→in"}, {"ofthe", "of the"}: {"∅→␣"},
		{"liiglily", "highly"}: {"li→h", "li→h"}, {"The", "the"}: nil,
	} {
		if _, got := explain(m, pair[0], pair[1]); !slices.Equal(got, want) {
			t.Errorf("%v is explained by %v, want %v", pair, got, want)
		}
	}
	alike, _ := explain(m, "tbe", "the")
	if unlike, _ := explain(m, "tbe", "be"); alike >= unlike {
		t.Errorf("b for h costs %.1f, a stray t %.1f", alike, unlike)
	}
}

// fit makes two steps on pairs that are certain.
func fit(f *Fitter, tokens float64, pairs ...[2]string) *Model {
	m := f.Fit()
	for range 2 {
		a := m.NewAligner()
		for _, pair := range pairs {
			a.Set(pair[0])
			_, ops := a.Align(pair[1])
			f.Observe(a, ops, tokens, 1)
		}
		m = f.Fit()
	}
	return m
}

var brokenY = [][2]string{{"ver}^", "very"}, {"man}^", "many"}, {"the}^", "they"}, {"onl}^", "only"}}

func TestARuleTakesSeveralWords(t *testing.T) {
	if cost, got := explain(fit(newFitter(), 20, brokenY...), "ever}^", "every"); !slices.Equal(got, []string{"}^→y"}) || cost > 4.5 {
		t.Errorf("four words teach %v at %.1f", got, cost)
	}
	if _, got := explain(fit(newFitter(), 80, brokenY[0]), "ever}^", "every"); len(got) != 2 {
		t.Errorf("one word teaches %v", got)
	}
}

func TestVerdictsMoveARule(t *testing.T) {
	costWith := func(verdicts map[string]bool) float32 {
		f := newFitter()
		f.Verdicts = verdicts
		cost, _ := explain(fit(f, 20, brokenY...), "ever}^", "every")
		return cost
	}
	accepted, plain, rejected := costWith(map[string]bool{"}^→y": true}), costWith(nil), costWith(map[string]bool{"}^→y": false})
	if accepted >= plain || rejected <= plain {
		t.Errorf("accepted costs %.1f, undecided %.1f, rejected %.1f", accepted, plain, rejected)
	}
}

func TestMarks(t *testing.T) {
	for _, c := range []struct {
		a, b     string
		onA, onB bool
	}{{"dár", "dar", true, false}, {"ete", "été", false, true}, {"pä", "på", true, true}, {"été", "etes", false, false}, {"dár", "der", false, false}} {
		if onA, onB := Marks(c.a, c.b); onA != c.onA || onB != c.onB {
			t.Errorf("%s and %s: got %v, %v", c.a, c.b, onA, onB)
		}
	}
	if !SwapsLetters(Rule{"ä", "å"}) || SwapsLetters(Rule{"à", "á"}) || SwapsLetters(Rule{"a", "å"}) {
		t.Error("only a ring or the like, against another mark, swaps letters")
	}
}

func BenchmarkAlign(b *testing.B) {
	a := newFitter().Fit().NewAligner()
	for b.Loop() {
		a.Set("mforrnation")
		a.Align("information")
	}
}
