package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

var thresholds = []float64{correct.DefaultMinConfidence, 0.2, 0.5, 0.7, 0.9}

// figures is all that is measured on one set.
type figures struct {
	heldOut                []evaluate.Score // by threshold
	shipped, ceiling, bare evaluate.Score
	bins                   [10]train.Bin
}

func measure(ctx context.Context, s *study, shipped trained) (f figures, err error) {
	heldOut, m, err := s.heldOut.clean(ctx, s.Set)
	if err != nil {
		return f, err
	}
	for _, least := range thresholds {
		f.heldOut = append(f.heldOut, heldOut.Score(least))
	}
	f.bins, f.ceiling = heldOut.Reliability(), s.Ceiling(ctx, m).Score(1)
	result, _, err := shipped.clean(ctx, s.Set)
	if err != nil {
		return f, err
	}
	if f.shipped = result.Score(correct.DefaultMinConfidence); s.HasLexicon() {
		result, _, err = s.heldOut.clean(ctx, s.Bare())
		f.bare = result.Score(correct.DefaultMinConfidence)
	}
	return f, err
}

func reportSets(ctx context.Context, studies []*study, shipped trained) error {
	studies = noisy(studies)
	all := make([]figures, len(studies))
	err := each(studies, func(i int, s *study) (err error) {
		all[i], err = measure(ctx, s, shipped)
		return err
	})
	if err != nil {
		return err
	}
	columns := []string{"set", "word errors before", "after", "fewer word errors", "fewer character errors", "fixed", "broken", "fixed for each broken", "pages worse"}
	heldOut, inSample, bare := markdown.NewTable(append(columns, "ceiling")...), markdown.NewTable(columns...), markdown.NewTable(columns...)
	trade := markdown.NewTable(append([]string{"set"}, cellsOf(thresholds, func(t float64) string { return fmt.Sprint(t) })...)...)
	for i, f := range all {
		name := studies[i].Name
		heldOut.Row(append(scoreCells(name, f.heldOut[0]), percent(f.ceiling.Rates().WERReduction))...)
		if inSample.Row(scoreCells(name, f.shipped)...); f.bare.Pages > 0 {
			bare.Row(scoreCells(name, f.bare)...)
		}
		trade.Row(append([]string{name}, cellsOf(f.heldOut, gainAndRatio)...)...)
	}
	return errors.Join(publish("held-out", heldOut), publish("shipped", inSample), publish("no-lexicon", bare),
		publish("trade", trade), publish("reliability", reliability(studies, all)))
}

func reliability(studies []*study, all []figures) *markdown.Table {
	table := markdown.NewTable("set", "0.1 to 0.3", "to 0.5", "to 0.7", "to 0.9", "to 1", "calibration error")
	for i, f := range all {
		cells := []string{studies[i].Name}
		for bin := 1; bin < len(f.bins); bin += 2 {
			var right, edits float64
			for _, b := range f.bins[bin:min(bin+2, len(f.bins))] {
				right, edits = right+b.Right, edits+b.Edits
			}
			cells = append(cells, markdown.Sprintf("%.2f of %.0f", right/max(edits, 1), edits))
		}
		table.Row(append(cells, fmt.Sprintf("%.3f", train.CalibrationError(f.bins)))...)
	}
	return table
}

func cellsOf[T any](items []T, cell func(T) string) (cells []string) {
	for _, item := range items {
		cells = append(cells, cell(item))
	}
	return cells
}

func scoreCells(name string, s evaluate.Score) []string {
	r := s.Rates()
	return []string{
		name, percent(r.WERBefore), percent(r.WERAfter), percent(r.WERReduction), percent(r.CERReduction),
		markdown.Sprintf("%d", s.Fixed), markdown.Sprintf("%d", s.Broken), ratio(s), percent(100 * float64(s.PagesWorse) / float64(max(s.Pages, 1))),
	}
}

func percent(x float64) string { return fmt.Sprintf("%.1f%%", x) }

func gainAndRatio(s evaluate.Score) string { return percent(s.Rates().WERReduction) + ", " + ratio(s) }

func ratio(s evaluate.Score) string {
	return fmt.Sprintf("%.1f", float64(s.Fixed)/float64(max(s.Broken, 1)))
}
