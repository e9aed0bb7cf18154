package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
)

// presenceTimeout is how long the database waits for a silent worker, such as
// one whose machine lost power, before it counts it as dead.
const presenceTimeout = 30 * time.Second

// Presence shows other workers that one is alive. It is an advisory lock on a
// connection of its own, which Postgres releases the moment the process dies;
// River alone would wait for the longest time that a job may take.
type Presence struct {
	conn *pgx.Conn
}

// Announce makes a worker present, under its River client id. It stays so while
// Renew is called every few seconds.
func (s *Store) Announce(ctx context.Context, worker string) (*Presence, error) {
	conn, err := pgx.ConnectConfig(ctx, s.pool.Config().ConnConfig)
	if err != nil {
		return nil, wrap(err)
	}
	p := &Presence{conn: conn}
	_, err = conn.Exec(ctx, `SELECT set_config('idle_session_timeout', $2, false), pg_advisory_lock(hashtextextended($1, 0))`,
		worker, fmt.Sprint(presenceTimeout.Milliseconds()))
	if err != nil {
		p.Close()
		return nil, wrap(err)
	}
	return p, nil
}

// Renew keeps the presence from timing out. After an error it is lost.
func (p *Presence) Renew(ctx context.Context) error { return wrap(p.conn.Ping(ctx)) }

// AbsentWorkers returns those of the workers that are not present.
func (s *Store) AbsentWorkers(ctx context.Context, workers []string) ([]string, error) {
	absent, err := s.q.FilterAbsentWorkers(ctx, workers)
	return absent, wrap(err)
}

// Close ends the presence.
func (p *Presence) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = p.conn.Close(ctx) // The connection is closed whatever the error.
}
