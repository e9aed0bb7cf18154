// Package pgtest gives each test an empty database on a real Postgres server.
//
// A test binary gets one server, on first use. It is held by a second copy of
// the binary, which stops it and removes its files when the tests end, even by
// a panic, a timeout or a kill. So packages need no TestMain.
package pgtest

import (
	"context"
	"fmt"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
)

var (
	serverURL = sync.OnceValues(startKeeper)
	databases atomic.Int64
)

// URL creates an empty database, dropped when the test ends, and returns its
// connection string. Parallel tests may call it, and child processes may use
// the result. The test fails if no server can be started.
func URL(tb testing.TB) string {
	tb.Helper()
	server, err := serverURL()
	if err != nil {
		tb.Fatalf("start Postgres for the tests: %v", err)
	}
	parsed, err := url.Parse(server)
	if err != nil {
		tb.Fatal(err)
	}

	name := fmt.Sprintf("test_%d", databases.Add(1))
	if err := execute(server, "CREATE DATABASE "+name+" TEMPLATE template0"); err != nil {
		tb.Fatalf("create a test database: %v", err)
	}
	tb.Cleanup(func() {
		if err := execute(server, "DROP DATABASE "+name+" WITH (FORCE)"); err != nil {
			tb.Errorf("drop the test database: %v", err)
		}
	})
	parsed.Path = "/" + name
	return parsed.String()
}

func execute(server, statement string) error {
	ctx := context.Background()
	conn, err := pgconn.Connect(ctx, server)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	return conn.Exec(ctx, statement).Close()
}
