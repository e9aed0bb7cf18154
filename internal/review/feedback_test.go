package review

import (
	"reflect"
	"testing"

	"github.com/emend-ocr/emend/internal/variants"
)

func TestFeedback(t *testing.T) {
	s := newState()
	record(t, s, propose(Redirect, "tbe", "be"), propose(Reject, "lias", ""), propose(Protect, "Smyth", ""),
		onPattern(AcceptPattern, "li→h", 0.9), onPattern(RejectPattern, "y→i", 0))
	want := variants.Feedback{
		Accepted:  []variants.Pair{{Variant: "tbe", Focus: "be"}},
		Rejected:  []variants.Pair{{Variant: "lias", Focus: "has"}, {Variant: "tbe", Focus: "the"}},
		Protected: []string{"smyth"}, AcceptedPatterns: []string{"li→h"}, RejectedPatterns: []string{"y→i"},
	}
	if got := s.Feedback(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}
