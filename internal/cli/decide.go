package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel/spelling"
)

// decisionFlags are those of every command that records decisions.
type decisionFlags struct {
	corpusFlags
	note          string
	dryRun, force bool
}

func decisionCommand(cmd *cobra.Command, decide func(context.Context, *session, *decisionFlags) (client.Outcome, error)) *cobra.Command {
	f := new(decisionFlags)
	cmd.Flags().StringVar(&f.note, "note", "", "`TEXT` to keep with the decisions")
	cmd.Flags().BoolVar(&f.dryRun, "dry-run", false, "check and report, but record nothing")
	cmd.Flags().BoolVar(&f.force, "force", false, "replace decisions that are in force")
	f.registerReviewer(cmd)
	return f.command(cmd, func(ctx context.Context, s *session) error { return s.showOutcome(decide(ctx, s, f)) })
}

func (f *serverFlags) registerReviewer(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.reviewer, "reviewer", "", "`NAME` to record where no token gives one (default: $EMEND_REVIEWER, else your login)")
}

func (f *decisionFlags) record(ctx context.Context, s *session, rulings ...client.Ruling) (client.Outcome, error) {
	return s.corpus.Decide(ctx, client.Rulings{Decisions: rulings, Note: f.note, DryRun: f.dryRun, Force: f.force})
}

func newDecideCommand() *cobra.Command {
	return group("decide", "Accept, reject and protect words, clusters and patterns", nil,
		newWordsDecision("accept", "VARIANT", "Accept variants as the model maps them"),
		newWordsDecision("reject", "VARIANT", "Leave variants as they are, in every later run too"),
		newWordsDecision("protect", "WORD", "Never change these words"),
		newPairDecision("redirect", "Send a variant to another focus"),
		newPairDecision("map", "Add a mapping by hand"),
		newAnswerDecision(spelling.Spelling, "Answer that patterns are the printer's spelling, to be left"),
		newAnswerDecision(spelling.Misreading, "Answer that patterns are misreadings, to be corrected"),
		newClusterDecision(), newPatternDecision(), newOverruleDecision(), newImportDecision(),
	)
}

func newWordsDecision(kind, what, short string) *cobra.Command {
	cmd := &cobra.Command{Use: kind + " " + what + "...", Short: short, Args: cobra.MinimumNArgs(1)}
	return decisionCommand(cmd, func(ctx context.Context, s *session, f *decisionFlags) (client.Outcome, error) {
		rulings := make([]client.Ruling, len(s.args))
		for i, word := range s.args {
			rulings[i] = client.Ruling{Kind: kind, Variant: word}
		}
		return f.record(ctx, s, rulings...)
	})
}

func newPairDecision(kind, short string) *cobra.Command {
	cmd := &cobra.Command{Use: kind + " VARIANT FOCUS", Short: short, Args: cobra.ExactArgs(2)}
	return decisionCommand(cmd, func(ctx context.Context, s *session, f *decisionFlags) (client.Outcome, error) {
		return f.record(ctx, s, client.Ruling{Kind: kind, Variant: s.args[0], Focus: s.args[1]})
	})
}

func newClusterDecision() *cobra.Command {
	var r client.ClusterRuling
	cmd := &cobra.Command{Use: "cluster FOCUS", Short: "Accept a cluster's undecided members, less some", Args: cobra.ExactArgs(1)}
	cmd.Flags().StringArrayVar(&r.Reject, "reject", nil, "reject this `VARIANT` instead; may be repeated")
	cmd.Flags().StringArrayVar(&r.Skip, "skip", nil, "leave this `VARIANT` undecided; may be repeated")
	return decisionCommand(cmd, func(ctx context.Context, s *session, f *decisionFlags) (client.Outcome, error) {
		r.Focus, r.Note, r.DryRun, r.Force = s.args[0], f.note, f.dryRun, f.force
		return s.corpus.AcceptCluster(ctx, r)
	})
}

