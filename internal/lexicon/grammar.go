package lexicon

import (
	"iter"
	"runtime"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/emend-ocr/emend/internal/glyph"
	"github.com/emend-ocr/emend/internal/hunspell"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Grammar accepts the words of a language by rule.
type Grammar struct {
	Dictionaries []*hunspell.Dictionary
	// Steps lead from what printers set toward the dictionaries' spelling. A word is looked up after each.
	Steps []Respelling
	// Unlisted says that none of the dictionaries' forms are in the lexicon yet.
	Unlisted bool
}

// Spellings yields a type, and each other that the steps make of it.
func (g *Grammar) Spellings(typ string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i, more := 0, yield(typ); more && i < len(g.Steps); i++ {
			if next := g.Steps[i].Apply(typ); next != typ {
				typ, more = next, yield(next)
			}
		}
	}
}

// Check reports whether the grammar accepts a type, and whether that needs a capital.
// Each part of a compound must have so many letters.
func (g *Grammar) Check(typ string, leastPart int) (ok, name bool) {
	for spelling := range g.Spellings(typ) {
		for _, d := range g.Dictionaries {
			if ok, name := d.Check(spelling); ok {
				return true, name
			}
		}
		if slices.ContainsFunc(g.Dictionaries, func(d *hunspell.Dictionary) bool { return d.IsCompound(spelling, leastPart) }) {
			return true, false
		}
	}
	return false, false
}

// Accepts reports whether one of the lexicon's grammars accepts a type that OCR gave, and whether that needs a capital.
func (l *Lexicon) Accepts(typ string) (ok, name bool) {
	if strings.ContainsFunc(typ, unicode.IsDigit) {
		return false, false
	}
	for i := range l.Grammars {
		if ok, name := l.Grammars[i].Check(typ, tuning.CheckedPart); ok {
			return true, name
		}
	}
	return false, false
}

// toward lists what the grammars accept of a corpus's words, which are sorted.
func (l *Lexicon) toward(words []Word) *Lexicon {
	if len(l.Grammars) == 0 {
		return l
	}
	accepted := slices.DeleteFunc(l.checked(words), func(w Word) bool { return !w.Valid })
	var b Builder
	replaced := map[int]bool{}
	for _, word := range accepted {
		word.Count = 0
		// A listed word gives way to the spelling that the corpus has in its stead.
		if at, ok := l.standardOf(word.Type); ok {
			_, printed := (&Lexicon{Words: words}).Place(l.Words[at].Type)
			word.Count, replaced[at] = l.Words[at].Count, !printed
		}
		b.AddWord(word)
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

// checked returns the words, marked valid if they are not listed so but a grammar accepts them.
func (l *Lexicon) checked(words []Word) []Word {
	words = slices.Clone(words)
	var wg sync.WaitGroup
	for share := range slices.Chunk(words, len(words)/(4*runtime.GOMAXPROCS(0))+1) {
		wg.Go(func() {
			for i := range share {
				if listed, _ := l.Find(share[i].Type); !listed.Valid {
					share[i].Valid, share[i].Name = l.Accepts(share[i].Type)
				}
			}
		})
	}
	wg.Wait()
	return words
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

// AddLikeliest adds as many of the dictionaries' forms as a lexicon can hold, chosen by some words that are in use.
func (b *Builder) AddLikeliest(dictionaries []*hunspell.Dictionary, used []Word, spelling Respelling) {
	counts := make(map[string]int64, len(used))
	for _, word := range used {
		counts[word.Type] = word.Count
	}
	for _, d := range dictionaries {
		b.AddForms(d.Likeliest(counts, tuning.LikeliestForms/len(dictionaries)), spelling)
	}
}

// AddForms adds a dictionary's forms as validated words.
func (b *Builder) AddForms(forms []hunspell.Form, spelling Respelling) {
	for _, form := range forms {
		b.AddWord(Word{Type: spelling.Apply(strings.TrimRight(form.Type, ".")), Valid: true, Name: form.Name})
	}
}

// wordsOf returns a corpus's types with their counts, sorted, and also the pieces that are judged as words: those
// of a compound or an elision, and a broken word without its hyphen.
func wordsOf(counts *typelist.Counts) []Word {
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
	return b.Build().Words
}

func (g *Grammar) write(w *packed.Writer) {
	w.Len(len(g.Dictionaries))
	for _, d := range g.Dictionaries {
		d.Write(w)
	}
	w.Len(len(g.Steps))
	for _, step := range g.Steps {
		w.String(step.text)
	}
	w.Uint(bit(g.Unlisted, 1))
}

func readGrammar(r *packed.Reader) (g Grammar) {
	g.Dictionaries = readList(r, func() *hunspell.Dictionary { return hunspell.Load(r) })
	g.Steps = readList(r, func() (step Respelling) {
		if step.UnmarshalText([]byte(r.String())) != nil {
			r.Fail()
		}
		return step
	})
	g.Unlisted = r.Uint() == 1
	return g
}
