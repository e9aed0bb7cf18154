package review

import (
	"fmt"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/variants"
)

// Status is where a mapping stands in the review.
type Status string

// The statuses of a mapping. The first two are the model's; the rest follow
// from decisions.
const (
	StatusProposed  Status = "proposed"
	StatusConfident Status = "confident"
	StatusAccepted  Status = "accepted"
	StatusRejected  Status = "rejected"
	StatusProtected Status = "protected"
)

// Pending reports whether no decision covers the mapping yet.
func (s Status) Pending() bool { return s == StatusProposed || s == StatusConfident }

// Policy says which mappings and edits are applied.
type Policy string

// The policies.
const (
	Reviewed  Policy = "reviewed"  // only what people accepted
	Confident Policy = "confident" // that, and what the model is sure of and nobody rejected
	All       Policy = "all"       // for listing mappings of every status, never for rewriting
)

// ParsePolicy reads the name of a policy for rewriting.
func ParsePolicy(name string) (Policy, error) {
	if p := Policy(name); p == Reviewed || p == Confident {
		return p, nil
	}
	return "", fmt.Errorf("unknown policy %q: use reviewed or confident", name)
}

// Includes reports whether the policy takes in mappings of a status.
func (p Policy) Includes(s Status) bool {
	return p == All || s == StatusAccepted || p == Confident && s == StatusConfident
}

// Entry is a mapping as the decisions leave it.
type Entry struct {
	variants.Mapping
	Proposed string // the model's focus; empty if only a person mapped the variant
	Change   string // against the run before: "new", "changed" or empty
	Status   Status
	Decision int64 // the decision in force on the variant itself, or 0
	// Ground is the decision behind the status, be it on the variant or on a pattern, and DecidedBy its author.
	Ground    int64
	DecidedBy string
}

// Moved reports whether decisions have given the entry another focus than the model's.
// Its counts are then for the caller to fill in.
func (e Entry) Moved() bool { return e.Focus != e.Proposed }

// Entry applies the decisions to one of the model's mappings.
func (s *State) Entry(m variants.Mapping) Entry {
	status, by := s.judge(&m)
	e := Entry{Mapping: m, Proposed: m.Focus, Status: status}
	if by != nil {
		e.Ground, e.DecidedBy = by.ID, by.Reviewer
	}
	focus := m.Focus
	if d := s.words[m.Variant]; d != nil {
		e.Decision = d.ID
		if d.maps() {
			focus = d.Focus
		}
	}
	if status == StatusAccepted || status.Pending() {
		focus = s.resolve(focus)
	}
	if focus != m.Focus {
		// What the model found was about another focus.
		e.Mapping = variants.Mapping{
			Variant: m.Variant, VariantCount: m.VariantCount, Focus: focus, Distance: anagram.Distance(m.Variant, focus, len(m.Variant)+len(focus)),
			Confidence: m.Confidence, Confident: m.Confident, Evidence: "a reviewer chose this focus",
		}
		if e.Decision != 0 {
			e.Confidence = 1
		}
	}
	return e
}

// judge returns a mapping's status and the decision behind it, if there is one.
func (s *State) judge(m *variants.Mapping) (Status, *Decision) {
	switch d := s.words[m.Variant]; {
	case d.maps():
		return StatusAccepted, d
	case d != nil && d.Kind == Protect:
		return StatusProtected, d
	case d != nil:
		return StatusRejected, d
	}
	if len(s.variantsOf[m.Variant]) > 0 {
		// Somebody chose this word as a focus, so it is right. This is also
		// what keeps the model from closing a cycle.
		return StatusRejected, nil
	}
	if len(s.words) > 0 && losesProtected(m.Variant, m.Focus, s.isProtected) {
		return StatusProtected, nil
	}
	switch d := s.patternVerdict(m.Patterns, m.Confidence); {
	case d != nil && d.Kind == AcceptPattern:
		return StatusAccepted, d
	case d != nil:
		return StatusRejected, d
	case m.Confident:
		return StatusConfident, nil
	}
	return StatusProposed, nil
}

func (s *State) isProtected(word string) bool {
	d := s.words[word]
	return d != nil && d.Kind == Protect
}

// patternVerdict returns the decision that settles a correction made of these
// patterns: one rejected pattern rejects it, but all must be accepted to accept it.
func (s *State) patternVerdict(patterns []string, confidence float64) *Decision {
	if len(s.patterns) == 0 {
		return nil
	}
	return patternVerdict(patterns, confidence, func(p string) *Decision { return s.patterns[p] })
}

func patternVerdict(patterns []string, confidence float64, inForce func(string) *Decision) *Decision {
	var accepted *Decision
	all := true
	for _, p := range patterns {
		switch d := inForce(p); {
		case d == nil || confidence < d.MinConfidence:
			all = false
		case d.Kind == RejectPattern:
			return d
		default:
			accepted = d
		}
	}
	if !all {
		return nil
	}
	return accepted
}

func commonestFirst(a, b Entry) int { return variants.CommonestFirst(&a.Mapping, &b.Mapping) }
