package document

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/document/markup"
	"github.com/emend-ocr/emend/internal/typelist"
)

func isWordPart(n markup.Node) bool {
	part := n.Value("SUBS_TYPE")
	return part == firstPart || part == secondPart
}

// removable keeps the parts of a broken word, and one String in each line, as the schema demands.
func (a alto) removable(e *editor, i int) bool {
	n := e.word(i).node
	next := n.NextElement()
	if next.Name() == "SP" {
		if a.referenced.has(next.Value("ID")) {
			return false
		}
		next = next.NextElement()
	}
	if isWordPart(n) || next.Name() == "HYP" {
		return false
	}
	if next.Name() == "String" {
		return true
	}
	for i--; i >= 0 && e.word(i).node.Parent() == n.Parent(); i-- {
		if !isBlank(e.corrected(e.word(i).span)) {
			return true
		}
	}
	return false
}

func (a alto) write(e *editor, edits iter.Seq[edit]) {
	wholes := a.writeWholeWords(e, edits)
	for ed := range edits {
		if ed.rebuilds() {
			e.emit(splice{ed.source(), a.rebuild(e, ed, wholes)})
			continue
		}
		e.emit(ed.splices...)
		if ed.removes() {
			if space := ed.words[len(ed.words)-1].node.NextElement(); space.Name() == "SP" {
				e.emit(splice{span: span{space.Start() - len(e.indent(space)), space.End()}})
			}
		} else if ed.words != nil {
			a.describe(e, ed)
		}
	}
}

// describe brings the rest of a String in line with its new CONTENT.
func (a alto) describe(e *editor, ed edit) {
	w := ed.kept[0]
	n := w.node
	if e.shifts(w.span) {
		e.emit(unset(n, "CC")...)
	}
	// The other part of the word is on another page.
	if subs, _ := n.Attr("SUBS_CONTENT"); isWordPart(n) && !a.isPaired(e.words.find(w.start)) {
		e.emit(e.reflect(w.span, func(b *markupBuilder) { b.attribute(altoOwnPart(subs, w.of(e.Text), n.Value("SUBS_TYPE"))) }).splices...)
	}
	if !e.keep {
		return
	}
	// The schema wants alternatives after Shape and before Glyph.
	switch reading := altoReading(e, ed); {
	case n.SelfClosing():
		e.emit(fill(n, reading))
	case n.Child("Shape").Exists():
		e.emit(insert(n.Child("Shape").End(), reading))
	default:
		e.emit(insert(n.InnerStart(), reading))
	}
}

func (a alto) isPaired(i int) bool {
	_, first := slices.BinarySearch(a.broken, int32(i))
	_, second := slices.BinarySearch(a.broken, int32(i-1))
	return first || second
}

// altoOwnPart leaves out of a whole word what comes before its second part.
func altoOwnPart(whole markup.Attr, text, part string) markup.Attr {
	if at := strings.LastIndex(whole.Value, strings.TrimRightFunc(text, unicode.IsPunct)); part == secondPart && at > 0 &&
		!strings.Contains(whole.Value[:at], "&") {
		whole.Value, whole.ValueStart = whole.Value[at:], whole.ValueStart+at
	}
	return whole
}

func altoReading(e *editor, ed edit) string {
	return element(ed.words[0].node, "ALTERNATIVE", ` PURPOSE="OCR"`, e.spell(ed.text().of(e.Text), inElement))
}

// writeWholeWords keeps SUBS_CONTENT in agreement with the parts. For parts that are
// rebuilt it returns the value instead.
func (a alto) writeWholeWords(e *editor, edits iter.Seq[edit]) map[markup.Node]string {
	replaced := map[markup.Node]edit{}
	for ed := range edits {
		for _, w := range ed.words {
			if !ed.inPlace(w) {
				replaced[w.node] = ed
			}
		}
	}
	wholes := map[markup.Node]string{}
	for _, i := range a.broken {
		parts := [2]word{e.word(int(i)), e.word(int(i) + 1)}
		head, tail := e.corrected(parts[0].span), e.corrected(parts[1].span)
		before, after := replaced[parts[0].node], replaced[parts[1].node]
		if before.rebuilds() {
			head = before.tokens[len(before.tokens)-1]
		}
		if after.rebuilds() {
			tail = after.tokens[0]
		}
		whole := strings.TrimRightFunc(head, typelist.IsHyphen) + tail
		for _, part := range parts {
			subs, _ := part.node.Attr("SUBS_CONTENT")
			_, gone := replaced[part.node]
			switch {
			case subs.Value == "":
			case gone:
				wholes[part.node] = whole
			case before.rebuilds() || after.rebuilds():
				e.emit(e.setText(part.node, "SUBS_CONTENT", whole))
			default:
				covers := span{parts[0].start, parts[1].end}
				e.emit(e.reflect(covers, func(b *markupBuilder) { b.attribute(subs) }).splices...)
			}
		}
	}
	return wholes
}

