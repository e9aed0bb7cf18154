package variants

import (
	"math"
	"strings"

	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
)

// edge is a punctuation mark before or after a word.
type edge struct {
	char  rune
	after bool
}

// keptEdges calls yield with the edge characters of a reading that lie outside an extent.
func keptEdges(r *Reading, lead, trail uint8, yield func(edge)) {
	if r.Lead == "" && r.Trail == "" {
		return
	}
	before, after := []rune(r.Lead), []rune(r.Trail)
	for _, char := range before[:len(before)-int(lead)] {
		yield(edge{char, false})
	}
	for _, char := range after[trail:] {
		yield(edge{char, true})
	}
}

// keptCost is -log P(those characters are punctuation).
func (m *Model) keptCost(r *Reading, lead, trail uint8) (total float32) {
	keptEdges(r, lead, trail, func(e edge) {
		c, ok := m.edgeCost[e]
		if !ok {
			c = tuning.UnseenEdgeCost
		}
		total += c
	})
	return total
}

// lexiconWeight is how many tokens the lexicon's frequencies are worth beside the corpus's.
func (m *Model) lexiconWeight() float32 {
	return min(max(tuning.LexiconWeight*m.Tokens, tuning.LeastLexiconTokens), tuning.MostLexiconTokens)
}

// novelShare is the share of tokens that are right but neither listed nor seen before.
func (m *Model) novelShare() float64 {
	share := min(tuning.NovelScale/math.Cbrt(float64(m.Tokens)+1), 0.5)
	if m.HasLexicon() {
		share /= tuning.NovelWithLexicon
	}
	return share
}

// novelCost is -log P(the reading is a right word met for the first time).
func (m *Model) novelCost(r *Reading) float32 {
	shares := [...]float64{rewrite.Lower: tuning.NovelLower, rewrite.Title: 1 - tuning.NovelLower - tuning.NovelUpper, rewrite.Upper: tuning.NovelUpper}
	p := m.novelShare() * shares[r.Case] * probability(r.CharCost)
	if r.Compound > 0 {
		p += probability(r.Compound + 1)
	}
	for i := range r.Candidates {
		// Another form of a word that the corpus has is likely to turn up too.
		if c := &r.Candidates[i]; c.Inflection > 0 {
			p += tuning.NovelInflection * float64(c.Inflection) * min(probability(c.Prior), 1/float64(m.Tokens+1))
		}
	}
	p += m.spelt(r)
	if r.Word != None {
		w := &m.Words[r.Word]
		p += float64(w.Background*w.CaseShare(r.Case)) / 2
	} else if r.Valid {
		p += tuning.CheckedWord
	}
	return float32(-math.Log(max(p, 1e-40))) + m.keptCost(r, 0, 0)
}

// spelt is P(a printer gives the reading for a standard word).
func (m *Model) spelt(r *Reading) float64 {
	if !r.Spelling.Exists() {
		return 0
	}
	return probability(r.Spelling.Cost) * float64(m.Words[r.Spelling.Standard].CaseShare(r.Case))
}

// leaveCost is -log P(the reading is right), with the token being judged left out of the counts.
func (m *Model) leaveCost(r *Reading) float32 {
	if r.Word == None {
		return m.novelCost(r)
	}
	w, weight := &m.Words[r.Word], m.lexiconWeight()
	share := float64(w.CaseShare(r.Case)) * probability(m.keptCost(r, 0, 0))
	if w.Valid {
		seen := max(w.Healed-w.Own*float32(min(r.Count, 1)), 0)
		return float32(-math.Log(share*float64((seen+weight*w.Background+1e-4)/(m.Tokens+weight)) + m.spelt(r)*probability(m.keptCost(r, 0, 0))))
	}
	seen := (1-r.Wrong)*float32(max(r.Count, 1)-1) + w.Own*float32(w.Count-r.Count)
	return float32(-math.Log(share*float64(seen/(m.Tokens+weight)) + probability(m.novelCost(r))))
}

var constantCost = cost(tuning.ConstantShare)

// weigh compares a reading's count with what its candidates would give. A count
// far above that marks a word in its own right: a name, or period spelling.
func (m *Model) weigh(r *Reading) {
	var expected, constant float64
	for i := range r.Candidates {
		c := &r.Candidates[i]
		p := probability(c.Cost())
		if expected += p; c.Constant || c.Channel < float32(c.Ops)*constantCost {
			constant += p
		}
	}
	tokens, count := float64(m.Tokens)+1, float64(max(r.Count, 1))
	expected *= tokens
	exists := tokens * probability(m.novelCost(r))
	var w Word
	if r.Word != None {
		w = m.Words[r.Word]
	}
	others := float64(w.Own*float32(w.Count-r.Count)*w.CaseShare(r.Case)) * probability(m.keptCost(r, 0, 0))
	if r.Valid {
		r.Wrong = float32(min(expected/count, expected/(expected+tuning.ListedLeeway*exists+others)))
	} else {
		// Errors come in bursts, so their count has a long tail; words follow Zipf's law.
		asError := (1-tuning.BurstShare)*geometric(expected, count) + tuning.BurstShare*geometric(tuning.BurstSize*expected, count)
		// No count, however high, acquits a word with a stray mark, nor one that an engine hardly ever reads rightly.
		if constant *= tokens; strings.ContainsFunc(r.Text, isOddMark) {
			constant = expected
		}
		asError += min(constant, 1) / (count * (count + 1))
		asWord := min(2*exists+others, 1) / (count * (count + 1))
		r.Wrong = float32(asError / (asError + asWord))
	}
	r.Expected = float32(expected)
	r.Leave = m.leaveCost(r)
}

func isOddMark(r rune) bool { return !typelist.IsWordRune(r) && !strings.ContainsRune("'-.&/", r) }

func geometric(mean, n float64) float64 { return math.Pow(mean/(1+mean), n) / (1 + mean) }

// Share returns a candidate's part in the errors that give the reading.
func (m *Model) Share(r *Reading, c *Candidate) float64 {
	return min((float64(m.Tokens)+1)*probability(c.Cost())/max(float64(r.Expected), 1e-37), 1)
}
