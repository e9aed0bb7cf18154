package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
)

func newResourceCommand() *cobra.Command {
	kinds := []string{client.TypeList, client.WordPairs, client.Background, client.Ranker}
	add := corpusCommand(&cobra.Command{
		Use: "add KIND FILE", Short: "Add a typelist, pairs, a background or a ranker", Args: cobra.ExactArgs(2), ValidArgs: kinds,
		Example: "  emend resource add typelist frequencies.tsv\n  emend resource add background proofread.zip",
	}, addResource)
	add.Flags().String("encoding", "", "`NAME` of the encoding of a background that is not Unicode (default: detected)")
	add.Flags().String("text-column", "", "`NAME` of a background's text in CSV, JSON Lines and Parquet (default: text)")
	list := corpusCommand(&cobra.Command{Use: "list", Short: "List what a corpus was given besides documents"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Resources(), "KIND NAME SHA256", func(r client.Resource) []any { return []any{r.Kind, r.Name, r.SHA256} })
	})
	remove := corpusCommand(&cobra.Command{Use: "delete KIND [NAME]", Short: "Take one away", Args: cobra.RangeArgs(1, 2), ValidArgs: kinds},
		func(ctx context.Context, s *session) error {
			if len(s.args) == 1 && (s.args[0] == client.Background || s.args[0] == client.WordList) {
				return errors.New("a corpus may have several of those: name one, as emend resource list shows it")
			}
			return s.corpus.DeleteResource(ctx, s.args[0], s.args[len(s.args)-1])
		})
	return group("resource", "Give a corpus a type list, word pairs, a background or a ranker", []string{"resources"}, add, list, remove)
}

func addResource(ctx context.Context, s *session) error {
	kind, path := s.args[0], s.args[1]
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return fmt.Errorf("%s is a folder: send an archive of it", path)
	}
	resource, err := s.corpus.PutResource(ctx, kind, filepath.Base(path), file, s.query("encoding", "text-column"))
	if err == nil {
		s.show(resource, func() { s.line("The next run will use %s.", resource.Name) })
	}
	return err
}
