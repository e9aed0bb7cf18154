package channel

import (
	"strings"
	"testing"
)

// longSModel is fitted to words in which every s but the last letter was read as f.
func longSModel() *Model {
	f := Fitter{Alphabet: []rune(Gaps + "abcdefghijklmnopqrstuvwxyz"), Exposure: NewExposure()}
	words := strings.Fields("houses horses passes stones ships reasons persons masters sisters seas sons uses roses signs states")
	for _, word := range words {
		f.Exposure.Add(word, 100, 0, 0)
	}
	a := f.Fit().NewAligner()
	for _, word := range words {
		a.Set(strings.ReplaceAll(word[:len(word)-1], "s", "f") + "s")
		_, ops := a.Align(word)
		f.Observe(a, ops, 100, 1)
	}
	return f.Fit()
}

func costOf(m *Model, reading, right string) float32 {
	a := m.NewAligner()
	a.Set(reading)
	cost, _ := a.Align(right)
	return cost
}

func TestARuleCostsMoreWhereItIsNeverSeen(t *testing.T) {
	m := longSModel()
	if within, atEnd := costOf(m, "cafe", "case"), costOf(m, "hif", "his"); atEnd < within+1 {
		t.Errorf("f for s costs %.1f within a word and %.1f at its end", within, atEnd)
	}
}

func TestWrongSpacesComeInRuns(t *testing.T) {
	m := longSModel()
	for _, c := range [][4]string{{"ho use", "house", "h o u se", "house"}, {"ofthe", "of the", "oneofthemen", "one of the men"}} {
		if one, three := costOf(m, c[0], c[1]), costOf(m, c[2], c[3]); three <= one || three > 2.5*one {
			t.Errorf("%q costs %.1f and %q %.1f", c[0], one, c[2], three)
		}
	}
	if got := costOf(m, "the\nmen", "the men"); got != 0 {
		t.Errorf("a line's end costs %.1f as a space", got)
	}
}
