package document

import (
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// page writes PAGE XML.
type page struct {
	anyWordMayGo
	levels  []pageLevel
	indexed bool
}

// A pageLevel is a word, line or region with text in or below it.
type pageLevel struct {
	node       markup.ID
	start, end int32
	read       bool // the document's text comes from it, so it is no mirror
}

func (l pageLevel) covers() span { return span{int(l.start), int(l.end)} }

func (p page) write(e *editor, edits iter.Seq[edit]) {
	replaced := map[markup.ID]bool{}
	for ed := range edits {
		e.emit(ed.splices...)
		for _, w := range ed.words {
			if !ed.inPlace(w) {
				replaced[w.node.ID()] = true
			}
		}
		if ed.rebuilds() {
			e.emit(splice{ed.source(), p.rebuild(e, ed)})
		}
	}
	for _, level := range p.levels {
		if covers := level.covers(); !replaced[level.node] && len(within(e.patches, covers)) > 0 {
			p.writeLevel(e, level, covers)
		}
	}
}

func (p page) writeLevel(e *editor, level pageLevel, covers span) {
	n := e.root.Find(level.node)
	equiv := mainEquiv(n)
	if !equiv.Exists() {
		return
	}
	changed := level.read
	for _, name := range []string{"Unicode", "PlainText"} {
		if text := equiv.Child(name); text.Exists() && (name != "Unicode" || !level.read) {
			r := e.reflect(covers, func(b *markupBuilder) { b.contents(text) })
			e.emit(r.splices...)
			changed = changed || len(r.splices) > 0
		}
	}
	if !changed {
		return
	}
	moveTags(e, n, covers)
	if e.keep && p.indexed {
		keepEquiv(e, n, equiv)
	}
}

// keepEquiv adds a copy of the main TextEquiv, as it was, with the highest index.
func keepEquiv(e *editor, n, main markup.Node) {
	highest, last := 0, main
	for equiv := range n.Named("TextEquiv") {
		if index := indexOf(equiv); index != noIndex {
			highest = max(highest, index)
		}
		last = equiv
	}
	for equiv := range n.Named("TextEquiv") {
		if indexOf(equiv) == noIndex {
			highest++
			e.emit(set(equiv, "index", strconv.Itoa(highest)))
		}
	}
	e.emit(insert(last.End(), e.indent(main)+e.render(outer(main), set(main, "index", strconv.Itoa(highest+1)))))
}

var tagRange = regexp.MustCompile(`offset:(\d{1,9});( ?)length:(\d{1,9});`)

// moveTags keeps the ranges that Transkribus tags in the custom attribute on their words.
func moveTags(e *editor, n markup.Node, covers span) {
	custom, _ := n.Attr("custom")
	if !tagRange.MatchString(custom.Value) {
		return
	}
	move := func(codePoints int) int {
		before := span{covers.start, covers.start}
		for ; codePoints > 0 && before.end < covers.end; codePoints-- {
			_, size := utf8.DecodeRuneInString(e.Text[before.end:])
			before.end += size
		}
		return utf8.RuneCountInString(e.corrected(before)) + codePoints
	}
	e.emit(splice{valueOf(custom), tagRange.ReplaceAllStringFunc(custom.Value, func(tag string) string {
		fields := tagRange.FindStringSubmatch(tag)
		v := numbers(fields[1], fields[3])
		start, end := move(int(v[0])), move(int(v[0]+v[1]))
		return fmt.Sprintf("offset:%d;%slength:%d;", start, fields[2], end-start)
	})})
}

func (p page) rebuild(e *editor, ed edit) string {
	boxes := ed.boxes(pageBox)
	glyphs := e.glyphs(ed, boxes, pageBox)
	words := make([]string, len(ed.tokens))
	for i, token := range ed.tokens {
		n, first := ed.model(i)
		var content strings.Builder
		main := mainEquiv(n)
		for c := range n.Children() {
			switch {
			case c == main:
				content.WriteString(glyphs[i] + p.newEquivs(e, main, token, ed.text().of(e.Text)))
			case c.Name() == "Coords" && boxes != nil:
				content.WriteString(e.indent(c) + pageCoords(e, c, boxes[i]))
			case c.Kind() != markup.Text && c.Name() != "Glyph" && c.Name() != "TextEquiv":
				content.WriteString(e.indent(c) + outer(c).of(e.src))
			}
		}
		inner := e.src[n.InnerStart():n.InnerEnd()]
		splices := []splice{fill(n, content.String()+inner[len(strings.TrimRight(inner, " \t\r\n")):])}
		if !first {
			splices = append(splices, e.freshID(n, "id")...)
		}
		words[i] = e.render(outer(n), splices...)
	}
	return strings.Join(words, e.indent(ed.words[0].node))
}

func (p page) newEquivs(e *editor, like markup.Node, token, reading string) string {
	equiv := func(text string, attrs ...splice) string {
		return e.indent(like) + e.render(outer(like), append(attrs, fill(like, element(like, "Unicode", "", e.spell(text, inElement))))...)
	}
	if e.keep && p.indexed {
		return equiv(token, set(like, "index", "1")) + equiv(reading, set(like, "index", "2"))
	}
	return equiv(token)
}

// pageCoords rewrites a Coords element as a rectangle. Before 2013 its points were elements.
func pageCoords(e *editor, coords markup.Node, b box) string {
	var points []string
	var elements string
	for _, corner := range [][2]float64{{b.left, b.top}, {b.right, b.top}, {b.right, b.bottom}, {b.left, b.bottom}} {
		points = append(points, fmt.Sprintf("%.0f,%.0f", corner[0], corner[1]))
		elements += element(coords, "Point", fmt.Sprintf(` x="%.0f" y="%.0f"`, corner[0], corner[1]), "")
	}
	if coords.Child("Point").Exists() {
		return e.render(outer(coords), fill(coords, elements))
	}
	return e.render(outer(coords), set(coords, "points", strings.Join(points, " ")))
}

func pageBox(n markup.Node) (box, bool) {
	coords := n.Child("Coords")
	if !coords.Exists() {
		return box{}, false
	}
	fields := strings.Fields(strings.ReplaceAll(coords.Value("points"), ",", " "))
	for point := range coords.Named("Point") {
		fields = append(fields, point.Value("x"), point.Value("y"))
	}
	v := numbers(fields...)
	if len(v) == 0 || len(v)%2 != 0 {
		return box{}, false
	}
	b := box{v[0], v[1], v[0], v[1]}
	for i := 2; i < len(v); i += 2 {
		b = b.union(box{v[i], v[i+1], v[i], v[i+1]})
	}
	return b, true
}
