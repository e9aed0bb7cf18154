package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// A Change replaces Text[Start:End]. It may join words, split one, or be empty. One that
// spans a line end keeps the "\n".
type Change struct {
	Start, End int
	Text       string
}

// A Placement says what became of a change, and where its old text is in the original file.
type Placement struct {
	Applied bool
	Reason  string // why it was not applied
	// ByteStart and ByteEnd count bytes of the file. For Parquet, all offsets count in the
	// values of the text column, each followed by a blank line.
	ByteStart, ByteEnd int
	// CodePointStart and CodePointEnd count the file's characters after any byte-order mark.
	CodePointStart, CodePointEnd int
}

func (p *Placement) refuse(reason string) { p.Applied, p.Reason = false, reason }

// A splice replaces a range of the decoded source.
type splice struct {
	span
	text string
}

// A writer turns changes into disjoint splices, and refuses those that its format cannot take.
type writer interface {
	write(d *Document, changes []Change, placed []Placement) []splice
}

// Apply returns the file with the changes made, and a placement for each. Changes must be
// sorted and disjoint. One that the file cannot take is left out, and its placement says
// why. With nothing to change, out is the slice that Parse was given.
func (d *Document) Apply(changes []Change) (out []byte, placed []Placement, err error) {
	d = d.forOneCall()
	if placed, err = d.Locate(changes); err != nil {
		return nil, nil, err
	}
	for i := range placed {
		placed[i].Applied = true
	}
	splices := d.writer.write(d, changes, placed)
	if file, ok := d.writer.(*parquetFile); ok {
		out, err = file.assemble(d.source.Text, splices)
	} else {
		out, err = d.splice(splices)
	}
	return out, placed, err
}

// forOneCall returns the document with a layout that remembers where it last looked.
func (d *Document) forOneCall() *Document {
	own, l := *d, *d.layout
	l.pieces, own.layout = l.pieces.reader(), &l
	return &own
}

// Locate gives the offsets in the file of sorted, disjoint ranges of Text, and changes nothing.
func (d *Document) Locate(changes []Change) ([]Placement, error) {
	if err := d.validate(changes); err != nil {
		return nil, err
	}
	d = d.forOneCall()
	spans := make([]span, len(changes))
	offsets := make([]int, 0, 2*len(changes))
	for i, c := range changes {
		spans[i] = d.layout.locate(span{c.Start, c.End})
		offsets = append(offsets, spans[i].start, spans[i].end)
	}
	// Reading order need not be file order, and counting is only cheap going forward.
	inOrder := slices.IsSorted(offsets)
	if !inOrder {
		slices.Sort(offsets)
	}
	bytes, codePoints := d.count(offsets)
	placed := make([]Placement, len(changes))
	for i, s := range spans {
		start, end := 2*i, 2*i+1
		if !inOrder {
			start, _ = slices.BinarySearch(offsets, s.start)
			end, _ = slices.BinarySearch(offsets, s.end)
		}
		placed[i] = Placement{ByteStart: bytes[start], ByteEnd: bytes[end], CodePointStart: codePoints[start], CodePointEnd: codePoints[end]}
	}
	return placed, nil
}

// count turns ascending offsets in the decoded source into bytes and code points of the file.
func (d *Document) count(offsets []int) (bytes, codePoints []int) {
	bytes, codePoints = make([]int, len(offsets)), make([]int, len(offsets))
	cursor := d.source.Cursor()
	at, seen := 0, 0
	for i, offset := range offsets {
		seen += charset.RuneCount(d.source.Text[at:offset])
		at = offset
		bytes[i], codePoints[i] = cursor.Offset(offset), seen
	}
	return bytes, codePoints
}

func (d *Document) validate(changes []Change) error {
	boundary := func(at int) bool { return at == len(d.Text) || utf8.RuneStart(d.Text[at]) }
	end := 0
	for i, c := range changes {
		if c.Start < end || c.End < c.Start || c.End > len(d.Text) {
			return fmt.Errorf("change %d (bytes %d to %d) overlaps the one before or lies outside the text", i, c.Start, c.End)
		}
		if !boundary(c.Start) || !boundary(c.End) || !utf8.ValidString(c.Text) {
			return fmt.Errorf("change %d (bytes %d to %d) cuts through a character", i, c.Start, c.End)
		}
		end = c.End
	}
	return nil
}

// splice copies the file's bytes around the splices, so that nothing else is ever re-encoded.
func (d *Document) splice(splices []splice) ([]byte, error) {
	data := d.source.Bytes()
	if len(splices) == 0 {
		return data, nil
	}
	sortSplices(splices)
	out := make([]byte, 0, len(data)+len(data)/32+64)
	cursor := d.source.Cursor()
	copied := 0
	for _, s := range splices {
		start := cursor.Offset(s.start)
		if start < copied {
			return nil, fmt.Errorf("two changes claim byte %d of the file", start)
		}
		var ok bool
		if out, ok = d.source.Encoding.Append(append(out, data[copied:start]...), s.text); !ok {
			return nil, fmt.Errorf("%s cannot hold %q", d.Encoding, s.text)
		}
		copied = cursor.Offset(s.end)
	}
	return append(out, data[copied:]...), nil
}

// sortSplices orders splices by place. Insertions at one place keep their order.
func sortSplices(splices []splice) {
	byPlace := func(a, b splice) int { return cmp.Or(a.start-b.start, a.end-b.end) }
	if !slices.IsSortedFunc(splices, byPlace) {
		slices.SortStableFunc(splices, byPlace)
	}
}

func insert(at int, text string) splice { return splice{span{at, at}, text} }

// render returns a range of the source with the splices in it made.
func render(source string, s span, splices ...splice) string {
	sortSplices(splices)
	var b strings.Builder
	for _, sp := range splices {
		if sp.start >= s.start {
			b.WriteString(source[s.start:sp.start])
			b.WriteString(sp.text)
			s.start = sp.end
		}
	}
	b.WriteString(s.of(source))
	return b.String()
}
