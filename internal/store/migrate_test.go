package store_test

import (
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

func execute(t *testing.T, url, sql string) {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(t.Context())
	if _, err := conn.Exec(t.Context(), sql); err != nil {
		t.Fatal(err)
	}
}

func openAndUse(t *testing.T, url, corpus string) error {
	s, err := store.Open(t.Context(), url)
	if err != nil {
		return err
	}
	defer s.Close()
	_, err = s.CreateCorpus(t.Context(), corpus, store.CorpusConfig{})
	return err
}

func TestSeveralOpenAnEmptyDatabaseAtOnce(t *testing.T) {
	url := pgtest.URL(t)
	var group errgroup.Group
	for _, name := range []string{"a", "b", "c", "d"} {
		group.Go(func() error { return openAndUse(t, url, name) })
	}
	if err := group.Wait(); err != nil {
		t.Fatal(err)
	}
}

func TestInterruptedMigrationIsRepeated(t *testing.T) {
	url := pgtest.URL(t)
	execute(t, url, `CREATE TABLE schema_migrations (version bigint PRIMARY KEY, dirty boolean NOT NULL);
		INSERT INTO schema_migrations VALUES (1, true)`)
	if err := openAndUse(t, url, "a"); err != nil {
		t.Fatal(err)
	}
}

func TestLaterSchemaIsRefused(t *testing.T) {
	url := pgtest.URL(t)
	if err := openAndUse(t, url, "a"); err != nil {
		t.Fatal(err)
	}
	execute(t, url, `UPDATE schema_migrations SET version = 999999`)
	if err := openAndUse(t, url, "b"); store.CodeOf(err) != store.Conflict || !strings.Contains(err.Error(), "later release") {
		t.Errorf("got %v, want a conflict that blames a later release", err)
	}
}

func TestOpenErrorsKeepThePassword(t *testing.T) {
	for url, code := range map[string]store.Code{
		"postgres://user:secret@/db?host=" + t.TempDir(): store.Unavailable,
		"postgres://user:secret@host:port/db":            store.Invalid,
	} {
		if _, err := store.Open(t.Context(), url); store.CodeOf(err) != code || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v, want code %s and no password", url, err, code)
		}
	}
}

// describe lists the tables of the public schema, with their rows.
func describe(t *testing.T, url string) (description string) {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(t.Context())
	err = conn.QueryRow(t.Context(), `SELECT string_agg(tablename || query_to_xml('TABLE public.' || tablename, true, false, '')::text, '' ORDER BY tablename)
		FROM pg_tables WHERE schemaname = 'public'`).Scan(&description)
	if err != nil {
		t.Fatal(err)
	}
	return description
}

func TestAnotherApplicationsTablesAreLeftAlone(t *testing.T) {
	const versions = `CREATE TABLE schema_migrations (version bigint PRIMARY KEY, dirty boolean NOT NULL);`
	const users = `CREATE TABLE users ();`
	for name, c := range map[string]struct{ schema, blamed string }{
		"other columns":      {`CREATE TABLE schema_migrations (version varchar PRIMARY KEY)`, "schema_migrations"},
		"a dated version":    {versions + `INSERT INTO schema_migrations VALUES (20240101, false)`, "schema_migrations"},
		"one of our numbers": {versions + users + `INSERT INTO schema_migrations VALUES (2, false)`, "schema_migrations"},
		"a failed migration": {versions + users + `INSERT INTO schema_migrations VALUES (1, true)`, "schema_migrations"},
		"its own River":      {`CREATE TABLE river_job (id bigint)`, "river_job"},
		"one of our names":   {`CREATE TABLE documents (title text)`, `"documents"`},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			url := pgtest.URL(t)
			execute(t, url, c.schema)
			before := describe(t, url)
			err := openAndUse(t, url, "a")
			if store.CodeOf(err) != store.Conflict || !strings.Contains(err.Error(), "another application") || !strings.Contains(err.Error(), c.blamed) {
				t.Errorf("got %.300v, want a conflict over %s", err, c.blamed)
			}
			execute(t, url, `CREATE SCHEMA emend`)
			if err := openAndUse(t, url+"&search_path=emend", "a"); err != nil {
				t.Errorf("following the advice: %v", err)
			}
			if after := describe(t, url); after != before {
				t.Errorf("its tables were\n%s\nand are\n%s", before, after)
			}
		})
	}
}

func TestUnrelatedTablesAreNoObstacle(t *testing.T) {
	url := pgtest.URL(t)
	execute(t, url, `CREATE TABLE users ()`)
	for _, corpus := range []string{"a", "b"} {
		if err := openAndUse(t, url, corpus); err != nil {
			t.Fatal(err)
		}
	}
}
