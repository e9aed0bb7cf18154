package document

import (
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
	"github.com/emend-ocr/emend/internal/typelist"
)

// unreadable stands for a character that the file does not spell out. It cannot be corrected.
const unreadable = "\ufffd"

func outer(n markup.Node) span { return span{n.Start(), n.End()} }

func valueOf(a markup.Attr) span { return span{a.ValueStart, a.ValueStart + len(a.Value)} }

func quotingOf(a markup.Attr) quoting {
	if a.Quote == '\'' {
		return inSingleQuotes
	}
	return inDoubleQuotes
}

// A markupBuilder is a builder for XML and HTML, which also notes the word elements.
type markupBuilder struct {
	builder
	html        bool
	words       list[wordRecord]
	last        word // the newest of words
	confidences []WordConfidence
	referenced  hashSet // the ids that the file points at
	scratch     *markupBuilder
}

func newMarkupBuilder(source string) *markupBuilder {
	return &markupBuilder{builder: builder{source: source}}
}

// spelling returns the text that read would append, and appends nothing.
func (b *markupBuilder) spelling(read func(*markupBuilder)) string {
	if b.scratch == nil {
		b.scratch = &markupBuilder{}
	}
	s := b.scratch
	s.builder = builder{source: b.source, buffer: s.buffer[:0], layout: layout{pieces: list[piece]{tail: s.pieces.tail[:0]}}}
	s.html = b.html
	read(s)
	return string(s.buffer)
}

// textIn returns all the text inside an element.
func (b *markupBuilder) textIn(n markup.Node) string {
	return b.spelling(func(s *markupBuilder) { s.contents(n) })
}

// content appends a text or CDATA node.
func (b *markupBuilder) content(n markup.Node) {
	switch n.Kind() {
	case markup.Text:
		b.flow(span{n.InnerStart(), n.InnerEnd()}, inElement)
	case markup.CDATA:
		b.flow(span{n.InnerStart(), n.InnerEnd()}, inCDATA)
	case markup.Element, markup.Other:
	}
}

// contents appends all the text inside an element.
func (b *markupBuilder) contents(n markup.Node) {
	for c := range n.Descendants() {
		b.content(c)
	}
}

// attribute appends an attribute's value.
func (b *markupBuilder) attribute(a markup.Attr) { b.flow(valueOf(a), quotingOf(a)) }

// flow appends character data, with entities decoded and each run of white space as one separator.
func (b *markupBuilder) flow(s span, q quoting) {
	b.quoting = q
	// What is left of a damaged tag is not text to correct, and an edit could make it a tag again.
	if at := strings.IndexByte(s.of(b.source), '<'); b.html && !b.frozen && q == inElement && at >= 0 && strings.ContainsAny(s.of(b.source)[at:], ">=") {
		b.flow(span{s.start, s.start + at}, q)
		b.flowFrozen(span{s.start + at, s.end})
		b.skip("after a damaged tag", s.of(b.source)[at:])
		return
	}
	for s.start < s.end {
		rest, n := s.of(b.source), 0
		for n < len(rest) && rest[n] > ' ' && (q == inCDATA || rest[n] != '&' && rest[n] != '<') {
			n++
		}
		switch {
		case n > 0:
			b.copy(span{s.start, s.start + n})
		case rest[0] <= ' ':
			n = 1
			b.space(rest[0], span{s.start, s.start + 1})
		default:
			n = b.reference(s)
		}
		s.start += n
	}
}

func (b *markupBuilder) flowFrozen(s span) {
	b.frozen = true
	b.flow(s, b.quoting)
	b.frozen = false
}

func (b *markupBuilder) space(c byte, from span) {
	if (c == '\n' || c == '\r') && !b.html && (b.quoting == inElement || b.quoting == inCDATA) {
		b.whitespace(lineEnd, from)
	} else {
		b.whitespace(wordSpace, from)
	}
}

