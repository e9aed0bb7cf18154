// Package ngram counts sequences of words and of characters.
//
// Sequences are kept as 42-bit hashes, so a count costs eight bytes and one
// memory access. Two sequences share a hash about once in a million look-ups of
// the largest tables, and then in the same way on every run.
package ngram

import (
	"math/bits"
	"slices"

	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/packed/huge"
)

// Key is the hash of a sequence. Start from any constant that names the kind of
// sequence and extend it with Then.
type Key uint64

// Then returns the key of the sequence with one more item.
func (k Key) Then(item int32) Key {
	h := (uint64(k)*0x9e3779b97f4a7c15 ^ uint64(uint32(item))) * 0xbf58476d1ce4e5b9
	return Key((h ^ h>>31) * 0x94d049bb133111eb)
}

// Text returns the key of the sequence followed by the bytes of s.
func (k Key) Text(s string) Key {
	for i := range len(s) {
		k = k.Then(int32(s[i]))
	}
	return k
}

// Lot turns a key into a number from 0 up to 1, for drawing samples.
func (k Key) Lot() float64 { return float64(k>>40) / (1 << 24) }

const (
	countBits = 22
	maxCount  = 1<<countBits - 1
)

// Table counts keys. Counts stop at about four million. The zero value is empty.
type Table struct {
	slots []uint64 // hash above, count below; 0 is free
	used  int
}

// Len returns the number of distinct keys.
func (t *Table) Len() int { return t.used }

// slot scrambles the hash by the table's size. Otherwise a table that is filled
// in another one's order would pile its keys up at one end.
func (t *Table) slot(hash uint64) int {
	n := uint64(len(t.slots))
	i, _ := bits.Mul64((hash>>countBits)*(0xd6e8feb86659fd93+n*0x2545f4914f6cdd1e), n)
	return int(i)
}

// Get returns a key's count.
func (t *Table) Get(k Key) uint32 {
	if t.used == 0 {
		return 0
	}
	hash := uint64(k) &^ maxCount
	for i := t.slot(hash); ; {
		if s := t.slots[i]; s&^maxCount == hash || s == 0 {
			return uint32(s & maxCount)
		}
		if i++; i == len(t.slots) {
			i = 0
		}
	}
}

// Add raises a key's count by n, which must be above 0, and reports whether the key is new.
func (t *Table) Add(k Key, n uint32) bool {
	slot := t.find(k)
	old := *slot & maxCount
	*slot = uint64(k)&^maxCount | min(old+uint64(n), maxCount)
	return old == 0
}

// KeepLeast uses a key's count to hold the least of some numbers above 0. It passes over one that is too great for a count.
func (t *Table) KeepLeast(k Key, n uint32) {
	if n > maxCount {
		return
	}
	if slot := t.find(k); *slot == 0 || uint64(n) < *slot&maxCount {
		*slot = uint64(k)&^maxCount | uint64(n)
	}
}

// find returns a key's slot, which the caller must fill if it is free.
func (t *Table) find(k Key) *uint64 {
	if 4*t.used >= 3*len(t.slots) {
		t.resize(max(1024, 2*len(t.slots)))
	}
	hash := uint64(k) &^ maxCount
	for i := t.slot(hash); ; {
		if s := t.slots[i]; s == 0 || s&^maxCount == hash {
			if s == 0 {
				t.used++
			}
			return &t.slots[i]
		}
		if i++; i == len(t.slots) {
			i = 0
		}
	}
}

func (t *Table) resize(size int) {
	old := *t
	t.slots, t.used = huge.Make[uint64](size, size), 0
	t.Merge(&old)
}

// Clone returns a table with the same counts.
func (t *Table) Clone() Table { return Table{slices.Clone(t.slots), t.used} }

// Merge adds other's counts.
func (t *Table) Merge(other *Table) {
	for _, s := range other.slots {
		if s != 0 {
			t.Add(Key(s), uint32(s&maxCount))
		}
	}
}

// MergeLeast is Merge for tables that are filled by KeepLeast.
func (t *Table) MergeLeast(other *Table) {
	for _, s := range other.slots {
		if s != 0 {
			t.KeepLeast(Key(s), uint32(s&maxCount))
		}
	}
}

// Write appends the table to w.
func (t *Table) Write(w *packed.Writer) {
	w.Len(t.used)
	for _, s := range t.slots {
		if s != 0 {
			w.Fixed(s)
		}
	}
}

// Read replaces the table by the one that Write stored.
func (t *Table) Read(r *packed.Reader) {
	n := r.Len()
	size := n + n/2 + 8
	*t = Table{slots: huge.Make[uint64](size, size)}
	for range n {
		if s := r.Fixed(); s&maxCount != 0 {
			t.Add(Key(s), uint32(s&maxCount))
		}
	}
}
