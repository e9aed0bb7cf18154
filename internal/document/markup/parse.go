package markup

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// These are wrapped by the errors for a source beyond its Limits.
var (
	ErrTooDeep = errors.New("elements are nested too deeply")
	ErrTooMany = errors.New("it has too many elements for its size")
)

// Limits bound what a source may cost. The source itself must be shorter than 2 GiB.
type Limits struct {
	Depth int
	// Elements counts comments and the like too.
	Elements int
}

const cdataOpen, cdataClose = "<![CDATA[", "]]>"

// ParseXML returns the root element. Tags that do not match and a source that ends early are errors.
func ParseXML(source string, limits Limits) (root Node, err error) {
	top, err := parse(source, limits, false)
	if err != nil {
		return Node{}, err
	}
	for n := range top.Children() {
		if n.Kind() == Element && root.Exists() {
			return Node{}, errorAt(source, n.Start(), errors.New("the XML has a second root element"))
		}
		if n.Kind() == Element {
			root = n
		}
	}
	if !root.Exists() {
		return Node{}, errors.New("the XML has no element")
	}
	return root, nil
}

// ParseHTML returns a nameless element that holds the whole source. It takes what OCR engines
// write: missing and stray end tags, self-closing spans, and bare "<" in text.
func ParseHTML(source string, limits Limits) (Node, error) { return parse(source, limits, true) }

// FirstElement returns the local name of the element that a source starts with, after any
// declarations and comments, or "" if it starts with anything else.
func FirstElement(source string) string {
	for at := skipSpace(source, 0); at < len(source) && source[at] == '<'; at = skipSpace(source, at) {
		if startsName(source, at+1) {
			name := source[at+1 : skipName(source, at+1)]
			return name[strings.IndexByte(name, ':')+1:]
		}
		if at = otherEnd(source, at); at < 0 {
			break
		}
	}
	return ""
}

type parser struct {
	*tree
	limits Limits
	open   []uint32
}

func parse(source string, limits Limits, html bool) (Node, error) {
	expected := strings.Count(source, "<") - strings.Count(source, "</")
	if expected > limits.Elements {
		return Node{}, limits.tooMany()
	}
	p := parser{&tree{source, html, make([]record, 1, 1+expected)}, limits, []uint32{0}}
	for at := 0; ; {
		i := strings.IndexByte(source[at:], '<')
		if i < 0 {
			break
		}
		next, err := p.tag(at + i)
		if err != nil {
			return Node{}, errorAt(source, at+i, err)
		}
		if at = next; len(p.records)-1 > limits.Elements {
			return Node{}, limits.tooMany()
		}
	}
	if len(p.open) > 1 && !html {
		return Node{}, fmt.Errorf("the XML is cut short inside <%s>", p.current().Name())
	}
	p.closeTo(0, len(source))
	return p.node(0, itself), nil
}

func (l Limits) tooMany() error { return fmt.Errorf("%w: more than %d", ErrTooMany, l.Elements) }

func errorAt(source string, at int, err error) error {
	return fmt.Errorf("line %d: %w", 1+strings.Count(source[:at], "\n"), err)
}

func (p *parser) current() Node { return p.node(p.open[len(p.open)-1], itself) }

// add records a node that has nothing inside it yet, and returns its index.
func (p *parser) add(kind Kind, start, innerStart, end int) uint32 {
	index := uint32(len(p.records))
	if len(p.records) == cap(p.records) { // Only stray end tags come unexpected.
		p.records = slices.Grow(p.records, min(strings.Count(p.source[start:], "<"), p.limits.Elements))
	}
	p.records = append(p.records, record{int32(start), int32(innerStart), int32(end), index + 1, p.open[len(p.open)-1]<<parentShift | uint32(kind)})
	return index
}

// tag reads what starts with the "<" at source[at], and returns where it ends.
func (p *parser) tag(at int) (int, error) {
	switch rest := p.source[at:]; {
	case startsName(rest, 1):
		return p.startTag(at)
	case strings.HasPrefix(rest, "</") && startsName(rest, 2):
		return p.endTag(at)
	case strings.HasPrefix(rest, cdataOpen):
		length := strings.Index(rest, cdataClose)
		if length < 0 {
			return 0, errors.New("a CDATA section never ends")
		}
		end := at + length + len(cdataClose)
		p.add(CDATA, at, at+len(cdataOpen), end)
		return end, nil
	case strings.HasPrefix(rest, "<!--"), hasPrefixFold(rest, "<!DOCTYPE"), strings.HasPrefix(rest, "<?xml"), strings.HasPrefix(rest, "<?") && !p.html:
		end := otherEnd(p.source, at)
		if end < 0 {
			return 0, errors.New("a comment or declaration never ends")
		}
		p.add(Other, at, end, end)
		return end, nil
	}
	return p.broken(at, at+1)
}

