package document

import (
	"cmp"

	"github.com/emend-ocr/emend/internal/document/markup"
)

const (
	firstPart  = "HypPart1"
	secondPart = "HypPart2"
)

// alto writes ALTO, where a word is the CONTENT of a String.
type alto struct {
	broken     []int32 // index of the first part of each word that SUBS_CONTENT spells whole
	spaced     bool    // the file has SP elements
	referenced hashSet
}

func readALTO(d *Document, root markup.Node) {
	b := newMarkupBuilder(d.source.Text)
	b.referenced = references(root.Child("ReadingOrder"), func(_ markup.Node, a markup.Attr) bool { return a.Name == "REF" })
	a := alto{referenced: b.referenced}
	open := false // the last word is a first part
	for n := range root.Elements() {
		switch n.Name() {
		case "TextBlock":
			b.separate(blockEnd)
		case "TextLine":
			b.separate(lineEnd)
		case "SP":
			a.spaced = true
		case "HYP":
			if b.pending.separator < lineEnd {
				b.breakWord()
			}
		case "String":
			part := n.Value("SUBS_TYPE")
			continues := open && part == secondPart
			if continues && b.pending.separator >= lineEnd {
				b.breakWord()
			}
			b.separate(wordSpace)
			content, _ := n.Attr("CONTENT")
			if !b.word(n, b.holdsReferenced(n, "ID"), func() { b.attribute(content) }) {
				b.skip("ALTO strings without CONTENT", b.spelling(func(s *markupBuilder) { altoLeftovers(s, n) }))
				continue
			}
			b.confident(n.Value("WC"), 1)
			if open = part == firstPart; continues {
				a.broken = append(a.broken, int32(b.words.len()-2))
			}
		}
	}
	b.finish(d, ALTO, root, a)
}

// altoLeftovers appends the first of the other places where a String may spell its word.
func altoLeftovers(b *markupBuilder, n markup.Node) {
	for glyph := range n.Named("Glyph") {
		content, _ := glyph.Attr("CONTENT")
		b.attribute(content)
	}
	if len(b.buffer) == 0 {
		b.contents(cmp.Or(n.Child("ALTERNATIVE"), n))
	}
	if whole, _ := n.Attr("SUBS_CONTENT"); len(b.buffer) == 0 {
		b.attribute(whole)
	}
}
