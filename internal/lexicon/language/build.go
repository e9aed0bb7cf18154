package language

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/lexicon/hunspell"
)

// material is what a language's sources give.
type material struct {
	grammar lexicon.Grammar
	lemmas  map[string][]string
	words   lexicon.Builder
	counts  lexicon.Builder
	phrases *ngram.Phrases
	trusted bool // their common words make up for gaps in the dictionaries
	fromWeb bool // the counts include misspellings and other languages
}

func (m *material) addDictionary(d *hunspell.Dictionary, s *Source) {
	if s.Silent {
		m.grammar.Silent = append(m.grammar.Silent, d)
	} else {
		m.grammar.Dictionaries = append(m.grammar.Dictionaries, d)
	}
}

// build makes the pack. It does without counts that cannot be had, and says so in the pack's notes.
func (l *Language) build(ctx context.Context, cacheDir string) (*lexicon.Lexicon, error) {
	m := material{grammar: lexicon.Grammar{Steps: l.Steps}}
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
	counts, grammar := m.counts.Build(), m.grammar
	whole := l.list(&m, counts)
	pack := m.words.Build()
	if shareCounts(pack, counts, &grammar); len(counts.Words) == 0 {
		l.estimateCounts(pack)
	}
	for _, respelling := range l.Also {
		pack = withTwins(pack, respelling)
	}
	compounds := slices.ContainsFunc(grammar.Dictionaries, (*hunspell.Dictionary).Compounds)
	pack.Notes, pack.Compounds, pack.Phrases = notes, compounds || l.Compounds, m.phrases
	if !whole || compounds || len(l.Steps) > 0 {
		pack.Grammars = []lexicon.Grammar{grammar}
	}
	return pack, ctx.Err()
}

// list adds the counted words and the dictionaries' forms to m.words, and reports whether that is all of their forms.
func (l *Language) list(m *material, counts *lexicon.Lexicon) (whole bool) {
	checker := lexicon.Lexicon{Grammars: []lexicon.Grammar{{Dictionaries: m.grammar.Dictionaries}}}
	var used []lexicon.Word
	for i, word := range checker.Checked(counts.Words, 0) {
		if counted := counts.Words[i]; word.Valid {
			// The dictionaries say nothing of a compound's capital.
			word.Name = word.Name || counted.Name
			used = append(used, word)
		} else if m.trusted && counted.Count >= tuning.TrustedWord*perTokens {
			counted.Valid = true
			m.words.AddWord(counted)
		} else if !m.fromWeb {
			m.words.AddWord(counted)
		}
	}
	// The counted forms and the likeliest ones are mostly the same, so together they are little more than either.
	slices.SortStableFunc(used, func(a, b lexicon.Word) int { return cmp.Compare(b.Count, a.Count) })
	used = used[:min(len(used), tuning.CountedForms)]
	for _, word := range used {
		word.Type = l.Instead.Apply(word.Type)
		m.words.AddWord(word)
	}
	for word := range strings.FieldsSeq(l.Commonest) {
		m.words.Add(word, 0, true)
	}
	var large []*hunspell.Dictionary
	for _, d := range m.grammar.Dictionaries {
		if !m.words.AddDictionary(d, l.Instead) {
			large = append(large, d)
		}
	}
	m.words.AddLikeliest(large, used, l.Instead)
	return len(large) == 0 && len(m.grammar.Silent) == 0
}

// estimateCounts stands in for counts by Zipf's law for the commonest words, and by their length for the rest.
// Otherwise a short word that is in every line would look as rare as any other.
func (l *Language) estimateCounts(pack *lexicon.Lexicon) {
	for i, p := range pack.Probabilities() {
		pack.Words[i].Count = int64(tuning.UnrankedFactor * perTokens * float64(p))
	}
	for rank, word := range strings.Fields(l.Commonest) {
		if at, listed := pack.Place(word); listed {
			pack.Words[at].Count += int64(perTokens * tuning.CommonestShare / float64(rank+2))
		}
	}
}

// shareCounts gives the listed words that have no count that of the spelling which the grammar's steps make of them.
func shareCounts(pack, counts *lexicon.Lexicon, grammar *lexicon.Grammar) {
	for i := range pack.Words {
		if word := &pack.Words[i]; word.Count == 0 {
			for spelling := range grammar.Spellings(word.Type) {
				if counted, ok := counts.Find(spelling); ok {
					word.Count = counted.Count
					break
				}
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
