package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/cli/clean"
)

func newRunCommand() *cobra.Command {
	var request client.NewRun
	var noWait bool
	start := corpusCommand(&cobra.Command{Use: "start", Short: "Start a run and wait for it"}, func(ctx context.Context, s *session) error {
		run, err := s.corpus.StartRun(ctx, request)
		if err != nil || noWait {
			return s.showRun(run, err)
		}
		return s.waitForRun(ctx, run.ID)
	})
	start.Flags().BoolVar(&request.Full, "full", false, "learn anew even where the last model could be reused")
	start.Flags().BoolVar(&noWait, "no-wait", false, "leave the run to a server's workers")

	list := withLimit(corpusCommand(&cobra.Command{Use: "list", Short: "List runs, newest first"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Runs(), "ID STATE TRIGGER NEW CHANGED GONE CREATED", func(r client.Run) []any {
			return []any{r.ID, r.State, r.Trigger, r.New, r.Changed, r.Gone, r.CreatedAt}
		})
	}), 20)
	show := runCommand("show", "Describe a run", func(ctx context.Context, s *session, id int64) error { return s.showRun(s.corpus.Run(ctx, id)) })
	wait := runCommand("wait", "Wait for a run", func(ctx context.Context, s *session, id int64) error { return s.waitForRun(ctx, id) })
	cancel := runCommand("cancel", "Cancel a run", func(ctx context.Context, s *session, id int64) error { return s.showRun(s.corpus.CancelRun(ctx, id)) })
	changes := withLimit(runCommand("changes", "List the mappings that are new, changed and gone in a run", func(ctx context.Context, s *session, id int64) error {
		return printList(ctx, s, s.corpus.RunChanges(id, s.query("change")), changeHeader, changeCells)
	}), 0)
	changes.Flags().String("change", "", "only new, changed or gone")
	return group("run", "Start, watch and cancel runs", []string{"runs"}, start, list, show, wait, cancel, changes)
}

const changeHeader = "CHANGE VARIANT OLD_FOCUS FOCUS TOKENS"

func changeCells(c client.Change) []any {
	return []any{c.Change, c.Variant, cmp.Or(c.OldFocus, "-"), cmp.Or(c.Focus, "-"), c.Tokens}
}

// runCommand makes a command about the run that its argument names, or else the latest.
func runCommand(name, short string, do func(context.Context, *session, int64) error) *cobra.Command {
	cmd := &cobra.Command{Use: name + " [ID]", Short: short + " (default: the latest)", Args: cobra.MaximumNArgs(1)}
	return corpusCommand(cmd, func(ctx context.Context, s *session) error {
		if len(s.args) == 1 {
			id, err := parseID("run", s.args[0])
			if err != nil {
				return err
			}
			return do(ctx, s, id)
		}
		runs, err := s.corpus.Runs().Collect(ctx, 1)
		if err != nil || len(runs) == 0 {
			return cmp.Or(err, errors.New("the corpus has no run yet"))
		}
		return do(ctx, s, runs[0].ID)
	})
}

func (s *session) waitForRun(ctx context.Context, id int64) error {
	if err := s.server.work(ctx); err != nil {
		return err
	}
	var stage string
	run, err := s.server.wait(ctx, s.corpus, id, func(r client.Run) {
		if now := cmp.Or(r.Stage, r.State); now != stage {
			stage = now
			s.cmd.PrintErrf("run %d: %s (%.0f%%)\n", r.ID, stage, 100*r.Progress)
		}
	})
	if err := s.showRun(run, err); err != nil || run.State == "done" {
		return err
	}
	return fmt.Errorf("run %d ended as %s", id, run.State)
}

func (s *session) showRun(r client.Run, err error) error {
	if err != nil {
		return err
	}
	s.show(r, func() {
		switch r.State {
		case "done":
			s.line("Run %d is done: %d mappings are new, %d changed and %d gone.", r.ID, r.New, r.Changed, r.Gone)
		case "running":
			s.line("Run %d is running: %s, %.0f%%.", r.ID, r.Stage, 100*r.Progress)
		case "failed":
			s.line("Run %d failed: %s", r.ID, r.Error)
		default:
			s.line("Run %d is %s.", r.ID, r.State)
		}
		var shares []string
		for _, l := range r.Languages {
			shares = append(shares, clean.ShareText(l.Code, l.Share))
		}
		if len(shares) > 1 {
			s.line("Languages: %s.", strings.Join(shares, ", "))
		} else if r.Language != "" {
			s.line("Language: %s.", r.Language)
		}
		for _, note := range r.Notes {
			s.row(note)
		}
		for _, f := range r.SetAside {
			s.line("Set aside %s: %s", f.Name, f.Error)
		}
	})
	return nil
}

func newScheduleCommand() *cobra.Command {
	var wanted client.Schedule
	var off bool
	cmd := corpusCommand(&cobra.Command{
		Use: "schedule", Short: "Show or set when a corpus runs by itself",
		Example: "  emend schedule --cron '0 2 * * *' --threshold 500",
	}, func(ctx context.Context, s *session) error {
		schedule, err := s.corpus.Schedule(ctx)
		if given := s.query("cron", "threshold"); err == nil && (off || len(given) > 0) {
			if _, ok := given["cron"]; !ok && !off {
				wanted.Cron = schedule.Cron
			}
			if _, ok := given["threshold"]; !ok && !off {
				wanted.Threshold = schedule.Threshold
			}
			schedule, err = s.corpus.SetSchedule(ctx, wanted)
		}
		if err == nil {
			s.show(schedule, func() { s.printSchedule(schedule) })
		}
		return err
	})
	cmd.Flags().StringVar(&wanted.Cron, "cron", "", "run at these times: five cron `FIELDS` in UTC, or a form such as @daily")
	cmd.Flags().IntVar(&wanted.Threshold, "threshold", 0, "run when `N` documents have changed; 0 turns this off")
	cmd.Flags().BoolVar(&off, "off", false, "turn both off")
	cmd.MarkFlagsMutuallyExclusive("off", "cron")
	cmd.MarkFlagsMutuallyExclusive("off", "threshold")
	return cmd
}

func (p *printer) printSchedule(s client.Schedule) {
	if s.Cron == "" && s.Threshold == 0 {
		p.line("The corpus runs only when asked.")
	}
	if s.NextAt != nil {
		p.row("cron", s.Cron)
		p.row("next", *s.NextAt)
	}
	if s.Threshold > 0 {
		p.row("threshold", s.Threshold)
	}
}
