package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// alpha is the weight of a missed error at which Mei et al. report, and at which detection is measured here.
const alpha = 0.65

// reportPapers repeats the tests of the papers, each on the set that is nearest to its data, held out.
func reportPapers(ctx context.Context, studies []*study, _ trained) error {
	names := strings.Split(cmp.Or(*papers, *split), ",")
	if names[0] == "" {
		return nil
	} else if len(names) != 1 && len(names) != 3 {
		return fmt.Errorf("-papers takes one set or three, not %q", *papers)
	}
	reports := make([]evaluate.Report, len(names))
	err := each(names, func(i int, name string) (err error) {
		at := slices.IndexFunc(studies, func(s *study) bool { return s.Name == name })
		if at < 0 {
			return fmt.Errorf("-papers: there is no set %q", name)
		}
		set, held := studies[at].Set, studies[at].heldOut
		set.Fit = held.fit
		m, err := set.Build(ctx)
		if err != nil {
			return err
		}
		if i == 0 {
			set = set.Part(0.8, 1)
		}
		reports[i], err = set.Evaluate(ctx, m, held.ranker, alpha)
		return err
	})
	if err != nil {
		return err
	}
	mei := reports[0].Detection
	table := markdown.NewTable("test", "on", "Emend", "published")
	table.Row("Mei et al.: detection F1", "the last fifth of "+names[0], fmt.Sprintf("%.1f", mei.F), "80.2")
	table.Row("P@1", "", percent(mei.Ranks[0].Precision), "52.1%")
	table.Row("P@10", "", percent(mei.Ranks[3].Precision), "72.0%")
	if len(names) == 1 {
		return publish("papers", table)
	}
	nguyen, reynaert := reports[1].Detection, reports[2].Types
	table.Row("Nguyen et al.: detection F", names[1], fmt.Sprintf("%.1f", nguyen.F), "79 for books, 70 for periodicals")
	table.Row("non-word errors found", "", percent(nguyen.NonWords.Recall), "")
	table.Row("real-word errors found", "", percent(nguyen.RealWords.Recall), "43% to 49%")
	table.Row("Lin and Ledolter: splits and run-ons put right", names[1], percent(reports[1].Spacing.Both.Share), "56.6%")
	table.Row("splits; run-ons", "", percent(reports[1].Spacing.Splits.Share)+"; "+percent(reports[1].Spacing.RunOns.Share), "")
	table.Row("Reynaert: F of types at distance 1", names[2], percent(reynaert[0].F), "98.8%")
	table.Row("at distance 2", "", percent(reynaert[1].F), "81.5%")
	return publish("papers", table)
}
