package document

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// A separator is white space between two pieces of text. Where several meet, the largest counts.
type separator uint8

const (
	noSeparator separator = iota
	wordSpace
	lineEnd
	blockEnd
)

// A builder collects a layout from a decoded source.
type builder struct {
	source  string
	buffer  []byte
	quoting quoting // of the text being added
	frozen  bool    // the text being added must not be corrected
	// pending is written only if more text follows, so that none ends up at an edge.
	pending struct {
		separator
		kind    pieceKind
		from    span
		quoting quoting
	}
	skipped
	layout
}

// separate asks for a separator that stands for structure.
func (b *builder) separate(s separator) {
	end := 0
	if last := b.pieces.last(); last != nil {
		end = int(last.end)
	}
	b.pending.separator, b.pending.kind, b.pending.from = max(s, b.pending.separator), fixed, span{end, end}
}

// whitespace asks for a separator that is a range of the source, which a correction may remove.
func (b *builder) whitespace(s separator, from span) {
	switch p := &b.pending; {
	case p.separator == noSeparator && !b.frozen:
		p.separator, p.kind, p.from, p.quoting = s, atom, from, b.quoting
		if from.of(b.source) == " " {
			p.kind = literal
		}
	case p.kind != fixed && p.from.end == from.start && !b.frozen:
		p.separator, p.kind, p.from.end = max(s, p.separator), atom, from.end
	default:
		b.separate(s)
	}
}

// add appends text that stands for a range of the source.
func (b *builder) add(kind pieceKind, text string, from span) {
	if text == "" {
		return
	}
	if p := b.pending; p.separator != noSeparator && len(b.buffer) > 0 {
		b.put(p.kind, p.quoting, [...]string{wordSpace: " ", lineEnd: "\n", blockEnd: "\n\n"}[p.separator], p.from)
	}
	b.pending.separator = noSeparator
	if b.frozen {
		kind = fixed
	}
	b.put(kind, b.quoting, text, from)
}

func (b *builder) put(kind pieceKind, q quoting, text string, from span) {
	if last := b.adjoining(from); last != nil && kind == literal && last.kind == literal {
		last.end = int32(from.end)
	} else {
		b.pieces.add(piece{int32(len(b.buffer)), int32(from.start), int32(from.end), kind, q})
	}
	b.buffer = append(b.buffer, text...)
}

// adjoining returns the last piece if it is text whose source ends where from starts.
func (b *builder) adjoining(from span) *piece {
	if last := b.pieces.last(); last != nil && int(last.end) == from.start && last.kind <= atom {
		return last
	}
	return nil
}

// copy appends a range of the source in NFC.
func (b *builder) copy(s span) {
	for s.start < s.end {
		rest, n := s.of(b.source), 0
		if rest[0] < utf8.RuneSelf || norm.NFC.PropertiesString(rest).BoundaryBefore() {
			n = norm.NFC.QuickSpanString(rest)
		}
		if n > 0 {
			b.add(literal, rest[:n], span{s.start, s.start + n})
		} else {
			_, size := utf8.DecodeRuneInString(rest)
			n = max(size, norm.NFC.NextBoundaryInString(rest, true))
			b.compose(rest[:n], span{s.start, s.start + n})
		}
		s.start += n
	}
}

// compose appends the NFC form of a few characters. If they start with a combining mark,
// as one spelt by an entity does, it takes the letter before them along.
func (b *builder) compose(text string, from span) {
	const maxCluster = 64
	last := b.adjoining(from)
	if last != nil && b.pending.separator == noSeparator && !norm.NFC.PropertiesString(text).BoundaryBefore() {
		keep, start := int(last.text), int(last.start)
		if last.kind == literal {
			_, size := utf8.DecodeLastRune(b.buffer)
			keep, start = len(b.buffer)-size, from.start-size
		}
		if len(b.buffer)-keep < maxCluster {
			text, from.start = string(b.buffer[keep:])+text, start
			b.buffer, last.end = b.buffer[:keep], int32(start)
			if keep == int(last.text) {
				b.pieces.dropLast()
			}
		}
	}
	composed := norm.NFC.String(text)
	if utf8.RuneCountInString(composed) < utf8.RuneCountInString(text) {
		b.decomposed = true
	}
	if composed == from.of(b.source) {
		b.add(literal, composed, from)
	} else {
		b.add(atom, composed, from)
	}
}

// copyLines is copy for text whose line ends may be CRLF or CR.
func (b *builder) copyLines(s span) {
	for s.start < s.end {
		n := strings.IndexAny(s.of(b.source), "\r\x00")
		if n < 0 {
			break
		}
		at := s.start + n
		b.copy(span{s.start, at})
		s.start = at + 1
		if b.source[at] == 0 {
			b.add(atom, " ", span{at, s.start})
			continue
		}
		// CR CR LF is what a CRLF file becomes when it is converted once more.
		if rest := s.of(b.source); strings.HasPrefix(rest, "\r\n") {
			s.start += 2
		} else if strings.HasPrefix(rest, "\n") {
			s.start++
		}
		b.add(atom, "\n", span{at, s.start})
	}
	b.copy(s)
}

// freezeLast keeps the last character, of some size, from being corrected.
func (b *builder) freezeLast(size int) {
	last := b.pieces.last()
	if at := int32(len(b.buffer) - size); last.kind == literal && at > last.text {
		last.end -= int32(size)
		b.pieces.add(piece{at, last.end, last.end + int32(size), fixed, last.quoting})
	} else {
		last.kind = fixed
	}
}

// since returns the text added after the buffer had some length, without the separator before it.
func (b *builder) since(length int) span {
	length = min(length, len(b.buffer))
	for length < len(b.buffer) && (b.buffer[length] == ' ' || b.buffer[length] == '\n') {
		length++
	}
	return span{length, len(b.buffer)}
}

// sofar returns the text up to now. It is valid until more is added.
func (b *builder) sofar() string { return charset.View(b.buffer) }

func (b *builder) build() *layout {
	b.text = b.sofar()
	return new(b.layout)
}

func (b *builder) finish(d *Document, format Format, w writer) {
	d.layout = b.build()
	d.Format, d.Text, d.Skipped, d.writer = format, d.layout.text, b.skipped, w
}
