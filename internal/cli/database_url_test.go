package cli

import (
	"encoding/json"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
)

func TestTheEmbeddedServerWaitsForOtherPrograms(t *testing.T) {
	t.Setenv("DATABASE_URL", "")
	t.Setenv("EMEND_SERVER", "")
	t.Setenv("EMEND_DATA", t.TempDir())
	c := cleaner{t}
	script(t, "database|stop", "error: there is no embedded database")
	out, err := c.emend("database", "url", "--json")
	t.Cleanup(func() { _, _ = c.emend("database", "stop") })
	var a address
	if c.must(err); json.Unmarshal([]byte(out), &a) != nil || a.Schema != "emend_public" || a.User != "emend" {
		t.Fatalf("printed %s", out)
	}
	if plain, err := c.emend("database", "url"); err != nil || plain != a.URL+"\n" {
		t.Errorf("printed %q, %v, want only %s", plain, err, a.URL)
	}
	conn, err := pgconn.Connect(t.Context(), a.URL)
	c.must(err)
	defer conn.Close(t.Context())
	script(t, "corpus|create|port", "corpus port")
	c.must(conn.Exec(t.Context(), "SELECT * FROM emend_public.mappings").Close())
	script(t, "database|stop", "", "database|stop", "")
	if _, err := pgconn.Connect(t.Context(), a.URL); err == nil {
		t.Error("the server is still running")
	}
}

func TestForLibpq(t *testing.T) {
	for given, want := range map[string]string{
		"postgres://a:b%40c@host:5/db?pool_max_conns=9&sslmode=require&search_path=emend": "postgresql://a:b%40c@host:5/db?sslmode=require",
		"postgres:///postgres?host=%2Fmy%20data":                                          "postgresql:///postgres?host=%2Fmy%20data",
		"host=here dbname=db":                                                             "host=here dbname=db",
	} {
		if got := forLibpq(given); got != want {
			t.Errorf("%s became %s", given, got)
		}
	}
}
