package lexicon

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// Merge joins lexicons. Their counts are brought to one scale first, or a list
// counted on the whole web would drown one counted on text of the right period.
func Merge(lexicons ...*Lexicon) *Lexicon {
	lexicons = slices.DeleteFunc(slices.Clone(lexicons), func(l *Lexicon) bool { return l == nil })
	if len(lexicons) == 1 {
		return lexicons[0]
	}
	wordTotals, pairTotals := make([]float64, len(lexicons)), make([]float64, len(lexicons))
	for i, l := range lexicons {
		wordTotals[i], pairTotals[i] = l.totals()
	}
	merged := &Lexicon{}
	for i, l := range lexicons {
		merged = Union(merged, l.scaled(scaleFactor(wordTotals, i), scaleFactor(pairTotals, i)))
	}
	return merged
}

func (l *Lexicon) totals() (words, pairs float64) {
	for _, word := range l.Words {
		words += float64(word.Count)
	}
	for _, bigram := range l.Bigrams {
		pairs += float64(bigram.Count)
	}
	return words, pairs
}

// scaleFactor gives source i the weight of the largest, less so the further it
// falls below a million tokens: five hits in a short list do not make a common word.
func scaleFactor(totals []float64, i int) float64 {
	const trusted = 1e6
	return (slices.Max(totals) + trusted) / (totals[i] + trusted)
}

func (l *Lexicon) scaled(wordFactor, pairFactor float64) *Lexicon {
	scale := func(count *int64, factor float64) { *count = int64(min(math.Round(float64(*count)*factor), maxCount)) }
	out := *l
	out.Words, out.Bigrams = slices.Clone(l.Words), slices.Clone(l.Bigrams)
	for i := range out.Words {
		scale(&out.Words[i].Count, wordFactor)
	}
	for i := range out.Bigrams {
		scale(&out.Bigrams[i].Count, pairFactor)
	}
	return &out
}

// Union adds up two lexicons as they are.
func Union(a, b *Lexicon) *Lexicon {
	out := &Lexicon{
		Words: slices.Grow([]Word(nil), len(a.Words)+len(b.Words)), Compounds: a.Compounds || b.Compounds,
		Phrases: cmp.Or(a.Phrases, b.Phrases), Grammars: slices.Concat(a.Grammars, b.Grammars), Notes: slices.Concat(a.Notes, b.Notes),
	}
	var fromA, fromB []int32 // where each word went
	for len(fromA) < len(a.Words) || len(fromB) < len(b.Words) {
		i, k, place, order := len(fromA), len(fromB), int32(len(out.Words)), -1
		if i == len(a.Words) {
			order = 1
		} else if k < len(b.Words) {
			order = strings.Compare(a.Words[i].Type, b.Words[k].Type)
		}
		switch order {
		case -1:
			out.Words, fromA = append(out.Words, a.Words[i]), append(fromA, place)
		case 1:
			out.Words, fromB = append(out.Words, b.Words[k]), append(fromB, place)
		default:
			out.Words, fromA, fromB = append(out.Words, combine(a.Words[i], b.Words[k])), append(fromA, place), append(fromB, place)
		}
	}
	out.Bigrams = sumBigrams(slices.Concat(moved(a.Bigrams, fromA), moved(b.Bigrams, fromB)))
	return out
}

// moved returns bigrams with their words in new places, less those whose word has none (-1).
func moved(bigrams []Bigram, places []int32) (out []Bigram) {
	for _, b := range bigrams {
		if b.Left, b.Right = places[b.Left], places[b.Right]; min(b.Left, b.Right) >= 0 {
			out = append(out, b)
		}
	}
	return out
}

// only returns the lexicon with just the words that keep accepts.
func (l *Lexicon) only(keep func(place int) bool) *Lexicon {
	out, places := *l, make([]int32, len(l.Words))
	out.Words = make([]Word, 0, len(l.Words))
	for i, word := range l.Words {
		if places[i] = -1; keep(i) {
			places[i], out.Words = int32(len(out.Words)), append(out.Words, word)
		}
	}
	out.Bigrams = moved(l.Bigrams, places)
	return &out
}
