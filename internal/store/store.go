// Package store holds all of Emend's SQL, behind one concrete type.
//
// Queries live in sql/, one file per table; `sqlc generate` compiles them into
// package db. Every error that leaves this package has a [Code], which [CodeOf] reads.
package store

import (
	lru "github.com/hashicorp/golang-lru/v2"

	"context"
	"fmt"
	"runtime"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/emend-ocr/emend/internal/store/db"
)

const connectTimeout = 10 * time.Second

// Store is a migrated Emend database. It is safe for concurrent use.
type Store struct {
	pool    *pgxpool.Pool
	q       *db.Queries
	models  modelCache
	reviews *lru.Cache[int64, *Review]
	alarm   *diskAlarm
}

// Open connects to the database at url and brings its schema up to date.
func Open(ctx context.Context, url string) (*Store, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		// The parser's message can quote the password.
		return nil, Errorf(Invalid, "the database URL is not valid: expected postgres://USER:PASSWORD@HOST:PORT/DATABASE")
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = connectTimeout
	}
	// Leave pool_max_conns alone if the URL sets it; pgx's default is too few
	// for a worker on each core beside River and the API.
	if plain, err := pgx.ParseConfig(url); err == nil && plain.RuntimeParams["pool_max_conns"] == "" {
		config.MaxConns = int32(min(2*runtime.GOMAXPROCS(0), 32) + 8)
	}
	alarm := new(diskAlarm)
	alarm.attach(&config.ConnConfig.Config)
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, wrap(err)
	}
	// A pooler accepts the connection, and then keeps its client waiting for a session.
	first, cancel := context.WithTimeout(ctx, 2*config.ConnConfig.ConnectTimeout)
	defer cancel()
	if err := pool.Ping(first); err != nil {
		pool.Close()
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		c := config.ConnConfig
		return nil, &Error{Code: Unavailable, Err: err,
			Message: fmt.Sprintf("cannot connect to database %q at %s:%d", c.Database, c.Host, c.Port)}
	}
	if err := checkSessions(ctx, config.ConnConfig); err != nil {
		pool.Close()
		return nil, err
	}
	if err := migrateUp(ctx, pool.Config()); err != nil {
		pool.Close()
		return nil, fmt.Errorf("migrate the database: %w", wrap(err))
	}
	s := &Store{pool: pool, q: db.New(pool), alarm: alarm, models: modelCache{byRun: newCache[*cachedModel](cachedModels)}, reviews: newCache[*Review](cachedReviews)}
	if err := s.unpackAllMappings(ctx); err != nil {
		pool.Close()
		return nil, fmt.Errorf("migrate the database: %w", err)
	}
	return s, nil
}

// ViewSchemas names the schemas that have the public views. There is none if the migration could not make them.
func (s *Store) ViewSchemas(ctx context.Context) ([]string, error) {
	schemas, err := s.q.ListViewSchemas(ctx)
	return schemas, wrap(err)
}

// Close waits for queries in progress and closes every connection.
func (s *Store) Close() { s.pool.Close() }

// Ping reports whether the database answers.
func (s *Store) Ping(ctx context.Context) error { return wrap(s.pool.Ping(ctx)) }

// Pool returns the connections, for River and for metrics.
func (s *Store) Pool() *pgxpool.Pool { return s.pool }

// Tx is a transaction in progress.
type Tx struct {
	pgx.Tx
	q *db.Queries
}

// InTx calls fn in a transaction, which commits if fn returns nil.
func (s *Store) InTx(ctx context.Context, fn func(tx *Tx) error) error {
	return s.transact(ctx, pgx.TxOptions{}, fn)
}

// InSnapshot calls fn in a read-only transaction whose queries all see the
// same moment, and so the same published run.
func (s *Store) InSnapshot(ctx context.Context, fn func(tx *Tx) error) error {
	return s.transact(ctx, pgx.TxOptions{IsoLevel: pgx.RepeatableRead, AccessMode: pgx.ReadOnly}, fn)
}

func (s *Store) transact(ctx context.Context, options pgx.TxOptions, fn func(tx *Tx) error) error {
	var fnErr error
	err := pgx.BeginTxFunc(ctx, s.pool, options, func(tx pgx.Tx) error {
		fnErr = fn(&Tx{Tx: tx, q: db.New(tx)})
		return fnErr
	})
	if fnErr != nil {
		return wrap(fnErr)
	}
	return wrap(err)
}
