package review

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Editor makes the decisions in texts. It is immutable.
type Editor struct {
	*State
	accepted *rewrite.Table // rewrites the accepted variants wherever they occur; nil if there are none
	reasons  map[string]string
	rejected map[variants.Pair]bool
}

// Editor takes the entries within ReachSince(0).
func (s *State) Editor(touched []Entry) *Editor {
	editor := &Editor{State: s, reasons: map[string]string{}, rejected: map[variants.Pair]bool{}}
	pairs := map[string]string{}
	for _, e := range touched {
		switch e.Status {
		case StatusAccepted:
			pairs[e.Variant], editor.reasons[e.Variant] = e.Focus, "accepted by "+e.DecidedBy
		case StatusRejected:
			editor.rejected[variants.Pair{Variant: e.Variant, Focus: e.Proposed}] = true
		}
	}
	if len(pairs) > 0 {
		editor.accepted = rewrite.NewTable(pairs)
	}
	return editor
}

// Edits returns the edits to make in a document's text, sorted and disjoint:
// the decisions' own, and those of the model's proposals that the policy lets
// through and no decision forbids. Document is empty for text that is not stored.
func (s *Editor) Edits(document, text string, proposed []rewrite.Edit, policy Policy, minConfidence float64) []rewrite.Edit {
	var edits []rewrite.Edit
	hand := rewrite.NewHand(text)
	for _, e := range proposed {
		wanted := policy == Confident && e.Confidence >= minConfidence
		if len(s.log) > 0 {
			e, wanted = s.judgeEdit(text, hand, e, wanted)
		}
		if wanted {
			edits = append(edits, e)
		}
	}
	if s.accepted != nil {
		ours := slices.DeleteFunc(s.accepted.Edits(text), func(e rewrite.Edit) bool {
			return touchesProtected(text, e, s.isProtected)
		})
		for i := range ours {
			ours[i].Confidence, ours[i].Reason = 1, s.reasons[ours[i].Variant]
		}
		edits = merge(ours, edits)
	}
	return overrule(text, edits, overrulesOf(s.occurrences[document]))
}

// judgeEdit applies the decisions to one of the model's proposals.
func (s *Editor) judgeEdit(text string, hand *rewrite.Hand, e rewrite.Edit, wanted bool) (rewrite.Edit, bool) {
	focus := s.resolve(e.Focus)
	if focus == e.Variant && focus != e.Focus || touchesProtected(text, e, s.isProtected) {
		return e, false
	}
	if d := s.words[e.Variant]; d != nil {
		if !d.maps() || s.resolve(e.Variant) != focus {
			return e, false
		}
		// The table finds nearly all of these as well; this covers the rest.
		wanted, e.Confidence, e.Reason = true, 1, "accepted by "+d.Reviewer
	} else {
		if s.rejected[variants.Pair{Variant: e.Variant, Focus: e.Focus}] {
			return e, false
		}
		if d := s.patternVerdict(e.Patterns, e.Confidence); d != nil {
			wanted = d.Kind == AcceptPattern
		}
	}
	if focus != e.Focus {
		if strings.Contains(e.Before, "\n") {
			return e, false // the model chose where its own focus breaks over the line
		}
		e.Focus, e.After = focus, hand.Carry(e.Before, focus, rewrite.CaseOf(e.Before))
	}
	return e, wanted
}

// touchesProtected reports whether an edit changes a protected word, or a part of one.
func touchesProtected(text string, e rewrite.Edit, protected func(string) bool) bool {
	if protected(e.Variant) || losesProtected(e.Variant, e.Focus, protected) {
		return true
	}
	const blanks = " \t\n"
	from := max(0, e.Start-MaxWordBytes)
	from += strings.LastIndexAny(text[from:e.Start], blanks) + 1
	to := min(len(text), e.End+MaxWordBytes)
	if i := strings.IndexAny(text[e.End:to], blanks); i >= 0 {
		to = e.End + i
	}
	if from == e.Start && to == e.End {
		return false
	}
	for t := range typelist.Tokens(text[from:to]) {
		longer := from+t.Start < e.Start || from+t.End > e.End
		if longer && protected(typelist.Type(text[from+t.Start:from+t.End])) {
			return true
		}
	}
	return false
}

// losesProtected reports whether a compound or phrase holds a protected word
// that its focus lacks.
func losesProtected(variant, focus string, protected func(string) bool) bool {
	for word := range strings.FieldsSeq(variant) {
		if protected(word) && !slices.Contains(strings.Fields(focus), word) {
			return true
		}
	}
	for part := range typelist.Parts(variant) {
		if protected(part) && !slices.Contains(slices.Collect(typelist.Parts(focus)), part) {
			return true
		}
	}
	return false
}

// wordsOf returns the types of a phrase, without the punctuation between them.
func wordsOf(phrase string) []string {
	var words []string
	for t := range typelist.Tokens(phrase) {
		if t.End > t.Start {
			words = append(words, typelist.Type(phrase[t.Start:t.End]))
		}
	}
	if len(words) == 0 {
		return []string{phrase}
	}
	return words
}

// merge joins two sorted lists of edits. Where they overlap, first wins.
func merge(first, second []rewrite.Edit) []rewrite.Edit {
	edits := append(HeldBack(second, first), first...)
	slices.SortFunc(edits, func(a, b rewrite.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return edits
}

// HeldBack returns the proposals that none of the edits overlaps.
func HeldBack(proposed, edits []rewrite.Edit) []rewrite.Edit {
	var held []rewrite.Edit
	for _, e := range proposed {
		for len(edits) > 0 && edits[0].End <= e.Start {
			edits = edits[1:]
		}
		if len(edits) == 0 || edits[0].Start >= e.End {
			held = append(held, e)
		}
	}
	return held
}

// occurrence is an Overrule in force. Releases store it.
type occurrence struct {
	Start    int    `json:"start"`
	Before   string `json:"before"`
	After    string `json:"after"`
	Reviewer string `json:"reviewer"`
}

// overrulesOf lists a document's overrules, oldest first.
func overrulesOf(inForce map[int]*Decision) []occurrence {
	var list []occurrence
	for _, d := range slices.SortedFunc(maps.Values(inForce), func(a, b *Decision) int { return cmp.Compare(a.ID, b.ID) }) {
		list = append(list, occurrence{d.Start, d.Variant, d.Focus, d.Reviewer})
	}
	return list
}

// overrule lays occurrences over edits in order. One whose text is no longer
// at its offset, because the document was replaced, has no effect.
func overrule(text string, edits []rewrite.Edit, occurrences []occurrence) []rewrite.Edit {
	if len(occurrences) == 0 {
		return edits
	}
	for _, o := range occurrences {
		if o.Start <= len(text) && strings.HasPrefix(text[o.Start:], o.Before) {
			edits = merge([]rewrite.Edit{{
				Start: o.Start, End: o.Start + len(o.Before), Before: o.Before, After: o.After,
				Variant: Word(o.Before), Focus: Word(o.After), Confidence: 1, Reason: "overruled by " + o.Reviewer,
			}}, edits)
		}
	}
	return slices.DeleteFunc(edits, func(e rewrite.Edit) bool { return e.Before == e.After })
}
