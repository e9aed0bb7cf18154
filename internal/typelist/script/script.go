// Package script knows which writing Emend can help: alphabets, with spaces between
// the words. In abjads, abugidas, syllabaries and Han, so many words are one character
// apart that a rare word cannot be told from an error without a lexicon.
package script

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// firstForeign is the least first byte of a letter that is not in an alphabet.
const firstForeign = 0xd7

// Beyond returns the name of the script of a word's first letter that is not in an alphabet, or "" if it has none.
func Beyond(word string) string {
	for i := range len(word) {
		if word[i] < firstForeign {
			continue
		}
		if r, _ := utf8.DecodeRuneInString(word[i:]); isBeyond(r) {
			return nameOf(r)
		}
	}
	return ""
}

func isBeyond(r rune) bool {
	return r >= 0x5d0 && unicode.Is(unicode.Lo, r) && !unicode.In(r, unicode.Latin, unicode.Common)
}

var (
	// usual spares most letters the search through all scripts.
	usual = []string{"Han", "Arabic", "Hebrew", "Hiragana", "Katakana", "Hangul", "Devanagari", "Thai"}
	names = slices.Concat(usual, slices.Sorted(maps.Keys(unicode.Scripts)))
)

func nameOf(r rune) string {
	at := slices.IndexFunc(names, func(name string) bool { return unicode.Is(unicode.Scripts[name], r) })
	return names[max(at, 0)]
}

// Listed is the scripts that are no alphabets, but in which the user's lexicon has words. Those are corrected too.
type Listed []string

// leastListed is how many words make a lexicon one of their script.
const leastListed = 100

// ListedIn returns the scripts of a lexicon's words.
func ListedIn(words iter.Seq[string]) (listed Listed) {
	counts := map[string]int{}
	for word := range words {
		if name := Beyond(word); name != "" {
			if counts[name]++; counts[name] == leastListed {
				listed = append(listed, name)
			}
		}
	}
	return listed
}

// Helps reports whether a word may be corrected.
func (l Listed) Helps(word string) bool {
	name := Beyond(word)
	return name == "" || slices.Contains(l, name)
}

// longRun is more letters than nearly any word has.
const longRun = 24

// Leaves reports a text that is left as it is: most of its letters are in words that cannot be helped, or run on without spaces.
func (l Listed) Leaves(text string) bool {
	var t tally
	t.add(l, text, 1)
	return t.isHopeless()
}

// tally counts letters.
type tally struct {
	all, unspaced, beyond int64
	byScript              map[string]int64
}

func (t *tally) add(l Listed, text string, times int64) {
	for word := range strings.FieldsSeq(text) {
		n := int64(len(word))
		if n > longRun || word[0] >= utf8.RuneSelf || word[n-1] >= utf8.RuneSelf {
			n = letters(word)
		}
		switch t.all += n * times; {
		case !l.Helps(word):
			if t.beyond += n * times; t.byScript != nil {
				t.byScript[Beyond(word)] += n * times
			}
		case n > longRun:
			t.unspaced += n * times
		}
	}
}

func letters(word string) (n int64) {
	for _, r := range word {
		if unicode.IsLetter(r) {
			n++
		}
	}
	return n
}

func (t *tally) isHopeless() bool { return 3*(t.unspaced+t.beyond) > 2*t.all }

// leastNoted is how many letters of a script, in a corpus that is mostly in others, are worth a note.
const leastNoted = 20

// Notes tell the user what a corpus has that is left as it is. pages is a sample of its text, and types has all its counted words.
func (l Listed) Notes(pages []string, types iter.Seq2[string, int64]) (notes []string) {
	counted, sampled := tally{byScript: map[string]int64{}}, tally{byScript: map[string]int64{}}
	for typ, n := range types {
		counted.add(l, typ, min(n, 1<<32))
	}
	unspaced := len(pages) == 0 && counted.isHopeless() && counted.unspaced > counted.beyond
	for _, page := range pages {
		t := tally{byScript: sampled.byScript}
		t.add(l, page, 1)
		unspaced = unspaced || t.isHopeless() && t.unspaced > t.beyond
		sampled.all += t.all
	}
	var scripts []string
	// Lines without spaces are too long to be counted as words, so only the sample shows them.
	for _, name := range slices.Sorted(maps.Keys(unicode.Scripts)) {
		if n := max(counted.byScript[name], sampled.byScript[name]); n >= leastNoted || 10*n > cmp.Or(sampled.all, counted.all) {
			scripts = append(scripts, strings.ReplaceAll(name, "_", " "))
		}
	}
	if len(scripts) > 0 {
		notes = append(notes, fmt.Sprintf("Text in a script that Emend cannot help was left unchanged: %s.", strings.Join(scripts, ", ")))
	}
	if unspaced {
		notes = append(notes, "Text without spaces between its words was left unchanged.")
	}
	return notes
}
