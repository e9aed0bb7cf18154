package correct

import (
	"cmp"
	"math"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/packed/huge"
	"github.com/emend-ocr/emend/internal/variants"
)

// language says how much likelier a word is beside another than anywhere: its
// lift. It backs off from the corpus's bigrams to the lexicon's and to word classes.
type language struct {
	classOf    []uint8
	background ngram.Table    // lifts, as liftCode gives them
	phrases    *ngram.Phrases // the pack's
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
	key        ngram.Key // in the phrases, or 0
	backOff    float32   // there
}

func newLanguage(types *variants.Model, pairs []lexicon.Bigram, phrases *ngram.Phrases, s Settings) language {
	tokens := float32(s.memory()/4) / bytesPerToken
	l := language{phrases: cmp.Or(phrases, &ngram.Phrases{}), classOf: induceClasses(types.Words), share: min(tokens/(types.Tokens+1), 1)}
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

// ofSample makes the model count every passage of a sample, and no others.
func (l language) ofSample() language {
	l.share, l.wideShare = 1, 1
	return l
}

const liftScale = 256

func liftCode(lift float32) uint32 { return uint32(min(max(lift*liftScale, 1), 1<<21)) }

func (l *language) class(word int32) int { return int(l.classOf[word]) }

func (l *language) prepare(types *variants.Model) {
	l.words = huge.Make[wordStats](len(types.Words), len(types.Words))
	for i := range l.words {
		w := &types.Words[i]
		l.words[i].background = w.Background
		l.words[i].set(exp(-w.Cost), w.TrueCount*l.share)
		if text := w.Text; l.phrases.Len() > 0 && (text != "" || int32(i) == variants.Stop) {
			key := ngram.WordKey(cmp.Or(text, lexicon.SentenceStart))
			if phrase, ok := l.phrases.Find(key); ok {
				l.words[i].key, l.words[i].backOff = key, phrase.BackOff
			}
		}
	}
	l.classLifts = make([]float32, classes*classes)
	for i := range l.classLifts {
		l.classLifts[i] = 1
	}
}

// set estimates, by Heaps's law, how many different words follow one
// that occurs so often, which is Witten and Bell's weight for the back-off.
func (w *wordStats) set(share, count float32) {
	w.share, w.count, w.trust = share, count, tuning.BackOffBase+tuning.BackOffGrowth*heaps(count)
}

func heaps(count float32) float32 {
	root := math.Sqrt(float64(count))
	return float32(root * math.Sqrt(root))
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
		l.words[id].set((totals[id]+1)/(l.tokens+1), totals[id])
	}
	// A lift is taken against the words as they were counted, errors and all. An older model has no such counts.
	for id, counted := variants.FirstWord, c.pairs.Get(unigram) > 0; counted && int(id) < len(l.words); id++ {
		w, n := &l.words[id], float32(c.pairs.Get(unigram.Then(id)))
		w.set(max(w.share, n/l.tokens), n)
	}
}

// link is the evidence for two words standing side by side.
type link struct {
	lift, count, background, class float32
	listed                         bool    // in the pack's phrases
	backOff                        float32 // of the pair there
}

var noLink = link{lift: 1, background: 1, class: 1}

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
	if left.key != 0 && right.key != 0 && b != variants.Stop {
		phrase, listed := l.phrases.Find(left.key.Before(right.key))
		if k.listed = listed; !listed {
			phrase.Lift = left.backOff
		}
		lift := exp(phrase.Lift)
		mixed := tuning.BackgroundWeight*lift + (1-tuning.BackgroundWeight)*k.class
		if l.rarest > 0 { // The user's background text has half of the say.
			mixed, lift = (mixed+backOff)/2, (lift+k.background)/2
		}
		backOff, k.background, k.backOff = mixed, lift, phrase.BackOff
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

// afterTwo is the lift of a word after two others, given its link to the second.
func (l *language) afterTwo(r recent, word int32, pair link, own bool) float32 {
	if r.listed && l.words[word].key != 0 && word != variants.Stop {
		lift := r.backOff
		if pair.listed {
			if phrase, ok := l.phrases.Find(l.words[r.a].key.Before(l.words[r.b].key).Before(l.words[word].key)); ok {
				lift = phrase.Lift
			}
		}
		pair.lift *= exp(tuning.PhraseWeight * lift)
	}
	if r.count == 0 {
		return pair.lift
	}
	var n float32
	if pair.count > 0 {
		n = l.wideCount(trigram.Then(r.a).Then(r.b).Then(word), own)
	}
	seen := r.count * l.wideShare / l.share
	trust := tuning.TripleBase + tuning.TripleGrowth*heaps(seen)
	return (max(n-tuning.TripleDiscount, 0)/max(l.words[word].share, 1/l.tokens) + trust*pair.lift) / (max(seen, n) + trust)
}

func (l *language) write(w *packed.Writer) {
	w.String(string(l.classOf))
	l.background.Write(w)
	w.Float(l.rarest)
	w.Float(l.share)
	w.Float(l.wideShare)
	l.counts.write(w)
	l.phrases.Write(w)
}

func (l *language) read(r *packed.Reader, types *variants.Model, version int) {
	*l = language{phrases: &ngram.Phrases{}, classOf: []uint8(r.String())}
	l.background.Read(r)
	l.rarest, l.share, l.wideShare = r.Float(), r.Float(), r.Float()
	if l.counts.read(r, version >= 4); version >= 4 {
		l.phrases.Read(r)
	}
	if len(l.classOf) != len(types.Words) || len(types.Words) < int(variants.FirstWord) {
		r.Fail()
		return
	}
	l.prepare(types)
	l.setCounts(&l.counts)
}

func exp(x float32) float32 { return ngram.Exp(x) }
func log(x float32) float32 { return ngram.Log(x) }
