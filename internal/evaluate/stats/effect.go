package stats

import (
	"strings"

	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// AddEffect adds to effect what making the edits does to the counts of a text.
// The counts of the text merged with the effect are those of the edited text,
// documents apart. Only the words around the edits are read.
func AddEffect(effect *typelist.Counts, text string, edits []rewrite.Edit) {
	var after strings.Builder
	for len(edits) > 0 {
		start := edits[0].Start
		for start > 0 && (start == edits[0].Start || !typelist.Apart(text, start)) {
			start--
		}
		after.Reset()
		at, end := start, len(text)
		for len(edits) > 0 && edits[0].Start <= end {
			after.WriteString(text[at:edits[0].Start])
			after.WriteString(edits[0].After)
			at, edits = edits[0].End, edits[1:]
			// The edit's own last character may change, so the cut lies beyond it.
			for end = min(at+1, len(text)); !typelist.Apart(text, end); {
				end++
			}
		}
		after.WriteString(text[at:end])
		// Counts keep the strings they are given, and must not keep the text.
		effect.AddType(strings.Clone(text[start:end]), -1)
		effect.AddType(after.String(), 1)
	}
}