// reference appends the entity, or the bare "&" or "<", that s starts with. It returns its length.
func (b *markupBuilder) reference(s span) int {
	rest := s.of(b.source)
	text, n := "", 0
	if rest[0] == '&' {
		text, n = markup.Entity(rest)
	}
	semicolon := strings.IndexByte(rest[:min(len(rest), markup.MaxEntityBytes)], ';')
	switch {
	case n == 0 && rest[0] == '&' && semicolon > 0 && !b.frozen:
		// An edit between the two could make an entity of them.
		n = semicolon + 1
		b.flowFrozen(span{s.start, s.start + n})
	case len(text) == 1 && text[0] <= ' ':
		b.space(text[0], span{s.start, s.start + n})
	case text != "":
		b.compose(text, span{s.start, s.start + n})
	case n > 0 && !b.html:
		b.add(fixed, unreadable, span{s.start, s.start + n})
	default:
		// What follows is replaced only together with the sign, which then gets escaped.
		// Otherwise a correction could turn it into an entity or a tag.
		for n = 1; n < len(rest) && rest[n] > ' ' && rest[n] < utf8.RuneSelf && rest[n] != '&' && rest[n] != '<'; {
			n++
		}
		b.add(atom, rest[:n], span{s.start, s.start + n})
	}
	return n
}

// breakWord ends a line in the middle of a word, with a hyphen unless the text has one.
func (b *markupBuilder) breakWord() {
	if last, size := utf8.DecodeLastRune(b.buffer); size > 0 && !typelist.IsHyphen(last) {
		b.pending.separator = noSeparator
		b.separate(noSeparator)
		b.add(fixed, "-", b.pending.from)
	} else if size > 0 {
		b.freezeLast(size) // the markup would still say that the word is broken
	}
	b.pending.separator = noSeparator
	b.separate(lineEnd)
}

// word appends the text of a word element through read, and reports whether it has any.
func (b *markupBuilder) word(n markup.Node, rigid bool, read func()) bool {
	return b.addWord(word{node: n, element: outer(n), rigid: rigid}, int(n.ID()), b.neighbours(b.last.node, n), read)
}

// addWord is word for any format. If the word comes right after the last one, in the
// source and with a space in the text, that becomes a gap where the two can be joined.
func (b *markupBuilder) addWord(w word, place int, adjacent bool, read func()) bool {
	if b.words.len() > 0 && b.pending.separator == wordSpace && b.last.end == len(b.buffer) {
		if !w.rigid && !b.last.rigid && adjacent {
			b.pending.kind, b.pending.from = gap, span{b.last.element.end, w.element.start}
		} else {
			b.separate(wordSpace)
		}
	}
	length, count := len(b.buffer), b.words.len()
	read()
	if w.span = b.since(length); w.start == w.end {
		b.separate(noSeparator)
		return false
	}
	if b.words.len() == count { // of words within words, only the inner ones count
		b.words.add(wordRecord{int32(w.start), int32(w.end), int32(place), w.rigid})
		b.last = w
	}
	return true
}

// neighbours reports whether only white space, or an SP that nothing points at, lies between two elements.
func (b *markupBuilder) neighbours(first, second markup.Node) bool {
	const reach = 16
	for n, steps := first.Next(), 0; n.Exists() && steps < reach; n, steps = n.Next(), steps+1 {
		if n == second {
			return true
		}
		if !b.blank(n) && (n.Name() != "SP" || b.isReferenced(n, "ID")) {
			break
		}
	}
	return false
}

func (b *markupBuilder) isReferenced(n markup.Node, idAttr string) bool {
	return len(b.referenced) > 0 && b.referenced.has(n.Value(idAttr))
}

// holdsReferenced reports whether the file points at an element or at one inside it.
func (b *markupBuilder) holdsReferenced(n markup.Node, idAttr string) bool {
	if len(b.referenced) == 0 {
		return false
	}
	for inner := range n.Elements() {
		if b.isReferenced(inner, idAttr) {
			return true
		}
	}
	return b.isReferenced(n, idAttr)
}

func (b *markupBuilder) blank(n markup.Node) bool {
	return n.Kind() == markup.Text && isBlank(outer(n).of(b.source))
}

// confident notes the engine's confidence in the last word, which it gave on a scale up to top.
func (b *markupBuilder) confident(value string, top float64) {
	if value == "" {
		return
	}
	if c, ok := number(value); ok && c >= 0 && c <= top {
		b.confidences = append(b.confidences, WordConfidence{b.last.start, b.last.end, c / top})
	}
}

func (b *markupBuilder) finish(d *Document, format Format, root markup.Node, w wordFormat) {
	d.Confidences = b.confidences
	b.builder.finish(d, format, wordWriter{root, b.words, w})
}
