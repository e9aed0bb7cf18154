package spelling

import (
	"maps"
	"slices"
	"unicode/utf8"
)

// exposure says where some letters stand in the corpus's standard words.
type exposure struct {
	all     float32
	byPlace [places]float32
	beside  [2]map[rune]float32 // the letter before, and the one after
}

// exposures counts the standard side of each pattern.
func (s *Survey) exposures(tallies []*tally) map[string]*exposure {
	found, longest := map[string]*exposure{}, 0
	for _, t := range tallies {
		found[t.Right] = &exposure{beside: [2]map[rune]float32{{}, {}}}
		longest = max(longest, min(len(t.Right), 8))
	}
	for _, w := range s.Words {
		weight := Damped(w.Family, w.Family)
		var before rune
		for from, r := range w.Text {
			for to := from + utf8.RuneLen(r); to <= from+longest; {
				after, size := utf8.DecodeRuneInString(w.Text[to:])
				if size == 0 {
					after = 0
				}
				if e := found[w.Text[from:to]]; e != nil {
					e.all += weight
					e.byPlace[PlaceOf(from == 0, size == 0)] += weight
					e.beside[0][before] += weight
					e.beside[1][after] += weight
				}
				if to += size; size == 0 {
					break
				}
			}
			before = r
		}
	}
	return found
}

// divergence is 0 for a pattern that takes its letters whatever stands on one side
// of them, and grows as it keeps to a few neighbours. No word is compared with itself.
func (e *exposure) divergence(side int, seen map[rune]float32, words float32) float32 {
	var sum float32
	for _, r := range slices.Sorted(maps.Keys(seen)) {
		sum += seen[r] * max(seen[r]-1, 0) / ((e.beside[side][r]+1)/(e.all+1) + 0.01)
	}
	return log(max(sum/(words*max(words-1, 1)), 1))
}
