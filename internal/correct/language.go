package correct

import (
	"math"

	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/ngram"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// language says how much likelier a word is beside another than anywhere: its
// lift. It backs off from the corpus's bigrams to the lexicon's and to word classes.
type language struct {
	classOf    []uint8
	background ngram.Table // lifts, as liftCode gives them
	// rarest is the probability of the rarest bigram in the background, or 0 if it has none.
	rarest float32
	// The shares of passages whose bigrams, and whose wider n-grams, are counted.
	share, wideShare float32

	counts     Context
	words      []wordStats
	classLifts []float32
	tokens     float32
}

// wordStats is what lift needs of a word, in one cache line.
type wordStats struct {
	share      float32 // P(word)
	count      float32 // in the counted passages
	trust      float32 // how many tokens the back-off is worth beside those
	background float32
}

func newLanguage(types *variants.Model, pairs []lexicon.Bigram, s Settings) language {
	tokens := float32(s.memory()/4) / bytesPerToken
	l := language{classOf: induceClasses(types.Words), share: min(tokens/(types.Tokens+1), 1)}
	l.wideShare = min(min(tuning.WideTokens, tokens/8)/(types.Tokens+1), 1)
	var total float32
	for _, b := range pairs {
		total += float32(b.Count)
	}
	for _, b := range pairs {
		p := tuning.PairsShare * float32(b.Count) / total
		left, right := b.Left+variants.FirstWord, b.Right+variants.FirstWord
		l.background.Add(bigram.Then(left).Then(right), liftCode(p/types.Words[left].Background/types.Words[right].Background))
		if l.rarest == 0 || p < l.rarest {
			l.rarest = p
		}
	}
	l.prepare(types)
	return l
}

const liftScale = 256

func liftCode(lift float32) uint32 { return uint32(min(max(lift*liftScale, 1), 1<<21)) }

func (l *language) class(word int32) int { return int(l.classOf[word]) }

func (l *language) prepare(types *variants.Model) {
	l.words = make([]wordStats, len(types.Words))
	for i := range l.words {
		w := &types.Words[i]
		l.words[i] = newWordStats(exp(-w.Cost), w.Healed*l.share, w.Background)
	}
	l.classLifts = make([]float32, classes*classes)
	for i := range l.classLifts {
		l.classLifts[i] = 1
	}
}

// newWordStats estimates, by Heaps's law, how many different words follow one
// that occurs so often, which is Witten and Bell's weight for the back-off.
func newWordStats(share, count, background float32) wordStats {
	root := float32(math.Sqrt(float64(count)))
	return wordStats{share, count, tuning.BackOffBase + tuning.BackOffGrowth*root*float32(math.Sqrt(float64(root))), background}
}

func (l *language) setCounts(c *Context) {
	l.counts, l.tokens = *c, 0
	var totals [classes]float32
	for i, n := range c.classes {
		totals[i/classes] += float32(n)
		l.tokens += float32(n)
	}
	for i, n := range c.classes {
		expected := totals[i/classes] * totals[i%classes] / (l.tokens + 1)
		l.classLifts[i] = (max(float32(n)-tuning.ClassDiscount, 0) + tuning.ClassSmoothing) / (expected + tuning.ClassSmoothing)
	}
	for id := range variants.FirstWord {
		l.words[id] = newWordStats((totals[id]+1)/(l.tokens+1), totals[id], 0)
	}
}

// link is the evidence for two words standing side by side.
type link struct{ lift, count, background, class float32 }

// link reads the pair a b. If own is set, one of its occurrences is the one being judged.
func (l *language) link(a, b int32, own bool) link {
	key := bigram.Then(a).Then(b)
	k := link{count: float32(l.counts.pairs.Get(key)), background: 1, class: l.classLifts[l.class(a)*classes+l.class(b)]}
	left, right := &l.words[a], &l.words[b]
	backOff := k.class
	if l.rarest > 0 && left.background > 0 && right.background > 0 {
		if code := l.background.Get(key); code > 0 {
			k.background = float32(code) / liftScale
			backOff = tuning.BackgroundWeight*k.background + (1-tuning.BackgroundWeight)*k.class
		} else {
			k.background = l.rarest / (l.rarest + 4*left.background*right.background)
			backOff *= tuning.UnlistedPair + tuning.BackgroundWeight*k.background
		}
	}
	if l.tokens == 0 {
		k.lift = backOff
		return k
	}
	if own {
		k.count = max(k.count-1, 0)
	}
	seen := max(k.count-tuning.PairDiscount, 0) / max(right.share, 1/l.tokens)
	k.lift = (seen + left.trust*backOff) / (max(left.count, k.count) + left.trust)
	return k
}

func (l *language) wideCount(key ngram.Key, own bool) float32 {
	n := float32(l.counts.wide.Get(key))
	if own {
		return max(n-1, 0)
	}
	return n
}

// skipLift is the log lift of b two places after a.
func (l *language) skipLift(a, b int32, own bool) float32 {
	expected := l.words[a].share * l.words[b].share * l.tokens * l.wideShare / l.share
	return log((l.wideCount(skipgram.Then(a).Then(b), own) + 0.5) / (expected + 0.5))
}

// gapOdds is the log of the odds that what stands between two readings lies inside a word.
func (l *language) gapOdds(gap string) float32 {
	inWord, seen := float32(l.counts.pairs.Get(gapInWord.Text(gap))), float32(l.counts.pairs.Get(gapSeen.Text(gap)))
	return log((max(inWord-tuning.GapDiscount, 0) + tuning.GapFloor) / (seen + tuning.GapWeight))
}

func (l *language) write(w *packed.Writer) {
	w.String(string(l.classOf))
	l.background.Write(w)
	w.Float(l.rarest)
	w.Float(l.share)
	w.Float(l.wideShare)
	l.counts.write(w)
}

func (l *language) read(r *packed.Reader, types *variants.Model) {
	*l = language{classOf: []uint8(r.String())}
	l.background.Read(r)
	l.rarest, l.share, l.wideShare = r.Float(), r.Float(), r.Float()
	l.counts.read(r)
	if len(l.classOf) != len(types.Words) || len(types.Words) < int(variants.FirstWord) {
		r.Fail()
		return
	}
	l.prepare(types)
	l.setCounts(&l.counts)
}

func exp(x float32) float32 { return float32(math.Exp(float64(x))) }

// log is the natural logarithm of a positive number, to within 0.001. The
// features take several dozen for each suspect token, and math.Log is five times slower.
func log(x float32) float32 {
	bits := math.Float32bits(x)
	m := math.Float32frombits(bits&(1<<23-1)|127<<23) - 1
	return float32(int32(bits>>23)-127)*math.Ln2 + m*(0.98745+m*(-0.40841+m*0.11411))
}
