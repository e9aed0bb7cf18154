package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// reportAblation trains without each family of features in turn. To be quick it
// deals the languages into two halves, each of which trains for the other, on one example in sixteen.
func reportAblation(ctx context.Context, studies []*study, _ trained) error {
	var halves [2][]boost.Choice
	languages := languagesOf(studies)
	for _, s := range studies {
		half := slices.Index(languages, s.Language) % 2
		for i := 0; i < len(s.examples); i += 16 {
			halves[half] = append(halves[half], s.examples[i])
		}
	}
	families := append([]correct.Family{{Name: "nothing"}}, correct.Families()...)
	trials := make([]correct.Trial, len(families))
	err := each(families, func(i int, family correct.Family) error {
		for half := range halves {
			ranker, err := correct.Train(ctx, halves[1-half], family)
			if err != nil {
				return err
			}
			ranker.Try(halves[half], &trials[i])
		}
		return nil
	})
	if err != nil {
		return err
	}
	table := markdown.NewTable("taken away", "log loss", "change", "right edits", "edits to right text")
	for i, t := range trials {
		table.Row(families[i].Name, fmt.Sprintf("%.4f", t.Loss/float64(t.Choices)), fmt.Sprintf("%+.1f%%", 100*(t.Loss/trials[0].Loss-1)),
			markdown.Sprintf("%d", t.Right), markdown.Sprintf("%d", t.Harmful))
	}
	return publish("ablation", table)
}
