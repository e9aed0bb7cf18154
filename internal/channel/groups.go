package channel

import (
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

// Use is how often a page shows a rule.
type Use struct {
	Rule  int16
	Count float32
}

// Page is what a page's decoded lines say of its typeface and its engine.
type Page struct {
	Tokens float32
	Uses   []Use
}

// Groups has a channel for each group of pages that show the same confusions, as rates relative to the corpus's.
// A page belongs by its own confusions, so one that comes later finds its group too. The zero value has one group.
type Groups []group

type group struct {
	share float32
	mix   []float32 // by rule: the log of its share of the group's errors
	rates []float32 // by rule
}

// Among returns the probability of each group for a page, in the given slice.
func (g Groups) Among(uses []Use, odds []float32) []float32 {
	odds = odds[:0]
	for k := range g {
		var sum float32
		for _, u := range uses {
			sum += u.Count * g[k].mix[u.Rule]
		}
		odds = append(odds, float32(math.Log(float64(g[k].share)))+tuning.GroupSay*sum)
	}
	normalise(odds)
	return odds
}

// Rate returns how much commoner a rule is than in the corpus, for a page with those probabilities.
func (g Groups) Rate(among []float32, rule int16) (rate float32) {
	if len(among) == 0 {
		return 1
	}
	for k, p := range among {
		rate += p * g[k].rates[rule]
	}
	return rate
}

// normalise turns logarithms into probabilities, and returns the logarithm of their sum.
func normalise(logs []float32) float32 {
	if len(logs) == 0 {
		return 0
	}
	var sum float32
	top := slices.Max(logs)
	for k := range logs {
		logs[k] = float32(math.Exp(float64(logs[k] - top)))
		sum += logs[k]
	}
	for k := range logs {
		logs[k] /= sum
	}
	return top + float32(math.Log(float64(sum)))
}

// mixture is a mixture of multinomials over the rules, with the sums that its pages give each group.
type mixture struct {
	pages  []Page
	corpus []float32   // by rule: its share of all errors
	among  [][]float32 // by page and group
	sums   []sums
	fit    float32 // the log likelihood of the pages, each by the others
	worst  int     // the page that its own confusions would suit most better than its group's
}

type sums struct {
	pages, tokens, errors float32
	rules                 []float32
}

// FitGroups adds groups, each begun with the page that fits worst, while they explain pages that they were not fitted to.
func FitGroups(pages []Page, rules int) Groups {
	if len(pages) < 2*tuning.GroupPages {
		return nil
	}
	best := &mixture{pages: pages, corpus: make([]float32, rules), among: slices.Repeat([][]float32{{1}}, len(pages))}
	best.maximise(1)
	all := best.sums[0]
	for rule, n := range all.rules {
		best.corpus[rule] = (n + 0.1) / (all.errors + 0.1*float32(rules))
	}
	best.expect()
	for range tuning.MostGroups - 1 {
		next := best.grown()
		if next.fit < best.fit+tuning.GroupGain {
			break
		}
		best = next
	}
	if len(best.sums) == 1 {
		return nil
	}
	var groups Groups
	for _, s := range best.sums {
		g := group{share: (s.pages + 0.1) / float32(len(pages))}
		for rule, n := range s.rules {
			expected := all.rules[rule] * s.tokens / all.tokens
			g.mix = append(g.mix, best.logShare(n, s.errors, rule))
			g.rates = append(g.rates, (n+tuning.GroupBorrows)/(expected+tuning.GroupBorrows))
		}
		groups = append(groups, g)
	}
	return groups
}

func (m *mixture) logShare(n, errors float32, rule int) float32 {
	return float32(math.Log(float64((max(n, 0) + tuning.GroupErrors*m.corpus[rule]) / (max(errors, 0) + tuning.GroupErrors))))
}

func (m *mixture) grown() *mixture {
	groups := len(m.sums) + 1
	next := &mixture{pages: m.pages, corpus: m.corpus}
	for i, among := range m.among {
		if among = append(slices.Clone(among), 0); i == m.worst {
			clear(among)
			among[groups-1] = 1
		}
		next.among = append(next.among, among)
	}
	for range tuning.GroupIterations {
		next.maximise(groups)
		next.expect()
	}
	next.maximise(groups)
	return next
}

func (m *mixture) maximise(groups int) {
	m.sums = make([]sums, groups)
	for k := range m.sums {
		s := &m.sums[k]
		s.rules = make([]float32, len(m.corpus))
		for i, page := range m.pages {
			p := m.among[i][k]
			s.pages, s.tokens = s.pages+p, s.tokens+p*page.Tokens
			for _, u := range page.Uses {
				s.errors, s.rules[u.Rule] = s.errors+p*u.Count, s.rules[u.Rule]+p*u.Count
			}
		}
	}
}

// expect shares each page among the groups, with its own part of their sums left out.
func (m *mixture) expect() {
	var most float32
	m.fit = 0
	for i, page := range m.pages {
		var errors, alone float32
		for _, u := range page.Uses {
			errors += u.Count
		}
		logs := make([]float32, len(m.sums))
		for k, s := range m.sums {
			own := m.among[i][k]
			logs[k] = float32(math.Log(float64(max(s.pages-own, 0)+1) / float64(len(m.pages))))
			for _, u := range page.Uses {
				logs[k] += u.Count * m.logShare(s.rules[u.Rule]-own*u.Count, s.errors-own*errors, int(u.Rule))
			}
		}
		fit := normalise(logs)
		for _, u := range page.Uses {
			alone += u.Count * m.logShare(u.Count-1, errors-1, int(u.Rule))
		}
		if m.among[i], m.fit = logs, m.fit+fit; alone-fit > most || i == 0 {
			most, m.worst = alone-fit, i
		}
	}
}

// Write appends the groups to w.
func (g Groups) Write(w *packed.Writer) {
	w.Len(len(g))
	for _, one := range g {
		w.Float(one.share)
		w.Floats(one.mix)
		w.Floats(one.rates)
	}
}

// ReadGroups returns the groups that Write stored, for a channel with so many rules.
func ReadGroups(r *packed.Reader, rules int) (g Groups) {
	for range r.Len() {
		one := group{r.Float(), r.Floats(), r.Floats()}
		if len(one.mix) != rules || len(one.rates) != rules {
			r.Fail()
			return nil
		}
		g = append(g, one)
	}
	return g
}
