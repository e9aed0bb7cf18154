// Package lexicon holds what is known of a language apart from the corpus:
// validated words, and the frequencies of words and word pairs in other text.
//
// A lexicon comes from a language's pack, from the user's files ([ReadFiles]) or
// from a background corpus ([FromCounts]). [Join] makes one of them all for a corpus.
// A nil *Lexicon is an empty one to Merge and Find.
package lexicon

import (
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

const lexiconName, lexiconVersion = "emend lexicon", 3

// SentenceStart is the word that stands for the start of a sentence in Phrases.
const SentenceStart = "."

// Word is one type.
type Word struct {
	Type string
	// Count is its background frequency, 0 if unknown. Only its ratio to other
	// words' counts has a meaning.
	Count int64
	// Valid says that it is in a validated list.
	Valid bool
	// Name says that it is listed only with a capital, as German nouns are too.
	Name bool
}

// Bigram is the background frequency of two words in a row. It need not be on
// the scale of the words' own counts.
type Bigram struct {
	Left, Right int32 // places in Words
	Count       int64
}

// Lexicon is immutable once made.
type Lexicon struct {
	// Words are sorted by type, and unique.
	Words []Word
	// Bigrams are sorted by left word, then right.
	Bigrams []Bigram
	// Phrases is a pack's model of words in a row, or nil.
	Phrases *ngram.Phrases
	// Compounds says that the language writes compounds closed, so that no list
	// holds them all.
	Compounds bool
	// Grammars accept words that are not listed.
	Grammars []Grammar
	// Notes tell the user what the lexicon has had to do without.
	Notes []string
}

// Find returns the entry for a type.
func (l *Lexicon) Find(typ string) (Word, bool) {
	if l != nil {
		if i, found := l.Place(typ); found {
			return l.Words[i], true
		}
	}
	return Word{}, false
}

// Scripts returns those beyond the alphabets in which the lexicon has validated words.
func (l *Lexicon) Scripts() script.Listed {
	return script.ListedIn(func(yield func(string) bool) {
		for i := 0; l != nil && i < len(l.Words); i++ {
			if l.Words[i].Valid && !yield(l.Words[i].Type) {
				return
			}
		}
	})
}

// Place returns where a type is in Words.
func (l *Lexicon) Place(typ string) (int, bool) {
	return slices.BinarySearchFunc(l.Words, typ, func(w Word, typ string) int { return strings.Compare(w.Type, typ) })
}

const (
	validBit = 1 << iota
	nameBit
)

const (
	compoundsBit = 1 << iota
	phrasesBit
)

func bit(set bool, value uint64) uint64 {
	if set {
		return value
	}
	return 0
}

// MarshalBinary implements encoding.BinaryMarshaler.
func (l *Lexicon) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(packed.Tag(lexiconName, lexiconVersion))
	w.Uint(bit(l.Compounds, compoundsBit) | bit(l.Phrases != nil, phrasesBit))
	if l.Phrases != nil {
		l.Phrases.Write(w)
	}
	w.Len(len(l.Words))
	for _, word := range l.Words {
		w.String(word.Type)
		w.Int(word.Count)
		w.Uint(bit(word.Valid, validBit) | bit(word.Name, nameBit))
	}
	w.Len(len(l.Bigrams))
	for _, b := range l.Bigrams {
		w.Len(int(b.Left))
		w.Len(int(b.Right))
		w.Int(b.Count)
	}
	w.Len(len(l.Grammars))
	for _, g := range l.Grammars {
		g.write(w)
	}
	writeStrings(w, l.Notes)
	return w.Data(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (l *Lexicon) UnmarshalBinary(data []byte) error {
	r, version := packed.NewReaderOf(lexiconName, lexiconVersion, data)
	has := r.Uint()
	if *l = (Lexicon{Compounds: has&compoundsBit != 0}); has&phrasesBit != 0 {
		l.Phrases = &ngram.Phrases{}
		l.Phrases.Read(r)
	}
	l.Words = readList(r, func() Word {
		typ, count, flags := r.String(), r.Int(), r.Uint()
		return Word{typ, count, flags&validBit != 0, flags&nameBit != 0}
	})
	place := func() int32 { return int32(r.Index(len(l.Words))) }
	l.Bigrams = readList(r, func() Bigram { return Bigram{place(), place(), r.Int()} })
	if version == 1 {
		readList(r, r.String) // the parts of compounds, which only served to build a pack
	} else {
		l.Grammars = readList(r, func() Grammar { return readGrammar(r) })
	}
	l.Notes = readList(r, r.String)
	return r.Err()
}

func writeStrings(w *packed.Writer, list []string) {
	w.Len(len(list))
	for _, s := range list {
		w.String(s)
	}
}

func readList[T any](r *packed.Reader, read func() T) []T {
	n := r.Len()
	list := slices.Grow([]T(nil), n)
	for range n {
		list = append(list, read())
	}
	return list
}
