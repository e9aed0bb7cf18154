// Package packed is the binary form of the values that a run passes between its
// jobs: a tag that names the value and its version, then varints, floats and
// strings. It exists because encoding/gob is several times slower on tables of
// millions of rows and does not give equal bytes for equal maps.
package packed

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// ErrDamaged is returned for data that is cut short or is not what its tag says.
var ErrDamaged = errors.New("damaged data")

// ErrVersion is returned for data with another tag or version.
var ErrVersion = errors.New("unknown format or version")

// Writer builds one value.
type Writer struct {
	data []byte
	// hand, if set, is given the data whenever there is a piece of it.
	hand  func([]byte)
	piece int
}

// InPieces has what is written passed on in pieces of about a size, so that a large value is never held whole.
// A piece is valid only during the call. Data then returns only the rest.
func (w *Writer) InPieces(size int, hand func([]byte)) {
	w.hand, w.piece, w.data = hand, size, slices.Grow(w.data, size+size/4)
}

// NewWriter starts a value with the given tag.
func NewWriter(tag string) *Writer {
	w := &Writer{}
	w.String(tag)
	return w
}

// Into returns a writer that appends to data, with no tag: for a part of a value that is read later than the rest.
func Into(data []byte) Writer { return Writer{data: data} }

// Uint appends an unsigned number.
func (w *Writer) Uint(n uint64) { w.data = binary.AppendUvarint(w.data, n) }

// Int appends a signed number.
func (w *Writer) Int(n int64) { w.data = binary.AppendVarint(w.data, n) }

// Len appends the number of items that follow.
// It also keeps room ahead by doubling: append grows a large slice by a quarter, which copies it five times over.
func (w *Writer) Len(n int) {
	if w.hand != nil && len(w.data) >= w.piece {
		w.hand(w.data)
		w.data = w.data[:0]
	}
	if cap(w.data)-len(w.data) < len(w.data)/8 {
		w.data = slices.Grow(w.data, len(w.data))
	}
	w.Uint(uint64(n))
}

// Float appends a 32-bit float exactly.
func (w *Writer) Float(f float32) {
	w.data = binary.LittleEndian.AppendUint32(w.data, math.Float32bits(f))
}

// Floats appends a list of floats.
func (w *Writer) Floats(list []float32) {
	w.Len(len(list))
	for _, f := range list {
		w.Float(f)
	}
}

// Fixed appends a number in eight bytes, which suits hashes.
func (w *Writer) Fixed(n uint64) { w.data = binary.LittleEndian.AppendUint64(w.data, n) }

// String appends a string.
func (w *Writer) String(s string) {
	w.Len(len(s))
	w.data = append(w.data, s...)
}

// Data returns the value.
func (w *Writer) Data() []byte { return w.data }

// Reader reads one value. After a fault every read returns zero and Err says why.
type Reader struct {
	tag  string
	data []byte
	err  error
	// texts is the block that strings are copied to, so that none keeps all the data alive.
	texts strings.Builder
}

const textBlock = 16 << 10

// NewReader opens a value that must carry the given tag.
func NewReader(tag string, data []byte) *Reader {
	r := &Reader{tag: tag, data: data}
	if r.String() != tag {
		r.data, r.err = nil, ErrVersion
	}
	return r
}

// Over returns a reader of what a writer from Into wrote.
func Over(data []byte) Reader { return Reader{data: data} }

// Tag names one version of a format.
func Tag(name string, version int) string { return fmt.Sprint(name, " ", version) }

// NewReaderOf is NewReader for a value whose [Tag] has any version from 1 to latest. It returns that version.
func NewReaderOf(name string, latest int, data []byte) (r *Reader, version int) {
	for version = 1; ; version++ {
		if tag := Tag(name, version); version == latest || bytes.HasPrefix(data, NewWriter(tag).Data()) {
			return NewReader(tag, data), version
		}
	}
}

// Fail marks the value as damaged.
func (r *Reader) Fail() {
	if r.data = nil; r.err == nil {
		r.err = ErrDamaged
	}
}

// Uint reads an unsigned number.
func (r *Reader) Uint() uint64 {
	if d := r.data; len(d) > 0 && d[0] < 0x80 {
		r.data = d[1:]
		return uint64(d[0])
	}
	var n uint64
	for i := 0; i < len(r.data) && i < binary.MaxVarintLen64; i++ {
		b := r.data[i]
		n |= uint64(b&0x7f) << (7 * i)
		if b < 0x80 {
			r.data = r.data[i+1:]
			return n
		}
	}
	r.Fail()
	return 0
}

// Int reads a signed number.
func (r *Reader) Int() int64 {
	n := r.Uint()
	return int64(n>>1) ^ -int64(n&1)
}

// Len reads a number of items, which cannot exceed the bytes that are left.
func (r *Reader) Len() int {
	n := r.Uint()
	if n > uint64(len(r.data)) {
		r.Fail()
		return 0
	}
	return int(n)
}

// Index reads a position in a table of the given size.
func (r *Reader) Index(size int) int {
	n := r.Uint()
	if n >= uint64(size) {
		r.Fail()
		return 0
	}
	return int(n)
}

// Float reads a 32-bit float.
func (r *Reader) Float() float32 {
	if len(r.data) < 4 {
		r.Fail()
		return 0
	}
	d := r.data
	r.data = d[4:]
	return math.Float32frombits(uint32(d[0]) | uint32(d[1])<<8 | uint32(d[2])<<16 | uint32(d[3])<<24)
}

// Floats reads a list of floats.
func (r *Reader) Floats() []float32 {
	list := make([]float32, r.Len())
	for i := range list {
		list[i] = r.Float()
	}
	return list
}

// Fixed reads a number of eight bytes.
func (r *Reader) Fixed() uint64 {
	if len(r.data) < 8 {
		r.Fail()
		return 0
	}
	n := binary.LittleEndian.Uint64(r.data)
	r.data = r.data[8:]
	return n
}

// String reads a string.
func (r *Reader) String() string {
	n := r.Len()
	if r.texts.Cap()-r.texts.Len() < n {
		r.texts = strings.Builder{}
		r.texts.Grow(max(n, min(textBlock, len(r.data))))
	}
	r.texts.Write(r.data[:n])
	r.data = r.data[n:]
	return r.texts.String()[r.texts.Len()-n:]
}

// Err reports the first fault, or bytes left over.
func (r *Reader) Err() error {
	if len(r.data) > 0 {
		r.Fail()
	}
	if r.err != nil {
		return fmt.Errorf("reading %s: %w", r.tag, r.err)
	}
	return nil
}
