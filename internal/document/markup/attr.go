package markup

import (
	"iter"
	"strings"
)

// An Attr is one attribute of a start tag.
type Attr struct {
	Name string
	// Value is as the source spells it, with any entities.
	Value string
	// Start:End is the attribute with the white space before it.
	Start, ValueStart, End int
	Quote                  byte // 0 if the value has none
}

// Attrs yields an element's attributes.
func (n Node) Attrs() iter.Seq[Attr] {
	return func(yield func(Attr) bool) {
		if !n.tagged() {
			return
		}
		tag := n.tree.source[:n.InnerStart()]
		for a, ok := nextAttr(tag, skipName(tag, n.Start()+1)); ok && yield(a); a, ok = nextAttr(tag, a.End) {
		}
	}
}

// Attr finds an attribute by its name with any prefix, in any letter case.
func (n Node) Attr(name string) (Attr, bool) {
	for a := range n.Attrs() {
		if len(a.Name) == len(name) && strings.EqualFold(a.Name, name) {
			return a, true
		}
	}
	return Attr{}, false
}

// Value returns an attribute's value as the source spells it, or "".
func (n Node) Value(name string) string {
	a, _ := n.Attr(name)
	return a.Value
}

// AttrsEnd returns the offset in the start tag at which an attribute can be added.
func (n Node) AttrsEnd() int {
	end := skipName(n.tree.source, n.Start()+1)
	for a := range n.Attrs() {
		end = a.End
	}
	return end
}

// nextAttr reads the attribute after s[at]. It reports false where none starts or its quote never ends.
func nextAttr(s string, at int) (Attr, bool) {
	a := Attr{Start: at}
	from := skipSpace(s, at)
	at = skipName(s, from)
	if at == from {
		return a, false
	}
	a.Name, a.ValueStart, a.End = s[from:at], at, at
	if at = skipSpace(s, at); at == len(s) || s[at] != '=' {
		return a, true
	}
	at = skipSpace(s, at+1)
	if at < len(s) && (s[at] == '"' || s[at] == '\'') {
		length := strings.IndexByte(s[at+1:], s[at])
		if length < 0 {
			return a, false
		}
		a.Value, a.ValueStart, a.End, a.Quote = s[at+1:at+1+length], at+1, at+length+2, s[at]
		return a, true
	}
	a.ValueStart = at
	for at < len(s) && !IsSpace(s[at]) && s[at] != '>' && s[at] != '<' {
		at++
	}
	a.Value, a.End = s[a.ValueStart:at], at
	return a, true
}

// IsSpace reports whether b is white space to XML or HTML.
func IsSpace(b byte) bool { return b == ' ' || b == '\n' || b == '\t' || b == '\r' || b == '\f' }

func skipSpace(s string, at int) int {
	for at < len(s) && IsSpace(s[at]) {
		at++
	}
	return at
}

func skipName(s string, at int) int {
	for at < len(s) && s[at] > ' ' && s[at] != '=' && s[at] != '>' && s[at] != '/' && s[at] != '<' {
		at++
	}
	return at
}
