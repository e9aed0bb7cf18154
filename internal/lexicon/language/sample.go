package language

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// sample is some of a corpus's words, in their order.
type sample struct {
	types  []string
	tokens []int32 // places in types
	// ordered is false for a type list, whose tokens are shuffled: it shows only its main language.
	ordered bool
}

func newSample(counts *typelist.Counts, pages []string) *sample {
	s := &sample{ordered: len(pages) > 0}
	places := map[string]int32{}
	add := func(typ string) {
		if !strings.ContainsFunc(typ, unicode.IsLetter) {
			return
		}
		id, seen := places[typ]
		if !seen {
			id = int32(len(s.types))
			places[typ], s.types = id, append(s.types, typ)
		}
		s.tokens = append(s.tokens, id)
	}
	for _, page := range pages {
		for t := range typelist.Tokens(page) {
			add(glyph.Letters(page[t.Start:t.End]))
		}
	}
	if s.ordered {
		return s
	}
	type token struct {
		typ string
		lot ngram.Key
	}
	var drawn []token
	share := min(tuning.ListSample/float64(counts.Stats().Tokens+1), 1)
	for typ, n := range counts.All() {
		key := ngram.Key(1).Text(typ)
		for i := range int32(float64(n)*share + key.Lot()) {
			drawn = append(drawn, token{typ, key.Then(i)})
		}
	}
	slices.SortFunc(drawn, func(a, b token) int { return cmp.Compare(a.lot, b.lot) })
	for _, t := range drawn {
		add(glyph.Fold(t.typ))
	}
	return s
}

// scores holds, by type, the log of its probability in one language, less any amount that is the same in all languages.
type scores []float32

// label cuts the sample into stretches of one language each, by Viterbi's method. It returns the
// score of the best way to do so, and how many tokens that gives each language.
func (s *sample) label(languages []scores) (total float64, tokens []int) {
	n := len(languages)
	best := make([]float64, n)
	// Only the counts of each path are needed, so they travel with it.
	counts := make([]int, n*n)
	for _, id := range s.tokens {
		top := 0
		for k := 1; k < n; k++ {
			if best[k] > best[top] {
				top = k
			}
		}
		for k := range n {
			if switched := best[top] - tuning.SwitchCost; switched > best[k] {
				best[k] = switched
				copy(counts[k*n:][:n], counts[top*n:])
			}
		}
		for k := range n {
			best[k] += float64(languages[k][id])
			counts[k*n+k]++
		}
	}
	top := slices.Index(best, slices.Max(best))
	return best[top], counts[top*n:][:n]
}
