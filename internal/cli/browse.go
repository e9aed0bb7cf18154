package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
)

func newTypesCommand() *cobra.Command {
	cmd := withLimit(corpusCommand(&cobra.Command{Use: "types", Short: "List a corpus's word types"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Types(s.query("search", "order", "min-count", "max-count")), "TYPE COUNT DOCUMENTS", func(t client.Type) []any {
			return []any{t.Type, t.Count, t.Documents}
		})
	}), 50)
	cmd.Flags().String("search", "", "only types that hold `TEXT`")
	cmd.Flags().String("order", "count", "count or type")
	cmd.Flags().Int("min-count", 0, "only types that occur at least `N` times")
	cmd.Flags().Int("max-count", 0, "only types that occur at most `N` times")
	return cmd
}

func newLookupCommand() *cobra.Command {
	cmd := corpusCommand(&cobra.Command{Use: "lookup WORD", Short: "List the types near any word", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			found, err := s.corpus.Lookup(ctx, s.args[0], s.query("distance", "limit"))
			if err != nil {
				return err
			}
			s.show(found, func() {
				s.line("%s occurs %d times.", found.Type, found.Count)
				if m := found.Mapping; m != nil {
					s.line("It is a variant of %s (%s).", m.Focus, m.Status)
				}
				s.row("TYPE", "DISTANCE", "COUNT")
				for _, n := range found.Neighbours {
					s.row(n.Type, n.Distance, n.Count)
				}
			})
			return nil
		})
	cmd.Flags().Int("distance", 2, "the greatest edit distance, up to 2")
	cmd.Flags().Int("limit", 50, "print at most `N` types")
	return cmd
}

func newConcordanceCommand() *cobra.Command {
	return withLimit(corpusCommand(&cobra.Command{Use: "concordance WORD", Short: "Show a word in its lines", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			return printList(ctx, s, s.corpus.Concordance(s.args[0]), "DOCUMENT START_BYTE LINE", func(l client.Line) []any {
				const width = 36
				left, right := []rune(l.Left), []rune(l.Right)
				left, right = left[max(0, len(left)-width):], right[:min(len(right), width)]
				return []any{l.Document, l.StartByte, fmt.Sprintf("%*s[%s]%s", width, string(left), l.Match, string(right))}
			})
		}), 20)
}

func newExpandCommand() *cobra.Command {
	cmd := corpusCommand(&cobra.Command{Use: "expand WORD...", Short: "Turn search words into their variants and other spellings", Args: cobra.MinimumNArgs(1)},
		func(ctx context.Context, s *session) error {
			expansion, err := s.corpus.Expand(ctx, strings.Join(s.args, " "), s.query("policy", "release"))
			if err != nil {
				return err
			}
			s.show(expansion, func() {
				for _, term := range expansion.Terms {
					s.row(term.Word, strings.Join(append([]string{term.Focus}, term.Variants...), ", "))
				}
			})
			return nil
		})
	cmd.Flags().String("policy", "reviewed", "reviewed or confident")
	cmd.Flags().String("release", "", "use the release `NAME` instead")
	return cmd
}

func newConfusionsCommand() *cobra.Command {
	var onlySpelling bool
	cmd := withLimit(corpusCommand(&cobra.Command{
		Use: "confusions", Short: "List the OCR confusions learnt from a corpus, and what was taken as spelling",
		Long: "List the OCR confusions learnt from a corpus. A second table has the patterns that are taken as the\n" +
			"printer's spelling, or are open to question, and why. With --json, those come only with --spelling.",
	}, func(ctx context.Context, s *session) error {
		if onlySpelling {
			return printList(ctx, s, s.keptSpellings(), spellingHeader, spellingCells)
		}
		err := printList(ctx, s, s.corpus.Confusions(s.query("search")), "PATTERN TOKENS WORDS RATE DECIDED EXAMPLES", confusionCells)
		if err != nil || s.asJSON {
			return err
		}
		return s.printSpellingSection(ctx)
	}), 30)
	cmd.Flags().String("search", "", "only patterns that hold `TEXT`")
	cmd.Flags().BoolVar(&onlySpelling, "spelling", false, "list only the patterns that are taken as spelling, or are open")
	return cmd
}

func confusionCells(c client.Confusion) []any {
	decided := "-"
	if c.Decision != nil {
		decided = strings.TrimSuffix(c.Decision.Kind, "_pattern") + "ed"
	}
	return []any{c.Pattern, c.Count, c.Words, fmt.Sprintf("%.2g", c.Rate), decided, strings.Join(c.Examples, ", ")}
}

func newClustersCommand() *cobra.Command {
	var queue bool
	cmd := withLimit(corpusCommand(&cobra.Command{
		Use: "clusters [FOCUS]", Short: "List clusters of variants, or the members of one", Args: cobra.MaximumNArgs(1),
	}, func(ctx context.Context, s *session) error {
		if len(s.args) == 1 {
			cluster, err := s.corpus.Cluster(ctx, s.args[0])
			if err == nil {
				s.show(cluster, func() { s.printMappings(cluster.Members) })
			}
			return err
		}
		q := s.query("order", "status", "search", "pattern", "changed")
		if queue {
			q["order"], q["status"] = cmp.Or(q["order"], "worth"), cmp.Or(q["status"], "pending")
		}
		return printList(ctx, s, s.corpus.Clusters(q), "FOCUS TOKENS VARIANTS PENDING MEMBERS", clusterCells)
	}), 20)
	cmd.Flags().BoolVar(&queue, "queue", false, "the review queue: undecided clusters, by what a decision is worth")
	cmd.Flags().String("order", "tokens", "tokens or worth")
	cmd.Flags().String("status", "all", "all, pending or decided")
	cmd.Flags().String("search", "", "only clusters with a word that holds `TEXT`")
	cmd.Flags().String("pattern", "", "only members that show a confusion, such as 'li->h'")
	cmd.Flags().Bool("changed", false, "only members that are new or changed in the last run")
	return cmd
}

func clusterCells(c client.Cluster) []any {
	const shown = 5
	var members []string
	for _, m := range c.Members[:min(shown, len(c.Members))] {
		members = append(members, fmt.Sprintf("%s (%d)", m.Variant, m.VariantCount))
	}
	if c.Size > shown {
		members = append(members, "…")
	}
	return []any{c.Focus, c.Tokens, c.Size, c.Pending, strings.Join(members, ", ")}
}

func (p *printer) printMappings(mappings []client.Mapping) {
	p.row("VARIANT", "FOCUS", "TOKENS", "CONFIDENCE", "STATUS", "PATTERNS")
	for _, m := range mappings {
		p.row(m.Variant, m.Focus, m.VariantCount, m.Confidence, m.Status, strings.Join(m.Patterns, ", "))
	}
}
