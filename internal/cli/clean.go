package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/source"
)

type cleanFlags struct {
	database databaseFlags
	workers  workerFlags
	setup    setupFlags
	task     clean.Task
	policy   string
	json     bool
}

func newCleanCommand() *cobra.Command {
	f := new(cleanFlags)
	cmd := &cobra.Command{
		Use:   "clean IN... --out OUT",
		Short: "Clean a collection and write the corrected copy",
		Long: `Clean a collection and write the corrected copy.

IN is a folder tree, files or archives. OUT gets the corrected pages in pages/,
every edit in edits.tsv, and the variant→focus mappings in mappings.tsv.
The originals are never changed, nor is a file in OUT that is not as Emend wrote it.

Run again, it picks up what has changed in IN and applies the decisions made in
review. After Ctrl-C it goes on where it stopped.`,
		Example: `  emend clean scans/ocr --out cleaned
  emend clean 1865.zip --out cleaned --lang nl --lexicon places.txt
  emend clean scans/ocr --truth corrected --out cleaned
  emend clean --typelist frequencies.tsv --pairs bigrams.tsv --out mapped`,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&f.task.Out, "out", "o", "", "write the results in `DIR`")
	flags.StringArrayVar(&f.task.Truth, "truth", nil, "learn from the transcriptions of some pages at `PATH`, matched by name; they stay with the corpus (repeatable)")
	f.setup.register(cmd)
	flags.Float64Var(&f.task.MinConfidence, "min-confidence", correct.DefaultMinConfidence, "make the edits of at least this `CONFIDENCE`; higher breaks less and fixes less")
	flags.StringVar(&f.policy, "policy", string(review.Confident), "`POLICY`: confident, or reviewed for only what people accepted")
	flags.StringVar(&f.task.Options.Encoding, "encoding", "", "`NAME` of the encoding of files that are not Unicode (default: detected)")
	flags.StringVar(&f.task.Options.TextColumn, "text-column", "", "`NAME` of the text in CSV, JSON Lines and Parquet (default: text)")
	flags.BoolVar(&f.task.Options.KeepOriginal, "keep-original", false, "record the OCR reading in ALTO, PAGE, FoLiA and TEI")
	flags.BoolVar(&f.task.Overwrite, "overwrite", false, "also replace files in OUT that Emend did not write, or that were changed since")
	flags.BoolVar(&f.task.Full, "full", false, "learn anew even if little or nothing has changed")
	flags.BoolVar(&f.json, "json", false, "print the summary as JSON")
	f.workers.register(cmd)
	f.database.register(cmd)
	cobra.CheckErr(errors.Join(
		cmd.MarkFlagDirname("out"),
		cmd.RegisterFlagCompletionFunc("policy", cobra.FixedCompletions(
			[]string{string(review.Confident), string(review.Reviewed)}, cobra.ShellCompDirectiveNoFileComp)),
	))
	return cmd
}

// check finds what is wrong with the command line before anything is started.
func (f *cleanFlags) check(inputs []string) (err error) {
	switch {
	case len(inputs) == 0 && f.setup.typeList == "":
		return errors.New("name the pages to clean, as in: emend clean IN --out OUT")
	case len(inputs) > 0 && f.setup.typeList != "":
		return errors.New("--typelist stands in for pages: give one or the other")
	case f.setup.pairs != "" && f.setup.typeList == "":
		return errors.New("--pairs goes with --typelist: pages have their own")
	case len(f.task.Truth) > 0 && len(inputs) == 0:
		return errors.New("--truth needs the pages that it is a transcription of")
	case f.task.Out == "":
		return errors.New("name a folder for the results with --out")
	case !(f.task.MinConfidence >= 0 && f.task.MinConfidence <= 1):
		return errors.New("--min-confidence must be between 0 and 1")
	}
	if f.task.Policy, err = review.ParsePolicy(f.policy); err != nil {
		return fmt.Errorf("--policy: %w", err)
	}
	f.task.Inputs, f.task.Author = inputs, userName()
	for _, path := range f.task.Truth {
		if _, err := os.Stat(path); err != nil {
			return fmt.Errorf("--truth: %w", err)
		}
		if i := slices.IndexFunc(inputs, func(in string) bool { return source.Inside(path, in) }); i >= 0 {
			return fmt.Errorf("--truth %s holds the pages in %s too: keep transcriptions in a folder of their own", path, inputs[i])
		}
	}
	if dir, err := f.database.dir(); err == nil {
		f.task.Exclude = []string{dir, fetch.CacheDir()}
	}
	originals := slices.Concat(f.setup.inputs(inputs), f.task.Truth)
	if f.setup.pairs != "" {
		originals = append(originals, f.setup.pairs)
	}
	return cmp.Or(f.task.Options.Validate(), clean.CheckPaths(originals, f.task.Out))
}

func (f *cleanFlags) run(cmd *cobra.Command, inputs []string) error {
	ctx := cmd.Context()
	if err := f.check(inputs); err != nil {
		return err
	}
	workers := f.workers.config()
	setup, err := f.setup.read(cmd, inputs, f.task.Options)
	if err != nil {
		return err
	}
	db, err := f.database.open(ctx)
	if err != nil {
		return err
	}
	defer db.Close()

	line := newProgressLine(cmd.ErrOrStderr(), f.json)
	f.task.Progress, workers.PackProgress = line.show, line.showPack
	summary, err := clean.Run(ctx, db.Store, setup, workers, f.task)
	line.clear()
	if ctx.Err() != nil && err != nil {
		cmd.PrintErrln("The work so far is kept. Run the same command again to go on.")
		return ctx.Err()
	}
	if err != nil {
		return db.explain(err)
	}
	if err := f.print(cmd.OutOrStdout(), summary); err != nil {
		return err
	}
	if err := summary.Incomplete(); err != nil {
		return incompleteError{err}
	}
	return nil
}

func (f *cleanFlags) print(w io.Writer, summary clean.Summary) error {
	summary.Answer(func(pattern string, verdict spelling.Verdict) string {
		return answerCommand(pattern, verdict, "--corpus "+shellWord(summary.Corpus)+f.answerData())
	})
	if f.json {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(summary)
	}
	_, err := io.WriteString(w, summary.Text("emend serve"+f.data()))
	return err
}

// data returns the flag that leads another command to this database, if it needs one.
func (f *cleanFlags) data() string {
	if dir := f.database.data; dir != os.Getenv("EMEND_DATA") && os.Getenv("DATABASE_URL") == "" {
		return " --data " + shellWord(dir)
	}
	return ""
}

// answerData is data for a command that would go to $EMEND_SERVER, which clean ignores.
func (f *cleanFlags) answerData() string {
	if dir, err := f.database.dir(); err == nil && os.Getenv("EMEND_SERVER") != "" {
		return " --data " + shellWord(dir)
	}
	return f.data()
}

// shellWord quotes a path or a pattern so that it can be pasted into a shell.
func shellWord(s string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./:,+@", r) && r != filepath.Separator
	}
	if s != "" && !strings.ContainsFunc(s, special) {
		return s
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}
