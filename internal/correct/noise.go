package correct

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// pageNoise is how badly one passage was read. It sets the prior of every edit there,
// so a good page protects itself in any company.
type pageNoise struct {
	garbled []float32 // by unit: the probability that it shows a misreading
	suspect []int     // the units where that is above 0
	sum     float32
	splits  float32 // words that are plainly in two pieces
}

// fitNoise scales the corpus's rate of errors to the passage, by expectation-maximisation.
func (c *corrector) fitNoise() {
	n := &c.noise
	n.garbled, n.suspect, n.sum, n.splits = append(n.garbled[:0], make([]float32, len(c.units))...), n.suspect[:0], 0, 0
	for i := range c.units {
		r := c.units[i].Reading
		if r != nil && r.Wrong > 0.01 && !r.Valid && len(r.Candidates) > 0 {
			n.suspect = append(n.suspect, i)
		}
		if i > 0 && r != nil && c.units[i-1].Reading != nil && c.plainlySplit(i) {
			_, joinable := c.gap(i)
			n.splits += flag(joinable && !c.units[i].Tail)
		}
	}
	scale := float32(1)
	for range tuning.NoiseIterations {
		n.sum = 0
		for _, i := range n.suspect {
			u := &c.units[i]
			r := u.Reading
			// A word that comes again in one form is one piece of evidence, not several.
			n.garbled[i] = r.Garbled() * scale / (scale*r.Wrong + 1 - r.Wrong) / c.timesRead(u)
			n.sum += n.garbled[i]
		}
		scale = c.errorRate(n.sum+n.splits) / c.usualRate()
	}
}

func (c *corrector) timesRead(u *unit) float32 {
	if u.Word == variants.Unknown {
		return 1
	}
	return float32(c.local.readings[u.Word])
}

func (m *Model) usualRate() float32 { return min(m.types.Noise+tuning.LeastErrors, tuning.MostErrors) }

// errorRate is the passage's share of garbled words, given how many it shows.
func (c *corrector) errorRate(shown float32) float32 {
	return (max(shown, 0) + tuning.BorrowedErrors) / (float32(len(c.units)) + tuning.BorrowedErrors/c.usualRate())
}

// garbledBeside returns how many garbled words the passage shows apart from a site.
func (c *corrector) garbledBeside(s *site) float32 {
	shown := c.noise.sum + c.noise.splits
	for i := s.first; i <= s.last; i++ {
		shown -= c.noise.garbled[i] * c.timesRead(&c.units[i])
	}
	return shown - flag(s.isJoin() && c.plainlySplit(s.last))
}

// errorLift is the log of how much likelier an error is at a site than in the corpus at large.
func (c *corrector) errorLift(s *site) float32 {
	if c.language.tokens == 0 {
		return 0
	}
	return log(c.errorRate(c.garbledBeside(s)) / c.usualRate())
}
