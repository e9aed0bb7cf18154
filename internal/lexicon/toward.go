package lexicon

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// toward lists what the grammars accept of a corpus's words, and of the words that its unknown ones may be misreadings of.
func (l *Lexicon) toward(corpus *Lexicon) *Lexicon {
	if len(l.Grammars) == 0 {
		return l
	}
	var accepted, unknown []Word
	for _, word := range l.Checked(corpus.Words, tuning.CheckedPart) {
		if word.Valid {
			accepted = append(accepted, word)
		} else if listed, _ := l.Find(word.Type); !listed.Valid {
			unknown = append(unknown, word)
		}
	}
	var b Builder
	replaced := map[int]bool{}
	for _, word := range accepted {
		word.Count = 0
		// A listed word gives way to the spelling that the corpus has in its stead.
		if at, ok := l.standardOf(word.Type); ok {
			_, printed := corpus.Place(l.Words[at].Type)
			word.Count, replaced[at] = l.Words[at].Count, !printed
		}
		b.AddWord(word)
	}
	// A guess must be a word as it stands: the steps would let through spellings that nobody printed.
	strict := &Lexicon{Words: l.Words}
	for _, g := range l.Grammars {
		strict.Grammars = append(strict.Grammars, Grammar{Dictionaries: g.Dictionaries})
	}
	for _, word := range strict.Checked(guesses(unknown, lettersOf(l.Words, accepted)), typelist.MaxTokenBytes) {
		if word.Valid {
			b.AddWord(word)
		}
	}
	for _, g := range l.Grammars {
		if g.Unlisted {
			b.AddLikeliest(g.Dictionaries, accepted, Respelling{})
		}
	}
	if len(replaced) > 0 {
		l = l.only(func(place int) bool { return !replaced[place] })
	}
	return Union(l, b.Build())
}

// standardOf returns the place of the listed word that a grammar's steps make of a type.
func (l *Lexicon) standardOf(typ string) (int, bool) {
	for i := range l.Grammars {
		for spelling := range l.Grammars[i].Spellings(typ) {
			if spelling == typ {
				continue
			}
			if at, ok := l.Place(spelling); ok && l.Words[at].Valid {
				return at, true
			}
		}
	}
	return 0, false
}

// guesses returns the words that are one look-alike away from unknown ones. It takes the commonest of those first,
// and stops at a limit: a corpus that has more unknown words also has most of their right forms.
func guesses(unknown []Word, letters string) (words []Word) {
	rules := channel.Misreadings(letters)
	slices.SortStableFunc(unknown, func(a, b Word) int { return cmp.Compare(b.Count, a.Count) })
	for _, word := range unknown {
		if n := utf8.RuneCountInString(word.Type); n <= tuning.CheckedPart || n > tuning.MaxReading {
			continue
		}
		for _, rule := range rules {
			for at := 0; ; {
				n := strings.Index(word.Type[at:], rule.Reading)
				if n < 0 {
					break
				}
				end := at + n + len(rule.Reading)
				words, at = append(words, Word{Type: word.Type[:at+n] + rule.Right + word.Type[end:]}), end
			}
		}
		if len(words) >= tuning.MostGuesses {
			break
		}
	}
	return words
}

// lettersOf returns, in order, the letters that are not rare in a sample of some words.
func lettersOf(lists ...[]Word) string {
	const sample, rare = 5000, 5000
	counts, all := map[rune]int{}, 0
	for _, words := range lists {
		for i := 0; i < len(words); i += len(words)/sample + 1 {
			for _, r := range words[i].Type {
				counts[r]++
				all++
			}
		}
	}
	maps.DeleteFunc(counts, func(r rune, n int) bool { return n < all/rare || !typelist.IsWordRune(r) })
	return string(slices.Sorted(maps.Keys(counts)))
}

// wordsOf returns a corpus's types with their counts, and also the pieces that are judged as words: those
// of a compound or an elision, and a broken word without its hyphen.
func wordsOf(counts *typelist.Counts) *Lexicon {
	var b Builder
	for typ, n := range counts.All() {
		typ = glyph.Fold(typ)
		if b.AddWord(Word{Type: typ, Count: n}); !strings.ContainsFunc(typ, func(r rune) bool { return !typelist.IsWordRune(r) }) {
			continue
		}
		b.AddWord(Word{Type: strings.ReplaceAll(typ, "-", ""), Count: n})
		for part := range typelist.Parts(typ) {
			b.AddWord(Word{Type: part, Count: n})
		}
	}
	return b.Build()
}
