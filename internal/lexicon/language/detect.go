package language

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
)

// Detection takes two steps. The rows' commonest words suggest languages, with no
// download. The packs of those then say how much of the text each really has.

// finding is a language that a corpus has, or may have.
type finding struct {
	*Language
	pack  *lexicon.Lexicon // nil if there is none to be had
	share float64
}

// detect returns the languages that the commonest words suggest. It takes the one that explains the text best,
// and then each other that explains enough of it better: so a language is not also taken for its close kin.
func detect(text *sample) (found []finding) {
	languages := known()
	all := make([]scores, len(languages))
	for i, l := range languages {
		all[i] = l.commonScores(text)
	}
	chosen := []scores{text.unknownScores(all)}
	total, _ := text.label(chosen)
	for len(found) < tuning.MostLanguages && (text.ordered || len(found) == 0) {
		pick, best := -1, total
		for i := range languages {
			// Most languages have too few of their words in the text to be worth a try.
			if text.gainBound(all[i], chosen) < best-total {
				continue
			}
			score, tokens := text.label(append(chosen, all[i]))
			if score > best && text.isWorthwhile(score-total, tokens[len(chosen)], len(found) == 0) {
				pick, best = i, score
			}
		}
		if pick < 0 {
			break
		}
		found, chosen, total = append(found, finding{Language: languages[pick]}), append(chosen, all[pick]), best
	}
	return found
}

// commonScores weighs each of the commonest words by Zipf's law, against any other word.
func (l *Language) commonScores(text *sample) scores {
	chances := map[string]float64{}
	for rank, word := range strings.Fields(l.Commonest) {
		p := tuning.CommonestShare / float64(rank+2)
		chances[word] += p
		for _, misread := range []string{longSAsF(word), channel.WithoutMarks(word)} {
			if misread != word {
				chances[misread] += p * tuning.MisreadCommon
			}
		}
	}
	out := make(scores, len(text.types))
	for id, typ := range text.types {
		if p, common := chances[typ]; common {
			out[id] = float32(math.Log(1 + p/tuning.UncommonShare(typ)))
		}
	}
	return out
}

// CommonIn returns a bit for each language that has a type among its commonest words. Beyond 64 rows, languages share bits.
func CommonIn(typ string) uint64 { return commonIn()[typ] }

var commonIn = sync.OnceValue(func() map[string]uint64 {
	bits := map[string]uint64{}
	for i, l := range known() {
		for word := range strings.FieldsSeq(l.Commonest) {
			bits[word] |= 1 << (i % 64)
		}
	}
	return bits
})

// unknownScores stand for a language that has no row, in which any word may be common by chance.
func (s *sample) unknownScores(languages []scores) scores {
	out := make(scores, len(s.types))
	for id := range out {
		out[id] = tuning.UnknownLead
		if slices.ContainsFunc(languages, func(l scores) bool { return l[id] > 0 }) {
			out[id] += tuning.UnknownCommon
		}
	}
	return out
}

// gainBound is the most that another language could add to the score of those chosen.
func (s *sample) gainBound(other scores, chosen []scores) (bound float64) {
	for _, id := range s.tokens {
		if other[id] > 0 {
			least := chosen[0][id]
			for _, l := range chosen[1:] {
				least = min(least, l[id])
			}
			bound += float64(max(other[id]-least, 0))
		}
	}
	return bound
}

// isWorthwhile reports whether a language that gains so much on so many tokens is really there, and is worth its pack.
func (s *sample) isWorthwhile(gain float64, tokens int, first bool) bool {
	least := max(tuning.FurtherGain, tuning.GainPerWord*float64(tokens))
	if first {
		least = tuning.FirstGain
	}
	return gain >= least && float64(tokens) >= tuning.LeastLanguageShare*float64(len(s.tokens))
}

// measure gives the languages their shares, and sorts them by those. Unless they were named, it drops
// those that the packs show to be no more than a few words. Text in none of them counts for no share if there is much of it.
func measure(text *sample, found []finding, named bool) []finding {
	packed := len(found) > 0 && !slices.ContainsFunc(found, func(f finding) bool { return f.pack == nil })
	if !text.ordered || len(found) < 2 && (named || !packed) {
		for i := range found {
			found[i].share = 1 / float64(len(found))
		}
		return found
	}
	var languages []scores
	for _, f := range found {
		if packed {
			languages = append(languages, packScores(text, f.pack))
		} else {
			languages = append(languages, f.commonScores(text))
		}
	}
	if packed {
		open := append(slices.Clone(languages), slices.Repeat(scores{tuning.UnknownWord}, len(text.types)))
		if _, tokens := text.label(open); float64(tokens[len(found)]) > tuning.LeastUnknown*float64(len(text.tokens)) {
			languages = open
		}
	}
	total, tokens := text.label(languages)
	for i := len(found) - 1; i >= 0 && !named && len(languages) > 1; i-- {
		others := slices.Delete(slices.Clone(languages), i, i+1)
		if without, left := text.label(others); !text.isWorthwhile(total-without, tokens[i], false) {
			found, languages, total, tokens = slices.Delete(found, i, i+1), others, without, left
		}
	}
	for i := range found {
		found[i].share = float64(tokens[i]) / float64(max(len(text.tokens), 1))
	}
	slices.SortStableFunc(found, func(a, b finding) int { return cmp.Compare(b.share, a.share) })
	return found
}

func packScores(text *sample, pack *lexicon.Lexicon) scores {
	out, probabilities := make(scores, len(text.types)), pack.Probabilities()
	for id, typ := range text.types {
		if at, listed := pack.Place(typ); listed {
			out[id] = float32(math.Log(1 + float64(probabilities[at])/tuning.UnlistedShare(typ)))
		}
	}
	return out
}

// longSAsF returns word as OCR reads it from a page with the long s, which was
// printed everywhere but at a word's end.
func longSAsF(word string) string {
	last := len(word) - 1
	return strings.ReplaceAll(word[:last], "s", "f") + word[last:]
}
