package correct

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel"
)

const confusionExamples = 5

// Confusions lists the rules that the corpus shows, commonest first.
func (m *Model) Confusions() []channel.Confusion {
	examples := m.examples()
	places := map[string]int{}
	var list []channel.Confusion
	for _, rule := range m.types.Channel.Rules {
		pattern := rule.Pattern()
		if len(examples[pattern]) == 0 || rule.Count < 0.5 || m.isTakenAsSpelling(rule.Rule) {
			continue
		}
		at, seen := places[pattern]
		if !seen {
			at, places[pattern] = len(list), len(list)
			list = append(list, channel.Confusion{Pattern: pattern, Reading: strings.ToLower(rule.Reading), Right: rule.Right, Examples: examples[pattern]})
		}
		// Capitals have rules of their own; the rate shown is that of the commoner case.
		c, count := &list[at], int64(math.Round(float64(rule.Count)))
		if count >= c.Count {
			c.Rate = math.Round(1e6*float64(exp(-rule.Cost))) / 1e6
		}
		c.Count, c.Words = c.Count+count, c.Words+int64(math.Ceil(float64(rule.Words)))
	}
	slices.SortFunc(list, func(a, b channel.Confusion) int {
		return cmp.Or(cmp.Compare(b.Count, a.Count), strings.Compare(a.Pattern, b.Pattern))
	})
	return list
}

// isTakenAsSpelling is false for a confusion that a person rejected, which stays in sight to be taken back.
func (m *Model) isTakenAsSpelling(rule channel.Rule) bool {
	_, id := m.types.Spelling.Belief(rule)
	return id >= 0 && m.types.Spelling.Patterns[id].Kept() && !m.types.Spelling.Patterns[id].Answered
}

// examples returns, by pattern, the commonest plain errors that show it, as "variant→focus".
func (m *Model) examples() map[string][]string {
	patterns := make([]string, len(m.types.Channel.Rules))
	for i, rule := range m.types.Channel.Rules {
		patterns[i] = rule.Pattern()
	}
	examples := map[string][]string{}
	add := func(pattern, variant, focus string) {
		example := strings.Join(strings.Fields(strings.ToLower(variant)), " ") + "→" + focus
		if list := examples[pattern]; len(list) < confusionExamples && !slices.Contains(list, example) {
			examples[pattern] = append(list, example)
		}
	}
	for i := range m.types.Readings {
		r := &m.types.Readings[i]
		if r.Wrong < 0.8 || len(r.Candidates) == 0 {
			continue
		}
		best := &r.Candidates[0]
		for _, rule := range rulesOf(best) {
			if rule >= 0 && len(examples[patterns[rule]]) < confusionExamples {
				add(patterns[rule], r.Extent(best.Lead, best.Trail), m.types.Text(best))
			}
		}
	}
	c := m.borrow()
	defer m.pool.Put(c)
	for _, split := range m.types.Splits {
		for _, rule := range c.finder.Ops(split[0], split[1]) {
			add(rule.Pattern(), split[0], split[1])
		}
	}
	return examples
}
