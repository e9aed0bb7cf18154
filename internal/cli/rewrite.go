package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/cli/bulk"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
)

type rewriteFlags struct {
	mappingFlags
	job           bulk.Job
	minConfidence float64
	json          bool
}

func newRewriteCommand() *cobra.Command {
	f := new(rewriteFlags)
	cmd := &cobra.Command{
		Use:   "rewrite [IN...] [--out OUT]",
		Short: "Correct files with a mappings file, a corpus or a release",
		Long: `Correct files with a mappings file, a corpus or a release, and store nothing.

IN is a folder tree, files or archives; without it, or as -, standard input.
OUT is a folder, an archive (.zip, .tar, .tar.gz, .tar.xz, .tar.zst) or, for one
document, a file; without it, standard output. Each file keeps its format.

With --mappings no database is needed.`,
		Example: `  emend rewrite --mappings cleaned/mappings.tsv < page.txt
  emend rewrite 1866.zip --out 1866-clean.zip --copy-others --mappings cleaned/mappings.tsv
  emend rewrite new-pages --out cleaned-pages --corpus gazette --release v1`,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&f.job.Out, "out", "o", "", "write to this folder, archive or file `PATH`")
	f.register(cmd)
	flags.Float64Var(&f.minConfidence, "min-confidence", 0, "with a corpus, make the edits of at least this `CONFIDENCE` (default: that of emend clean)")
	flags.StringVar(&f.job.Options.Encoding, "encoding", "", "`NAME` of the encoding of files that are not Unicode (default: detected)")
	flags.StringVar(&f.job.Options.TextColumn, "text-column", "", "`NAME` of the text in CSV, JSON Lines and Parquet (default: text)")
	flags.BoolVar(&f.job.Options.KeepOriginal, "keep-original", false, "record the OCR reading in ALTO, PAGE, FoLiA and TEI")
	flags.BoolVar(&f.job.CopyOthers, "copy-others", false, "also copy the images, METS and other files that are no pages")
	flags.BoolVar(&f.job.Overwrite, "overwrite", false, "with OUT inside IN, also replace files there that Emend did not write, or that were changed since")
	flags.BoolVar(&f.json, "json", false, "print the summary as JSON; needs --out")
	cmd.MarkFlagsMutuallyExclusive("min-confidence", "mappings")
	return cmd
}

func (f *rewriteFlags) run(cmd *cobra.Command, inputs []string) error {
	if f.job.Out == "-" {
		f.job.Out = ""
	}
	if f.job.Out == "" && (f.json || f.job.CopyOthers) {
		return errors.New("--json and --copy-others need --out")
	}
	if err := f.job.Options.Validate(); err != nil {
		return err
	}
	if !slices.Equal(inputs, []string{"-"}) {
		f.job.Inputs = inputs
	}
	f.job.Stdin, f.job.Stdout = cmd.InOrStdin(), cmd.OutOrStdout()
	f.job.Warn = func(message string) { cmd.PrintErrln(harmless(message)) }
	release, err := f.chooseCorrector(cmd)
	if err != nil {
		return err
	}
	defer release()
	summary, err := f.job.Run(cmd.Context())
	if err == nil && f.job.Out != "" {
		err = f.print(cmd, summary)
	}
	if err == nil && summary.Failed > 0 {
		return incompleteError{fmt.Errorf("%d of %d files could not be rewritten", summary.Failed, summary.Failed+summary.Documents)}
	}
	return err
}

// chooseCorrector sets the job's corrector, and returns what ends its connection.
func (f *rewriteFlags) chooseCorrector(cmd *cobra.Command) (release func(), err error) {
	if f.file != "" {
		mappings, err := f.readFile(cmd)
		pairs := make(map[string]string, len(mappings))
		for _, m := range mappings {
			if m.Stands() {
				pairs[m.Variant] = m.Focus
			}
		}
		f.job.Correct, f.job.Originals = bulk.ByTable(rewrite.NewTable(pairs)), []string{f.file}
		return func() {}, err
	}
	if f.policy == everyMapping {
		return nil, errors.New("--policy all needs --mappings: with a corpus, lower --min-confidence")
	}
	c, err := f.connect(cmd)
	if err != nil {
		return nil, err
	}
	opts := f.job.Options
	q := f.query().With("encoding", opts.Encoding).With("text_column", opts.TextColumn).With("keep_original", strconv.FormatBool(opts.KeepOriginal))
	if cmd.Flags().Changed("min-confidence") {
		q = q.With("min_confidence", fmt.Sprint(f.minConfidence))
	}
	f.job.Correct = func(ctx context.Context, file source.File, _ *document.Document) ([]byte, []string, error) {
		var out bytes.Buffer
		err := c.RewriteFile(ctx, &out, file.Name, bytes.NewReader(file.Data), q)
		if client.StatusOf(err) == http.StatusRequestEntityTooLarge {
			err = bulk.FileError{Err: fmt.Errorf("%s: %w", file.Name, err)}
		}
		return out.Bytes(), nil, err
	}
	return c.Close, nil
}

func (f *rewriteFlags) print(cmd *cobra.Command, s bulk.Summary) error {
	p := newPrinter(cmd.OutOrStdout(), f.json)
	p.show(s, func() {
		p.line("Changed %d of %d documents. They are in %s.", s.Changed, s.Documents, f.job.Out)
		if n := s.PassedOver.Total(); n > 0 && f.job.CopyOthers {
			p.line("Copied as they are, system files and links apart: %d (%s).", n, s.PassedOver)
		} else if n > 0 {
			p.line("Passed over: %d (%s).", n, s.PassedOver)
		}
		if s.Renamed > 0 {
			p.line("Renamed with ~2 or the like, because the name was taken: %d.", s.Renamed)
		}
	})
	return p.flush()
}
