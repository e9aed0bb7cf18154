package review

import (
	"maps"
	"slices"

	"github.com/emend-ocr/emend/internal/variants"
)

// Feedback returns what the next run should learn from, in a fixed order.
func (s *State) Feedback() variants.Feedback {
	var f variants.Feedback
	for _, word := range slices.Sorted(maps.Keys(s.words)) {
		switch d := s.words[word]; {
		case d.maps():
			focus := s.resolve(word)
			f.Accepted = append(f.Accepted, variants.Pair{Variant: word, Focus: focus})
			if d.Proposed != "" && d.Proposed != focus {
				f.Rejected = append(f.Rejected, variants.Pair{Variant: word, Focus: d.Proposed})
			}
		case d.Kind == Protect:
			f.Protected = append(f.Protected, word)
		case d.Focus != "":
			f.Rejected = append(f.Rejected, variants.Pair{Variant: word, Focus: d.Focus})
		}
	}
	for _, pattern := range slices.Sorted(maps.Keys(s.patterns)) {
		if s.patterns[pattern].Kind == AcceptPattern {
			f.AcceptedPatterns = append(f.AcceptedPatterns, pattern)
		} else {
			f.RejectedPatterns = append(f.RejectedPatterns, pattern)
		}
	}
	return f
}