func (a alto) rebuild(e *editor, ed edit, wholes map[markup.Node]string) string {
	boxes := ed.boxes(altoBox)
	glyphs := e.glyphs(ed, boxes, altoBox)
	var out strings.Builder
	for i, token := range ed.tokens {
		n, first := ed.model(i)
		if i > 0 {
			out.WriteString(e.indent(n) + a.space(e, n, boxes, i))
		}
		// Confidences per character, an outline and alternatives describe the old word only.
		splices := append(unset(n, "CC"), e.setText(n, "CONTENT", token))
		splices = append(splices, altoPart(e, n, ed, i, wholes)...)
		splices = append(splices, altoTags(n, ed)...)
		if !first {
			splices = append(splices, e.freshID(n, "ID")...)
		}
		if boxes != nil {
			b, like := boxes[i], n.Value("HPOS")
			splices = append(splices, set(n, "HPOS", formatLike(b.left, like)), set(n, "VPOS", formatLike(b.top, like)),
				set(n, "WIDTH", formatLike(b.right-b.left, like)), set(n, "HEIGHT", formatLike(b.bottom-b.top, like)))
		}
		content := glyphs[i]
		if e.keep {
			content = altoReading(e, ed) + content
		}
		out.WriteString(e.render(outer(n), append(splices, fill(n, content))...))
	}
	return out.String()
}

// altoPart marks token i, a copy of n, as the part of a broken word if it now ends or starts the line.
func altoPart(e *editor, n markup.Node, ed edit, i int, wholes map[markup.Node]string) []splice {
	var part markup.Node
	if w := ed.words[0].node; i == 0 && w.Value("SUBS_TYPE") == secondPart {
		part = w
	} else if w := ed.words[len(ed.words)-1].node; i == len(ed.tokens)-1 && w.Value("SUBS_TYPE") == firstPart {
		part = w
	}
	if !part.Exists() {
		return unset(n, "SUBS_TYPE", "SUBS_CONTENT")
	}
	splices := []splice{set(n, "SUBS_TYPE", part.Value("SUBS_TYPE"))}
	if whole, ok := wholes[part]; ok {
		splices = append(splices, e.setText(n, "SUBS_CONTENT", whole))
	}
	return splices
}

// altoTags gives a joined word the tags, such as a named entity, of all the words that it was.
func altoTags(n markup.Node, ed edit) []splice {
	tags := strings.Fields(n.Value("TAGREFS"))
	own := len(tags)
	for _, w := range ed.kept {
		for tag := range strings.FieldsSeq(w.node.Value("TAGREFS")) {
			if !slices.Contains(tags, tag) && !strings.ContainsAny(tag, `"'`) {
				tags = append(tags, tag)
			}
		}
	}
	if len(tags) == own {
		return nil
	}
	return []splice{set(n, "TAGREFS", strings.Join(tags, " "))}
}

// space returns the SP element that goes before token i.
func (a alto) space(e *editor, n markup.Node, boxes []box, i int) string {
	if !a.spaced {
		return ""
	}
	attrs := ""
	if boxes != nil {
		edges := []float64{boxes[i-1].left, boxes[i-1].right, boxes[i].left, boxes[i].right}
		slices.Sort(edges)
		like := n.Value("HPOS")
		attrs = ` HPOS="` + formatLike(edges[1], like) + `" VPOS="` + formatLike(boxes[i].top, like) + `" WIDTH="` + formatLike(edges[2]-edges[1], like) + `"`
	}
	return element(n, "SP", attrs, "") + e.indent(n)
}

func altoBox(n markup.Node) (box, bool) {
	v := numbers(n.Value("HPOS"), n.Value("VPOS"), n.Value("WIDTH"), n.Value("HEIGHT"))
	if v == nil {
		return box{}, false
	}
	return box{v[0], v[1], v[0] + v[2], v[1] + v[3]}, true
}
