package lexicon

import (
	"math"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Pack is the lexicon of one of a corpus's languages.
type Pack struct {
	*Lexicon
	Share float64 // of the corpus's words
}

// Joined is all that is known of a corpus's words from outside it.
type Joined struct {
	*Lexicon
	// Shares are those of the corpus's languages, if it has several.
	Shares []float32
	// Belonging then has, for each word and in it for each language, the probability that
	// a token of the word is of that language. For a word of no pack they are all 0.
	Belonging []float32
}

// Join makes one lexicon for a corpus, of its languages' packs and the user's own, which may be nil.
// It lists every word of the corpus that one of them accepts.
func Join(counts *typelist.Counts, packs []Pack, own *Lexicon) Joined {
	var corpus *Lexicon
	toward := func(l *Lexicon) *Lexicon {
		if l == nil || len(l.Grammars) == 0 && len(packs) < 2 {
			return l
		}
		if corpus == nil {
			corpus = wordsOf(counts)
		}
		return l.toward(corpus)
	}
	switch len(packs) {
	case 0:
		return Joined{Lexicon: Merge(toward(own))}
	case 1:
		return Joined{Lexicon: Merge(toward(packs[0].Lexicon), toward(own))}
	}
	var j Joined
	parts, mixed := make([]*Lexicon, len(packs)), &Lexicon{}
	var sum float64
	for _, p := range packs {
		sum += max(p.Share, tuning.LeastLanguageShare) // A language that was named may not have been found.
	}
	for i, p := range packs {
		p.Share = max(p.Share, tuning.LeastLanguageShare) / sum
		parts[i] = toward(p.Lexicon).weighed(p.Share, corpus)
		mixed, j.Shares = Union(mixed, parts[i]), append(j.Shares, float32(p.Share))
	}
	j.Lexicon = Merge(mixed, toward(own))
	j.Belonging = belonging(j.Words, parts)
	return j
}

// mixedTotal is what the counts of a corpus's languages add up to.
const mixedTotal = 1e13

// weighed gives each word the count that it has in a corpus with a share of the language. Of the
// words that the corpus lacks it keeps the fewer the smaller that share is.
func (l *Lexicon) weighed(share float64, corpus *Lexicon) *Lexicon {
	_, pairs := l.totals()
	out, probabilities := l.scaled(1, share*mixedTotal/max(pairs, 1)), l.Probabilities()
	for i, p := range probabilities {
		out.Words[i].Count = int64(math.Ceil(share * mixedTotal * float64(p)))
	}
	out.Compounds = l.Compounds && share >= tuning.MinorShare
	if share < 0.5 { // Its phrases would speak against the words that the main language shares with it.
		out.Phrases = nil
	}
	if share >= tuning.MinorShare {
		return out
	}
	return out.only(func(place int) bool {
		if share*float64(probabilities[place]) >= tuning.RarestMinorWord {
			return true
		}
		_, ok := corpus.Place(l.Words[place].Type)
		return ok
	})
}

func belonging(words []Word, parts []*Lexicon) []float32 {
	table, next := make([]float32, len(words)*len(parts)), make([]int, len(parts))
	for i, word := range words {
		row, sum := table[i*len(parts):][:len(parts)], float32(0)
		for k, part := range parts {
			if next[k] < len(part.Words) && part.Words[next[k]].Type == word.Type {
				row[k] = float32(part.Words[next[k]].Count)
				sum, next[k] = sum+row[k], next[k]+1
			}
		}
		for k := range row {
			row[k] /= max(sum, 1)
		}
	}
	return table
}

// Probabilities returns that of each word in running text. Words without a count share what the others leave.
func (l *Lexicon) Probabilities() []float32 {
	var uncounted [40]float64
	length := func(w Word) int { return min(utf8.RuneCountInString(w.Type), len(uncounted)-1) }
	for _, w := range l.Words {
		if w.Count == 0 {
			uncounted[length(w)]++
		}
	}
	total, _ := l.totals()
	spare := tuning.BareListShare
	if total > 0 {
		spare = tuning.UncountedShare
	}
	// Rare words are about eight letters long; those of one length share alike.
	for n, words := range uncounted {
		spread := (float64(n) - tuning.RareLength) / tuning.RareSpread
		uncounted[n] = min(spare*max(math.Exp(-spread*spread/2), 0.01)/(tuning.RareSpread*math.Sqrt2*math.SqrtPi)/words, tuning.RareWord*spare*5)
	}
	probabilities := make([]float32, len(l.Words))
	for i, w := range l.Words {
		if probabilities[i] = float32(tuning.CountedShare * float64(w.Count) / max(total, 1)); w.Count == 0 {
			probabilities[i] = float32(uncounted[length(w)])
		}
	}
	return probabilities
}
