package channel

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func priorAligner() *Aligner {
	f := Fitter{Alphabet: []rune("abcdefghijklmnopqrstuvwxyzéêõEV "), Exposure: NewExposure(), Spellings: true}
	return f.Fit().NewAligner()
}

func differences(a *Aligner, reading, right string) []Difference {
	a.Set(reading)
	_, ops := a.Align(right)
	return a.Differences(ops, nil)
}

func TestDifferences(t *testing.T) {
	a := priorAligner()
	for _, c := range [][3]string{
		{"zyn", "zijn", "y→ij"}, {"theil", "teil", "th→t"}, {"apelle", "appelle", "p→pp"}, {"estre", "être", "es→ê"},
		{"cõme", "comme", "õ→om"}, {"euiter", "éviter", "e→é u→v"}, {"poffe", "posse", "f→s f→s"}, {"tlie", "the", "li→h"},
		{"fyn", "sijn", "f→s y→ij"},
	} {
		var got []string
		for _, d := range differences(a, c[0], c[1]) {
			got = append(got, d.Rule().Pattern())
		}
		if strings.Join(got, " ") != c[2] {
			t.Errorf("%s and %s differ by %v, want %s", c[0], c[1], got, c[2])
		}
	}
}

// Where the differences do not share a neighbour, undoing them all gives the word.
func TestDifferencesLeadToTheWord(t *testing.T) {
	random, a := rand.New(rand.NewPCG(3, 4)), priorAligner()
	word := func() (w string) {
		for range 1 + random.IntN(7) {
			w += string([]rune("aeéilnrst")[random.IntN(9)])
		}
		return w
	}
	checked := 0
	for range 2000 {
		reading, right := word(), word()
		letters, end := []rune(reading), len(reading)
		for _, d := range slices.Backward(differences(a, reading, right)) {
			if len(d.Reading) == 0 || len(d.Right) == 0 {
				t.Fatalf("%s and %s have a difference with an empty side", reading, right)
			}
			if d.From+len(d.Reading) > end {
				letters = nil
				break
			}
			letters, end = slices.Replace(letters, d.From, d.From+len(d.Reading), d.Right...), d.From
		}
		if checked += min(len(letters), 1); letters != nil && string(letters) != right {
			t.Fatalf("%s leads to %s, not to %s", reading, string(letters), right)
		}
	}
	if checked < 1500 {
		t.Errorf("only %d pairs were checked", checked)
	}
}

func TestWhatTheLettersSay(t *testing.T) {
	for name, c := range map[string]struct {
		test    func(Rule) bool
		yes, no []Rule
	}{
		"sound alike": {SoundsAlike, []Rule{{"y", "ij"}, {"th", "t"}, {"f", "ff"}, {"es", "ê"}, {"ѣ", "е"}, {"тъ", "т"}}, []Rule{{"b", "h"}, {"f", "s"}, {"ah", "a"}}},
		"abbreviates": {Abbreviates, []Rule{{"õ", "on"}, {"ē", "em"}, {"\u0301", "ue"}, {"ꝑ", "per"}}, []Rule{{"õ", "ö"}, {"é", "en"}, {"ä\u0364", "ä"}}},
		"one sort":    {OneSort, []Rule{{"E", "é"}, {"Ue", "ü"}, {"V", "u"}, {"J", "i"}}, []Rule{{"e", "é"}, {"v", "u"}, {"I", "l"}, {"É", "e"}}},
	} {
		for _, rule := range slices.Concat(c.yes, c.no) {
			if got := c.test(rule); got != slices.Contains(c.yes, rule) {
				t.Errorf("%s: %v gives %v", name, rule, got)
			}
		}
	}
}