// broken handles a "<" that starts no tag, which in HTML is text up to end.
func (p *parser) broken(at, end int) (int, error) {
	switch {
	case p.html:
		return end, nil
	case !strings.Contains(p.source[at:], ">"):
		return 0, errors.New("the XML is cut short inside a tag")
	}
	return 0, errors.New(`the XML has a malformed tag or a bare "<"`)
}

func (p *parser) startTag(at int) (int, error) {
	s := p.source
	nameEnd := skipName(s, at+1)
	attrsEnd := nameEnd
	for a, ok := nextAttr(s, attrsEnd); ok; a, ok = nextAttr(s, attrsEnd) {
		if a.Quote == 0 && !p.html {
			return p.broken(at, attrsEnd)
		}
		attrsEnd = a.End
	}
	end := skipSpace(s, attrsEnd)
	empty := strings.HasPrefix(s[end:], "/>")
	if empty {
		end++
	}
	if end == len(s) || s[end] != '>' {
		return p.broken(at, attrsEnd)
	}
	end++
	_, name := splitName(s[at+1:nameEnd], p.html)
	if p.html {
		empty = empty || isVoid(name)
		if name == "p" && p.current().Name() == "p" {
			p.closeTo(len(p.open)-1, at)
		}
	}
	added := p.add(Element, at, end, end)
	if empty {
		p.records[added].link |= closedBit
		return end, nil
	}
	if p.open = append(p.open, added); len(p.open) > p.limits.Depth+1 {
		return 0, fmt.Errorf("%w: more than %d levels", ErrTooDeep, p.limits.Depth)
	}
	if p.html && (name == "script" || name == "style") {
		for closing := "</" + name; end < len(s) && !hasPrefixFold(s[end:], closing); {
			end++
		}
	}
	return end, nil
}

func (p *parser) endTag(at int) (int, error) {
	nameEnd := skipName(p.source, at+2)
	end := skipSpace(p.source, nameEnd)
	if end == len(p.source) || p.source[end] != '>' {
		return p.broken(at, nameEnd)
	}
	end++
	prefix, name := splitName(p.source[at+2:nameEnd], p.html)
	for depth := len(p.open) - 1; depth > 0; depth-- {
		n := p.node(p.open[depth], itself)
		if openPrefix, openName := n.qualifiedName(); openName == name && openPrefix == prefix {
			p.closeTo(depth, at)
			n.record().end = int32(end)
			n.record().link |= closedBit
			return end, nil
		}
		if !p.html {
			return 0, fmt.Errorf("the XML closes <%s> with </%s>", n.Name(), name)
		}
	}
	if !p.html {
		return 0, fmt.Errorf("the XML closes </%s>, which is not open", name)
	}
	p.add(Other, at, end, end)
	return end, nil
}

// closeTo ends open elements at an offset until depth of them are left.
func (p *parser) closeTo(depth, at int) {
	for _, i := range p.open[depth:] {
		p.records[i].end, p.records[i].after = int32(at), uint32(len(p.records))
	}
	p.open = p.open[:depth]
}

func splitName(qualified string, html bool) (prefix, name string) {
	if html {
		if lower := strings.ToLower(qualified); len(lower) == len(qualified) {
			qualified = lower
		}
	}
	for i := range len(qualified) - 1 { // Names are too short for IndexByte to pay.
		if qualified[i] == ':' {
			return qualified[:i+1], qualified[i+1:]
		}
	}
	return "", qualified
}

// otherEnd returns the end of the comment, instruction or declaration at s[at], or -1.
func otherEnd(s string, at int) int {
	after := func(from int, mark string) int {
		if i := strings.Index(s[from:], mark); i >= 0 {
			return from + i + len(mark)
		}
		return -1
	}
	switch {
	case strings.HasPrefix(s[at:], "<!--"):
		return after(at+len("<!--"), "-->")
	case strings.HasPrefix(s[at:], "<?"):
		return after(at, "?>")
	case !strings.HasPrefix(s[at:], "<!"):
		return -1
	}
	// A document type may hold declarations of its own, with quoted values and comments.
	for depth := 0; at >= 0 && at < len(s); {
		switch c := s[at]; {
		case strings.HasPrefix(s[at:], "<!--"):
			at = after(at, "-->")
		case c == '"' || c == '\'':
			at = after(at+1, string(c))
		case c == '>' && depth == 1:
			return at + 1
		case c == '>':
			depth, at = depth-1, at+1
		case c == '<':
			depth, at = depth+1, at+1
		default:
			at++
		}
	}
	return -1
}

func startsName(s string, at int) bool {
	return at < len(s) && (s[at]|0x20 >= 'a' && s[at]|0x20 <= 'z' || s[at] == '_')
}

func hasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

func isVoid(name string) bool {
	switch name {
	case "br", "meta", "link", "img", "hr", "wbr", "base", "col", "embed", "input", "area":
		return true
	}
	return false
}
