package train

import (
	"context"
	"math"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Evidence is what sets teach about the constants that are fitted.
type Evidence struct{ patterns, scores []boost.Case }

// Add takes in another set's.
func (e *Evidence) Add(other Evidence) {
	e.patterns, e.scores = append(e.patterns, other.patterns...), append(e.scores, other.scores...)
}

// Gather returns a set's evidence. Others are the other sets at hand.
func Gather(ctx context.Context, s Set, others ...Set) (e Evidence, err error) {
	for i, view := range s.views(others) {
		ocr, truth := view.texts()
		cases, err := correct.Ballots(ctx, ocr, truth, view.input())
		if err != nil {
			return e, err
		}
		// The words of one pattern are not independent, and the other views are made of the first.
		for _, c := range cases {
			if c.Weight = float32(math.Pow(float64(c.Weight), 0.9)); i > 0 {
				c.Weight *= derivedShare
			}
			e.patterns = append(e.patterns, c)
		}
	}
	part := s.From(0, 30_000)
	m, err := part.Build(ctx)
	if err == nil {
		e.scores = correct.ScoreCases(examplesOf(ctx, m, part.Pages, 1))
	}
	return e, err
}

// Fit returns the constants that explain the evidence best.
func (e *Evidence) Fit() *tuning.Fit {
	fit := correct.FitScore(e.scores)
	fit.Signs = boost.Logistic(e.patterns, len(spelling.Signs))
	return &fit
}
