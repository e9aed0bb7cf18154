package cli

import (
	"context"
	"fmt"
	"net/http"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/review"
)

func newAnswerDecision(verdict spelling.Verdict, short string) *cobra.Command {
	cmd := &cobra.Command{
		Use: string(verdict) + " PATTERN...", Short: short, Args: cobra.MinimumNArgs(1),
		Long:    short + ".\nThe next run, or `emend clean`, applies the answer. `emend confusions --spelling` lists the patterns.",
		Example: fmt.Sprintf("  emend decide %s 'y->ij'", verdict),
	}
	return decisionCommand(cmd, func(ctx context.Context, s *session, f *decisionFlags) (client.Outcome, error) {
		rulings := make([]client.Ruling, len(s.args))
		for i, pattern := range s.args {
			d := review.Answer(pattern, verdict)
			rulings[i] = client.Ruling{Kind: string(d.Kind), Pattern: d.Pattern, MinConfidence: d.MinConfidence}
		}
		return f.record(ctx, s, rulings...)
	})
}

// answerCommand spells the command that answers a question. Flags choose the corpus, and are quoted already.
func answerCommand(pattern string, verdict spelling.Verdict, flags string) string {
	if strings.HasPrefix(pattern, "-") {
		return fmt.Sprintf("emend decide %s %s -- %s", verdict, flags, shellWord(pattern))
	}
	return fmt.Sprintf("emend decide %s %s %s", verdict, shellWord(pattern), flags)
}

// keptSpellings lists the patterns by which words are left as they are.
func (s *session) keptSpellings() client.List[client.SpellingPattern] {
	return s.corpus.Spellings(s.query("search").With("verdict", string(spelling.Spelling+","+spelling.Open)))
}

// printSpellingSection follows the table of confusions, if there is anything to say.
func (s *session) printSpellingSection(ctx context.Context) error {
	limit, _ := s.cmd.Flags().GetUint("limit")
	patterns, err := s.keptSpellings().Collect(ctx, int(limit))
	if client.StatusOf(err) == http.StatusNotFound { // an older server
		return nil
	}
	if len(patterns) > 0 {
		s.row()
		s.line("Left as the printer's spelling, or open to question:")
		s.printSpellings(patterns)
	}
	return err
}

const spellingHeader = "PATTERN VERDICT BELIEF TOKENS DOCUMENTS EXAMPLES WHY"

func (p *printer) printSpellings(patterns []client.SpellingPattern) {
	p.header(spellingHeader)
	for _, pattern := range patterns {
		p.row(spellingCells(pattern)...)
	}
}

func spellingCells(p client.SpellingPattern) []any {
	const shown = 3
	var examples, why []string
	for _, f := range p.Examples[:min(shown, len(p.Examples))] {
		examples = append(examples, f.Printed)
	}
	if p.Decision != nil {
		why = append(why, "Answered by "+p.Decision.Reviewer+".")
	}
	if p.AwaitsRun {
		why = append(why, "Awaits a run.")
	}
	if p.Decision == nil && len(p.For) > 0 {
		why = append(why, "For spelling: "+strings.Join(p.For, "; ")+".")
	}
	if p.Decision == nil && len(p.Against) > 0 {
		why = append(why, "Against: "+strings.Join(p.Against, "; ")+".")
	}
	name := p.Pattern
	if p.Capital {
		name += " (capital)"
	}
	return []any{name, p.Verdict, fmt.Sprintf("%.2f", p.Belief), p.Count, p.Documents, strings.Join(examples, ", "), strings.Join(why, " ")}
}
