package main

import (
	"context"
	"log"
	"os"

	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

const typesRankerFile = "internal/correct/types.ranker"

// trainForTypes is trainForPages for the ranker that judges a word without its neighbours.
func trainForTypes(ctx context.Context, studies []*study, shipped *trained) error {
	examples, err := examplesOf(ctx, studies, train.TypeExamples)
	if err != nil {
		return err
	}
	rankers, err := trainByLanguage(ctx, studies, examples)
	for _, s := range studies {
		s.heldOut.forTypes = rankers[s.Language]
	}
	if err != nil || !*ship {
		return err
	}
	shipped.forTypes = rankers[""]
	return os.WriteFile(typesRankerFile, shipped.forTypes.Bytes(), 0o666)
}

// reportTypes rewrites each set by the confident mappings of its type list.
func reportTypes(ctx context.Context, studies []*study, shipped trained) error {
	rows := make([][]string, len(studies))
	err := each(studies, func(i int, s *study) error {
		log.Print("mapping the types of ", s.Name)
		rows[i] = []string{s.Name}
		for _, column := range []struct {
			trained
			cut       train.Tokenizer
			withPairs bool
		}{{s.heldOut, train.AtSpaces, false}, {s.heldOut, train.LettersOnly, false}, {shipped, train.AtSpaces, false}, {shipped, train.AtSpaces, true}} {
			set := s.Set
			set.Fit = column.fit
			score, err := set.ScoreTypes(ctx, column.cut, column.withPairs, column.ranker, column.forTypes)
			if err != nil {
				return err
			}
			if s.IsGood() {
				rows[i] = append(rows[i], markdown.Sprintf("%d broken", score.Broken))
			} else {
				rows[i] = append(rows[i], gainAndRatio(score))
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	table := markdown.NewTable("set", "held out", "held out, letters only", "as shipped", "as shipped, with pairs")
	for _, row := range rows {
		table.Row(row...)
	}
	return publish("types", table)
}
