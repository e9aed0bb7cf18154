package correct

import (
	"context"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
	"github.com/emend-ocr/emend/internal/variants"
)

// Options say how a text relates to the model.
type Options struct {
	// Counted is set for a text that the model was built from, whose own words
	// must then not count as evidence for themselves.
	Counted bool
	// Tally, if set, gathers what Mappings needs.
	Tally *Tally
	// Content names the text in the tally's places.
	Content uint64
	// Estimate, if set, has the text's added to it.
	Estimate *Estimate
	// Ranker, if set, stands in for the model's own.
	Ranker *Ranker
}

// Correct returns the edits that it proposes for a text, sorted and disjoint.
// The caller chooses among them by their confidence.
func (m *Model) Correct(ctx context.Context, text string, opts Options) ([]rewrite.Edit, error) {
	c := m.borrow()
	defer m.pool.Put(c)
	var edits []rewrite.Edit
	spelt := map[int16]bool{}
	for range c.ranked(ctx, text, opts, usual) {
		chosen, proposed := c.choose(), c.restoreNumbers()
		for _, s := range chosen {
			if e := c.edit(s, s.best()); e.After != e.Before && e.Confidence >= tuning.LeastProposed {
				c.explainEdit(&e, s, s.best())
				proposed = append(proposed, e)
			}
		}
		edits = appendDisjoint(edits, proposed, func(e rewrite.Edit) (int, int) { return e.Start, e.End })
		if c.assess(chosen, opts.Estimate); opts.Tally != nil {
			c.tally(opts.Tally, chosen)
			c.tallyPatterns(opts.Tally, spelt)
			c.tallyPlaces(&opts.Tally.places, opts.Content)
		}
	}
	return edits, ctx.Err()
}

// ByDefault returns those of some edits that are made unless the user asks for another confidence.
func ByDefault(proposed []rewrite.Edit) (made []rewrite.Edit) {
	for _, e := range proposed {
		if e.Confidence >= DefaultMinConfidence {
			made = append(made, e)
		}
	}
	return made
}

// appendDisjoint appends more in the order of their starts, apart from each that overlaps the one before it.
func appendDisjoint[T any](list, more []T, span func(T) (start, end int)) []T {
	slices.SortStableFunc(more, func(a, b T) int {
		first, _ := span(a)
		second, _ := span(b)
		return first - second
	})
	taken := 0
	if len(list) > 0 {
		_, taken = span(list[len(list)-1])
	}
	for _, item := range more {
		if start, end := span(item); taken <= start {
			list, taken = append(list, item), end
		}
	}
	return list
}

// opened yields once for each passage, with its sites open.
func (c *corrector) opened(ctx context.Context, text string, counted bool, b breadth) iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		for range c.passages(text, counted) {
			c.survey()
			c.open(b)
			more := yield(struct{}{})
			if c.forgetSurvey(); !more || ctx.Err() != nil {
				return
			}
		}
	}
}

// ranked is opened with the sites ranked too.
func (c *corrector) ranked(ctx context.Context, text string, opts Options, b breadth) iter.Seq[struct{}] {
	ranker := c.ranker
	if opts.Ranker != nil {
		ranker = opts.Ranker
	}
	return func(yield func(struct{}) bool) {
		for range c.opened(ctx, text, opts.Counted, b) {
			for i := range c.sites {
				c.rank(&c.sites[i], ranker)
			}
			if c.lessons != nil && !c.types.Leaves(c.covered) {
				c.applyLessons()
			}
			if !yield(struct{}{}) {
				return
			}
		}
	}
}

