package spelling

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Change is one difference between a word as read and a standard word.
type Change struct {
	channel.Rule
	Before, After rune // the standard word's letters beside it, or 0 at its ends
}

// ChangeOf copies a difference.
func ChangeOf(d channel.Difference) Change { return Change{d.Rule(), d.Before, d.After} }

// Pair is a type of the corpus with a standard word that it may be a form of.
type Pair struct {
	Read, Standard int32 // as in Survey.Pages
	Text, Focus    string
	Changes        []Change
	Chance         float32   // that it is such a form
	Like           float32   // how many pairs it stands for, in a sample
	Count, Family  float32   // its tokens, and those of the word in all its forms
	Belonging      []float32 // of the standard word to each language, or nil
	Oddness        float32   // how much more it costs than the word under a character model
}

// Word is a standard word with its tokens in all forms.
type Word struct {
	Text   string
	Family float32
}

// Survey is what a corpus shows of its patterns.
type Survey struct {
	Pairs  []Pair
	Words  []Word
	Tokens float32
	Shares []float32 // of its languages, if it has several
	Listed bool      // the standard words are a lexicon's
	// Pages is a sample of the text, as the sorted numbers of each page's words. A type list has none.
	Pages [][]int32
}

// Damped returns what some of a word's tokens count for.
func Damped(tokens, family float32) float32 {
	return tokens * min(tuning.Say/max(family, tokens, 1), 1)
}

// tally is the evidence on one pattern.
type tally struct {
	Pattern
	pairs         []*Pair
	damped        [places]float32
	letters       Votes // summed over its words, since capitals look otherwise
	beside        [2]map[rune]float32
	again, others float32 // further tokens of its words: in this form, and in any
	oddness       float32
	onPages       pageSums
}

// name is how a rule is known as a pattern: in small letters, unless it is one that only capitals follow.
func name(rule channel.Rule) channel.Rule {
	if !channel.OneSort(rule) {
		rule.Reading = strings.ToLower(rule.Reading)
	}
	return rule
}

// Judge lets the signs vote on each pattern. Answers holds the patterns that people
// have settled, by name: true for a misreading. They do not reach a capital's own pattern,
// whose name is the small letter's: that an engine drops accents says nothing of E for É.
func (s *Survey) Judge(weights []float32, answers map[string]bool) *Model {
	byRule, tallies := s.tallies()
	m := &Model{}
	copy(m.weights[:], weights)
	exposures := s.exposures(tallies)
	var respelt float32
	byRight, byReading := map[string]float32{}, map[string]float32{}
	for _, t := range tallies {
		t.setRates(exposures[t.Right])
		respelt += t.respelt()
		byRight[t.Right], byReading[t.Reading] = byRight[t.Right]+t.Share, byReading[t.Reading]+t.Words
	}
	m.usual[fashion], m.usual[listed] = fashionOf(respelt, s.Tokens), flag(s.Listed)
	fashions := s.fashions(tallies, m.usual[fashion])
	for range tuning.SurveyPasses {
		noise := s.readPages(byRule)
		m.usual[company] = noise.corpus
		for i, t := range tallies {
			t.Votes = t.votes(m.usual, exposures[t.Right], noise)
			t.Votes[fashion] = fashions[i]
			if back := byRule[channel.Rule{Reading: t.Right, Right: t.Reading}]; back != nil {
				t.Votes[reversed] = back.Words / (back.Words + t.Words + 1)
			}
			t.Votes[rivals] = log(1 + 100*max(byRight[t.Right]-t.Share, 0))
			t.Votes[misreadToo] = (byReading[t.Reading] - t.Words) / (byReading[t.Reading] + 2)
			t.Belief = t.Votes.belief(&m.weights)
			if misread, answered := answers[t.Pattern.Pattern()]; answered && !channel.OneSort(t.Rule) {
				t.Belief, t.Answered = 1-flag(misread), true
			}
		}
	}
	for _, t := range tallies {
		t.Examples = examples(t.pairs)
		m.Patterns = append(m.Patterns, t.Pattern)
	}
	m.index()
	return m
}

// respelt returns how many of the pattern's tokens look like spelling by their letters alone.
func (t *tally) respelt() float32 {
	return t.Tokens * (t.letters[soundsAlike] + t.letters[elides] + t.letters[meant]) / t.Words
}

func fashionOf(respelt, tokens float32) float32 { return log(respelt/(tokens+1)/tuning.LeastNoise + 1) }

// fashions gives each pattern the fashion of its own words' languages: old German beside it does not make French old.
func (s *Survey) fashions(tallies []*tally, usual float32) []float32 {
	respelt, parts := make([]float32, len(s.Shares)), make([][]float32, len(tallies))
	for i, t := range tallies {
		parts[i] = make([]float32, len(s.Shares))
		var sum float32
		for _, p := range t.pairs {
			belonging := p.Belonging
			if sum += p.Chance; belonging == nil {
				belonging = s.Shares
			}
			for k, share := range belonging {
				parts[i][k] += p.Chance * share
			}
		}
		for k := range respelt {
			parts[i][k] /= sum
			respelt[k] += parts[i][k] * t.respelt()
		}
	}
	fashions := make([]float32, len(tallies))
	for i := range fashions {
		fashions[i] = usual
		for k, part := range parts[i] {
			fashions[i] += part * (fashionOf(respelt[k], s.Shares[k]*s.Tokens) - usual)
		}
	}
	return fashions
}

