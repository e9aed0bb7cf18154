package language

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/cases"

	"github.com/emend-ocr/emend/internal/hunspell"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/tuning"
)

// material is what a language's sources give.
type material struct {
	// listed are the dictionaries whose forms may be candidates.
	listed, all []*hunspell.Dictionary
	lemmas      map[string][]string
	words       lexicon.Builder
	counts      lexicon.Builder
	fromWeb     bool // the counts include misspellings and other languages
}

func (m *material) addDictionary(d *hunspell.Dictionary, s *Source) {
	if m.all = append(m.all, d); !s.Unlisted {
		m.listed = append(m.listed, d)
	}
}

// build makes the pack. It does without counts that cannot be had, and says so in the pack's notes.
func (l *Language) build(ctx context.Context, cacheDir string) (*lexicon.Lexicon, error) {
	var m material
	for _, s := range l.Words {
		if err := s.addTo(ctx, &m, cacheDir); err != nil {
			return nil, err
		}
	}
	var notes []string
	for _, s := range l.Counts {
		if err := s.addTo(ctx, &m, cacheDir); err != nil {
			notes = []string{fmt.Sprintf("The lexicon for %s has no word frequencies: %v.", l.Name(), err)}
			break
		}
	}
	counts, grammar := m.counts.Build(), lexicon.Grammar{Dictionaries: m.all, Steps: l.Steps}
	whole := l.list(&m, counts)
	pack := m.words.Build()
	shareCounts(pack, counts, &grammar)
	for _, respelling := range l.Also {
		pack = withTwins(pack, respelling)
	}
	pack.Notes, pack.Compounds = notes, slices.ContainsFunc(m.all, (*hunspell.Dictionary).Compounds)
	if !whole || pack.Compounds || len(l.Steps) > 0 {
		pack.Grammars = []lexicon.Grammar{grammar}
	}
	return pack, ctx.Err()
}

// list adds the counted words and the dictionaries' forms to m.words, and reports whether that is all of their forms.
func (l *Language) list(m *material, counts *lexicon.Lexicon) (whole bool) {
	grammar := lexicon.Grammar{Dictionaries: m.listed}
	var used []lexicon.Word
	for _, word := range counts.Words {
		valid, name := grammar.Check(word.Type, 0)
		if valid {
			// The dictionaries say nothing of a compound's capital.
			word.Valid, word.Name = true, word.Name && !m.fromWeb || name
			used = append(used, word)
		} else if !m.fromWeb {
			m.words.AddWord(word)
		}
	}
	used = commonest(used, tuning.LikeliestForms)
	for _, word := range used {
		word.Type = l.Instead.Apply(word.Type)
		m.words.AddWord(word)
	}
	for word := range strings.FieldsSeq(l.Commonest) {
		m.words.Add(word, 0, true)
	}
	var large []*hunspell.Dictionary
	for _, d := range m.listed {
		for _, elision := range d.Elisions {
			m.words.Add(elision, 0, true)
		}
		if forms, ok := d.All(tuning.WholeForms); ok {
			m.words.AddForms(forms, l.Instead)
		} else {
			large = append(large, d)
		}
	}
	m.words.AddLikeliest(large, used, l.Instead)
	return len(large) == 0 && len(m.listed) == len(m.all)
}

func commonest(words []lexicon.Word, n int) []lexicon.Word {
	slices.SortStableFunc(words, func(a, b lexicon.Word) int { return int(b.Count - a.Count) })
	return words[:min(len(words), n)]
}

// shareCounts finds a count for the listed words that were counted in another
// spelling: with ß or ς folded away, or as the grammar's steps spell them.
func shareCounts(pack, counts *lexicon.Lexicon, grammar *lexicon.Grammar) {
	fold := cases.Fold()
	for i := range pack.Words {
		word := &pack.Words[i]
		if word.Count > 0 {
			continue
		}
		for spelling := range grammar.Spellings(word.Type) {
			counted, ok := counts.Find(spelling)
			if !ok {
				counted, ok = counts.Find(fold.String(spelling))
			}
			if word.Count = counted.Count; ok {
				break
			}
		}
	}
}

// withTwins gives another spelling of each word the standing of the listed one,
// unless it is a word of its own (Masse beside Maße).
func withTwins(pack *lexicon.Lexicon, respelling lexicon.Respelling) *lexicon.Lexicon {
	var twins lexicon.Builder
	for _, word := range pack.Words {
		if other := respelling.Apply(word.Type); other != word.Type {
			if known, _ := pack.Find(other); !known.Valid {
				word.Type = other
				twins.AddWord(word)
			}
		}
	}
	return lexicon.Union(pack, twins.Build())
}
