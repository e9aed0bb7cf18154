package hunspell

import (
	"hash/maphash"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/packed"
)

type stem struct {
	key, text string
	flags     int32 // in Dictionary.flagSets
}

// stems holds a dictionary's, sorted by key. There may be a million, and every run reads and
// stores them again, so they lie in a few large slices.
type stems struct {
	packed  string
	letters string  // each stem's key, and then its text if that differs
	bounds  []int32 // in letters: where each of those two starts
	flags   []int32
	table   func() *stemTable // waits until it is built
}

// stemTable is a hash table of one more than the first stem with each key. filter has two bits
// set for each key; it stays in the processor's cache, and rules out most of what is looked up.
type stemTable struct {
	slots  []int32
	filter []uint64
}

const stemsTag = "stems"

// newStems packs each key as the length that it shares with the one before, and the rest.
func newStems(all []stem) stems {
	slices.SortStableFunc(all, func(a, b stem) int { return strings.Compare(a.key, b.key) })
	w, last, size := packed.NewWriter(stemsTag), "", 0
	for i := range all {
		if all[i].text == all[i].key {
			all[i].text = ""
		}
		size += len(all[i].key) + len(all[i].text)
	}
	w.Len(len(all))
	w.Uint(uint64(size))
	var sets int32
	for _, s := range all {
		shared := 0
		for shared < min(len(last), len(s.key), maxShared) && last[shared] == s.key[shared] {
			shared++
		}
		w.Len(shared)
		w.String(s.key[shared:])
		w.String(s.text)
		w.Len(int(s.flags))
		last, sets = s.key, max(sets, s.flags+1)
	}
	s, _ := unpackStems(string(w.Data()), int(sets)) // It was just packed.
	return s
}

// maxShared bounds how much larger stems can be than their packed form.
const maxShared = 64

func unpackStems(data string, flagSets int) (stems, error) {
	r := packed.NewReader(stemsTag, []byte(data))
	n := r.Len()
	s := stems{packed: data, bounds: make([]int32, 1, 2*n+1), flags: make([]int32, n)}
	var letters strings.Builder
	letters.Grow(r.Index(len(data) + maxShared*n + 1))
	last := ""
	for i := range n {
		start := letters.Len()
		letters.WriteString(last[:r.Index(min(len(last), maxShared)+1)])
		letters.WriteString(r.String())
		last, s.bounds = letters.String()[start:], append(s.bounds, int32(letters.Len()))
		letters.WriteString(r.String())
		s.bounds, s.flags[i] = append(s.bounds, int32(letters.Len())), int32(r.Index(flagSets))
	}
	s.letters = letters.String()
	s.table = sync.OnceValue(s.index)
	go s.table() // while the rest of the lexicon is read
	return s, r.Err()
}

func (s *stems) len() int { return len(s.flags) }

func (s *stems) key(id int32) string { return s.letters[s.bounds[2*id]:s.bounds[2*id+1]] }

func (s *stems) text(id int32) string {
	if text := s.letters[s.bounds[2*id+1]:s.bounds[2*id+2]]; text != "" {
		return text
	}
	return s.key(id)
}

var seed = maphash.MakeSeed()

func (t *stemTable) place(key string) (word *uint64, set uint64, slot int) {
	hash := maphash.String(seed, key)
	return &t.filter[(hash>>32)*uint64(len(t.filter))>>32], 1<<(hash&63) | 1<<(hash>>6&63), int(hash>>12) & (len(t.slots) - 1)
}

func (s *stems) index() *stemTable {
	t := &stemTable{make([]int32, 1<<bits.Len(uint(s.len()*3/2))), make([]uint64, s.len()/8+1)}
	for id := range int32(s.len()) {
		if id > 0 && s.key(id) == s.key(id-1) {
			continue
		}
		word, set, slot := t.place(s.key(id))
		for *word |= set; t.slots[slot] != 0; {
			slot = (slot + 1) & (len(t.slots) - 1)
		}
		t.slots[slot] = id + 1
	}
	return t
}

// find returns the first stem with a key.
func (s *stems) find(key string) (int32, bool) {
	t := s.table()
	word, set, slot := t.place(key)
	for ; *word&set == set && t.slots[slot] != 0; slot = (slot + 1) & (len(t.slots) - 1) {
		if id := t.slots[slot] - 1; s.key(id) == key {
			return id, true
		}
	}
	return 0, false
}
