package variants

import (
	"strings"

	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// maxUnseen bounds a Finder's memory of readings that the model lacks.
const maxUnseen = 20_000

// reading returns the reading that is printed like another, with all its candidates.
func (f *Finder) reading(like *Reading) *Reading {
	r := f.model.listed(like.Lead, like.Text, like.Trail)
	if r != nil && r.Searched {
		return f.untrimmed(r)
	}
	return f.recall(like)
}

func (f *Finder) untrimmed(r *Reading) *Reading {
	if !r.Trimmed || f.BestOnly {
		return r
	}
	if whole, ok := f.unpack(r); ok {
		return whole
	}
	return f.recall(r)
}

// unpack returns a trimmed reading with the candidates that it keeps packed.
func (f *Finder) unpack(r *Reading) (*Reading, bool) {
	if r.packed == "" {
		return nil, false
	}
	whole := &f.unpacked.take(1)[0]
	*whole = *r
	f.bytes = append(f.bytes[:0], r.packed...)
	from := packed.Over(f.bytes)
	whole.Trimmed, whole.packed = false, ""
	whole.Candidates = f.model.readCandidates(&from, &f.candidates, r.Candidates, false)
	whole.Unlisted = f.model.readCandidates(&from, &f.candidates, nil, false)
	return whole, from.Err() == nil
}

// Release lets the finder use again the memory of the readings that it has returned.
func (f *Finder) Release() {
	f.unpacked.reuse()
	f.candidates.reuse()
}

// slab hands out small slices of large ones, which are less work for the collector.
type slab[T any] struct{ block []T }

// take returns so many items, which hold whatever they held before reuse.
func (s *slab[T]) take(n int) []T {
	const mostItems = 1 << 14
	from := len(s.block)
	if from+n > cap(s.block) {
		s.block, from = make([]T, 0, max(min(2*cap(s.block), mostItems), n)), 0
	}
	s.block = s.block[:from+n]
	return s.block[from : from+n : from+n]
}

func (s *slab[T]) reuse() { s.block = s.block[:0] }

// recall searches a reading that the model has no candidates for, unless this finder has, or another for the same sample.
func (f *Finder) recall(like *Reading) *Reading {
	key := like.key()
	if r := f.unseen[key]; r != nil {
		return r
	}
	if len(f.unseen) >= maxUnseen {
		clear(f.unseen)
	}
	key = strings.Clone(key)
	f.unseen[key] = f.meet(key, like)
	return f.unseen[key]
}

func (f *Finder) meet(key string, like *Reading) *Reading {
	m := f.model
	if m.met != nil {
		if r, ok := m.met.Load(key); ok {
			return r.(*Reading)
		}
	}
	r := &Reading{Lead: strings.Clone(like.Lead), Text: strings.Clone(like.Text), Trail: strings.Clone(like.Trail), Case: like.Case}
	r.Word = m.Lookup(glyph.Letters(r.Text))
	if own := m.listed(r.Lead, r.Text, r.Trail); own != nil {
		r.Count = own.Count
	}
	if f.Search(r); m.met != nil {
		m.met.Store(key, r)
	}
	return r
}
