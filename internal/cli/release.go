package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
)

func newReleaseCommand() *cobra.Command {
	var wanted client.NewRelease
	var minConfidence float64
	create := corpusCommand(&cobra.Command{Use: "create NAME", Short: "Freeze the mappings and the documents' edits under a name", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			if wanted.Name = s.args[0]; minConfidence != correct.DefaultMinConfidence {
				wanted.MinConfidence = &minConfidence // A server of an earlier release does not know the field.
			}
			r, err := s.corpus.CreateRelease(ctx, wanted)
			if err == nil {
				s.show(r, func() {
					s.line("Release %s holds %d mappings (policy %s).", r.Name, r.Mappings, r.Policy)
					s.line("It also holds %d edits in %d documents.", r.Edits, r.Documents)
				})
			}
			return err
		})
	create.Flags().StringVar(&wanted.Policy, "policy", "reviewed", "reviewed or confident")
	create.Flags().Float64Var(&minConfidence, "min-confidence", correct.DefaultMinConfidence, "under the confident policy, freeze the edits of at least this `CONFIDENCE`")
	create.Flags().StringVar(&wanted.Note, "note", "", "`TEXT` to keep with the release")

	list := corpusCommand(&cobra.Command{Use: "list", Short: "List releases, newest first"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.corpus.Releases(), "NAME POLICY MAPPINGS CREATED BY NOTE", func(r client.Release) []any {
			return []any{r.Name, r.Policy, r.Mappings, r.CreatedAt, r.CreatedBy, r.Note}
		})
	})
	diff := corpusCommand(&cobra.Command{Use: "diff OLD NEW", Short: "Compare two releases", Args: cobra.ExactArgs(2)},
		func(ctx context.Context, s *session) error {
			return printList(ctx, s, s.corpus.CompareReleases(s.args[0], s.args[1]), changeHeader, changeCells)
		})
	return group("release", "Freeze, list and compare releases", []string{"releases"}, create, list, diff)
}
