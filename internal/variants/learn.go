package variants

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Input is what a model is learnt from.
type Input struct {
	Counts *typelist.Counts
	// Pages is a sample of the text. A type list has none.
	Pages []string
	// Decode, if set, reads those pages with the model as it stands.
	Decode   func(context.Context, *Model) (*Decoded, error)
	Lexicon  lexicon.Joined
	Limits   Limits
	Feedback Feedback
	Weights  []float32 // of the signs of spelling
}

// Learn fits a model to a type list by expectation-maximisation, in two rounds. The
// first finds how the corpus's words differ from standard ones, for whatever reason.
// The second fits the misreadings alone, to words as the printer spelt them.
// Its readings are still to be searched. The result does not depend on the number of cores.
func Learn(ctx context.Context, in Input) (*Model, error) {
	l, err := firstRound(ctx, in)
	if err != nil {
		return nil, err
	}
	m := l.Model
	if err := l.separate(ctx); err != nil {
		return nil, err
	}
	l.settle(true)
	if err := l.round(ctx, false); err != nil {
		return nil, err
	}
	if err := l.judgeCommon(ctx); err != nil {
		return nil, err
	}
	l.settle(true)
	m.indexFast()
	m.open = true
	for i := 0; i < tuning.Refits && l.in.Decode != nil; i++ {
		m.met = new(sync.Map)
		decoded, err := l.in.Decode(ctx, m)
		if m.met = nil; err == nil {
			err = l.refit(ctx, decoded)
		}
		if err != nil {
			return nil, err
		}
	}
	for i := range m.Readings {
		r := &m.Readings[i]
		*r = Reading{Lead: r.Lead, Text: r.Text, Trail: r.Trail, Word: r.Word, Count: r.Count, Case: r.Case}
	}
	return m, nil
}

func firstRound(ctx context.Context, in Input) (*learner, error) {
	m := newModel(in.Counts, in.Lexicon, in.Limits)
	in.Lexicon = lexicon.Joined{} // The model has what it needs of it, and it is large.
	m.trust(in.Feedback)
	l := &learner{Model: m, in: in, fitter: channel.Fitter{Alphabet: m.alphabet(), Spellings: true, NoLexicon: !m.HasLexicon()}}
	l.onPair, l.onPattern = byAnswer(in.Feedback.Accepted, in.Feedback.Rejected), byAnswer(in.Feedback.AcceptedPatterns, in.Feedback.RejectedPatterns)
	if m.Tokens < tuning.RefitTokens {
		l.in.Decode = nil
	}
	l.fitter.Hopeful = l.in.Decode != nil
	l.pages = l.readPages()
	m.findHomes(l.pages)
	l.chooseSample()
	l.fitter.Exposure = l.exposure(false)
	m.Channel = l.fitter.Fit()
	l.fitEdges()
	l.settle(false)
	l.forgetOwn()
	if err := l.round(ctx, true); err != nil {
		return nil, err
	}
	return l, l.judgePatterns(ctx)
}

// round searches the sample, and fits the channel to it. The first round damps
// common words, so that the rare ones can show up a difference that outnumbers its word.
func (l *learner) round(ctx context.Context, damped bool) error {
	err := l.each(ctx, len(l.sample), func(f *Finder, i int) { f.Search(l.sample[i].Reading) })
	for i := 0; i < tuning.Iterations && err == nil; i++ {
		l.recount()
		l.price()
		l.fitEdges()
		l.fitChannel(damped)
		err = l.each(ctx, len(l.sample), func(f *Finder, i int) { f.rescore(l.sample[i].Reading) })
	}
	return err
}

// each calls do for every number below n, on all cores.
func (m *Model) each(ctx context.Context, n int, do func(f *Finder, i int)) error {
	return eachWith(ctx, new(sync.Pool), m, n, do)
}

// eachWith takes its finders from a pool, which serves only while the model does not change.
func eachWith(ctx context.Context, finders *sync.Pool, m *Model, n int, do func(f *Finder, i int)) error {
	const batch = 64
	var next atomic.Int64
	var wg sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		wg.Go(func() {
			f, ok := finders.Get().(*Finder)
			if !ok {
				f = m.NewFinder()
			}
			defer finders.Put(f)
			for end := int(next.Add(batch)); end-batch < n && ctx.Err() == nil; end = int(next.Add(batch)) {
				for i := end - batch; i < min(end, n); i++ {
					do(f, i)
				}
			}
		})
	}
	wg.Wait()
	return ctx.Err()
}

