package variants

import (
	"strings"

	"github.com/emend-ocr/emend/internal/glyph"
	"github.com/emend-ocr/emend/internal/tuning"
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

// commonReadings is how many readings the small map holds.
const commonReadings = 4000

// indexFast builds the tables that reading a text needs, once the focus words are settled.
func (m *Model) indexFast() {
	m.focusBits = make([]uint64, 1<<focusBits/64)
	for i := range m.Words {
		if w := &m.Words[i]; w.Focus {
			hash, _ := hashOf(w.Text)
			word, bit := focusBit(hash)
			m.focusBits[word] |= bit
		}
	}
	m.common = make(map[string]int32, commonReadings)
	for i := range m.Readings[:min(len(m.Readings), commonReadings)] {
		m.common[strings.Clone(m.Readings[i].key())] = int32(i)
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

// Whole returns the focus word that two readings spell together, or None.
func (m *Model) Whole(left, right *Reading) int32 {
	if word, bit := focusBit(left.Hash*right.Scale + right.Hash); m.focusBits[word]&bit == 0 {
		return None
	}
	if id := m.Lookup(m.TypeOf(left) + m.TypeOf(right)); id != None && m.Words[id].Focus {
		return id
	}
	return None
}
