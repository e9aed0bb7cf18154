package variants

import (
	"context"
	"strings"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Ballots returns the votes on each pattern of a corpus, with the share of its words that the true text has too.
func Ballots(ctx context.Context, in Input, truths []string) (ballots []boost.Case, err error) {
	m, err := firstRound(ctx, in)
	if err != nil {
		return nil, err
	}
	truth, s := map[string]float32{}, m.splitter()
	for _, text := range truths {
		text = m.Hyphenate(text)
		for t := range typelist.Tokens(text) {
			for _, p := range s.split(text, t, nil) {
				truth[strings.ToLower(p.Text)]++
			}
		}
	}
	right, all := make([]float32, len(m.Spelling.Patterns)), make([]float32, len(m.Spelling.Patterns))
	for _, p := range m.survey.Pairs {
		share := min(truth[p.Text]/p.Count, 1)
		for _, c := range p.Changes {
			// Of a wrong word with several changes, there is no telling which is at fault.
			if _, id := m.Spelling.Belief(c.Rule); id >= 0 && !spelling.IsMeant(c.Rule) && len(p.Changes) == 1 {
				weight := p.Chance * p.Like * spelling.Damped(p.Count, p.Count)
				right[id], all[id] = right[id]+weight*share, all[id]+weight
			}
		}
	}
	for id, weight := range all {
		if weight > 0 {
			ballots = append(ballots, boost.Case{Row: m.Spelling.Patterns[id].Votes[:], Yes: right[id] / weight, Weight: weight})
		}
	}
	return ballots, nil
}
