package cli

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
)

func newHistoryCommand() *cobra.Command {
	var decisions bool
	cmd := withLimit(corpusCommand(&cobra.Command{Use: "history", Short: "List who decided what, newest first"},
		func(ctx context.Context, s *session) error {
			if decisions || len(s.query("search", "kind", "action")) > 0 {
				return printList(ctx, s, s.corpus.Decisions(s.query("search", "kind", "action", "reviewer")),
					"DECISION ACTION WHEN WHO KIND WHAT", decisionCells)
			}
			return printList(ctx, s, s.corpus.Actions(s.query("reviewer")), "ACTION WHEN WHO SIZE WHAT", func(a client.Action) []any {
				return []any{a.ID, a.CreatedAt, a.Reviewer, a.Size, a.Summary + undoneMark(a.Undone)}
			})
		}), 20)
	cmd.Flags().BoolVar(&decisions, "decisions", false, "list single decisions, not actions; the next three flags imply it")
	cmd.Flags().String("search", "", "only decisions that mention `TEXT`")
	cmd.Flags().String("kind", "", "only decisions of this `KIND`")
	cmd.Flags().Int("action", 0, "only the decisions of action `N`")
	cmd.Flags().String("reviewer", "", "only those by `NAME`")
	return cmd
}

func undoneMark(undone bool) string {
	if undone {
		return " (undone)"
	}
	return ""
}

func decisionCells(d client.Decision) []any {
	what := cmp.Or(d.Pattern, d.Variant)
	if d.Focus != "" {
		what += " → " + d.Focus
	}
	if d.Document != "" {
		what += fmt.Sprintf(" in %s at byte %d", d.Document, d.StartByte)
	}
	return []any{d.ID, d.Action, d.CreatedAt, d.Reviewer, d.Kind, what + undoneMark(d.Undone)}
}

func newUndoCommand() *cobra.Command {
	var single bool
	var f corpusFlags
	cmd := f.command(&cobra.Command{Use: "undo ID", Short: "Undo an action of `emend history`, or one decision", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			id, err := parseID("decision or action", s.args[0])
			if err != nil {
				return err
			}
			if single {
				return s.showOutcome(s.corpus.UndoDecision(ctx, id))
			}
			return s.showOutcome(s.corpus.UndoAction(ctx, id))
		})
	cmd.Flags().BoolVar(&single, "decision", false, "ID is that of a single decision")
	f.registerReviewer(cmd)
	return cmd
}
