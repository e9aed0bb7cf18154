package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/cli/backup"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// backupFlags are those of both backup and restore.
type backupFlags struct {
	database           databaseFlags
	corpus             string
	json, force, check bool
}

func newBackupCommand() *cobra.Command {
	var f backupFlags
	cmd := &cobra.Command{
		Use:   "backup FILE",
		Short: "Save a corpus with its decisions and releases to a file",
		Long: `Save a corpus to FILE, or to standard output if FILE is "-": its documents, settings,
lexicons, decisions, releases and published run. The corpus may be in use meanwhile.`,
		Example: "  emend backup --corpus gazette gazette.tar.zst",
		Args:    cobra.ExactArgs(1),
		RunE:    func(cmd *cobra.Command, args []string) error { return f.backup(cmd, args[0]) },
	}
	f.database.register(cmd)
	cmd.Flags().StringVarP(&f.corpus, "corpus", "c", os.Getenv("EMEND_CORPUS"), "`NAME` of the corpus (default: $EMEND_CORPUS, else the only one)")
	cmd.Flags().BoolVar(&f.force, "force", false, "replace FILE if it exists")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the summary as JSON")
	return cmd
}

func newRestoreCommand() *cobra.Command {
	var f backupFlags
	cmd := &cobra.Command{
		Use:   "restore FILE",
		Short: "Make a corpus from a backup",
		Long: `Make a new corpus from the backup in FILE, or on standard input if FILE is "-".
The database may be any that Emend supports. Nothing in it is replaced, and nothing
is stored unless the whole backup is sound.`,
		Example: "  DATABASE_URL=postgres://emend@db/emend emend restore gazette.tar.zst",
		Args:    cobra.ExactArgs(1),
		RunE:    func(cmd *cobra.Command, args []string) error { return f.restore(cmd, args[0]) },
	}
	f.database.register(cmd)
	cmd.Flags().StringVarP(&f.corpus, "corpus", "c", "", "`NAME` for the corpus (default: the one it had)")
	cmd.Flags().BoolVar(&f.check, "check", false, "only check that the backup is whole; no database is used")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the summary as JSON")
	return cmd
}

func (f *backupFlags) backup(cmd *cobra.Command, file string) error {
	if info, err := os.Stat(file); err == nil && file != "-" {
		if !info.Mode().IsRegular() {
			return fmt.Errorf("%s is not a regular file: name one, or - for standard output", file)
		}
		if !f.force {
			return fmt.Errorf("%s exists: choose another name, or replace it with --force", file)
		}
	}
	ctx := cmd.Context()
	db, err := f.database.open(ctx)
	if err != nil {
		return err
	}
	defer db.Close()
	if f.corpus == "" {
		if f.corpus, err = soleCorpusName(ctx, db.Store); err != nil {
			return err
		}
	}
	var summary backup.Summary
	write := func(w io.Writer) (err error) {
		summary, err = backup.Write(ctx, db.Store, f.corpus, w)
		return err
	}
	report := cmd.OutOrStdout()
	if file == "-" {
		err, report = write(report), cmd.ErrOrStderr()
	} else {
		err = source.WriteFile(file, write)
	}
	if err != nil {
		return err
	}
	return f.report(report, "Saved", summary)
}

func soleCorpusName(ctx context.Context, s *store.Store) (string, error) {
	corpora, err := s.Corpora(ctx)
	if err != nil {
		return "", err
	}
	if len(corpora) == 0 {
		return "", errors.New("this database holds no corpus: check --data or DATABASE_URL")
	}
	names := make([]string, len(corpora))
	for i, corpus := range corpora {
		names[i] = corpus.Name
	}
	if len(names) > 1 {
		return "", fmt.Errorf("name a corpus with --corpus: %s", strings.Join(names, ", "))
	}
	return names[0], nil
}

func (f *backupFlags) restore(cmd *cobra.Command, file string) error {
	ctx, input := cmd.Context(), cmd.InOrStdin()
	if file == "-" {
		file = "standard input"
	} else {
		opened, err := os.Open(file)
		if err != nil {
			return err
		}
		defer func() { _ = opened.Close() }()
		input = opened
	}
	if f.check {
		summary, err := backup.Check(ctx, input)
		if err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
		return f.report(cmd.OutOrStdout(), "The backup is whole. It holds", summary)
	}
	db, err := f.database.open(ctx)
	if err != nil {
		return err
	}
	defer db.Close()
	summary, err := backup.Restore(ctx, db.Store, f.corpus, input)
	if store.CodeOf(err) == store.Conflict {
		return fmt.Errorf("%w: give the restored one another name with --corpus, or delete it first", err)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	if summary.RequiresTokens {
		cmd.PrintErrln("The corpus comes from a server that required tokens, so this one does too. See 'emend token --help'.")
	}
	return f.report(cmd.OutOrStdout(), "Restored", summary)
}

func (f *backupFlags) report(w io.Writer, verb string, summary backup.Summary) error {
	if f.json {
		return json.NewEncoder(w).Encode(summary)
	}
	_, err := fmt.Fprintf(w, "%s %s.\n", verb, summary)
	return err
}
