package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store"
)

// packStatus is a language as this machine has it.
type packStatus struct {
	client.Language
	Cached bool `json:"cached"`
	// Error says why fetch left the pack missing, or without its frequencies.
	Error string `json:"error,omitempty"`
}

func statusOf(l *language.Language) packStatus {
	return packStatus{Language: api.DescribeLanguage(l), Cached: l.Cached(fetch.CacheDir())}
}

func newLanguageCommand() *cobra.Command {
	return group("language", "List the built-in lexicons, and fetch them ahead of use", []string{"languages"},
		newLanguageListCommand(), newLanguageFetchCommand())
}

func newLanguageListCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "list", Short: "List the languages that have a built-in lexicon, and which are cached", Args: cobra.NoArgs}
	withSources := cmd.Flags().Bool("sources", false, "add the packages that each is built from, with their licences")
	asJSON := cmd.Flags().Bool("json", false, "print JSON, one line for each result")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		p, header := newPrinter(cmd.OutOrStdout(), *asJSON), "CODE NAME CACHED"
		if *withSources {
			header += " SOURCES"
		}
		if !p.asJSON {
			p.header(header)
		}
		for _, l := range language.All() {
			status := statusOf(l)
			cached, sources := "no", []string{}
			if status.Cached {
				cached = "yes"
			}
			if *withSources {
				for _, s := range status.Sources {
					sources = append(sources, fmt.Sprintf("%s (%s)", s.Package, s.Licence))
				}
			}
			p.show(status, func() { p.row(status.Code, status.Name, cached, strings.Join(sources, "; ")) })
		}
		return p.flush()
	}
	return cmd
}

func newLanguageFetchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fetch CODE... | --all",
		Short: "Download and build lexicons, as for a machine with no network",
		Long: `Download and build lexicons, as for a machine with no network.

A run fetches what it needs by itself. This fills the cache ahead of that: the
folder that EMEND_CACHE names, else emend in your cache folder. No database is used.`,
		Example:           "  emend language fetch de fr\n  EMEND_CACHE=packs emend language fetch --all",
		ValidArgsFunction: completeLanguages,
	}
	all := cmd.Flags().Bool("all", false, "fetch every language")
	asJSON := cmd.Flags().Bool("json", false, "print JSON, one line for each result")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		languages, err := chooseLanguages(args, *all)
		if err != nil {
			return err
		}
		return fetchPacks(cmd, newPrinter(cmd.OutOrStdout(), *asJSON), languages)
	}
	return cmd
}

func chooseLanguages(args []string, all bool) (languages []*language.Language, err error) {
	switch {
	case all && len(args) > 0:
		return nil, errors.New("--all stands for every language: give it or codes, not both")
	case all:
		return language.All(), nil
	case len(args) == 0:
		return nil, errors.New("name the languages to fetch, as in: emend language fetch de fr; or give --all")
	}
	for name := range strings.SplitSeq(strings.Join(args, ","), ",") {
		switch l := language.Find(name); {
		case l == nil && strings.TrimSpace(name) == "" && len(languages) > 0: // as in "de, fr" without quotes
		case l == nil:
			return nil, fmt.Errorf("there is no built-in lexicon for %q: `emend language list` shows the codes", name)
		case !slices.Contains(languages, l):
			languages = append(languages, l)
		}
	}
	return languages, nil
}

// fetchPacks goes on past a pack that cannot be had whole, and names those in its error.
func fetchPacks(cmd *cobra.Command, p *printer, languages []*language.Language) error {
	line := newProgressLine(cmd.ErrOrStderr(), p.asJSON)
	ctx, dir := fetch.WithProgress(cmd.Context(), line.showPack), fetch.CacheDir()
	var failed []string
	for _, l := range languages {
		pack, err := l.Fetch(ctx, dir)
		if line.clear(); ctx.Err() != nil {
			return ctx.Err()
		}
		status, outcome := statusOf(l), "is cached"
		if err != nil {
			status.Error, outcome = err.Error(), "could not be fetched"
		} else if len(pack.Notes) > 0 {
			status.Error, outcome = strings.Join(pack.Notes, " "), "is cached, but not whole"
		}
		p.show(status, func() {
			p.line("%s (%s) %s.", status.Name, status.Code, outcome)
			for _, s := range status.Sources {
				p.row("", s.Package, s.Licence)
			}
		})
		if err := p.flush(); err != nil {
			return err
		}
		if status.Error != "" {
			failed = append(failed, "\n  "+status.Error)
		}
	}
	if !p.asJSON && len(failed) < len(languages) {
		cmd.PrintErrf("The cache is %s.\nFor a machine with no network, copy that folder there and name it in EMEND_CACHE.\n", dir)
	}
	if len(failed) > 0 {
		return fmt.Errorf("%d of %d could not be fetched whole:%s", len(failed), len(languages), strings.Join(failed, ""))
	}
	return nil
}

// addLanguageFlag gives a command --lang.
func addLanguageFlag(cmd *cobra.Command, value *string) {
	cmd.Flags().StringVar(value, "lang", "", "language `CODES`, as in de or de,fr (see emend language list); none uses no built-in lexicon (default: detected)")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("lang", func(cmd *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
		codes, directive := completeLanguages(cmd, nil, typed)
		if strings.HasPrefix(store.NoLanguage, typed) { //nolint:gocritic // What is typed is the prefix.
			codes = append(codes, cobra.CompletionWithDesc(store.NoLanguage, "no built-in lexicon"))
		}
		return codes, directive
	}))
}

// completeLanguages completes the code after the last comma, with those that are not yet named.
func completeLanguages(_ *cobra.Command, args []string, typed string) (codes []string, _ cobra.ShellCompDirective) {
	before := typed[:strings.LastIndex(typed, ",")+1]
	named := strings.Split(before+strings.Join(args, ","), ",")
	for _, l := range language.All() {
		if strings.HasPrefix(before+l.Code, typed) && !slices.Contains(named, l.Code) {
			codes = append(codes, cobra.CompletionWithDesc(before+l.Code, l.Name()))
		}
	}
	return codes, cobra.ShellCompDirectiveNoFileComp
}
