package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// reportTogether cleans the sets that -together names as one corpus, and each alone.
func reportTogether(ctx context.Context, studies []*study, shipped trained) error {
	if *together == "" {
		return nil
	}
	var sets []train.Set
	var corpus train.Set
	for name := range strings.SplitSeq(*together, ",") {
		at := slices.IndexFunc(studies, func(s *study) bool { return s.Name == name })
		if at < 0 {
			return fmt.Errorf("-together: there is no set %q", name)
		}
		sets, corpus = append(sets, studies[at].Set), corpus.Beside(studies[at].Set)
	}
	if _, err := corpus.AddLanguages(ctx, "", fetch.CacheDir()); err != nil {
		return err
	}
	corpus.Fit = shipped.fit
	model, err := corpus.Build(ctx)
	if err != nil {
		return err
	}
	rows := make([][]string, len(sets))
	err = each(sets, func(i int, s train.Set) error {
		alone, _, err := shipped.clean(ctx, s)
		if err != nil {
			return err
		}
		mixed, err := s.Correct(ctx, model, shipped.ranker)
		rows[i] = []string{s.Name}
		for _, result := range []train.Result{alone, mixed} {
			rows[i] = append(rows[i], gainAndRatio(result.Score(correct.DefaultMinConfidence)))
		}
		return err
	})
	if err != nil {
		return err
	}
	table := markdown.NewTable("set", "alone", "in one corpus")
	for _, row := range rows {
		table.Row(row...)
	}
	return publish("together", table)
}
