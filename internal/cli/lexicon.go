package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
)

func newLexiconCommand() *cobra.Command {
	add := corpusCommand(&cobra.Command{
		Use: "add FILE", Short: "Add a word list, a frequency list or a Hunspell dictionary", Args: cobra.ExactArgs(1),
	}, func(ctx context.Context, s *session) error {
		files, err := lexiconFiles(s.args[0])
		if err != nil {
			return err
		}
		lexicon, err := s.corpus.PutLexicon(ctx, files[0].Name, files, nil)
		if err == nil {
			s.show(lexicon, func() { s.line("The next run will use %s.", lexicon.Name) })
		}
		return err
	})
	list := corpusCommand(&cobra.Command{Use: "list", Short: "List a corpus's own lexicons"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Lexicons(), "NAME SHA256", func(l client.Lexicon) []any { return []any{l.Name, l.SHA256} })
	})
	remove := corpusCommand(&cobra.Command{Use: "delete NAME", Short: "Take a lexicon away", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error { return s.corpus.DeleteLexicon(ctx, s.args[0]) })
	return group("lexicon", "Give a corpus lexicons of its own", []string{"lexicons"}, add, list, remove)
}

// lexiconFiles reads a lexicon, with the other half of a Hunspell pair if there is one.
func lexiconFiles(path string) ([]client.File, error) {
	paths := []string{path}
	pair := []string{".dic", ".aff", ".DIC", ".AFF"}
	if i := slices.Index(pair, filepath.Ext(path)); i >= 0 {
		paths = append(paths, strings.TrimSuffix(path, pair[i])+pair[i^1])
	}
	var files []client.File
	for i, path := range paths {
		data, err := os.ReadFile(path)
		if i > 0 && errors.Is(err, fs.ErrNotExist) {
			break
		}
		if err != nil {
			return nil, err
		}
		files = append(files, client.File{Name: filepath.Base(path), Data: data})
	}
	return files, nil
}
