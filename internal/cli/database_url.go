package cli

import (
	"errors"
	"net/url"
	"os"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/postgres"
)

// address is the output of `emend database url --json`.
type address struct {
	URL      string `json:"url"`
	Host     string `json:"host"`
	Port     uint16 `json:"port"`
	User     string `json:"user"`
	Database string `json:"database"`
	// Schema has the views. It is empty if they could not be made.
	Schema string `json:"schema"`
}

func newDatabaseCommand() *cobra.Command {
	var flags databaseFlags
	show := &cobra.Command{
		Use: "url", Short: "Print how to connect with psql, R or pandas", Args: cobra.NoArgs,
		Long: `Print how to connect with psql, R or pandas, to the views in the schema emend_public.

That is DATABASE_URL, with its password, or else the embedded server, which then
keeps running until emend database stop.`,
		Example: `  psql "$(emend database url)" -c 'SELECT * FROM emend_public.mappings LIMIT 10'`,
	}
	asJSON := show.Flags().Bool("json", false, "print the parts of the address as JSON")
	show.RunE = func(cmd *cobra.Command, _ []string) error { return flags.printAddress(cmd, *asJSON) }
	stop := &cobra.Command{
		Use: "stop", Short: "Let the embedded server stop, now or when Emend last uses it", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			if os.Getenv("DATABASE_URL") != "" {
				return errors.New("DATABASE_URL names a server that is not Emend's to stop")
			}
			dir, err := flags.dir()
			if err != nil {
				return err
			}
			return postgres.Release(dir)
		},
	}
	flags.register(show)
	flags.register(stop)
	return group("database", "Connect other programs to the database", nil, show, stop)
}

func (f *databaseFlags) printAddress(cmd *cobra.Command, asJSON bool) error {
	db, err := f.open(cmd.Context())
	if err != nil {
		return err
	}
	defer db.Close()
	own := os.Getenv("DATABASE_URL")
	if db.server != nil {
		own = db.server.URL()
	}
	config, err := pgconn.ParseConfig(own)
	if err != nil {
		return err
	}
	a := address{URL: forLibpq(own), Host: config.Host, Port: config.Port, User: config.User, Database: config.Database}
	schemas, err := db.ViewSchemas(cmd.Context())
	if err != nil {
		return err
	}
	if len(schemas) == 0 {
		cmd.PrintErrln("Emend could not make its views here. Give its role a schema, and as that role run: SELECT create_public_views('SCHEMA')")
	} else if a.Schema = schemas[0]; a.Schema != "emend_public" {
		cmd.PrintErrf("The views are in the schema %s.\n", a.Schema)
	}
	if db.server != nil {
		if err := db.server.Keep(); err != nil {
			return err
		}
		cmd.PrintErrf("The embedded server keeps running until: emend database stop --data %s\n", shellWord(db.dir))
	}
	p := newPrinter(cmd.OutOrStdout(), asJSON)
	p.show(a, func() { p.line("%s", a.URL) })
	return p.flush()
}

// forLibpq drops the parameters that only Emend's driver knows, and spells the scheme as SQLAlchemy needs it.
func forLibpq(address string) string {
	u, err := url.Parse(address)
	if err != nil || !strings.HasPrefix(u.Scheme, "postgres") {
		return address
	}
	var kept []string
	for parameter := range strings.SplitSeq(u.RawQuery, "&") {
		switch name, _, _ := strings.Cut(parameter, "="); name {
		case "search_path", "default_query_exec_mode", "statement_cache_capacity", "description_cache_capacity":
		default:
			if !strings.HasPrefix(name, "pool_") {
				kept = append(kept, parameter)
			}
		}
	}
	u.Scheme, u.RawQuery = "postgresql", strings.Join(kept, "&")
	return u.String()
}
