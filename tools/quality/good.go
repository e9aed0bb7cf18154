package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// reportGoodText cleans the good text and each ground truth as if they were OCR. Good text is
// also cleaned in one corpus with the noisy set of its language that has the most words wrong.
func reportGoodText(ctx context.Context, studies []*study, shipped trained) error {
	rows := make([][]string, len(studies))
	err := each(studies, func(i int, s *study) error {
		corpora := []train.Set{s.Clean()}
		if rows[i] = []string{s.Name + ", its truth"}; s.IsGood() {
			rows[i] = []string{s.Name}
			if beside := noisiest(studies, s.Language); beside != nil {
				corpora = append(corpora, s.Beside(beside.Set))
			}
		}
		for _, corpus := range corpora {
			for _, t := range []trained{s.heldOut, shipped} {
				result, _, err := t.clean(ctx, corpus)
				if err != nil {
					return err
				}
				rows[i] = append(rows[i], fmt.Sprintf("%.1f", 1e4*result.EditsPerWord(len(s.Pages), correct.DefaultMinConfidence)))
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	header := []string{"text", "alone, held out", "alone, as shipped", "beside OCR, held out", "beside OCR, as shipped"}
	table := markdown.NewTable(header...)
	slices.SortStableFunc(rows, func(a, b []string) int { return len(b) - len(a) })
	for _, row := range rows {
		table.Row(append(row, make([]string, len(header)-len(row))...)...)
	}
	return publish("good", table)
}

func noisiest(studies []*study, language string) (worst *study) {
	most := 0
	for _, s := range studies {
		if s.Language != language {
			continue
		}
		if n := s.WordErrors(); n > most {
			worst, most = s, n
		}
	}
	return worst
}
