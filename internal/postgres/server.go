// Package postgres runs a private PostgreSQL server under a data directory, so
// that Emend needs no database administration on a single machine.
//
// Any number of processes may open the same directory. They agree through
// three file locks, which the kernel releases however a process ends:
//
//   - control.lock is held by whoever is creating or starting the server;
//   - users.lock is shared by every process that has the server open, so the
//     one that can take it alone is the last, and stops the server;
//   - server.lock is inherited by the server's processes, so it is free only
//     when all of them are gone (not on Windows, where pg_ctl is asked).
//
// The server outlives a process that is killed; the next to open the directory
// adopts it. If the server is killed, any process that has it open restarts it
// at the same URL.
package postgres

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	role = "emend"
	port = "5432" // only names the socket file: the server opens no TCP port

	pollInterval = 10 * time.Millisecond
	// startTimeout leaves room for crash recovery on a slow disk.
	startTimeout = 10 * time.Minute
	stopTimeout  = 2 * time.Minute
)

// Server is one process's hold on the server of a data directory.
type Server struct {
	cluster *cluster
	users   *flock.Flock

	stopWatching context.CancelFunc
	watcherDone  chan struct{}

	closeOnce sync.Once
	closeErr  error
}

// Option changes how Open prepares the server.
type Option func(*cluster)

// WithNotices has notify told of slow or unusual steps, such as the first
// download or a restart. By default they go to the default slog logger.
func WithNotices(notify func(message string)) Option {
	return func(c *cluster) { c.notify = notify }
}

// Disposable gives up durability for speed. It is for tests, whose data is
// thrown away.
func Disposable() Option {
	return func(c *cluster) { c.disposable = true }
}

// Open returns the server under dataDir once it accepts connections, creating
// and starting it if need be. The context bounds only the opening.
func Open(ctx context.Context, dataDir string, options ...Option) (*Server, error) {
	c, err := newCluster(dataDir)
	if err != nil {
		return nil, fmt.Errorf("prepare the data directory %s: %w", dataDir, err)
	}
	c.notify = func(message string) { slog.Info(message) }
	for _, option := range options {
		option(c)
	}

	s := &Server{cluster: c, users: flock.New(c.path("users.lock")), watcherDone: make(chan struct{})}
	if _, err := s.users.TryRLockContext(ctx, pollInterval); err != nil {
		return nil, fmt.Errorf("lock %s: %w", s.users.Path(), err)
	}
	conn, err := c.ensureRunning(ctx)
	if err != nil {
		return nil, errors.Join(err, s.leave())
	}

	watchCtx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	s.stopWatching = cancel
	go s.watch(watchCtx, conn)
	return s, nil
}

// URL is the connection string. It stays the same across restarts.
func (s *Server) URL() string { return s.cluster.url() }

// PID is the process id of the server's main process at this moment.
func (s *Server) PID() (int, error) { return s.cluster.postmasterPID() }

// Close gives up this hold on the server, and stops the server if no other
// remains. It may be called more than once.
func (s *Server) Close() error {
	s.closeOnce.Do(func() {
		s.stopWatching()
		<-s.watcherDone
		s.closeErr = s.leave()
	})
	return s.closeErr
}

// leave stops the server if this is its last user. Each process lets go before
// it looks for others, so of two that leave at once, one finds none. Newcomers
// wait for the exclusive lock, and so never join a server that is stopping.
func (s *Server) leave() error {
	defer s.users.Close()

	ctx, cancel := context.WithTimeout(context.Background(), stopTimeout)
	defer cancel()
	if err := s.users.Unlock(); err != nil {
		return fmt.Errorf("unlock %s: %w", s.users.Path(), err)
	}
	last, err := s.users.TryLock()
	if err != nil {
		return fmt.Errorf("lock %s: %w", s.users.Path(), err)
	}
	if !last || s.cluster.isKept() {
		return nil
	}
	return s.cluster.stop(ctx)
}

// watch restarts the server whenever it dies. An idle connection breaks the
// moment that happens, so nothing is polled while all is well.
func (s *Server) watch(ctx context.Context, conn *pgconn.PgConn) {
	defer close(s.watcherDone)

	const longestPause = 10 * time.Second
	pause := 100 * time.Millisecond
	for {
		if conn != nil {
			_ = conn.WaitForNotification(ctx) // none is ever sent: this returns when the connection ends
			_ = conn.Close(context.WithoutCancel(ctx))
		}
		if sleep(ctx, pause) != nil {
			return
		}
		var err error
		if conn, err = s.cluster.ensureRunning(ctx); err == nil {
			pause = 100 * time.Millisecond
		} else if ctx.Err() == nil {
			s.cluster.notify("Postgres stopped and could not be restarted yet: " + err.Error())
			pause = min(4*pause, longestPause)
		}
	}
}

func (c *cluster) url() string {
	query := url.Values{"host": {c.socketDir}, "port": {port}, "user": {role}, "sslmode": {"disable"}}
	// libpq does not read "+" as a space.
	return "postgres:///postgres?" + strings.ReplaceAll(query.Encode(), "+", "%20")
}

func sleep(ctx context.Context, d time.Duration) error {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-timer.C:
		return nil
	}
}
