package correct

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// Examples returns the choices in a text that the model was built from, each
// with the answer that its ground truth gives.
func (m *Model) Examples(ctx context.Context, text, truth string) []boost.Choice {
	c := m.borrow()
	defer m.pool.Put(c)
	judge := evaluate.NewJudge(text, truth)
	b := usual
	b.other = exhaustive.other
	var choices []boost.Choice
	for range c.opened(ctx, text, true, b) {
		for i := range c.sites {
			s := &c.sites[i]
			if right, ok := c.answer(s, judge); ok {
				choices = append(choices, boost.Choice{Rows: c.rowsOf(s), Right: right})
			}
		}
	}
	return choices
}

func (c *corrector) rowsOf(s *site) [][]float32 {
	c.describeSite(s)
	rows := [][]float32{slices.Clone(c.row[:siteFeatures])}
	for k := range s.options {
		c.describeOption(s, k)
		rows = append(rows, slices.Clone(c.row[:allFeatures]))
	}
	return rows
}

// answer returns the right row of a site, if the truth covers it.
func (c *corrector) answer(s *site, judge *evaluate.Judge) (int, bool) {
	right, covered := judge.Stands(c.units[s.first].Start, c.units[s.last].End)
	if right || !covered {
		return 0, covered
	}
	for k := range s.options {
		if e := c.edit(s, &s.options[k]); judge.Fixes(e.Start, e.End, e.After) {
			return k + 1, true
		}
	}
	return -1, true
}

// Offers yields every edit that the ranker may choose from in a text that the model was built from.
func (m *Model) Offers(ctx context.Context, text string) iter.Seq[rewrite.Edit] {
	return func(yield func(rewrite.Edit) bool) {
		c := m.borrow()
		defer m.pool.Put(c)
		for range c.opened(ctx, text, true, usual) {
			for i := range c.sites {
				for k := range c.sites[i].options {
					if !yield(c.edit(&c.sites[i], &c.sites[i].options[k])) {
						return
					}
				}
			}
		}
	}
}

// Train fits a ranker to examples, without the features of the given families.
func Train(ctx context.Context, choices []boost.Choice, without ...Family) (*Ranker, error) {
	const fewest = 200
	if len(choices) < fewest {
		return nil, fmt.Errorf("the pages give %d examples to learn from, and it takes at least %d", len(choices), fewest)
	}
	params := boost.Params{Trees: tuning.Trees, Rate: tuning.LearningRate, Monotone: monotone}
	for _, family := range without {
		params.Without = append(params.Without, family.features...)
	}
	trees, err := boost.Train(ctx, choices, params)
	if err != nil {
		return nil, err
	}
	return &Ranker{trees: *trees}, nil
}

// WithoutContext returns the model as it would be had the corpus come as a type list.
func (m *Model) WithoutContext() *Model {
	bare := &Model{types: m.types, language: m.language, ranker: m.ranker, weights: m.weights}
	bare.language.prepare(m.types)
	bare.SetContext(bare.NewContext())
	return bare
}

// Trial sums up how a ranker does on examples.
type Trial struct {
	Choices int
	Loss    float64 // the sum of -log P(the right answer)
	// Edits at the default confidence that are right, and that change text that was right.
	Right, Harmful int
}

// Try adds the ranker's results on examples to a trial.
func (r *Ranker) Try(choices []boost.Choice, t *Trial) {
	var row boost.Row
	var p []float32
	for _, choice := range choices {
		copy(row[:], choice.Rows[0])
		p = append(p[:0], r.trees.Leave.Score(&row))
		for _, option := range choice.Rows[1:] {
			copy(row[:], option)
			p = append(p, r.trees.Change.Score(&row))
		}
		boost.Softmax(p)
		right := float32(1)
		for _, x := range p {
			right -= x
		}
		if choice.Right >= 0 {
			right = p[choice.Right]
		}
		t.Choices, t.Loss = t.Choices+1, t.Loss-math.Log(max(float64(right), 1e-6))
		if len(p) > 1 && confidence(slices.Max(p[1:]), p[0]) >= DefaultMinConfidence {
			t.Right += int(flag(choice.Right == 1+slices.Index(p[1:], slices.Max(p[1:]))))
			t.Harmful += int(flag(choice.Right == 0))
		}
	}
}
