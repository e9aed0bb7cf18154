package correct

import (
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// pageRules is how one passage was misread, by a first decoding of its lines.
type pageRules struct {
	counts []float32     // by rule
	uses   []channel.Use // those above 0
	groups []float32     // the probability that it belongs to each
}

func rulesOf(c *variants.Candidate) []int16 { return c.Rules[:min(int(c.Ops), len(c.Rules))] }

// belief is how far an option counts as a misreading that has been found.
func (o *option) belief() float32 {
	if p := exp(o.posterior) * (1 - o.Habit); !o.Kept && p >= tuning.LeastDecoded {
		return p
	}
	return 0
}

// countRules sums up the confusions of the options, by their posteriors.
func (c *corrector) countRules() {
	p := &c.rules
	if p.counts == nil {
		p.counts = make([]float32, len(c.types.Channel.Rules))
	}
	for _, u := range p.uses {
		p.counts[u.Rule] = 0
	}
	p.uses = p.uses[:0]
	for i := range c.sites {
		for k := range c.sites[i].options {
			o := &c.sites[i].options[k]
			o.counted = o.belief()
			for _, rule := range rulesOf(&o.Candidate) {
				if rule < 0 || o.counted == 0 {
					continue
				}
				if p.counts[rule] == 0 {
					p.uses = append(p.uses, channel.Use{Rule: rule})
				}
				p.counts[rule] += o.counted
			}
		}
	}
	for i := range p.uses {
		p.uses[i].Count = p.counts[p.uses[i].Rule]
	}
	p.groups = c.types.Groups.Among(p.uses, p.groups)
}

// adaptRules prices the options again by the channel of the passage: that of its group, moved by the
// confusions of its other words. It tells the pages set with a long s from the others.
func (c *corrector) adaptRules() {
	size := float32(len(c.units))
	for i := range c.sites {
		s := &c.sites[i]
		for k := range s.options {
			o := &s.options[k]
			for _, rule := range rulesOf(&o.Candidate) {
				if rule < 0 {
					continue
				}
				others := max(c.rules.counts[rule]-c.ownUses(s, rule), 0)
				rate := c.types.Groups.Rate(c.rules.groups, rule)
				fitted := &c.types.Channel.Rules[rule]
				expected := rate * fitted.Count * size / max(c.types.Tokens, size)
				lift := log(rate * (others + tuning.BorrowedRules) / (expected + tuning.BorrowedRules))
				o.ruleLift, o.ruleCount = o.ruleLift+min(lift, fitted.Cost), max(o.ruleCount, others)
			}
			o.alone += c.weights.rules * o.ruleLift
			// Or a word that this page's engine often gives for another would keep the count by which it vouches for itself.
			if c.fitting && !s.isJoin() && o.Len() == 1 && o.Channel-o.ruleLift < tuning.FrequentCost*float32(o.Ops) {
				o.alone += c.types.Leeway(c.units[s.first].Reading)
			}
			// Likewise a run-on of two common words, which the type list expects too seldom since it knows nothing of pairs.
			if r := c.units[s.first].Reading; c.fitting && !s.isJoin() && !r.Valid && r.Count > 1 && o.Len() == 2 && o.Ops == 1 && o.Glue[0] == variants.Space && c.types.HasLexicon() {
				o.alone += tuning.RunOnLeeway
			}
		}
	}
}

// ownUses is the part of a rule's count that comes of a site, or of the same reading elsewhere in the passage.
func (c *corrector) ownUses(s *site, rule int16) (n float32) {
	for k := range s.options {
		if o := &s.options[k]; o.counted > 0 {
			for _, own := range rulesOf(&o.Candidate) {
				n += o.counted * flag(own == rule)
			}
		}
	}
	if n == 0 || s.isJoin() {
		return n
	}
	return n * c.timesRead(&c.units[s.first])
}
