package lexicon

import (
	"iter"
	"runtime"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon/hunspell"
	"github.com/emend-ocr/emend/internal/packed"
)

// Grammar accepts the words of a language by rule.
type Grammar struct {
	Dictionaries []*hunspell.Dictionary
	// Silent dictionaries accept words too, but none of theirs is offered as a candidate.
	Silent []*hunspell.Dictionary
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
	lists := [...][]*hunspell.Dictionary{g.Dictionaries, g.Silent}
	for spelling := range g.Spellings(typ) {
		for _, list := range lists {
			for _, d := range list {
				if ok, name := d.Check(spelling); ok {
					return true, name
				}
			}
		}
		if slices.ContainsFunc(g.Dictionaries, func(d *hunspell.Dictionary) bool { return d.IsCompound(spelling, leastPart) }) {
			return true, false
		}
	}
	return false, false
}

// Accepts reports whether one of the lexicon's grammars accepts a type that OCR gave, and whether that needs a capital.
func (l *Lexicon) Accepts(typ string) (ok, name bool) { return l.accepts(typ, tuning.CheckedPart) }

func (l *Lexicon) accepts(typ string, leastPart int) (ok, name bool) {
	if strings.ContainsFunc(typ, unicode.IsDigit) {
		return false, false
	}
	for i := range l.Grammars {
		if ok, name := l.Grammars[i].Check(typ, leastPart); ok {
			return true, name
		}
	}
	return false, false
}

// Checked returns the words, marked valid if they are not listed so but a grammar accepts them.
// Each part of a compound must have so many letters.
func (l *Lexicon) Checked(words []Word, leastPart int) []Word {
	words = slices.Clone(words)
	var wg sync.WaitGroup
	for share := range slices.Chunk(words, len(words)/(4*runtime.GOMAXPROCS(0))+1) {
		wg.Go(func() {
			for i := range share {
				if listed, _ := l.Find(share[i].Type); !listed.Valid {
					share[i].Valid, share[i].Name = l.accepts(share[i].Type, leastPart)
				}
			}
		})
	}
	wg.Wait()
	return words
}

// AddLikeliest adds as many of the dictionaries' forms as a lexicon can hold, chosen by some words that are in use.
func (b *Builder) AddLikeliest(dictionaries []*hunspell.Dictionary, used []Word, spelling Respelling) {
	counts := make(map[string]int64, len(used))
	for _, word := range used {
		counts[word.Type] = word.Count
	}
	for _, d := range dictionaries {
		b.addForms(d.Likeliest(counts, tuning.LikeliestForms/len(dictionaries)), spelling)
	}
}

// AddDictionary adds a dictionary's elisions, and its forms if they are few enough to list. It reports whether they were.
func (b *Builder) AddDictionary(d *hunspell.Dictionary, spelling Respelling) (whole bool) {
	for _, elision := range d.Elisions {
		b.Add(elision, 0, true)
	}
	forms, whole := d.All(tuning.WholeForms)
	b.addForms(forms, spelling)
	return whole
}

// addForms adds a dictionary's forms as validated words.
func (b *Builder) addForms(forms []hunspell.Form, spelling Respelling) {
	for _, form := range forms {
		b.AddWord(Word{Type: spelling.Apply(strings.TrimRight(form.Type, ".")), Valid: true, Name: form.Name})
	}
}

func (g *Grammar) write(w *packed.Writer) {
	for _, list := range [...][]*hunspell.Dictionary{g.Dictionaries, g.Silent} {
		w.Len(len(list))
		for _, d := range list {
			d.Write(w)
		}
	}
	w.Len(len(g.Steps))
	for _, step := range g.Steps {
		w.String(step.text)
	}
	w.Uint(bit(g.Unlisted, 1))
}

func readGrammar(r *packed.Reader) (g Grammar) {
	load := func() *hunspell.Dictionary { return hunspell.Load(r) }
	g.Dictionaries, g.Silent = readList(r, load), readList(r, load)
	g.Steps = readList(r, func() (step Respelling) {
		if step.UnmarshalText([]byte(r.String())) != nil {
			r.Fail()
		}
		return step
	})
	g.Unlisted = r.Uint() == 1
	return g
}
