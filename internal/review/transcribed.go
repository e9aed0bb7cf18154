package review

import (
	"maps"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/transcription"
)

// Transcription is a person's text of one document.
type Transcription struct {
	Document, Text, Author string
	// Checked says that it was proofread in Emend, and Whole that the document still reads as it did then.
	Checked, Whole bool
	// After is the head of the log when it was made. Only later decisions on occurrences change it.
	After int64
}

// Transcribe puts a transcription in the place of the edits wherever it covers the text. It returns
// the comparison too. With keepLines, the text's lines end where they did.
func (s *State) Transcribe(t Transcription, text string, edits []rewrite.Edit, keepLines bool) ([]rewrite.Edit, *transcription.Alignment) {
	a, reason := transcription.Align(text, t.Text, t.Whole), "transcribed by "
	if t.Checked {
		reason = "checked by "
	}
	return overrule(text, merge(a.Edits(keepLines, reason+t.Author), Uncovered(edits, a)), overrulesOf(s.overrulesAfter(t.Document, t.After))), a
}

func (s *State) overrulesAfter(document string, head int64) map[int]*Decision {
	later := maps.Clone(s.occurrences[document])
	maps.DeleteFunc(later, func(_ int, d *Decision) bool { return d.ID <= head })
	return later
}

// OverrulesAfter returns the decisions in force in a document that came after a head of the log, in order.
func (s *State) OverrulesAfter(document string, head int64) (ids []int64) {
	for _, d := range s.overrulesAfter(document, head) {
		ids = append(ids, d.ID)
	}
	slices.Sort(ids)
	return ids
}

// Transcribed returns a transcription as the later decisions leave it, for a run to learn from.
func (s *State) Transcribed(t Transcription, text string) correct.Transcribed {
	page := correct.Transcribed{Name: t.Document, OCR: text, Text: t.Text, Whole: t.Whole}
	if len(s.overrulesAfter(t.Document, t.After)) > 0 {
		edits, a := s.Transcribe(t, text, nil, false)
		var parts []string
		for _, part := range a.Parts() {
			parts = append(parts, rewrite.ApplyWithin(text, part, edits))
		}
		page.Text = strings.Join(parts, "\n\n")
	}
	return page
}

// Uncovered returns the edits that lie outside what was transcribed.
func Uncovered(edits []rewrite.Edit, a *transcription.Alignment) []rewrite.Edit {
	var parts []rewrite.Edit
	for _, span := range a.Parts() {
		parts = append(parts, rewrite.Edit{Start: span.Start, End: span.End})
	}
	return HeldBack(edits, parts)
}

// Retype returns the decisions by which the bytes from start up to end of a document's text read as typed.
// Edits are those that are made now.
func Retype(document, text string, start, end int, typed string, edits []rewrite.Edit) (proposals []Proposal) {
	own := transcription.Align(text[start:end], typed, true).Edits(true, "")
	for i := range own {
		own[i].Start, own[i].End = own[i].Start+start, own[i].End+start
	}
	undone := slices.DeleteFunc(HeldBack(edits, own), func(e rewrite.Edit) bool { return e.Start < start || e.End > end })
	for i := range undone {
		undone[i].After = undone[i].Before
	}
	for _, e := range merge(own, undone) {
		if e.Before == "" { // A decision needs text to hold on to.
			continue
		}
		proposals = append(proposals, Proposal{Decision: Decision{Kind: Overrule, Document: document, Start: e.Start, Variant: e.Before, Focus: e.After}})
	}
	return proposals
}
