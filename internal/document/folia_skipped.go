package document

import "github.com/emend-ocr/emend/internal/document/markup"

// countSkipped counts what mirrors say beyond the text, and the text that is not read at all.
func (r *foliaReader) countSkipped(root markup.Node) {
	for _, text := range r.texts {
		if !text.read() {
			r.skipUnmatched("FoLiA text that differs between levels", r.spelling(r.textOf(root.Find(text.owner))), text.covers().of(r.sofar()))
		}
	}
	for n := range root.Children() {
		if n.Name() != "metadata" && n.Kind() == markup.Element {
			r.skipUnread(n, n == root.Child("text"), false, false)
		}
	}
}

// skipUnread visits an element that the reader has reached, or not. A text around it, of the
// layer that is read or of another, stands for those of that kind inside it.
func (r *foliaReader) skipUnread(n markup.Node, reached, inLayer, inOther bool) {
	layer, other := inLayer, inOther
	for t := range members(n) {
		switch name := t.Name(); {
		case name == "content":
			r.skip("FoLiA <gap>", r.textIn(t))
		case name != "t":
		case classOf(t) != r.class:
			if other = true; !inOther {
				r.skip("FoLiA text of another class", r.spelling(t))
			}
		default:
			if layer = true; !reached && (!inLayer || n.Name() == "hiddenw") {
				r.skip("FoLiA text outside the structure of the body", r.spelling(t))
			}
		}
	}
	for c := range members(n) {
		if c.FirstElement().Exists() && c.Name() != "t" {
			r.skipUnread(c, reached && isStructure(c), layer, other)
		}
	}
}
