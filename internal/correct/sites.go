package correct

import (
	"cmp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// site is a place where the text may be wrong: one unit, or several whose gaps may be.
type site struct {
	first, last  int // units
	leave        fit
	leaveCost    float32 // of its units and of the gaps between them
	gapOdds      float32 // the log odds that its least likely gap lies inside a word
	errorLift    float32
	abroad       float32  // see corrector.abroad
	languageLift float32  // the lesser readingLift of its ends, and at most 0
	options      []option // best first
	// rival is the score of the best overlapping site's option.
	rival float32
	stay  float32 // the probability that the text is right
	// made says that its best option is an edit by default, and counts that no other site stands for its text.
	made, counts bool
	gain         float32 // the errors that a reviewer's answer is expected to remove there
}

func (s *site) isJoin() bool { return s.last > s.first }

// option is a candidate in its context.
type option struct {
	variants.Candidate
	fit
	read                string // what the channel sees of the text, unless that is one reading
	source              source
	ruleLift, ruleCount float32
	languageLift        float32 // which Prior includes
	// The log odds against leaving the text, by the noisy channel: without the words around it, and among the likeliest ones.
	alone, score float32
	counted      float32 // its belief when the passage's rules were counted
	posterior    float32 // the log of its share of all the ways to read the line
	p            float32 // probability, by the ranker
}

// source is what suggested an option.
type source uint8

const (
	bySearch source = iota
	byName
	byReprint
	byLesson
)

func (o *option) isDrop() bool { return o.Words[0] == variants.None }

// breadth says how readily sites are kept, in log odds against leaving the text.
type breadth struct {
	healthy, other float32 // the least score that keeps a site on such a reading
	behind         float32 // how far an option may trail the best
	options        int
}

var (
	usual = breadth{tuning.LeastHealthy, tuning.LeastOther, tuning.MostBehind, tuning.MostOptions}
	// exhaustive also keeps unknown words that have no candidate.
	exhaustive = breadth{healthy: -5, other: -1e6, behind: 20, options: variants.MaxCandidates}
)

const noScore = -30

// open finds the passage's sites, in the order of their ends. Only suspect tokens open any,
// which is what keeps it fast. No option is dropped for its rank before the line has been read.
func (c *corrector) open(b breadth) {
	c.sites, c.options = c.sites[:0], c.options[:0]
	c.ends, c.starts = append(c.ends[:0], c.words...), append(c.starts[:0], c.words...)
	if c.types.Leaves(c.covered) {
		return
	}
	c.findSpaced()
	for i := range c.units {
		if c.units[i].Reading != nil && !c.isSpaced(i) {
			c.openWord(i, b)
		}
	}
	c.openStretches()
	slices.SortStableFunc(c.sites, byEnd)
	c.layLines()
	if c.readLines(); c.language.tokens > 0 {
		c.countRules()
		c.adaptRules()
		c.readLines()
	}
	kept := 0
	for i := range c.sites {
		if c.close(&c.sites[i], b) {
			c.sites[kept], kept = c.sites[i], kept+1
		}
	}
	c.sites = c.sites[:kept]
	c.findRivals()
}

func (c *corrector) findRivals() {
	for i := range c.sites {
		s := &c.sites[i]
		var sum float32
		s.rival = noScore
		for k := max(i-rivalReach, 0); k < min(i+rivalReach+1, len(c.sites)); k++ {
			other := &c.sites[k]
			if k == i || other.last < s.first || other.first > s.last || len(other.options) == 0 {
				continue
			}
			if best := other.options[0].score; other.isJoin() {
				s.rival = max(s.rival, best)
			} else {
				sum += max(best, 0)
			}
		}
		if s.isJoin() {
			s.rival = max(s.rival, sum)
		}
	}
}

// rivalReach is how many sites away an overlapping one is sought.
const rivalReach = 6

func (c *corrector) least(r *variants.Reading, b breadth) float32 {
	if r.Healthy {
		return b.healthy - c.types.Leeway(r)
	}
	return b.other
}

func (c *corrector) openWord(i int, b breadth) {
	u := &c.units[i]
	r, least := u.Reading, c.least(u.Reading, b)
	reach := r.Leave + tuning.ContextGain - min(c.readingLift(i), 0)
	promising := len(r.Candidates) > 0 && reach-r.Candidates[0].Cost() > least
	if !promising && r.Valid && !c.mayBeStray(i) {
		return
	}
	s := site{first: i, last: i, leaveCost: c.leaveCost(i)}
	s.errorLift = c.errorLift(&s)
	from := len(c.options)
	for _, candidates := range [...][]variants.Candidate{r.Candidates, r.Unlisted} {
		for k := range candidates {
			if candidate := &candidates[k]; reach-candidate.Cost() > least && !c.splitsAtHyphen(u, candidate) {
				c.addOption(&s, option{Candidate: *candidate})
			}
		}
	}
	c.offerNames(&s, from)
	c.offerReprints(&s, from)
	if c.mayBeStray(i) {
		candidate, read := c.finder.Stray(r)
		c.addOption(&s, option{Candidate: candidate, read: read})
	}
	if r.Healthy && c.isSound(i-1) && c.isSound(i+1) {
		c.dropUnfit(&s, from, least)
	}
	if s.options = c.options[from:len(c.options):len(c.options)]; len(s.options) > 0 || least < noScore {
		c.sites = append(c.sites, s)
	}
}

func (c *corrector) isSound(i int) bool {
	return i < 0 || i == len(c.units) || c.units[i].Reading == nil || c.units[i].Reading.Healthy
}

// dropUnfit spares the lattice most right words. Between two others their options need only be read beside those.
func (c *corrector) dropUnfit(s *site, from int, least float32) {
	if len(c.options) == from {
		return
	}
	c.fitLeave(s)
	kept := slices.DeleteFunc(c.options[from:], func(o option) bool {
		c.score(s, &o)
		return o.score < least-tuning.FitSlack
	})
	c.options = c.options[:from+len(kept)]
}

// splitsAtHyphen reports a candidate that only parts a word where the text has a hyphen already.
func (c *corrector) splitsAtHyphen(u *unit, candidate *variants.Candidate) bool {
	if candidate.Len() == 1 || int(candidate.Distance) >= candidate.Len() {
		return false
	}
	return strings.ContainsFunc(c.text[u.Start:u.End], typelist.IsHyphen)
}

// addOption scores an option by all but the words around it.
func (c *corrector) addOption(s *site, o option) {
	r := c.units[s.first].Reading
	for _, word := range o.Parts() {
		o.languageLift += c.stretches.Lift(c.units[s.first].at, word)
	}
	if o.Prior -= o.languageLift; !s.isJoin() {
		o.Prior += c.types.HomeLift(r, &o.Candidate) // the place knows better than the type list
	}
	o.alone = s.leaveCost - o.Cost() + c.weights.noise*s.errorLift
	c.options = append(c.options, o)
}

// close scores a site's options among their likeliest neighbours, and reports whether the best is good enough to keep it.
func (c *corrector) close(s *site, b breadth) bool {
	least := b.healthy
	if !s.isJoin() {
		least = c.least(c.units[s.first].Reading, b)
	}
	slices.SortStableFunc(s.options, func(a, b option) int { return cmp.Compare(b.posterior, a.posterior) })
	if least > noScore && (len(s.options) == 0 || s.options[0].posterior < least) {
		return false
	}
	n := 0
	for n < min(len(s.options), b.options) && s.options[n].posterior >= s.options[0].posterior-b.behind {
		n++
	}
	s.options = s.options[:n]
	c.fitLeave(s)
	for k := range s.options {
		c.score(s, &s.options[k])
	}
	return true
}

// readingLift is the log of how much likelier a unit's word is for the language of its stretch.
func (c *corrector) readingLift(i int) float32 {
	return c.stretches.ReadingLift(c.units[i].at, c.units[i].Reading)
}

func (c *corrector) caseAt(i int) rewrite.Case {
	if i < 0 || i >= len(c.units) || c.units[i].Reading == nil {
		return rewrite.Lower
	}
	return c.units[i].Reading.Case
}