// choose finds the best path through the passage's lattice: the disjoint sites
// whose best options are together worth most. Sites are in the order of their ends.
func (c *corrector) choose() []*site {
	type path struct {
		worth  float32
		site   int
		before int // the path that it extends
	}
	paths := make([]path, len(c.sites)+1)
	paths[0].site = -1
	for i := range c.sites {
		s := &c.sites[i]
		paths[i+1] = paths[i]
		if o := s.best(); o != nil && o.p >= tuning.LeastProposed {
			before := i
			for before > 0 && c.sites[before-1].last >= s.first {
				before--
			}
			// The trees judge each site alone. The lattice shares a line out among its rivals, which keeps doubtful edits from outweighing a likely one.
			if worth := paths[before].worth + o.p*(o.p/2+exp(o.posterior))*float32(1+s.last-s.first); worth > paths[i].worth {
				paths[i+1] = path{worth, i, before}
			}
		}
	}
	var chosen []*site
	for p := paths[len(c.sites)]; p.site >= 0; p = paths[p.before] {
		chosen = append(chosen, &c.sites[p.site])
	}
	slices.Reverse(chosen)
	return chosen
}

// span returns the text that an option replaces.
func (c *corrector) span(s *site, o *option) (start, end int) {
	start, end = c.units[s.first].Start, c.units[s.last].End
	for range o.Lead {
		_, size := utf8.DecodeLastRuneInString(c.text[:start])
		start -= size
	}
	for range o.Trail {
		_, size := utf8.DecodeRuneInString(c.text[end:])
		end += size
	}
	switch {
	case o.isDrop() && c.text[end] == ' ':
		end++
	case o.isDrop() && c.text[start-1] == ' ':
		start--
	}
	return start, end
}

func (c *corrector) edit(s *site, o *option) rewrite.Edit {
	start, end := c.span(s, o)
	e := rewrite.Edit{Start: start, End: end, Before: c.text[start:end], Confidence: c.confidence(o.p, s.stay)}
	if e.Variant = typelist.Normalize(e.Before); !o.isDrop() {
		e.Focus = c.types.Text(&o.Candidate)
		shape := c.caseFor(s, o, e.Before)
		if e.After = c.hand.Carry(e.Before, e.Focus, shape); o.source == byLesson && typelist.Normalize(e.After) != e.Focus {
			e.After = c.hand.Literally(e.Before, e.Focus, shape)
		}
	}
	if printed := c.printed[start:end]; printed != e.Before {
		e.Before, e.After = printed, glyph.Dehyphenate(e.After, e.Before, printed)
	}
	return e
}

// confidence is the probability that an option is right, marked down where the text may well be
// right as it stands: to break a word is worse than to change one that is wrong in any case.
func confidence(right, stay float32) float64 {
	return confidenceBy(tuning.Calibration, tuning.Harm, right, stay)
}

// confidence goes by the threshold that the lessons chose, if there are any.
func (m *Model) confidence(right, stay float32) float64 {
	if l := m.lessons; l != nil {
		return confidenceBy(float64(l.Threshold.Power), float64(l.Threshold.Harm), right, stay)
	}
	return confidence(right, stay)
}

func confidenceBy(power, harm float64, right, stay float32) float64 {
	return rounded(max(math.Pow(float64(right), power)-harm*math.Pow(float64(stay), 4), 0))
}

func rounded(p float64) float64 { return math.Round(p*1000) / 1000 }

// caseFor keeps the reading's case, unless its first letter is the one misread:
// then the word's habits and its place in the sentence decide (Ieft, 1ondon).
func (c *corrector) caseFor(s *site, o *option, before string) rewrite.Case {
	printed, word := rewrite.CaseOf(before), &c.types.Words[o.Words[0]]
	first, _ := utf8.DecodeRuneInString(before)
	if printed == rewrite.Upper || strings.HasPrefix(c.types.Text(&o.Candidate), typelist.Fold(first)) {
		return printed
	}
	share, opening := word.CaseShare(rewrite.Title), c.words[c.units[s.first].at-1] == variants.Stop
	switch {
	case share > tuning.UsualCase, !unicode.IsLetter(first) && (share > 0.5 || opening):
		return rewrite.Title
	case !opening && share < 1-tuning.UsualCase && (first == 'I' || !unicode.IsLetter(first)):
		return rewrite.Lower
	}
	return printed
}
