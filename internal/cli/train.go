package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

type trainFlags struct {
	ocr, truth, lexicons []string
	out, language        string
	reading              evaluateFlags
}

func newTrainCommand() *cobra.Command {
	var f trainFlags
	cmd := &cobra.Command{
		Use:   "train --ocr DIR --truth DIR --out FILE",
		Short: "Fit a ranking model to pages with ground truth",
		Long: `Fit a ranking model to pages with ground truth, for emend clean --model.

Repeat --ocr and --truth for several collections. Files are paired as emend evaluate
pairs them. The model holds no words, so it serves any corpus. Compare it with
the default on pages that it has not seen. No database is used.`,
		Example: "  emend train --ocr sample/ocr --truth sample/truth --out own.model",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&f.ocr, "ocr", nil, "`DIR`, archive or file of the pages as OCR read them")
	flags.StringArrayVar(&f.truth, "truth", nil, "`DIR`, archive or file of their ground truth")
	flags.StringVar(&f.out, "out", "", "`FILE` to write the model to")
	addLanguageFlag(cmd, &f.language)
	flags.StringArrayVar(&f.lexicons, "lexicon", nil, "`FILE` of validated words")
	flags.StringVar(&f.reading.document.Encoding, "encoding", "", "`NAME` of the encoding of files that are not Unicode")
	flags.StringVar(&f.reading.document.TextColumn, "text-column", "", "`NAME` of the text's column in JSON Lines, CSV and Parquet")
	cobra.CheckErr(errors.Join(cmd.MarkFlagRequired("ocr"), cmd.MarkFlagRequired("truth"), cmd.MarkFlagRequired("out")))
	return cmd
}

func (f *trainFlags) check() (err error) {
	if len(f.ocr) != len(f.truth) {
		return fmt.Errorf("each --ocr needs its --truth, but there are %d and %d", len(f.ocr), len(f.truth))
	}
	for _, inputs := range [][]string{f.ocr, f.truth, f.lexicons} {
		for _, input := range inputs {
			if source.Inside(input, f.out) {
				return fmt.Errorf("--out %s would write into the input %s", f.out, input)
			}
		}
	}
	if f.language, err = store.CanonicalLanguage(f.language); err != nil {
		return err
	}
	return f.reading.document.Validate()
}

func (f *trainFlags) run(cmd *cobra.Command) error {
	if err := f.check(); err != nil {
		return err
	}
	var choices []boost.Choice
	for i := range f.ocr {
		set, err := f.readSet(cmd, f.ocr[i], f.truth[i])
		if err != nil {
			return err
		}
		examples, err := train.Examples(cmd.Context(), set)
		if err != nil {
			return err
		}
		cmd.PrintErrf("%s: %d pages give %d examples.\n", set.Name, len(set.Pages), len(examples))
		choices = append(choices, examples...)
	}
	ranker, err := correct.Train(cmd.Context(), choices)
	if err != nil {
		return err
	}
	err = source.WriteFile(f.out, func(w io.Writer) error {
		_, err := w.Write(ranker.Bytes())
		return err
	})
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s. Use it with: emend clean IN --out OUT --model %s\n", f.out, shellWord(f.out))
	return err
}

func (f *trainFlags) readSet(cmd *cobra.Command, ocr, truth string) (train.Set, error) {
	set := train.Set{Name: ocr}
	f.reading.ocr, f.reading.truth = ocr, truth
	pages, _, err := f.reading.pages(cmd.Context())
	if err != nil {
		return set, err
	}
	for _, p := range pages {
		set.Pages = append(set.Pages, train.Page{Name: p.Name, OCR: p.OCR, Truth: p.Truth})
	}
	own, err := lexicon.ReadFiles(f.lexicons...)
	if set.Lexicon = own; err != nil || f.language == store.NoLanguage {
		return set, err
	}
	line := newProgressLine(cmd.ErrOrStderr(), false)
	choice, err := set.AddLanguages(fetch.WithProgress(cmd.Context(), line.showPack), f.language, fetch.CacheDir())
	line.clear()
	for _, note := range choice.Notes {
		cmd.PrintErrf("%s: %s\n", ocr, note)
	}
	return set, err
}
