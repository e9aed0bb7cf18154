package correct

import (
	"cmp"
	"context"
	"slices"
)

// DetectOptions steer Detect.
type DetectOptions struct {
	// Alpha is the weight of a missed error against a false alarm, as in Mei et
	// al.: a token is suspect if its probability of being wrong exceeds 1 - Alpha.
	// Zero means 0.5.
	Alpha   float64
	Counted bool
	Ranker  *Ranker // if set, it stands in for the model's own
}

// Suspect is a token that may be wrong, or several whose gaps may be.
type Suspect struct {
	Start, End  int // byte offsets
	Text        string
	Probability float64
	Suggestions []Suggestion // at most 10, best first
}

// Suggestion is text to put in a suspect's place. It is empty for a stray mark.
type Suggestion struct {
	Text        string
	Probability float64
}

// Detect returns the suspects of a text, sorted and disjoint.
func (m *Model) Detect(ctx context.Context, text string, opts DetectOptions) ([]Suspect, error) {
	c := m.borrow()
	defer m.pool.Put(c)
	least := float32(1 - cmp.Or(opts.Alpha, 0.5))
	var suspects []Suspect
	for range c.ranked(ctx, text, Options{Counted: opts.Counted, Ranker: opts.Ranker}, exhaustive) {
		var found []Suspect
		for _, e := range c.restoreNumbers() {
			if e.Confidence > float64(least) {
				found = append(found, Suspect{e.Start, e.End, e.Before, e.Confidence, []Suggestion{{e.After, e.Confidence}}})
			}
		}
		suspects = appendDisjoint(suspects, c.appendSuspects(found, least), func(s Suspect) (int, int) { return s.Start, s.End })
	}
	return suspects, ctx.Err()
}

// appendSuspects appends the passage's sites that are wrong with more than some probability. A chosen join stands for those within it.
func (c *corrector) appendSuspects(found []Suspect, least float32) []Suspect {
	joins := slices.DeleteFunc(c.choose(), func(s *site) bool { return !s.isJoin() || s.best().p < min(least, 0.5) })
	for i := range c.sites {
		s := &c.sites[i]
		for len(joins) > 0 && joins[0].last < s.first {
			joins = joins[1:]
		}
		inJoin := len(joins) > 0 && joins[0].first <= s.last
		if (inJoin && joins[0] == s || !inJoin && !s.isJoin()) && 1-s.stay > least {
			found = append(found, c.suspect(s))
		}
	}
	return found
}

// suspect covers the text that the best option replaces, and spells the others to fit it.
func (c *corrector) suspect(s *site) Suspect {
	options := slices.Clone(s.options)
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(b.p, a.p) })
	out := Suspect{Start: c.units[s.first].Start, End: c.units[s.last].End, Probability: rounded(float64(1 - s.stay))}
	if len(options) > 0 && !options[0].isDrop() {
		out.Start, out.End = c.span(s, &options[0])
	}
	out.Text = c.printed[out.Start:out.End]
	for k := range options {
		e := c.edit(s, &options[k])
		text := c.printed[out.Start:max(e.Start, out.Start)] + e.After + c.printed[min(e.End, out.End):out.End]
		if text != out.Text && !slices.ContainsFunc(out.Suggestions, func(s Suggestion) bool { return s.Text == text }) {
			out.Suggestions = append(out.Suggestions, Suggestion{text, rounded(float64(options[k].p))})
		}
	}
	return out
}
