package lesson

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

// Feature is something that is true of a row, to some degree.
type Feature struct {
	Key   ngram.Key
	Value float32
}

// Row is one answer to a choice.
type Row struct {
	// Score is the log of its odds before any weights.
	Score    float32
	Features []Feature
	Right    bool
	// Ridge is how strongly the weights of the features that first show here are drawn toward zero.
	Ridge float32
}

// Weights are added to a row's score by its features. A feature that has none counts for nothing.
type Weights map[ngram.Key]float32

// Score returns the log of a row's odds.
func (w Weights) Score(r *Row) float32 {
	score := r.Score
	for _, f := range r.Features {
		score += w[f.Key] * f.Value
	}
	return score
}

// Normalise turns scores into probabilities, in place.
func Normalise(scores []float32) {
	top, sum := slices.Max(scores), float32(0)
	for i, s := range scores {
		scores[i] = ngram.Exp(s - top)
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
}

// parameter is a weight while it is fitted.
type parameter struct {
	weight, squares float32
	ridge           float32
	slope           float32 // in the choice at hand
	choices, last   int32   // that have it; one more than the last of those
}

// Fit returns the weights that make the right rows likeliest. Every choice must have
// a right row. It is stochastic gradient descent with Adagrad's steps, and is deterministic.
func Fit(choices [][]Row) Weights {
	index := map[ngram.Key]int32{}
	var params []parameter
	places := make([][]int32, len(choices)) // of each choice's features, row by row
	for i, rows := range choices {
		for _, row := range rows {
			for _, f := range row.Features {
				k, known := index[f.Key]
				if !known {
					k, index[f.Key], params = int32(len(params)), int32(len(params)), append(params, parameter{squares: tuning.LessonInertia, ridge: row.Ridge})
				}
				if p := &params[k]; p.last != int32(i+1) {
					p.choices, p.last = p.choices+1, int32(i+1)
				}
				places[i] = append(places[i], k)
			}
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	var scores []float32
	for range tuning.LessonEpochs {
		for _, i := range random.Perm(len(choices)) {
			scores = descend(params, choices[i], places[i], scores[:0])
		}
	}
	weights := Weights{}
	for key, k := range index {
		if w := params[k].weight; max(w, -w) > tuning.LeastWeight {
			weights[key] = w
		}
	}
	return weights
}

// descend takes one step for one choice. It returns scores, to be used again.
func descend(params []parameter, rows []Row, places []int32, scores []float32) []float32 {
	at := 0
	for _, row := range rows {
		score := row.Score
		for _, f := range row.Features {
			score, at = score+params[places[at]].weight*f.Value, at+1
		}
		scores = append(scores, score)
	}
	Normalise(scores)
	right := float32(1e-20)
	for r, row := range rows {
		if row.Right {
			right += scores[r]
		}
	}
	at = 0
	for r, row := range rows {
		slope := scores[r]
		if row.Right {
			slope -= scores[r] / right
		}
		for _, f := range row.Features {
			p := &params[places[at]]
			p.slope, p.last, at = p.slope+slope*f.Value, 1, at+1
		}
	}
	for _, k := range places {
		if p := &params[k]; p.last != 0 {
			slope := p.slope + p.ridge*p.weight/float32(p.choices)
			p.squares += slope * slope
			p.weight, p.slope, p.last = p.weight-tuning.LessonStep*slope/float32(math.Sqrt(float64(p.squares))), 0, 0
		}
	}
	return scores
}

func (w Weights) write(to *packed.Writer) {
	to.Len(len(w))
	for _, key := range slices.Sorted(maps.Keys(w)) {
		to.Fixed(uint64(key))
		to.Float(w[key])
	}
}

func readWeights(r *packed.Reader) Weights {
	w := Weights{}
	for range r.Len() {
		key := ngram.Key(r.Fixed())
		w[key] = r.Float()
	}
	return w
}