// tallies returns the patterns by name, and those in most words first.
func (s *Survey) tallies() (map[channel.Rule]*tally, []*tally) {
	byRule, letters := map[channel.Rule]*tally{}, map[channel.Rule]Votes{}
	for i := range s.Pairs {
		p := &s.Pairs[i]
		for _, c := range p.Changes {
			rule := name(c.Rule)
			t := byRule[rule]
			if t == nil {
				t = &tally{Pattern: Pattern{Rule: rule}, beside: [2]map[rune]float32{{}, {}}}
				byRule[rule] = t
			}
			v, known := letters[c.Rule]
			if !known {
				v = letterVotes(c.Rule)
				letters[c.Rule] = v
			}
			t.add(p, c, v.inContext(c))
		}
	}
	tallies := slices.SortedFunc(maps.Values(byRule), func(a, b *tally) int {
		return cmp.Or(cmp.Compare(b.Words, a.Words), strings.Compare(a.Reading, b.Reading), strings.Compare(a.Right, b.Right))
	})
	return byRule, tallies[:min(len(tallies), tuning.MaxPatterns)]
}

func (t *tally) add(p *Pair, c Change, letters Votes) {
	w := p.Chance * p.Like
	if len(t.pairs) == 0 || t.pairs[len(t.pairs)-1] != p {
		t.pairs = append(t.pairs, p)
	}
	t.Words, t.Tokens = t.Words+w, t.Tokens+w*p.Count
	t.damped[PlaceOf(c.Before == 0, c.After == 0)] += w * Damped(p.Count, p.Family)
	t.beside[0][c.Before] += w
	t.beside[1][c.After] += w
	// The token by which the pair was found says nothing of how often it recurs.
	rest := max(p.Family, p.Count) - 1
	t.again, t.others = t.again+w*Damped(p.Count-1, rest), t.others+w*Damped(rest, rest)
	t.oddness += w * min(max(p.Oddness/float32(len(p.Changes)), -2), 12)
	for i, x := range letters {
		t.letters[i] += w * x
	}
}

// votes reads the signs. Those that need words say little of a pattern that has few.
func (t *tally) votes(usual Votes, e *exposure, noise noise) (v Votes) {
	for i, sum := range t.letters {
		v[i] = sum/t.Words + usual[i]
	}
	sure := t.Words / (t.Words + 2)
	on := t.onPages
	v[company] = (on.noise + 0.5*noise.corpus) / (on.weight + 0.5)
	v[rising] = (on.noise - on.weight*noise.typical) / (on.weight + 4)
	v[alternates] = log((on.standard+1)/(on.same+1)) * on.weight / (on.weight + 2)
	v[rate] = log(1 + t.Share*100)
	v[recurs] = log(1 + 20*t.again/(t.others+3))
	v[placed] = sure * max(e.divergence(0, t.beside[0], t.Words), e.divergence(1, t.beside[1], t.Words))
	v[atEnd] = sure * t.beside[1][0] / t.Words
	v[support] = log(1 + t.Words)
	t.Bunching = (on.together + 1) / (on.weight*on.weight*noise.pairing + 1)
	v[clusters] = log(t.Bunching)
	v[oddness] = (1 - v[elides]) * t.oddness / (t.Words + 1) / 4 // no standard word has an elision, so all look odd
	return v
}

// trust discounts a pattern that shows in one word: that is the word's own affair.
func (t *tally) trust() float32 {
	return max(t.Words-tuning.LoneWord, 0) / (t.Words + 1 - tuning.LoneWord)
}

func (t *tally) setRates(e *exposure) {
	t.Share = min(t.trust()*(t.damped[0]+t.damped[1]+t.damped[2])/(e.all+tuning.RateWeight), 1)
	for place := range t.Rates {
		t.Rates[place] = min((t.trust()*t.damped[place]+t.Share*tuning.RateWeight/4)/(e.byPlace[place]+tuning.RateWeight/4), 1)
	}
}

const maxExamples = 5

// examples returns the commonest pairs, those with no other change first.
func examples(pairs []*Pair) (list [][2]string) {
	worth := func(p *Pair) float32 {
		return p.Chance * p.Chance * p.Count / float32(len(p.Changes)*len(p.Changes)*len(p.Changes))
	}
	slices.SortStableFunc(pairs, func(a, b *Pair) int { return cmp.Compare(worth(b), worth(a)) })
	for _, p := range pairs {
		if len(list) < maxExamples && p.Chance > 0.5 && !slices.ContainsFunc(list, func(e [2]string) bool { return e[0] == p.Text }) {
			list = append(list, [2]string{p.Text, p.Focus})
		}
	}
	return list
}
