package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/store"
)

func newTokenCommand() *cobra.Command {
	var token client.NewToken
	create := serverCommand(&cobra.Command{
		Use: "create NAME", Short: "Create a token and print its secret, once", Args: cobra.ExactArgs(1),
		Long: "Create a token and print its secret, once. NAME is recorded as the author of its decisions.\n" +
			"From the first token on, every request to the server needs one, until `emend token reopen`.",
	}, func(ctx context.Context, s *session) error {
		token.Name = s.args[0]
		created, err := s.server.CreateToken(ctx, token)
		if err == nil {
			s.show(created, func() { s.row(created.Secret) })
		}
		return err
	})
	create.Flags().StringVar(&token.Role, "role", "reader", "reader, reviewer or admin")
	create.Flags().StringVarP(&token.Corpus, "corpus", "c", "", "limit the token to the corpus `NAME`")

	list := serverCommand(&cobra.Command{Use: "list", Short: "List tokens"}, func(ctx context.Context, s *session) error {
		return printList(ctx, s, s.server.Tokens(), "ID NAME ROLE CORPUS CREATED REVOKED", func(t client.Token) []any {
			cells := []any{t.ID, t.Name, t.Role, cmp.Or(t.Corpus, "(all)"), t.CreatedAt, "-"}
			if t.RevokedAt != nil {
				cells[5] = *t.RevokedAt
			}
			return cells
		})
	})
	revoke := serverCommand(&cobra.Command{Use: "revoke ID", Short: "Revoke a token", Args: cobra.ExactArgs(1)},
		func(ctx context.Context, s *session) error {
			id, err := parseID("token", s.args[0])
			if err != nil {
				return err
			}
			return s.server.RevokeToken(ctx, id)
		})
	return group("token", "Create, list and revoke API tokens", []string{"tokens"}, create, list, revoke, newReopenCommand())
}

// newReopenCommand has no route in the API, so it takes more than a token: the database itself.
func newReopenCommand() *cobra.Command {
	var database databaseFlags
	var revoke bool
	cmd := &cobra.Command{
		Use: "reopen", Short: "Serve this machine without tokens again", Args: cobra.NoArgs,
		Long: `Serve this machine without tokens again. Whoever reaches the server from it is then
an admin, so stop any proxy first. This works on the database, never through --server.`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if os.Getenv("EMEND_SERVER") != "" && !cmd.Flags().Changed("data") {
				return errors.New("EMEND_SERVER is set, but a server is reopened only in its database: unset it, or give --data")
			}
			db, err := database.open(cmd.Context())
			if err != nil {
				return err
			}
			defer db.Close()
			revoked, err := db.Reopen(cmd.Context(), revoke)
			if store.CodeOf(err) == store.Conflict {
				return fmt.Errorf("%w: revoke them first, or give --revoke-all", err)
			} else if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Tokens revoked: %d. The server answers its own machine without one, unless it has EMEND_ADMIN_TOKEN.\n", revoked)
			return err
		},
	}
	database.register(cmd)
	cmd.Flags().BoolVar(&revoke, "revoke-all", false, "revoke the tokens that are still valid")
	return cmd
}
