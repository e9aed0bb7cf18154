package correct

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// findSpaced marks the gaps among letters that are set a p a r t. OCR often closes one, so pairs of letters may stand among them.
func (c *corrector) findSpaced() {
	from, singles := 0, 0
	for i := 0; i <= len(c.units); i++ {
		letters := 0
		if i < len(c.units) && c.units[i].Reading != nil && len(c.units[i].Reading.Text) <= 2*utf8.UTFMax {
			letters = utf8.RuneCountInString(c.units[i].Reading.Text)
		}
		if short := letters == 1 || letters == 2; !short || i > from && c.text[c.units[i-1].End:c.units[i].Start] != " " {
			for k := from + 1; k < i && singles >= tuning.SpacedLetters; k++ {
				c.units[k].spaced = true
			}
			if from, singles = i, 0; !short {
				from++
			}
		}
		singles += int(flag(letters == 1))
	}
}

func (c *corrector) isSpaced(i int) bool {
	return c.units[i].spaced || i+1 < len(c.units) && c.units[i+1].spaced
}

// gap returns what stands between unit i and the one before, as the channel sees it, if it may lie inside a word.
// A blank line does not, and an apostrophe there is meant.
func (c *corrector) gap(i int) (string, bool) {
	left, right := &c.units[i-1], &c.units[i]
	printed := c.text[left.End:right.Start]
	if left.Reading == nil || right.Reading == nil || printed == "" {
		return "", false
	}
	if len(printed) > 1 && (len(printed) > typelist.MaxTokenBytes || strings.Count(printed, "\n") > 1 || strings.ContainsAny(printed, "\f'’")) {
		return "", false
	}
	gap := variants.GapOf(printed, right.spaced)
	return gap, len(gap) == 1 || utf8.RuneCountInString(gap) <= tuning.MaxGap
}

// insideCost is -log P(a gap | it lies inside a word).
func (c *corrector) insideCost(gap string) float32 {
	if gap == " " {
		return c.spaceCost
	}
	return c.finder.GapCost(gap)
}

// keptCost is -log P(the gap before unit i | it lies between words), beyond what the readings' edges account for.
func (c *corrector) keptCost(i int, gap string) (cost float32) {
	if gap == " " {
		return 0
	}
	left, right := &c.units[i-1], &c.units[i]
	if right.Tail && gap[0] == '-' {
		return c.hyphenCost(left, right)
	}
	mark := c.words[left.at+1]
	for _, r := range strings.TrimSuffix(strings.TrimPrefix(gap, left.Reading.Trail), right.Reading.Lead) {
		switch {
		case unicode.IsSpace(r):
		case right.at > left.at+1 && mark != variants.None && markIn(string(r)+" ") == mark:
			cost, mark = cost-log(c.language.words[mark].share), variants.None
		default:
			cost += min(c.types.MarkCost(r, true), tuning.LooseMarkCost)
		}
	}
	return cost
}

// hyphenCost is -log P(a hyphen | the two words), by how the corpus joins them elsewhere.
func (c *corrector) hyphenCost(left, right *unit) float32 {
	l, own := &c.language, flag(c.counted)
	word := &c.types.Words[right.Word]
	usual := exp(-tuning.HyphenCost)
	if right.Word != variants.Unknown {
		usual = min(usual*exp(word.Cost-c.types.TailCost(word)), 0.5)
	}
	joined := float32(l.counts.pairs.Get(hyphenated.Then(left.Word).Then(right.Word))) - own
	all := max(float32(l.counts.pairs.Get(bigram.Then(left.Word).Then(right.Word)))-own, joined, 0)
	return -log((max(joined-tuning.SpeckShare*all, 0) + usual) / (all + 1))
}

// knownCost is the cost of a unit's best account by itself, right or wrong.
func (c *corrector) knownCost(i int) float32 {
	r := c.units[i].Reading
	if len(r.Candidates) > 0 && !c.isSpaced(i) {
		return min(r.Leave, r.Candidates[0].Cost())
	}
	return r.Leave
}

// findPieces marks the gaps between readings that spell a word together, if that has a chance against them.
func (c *corrector) findPieces() {
	var pieces [tuning.ExactPieces]*variants.Reading
	for first := range c.units {
		var apart float32
		for n, letters := 0, 0; n < len(pieces) && first+n < len(c.units) && letters < tuning.ExactLetters; n++ {
			if pieces[n] = c.units[first+n].Reading; pieces[n] == nil {
				break
			}
			if apart, letters = apart+pieces[n].Leave, letters+len(pieces[n].Text); n == 0 {
				continue
			}
			id := c.types.Whole(pieces[:n+1]...)
			if id == variants.None || apart-c.types.Words[id].Cost-tuning.SplitAgain*float32(n) < tuning.LeastHealthy {
				continue
			}
			for k := 1; k <= n; k++ {
				c.units[first+k].inWord = true
			}
		}
	}
}

