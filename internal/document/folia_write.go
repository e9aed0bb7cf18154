package document

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// folia writes FoLiA. Validators insist that all levels agree and that offsets are right.
type folia struct {
	class string
	texts []foliaText // outer before inner
}

// A foliaText is the <t> of a structure element. There is one for each word, so it is kept small.
type foliaText struct {
	owner      markup.ID
	start, end int32
	link       int32 // above, then a bit for read
}

func (t foliaText) covers() span { return span{int(t.start), int(t.end)} }

// above returns the index of the nearest text around it, or -1.
func (t foliaText) above() int { return int(t.link >> 1) }

// read reports whether the document's text comes from it, so that it is no mirror.
func (t foliaText) read() bool { return t.link&1 != 0 }

func (t *foliaText) cover(s span, read bool) {
	if t.start, t.end = int32(s.start), int32(s.end); read {
		t.link |= 1
	}
}

// removable keeps a word that holds the space for the one before it, which asks for none.
func (folia) removable(e *editor, i int) bool {
	w := e.word(i)
	return w.start == 0 || isBlank(e.Text[w.start-1:w.start]) || w.node.Value("space") == "no"
}

// foliaEditor holds the state of one write.
type foliaEditor struct {
	folia
	*editor
	growths  map[int]growth // of the texts that have changed
	recorded bool           // a <correction> was written
}

func (f folia) write(e *editor, edits iter.Seq[edit]) {
	w := foliaEditor{folia: f, editor: e, growths: map[int]growth{}}
	replaced := map[markup.ID]*edit{}
	for ed := range edits {
		for _, word := range ed.words {
			if ed.rebuilds() || ed.removes() || len(ed.words) > 1 {
				replaced[word.node.ID()] = new(ed)
			}
		}
	}
	for i, text := range f.texts {
		if ed := replaced[text.owner]; ed == nil {
			w.writeText(i)
		} else if ed.words[0].node.ID() == text.owner {
			w.writeWords(*ed, text)
		}
	}
	if w.recorded {
		w.declare()
	}
}

func (w *foliaEditor) t(text foliaText) markup.Node { return w.textOf(w.root.Find(text.owner)) }

func (w *foliaEditor) writeText(i int) {
	text := w.texts[i]
	patches := within(w.patches, text.covers())
	if len(patches) == 0 {
		if moved := w.moved(text); moved != 0 {
			w.emit(shiftOffset(w.t(text), moved)...)
		}
		return
	}
	t := w.t(text)
	var r reflection
	if text.read() {
		r.splices, r.text = w.layout.splices(patches, w.spell), w.corrected(text.covers())
		for _, p := range patches {
			r.growth.add(p.start, p.of(w.Text), p.text)
		}
	} else {
		r = w.reflect(text.covers(), func(b *markupBuilder) { foliaContent(b, t) })
	}
	w.change(t, r, w.moved(text), text.read())
	if len(r.growth) > 0 {
		if i+1 < len(w.texts) && w.texts[i+1].above() == i {
			w.growths[i] = r.growth
		}
		w.writeStrings(text, r.growth)
	}
}

// moved returns how far a text has moved within the one that its offset counts from.
func (w *foliaEditor) moved(text foliaText) int {
	above := text.above()
	for above >= 0 && w.growths[above] == nil {
		above = w.texts[above].above()
	}
	if above < 0 { // Nothing around it has changed.
		return 0
	}
	above, ref := text.above(), w.t(text).Value("ref")
	for ref != "" && above >= 0 && w.root.Find(w.texts[above].owner).Value("xml:id") != ref {
		above = w.texts[above].above()
	}
	if above < 0 {
		return 0
	}
	return w.growths[above].before(text.covers().start)
}

func shiftOffset(t markup.Node, by int) []splice {
	if offset, err := strconv.Atoi(t.Value("offset")); err == nil && by != 0 {
		return []splice{set(t, "offset", strconv.Itoa(max(0, offset+by)))}
	}
	return nil
}

// change writes the splices inside a <t> and its new offset.
func (w *foliaEditor) change(t markup.Node, r reflection, moved int, record bool) {
	splices := append(shiftOffset(t, moved), r.splices...)
	if len(r.splices) == 0 {
		w.emit(splices...)
		return
	}
	text := "" // a <t> must not be empty
	if !isBlank(r.text) {
		text = w.render(outer(t), splices...)
	}
	// Inside a correction the first reading is on record already.
	if w.keep && record && t.Parent().Name() != "new" && t.Parent().Name() != "current" {
		text = w.correction(t, text, w.render(outer(t), unset(t, "offset")...))
	} else if text != "" {
		w.emit(splices...)
		return
	}
	w.emit(splice{outer(t), text})
}

