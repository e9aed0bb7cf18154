package document

import (
	"cmp"
	"fmt"
	"iter"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
)

func hocrBox(n markup.Node) (box, bool) {
	title := n.Value("title")
	v := numbers(strings.Fields(property(title, "bbox").of(title))...)
	if len(v) != 4 {
		return box{}, false
	}
	return box{v[0], v[1], v[2], v[3]}, true
}

// removable keeps a word whose tags part a bare "<" or "&" from what could make markup of it.
func (hocr) removable(e *editor, i int) bool {
	before := e.src[:e.word(i).element.start]
	before = before[strings.LastIndexByte(before, '>')+1:]
	return !strings.Contains(before, "<") && strings.LastIndexByte(before, '&') <= strings.LastIndexAny(before, "; \n")
}

func (hocr) write(e *editor, edits iter.Seq[edit]) {
	stripped := map[markup.Node]bool{}
	for ed := range edits {
		var boxes []box
		if ed.rebuilds() {
			boxes = ed.boxes(hocrBox)
		} else if len(ed.kept) > 0 && !ed.kept[0].rigid && e.shifts(ed.kept[0].span) && hasCharacters(ed.kept[0].node) {
			ed.tokens, ed.splices = []string{e.corrected(ed.text())}, nil
		}
		for n := shifted(e, ed); n.Exists() && !stripped[n]; n = n.Parent() {
			stripped[n] = true
			e.emit(retitle(n, nil)...)
		}
		e.emit(ed.splices...)
		if !ed.rebuilds() {
			continue
		}
		words := make([]string, len(ed.tokens))
		for i, token := range ed.tokens {
			n, first := ed.model(i)
			splices := []splice{fill(styled(n), e.spell(token, inElement))}
			if !first {
				splices = append(splices, e.freshID(n, "id")...)
			}
			if boxes != nil {
				splices = append(splices, retitle(n, &boxes[i])...)
			} else {
				splices = append(splices, retitle(n, nil)...)
			}
			words[i] = e.render(outer(n), splices...)
		}
		e.emit(splice{ed.source(), strings.Join(words, cmp.Or(e.indent(ed.words[0].node), " "))})
	}
}

// hasCharacters reports whether a word has an element for each character.
func hasCharacters(word markup.Node) bool {
	for n := range word.Elements() {
		if class := hocrClass(n); class == "ocrx_cinfo" || class == "ocr_cinfo" || class == "ocr_symbol" || class == "ocr_glyph" {
			return true
		}
	}
	return false
}

// shifted returns the innermost element that stays and in which an edit moves characters.
func shifted(e *editor, ed edit) markup.Node {
	switch {
	case ed.words == nil && e.shifts(ed.patches[0].span):
		return e.root.Around(e.layout.locate(ed.patches[0].span).start)
	case ed.words == nil || !e.shifts(ed.text()):
		return markup.Node{}
	case !ed.removes() && !ed.rebuilds() && e.shifts(ed.kept[0].span):
		return ed.kept[0].node
	}
	return ed.words[0].node.Parent()
}

// styled returns the innermost of the plain tags, such as <strong>, around all of a word's text.
func styled(n markup.Node) markup.Node {
	for c := n.First(); c.Exists() && c.Kind() == markup.Element && !c.Next().Exists() && hocrClass(c) == "" && c.Value("id") == ""; c = n.First() {
		n = c
	}
	return n
}

// retitle drops the properties that describe an element's old characters, and gives it a new box if there is one.
func retitle(n markup.Node, b *box) []splice {
	var kept []string
	old := n.Value("title")
	for part := range strings.SplitSeq(old, ";") {
		switch name, _, _ := strings.Cut(strings.TrimSpace(part), " "); {
		case name == "bbox" && b != nil:
			lead, _, _ := strings.Cut(part, name)
			kept = append(kept, fmt.Sprintf("%sbbox %.0f %.0f %.0f %.0f", lead, b.left, b.top, b.right, b.bottom))
		case name == "x_bboxes", name == "x_confs", name == "cuts", name == "nlp", name == "poly" && b != nil:
		default:
			kept = append(kept, part)
		}
	}
	if title := strings.Join(kept, ";"); title != old {
		return []splice{set(n, "title", title)}
	}
	return nil
}
