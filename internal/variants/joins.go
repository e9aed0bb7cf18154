package variants

import (
	"strings"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// Every two neighbouring tokens are tested for being one word, so the test must
// not build a string. A polynomial hash of the whole follows from those of its
// halves, and a bit set of the focus words' hashes rules out nearly all pairs.

const (
	hashBase  = 0x01000193
	focusBits = 23
)

// hashOf returns a type's hash, and what another's is multiplied by when this one follows it.
func hashOf(typ string) (hash, scale uint32) {
	scale = 1
	for i := range len(typ) {
		hash, scale = hash*hashBase+uint32(typ[i]), scale*hashBase
	}
	return hash, scale
}

func focusBit(hash uint32) (word uint32, bit uint64) {
	at := hash * 0x9e3779b1 >> (32 - focusBits)
	return at / 64, 1 << (at % 64)
}

// wholeBits gives a word two more bits beside that one, which spares most of the look-ups that would fail.
func wholeBits(hash uint32) (word uint32, mask uint64) {
	word, mask = focusBit(hash)
	more := hash * 0x85ebca6b
	return word, mask | 1<<(more>>26) | 1<<(more>>20%64)
}

// pieceBytes is how much of the start and of the end of each word another bit set has.
const pieceBytes = 7

func pieceBit(a, b string, end int) (word uint32, bit uint64) {
	first, _ := hashOf(a)
	second, scale := hashOf(b)
	return focusBit(first*scale + second + uint32(end)<<20)
}

// MayStart reports whether a word starts with one reading and the first letters of the next.
func (m *Model) MayStart(left, right *Reading) bool {
	a, b := m.TypeOf(left), m.TypeOf(right)
	a = a[:min(len(a), pieceBytes)]
	word, bit := pieceBit(a, b[:min(len(b), 2, pieceBytes-len(a))], 0)
	return len(a) < pieceBytes && m.pieceBits[word]&bit != 0
}

// MayEnd reports whether a word ends with the last letters of one reading and the next.
func (m *Model) MayEnd(left, right *Reading) bool {
	a, b := m.TypeOf(left), m.TypeOf(right)
	b = b[max(len(b)-pieceBytes, 0):]
	word, bit := pieceBit(a[len(a)-min(len(a), 2, pieceBytes-len(b)):], b, 1)
	return len(b) < pieceBytes && m.pieceBits[word]&bit != 0
}

// indexFast builds the tables that reading a text needs, once the focus words are settled.
func (m *Model) indexFast() {
	m.focusBits, m.pieceBits = make([]uint64, 1<<focusBits/64), make([]uint64, 1<<focusBits/64)
	for i := range m.Words {
		if w := &m.Words[i]; w.Focus {
			hash, _ := hashOf(w.Text)
			word, mask := wholeBits(hash)
			m.focusBits[word] |= mask
		}
		if w := &m.Words[i]; w.Focus && w.Cost < tuning.PieceWordCost {
			for n := 2; n <= min(len(w.Text), pieceBytes); n++ {
				for end, piece := range [...]string{w.Text[:n], w.Text[len(w.Text)-n:]} {
					word, bit := pieceBit(piece, "", end)
					m.pieceBits[word] |= bit
				}
			}
		}
	}
}

// label copies to a reading what is asked of its word at every token.
func (m *Model) label(r *Reading) {
	r.Hash, r.Scale = hashOf(m.TypeOf(r))
	r.Shape = ShapeOf(r)
	if r.Word != None {
		w := &m.Words[r.Word]
		r.Valid, r.Healthy = w.Valid, w.Valid || w.Focus && r.Count >= tuning.KnownCount
	} else if r.Valid = m.languages.accepts(glyph.Letters(r.Text)); r.Valid {
		r.Healthy = true
	}
}

// TypeOf returns the type of a reading, without its edges.
func (m *Model) TypeOf(r *Reading) string {
	if r.Word != None {
		return m.Words[r.Word].Text
	}
	return strings.ToLower(r.Text)
}

// Whole returns the focus word that some readings spell together, or None.
func (m *Model) Whole(pieces ...*Reading) int32 {
	var hash uint32
	for _, r := range pieces {
		hash = hash*r.Scale + r.Hash
	}
	if word, mask := wholeBits(hash); m.focusBits[word]&mask != mask {
		return None
	}
	typ := make([]byte, 0, 32)
	for _, r := range pieces {
		typ = append(typ, m.TypeOf(r)...)
	}
	if id := m.wordID(string(typ)); id != None && m.Words[id].Focus {
		return id
	}
	return None
}
