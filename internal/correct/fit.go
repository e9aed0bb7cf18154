package correct

import (
	"cmp"
	"slices"

	"github.com/emend-ocr/emend/internal/tuning"
)

// fit is how well words suit their neighbours.
type fit struct {
	left, right link
	inner       float32 // the log lift between the words themselves
	total       float32 // the log of all the lifts
}

// weights are those of the noisy channel's score; see tuning.Fit.
type weights struct{ context, rules, noise float32 }

func weightsOf(fit *tuning.Fit) weights { return weights{fit.Context, fit.PageRules, fit.PageNoise} }

// firstWeights are those of a model in the first format.
var firstWeights = weights{0.9, 0.7, 0}

// place reads words, given by the first and the last, in the place of a site.
func (c *corrector) place(f *fit, s *site, first, last int32) {
	f.left, f.right = link{1, 0, 1, 1}, link{1, 0, 1, 1}
	if c.language.tokens > 0 {
		from, to := c.units[s.first].at, c.units[s.last].at
		before, after := c.ends[from-1], c.starts[to+1]
		f.left = c.language.link(before, first, c.counted && c.words[from-1] == before && c.words[from] == first)
		f.right = c.language.link(last, after, c.counted && c.words[to] == last && c.words[to+1] == after)
	}
	f.total = log(f.left.lift*f.right.lift) + f.inner
}

func (c *corrector) fitLeave(s *site) {
	s.errorLift = c.errorLift(s)
	c.place(&s.leave, s, c.units[s.first].Word, c.units[s.last].Word)
}

// score gives an option its fit, and its log odds against leaving the site.
func (c *corrector) score(s *site, o *option) {
	if at := c.units[s.first].at; o.isDrop() {
		across := c.language.link(c.ends[at-1], c.starts[at+1], false)
		o.fit = fit{left: across, right: across, total: log(across.lift)}
	} else {
		c.place(&o.fit, s, o.Words[0], o.Words[o.Len()-1])
	}
	o.score = s.leaveCost - o.Cost() + s.gapOdds + c.weights.noise*s.errorLift + c.weights.context*(o.total-s.leave.total) + c.weights.rules*o.ruleLift
}

func byScore(a, b option) int { return cmp.Compare(b.score, a.score) }

// reread scores the sites again where their neighbours now read differently.
// Errors come in runs, and each one that is settled helps with the next.
func (c *corrector) reread() {
	const likely = 1
	c.findRivals()
	for _, joins := range [...]bool{false, true} {
		for i := range c.sites {
			s := &c.sites[i]
			if s.isJoin() != joins || len(s.options) == 0 {
				continue
			}
			from, to := c.units[s.first].at, c.units[s.last].at
			switch best := &s.options[0]; {
			case best.score < likely || joins && best.score < s.rival:
			case best.isDrop():
				c.starts[from], c.ends[to] = c.starts[to+1], c.ends[from-1]
			default:
				c.starts[from], c.ends[to] = best.Words[0], best.Words[best.Len()-1]
			}
		}
	}
	for i := range c.sites {
		s := &c.sites[i]
		from, to := c.units[s.first].at, c.units[s.last].at
		if c.ends[from-1] == c.words[from-1] && c.starts[to+1] == c.words[to+1] {
			continue
		}
		c.fitLeave(s)
		for k := range s.options {
			c.score(s, &s.options[k])
		}
		slices.SortStableFunc(s.options, byScore)
	}
}