func newPatternDecision() *cobra.Command {
	var least float64
	cmd := &cobra.Command{
		Use: "pattern accept|reject PATTERN", Short: "Accept or reject a whole confusion pattern", Args: cobra.ExactArgs(2),
		Example: "  emend decide pattern accept 'li->h' --min-confidence 0.9 --dry-run",
	}
	cmd.Flags().Float64Var(&least, "min-confidence", 0, "only where the model is at least this sure")
	return decisionCommand(cmd, func(ctx context.Context, s *session, f *decisionFlags) (client.Outcome, error) {
		if s.args[0] != "accept" && s.args[0] != "reject" {
			return client.Outcome{}, fmt.Errorf("expected accept or reject, not %q", s.args[0])
		}
		kind := s.args[0] + "_pattern"
		preview, err := s.corpus.PreviewPattern(ctx, s.args[1], s.query("min-confidence").With("kind", kind))
		if err != nil {
			return client.Outcome{}, err
		}
		s.show(preview, func() {
			s.line("%s settles %d variants with %d tokens.", preview.Pattern, preview.Variants, preview.Tokens)
			if f.dryRun {
				s.printMappings(preview.Mappings)
			}
		})
		return f.record(ctx, s, client.Ruling{Kind: kind, Pattern: s.args[1], MinConfidence: least})
	})
}

func newOverruleDecision() *cobra.Command {
	cmd := &cobra.Command{
		Use: "overrule DOCUMENT START_BYTE BEFORE [AFTER]", Args: cobra.RangeArgs(3, 4),
		Short: "Decide one occurrence: change it to AFTER, or else keep it",
		Long:  "Decide one occurrence: change it to AFTER, or else keep it.\n`emend concordance` and `emend document edits` print START_BYTE.",
	}
	return decisionCommand(cmd, func(ctx context.Context, s *session, f *decisionFlags) (client.Outcome, error) {
		start, err := strconv.Atoi(s.args[1])
		if err != nil {
			return client.Outcome{}, fmt.Errorf("%q is not an offset", s.args[1])
		}
		return f.record(ctx, s, client.Ruling{Kind: "overrule", Document: s.args[0], StartByte: start, Variant: s.args[2], Focus: s.args[len(s.args)-1]})
	})
}

func newImportDecision() *cobra.Command {
	cmd := &cobra.Command{
		Use: "import FILE", Short: "Import decisions from TSV or CSV, or a list of names to protect", Args: cobra.ExactArgs(1),
		Example: "  emend decide import decisions.csv --dry-run\n  emend decide import names.txt --kind protect",
	}
	cmd.Flags().String("encoding", "", "`NAME` of the encoding of a file that is not Unicode (default: windows-1252)")
	cmd.Flags().String("kind", "", "the decision of rows that name none: accept, reject, map or protect")
	return decisionCommand(cmd, func(ctx context.Context, s *session, _ *decisionFlags) (client.Outcome, error) {
		name, data, err := s.readArgument(s.args[0])
		if err != nil {
			return client.Outcome{}, err
		}
		return s.corpus.Import(ctx, name, bytes.NewReader(data), s.query("kind", "encoding", "note", "dry-run", "force"))
	})
}

// readArgument reads a file, or standard input for "-".
func (s *session) readArgument(path string) (name string, data []byte, err error) {
	if path == "-" {
		data, err = io.ReadAll(s.cmd.InOrStdin())
		return "standard input", data, err
	}
	data, err = os.ReadFile(path)
	return filepath.Base(path), data, err
}

func (s *session) showOutcome(o client.Outcome, err error) error {
	if e, ok := errors.AsType[*client.Error](err); ok && len(e.Errors) > 0 && e.Errors[0].Conflict != nil {
		return fmt.Errorf("%w\nAdd --force to replace what is in force", err)
	}
	if err != nil {
		return err
	}
	if o.Warning != "" {
		s.cmd.PrintErrln(harmless(o.Warning))
	}
	s.show(o, func() {
		switch {
		case o.DryRun:
			s.line("Dry run: %d to record, %d already in force.", o.Recorded, o.Unchanged)
		case o.Action == nil:
			s.line("Nothing to record: %d already in force.", o.Unchanged)
		default:
			s.line("Action %d: %s (%d recorded, %d already in force).", o.Action.ID, o.Action.Summary, o.Recorded, o.Unchanged)
		}
	})
	if len(o.Errors) > 0 {
		return &client.Error{Problem: client.Problem{Detail: "some decisions cannot be made", Errors: o.Errors}}
	}
	return nil
}
