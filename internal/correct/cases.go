package correct

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// Ballots returns the votes on each pattern of some texts, with what their ground truth says of it.
func Ballots(ctx context.Context, texts, truths []string, in Input) ([]boost.Case, error) {
	return variants.Ballots(ctx, in.of(texts).types(), truths)
}

// ScoreCases sets each site's best option against leaving the text, where one of the two is right.
func ScoreCases(choices []boost.Choice) (cases []boost.Case) {
	for _, c := range choices {
		if len(c.Rows) > 1 && (c.Right == 0 || c.Right == 1) {
			row := c.Rows[1]
			parts := []float32{1, row[fTypeScore] + row[fGapOdds], row[fFitGain], row[fRuleLift], row[fErrorLift]}
			cases = append(cases, boost.Case{Row: parts, Yes: float32(c.Right), Weight: 1})
		}
	}
	return cases
}

// FitScore weighs the parts of the noisy channel's score, relative to what the type list says.
func FitScore(cases []boost.Case) tuning.Fit {
	w := boost.Logistic(cases, 5)
	return tuning.Fit{Context: w[2] / w[1], PageRules: w[3] / w[1], PageNoise: w[4] / w[1]}
}
