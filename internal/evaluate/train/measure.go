package train

import (
	"context"
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// Result holds the edits that a model proposes for each page of a set.
type Result struct {
	Set
	edits [][]rewrite.Edit
}

// Correct runs the set's own model over it. A nil ranker is the shipped one.
func (s Set) Correct(ctx context.Context, m *correct.Model, ranker *correct.Ranker) (Result, error) {
	r := Result{Set: s, edits: make([][]rewrite.Edit, len(s.Pages))}
	for i, p := range s.Pages {
		var err error
		if r.edits[i], err = m.Correct(ctx, p.OCR, correct.Options{Counted: true, Ranker: ranker}); err != nil {
			return r, err
		}
	}
	return r, nil
}

// Ceiling is what a perfect ranker would make of the options that retrieval offers.
func (s Set) Ceiling(ctx context.Context, m *correct.Model) Result {
	r := Result{Set: s, edits: make([][]rewrite.Edit, len(s.Pages))}
	for i, p := range s.Pages {
		judge, done := evaluate.NewJudge(p.OCR, p.Truth), 0
		for e := range m.Offers(ctx, p.OCR) {
			if e.Start >= done && judge.Fixes(e.Start, e.End, e.After) {
				e.Confidence, done = 1, e.End
				r.edits[i] = append(r.edits[i], e)
			}
		}
	}
	return r
}

// Score makes the edits that reach a confidence, and compares the pages with their truth.
func (r Result) Score(least float64) (score evaluate.Score) {
	for i, p := range r.Pages {
		score.Add(p.OCR, p.Truth, r.corrected(i, least))
	}
	return score
}

func (r Result) corrected(page int, least float64) string {
	made := slices.DeleteFunc(slices.Clone(r.edits[page]), func(e rewrite.Edit) bool { return e.Confidence < least })
	return rewrite.Apply(r.Pages[page].OCR, made)
}

// EditsPerWord returns how many edits reach a confidence on the first so many pages, for each of their words.
func (r Result) EditsPerWord(pages int, least float64) float64 {
	var edits, words float64
	for i, p := range r.Pages[:pages] {
		words += float64(len(evaluate.Words(p.OCR)))
		for _, e := range r.edits[i] {
			if e.Confidence >= least {
				edits++
			}
		}
	}
	return edits / max(words, 1)
}

// WordErrors returns how many the set's OCR has.
func (s Set) WordErrors() int {
	return Result{s, make([][]rewrite.Edit, len(s.Pages))}.Score(1).WordErrorsBefore
}

// Bin holds the edits within a tenth of confidence.
type Bin struct{ Edits, Right, Confidence float64 }

// Reliability sorts all proposed edits by confidence, and counts those that the truth bears out.
func (r Result) Reliability() (bins [10]Bin) {
	for i, p := range r.Pages {
		judge := evaluate.NewJudge(p.OCR, p.Truth)
		for _, e := range r.edits[i] {
			if _, covered := judge.Stands(e.Start, e.End); !covered {
				continue
			}
			bin := &bins[min(int(e.Confidence*10), 9)]
			bin.Edits, bin.Confidence = bin.Edits+1, bin.Confidence+e.Confidence
			if judge.Fixes(e.Start, e.End, e.After) {
				bin.Right++
			}
		}
	}
	return bins
}

// CalibrationError is the mean gap between confidence and the share that is right.
func CalibrationError(bins [10]Bin) float64 {
	var gap, edits float64
	for _, bin := range bins {
		gap, edits = gap+math.Abs(bin.Right-bin.Confidence), edits+bin.Edits
	}
	return gap / max(edits, 1)
}

// Evaluate measures correction, detection and suggestions on pages that the model was built from.
func (s Set) Evaluate(ctx context.Context, m *correct.Model, ranker *correct.Ranker, alpha float64) (evaluate.Report, error) {
	result, err := s.Correct(ctx, m, ranker)
	if err != nil {
		return evaluate.Report{}, err
	}
	evaluation := evaluate.New(evaluate.Options{Detection: true})
	for i, p := range s.Pages {
		suspects, err := m.Detect(ctx, p.OCR, correct.DetectOptions{Alpha: alpha, Counted: true, Ranker: ranker})
		if err != nil {
			return evaluate.Report{}, err
		}
		page := evaluate.Page{Name: p.Name, OCR: p.OCR, Truth: p.Truth, Corrected: result.corrected(i, correct.DefaultMinConfidence)}
		for _, found := range suspects {
			suspect := evaluate.Suspect{Start: found.Start, End: found.End, Text: found.Text}
			for _, suggestion := range found.Suggestions {
				suspect.Suggestions = append(suspect.Suggestions, suggestion.Text)
			}
			page.Suspects = append(page.Suspects, suspect)
		}
		if err := evaluation.Add(page); err != nil {
			return evaluate.Report{}, err
		}
	}
	return evaluation.Report(), nil
}
