package correct

import (
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// site is a place where the text may be wrong: one unit, or two that may be one word.
type site struct {
	first, last  int // units
	leave        fit
	leaveCost    float32
	gapOdds      float32
	errorLift    float32
	abroad       float32  // see corrector.abroad
	languageLift float32  // the lesser readingLift of its ends, and at most 0
	options      []option // best first
	// rival is the score of the best overlapping site's option.
	rival float32
	stay  float32 // the probability that the text is right
}

func (s *site) isJoin() bool { return s.last > s.first }

// option is a candidate in its context.
type option struct {
	variants.Candidate
	fit
	ruleLift, ruleCount float32
	languageLift        float32 // which Prior includes
	score               float32 // log odds against leaving the text, by the noisy channel
	p                   float32 // probability, by the ranker
}

func (o *option) isDrop() bool { return o.Words[0] == variants.None }

// breadth says how readily sites are opened, in log odds against leaving the text.
type breadth struct {
	healthy, other float32 // the least score that opens a site on such a reading
	behind         float32 // how far an option may trail the best
	options        int
}

var (
	thorough = breadth{tuning.WideHealthy, tuning.WideOther, tuning.WideBehind, tuning.WideOptions}
	quick    = breadth{tuning.NarrowHealthy, tuning.NarrowOther, tuning.NarrowBehind, tuning.NarrowOptions}
	// exhaustive also opens unknown words that have no candidate.
	exhaustive = breadth{healthy: -5, other: -1e6, behind: 20, options: variants.MaxCandidates}
)

func (m *Model) breadth() breadth {
	if m.types.Thorough() {
		return thorough
	}
	return quick
}

const noScore = -30

// open finds the passage's sites. Only suspect tokens open any, which is what keeps it fast.
func (c *corrector) open(b breadth) {
	c.sites, c.options = c.sites[:0], c.options[:0]
	c.ends, c.starts = append(c.ends[:0], c.words...), append(c.starts[:0], c.words...)
	if c.types.Leaves(c.covered) {
		return
	}
	for i := range c.units {
		r := c.units[i].Reading
		if r == nil {
			continue
		}
		if i > 0 {
			c.openJoin(i, b)
		}
		c.openWord(i, b)
	}
	c.reread()
	c.findRivals()
}

func (c *corrector) findRivals() {
	for i := range c.sites {
		s := &c.sites[i]
		var sum float32
		s.rival = noScore
		for k := max(i-2, 0); k < min(i+3, len(c.sites)); k++ {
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

func (c *corrector) openWord(i int, b breadth) {
	u := &c.units[i]
	r, least := u.Reading, b.other
	healthy := r.Healthy
	if healthy {
		least = b.healthy
	}
	reach := r.Leave + tuning.ContextGain - min(c.readingLift(i), 0)
	promising := len(r.Candidates) > 0 && reach-r.Candidates[0].Cost() > least
	if !promising && least > noScore && !c.mayBeStray(i) {
		return
	}
	s := site{first: i, last: i, leaveCost: c.leaveCost(i)}
	c.fitLeave(&s)
	from := len(c.options)
	for k := range r.Candidates {
		candidate := &r.Candidates[k]
		if reach-candidate.Cost() <= least && healthy {
			break
		}
		if !c.splitsAtHyphen(u, candidate) {
			c.addOption(&s, r, candidate)
		}
	}
	if c.mayBeStray(i) {
		c.addDrop(&s)
	}
	c.close(s, from, least, b)
}

// splitsAtHyphen reports a candidate that only parts a word where the text has a hyphen already.
func (c *corrector) splitsAtHyphen(u *unit, candidate *variants.Candidate) bool {
	if candidate.Len() == 1 || int(candidate.Distance) >= candidate.Len() {
		return false
	}
	return strings.ContainsFunc(c.text[u.Start:u.End], typelist.IsHyphen)
}

func (c *corrector) addOption(s *site, r *variants.Reading, candidate *variants.Candidate) {
	words := candidate.Words[:candidate.Len()]
	o := option{Candidate: *candidate}
	for k := 1; k < len(words); k++ {
		if glue := candidate.Glue[k-1]; glue != variants.Closed && glue != variants.Linked {
			o.inner += log(c.language.link(words[k-1], words[k], false).lift)
		}
	}
	for _, word := range words {
		o.languageLift += c.stretches.Lift(c.units[s.first].at, word)
	}
	if o.Prior -= o.languageLift; !s.isJoin() {
		o.Prior += c.types.HomeLift(r, candidate) // the place knows better than the type list
	}
	o.ruleLift, o.ruleCount = c.ruleLift(r, candidate)
	c.score(s, &o)
	c.options = append(c.options, o)
}

// close keeps a site if its best option is good enough.
func (c *corrector) close(s site, from int, least float32, b breadth) {
	options := c.options[from:]
	slices.SortStableFunc(options, byScore)
	if least > noScore && (len(options) == 0 || options[0].score < least) {
		c.options = c.options[:from]
		return
	}
	n := 0
	for n < min(len(options), b.options) && options[n].score >= options[0].score-b.behind {
		n++
	}
	s.options, c.options = options[:n:n], c.options[:from+n]
	c.sites = append(c.sites, s)
}

// readingLift is the log of how much likelier a unit's word is for the language of its stretch.
func (c *corrector) readingLift(i int) float32 {
	return c.stretches.Lift(c.units[i].at, c.units[i].Word)
}

func (c *corrector) caseAt(i int) rewrite.Case {
	if i < 0 || i >= len(c.units) || c.units[i].Reading == nil {
		return rewrite.Lower
	}
	return c.units[i].Reading.Case
}