// isDoubtful reports a gap across which the search is worth its time: the readings around it make a word,
// or have so poor an account that a misread word would be a better one.
func (c *corrector) isDoubtful(i int, gap string) bool {
	u, left, right := &c.units[i], c.units[i-1].Reading, c.units[i].Reading
	switch {
	case u.Tail && gap[0] == '-' && left.Healthy && right.Healthy:
		return c.keptCost(i, gap) > tuning.OddHyphen
	case u.spaced || u.inWord:
		return true
	case gap == " " && !isFragment(left) && !isFragment(right):
		return false
	case (gap == " " || gap == "\n" && left.Healthy && right.Healthy) && (!isFragment(left) && !c.types.MayStart(left, right) || !isFragment(right) && !c.types.MayEnd(left, right)):
		return false
	}
	room := c.knownCost(i-1) + c.knownCost(i) + c.keptCost(i, gap) - c.insideCost(gap)
	return room > tuning.TroubleCost && (isFragment(left) || isFragment(right) || room > 2*tuning.UncommonWord)
}

func isFragment(r *variants.Reading) bool {
	return !r.Valid && r.Leave > tuning.UncommonWord || r.Leave > tuning.FragmentCost+tuning.FragmentLetter*float32(len(r.Text))
}

// openStretches searches each run of doubtful gaps as a whole.
func (c *corrector) openStretches() {
	c.findPieces()
	c.pieces = c.pieces[:0]
	length := 0
	for i := 1; i <= len(c.units); i++ {
		gap, doubtful := "", false
		if i < len(c.units) {
			gap, doubtful = c.gap(i)
			doubtful = doubtful && c.isDoubtful(i, gap)
		}
		if !doubtful && len(c.pieces) == 0 {
			continue
		}
		piece := variants.Piece{Reading: c.units[i-1].Reading, Known: c.knownCost(i - 1)}
		length += utf8.RuneCountInString(piece.Text) + 1
		if doubtful = doubtful && len(c.pieces)+1 < tuning.MostPieces && length+len(c.units[i].Reading.Text) < tuning.MaxStretch; doubtful {
			piece.Gap, piece.Kept = gap, c.keptCost(i, gap)
		}
		if c.pieces = append(c.pieces, piece); !doubtful {
			c.openSpans(i - len(c.pieces))
			c.pieces, length = c.pieces[:0], 0
		}
	}
}

// openSpans opens the sites that cross the gaps of c.pieces, which start at a unit.
func (c *corrector) openSpans(first int) {
	if len(c.pieces) < 2 {
		return
	}
	all := c.finder.Read(c.pieces)
	spans := slices.DeleteFunc(slices.Clone(all), func(s variants.Span) bool { return c.strands(first, s, all) })
	for len(spans) > 0 {
		head := spans[0]
		s, from := site{first: first + head.First, last: first + head.Last}, len(c.options)
		for k := head.First; k <= head.Last; k++ {
			if s.leaveCost += c.leaveCost(first + k); k < head.Last {
				s.leaveCost += c.pieces[k].Kept
				s.gapOdds = min(s.gapOdds, c.pieces[k].Kept-c.insideCost(c.pieces[k].Gap))
			}
		}
		s.errorLift = c.errorLift(&s)
		for ; len(spans) > 0 && spans[0].First == head.First && spans[0].Last == head.Last; spans = spans[1:] {
			c.addOption(&s, option{Candidate: spans[0].Candidate, read: spans[0].Read})
		}
		s.options = c.options[from:len(c.options):len(c.options)]
		c.sites = append(c.sites, s)
	}
}

// strands reports a span that leaves the first or the last letter of a spaced word by itself, where another takes it in.
func (c *corrector) strands(first int, s variants.Span, all []variants.Span) bool {
	alone := func(i int) bool { return c.units[i].Reading.Leave > tuning.LoneLetterCost }
	has := func(from, to int) bool {
		return slices.ContainsFunc(all, func(other variants.Span) bool { return other.First == from && other.Last == to })
	}
	from, to := first+s.First, first+s.Last
	spaced := func(i int) bool { return i < len(c.units) && c.units[i].spaced }
	return spaced(to+1) && !spaced(to+2) && alone(to+1) && has(s.First, s.Last+1) ||
		spaced(from) && !spaced(from-1) && alone(from-1) && has(s.First-1, s.Last)
}

// plainlySplit reports two units that are far likelier as the one word that they spell.
func (c *corrector) plainlySplit(i int) bool {
	left, right := c.units[i-1].Reading, c.units[i].Reading
	if left.Leave+right.Leave < 2*tuning.PlainSplit {
		return false
	}
	id := c.types.Whole(left, right)
	return id != variants.None && c.types.Words[id].Cost+tuning.PlainSplit < left.Leave+right.Leave
}
