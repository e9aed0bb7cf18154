package postings

import (
	"encoding/binary"
	"errors"
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/typelist"
)

// A bucket is its version, then for each term in ascending order the term, the
// length of its list in bytes, and the gaps between passage numbers as varints.
const (
	bucketVersion = 1
	termBytes     = 4
)

const fnvOffset, fnvPrime = 14695981039346656037, 1099511628211

// ErrDamaged is returned for a bucket that cannot be read.
var ErrDamaged = errors.New("damaged postings")

// Term is the hash of a run of letters and digits.
type Term uint32

// Bucket says which part of an index holds the term.
func (t Term) Bucket() int16 { return int16(t >> 24) }

// Terms returns the terms that a passage must have to hold a word or phrase.
func Terms(word string) []Term {
	return appendTerms(nil, typelist.Normalize(word))
}

func appendTerms(terms []Term, typ string) []Term {
	for part := range typelist.Parts(typ) {
		h := uint64(fnvOffset)
		for i := range len(part) {
			h = (h ^ uint64(part[i])) * fnvPrime
		}
		if t := termOf(h); !slices.Contains(terms, t) {
			terms = append(terms, t)
		}
	}
	return terms
}

// appendTokenTerms appends the terms under which a token's word is listed.
func appendTokenTerms(terms []Term, word string) []Term {
	if term, ok := plainTerm(word); ok {
		return append(terms, term)
	}
	typ := typelist.Type(word)
	terms = appendTerms(terms, typ)
	if strings.Contains(typ, "-") { // in-tention is an occurrence of intention
		terms = appendTerms(terms, strings.ReplaceAll(typ, "-", ""))
	}
	return terms
}

// plainTerm is the term of a word of ASCII letters and digits, which most are.
func plainTerm(word string) (Term, bool) {
	h := uint64(fnvOffset)
	for i := range len(word) {
		c := plainLower[word[i]]
		if c == 0 {
			return 0, false
		}
		h = (h ^ uint64(c)) * fnvPrime
	}
	return termOf(h), true
}

var plainLower = func() (lower [256]byte) {
	for _, c := range "abcdefghijklmnopqrstuvwxyz0123456789" {
		lower[c], lower[unicode.ToUpper(c)] = byte(c), byte(c)
	}
	return lower
}()

// termOf mixes an FNV-1a hash, whose last byte barely reaches the high bits that choose the bucket.
func termOf(h uint64) Term { return Term(h * 0x9e3779b97f4a7c15 >> 32) }

// Builder makes the index of a series of passages, numbered from 0.
type Builder struct {
	lists    map[Term]*list
	passages int
	// recent spares the map most of a passage's repeated words.
	recent [1 << 11]struct {
		term    Term
		passage int32
	}
}

type list struct {
	gaps []byte
	next int // one more than the last passage listed
}

// NewBuilder returns an empty index.
func NewBuilder() *Builder { return &Builder{lists: map[Term]*list{}} }

// Add indexes the next passage. The right margin counts, since a phrase that
// starts in the passage may end there.
func (b *Builder) Add(p Passage) {
	text := p.Text[p.Margin:]
	b.passages++
	var terms []Term
	for t := range typelist.Tokens(text) {
		terms = appendTokenTerms(terms[:0], text[t.Start:t.End])
		for _, term := range terms {
			b.post(term)
		}
	}
}

func (b *Builder) post(term Term) {
	seen := &b.recent[term%Term(len(b.recent))]
	if seen.term == term && int(seen.passage) == b.passages {
		return
	}
	seen.term, seen.passage = term, int32(b.passages)
	l := b.lists[term]
	if l == nil {
		l = &list{}
		b.lists[term] = l
	}
	if l.next != b.passages {
		l.gaps = binary.AppendUvarint(l.gaps, uint64(b.passages-l.next))
		l.next = b.passages
	}
}

// Buckets yields the index, without its empty buckets.
func (b *Builder) Buckets() iter.Seq2[int16, []byte] {
	return func(yield func(int16, []byte) bool) {
		terms := make([]Term, 0, len(b.lists))
		for t := range b.lists {
			terms = append(terms, t)
		}
		slices.Sort(terms)
		for len(terms) > 0 {
			bucket, data := terms[0].Bucket(), []byte{bucketVersion}
			for ; len(terms) > 0 && terms[0].Bucket() == bucket; terms = terms[1:] {
				gaps := b.lists[terms[0]].gaps
				data = binary.BigEndian.AppendUint32(data, uint32(terms[0]))
				data = append(binary.AppendUvarint(data, uint64(len(gaps))), gaps...)
			}
			if !yield(bucket, data) {
				return
			}
		}
	}
}

// Lookup returns the numbers of the passages that a bucket lists for a term, ascending.
func Lookup(bucket []byte, term Term) ([]int32, error) {
	if len(bucket) == 0 || bucket[0] != bucketVersion {
		return nil, ErrDamaged
	}
	for rest := bucket[1:]; len(rest) > 0; {
		if len(rest) <= termBytes {
			return nil, ErrDamaged
		}
		t := Term(binary.BigEndian.Uint32(rest))
		size, n := binary.Uvarint(rest[termBytes:])
		if n <= 0 || size > uint64(len(rest)-termBytes-n) {
			return nil, ErrDamaged
		}
		rest = rest[termBytes+n:]
		if t == term {
			return expand(rest[:size])
		}
		rest = rest[size:]
	}
	return nil, nil
}

func expand(gaps []byte) ([]int32, error) {
	passages := make([]int32, 0, len(gaps))
	for passage := int32(-1); len(gaps) > 0; {
		gap, n := binary.Uvarint(gaps)
		if n <= 0 {
			return nil, ErrDamaged
		}
		passage += int32(gap)
		passages, gaps = append(passages, passage), gaps[n:]
	}
	return passages, nil
}
