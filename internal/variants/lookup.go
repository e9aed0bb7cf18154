package variants

import (
	"hash/maphash"
	"math/bits"

	"github.com/emend-ocr/emend/internal/packed/huge"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// directory finds words or readings by their text. It has a fifth of a map's bytes, is built
// several times as fast, and holds no pointers for the collector to follow.
type directory struct {
	slots []uint64 // a hash above, and one more than the id below; 0 is free
	used  int
}

var directorySeed = maphash.MakeSeed()

func hashText(text string) uint32 { return uint32(maphash.String(directorySeed, text)) }

func hashReading(lead, text, trail string) uint32 {
	if lead == "" && trail == "" {
		return hashText(text)
	}
	return hashText(text) ^ bits.RotateLeft32(hashText(lead), 11) ^ bits.RotateLeft32(hashText(trail), 22)
}

func newDirectory(room int) directory {
	size := room + room/2 + 8
	return directory{slots: huge.Make[uint64](size, size)}
}

func (d *directory) home(hash uint32) int { return int(uint64(hash) * uint64(len(d.slots)) >> 32) }

// find returns the id with a hash that is also the one sought, or None.
func (d *directory) find(hash uint32, sought func(id int32) bool) int32 {
	for i := d.home(hash); d.slots[i] != 0; {
		if s := d.slots[i]; uint32(s>>32) == hash && sought(int32(uint32(s))-1) {
			return int32(uint32(s)) - 1
		}
		if i++; i == len(d.slots) {
			i = 0
		}
	}
	return None
}

// add files an id. Of those with the same text, find returns any.
func (d *directory) add(hash uint32, id int32) {
	if 4*d.used >= 3*len(d.slots) {
		old := d.slots
		*d = newDirectory(len(old))
		for _, s := range old {
			if s != 0 {
				d.add(uint32(s>>32), int32(uint32(s))-1)
			}
		}
	}
	i := d.home(hash)
	for d.slots[i] != 0 {
		if i++; i == len(d.slots) {
			i = 0
		}
	}
	d.slots[i], d.used = uint64(hash)<<32|uint64(id+1), d.used+1
}

// Lookup returns the word with the given type, or None.
func (m *Model) Lookup(typ string) int32 { return m.wordID(glyph.Fold(typ)) }

func (m *Model) wordID(text string) int32 {
	return m.words.find(hashText(text), func(id int32) bool { return m.Words[id].Text == text })
}

// addWord takes a word whose text the model lacks.
func (m *Model) addWord(w Word) int32 {
	id := int32(len(m.Words))
	m.Words = append(m.Words, w)
	m.words.add(hashText(w.Text), id)
	return id
}

func (m *Model) indexWords() {
	m.words = newDirectory(cap(m.Words))
	for id := FirstWord; int(id) < len(m.Words); id++ {
		m.words.add(hashText(m.Words[id].Text), id)
	}
}

// listed returns the model's own reading of some text, or nil.
func (m *Model) listed(lead, text, trail string) *Reading {
	id := m.readings.find(hashReading(lead, text, trail), func(id int32) bool {
		r := &m.Readings[id]
		return r.Text == text && r.Lead == lead && r.Trail == trail
	})
	if id == None {
		return nil
	}
	return &m.Readings[id]
}

func (m *Model) indexReadings() {
	m.readings = newDirectory(len(m.Readings))
	for i := range m.Readings {
		r := &m.Readings[i]
		m.readings.add(hashReading(r.Lead, r.Text, r.Trail), int32(i))
	}
}

// Printed returns the number of tokens of a type, in any case, that have no unusual punctuation at their edges.
func (m *Model) Printed(typ string) (n int64) {
	for c := range rewrite.Upper + 1 {
		if r := m.listed("", inCase(glyph.Fold(typ), c), ""); r != nil && r.Case == c {
			n += int64(r.Count)
		}
	}
	return n
}
