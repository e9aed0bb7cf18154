package document

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// A word is an element, or a row of a table, that holds one word, with its range of the text.
type word struct {
	span
	node    markup.Node // none for a row
	element span        // in the source
	// rigid words are never split, joined or removed, because something in the file depends on them.
	rigid bool
}

// A wordRecord is a word as a list stores it. Its place is a node's id, or where a row starts.
type wordRecord struct {
	start, end, place int32
	rigid             bool
}

func (w wordRecord) key() int32 { return w.start }

func (w wordRecord) minus(before wordRecord) step {
	s := step{numbers: [3]int32{w.start - before.end, w.end - w.start, w.place - before.place}}
	if w.rigid {
		s.flags = 1
	}
	return s
}

func (w wordRecord) plus(s step) wordRecord {
	start := w.end + s.numbers[0]
	return wordRecord{start, start + s.numbers[1], w.place + s.numbers[2], s.flags != 0}
}

// word returns word i of the document.
func (e *editor) word(i int) word {
	r := e.words.at(i)
	w := word{span: span{int(r.start), int(r.end)}, rigid: r.rigid}
	if e.root.Exists() {
		w.node = e.root.Find(markup.ID(r.place))
		w.element = outer(w.node)
	} else {
		w.element = lineFrom(e.src, int(r.place))
	}
	return w
}

// An edit is what the patches do to one run of word elements, or to text outside any.
type edit struct {
	words   []word
	patches []patch
	// splices make the edit in place. There are none if the words have to be rebuilt.
	splices []splice
	// tokens are the words to rebuild them as, and kept are those of the old words that still have text.
	tokens []string
	kept   []word
}

func (ed edit) rebuilds() bool { return ed.tokens != nil }

// removes reports whether no word is left of the edit's elements.
func (ed edit) removes() bool { return ed.words != nil && ed.kept == nil }

// inPlace reports whether an element stays, with changes to its text at most.
func (ed edit) inPlace(w word) bool { return !ed.rebuilds() && !ed.removes() && w == ed.kept[0] }

func (ed edit) text() span { return span{ed.words[0].start, ed.words[len(ed.words)-1].end} }

func (ed edit) source() span {
	return span{ed.words[0].element.start, ed.words[len(ed.words)-1].element.end}
}

// model returns the element that token i is a copy of, and whether it is the first copy.
func (ed edit) model(i int) (n markup.Node, first bool) {
	return ed.kept[min(i, len(ed.kept)-1)].node, i < len(ed.kept)
}

func (e *editor) isGap(offset int) bool {
	return offset >= 0 && offset < len(e.Text) && e.layout.pieces.at(e.layout.pieceAt(offset)).kind == gap
}

func (e *editor) isPatched(offset int) bool {
	return len(within(e.patches, span{offset, offset + 1})) > 0
}

func (e *editor) corrected(s span) string { return patched(e.Text, s, within(e.patches, s)) }

// shifts reports whether the patches in s do more than put one character for another, so
// that what the file says of each character no longer lines up.
func (e *editor) shifts(s span) bool {
	for _, p := range within(e.patches, s) {
		if utf8.RuneCountInString(p.text) != utf8.RuneCountInString(p.of(e.Text)) {
			return true
		}
	}
	return false
}

// plan groups the patches into edits. It yields them anew each time, since all at once would take much room.
func (e *editor) plan() iter.Seq[edit] {
	return func(yield func(edit) bool) {
		for rest := e.patches; len(rest) > 0; {
			ed := e.firstEdit(rest)
			if rest = rest[len(ed.patches):]; !yield(ed) {
				return
			}
		}
	}
}

func (e *editor) firstEdit(patches []patch) edit {
	i := e.words.find(patches[0].start)
	if i < 0 || patches[0].start >= int(e.words.at(i).end) && !e.isGap(patches[0].start) {
		return edit{patches: patches[:1], splices: e.layout.splices(patches[:1], e.spell)}
	}
	ed := edit{words: []word{e.word(i)}}
	for e.isPatched(ed.text().end) && e.isGap(ed.text().end) {
		ed.words = append(ed.words, e.word(i+len(ed.words)))
	}
	ed.patches = within(patches, ed.text())
	return e.shape(ed)
}

// shape decides whether an edit can be made in place.
func (e *editor) shape(ed edit) edit {
	for _, w := range ed.words {
		if !isBlank(e.corrected(w.span)) {
			ed.kept = append(ed.kept, w)
		}
	}
	if ed.removes() {
		ed.splices = []splice{e.removal(ed)}
		return ed
	}
	tokens := strings.FieldsFunc(e.corrected(ed.text()), func(r rune) bool { return r == ' ' })
	stays := ed.kept[0]
	// An element that already holds several words, as a line does, may as well hold one more.
	splits := len(tokens) > 1 && !stays.rigid && !strings.ContainsAny(stays.of(e.Text), " \n")
	if splits || len(ed.kept) > 1 || len(ed.words) > 1 && e.keep {
		ed.tokens = tokens
		return ed
	}
	ed.splices = e.layout.splices(within(ed.patches, stays.span), e.spell)
	if all := ed.source(); len(ed.words) > 1 {
		ed.splices = append(ed.splices, splice{span: span{all.start, stays.element.start}}, splice{span: span{stays.element.end, all.end}})
	}
	return ed
}
