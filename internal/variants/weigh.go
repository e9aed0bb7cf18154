package variants

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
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
func (m *Model) keptCost(r *Reading, lead, trail uint8) float32 {
	return m.marksCost(r.Lead, lead, false) + m.marksCost(r.Trail, trail, true)
}

// marksCost is the same for the marks before or after a word, of which so many of the nearest are taken in.
func (m *Model) marksCost(marks string, taken uint8, after bool) (total float32) {
	n, i := utf8.RuneCountInString(marks), 0
	for _, char := range marks {
		if i++; after && i > int(taken) || !after && i <= n-int(taken) {
			total += m.MarkCost(char, after)
		}
	}
	return total
}

// MarkCost is -log P(a mark stands as punctuation before or after a word).
func (m *Model) MarkCost(mark rune, after bool) float32 {
	if c, ok := m.edgeCost[edge{mark, after}]; ok {
		return c
	}
	return tuning.UnseenEdgeCost
}

// lexiconWeight is how many tokens the lexicon's frequencies are worth beside the corpus's. It grows with
// the corpus, or the words of its main subject would crowd out those of every other.
func (m *Model) lexiconWeight() float32 {
	return max(tuning.LexiconWeight*m.Tokens, tuning.LeastLexiconTokens)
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
// Elsewhere is the share that is right of an unlisted word's tokens in other cases and with other edges.
func (m *Model) leaveCost(r *Reading, elsewhere float32) float32 {
	if r.Word == None {
		return m.novelCost(r)
	}
	w, weight := &m.Words[r.Word], m.lexiconWeight()
	share := float64(w.CaseShare(r.Case)) * probability(m.keptCost(r, 0, 0))
	if w.Valid {
		seen := max(w.TrueCount-w.Own*float32(min(r.Count, 1)), 0)
		return float32(-math.Log(share*float64((seen+weight*w.Background+1e-4)/(m.Tokens+weight)) + m.spelt(r)*probability(m.keptCost(r, 0, 0))))
	}
	seen := (1-max(r.Wrong, w.Misread))*float32(max(r.Count, 1)-1) + elsewhere*float32(w.Count-r.Count)
	return float32(-math.Log(share*float64(seen/(m.Tokens+weight)) + probability(m.novelCost(r))))
}

// Excess is the log of how much commoner a word is in the corpus than the lexicon allows for. An engine
// that checks its spelling leans toward such words, so they come more often than the confusions would give them.
func (m *Model) Excess(word int32) float32 {
	if word < FirstWord || !m.HasLexicon() {
		return 0
	}
	w := &m.Words[word]
	return ngram.Log((w.Own*float32(w.Count) + 1) / (m.Tokens*w.Background + 2))
}

// Leeway is how much further a candidate may trail a reading for its Excess.
func (m *Model) Leeway(r *Reading) float32 {
	return min(max(m.Excess(r.Word)-tuning.UsualExcess, 0), tuning.MostLeeway)
}

var constantCost = cost(tuning.ConstantShare)

// IsConstant reports a candidate whose misreadings the engine makes nearly as often as not.
func (c *Candidate) IsConstant() bool { return c.Constant || c.Channel < float32(c.Ops)*constantCost }

// mayOutnumber reports whether a reading's count can be put down to a candidate. With no lexicon, only its right
// readings show that a word exists, and one of those must not draw in a form that was read five hundred times.
func (m *Model) mayOutnumber(r *Reading, c *Candidate) bool {
	return m.HasLexicon() || float32(r.Count)*(1-tuning.MaxRate) <= float32(m.Words[c.Words[0]].Count+1)
}

// weigh compares a reading's count with what its candidates would give. A count
// far above that marks a word in its own right: a name, or period spelling.
func (m *Model) weigh(r *Reading) {
	var expected, constant float64
	for i := range r.Candidates {
		c := &r.Candidates[i]
		p := probability(c.Cost())
		if expected += p; c.IsConstant() && m.mayOutnumber(r, c) {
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
	// No count, however high, acquits a word with a stray mark, nor one that an engine hardly ever reads rightly.
	if constant *= tokens; strings.ContainsFunc(r.Text, isOddMark) {
		constant = expected
	}
	wrong := func(count, vouched float64) float32 {
		// Errors come in bursts, so their count has a long tail; words follow Zipf's law.
		asError := (1-tuning.BurstShare)*geometric(expected, count) + tuning.BurstShare*geometric(tuning.BurstSize*expected, count)
		asError += min(constant, 1) / (count * (count + 1))
		return float32(asError / (asError + min(2*exists+vouched, 1)/(count*(count+1))))
	}
	// Its other forms vouch for it, unless the same constant misreading gives them too, or they are as rare and would not stand without it.
	elsewhere := w.Own
	if !r.Valid && w.Count > r.Count && m.HasLexicon() {
		if elsewhere = min(elsewhere, float32(2*exists/(2*exists+min(constant, 1)))); w.Count <= tuning.KnownCount {
			elsewhere = min(elsewhere, 1-wrong(float64(w.Count-r.Count), 0))
		}
	}
	others := float64(elsewhere*float32(w.Count-r.Count)*w.CaseShare(r.Case)) * probability(m.keptCost(r, 0, 0))
	if r.Valid {
		right := tuning.ListedLeeway*exists + others
		r.Wrong = float32(max(min(expected/count, expected/(expected+right)), constant/(constant+right)))
	} else {
		r.Wrong = wrong(count, others)
	}
	r.Expected = float32(expected)
	r.Leave = m.leaveCost(r, elsewhere)
}

func isOddMark(r rune) bool { return !typelist.IsWordRune(r) && !strings.ContainsRune("'-.&/", r) }

func geometric(mean, n float64) float64 { return math.Pow(mean/(1+mean), n) / (1 + mean) }

// Share returns a candidate's part in the errors that give the reading.
func (m *Model) Share(r *Reading, c *Candidate) float64 {
	return min((float64(m.Tokens)+1)*probability(c.Cost())/max(float64(r.Expected), 1e-37), 1)
}
