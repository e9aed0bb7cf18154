package document

import (
	"cmp"
	"iter"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// foliaReader reads FoLiA. Any structure element may spell its text in a <t>: it reads the
// deepest that spell all of it, and the others are mirrors.
type foliaReader struct {
	*markupBuilder
	folia
	whole bool // a text is read in place of parts that spell less
}

func readFoLiA(d *Document, root markup.Node) {
	r := foliaReader{markupBuilder: newMarkupBuilder(d.source.Text), whole: d.options.since(2)}
	body := root.Child("text")
	if r.class = textClass(cmp.Or(body, root)); body.Exists() {
		r.referenced = references(body, func(n markup.Node, a markup.Attr) bool {
			return a.Name == "id" && n.Name() != "aref" && n.Name() != "xref" || a.Name == "ref"
		})
		r.texts = make([]foliaText, 0, countTexts(body))
		r.structure(body, -1)
	}
	r.countSkipped(root)
	r.finish(d, FoLiA, root, r.folia)
}

func countTexts(root markup.Node) (count int) {
	for n := range root.Elements() {
		if n.Name() == "t" && isStructure(n.Parent()) {
			count++
		}
	}
	return count
}

const currentClass = "current"

func classOf(t markup.Node) string { return cmp.Or(t.Value("class"), currentClass) }

// textClass picks the layer of text to correct: the current one, or else the first, such as "OCR".
func textClass(body markup.Node) string {
	first := ""
	for n := range body.Elements() {
		if n.Name() == "t" && n.Parent().Name() != "original" && n.Parent().Name() != "suggestion" {
			if classOf(n) == currentClass {
				return currentClass
			}
			first = cmp.Or(first, classOf(n))
		}
	}
	return first
}

// members yields the elements in an element, with the valid side of each correction in its place.
func members(n markup.Node) iter.Seq[markup.Node] {
	return func(yield func(markup.Node) bool) {
		for c := nextMember(n.FirstElement(), n); c.Exists() && yield(c); c = nextMember(following(c, n), n) {
		}
	}
}

// nextMember returns c, or if that is a correction the first member in or after it.
func nextMember(c, parent markup.Node) markup.Node {
	for c.Name() == "correction" {
		if first := cmp.Or(c.Child("new"), c.Child("current")).FirstElement(); first.Exists() {
			c = first
		} else {
			c = following(c, parent)
		}
	}
	return c
}

// following returns the element after c, and leaves the corrections that c ends.
func following(c, parent markup.Node) markup.Node {
	for !c.NextElement().Exists() && c.Parent() != parent {
		c = c.Parent().Parent()
	}
	return c.NextElement()
}

// textOf returns the <t> of the layer among an element's members, if there is one.
func (f folia) textOf(n markup.Node) markup.Node {
	for c := range members(n) {
		if c.Name() == "t" && classOf(c) == f.class {
			return c
		}
	}
	return markup.Node{}
}

func isStructure(n markup.Node) bool {
	_, ok := foliaSeparator(n.Name())
	return ok
}

// foliaSeparator returns what sets a structure element apart, and false for other elements.
func foliaSeparator(name string) (separator, bool) {
	switch name {
	case "w", "s", "part", "quote", "ref", "hiddenw":
		return noSeparator, name != "hiddenw"
	case "br", "item", "label", "row", "utt":
		return lineEnd, true
	case "text", "div", "p", "head", "list", "table", "tablehead", "cell", "figure", "caption", "note", "event", "entry", "term", "def", "ex", "whitespace":
		return blockEnd, true
	}
	return noSeparator, false
}

// structure appends an element's text. above is the index of the nearest text around it, or -1.
func (r *foliaReader) structure(n markup.Node, above int) {
	name := n.Name()
	level, _ := foliaSeparator(name)
	if level != noSeparator {
		r.separate(level)
	}
	t, length := r.textOf(n), len(r.buffer)
	if t.Exists() {
		above = r.note(n, above)
	}
	var lastWord markup.Node
	parts := false
	for c := range members(n) {
		if c == t || !isStructure(c) {
			continue
		}
		if parts = true; c.Name() == "w" {
			lastWord = c
		}
	}
	whole := r.whole && parts && t.Exists() && saysMore(r.spelling(t), r.parts(n))
	if parts && !whole {
		for c := range members(n) {
			if isStructure(c) {
				r.structure(c, above)
			}
		}
	}
	if t.Exists() {
		read := len(r.buffer) == length
		if read && name == "w" {
			r.word(n, r.rigid(n, t), func() { foliaContent(r.markupBuilder, t) })
		} else if read {
			foliaContent(r.markupBuilder, t)
		}
		if r.texts[above].cover(r.since(length), read); whole {
			r.quote(n, above, newQuoter(r.sofar(), r.since(length)))
		}
	}
	// The last word may want no space after it.
	if level != noSeparator || n.Value("space") != "no" && (name == "w" || whole || lastWord.Value("space") != "no") {
		r.separate(max(level, wordSpace))
	}
}

func (r *foliaReader) note(owner markup.Node, above int) int {
	r.texts = append(r.texts, foliaText{owner: owner.ID(), link: int32(above) << 1})
	return len(r.texts) - 1
}

func (r *foliaReader) spelling(t markup.Node) string {
	return r.markupBuilder.spelling(func(b *markupBuilder) { foliaContent(b, t) })
}

// parts yields the nearest texts inside an element, and "" for each word or sentence that has none.
func (r *foliaReader) parts(n markup.Node) iter.Seq[string] {
	return func(yield func(string) bool) {
		r.eachPart(n, func(_, t markup.Node) bool { return yield(r.spelling(t)) })
	}
}

// eachPart reports whether it found any, and whether visit wants more.
func (r *foliaReader) eachPart(n markup.Node, visit func(part, t markup.Node) bool) (found, more bool) {
	for c := range members(n) {
		if !isStructure(c) {
			continue
		}
		t, inner := r.textOf(c), false
		if !t.Exists() {
			if inner, more = r.eachPart(c, visit); !more {
				return true, false
			}
		}
		if !inner && (t.Exists() || c.Name() == "w" || c.Name() == "s") {
			if inner = true; !visit(c, t) {
				return true, false
			}
		}
		found = found || inner
	}
	return found, true
}

// quote makes mirrors of the elements that spell a part of a text which was read whole.
func (r *foliaReader) quote(n markup.Node, above int, q *quoter) {
	r.eachPart(n, func(part, t markup.Node) bool {
		if at := q.find(r.spelling(t)); t.Exists() {
			i := r.note(part, above)
			r.texts[i].cover(at, false)
			r.quote(part, i, newQuoter(q.text, at))
		}
		return true
	})
}

// rigid reports whether a word has annotations, inside it or pointing at it, that a split or join would orphan.
func (r *foliaReader) rigid(w, t markup.Node) bool {
	for c := range w.Children() {
		if c != t && !r.blank(c) {
			return true
		}
	}
	return r.isReferenced(w, "xml:id") || !t.First().Exists() || t.First().Next().Exists()
}

func foliaContent(b *markupBuilder, t markup.Node) {
	for n := range t.Children() {
		switch n.Name() {
		case "":
			b.content(n)
		case "br":
			b.separate(lineEnd)
		case "t-hbr":
			b.breakWord()
		case "t-hspace":
			b.separate(wordSpace)
		case "t-whitespace":
			b.separate(blockEnd)
		case "desc", "comment":
		default:
			foliaContent(b, n)
		}
	}
}
