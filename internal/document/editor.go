package document

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// A wordFormat writes edits in the way of one format that has an element or a row for each word.
type wordFormat interface {
	write(e *editor, edits iter.Seq[edit])
	// removable reports whether the file stays sound without word i.
	removable(e *editor, i int) bool
}

// anyWordMayGo is part of the formats that need none of their words.
type anyWordMayGo struct{}

func (anyWordMayGo) removable(*editor, int) bool { return true }

type wordWriter struct {
	root   markup.Node // none for a table
	words  list[wordRecord]
	format wordFormat
}

func (w wordWriter) write(d *Document, changes []Change, placed []Placement) []splice {
	e := &editor{Document: d, root: w.root, words: w.words.reader(), src: d.source.Text, changes: changes}
	holds := d.source.Encoding.Holds
	if w.root.Exists() { // markup can spell any character, and record a reading
		holds, e.keep = always, d.options.KeepOriginal
	}
	for again := true; again; again = e.spareWords(w.format, placed) {
		e.patches = recordPatches(d, e.changes, placed, holds)
	}
	if len(e.patches) == 0 {
		return nil
	}
	e.patches = e.closeGaps()
	e.out = make([]splice, 0, len(e.patches))
	w.format.write(e, e.plan())
	for i, s := range e.out {
		e.out[i].text = e.storable(s.text)
	}
	return e.out
}

func always(string) bool { return true }

// An editor collects the splices of one Apply to a file of words.
type editor struct {
	*Document
	root    markup.Node
	words   list[wordRecord]
	src     string
	keep    bool
	changes []Change
	patches []patch
	out     []splice
	ids     hashSet // those of the file, once they are needed
	newIDs  map[string]bool
}

func (e *editor) emit(splices ...splice) { e.out = append(e.out, splices...) }

// spell writes new text for a place in the markup.
func (e *editor) spell(text string, q quoting) string {
	text = e.inForm(text)
	switch {
	case q == unquoted:
		return text
	case q == inQuotedField:
		return strings.ReplaceAll(text, `"`, `""`)
	case q == inDoubleQuotes:
		return markup.EscapeAttr(text, '"')
	case q == inSingleQuotes:
		return markup.EscapeAttr(text, '\'')
	case q != inCDATA:
		return markup.EscapeText(text)
	case strings.ContainsAny(text, "]>") || !e.source.Encoding.Holds(text):
		return "]]>" + markup.EscapeText(text) + "<![CDATA["
	}
	return text
}

// storable turns the characters that the file's encoding lacks into character references.
func (e *editor) storable(text string) string {
	if e.source.Encoding.Holds(text) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf || e.source.Encoding.Holds(string(r)) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "&#%d;", r)
		}
	}
	return b.String()
}

func (e *editor) render(s span, splices ...splice) string { return render(e.src, s, splices...) }

// set gives an attribute a value that is already escaped, and adds it if need be.
func set(n markup.Node, name, value string) splice {
	a, ok := n.Attr(name)
	if ok && a.Quote != 0 {
		return splice{valueOf(a), value}
	}
	if !ok {
		a.Start, a.End = n.AttrsEnd(), n.AttrsEnd()
	}
	return splice{span{a.Start, a.End}, " " + name + `="` + value + `"`}
}

// setText is set for text that still has to be escaped.
func (e *editor) setText(n markup.Node, name, text string) splice {
	a, _ := n.Attr(name)
	return set(n, name, e.spell(text, quotingOf(a)))
}

// unset removes those of the attributes that an element has.
func unset(n markup.Node, names ...string) []splice {
	var splices []splice
	for a := range n.Attrs() {
		if slices.Contains(names, a.Name) {
			splices = append(splices, splice{span: span{a.Start, a.End}})
		}
	}
	return splices
}

// fill gives an element new content.
func fill(n markup.Node, content string) splice {
	switch {
	case !n.SelfClosing():
		return splice{span{n.InnerStart(), n.InnerEnd()}, content}
	case content == "":
		return insert(n.End(), "")
	}
	return splice{span{n.AttrsEnd(), n.End()}, ">" + content + "</" + n.Prefix() + n.Name() + ">"}
}

// element writes a new element in the namespace of a neighbour.
func element(like markup.Node, name, attrs, content string) string {
	if content == "" {
		return "<" + like.Prefix() + name + attrs + "/>"
	}
	return "<" + like.Prefix() + name + attrs + ">" + content + "</" + like.Prefix() + name + ">"
}

// freshID gives a copy of an element an id of its own, if the element has one.
func (e *editor) freshID(n markup.Node, attr string) []splice {
	base := n.Value(attr)
	if base == "" {
		return nil
	}
	if e.newIDs == nil {
		e.newIDs = map[string]bool{}
		e.ids = references(e.root, func(_ markup.Node, a markup.Attr) bool {
			return strings.EqualFold(a.Name, "id") || a.Name == "xml:id"
		})
	}
	for i := 2; ; i++ {
		if id := base + "_" + strconv.Itoa(i); !e.newIDs[id] && !e.ids.has(id) {
			e.newIDs[id] = true
			return []splice{set(n, attr, id)}
		}
	}
}

// indent returns the line end and white space before an element that starts a line, or "".
func (e *editor) indent(n markup.Node) string { return e.indentAt(n.Start()) }

func (e *editor) indentAt(start int) string {
	space := e.src[len(strings.TrimRight(e.src[:start], " \t\r\n")):start]
	at := strings.LastIndexAny(space, "\r\n")
	if at < 0 {
		return ""
	}
	if at > 0 && space[at-1:at+1] == "\r\n" {
		at--
	}
	return space[at:]
}
