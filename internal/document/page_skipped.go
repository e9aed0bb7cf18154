package document

import (
	"cmp"
	"slices"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// countSkipped counts what mirrors say beyond the text, and the text that no level is read from.
func (r *pageReader) countSkipped(sheet markup.Node) {
	known := make([]markup.ID, len(r.levels))
	for i, level := range r.levels {
		if known[i] = level.node; !level.read {
			n := sheet.Find(level.node)
			r.skipUnmatched("PAGE text that differs between levels", r.spelling(n), level.covers().of(r.sofar()))
		}
	}
	slices.Sort(known)
	r.skipUnread(sheet, known)
}

// skipUnread goes down to the outermost elements that have text and are none of the known levels.
func (r *pageReader) skipUnread(n markup.Node, known []markup.ID) {
	equiv := mainEquiv(n)
	if _, found := slices.BinarySearch(known, n.ID()); found && r.hasText(n) && !isRegion(n) {
		return
	} else if !found && equiv.Exists() {
		if text := cmp.Or(r.spelling(n), r.textIn(equiv.Child("PlainText"))); text != "" {
			r.skip("PAGE text outside the Unicode of a word, line or region", text)
			return
		}
	}
	r.skip("PAGE words that only glyphs spell", r.markupBuilder.spelling(func(b *markupBuilder) {
		for glyph := range n.Named("Glyph") {
			b.contents(mainEquiv(glyph).Child("Unicode"))
		}
	}))
	for c := n.FirstElement(); c.Exists(); c = c.NextElement() {
		if c.FirstElement().Exists() && c.Name() != "Glyph" {
			r.skipUnread(c, known)
		}
	}
}
