package correct

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Estimate says, without truth, how many word errors a text has.
type Estimate struct {
	Tokens int
	// After is with the edits that are made by default.
	Before, After float64
}

// assess says of each site what an answer there would gain, and adds the passage to an estimate, which may be nil.
func (c *corrector) assess(chosen []*site, e *Estimate) {
	taken := cleared(c.lattice.inSite, len(c.units))
	for _, s := range chosen {
		o := s.best()
		s.made = c.confidence(o.p, s.stay) >= DefaultMinConfidence
		s.counts = s.made || !s.isJoin() || o.p >= tuning.LeastJoin
		for i := s.first; i <= s.last && s.counts; i++ {
			taken[i] = true
		}
	}
	weights := tuning.UnaidedErrors
	if c.lessons != nil {
		weights = tuning.TaughtErrors
	}
	fixed, left := float32(0), weights.Word*float32(len(c.units))
	for i := range c.sites {
		s := &c.sites[i]
		if !s.isJoin() && !taken[s.first] {
			s.counts, taken[s.first] = true, true
		}
		if !s.counts {
			continue
		}
		// A split or a run-on is more than one error.
		var offered, more, best float32
		for k := range s.options {
			o := &s.options[k]
			offered, best, more = offered+o.p, max(best, o.p), more+o.p*float32(max(s.last-s.first, o.Len()-1))
		}
		unknown := max(1-s.stay-offered, 0)
		if s.made {
			s.gain, fixed, left = s.stay+offered-best+tuning.Guessable*unknown, fixed+best+more, left+weights.Doubtful*(1-best)
		} else {
			s.gain, left = offered+more+tuning.Guessable*unknown, left+offered+more+weights.Unknown*unknown
		}
	}
	for i := range c.units {
		left += weights.Unlisted * flag(!taken[i] && c.units[i].Reading != nil && !c.units[i].Reading.Healthy)
	}
	if e != nil {
		e.Tokens, e.Before, e.After = e.Tokens+c.tokens, e.Before+float64(fixed+left), e.After+float64(left)
	}
}
