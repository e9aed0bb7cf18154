package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// reportDetection measures the last fifth of one set, with the ranker that has seen none of it.
func reportDetection(ctx context.Context, studies []*study, _ trained) error {
	if *split == "" {
		return nil
	}
	at := slices.IndexFunc(studies, func(s *study) bool { return s.Name == *split })
	if at < 0 {
		return fmt.Errorf("-split: there is no set %q", *split)
	}
	s := studies[at]
	_, m, err := s.heldOut.clean(ctx, s.Set)
	if err != nil {
		return err
	}
	table := markdown.NewTable("α", "errors", "precision", "recall", "F1", "P@1", "P@3", "P@5", "P@10")
	for _, alpha := range []float64{0.5, 0.65, 0.9} {
		d, err := s.Part(0.8, 1).Detect(ctx, m, s.heldOut.ranker, alpha)
		if err != nil {
			return err
		}
		cells := []string{fmt.Sprint(alpha), fmt.Sprint(d.Errors), percent(d.Precision), percent(d.Recall), fmt.Sprintf("%.1f", d.F)}
		for _, rank := range d.Ranks {
			cells = append(cells, percent(rank.Precision))
		}
		table.Row(cells...)
	}
	return publish("detection", table)
}
