// Package markup parses XML and HTML into a tree that knows where each element, attribute
// and text lies in the source, which encoding/xml and x/net/html do not tell. It never
// expands a declared entity and never reads anything but the string that it is given.
package markup

import (
	"iter"
	"sort"
	"strings"
)

// Kind tells the kinds of node apart.
type Kind uint8

// The kinds of node.
const (
	Element Kind = iota
	Text
	CDATA
	Other // a comment, a processing instruction or a declaration
)

// A tree has a record for each node but text, in source order. Text is what lies between
// them, so a parsed file costs 20 bytes for each element and holds no pointers.
type tree struct {
	source  string
	html    bool
	records []record // the first stands for the whole source
}

type record struct {
	start, innerStart, end int32
	after                  uint32 // index of the first record that is not inside this one
	link                   uint32 // index of the parent, then closedBit, then the Kind
}

const (
	kindMask    = 3
	closedBit   = 4
	parentShift = 3
)

// An ID names a node within its source, in less room than a Node takes.
type ID int32

// The low bits of an ID say whether it is a record, or the text after its start or its end.
const (
	itself ID = iota
	leadingText
	trailingText
	partBits = 2
)

// A Node is an element or a piece of its content. All offsets are bytes of the source.
// The zero value is no node: it has no name, no attributes and no children.
type Node struct {
	tree *tree
	id   ID
}

// Exists reports whether n is a node, and not the zero value.
func (n Node) Exists() bool { return n.tree != nil }

// ID returns what [Node.Find] takes to return n.
func (n Node) ID() ID { return n.id }

// Find returns another node of the same source.
func (n Node) Find(id ID) Node { return Node{n.tree, id} }

func (t *tree) node(index uint32, part ID) Node { return Node{t, ID(index)<<partBits | part} }

func (n Node) index() uint32 { return uint32(n.id >> partBits) }

func (n Node) part() ID { return n.id & (1<<partBits - 1) }

func (n Node) record() *record { return &n.tree.records[n.index()] }

// Kind says what kind of node n is.
func (n Node) Kind() Kind {
	if n.part() != itself {
		return Text
	}
	return Kind(n.record().link & kindMask)
}

// Closed is false for an HTML element whose end tag is missing.
func (n Node) Closed() bool { return n.part() == itself && n.record().link&closedBit != 0 }

// SelfClosing reports whether an element is one tag, with no room for content.
func (n Node) SelfClosing() bool { return n.Closed() && n.InnerStart() == n.End() }

func (n Node) tagged() bool { return n.id != 0 && n.Kind() == Element }

func (n Node) qualifiedName() (prefix, name string) {
	if !n.tagged() {
		return "", ""
	}
	start := n.Start() + len("<")
	return splitName(n.tree.source[start:skipName(n.tree.source, start)], n.tree.html)
}

// Name returns an element's local name, in lower case for HTML, and "" for other nodes.
func (n Node) Name() string {
	_, name := n.qualifiedName()
	return name
}

// Prefix returns "" or the part of an element's name up to its colon.
func (n Node) Prefix() string {
	prefix, _ := n.qualifiedName()
	return prefix
}

// Start returns where the node starts.
func (n Node) Start() int {
	switch r := n.record(); n.part() {
	case leadingText:
		return int(r.innerStart)
	case trailingText:
		return int(r.end)
	default:
		return int(r.start)
	}
}

// End returns where the node ends.
func (n Node) End() int {
	if n.part() == itself {
		return int(n.record().end)
	}
	if next := n.Next(); next.Exists() {
		return next.Start()
	}
	return n.Parent().InnerEnd()
}

// InnerStart returns where the node's content starts.
func (n Node) InnerStart() int {
	if n.part() != itself {
		return n.Start()
	}
	return int(n.record().innerStart)
}

// InnerEnd returns where the node's content ends.
func (n Node) InnerEnd() int {
	switch end := n.End(); {
	case n.Kind() == CDATA:
		return end - len(cdataClose)
	case n.Closed() && n.InnerStart() < end:
		return strings.LastIndexByte(n.tree.source[:end], '<')
	default:
		return end
	}
}

// Parent returns the element that n is directly inside.
func (n Node) Parent() Node {
	switch {
	case n.id == 0:
		return Node{}
	case n.part() == leadingText:
		return n.tree.node(n.index(), itself)
	}
	return n.tree.node(n.record().link>>parentShift, itself)
}

// First returns the first node inside an element.
func (n Node) First() Node {
	if !n.Exists() || n.Kind() != Element {
		return Node{}
	}
	return n.tree.node(n.index(), leadingText).orNext()
}

// Next returns the node after n in the same element.
func (n Node) Next() Node {
	if n.id == 0 {
		return Node{}
	}
	next := n.record().after
	switch n.part() {
	case itself:
		return n.tree.node(n.index(), trailingText).orNext()
	case leadingText:
		next = n.index() + 1
	}
	if next == n.Parent().record().after {
		return Node{}
	}
	return n.tree.node(next, itself)
}

// FirstElement returns the first element directly inside n.
func (n Node) FirstElement() Node {
	if !n.Exists() || n.part() != itself {
		return Node{}
	}
	return n.elementFrom(n.index() + 1)
}

// NextElement returns the element after the element n, in the same parent.
func (n Node) NextElement() Node {
	if n.id == 0 {
		return Node{}
	}
	return n.Parent().elementFrom(n.record().after)
}

// elementFrom returns the first child element at or after a record.
func (n Node) elementFrom(i uint32) Node {
	for ; i < n.record().after; i++ { // Nodes of other kinds have nothing inside them.
		if Kind(n.tree.records[i].link&kindMask) == Element {
			return n.tree.node(i, itself)
		}
	}
	return Node{}
}

// orNext steps over a text that is empty.
func (n Node) orNext() Node {
	if n.Start() == n.End() {
		return n.Next()
	}
	return n
}

// Children yields the nodes directly inside n.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for c := n.First(); c.Exists() && yield(c); c = c.Next() {
		}
	}
}

// Named yields the child elements with a local name.
func (n Node) Named(name string) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for c := n.FirstElement(); c.Exists() && (c.Name() != name || yield(c)); c = c.NextElement() {
		}
	}
}

// Child returns the first child element with a local name.
func (n Node) Child(name string) Node {
	for c := range n.Named(name) {
		return c
	}
	return Node{}
}

// Descendants yields all nodes inside n, in source order.
func (n Node) Descendants() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for c := n.First(); c.Exists() && yield(c); {
			next := c.First()
			for ; !next.Exists() && c != n; c = c.Parent() {
				next = c.Next()
			}
			c = next
		}
	}
}

// Elements yields all elements inside n, in source order.
func (n Node) Elements() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		if !n.Exists() || n.part() != itself {
			return
		}
		for i := n.index() + 1; i < n.record().after; i++ {
			if c := n.tree.node(i, itself); c.Kind() == Element && !yield(c) {
				return
			}
		}
	}
}

// Around returns the innermost element of n's source that holds an offset.
func (n Node) Around(offset int) Node {
	records := n.tree.records
	c := n.tree.node(uint32(sort.Search(len(records), func(i int) bool { return int(records[i].start) > offset })-1), itself)
	for c.id != 0 && (c.End() <= offset || c.Kind() != Element) {
		c = c.Parent()
	}
	return c
}
