package document

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// isComposed reports text that is plainly in NFC. It asks the library, which reads ASCII a byte at a time, only about the rest.
func isComposed(text string) bool {
	const stretch = 32
	for {
		ascii := charset.ASCIIPrefix(text)
		if ascii == len(text) {
			return true
		}
		end := min(ascii+stretch, len(text))
		for end < len(text) && text[end] >= utf8.RuneSelf {
			end++
		}
		if part := text[max(ascii-1, 0):end]; norm.NFC.QuickSpanString(part) < len(part) {
			return false
		}
		text = text[end:]
	}
}

func readPlain(d *Document) {
	source := d.source.Text
	cr := strings.IndexByte(source, '\r')
	w := plainWriter{newline: "\n"}
	if cr < 0 && strings.IndexByte(source, 0) < 0 && isComposed(source) {
		d.Format, d.Text, d.writer = Plain, source, w
		d.layout = &layout{text: source}
		d.layout.pieces.add(piece{end: int32(len(source))})
		return
	}
	if cr >= 0 {
		w.newline = "\r"
		if strings.HasPrefix(source[cr:], "\r\n") {
			w.newline = "\r\n"
		}
	}
	b := builder{source: source, buffer: make([]byte, 0, len(source))}
	b.copyLines(span{0, len(source)})
	b.finish(d, Plain, w)
}

// plainWriter replaces each change whole: there is no markup to keep, and it is faster.
type plainWriter struct{ newline string }

func (w plainWriter) write(d *Document, changes []Change, placed []Placement) []splice {
	splices := make([]splice, 0, len(changes))
	done := 0
	for i, c := range changes {
		if d.layout.pieces.len() != 1 || d.layout.pieces.at(0).kind != literal {
			c = d.layout.widen(c)
		}
		text := d.inForm(strings.ReplaceAll(c.Text, "\n", w.newline))
		switch {
		case c.Start < done:
			placed[i].refuse(sharesCharacter)
		case !d.source.Encoding.Holds(text):
			placed[i].refuse(d.Encoding + cannotHold)
		default:
			splices, done = append(splices, splice{d.layout.locate(span{c.Start, c.End}), text}), c.End
		}
	}
	return splices
}
