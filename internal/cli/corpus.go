package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
)

func newCorpusCommand() *cobra.Command {
	create := withCorpusConfig(serverCommand(&cobra.Command{Use: "create NAME", Short: "Create an empty corpus", Args: cobra.ExactArgs(1)}, createCorpus))
	set := withCorpusConfig(serverCommand(&cobra.Command{
		Use: "set NAME", Short: "Change a corpus's language, settings or IIIF template", Args: cobra.ExactArgs(1),
	}, changeCorpus))
	set.Flags().String("iiif", "", "the `TEMPLATE` of a page's address on a IIIF server, as in https://iiif.example.org/3/{stem}")
	list := serverCommand(&cobra.Command{Use: "list", Short: "List corpora"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.server.Corpora(), "NAME LANGUAGE DOCUMENTS RUN CREATED", func(c client.Corpus) []any {
			return []any{c.Name, cmp.Or(c.Language, "(detected)"), c.Documents, c.PublishedRun, c.CreatedAt}
		})
	})
	show := serverCommand(&cobra.Command{Use: "show NAME", Short: "Describe a corpus", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error { return s.showCorpus(s.server.Corpus(s.args[0]).Get(ctx)) })

	var sure bool
	remove := serverCommand(&cobra.Command{Use: "delete NAME --yes", Short: "Delete a corpus with its decisions and releases", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			if !sure {
				return fmt.Errorf("this deletes the decisions and releases of %q for good: add --yes", s.args[0])
			}
			return s.server.Corpus(s.args[0]).Delete(ctx)
		})
	remove.Flags().BoolVarP(&sure, "yes", "y", false, "confirm")
	return group("corpus", "Create, list, change and delete corpora", []string{"corpora"}, create, list, show, set, remove)
}

func withCorpusConfig(cmd *cobra.Command) *cobra.Command {
	addLanguageFlag(cmd, new(string))
	cmd.Flags().String("settings", "", "the corrector's settings as a `JSON` object")
	return cmd
}

func (s *session) corpusChange() (client.CorpusChange, error) {
	var change client.CorpusChange
	q := s.query("lang", "settings")
	if flag := s.cmd.Flag("iiif"); flag != nil && flag.Changed {
		change.IIIF = new(flag.Value.String())
	}
	if language, ok := q["lang"]; ok {
		change.Language = &language
	}
	if change.Settings = json.RawMessage(q["settings"]); len(change.Settings) > 0 && !json.Valid(change.Settings) {
		return change, errors.New("--settings is not valid JSON")
	}
	return change, nil
}

func createCorpus(ctx context.Context, s *session) error {
	change, err := s.corpusChange()
	if err != nil {
		return err
	}
	return s.showCorpus(s.server.CreateCorpus(ctx, client.NewCorpus{Name: s.args[0], Language: s.query("lang")["lang"], Settings: change.Settings}))
}

func changeCorpus(ctx context.Context, s *session) error {
	change, err := s.corpusChange()
	if err != nil {
		return err
	}
	return s.showCorpus(s.server.Corpus(s.args[0]).Change(ctx, change))
}

func (s *session) showCorpus(c client.Corpus, err error) error {
	if err != nil {
		return err
	}
	s.show(c, func() {
		s.row("corpus", c.Name)
		s.row("language", cmp.Or(c.Language, "(detected)"))
		s.row("settings", string(c.Settings))
		if c.IIIF != "" {
			s.row("iiif", c.IIIF)
		}
		s.row("documents", c.Documents)
		if c.PublishedRun != 0 {
			s.row("published run", c.PublishedRun)
		}
	})
	return nil
}

func newStatsCommand() *cobra.Command {
	return corpusCommand(&cobra.Command{Use: "stats", Short: "Print a corpus's statistics before and after cleaning"},
		func(ctx context.Context, s *session) error {
			stats, err := s.corpus.Stats(ctx)
			if err == nil {
				s.show(stats, func() { s.printStats(stats) })
			}
			return err
		})
}

func (p *printer) printStats(s client.Stats) {
	if s.Run == 0 {
		p.line("%d documents, and no run yet: `emend run start` makes one.", s.Documents)
		return
	}
	p.line("Run %d: %d documents, %d edits.", s.Run, s.Documents, s.Edits)
	p.line("Reviewed: %d of %d variants, %.1f%% of suspect tokens.", s.Review.DecidedVariants, s.Review.Variants, 100*s.Review.DecidedShare)
	p.row()
	p.row("", "BEFORE", "AFTER")
	p.row("tokens", s.Before.Tokens, s.After.Tokens)
	p.row("types", s.Before.Types, s.After.Types)
	p.row("type-token ratio", s.Before.TypeTokenRatio, s.After.TypeTokenRatio)
	p.row("hapax rate", s.Before.HapaxRate, s.After.HapaxRate)
	if len(s.ErrorKinds) > 0 {
		p.row()
		p.row("ERROR KIND", "DISTANCE", "TYPES", "TOKENS")
	}
	for _, k := range s.ErrorKinds {
		p.row(k.Kind, k.Distance, k.Types, k.Tokens)
	}
}