type learner struct {
	*Model
	in Input
	// onPair and onPattern are true for what reviewers accepted, and false for what they rejected.
	onPair    map[Pair]bool
	onPattern map[string]bool
	// family has each word's tokens, in whatever form they were read.
	family []float32
	flows  []flow
	pages  [][]int32 // the sample of the text
	survey *spelling.Survey
	fitter channel.Fitter
	sample []sampled
}

// sampled is a reading that stands for weight readings like it.
type sampled struct {
	*Reading
	weight float64
	undone *Reading // what it is without its constant misreadings, if that is unlisted too
}

// isSmall reports a corpus that is fitted on all its readings. Each of its languages counts as a corpus of its own.
func (l *learner) isSmall() bool { return len(l.Readings) <= tuning.SmallCorpus*l.languages.major() }

// chooseSample draws by hash, so that a few more pages hardly change the sample, or the model.
func (l *learner) chooseSample() {
	share := 1.0
	if !l.isSmall() {
		share = tuning.RareSample / float64(len(l.Readings)-tuning.CommonSample)
	}
	for i := range l.Readings {
		if r := &l.Readings[i]; i < tuning.CommonSample {
			l.sample = append(l.sample, sampled{Reading: r, weight: 1})
		} else if ngram.Key(2).Text(r.key()).Lot() < share {
			l.sample = append(l.sample, sampled{Reading: r, weight: 1 / share})
		}
	}
}

// forgetOwn makes unlisted words earn their standing, so that Tbe and tbe cannot vouch for each other.
func (l *learner) forgetOwn() {
	for i := range l.Words {
		if w := &l.Words[i]; !w.Valid {
			w.Own = 0
		}
	}
}

// settle chooses the focus words from what is known so far, and learns how they are spelt.
func (l *learner) settle(judged bool) {
	l.chooseFoci(judged)
	var wg sync.WaitGroup
	wg.Go(func() { l.indexOnce.Do(l.index) })
	l.learnSpelling(judged)
	wg.Wait()
}

func (l *learner) chooseFoci(judged bool) {
	l.price()
	limits := l.limits
	for id := FirstWord; int(id) < len(l.Words); id++ {
		w := &l.Words[id]
		length, count := utf8.RuneCountInString(w.Text), int(w.Count)
		common := count >= limits.MinFrequency && w.Own > 0.5
		if !judged && l.HasLexicon() {
			common = false
		}
		w.Focus = (w.Background+w.Implied > 0 && (w.Valid || count == 0 || w.Own > 0.5) || w.Valid || common) &&
			length >= limits.MinLength && length <= min(limits.MaxLength, tuning.MaxReading) && count <= limits.MaxFrequency
	}
	l.indexOnce = sync.Once{}
}

func (m *Model) price() {
	weight := m.lexiconWeight()
	for i := range m.Words {
		w := &m.Words[i]
		w.Cost = cost((w.TrueCount + weight*(w.Background+w.Implied) + 1e-4) / (m.Tokens + weight))
	}
}

func (l *learner) exposure(damped bool) *channel.Exposure {
	e := channel.NewExposure()
	var tails float64
	for i := int(FirstWord); i < len(l.Words); i++ {
		w := &l.Words[i]
		tokens := w.TrueCount
		if damped {
			tokens = spelling.Damped(l.family[i], l.family[i])
		}
		if tokens > 0.6 && (w.Count > 1 || l.isSmall()) {
			scale := float64(tokens / float32(max(w.Count, 1)))
			e.Add(w.Text, float64(tokens), scale*float64(w.Titles), scale*float64(w.Uppers))
			tails += float64(w.Tails)
		}
	}
	e.Add("-", tails, 0, 0)
	return e
}

// fitChannel counts the confusions that the present model expects, and fits a new channel to them.
func (l *learner) fitChannel(damped bool) {
	var wg sync.WaitGroup
	wg.Go(func() { l.fitter.Exposure = l.exposure(damped) })
	f := l.NewFinder()
	for _, s := range l.sample {
		l.observe(f, s, damped)
	}
	wg.Wait()
	l.Channel = l.fitter.Fit()
}

