package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/typelist"
)

// maxCount keeps sums of counts far from overflow.
const maxCount = 1e15

// Builder gathers entries in any order, with repeats. The zero value is empty.
type Builder struct {
	words []Word
	pairs []pair
}

type pair struct {
	left, right string
	count       int64
}

// Add adds one word as it is printed.
func (b *Builder) Add(form string, count int64, valid bool) {
	b.AddWord(Word{typelist.Normalize(form), count, valid, strings.ContainsFunc(form, unicode.IsUpper)})
}

// AddWord adds a word, unless it has no letters or is longer than any token.
func (b *Builder) AddWord(w Word) {
	if len(w.Type) <= typelist.MaxTokenBytes && strings.ContainsFunc(w.Type, unicode.IsLetter) {
		b.words = append(b.words, w)
	}
}

// AddPair counts two types in a row. The pair is kept if both are added as words too.
func (b *Builder) AddPair(left, right string, count int64) {
	b.pairs = append(b.pairs, pair{left, right, count})
}

// combine joins two entries for a type. A validated list knows better than a
// frequency list whether the word needs its capital.
func combine(a, b Word) Word {
	name := a.Name && b.Name
	if a.Valid != b.Valid {
		name = a.Valid && a.Name || b.Valid && b.Name
	}
	return Word{a.Type, min(a.Count+b.Count, maxCount), a.Valid || b.Valid, name}
}

// Build returns the lexicon of what was added.
func (b *Builder) Build() *Lexicon {
	slices.SortFunc(b.words, func(x, y Word) int { return strings.Compare(x.Type, y.Type) })
	l := &Lexicon{}
	for _, word := range b.words {
		if last := len(l.Words) - 1; last >= 0 && l.Words[last].Type == word.Type {
			l.Words[last] = combine(l.Words[last], word)
		} else {
			l.Words = append(l.Words, word)
		}
	}
	l.Bigrams = b.bigrams(l)
	return l
}

// bigrams keeps the pairs whose words are both in l.
func (b *Builder) bigrams(l *Lexicon) []Bigram {
	var all []Bigram
	for _, p := range b.pairs {
		left, hasLeft := l.Place(p.left)
		if right, hasRight := l.Place(p.right); hasLeft && hasRight {
			all = append(all, Bigram{int32(left), int32(right), p.count})
		}
	}
	return sumBigrams(all)
}

// sumBigrams sorts bigrams and adds up those of the same words.
func sumBigrams(all []Bigram) (unique []Bigram) {
	order := func(x, y Bigram) int { return cmp.Or(cmp.Compare(x.Left, y.Left), cmp.Compare(x.Right, y.Right)) }
	slices.SortFunc(all, order)
	for _, bigram := range all {
		if last := len(unique) - 1; last >= 0 && order(unique[last], bigram) == 0 {
			unique[last].Count = min(unique[last].Count+bigram.Count, maxCount)
		} else {
			unique = append(unique, bigram)
		}
	}
	return unique
}
