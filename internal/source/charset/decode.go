package charset

import (
	"errors"
	"fmt"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/transform"
)

// Decoded is a file's text, with what it takes to find each character's bytes again.
type Decoded struct {
	// Text is valid UTF-8 without a byte-order mark. Line ends and Unicode form are the file's own.
	Text     string
	Encoding Encoding
	data     []byte
	mark     int  // length of the byte-order mark
	same     bool // Text is data[mark:] byte for byte
}

// Decode reads data, which it keeps and which must not change afterwards.
//
// What the bytes prove comes first: a byte-order mark, UTF-16, or UTF-8 beyond ASCII.
// So one name serves a folder that mixes a code page with Unicode. Otherwise the
// encoding is the named one, and with no name UTF-8, Latin-1 or Windows-1252.
func Decode(data []byte, name string) (*Decoded, error) {
	var named Encoding
	if name != "" {
		var err error
		if named, err = Lookup(name); err != nil {
			return nil, err
		}
	}
	d := &Decoded{data: data}
	d.Encoding, d.mark = byMark(data)
	body := data[d.mark:]
	valid := utf8.Valid(body)
	if d.mark == 0 {
		var err error
		if d.Encoding, err = detect(body, valid, named); err != nil {
			return nil, err
		}
	}
	if d.same = valid && d.Encoding.codec == nil; d.same {
		d.Text = View(body)
	} else {
		var err error
		if d.Text, err = d.Encoding.decode(body); err != nil {
			return nil, fmt.Errorf("is not valid %s: %w", d.Encoding.Name, err)
		}
	}
	if d.mark > 0 && binary(d.Text) {
		return nil, ErrBinary
	}
	return d, nil
}

// View returns bytes that will not change as a string, without a copy.
func View(data []byte) string {
	return unsafe.String(unsafe.SliceData(data), len(data)) //nolint:gosec // A second copy of a large file is what this avoids.
}

// decode measures the text first, so that a large one is allocated once.
func (e Encoding) decode(data []byte) (string, error) {
	scratch, size, decoder := make([]byte, 4096), 0, e.decoder()
	for rest := data; ; {
		wrote, read, err := decoder.Transform(scratch, rest, true)
		if size, rest = size+wrote, rest[read:]; !errors.Is(err, transform.ErrShortDst) {
			break
		}
	}
	text, _, err := transform.Append(e.decoder(), make([]byte, 0, size+utf8.UTFMax), data)
	return View(text), err
}

// UTF8 is Decode for data that its format requires to be UTF-8 text.
func UTF8(data []byte) (*Decoded, error) {
	if !utf8.Valid(data) {
		return nil, errors.New("is not valid UTF-8")
	}
	return &Decoded{Text: View(data), Encoding: utf8Encoding, data: data, same: true}, nil
}

// Bytes returns the file as it was given.
func (d *Decoded) Bytes() []byte { return d.data }

// A Cursor turns ascending offsets in the text into offsets in the file.
type Cursor struct {
	d          *Decoded
	decoder    transform.Transformer
	scratch    []byte
	text, file int
}

// Cursor returns a cursor at the start of the text.
func (d *Decoded) Cursor() *Cursor { return &Cursor{d: d, file: d.mark} }

// Offset returns where in the file the character at a byte offset of the text starts.
// Going back is allowed but starts again from the top.
func (c *Cursor) Offset(offset int) int {
	if c.d.same {
		return c.d.mark + offset
	}
	if c.decoder == nil || offset < c.text {
		*c = Cursor{d: c.d, file: c.d.mark, decoder: c.d.Encoding.decoder(), scratch: make([]byte, 4096)}
	}
	// A decoder stops where its output is full, and then says how much it has read.
	for c.text < offset {
		room := c.scratch[:min(offset-c.text, len(c.scratch))]
		wrote, read, _ := c.decoder.Transform(room, c.d.data[c.file:], true)
		if wrote == 0 {
			break
		}
		c.text += wrote
		c.file += read
	}
	return c.file
}