func (l *learner) observe(f *Finder, s sampled, damped bool) {
	word := &l.Words[s.Word]
	for i := range s.Candidates {
		c := &s.Candidates[i]
		share := l.Share(s.Reading, c)
		if share < tuning.LeastShare && len(l.onPair) == 0 {
			continue
		}
		text := l.Text(c)
		wrong := float64(s.Wrong) * share
		if accepted, decided := l.onPair[Pair{word.Text, text}]; decided {
			wrong = float64(flags(accepted))
		} else if share < tuning.LeastShare || word.Valid && s.Wrong < tuning.SureWrong {
			continue // listed words would teach that every near pair is a confusion
		}
		if wrong < tuning.LeastWrong {
			continue
		}
		f.aligner.Set(s.Extent(c.Lead, c.Trail))
		_, ops := f.aligner.Align(text)
		tokens := float32(s.Count)
		if damped {
			// Once the patterns are judged, only their share as misreadings is this channel's.
			f.doubt(c, ops)
			tokens, wrong = spelling.Damped(tokens, l.family[c.Words[0]]), wrong*float64(1-c.Habit)
		}
		l.fitter.Observe(f.aligner, ops, wrong*float64(tokens)*s.weight, wrong*min(s.weight, 3))
	}
}

func (f *Finder) rescore(r *Reading) {
	// Candidates that only context could favour teach nothing.
	for n := len(r.Candidates); n > 1 && r.Candidates[n-1].Cost() > r.Candidates[0].Cost()+tuning.FitMargin; n-- {
		r.Candidates = r.Candidates[:n-1]
	}
	r.Unlisted = nil
	for i := range r.Candidates {
		c := &r.Candidates[i]
		if i == 0 || c.Lead != r.Candidates[i-1].Lead || c.Trail != r.Candidates[i-1].Trail {
			f.aligner.Set(r.Extent(c.Lead, c.Trail))
		}
		f.align(c)
		c.Prior = f.model.prior(r, c)
	}
	f.model.weigh(r)
}

// flow is what recount sums up for one word.
type flow struct{ judged, wrong, in, best float32 }

// recount moves the counts of errors to the words that they stand for.
func (l *learner) recount() {
	l.flows, l.family = append(l.flows[:0], make([]flow, len(l.Words))...), append(l.family[:0], make([]float32, len(l.Words))...)
	flows := l.flows
	for i := range l.Readings {
		r := &l.Readings[i]
		if !r.Searched {
			continue
		}
		from, count := &flows[r.Word], float32(r.Count)
		from.judged, from.wrong = from.judged+count, from.wrong+count*r.Wrong
		for k := range r.Candidates {
			c := &r.Candidates[k]
			tokens := count * r.Wrong * float32(l.Share(r, c))
			for _, id := range c.Parts() {
				flows[id].in += tokens
			}
			if c.Len() == 1 && tokens > max(from.best, tuning.SureWrong*count) {
				from.best, l.Words[r.Word].Best = tokens, c.Words[0]
			}
		}
	}
	for i := int(FirstWord); i < len(l.Words); i++ {
		w, f := &l.Words[i], flows[i]
		if f.judged > 0 {
			w.Own = 1 - f.wrong/f.judged
		} else if !w.Valid {
			w.Own = tuning.UnjudgedOwn
		}
		if f.best == 0 || w.Valid || w.Own > 0.5 {
			w.Best = None
		}
		// The first token that flows in is left out: an error must not vouch for its own focus.
		w.TrueCount = w.Own*float32(w.Count) + max(f.in-1, 0)
		l.family[i] = w.Own*float32(w.Count) + f.in
	}
	var wrong float64
	for _, s := range l.sample {
		wrong += float64(s.Garbled()) * float64(s.Count) * s.weight
	}
	l.Noise = float32(wrong) / (l.Tokens + 1)
}

// fitEdges estimates how often each mark is true punctuation beside a word.
func (l *learner) fitEdges() {
	kept := map[edge]float64{}
	for _, s := range l.sample {
		tokens := float64(s.Count) * s.weight
		keptEdges(s.Reading, 0, 0, func(e edge) { kept[e] += tokens * float64(1-s.Wrong) })
		for i := range s.Candidates {
			c := &s.Candidates[i]
			keptEdges(s.Reading, c.Lead, c.Trail, func(e edge) { kept[e] += tokens * float64(s.Wrong) * l.Share(s.Reading, c) })
		}
	}
	l.edgeCost = map[edge]float32{}
	for e, tokens := range kept {
		l.edgeCost[e] = min(cost(float32(tokens+0.1)/(l.Tokens+100)), tuning.UnseenEdgeCost)
	}
}

// judgeCommon searches the common unlisted readings that the sample left out,
// so that the right ones among them can be focus words.
func (l *learner) judgeCommon(ctx context.Context) error {
	if !l.isSmall() {
		l.recount()
		l.settle(true)
		err := l.each(ctx, tuning.MaxJudged, func(f *Finder, i int) {
			if r := &l.Readings[i]; !r.Searched && !l.Words[r.Word].Valid {
				f.Search(r)
			}
		})
		if err != nil {
			return err
		}
	}
	l.recount()
	return nil
}
