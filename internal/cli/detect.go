package cli

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"net/http"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source"
)

func newDetectCommand() *cobra.Command {
	cmd := withReadingFlags(corpusCommand(&cobra.Command{
		Use: "detect [PATH...]", Short: "List suspect tokens with ranked suggestions", Args: cobra.ArbitraryArgs,
		Long: "List suspect tokens with their offsets, the probability that each is an error, and up to ten\n" +
			"suggestions. It reads files, folders and archives, standard input for -, or else the corpus's documents.",
	}, func(ctx context.Context, s *session) error {
		if !s.asJSON {
			s.row("DOCUMENT", "START_BYTE", "END_BYTE", "TOKEN", "PROBABILITY", "SUGGESTIONS")
		}
		if len(s.args) == 0 {
			return detectInCorpus(ctx, s)
		}
		return detectInFiles(ctx, s)
	}))
	cmd.Flags().Float64("alpha", 0.5, "the weight of recall, from 0 to 1: the higher, the more suspects")
	return cmd
}

func detectInCorpus(ctx context.Context, s *session) error {
	for d, err := range s.corpus.Documents(nil).Items(ctx, 0) {
		if err != nil {
			return err
		}
		found, err := s.corpus.Suspects(ctx, d.ID, s.query("alpha"))
		if err != nil {
			return err
		}
		if err := s.showDetection(d.Name, found); err != nil {
			return err
		}
	}
	return nil
}

func detectInFiles(ctx context.Context, s *session) (err error) {
	q, failed := s.query("encoding", "text-column"), 0
	options := document.Options{Encoding: q["encoding"], TextColumn: q["text_column"]}
	visit := func(f source.File) error {
		var doc *document.Document
		if f.Err == nil {
			doc, f.Err = document.Parse(f.Name, f.Data, options)
		}
		if f.Err != nil {
			if _, passed := document.PassOver(f.Err); !passed {
				s.cmd.PrintErrln(harmless(f.Err.Error()))
				failed++
			}
			return nil
		}
		found, err := detectInFile(ctx, s, f, doc.Text)
		if err != nil {
			return err
		}
		return s.showDetection(f.Name, found)
	}
	if len(s.args) == 1 && s.args[0] == "-" {
		_, err = source.Read(ctx, "stdin", s.cmd.InOrStdin(), source.Options{}, visit)
	} else {
		_, err = source.Walk(ctx, s.args, source.Options{}, visit)
	}
	if err == nil && failed > 0 {
		err = fmt.Errorf("%d of the files could not be read", failed)
	}
	return err
}

// detectInFile asks about the stored document if the file is one, since the
// model must not take a page's own errors for evidence of their being words.
func detectInFile(ctx context.Context, s *session, f source.File, text string) (client.Detection, error) {
	stored, err := s.corpus.Document(ctx, f.Name)
	if err != nil && client.StatusOf(err) != http.StatusNotFound {
		return client.Detection{}, err
	}
	if sum := sha256.Sum256(f.Data); stored.SHA256 == hex.EncodeToString(sum[:]) {
		return s.corpus.Suspects(ctx, stored.ID, s.query("alpha"))
	}
	return s.corpus.Detect(ctx, text, s.query("alpha"))
}

func (s *session) showDetection(name string, found client.Detection) error {
	found.Document, found.Text = name, ""
	s.show(found, func() {
		for _, suspect := range found.Suspects {
			suggestions := make([]string, len(suspect.Suggestions))
			for i, suggestion := range suspect.Suggestions {
				suggestions[i] = fmt.Sprintf("%s %.2f", suggestion.Text, suggestion.Probability)
			}
			s.row(name, suspect.StartByte, suspect.EndByte, suspect.Text, suspect.Probability, strings.Join(suggestions, ", "))
		}
	})
	return s.flush()
}

func newExplainCommand() *cobra.Command {
	return corpusCommand(&cobra.Command{Use: "explain WORD", Short: "Say why a word is changed or left alone", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			e, err := s.corpus.Explain(ctx, s.args[0])
			if err == nil {
				s.show(e, func() { s.printExplanation(e) })
			}
			return err
		})
}

func (p *printer) printExplanation(e client.Explanation) {
	p.row(e.Summary)
	if len(e.Model.Candidates) > 0 {
		p.row()
		p.row("CANDIDATE", "COUNT", "DISTANCE", "SHARE", "PATTERNS")
	}
	for _, c := range e.Model.Candidates {
		p.row(c.Focus, c.Count, c.Distance, c.Share, strings.Join(c.Patterns, ", "))
	}
	if len(e.Model.Spellings) > 0 {
		p.row()
		p.printSpellings(e.Model.Spellings)
	}
}
