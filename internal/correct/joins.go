package correct

import (
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

func (c *corrector) openJoin(i int, b breadth) {
	left, right := c.units[i-1].Reading, c.units[i].Reading
	if left == nil || left.Leave+right.Leave < 2*tuning.CommonWord && !c.units[i].Tail {
		return
	}
	gap, ok := c.gap(i)
	if !ok {
		return
	}
	bothHealthy := left.Healthy && right.Healthy
	if gap == "-" && bothHealthy {
		c.openHyphen(i, b)
		return
	}
	exact := c.types.Whole(left, right) != variants.None
	rare := min(left.Leave, right.Leave) > tuning.UncommonWord && c.types.Thorough() && right.Case == rewrite.Lower
	if !exact && bothHealthy && !rare {
		return
	}
	s := site{first: i - 1, last: i, leaveCost: c.leaveCost(i-1) + c.leaveCost(i), gapOdds: c.language.gapOdds(gap)}
	bound := bestCost(left) + bestCost(right) + s.gapOdds - b.healthy
	if !c.types.Thorough() {
		// In a large corpus a damaged word is sought only where neither half has a good account.
		if bound -= tuning.ContextGain; bothHealthy || min(bestCost(left), bestCost(right)) < tuning.UncommonWord {
			bound = 0
		}
	}
	if !exact && bound < tuning.CommonWord+2*tuning.ContextGain {
		return
	}
	a, z := &c.units[i-1], &c.units[i]
	if z.at == a.at+1 {
		s.leave.inner = log(c.language.link(a.Word, z.Word, c.counted && c.words[a.at] == a.Word && c.words[z.at] == z.Word).lift)
	} else {
		mark := c.words[a.at+1]
		s.leave.inner = log(c.language.link(a.Word, mark, c.counted).lift * c.language.link(mark, z.Word, c.counted).lift)
	}
	c.fitLeave(&s)
	from := len(c.options)
	// Almost any two words make a compound, so it takes a gap that is often a hyphen, or a half that is no word.
	compounds := right.Case == rewrite.Lower && (s.gapOdds > tuning.LikelyGap || !left.Healthy && !right.Healthy)
	found := c.finder.Join(left, right, bound-max(s.leave.inner, 0), compounds)
	for k := range found {
		if gap != "-" || found[k].Ops > 0 {
			c.addOption(&s, left, &found[k])
		}
	}
	b.options = min(b.options, tuning.JoinOptions)
	c.close(s, from, b.healthy, b)
}

// openHyphen asks whether the hyphen between two healthy words is a speck in the space (it-was).
func (c *corrector) openHyphen(i int, b breadth) {
	a, z := &c.units[i-1], &c.units[i]
	l := &c.language
	hyphened := float32(l.counts.pairs.Get(hyphenated.Then(a.Word).Then(z.Word))) - flag(c.counted)
	if l.tokens == 0 || hyphened > 2 || z.Reading.Case != rewrite.Lower {
		return
	}
	tail := &c.types.Words[z.Word]
	s := site{first: i - 1, last: i, leaveCost: a.Reading.Leave + c.types.TailCost(tail), gapOdds: -tuning.SeenHyphenCost * max(hyphened, 0)}
	c.fitLeave(&s)
	o := option{Candidate: variants.Candidate{Words: [3]int32{a.Word, z.Word, variants.None}, Distance: 1, Channel: tuning.SpeckCost, Prior: a.Reading.Leave + tail.Cost}}
	o.inner = log(l.link(a.Word, z.Word, c.counted).lift)
	c.score(&s, &o)
	c.options = append(c.options, o)
	c.close(s, len(c.options)-1, b.healthy, b)
}

// bestCost is the cost of a reading's best account, right or wrong.
func bestCost(r *variants.Reading) float32 {
	if len(r.Candidates) > 0 {
		return min(r.Leave, r.Candidates[0].Cost())
	}
	return r.Leave
}
