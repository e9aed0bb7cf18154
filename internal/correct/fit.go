package correct

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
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
	f.left, f.right = noLink, noLink
	if c.language.tokens > 0 {
		from, to := c.units[s.first].at, c.units[s.last].at
		before, after := c.ends[from-1], c.starts[to+1]
		f.left = c.language.link(before, first, c.counted && c.words[from-1] == before && c.words[from] == first)
		f.right = c.language.link(last, after, c.counted && c.words[to] == last && c.words[to+1] == after)
	}
	f.total = log(f.left.lift*f.right.lift) + f.inner
}

func (c *corrector) fitLeave(s *site) {
	before := c.units[s.first].Word
	for i := s.first + 1; i <= s.last; i++ {
		u := &c.units[i]
		if mark := c.words[u.at-1]; u.at-1 > c.units[i-1].at {
			s.leave.inner, before = s.leave.inner+log(c.language.link(before, mark, c.counted).lift), mark
		}
		s.leave.inner += log(c.language.link(before, u.Word, c.counted && c.words[u.at-1] == before && c.words[u.at] == u.Word).lift)
		before = u.Word
	}
	c.place(&s.leave, s, c.units[s.first].Word, before)
}

// score gives an option its fit, and its log odds against leaving the site.
func (c *corrector) score(s *site, o *option) {
	words, at := o.Parts(), c.units[s.first].at
	for k := 1; k < len(words); k++ {
		if !o.GlueBefore(k).Closes() {
			o.inner += log(c.language.link(words[k-1], words[k], c.counted && c.words[at] == words[k-1] && c.words[at+1] == words[k]).lift)
		}
	}
	if o.isDrop() {
		across := c.language.link(c.ends[at-1], c.starts[at+1], false)
		o.fit = fit{left: across, right: across, total: log(across.lift)}
	} else {
		c.place(&o.fit, s, words[0], words[len(words)-1])
	}
	o.score = o.alone + c.weights.context*(o.total-s.leave.total)
}
