package cli

import (
	"cmp"
	"context"
	"encoding"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// setupFlags are the flags of `emend clean` that are stored with the corpus.
type setupFlags struct {
	corpus, language       string
	typeList, pairs, model string
	lexicons, backgrounds  []string
	settings               correct.Settings
}

func (f *setupFlags) register(cmd *cobra.Command) {
	flags, s := cmd.Flags(), &f.settings
	addLanguageFlag(cmd, &f.language)
	flags.StringArrayVar(&f.lexicons, "lexicon", nil, "add the validated words in `FILE`: a word list, frequency list or Hunspell .dic (repeatable)")
	flags.StringArrayVar(&f.backgrounds, "background", nil, "take word frequencies from the clean text at `PATH` (repeatable)")
	flags.StringVar(&f.typeList, "typelist", "", "read a type-frequency list in `FILE` instead of pages, and write only mappings")
	flags.StringVar(&f.pairs, "pairs", "", "with --typelist, read counts of word pairs in `FILE`")
	flags.StringVar(&f.model, "model", "", "rank with the model in `FILE`, from emend train")
	flags.StringVar(&f.corpus, "corpus", "", "`NAME` of the corpus (default: made from the path of IN)")
	flags.IntVar(&s.MinFrequency, "min-frequency", 0, "an unlisted focus word has at least `N` tokens (default 2)")
	flags.IntVar(&s.MaxFrequency, "max-frequency", 0, "a focus word has at most `N` tokens (default: no limit)")
	flags.IntVar(&s.MinLength, "min-length", 0, "a focus word has at least `N` characters (default 1)")
	flags.IntVar(&s.MaxLength, "max-length", 0, "a focus word has at most `N` characters (default 40)")
	flags.IntVar(&s.Distance, "distance", 0, "look up doubtful words by anagram keys within `N` edits (default 2)")
	flags.IntVar(&s.LongDistance, "long-distance", 0, "the same `N` for long words (default: one more)")
	flags.IntVar(&s.LongLength, "long-length", 0, "a word is long from `N` characters (default 10)")
}

// inputs returns the pages, or the type list that stands in for them.
func (f *setupFlags) inputs(pages []string) []string {
	if f.typeList != "" {
		return []string{f.typeList}
	}
	return pages
}

// read loads the files that the flags name.
func (f *setupFlags) read(cmd *cobra.Command, pages []string, options document.Options) (clean.Setup, error) {
	setup := clean.Setup{
		Corpus: cmp.Or(f.corpus, clean.Origin(f.inputs(pages))), Keep: f.corpus != "",
		Language: f.language, Settings: f.settings, Resources: map[store.ResourceKind][]store.Resource{},
	}
	setup.Waiting = func() { cmd.PrintErrf("Waiting for another emend clean of corpus %s to end.\n", setup.Corpus) }
	if err := f.settings.Validate(); err != nil {
		return setup, err
	}
	readers := []struct {
		flag  string
		kind  store.ResourceKind
		paths []string
		read  func(path string) (encoding.BinaryMarshaler, error)
	}{
		{"lexicon", store.LexiconResource, f.lexicons, func(path string) (encoding.BinaryMarshaler, error) { return lexicon.ReadFiles(path) }},
		{"background", store.BackgroundResource, f.backgrounds, func(path string) (encoding.BinaryMarshaler, error) {
			return readBackground(cmd.Context(), path, options)
		}},
		{"typelist", store.TypeListResource, []string{f.typeList}, fromFile(lexicon.ReadTypeList)},
		{"pairs", store.PairsResource, []string{f.pairs}, fromFile(lexicon.ReadPairs)},
		{"model", store.RankerResource, []string{f.model}, fromFile(correct.CheckRanker)},
	}
	for _, r := range readers {
		for _, path := range r.paths {
			if path == "" {
				continue
			}
			value, err := r.read(path)
			if err != nil {
				return setup, fmt.Errorf("--%s: %w", r.flag, err)
			}
			if err := setup.AddResource(r.kind, filepath.Base(path), value); err != nil {
				return setup, err
			}
		}
	}
	return setup, nil
}

// fromFile returns what reads a whole file and parses it.
func fromFile[T encoding.BinaryMarshaler](parse func(name string, data []byte) (T, error)) func(string) (encoding.BinaryMarshaler, error) {
	return func(path string) (encoding.BinaryMarshaler, error) {
		data, err := table.ReadFile(path)
		if err != nil {
			return nil, err
		}
		return parse(path, data)
	}
}

func readBackground(ctx context.Context, path string, options document.Options) (*lexicon.Lexicon, error) {
	background := lexicon.NewBackground()
	_, err := source.Walk(ctx, []string{path}, source.Options{}, func(f source.File) error { return background.AddFile(f, options) })
	if err != nil {
		return nil, err
	}
	words := background.Lexicon()
	if len(words.Words) == 0 {
		return nil, fmt.Errorf("no text in %s", path)
	}
	return words, nil
}
