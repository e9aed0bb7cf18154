package store

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log/slog"
	"strings"
	"time"

	"github.com/golang-migrate/migrate/v4"
	"github.com/golang-migrate/migrate/v4/database"
	migratepgx "github.com/golang-migrate/migrate/v4/database/pgx/v5"
	"github.com/golang-migrate/migrate/v4/source"
	"github.com/golang-migrate/migrate/v4/source/iofs"
	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/emend-ocr/emend/migrations"
)

// lockWait is how long a start waits for a lock. Migrating takes about a second.
const lockWait = 15 * time.Second

// migrateUp applies Emend's migrations and River's, on connections of its own
// that wait for no lock without end.
func migrateUp(ctx context.Context, config *pgxpool.Config) error {
	config.MinConns, config.MinIdleConns, config.MaxConns = 0, 0, 4
	config.AfterConnect = func(ctx context.Context, conn *pgx.Conn) error {
		_, err := conn.Exec(ctx, fmt.Sprintf(`SET lock_timeout = %d; SET idle_in_transaction_session_timeout = 0`, lockWait.Milliseconds()))
		return err
	}
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return err
	}
	defer pool.Close()
	err = migrateAlone(ctx, pool)
	if e, ok := errors.AsType[*pgconn.PgError](err); ok && e.Code == pgerrcode.LockNotAvailable {
		return blameLockHolders(ctx, pool)
	}
	return err
}

// migrateAlone makes a second process wait for the first, and then find nothing
// to do. The lock belongs to a transaction, so no pooler can keep it alive.
func migrateAlone(ctx context.Context, pool *pgxpool.Pool) error {
	lock, err := pool.Begin(ctx)
	if err != nil {
		return err
	}
	defer lock.Rollback(context.WithoutCancel(ctx))
	if _, err := lock.Exec(ctx, `SELECT pg_advisory_xact_lock(hashtext('emend migrations'), hashtext(current_schema()))`); err != nil {
		return err
	}
	fresh, err := claimSchema(ctx, pool)
	if err != nil {
		return err
	}
	err = withoutScript(migrateEmend(pool))
	if e, ok := errors.AsType[*pgconn.PgError](err); ok && e.Code == pgerrcode.DuplicateTable && fresh {
		return giveUpSchema(ctx, pool, e.Message)
	} else if err != nil {
		return err
	}
	river, err := rivermigrate.New(riverpgxv5.New(pool), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	_, err = river.Migrate(ctx, rivermigrate.DirectionUp, nil)
	return err
}

// withoutScript returns the cause of an error of golang-migrate's, which hides
// it from errors.As and quotes the whole migration.
func withoutScript(err error) error {
	if e, ok := errors.AsType[*database.Error](err); ok && e.OrigErr != nil {
		return e.OrigErr
	}
	if e, ok := errors.AsType[database.Error](err); ok && e.OrigErr != nil {
		return e.OrigErr
	}
	return err
}

// blameLockHolders names the sessions that can have held up a migration: those
// with its lock, else with golang-migrate's or a table's, taken long enough ago.
func blameLockHolders(ctx context.Context, pool *pgxpool.Pool) error {
	var holders string
	err := pool.QueryRow(ctx, `
		SELECT coalesce(
			string_agg(DISTINCT pid::text, ', ') FILTER (WHERE classid = hashtext('emend migrations')::oid AND state_change < since),
			string_agg(DISTINCT pid::text, ', ') FILTER (WHERE xact_start < since OR locktype = 'advisory' AND state_change < since),
			'unknown')
		FROM pg_locks JOIN pg_stat_activity USING (pid), LATERAL (SELECT now() - $1::interval) AS wait (since)
		WHERE granted AND datname = current_database()`, lockWait/2).Scan(&holders)
	if err != nil {
		return err
	}
	return Errorf(Unavailable, "another session (process %s) has held a lock that this needs for %s: if it is still at work, try again later; "+
		"if it was left behind, as by a pooler in transaction mode, restart the pooler or end it with pg_terminate_backend", holders, lockWait)
}

func migrateEmend(pool *pgxpool.Pool) error {
	files, err := iofs.New(migrations.Files, ".")
	if err != nil {
		return err
	}
	conn := stdlib.OpenDB(*pool.Config().ConnConfig, stdlib.OptionAfterConnect(pool.Config().AfterConnect))
	defer conn.Close()
	driver, err := migratepgx.WithInstance(conn, &migratepgx.Config{})
	if err != nil {
		return err
	}
	defer driver.Close()
	if err := checkVersion(files, driver); err != nil {
		return err
	}
	m, err := migrate.NewWithInstance("iofs", files, "pgx", atomicDriver{driver})
	if err != nil {
		return err
	}
	m.LockTimeout = 2 * lockWait // so that Postgres gives up first
	if err := m.Up(); !errors.Is(err, migrate.ErrNoChange) {
		return err
	}
	return nil
}

// checkVersion refuses a schema from a later release, and steps back from a
// migration that was interrupted, which atomicDriver makes safe.
func checkVersion(files source.Driver, driver database.Driver) error {
	version, dirty, err := driver.Version()
	if err != nil || version == database.NilVersion {
		return err
	}
	up, _, err := files.ReadUp(uint(version))
	if err != nil {
		return Errorf(Conflict, "the database has schema version %d, from a later release of Emend: upgrade this program", version)
	}
	if err := up.Close(); err != nil || !dirty {
		return err
	}
	previous, err := files.Prev(uint(version))
	if errors.Is(err, fs.ErrNotExist) {
		return driver.SetVersion(database.NilVersion, false)
	} else if err != nil {
		return err
	}
	return driver.SetVersion(int(previous), false)
}

// atomicDriver clears golang-migrate's dirty flag in the migration's own
// transaction. A dirty version is then one that was not applied at all.
type atomicDriver struct{ database.Driver }

func (d atomicDriver) Run(migration io.Reader) error {
	return d.Driver.Run(io.MultiReader(migration, strings.NewReader("\n;UPDATE schema_migrations SET dirty = false;")))
}