func (w *foliaEditor) correction(like markup.Node, corrected, original string) string {
	w.recorded = true
	attrs := ""
	if declared := w.root.Child("metadata").Child("annotations").Child("correction-annotation"); declared.Value("set") != "" {
		attrs = ` set="` + strings.ReplaceAll(declared.Value("set"), `"`, "&quot;") + `"`
	}
	return element(like, "correction", attrs, element(like, "new", "", corrected)+element(like, "original", ` auth="no"`, original))
}

// declare adds the declaration that a document with corrections needs.
func (w *foliaEditor) declare() {
	annotations := w.root.Child("metadata").Child("annotations")
	if !annotations.Exists() || annotations.Child("correction-annotation").Exists() {
		return
	}
	if declaration := element(annotations, "correction-annotation", "", ""); annotations.SelfClosing() {
		w.emit(fill(annotations, declaration))
	} else {
		w.emit(insert(annotations.InnerEnd(), declaration))
	}
}

// writeStrings follows the patches in the <str> elements of a text, each of which quotes a part of it.
func (w *foliaEditor) writeStrings(text foliaText, g growth) {
	whole, done := text.covers().of(w.Text), 0
	points, scratch := codePoints{text: whole}, newMarkupBuilder(w.src)
	for str := range members(w.root.Find(text.owner)) {
		t := w.textOf(str)
		if str.Name() != "str" || !t.Exists() {
			continue
		}
		read := func(b *markupBuilder) { foliaContent(b, t) }
		quoted, at := scratch.spelling(read), done
		if offset, err := strconv.Atoi(t.Value("offset")); err == nil && offset >= 0 && points.seek(offset) {
			at = points.at
		}
		var r reflection
		if found, ok := nearest(whole, quoted, at, done); ok {
			at, done = found, found+len(quoted)
			r = w.reflect(span{text.covers().start + at, text.covers().start + done}, read)
		}
		w.change(t, r, g.before(text.covers().start+at), true)
	}
}

// codePoints walks a text to find where its code points start.
type codePoints struct {
	text      string
	index, at int
}

// seek goes to a code point, and reports whether the text has that many.
func (c *codePoints) seek(index int) bool {
	for ; c.index < index && c.at < len(c.text); c.index++ {
		_, size := utf8.DecodeRuneInString(c.text[c.at:])
		c.at += size
	}
	for ; c.index > index; c.index-- {
		_, size := utf8.DecodeLastRuneInString(c.text[:c.at])
		c.at -= size
	}
	return c.at < len(c.text)
}

// nearest finds a quotation where it should be, or else first after the one before it.
func nearest(text, quoted string, expected, after int) (int, bool) {
	if strings.HasPrefix(text[expected:], quoted) {
		return expected, true
	}
	i := strings.Index(text[after:], quoted)
	return after + i, i >= 0
}

// writeWords replaces a run of <w> elements, the first of which has the given text.
func (w *foliaEditor) writeWords(ed edit, first foliaText) {
	tokens := ed.tokens
	if !ed.rebuilds() {
		tokens = strings.Fields(w.corrected(ed.text()))
	}
	offset, err := strconv.Atoi(w.t(first).Value("offset"))
	offset += w.moved(first)
	words := make([]string, len(tokens))
	for i, token := range tokens {
		n, original := ed.model(i)
		t := n.Child("t")
		splices := append(unset(n, "space"), fill(t, w.spell(token, inElement)))
		if i == len(tokens)-1 && ed.words[len(ed.words)-1].node.Value("space") == "no" {
			splices = append(splices, insert(n.AttrsEnd(), ` space="no"`))
		}
		if !original || w.keep {
			splices = append(splices, w.freshID(n, "xml:id")...)
		}
		if err == nil {
			splices = append(splices, set(t, "offset", strconv.Itoa(max(0, offset))))
		}
		words[i] = w.render(outer(n), splices...)
		offset += utf8.RuneCountInString(token) + 1
	}
	text := strings.Join(words, w.indent(ed.words[0].node))
	if w.keep {
		var offsets []splice
		for _, word := range ed.words {
			offsets = append(offsets, unset(word.node.Child("t"), "offset")...)
		}
		text = w.correction(ed.words[0].node, text, w.render(ed.source(), offsets...))
	} else if ed.removes() {
		w.emit(ed.splices...)
		return
	}
	w.emit(splice{ed.source(), text})
}
