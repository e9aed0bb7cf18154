//go:build unix

package faults

import (
	"context"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/test/daemontest"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

// behindPgBouncer returns a site whose programs reach an empty database through
// PgBouncer with the given settings, and that database's own URL.
func behindPgBouncer(t *testing.T, settings string) (s *site, direct string) {
	t.Parallel()
	s, direct = &site{T: t, dir: t.TempDir()}, pgtest.URL(t)
	database, err := pgx.ParseConfig(direct)
	s.check(err)
	address := daemontest.Address(t)
	host, port, err := net.SplitHostPort(address)
	s.check(err)

	// PgBouncer will not run as root, and the socket admits only the server's own
	// account. So it runs as that, with folders that the account can enter.
	socket, err := os.Open(database.Host)
	s.check(err)
	defer socket.Close()
	info, err := socket.Stat()
	s.check(err)
	socketDir := database.Host
	if os.Geteuid() == 0 && runtime.GOOS == "linux" {
		socketDir = "/proc/self/fd/3"
	}
	config := filepath.Join(s.dir, "pgbouncer.ini")
	s.check(os.WriteFile(config, fmt.Appendf(nil, `[databases]
emend = host=%s dbname=%s user=%s
[pgbouncer]
listen_addr = %s
listen_port = %s
unix_socket_dir =
auth_type = any
%s
`, socketDir, database.Database, database.User, host, port, settings), 0o644))
	cmd := daemontest.Command(t, "pgbouncer", config)
	cmd.ExtraFiles = []*os.File{socket}
	if owner := info.Sys().(*syscall.Stat_t); os.Geteuid() == 0 {
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}}
		s.check(os.Chmod(filepath.Dir(s.dir), 0o711))
		s.check(os.Chmod(s.dir, 0o711))
		s.check(os.Chmod(config, 0o644))
	}
	daemontest.Start(t, cmd, address)
	s.url = "postgres://emend@" + address + "/emend?sslmode=disable"
	return s, direct
}

func (s *site) connect(url string) *pgx.Conn {
	conn, err := pgx.Connect(s.Context(), url)
	s.check(err)
	s.Cleanup(func() { s.check(conn.Close(context.Background())) })
	return conn
}

func (s *site) number(conn *pgx.Conn, query string) (n int) {
	s.Helper()
	s.check(conn.QueryRow(s.Context(), query, pgx.QueryExecModeSimpleProtocol).Scan(&n))
	return n
}

func TestPoolerThatSharesSessionsIsRefused(t *testing.T) {
	t.Parallel()
	for name, settings := range map[string]string{
		"transaction": "pool_mode = transaction",
		"round robin": "pool_mode = transaction\nserver_round_robin = 1",
		"statement":   "pool_mode = statement",
	} {
		t.Run(name, func(t *testing.T) {
			s, direct := behindPgBouncer(t, settings)
			if name != "statement" { // Give the pooler several sessions to choose from.
				var open []pgx.Tx
				for range 3 {
					tx, err := s.connect(s.url).Begin(t.Context())
					s.check(err)
					open = append(open, tx)
				}
				for _, tx := range open {
					s.check(tx.Commit(t.Context()))
				}
			}
			for range 2 {
				s.expectFailure(s.start("emend", "corpus", "list"), "pool_mode = session")
			}
			const locks = `SELECT count(*) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE locktype = 'advisory' AND datname = current_database()`
			if n := s.number(s.connect(direct), locks); n != 0 {
				t.Errorf("%d locks were left behind", n)
			}
			s.url = direct
			s.expectSuccess(s.start("emend", "corpus", "list"))
		})
	}
}

func TestCleanWorksThroughAPoolerInSessionMode(t *testing.T) {
	s, _ := behindPgBouncer(t, "pool_mode = session\ndefault_pool_size = 100")
	in, out := filepath.Join(s.dir, "in"), filepath.Join(s.dir, "out")
	noisetest.Write(t, in, noisetest.Pages(t, 3)...)
	for range 2 {
		s.expectSuccess(s.start("emend", "clean", in, "--out", out, "--lang", "none", "--full"))
	}
	if got := len(noisetest.Read(t, filepath.Join(out, "pages"))); got != 3 {
		t.Errorf("%d pages were written", got)
	}
}

func TestPoolWithOneSessionIsNamed(t *testing.T) {
	s, _ := behindPgBouncer(t, "pool_mode = session\ndefault_pool_size = 1")
	s.expectFailure(s.start("emend", "corpus", "list"), "make its pool larger")
}

func TestLockThatAPoolerKeptIsNamed(t *testing.T) {
	s, direct := behindPgBouncer(t, "pool_mode = transaction")
	// This is how the first release took the lock.
	earlier := s.connect(s.url)
	holder := s.number(earlier, `SELECT pg_backend_pid() FROM pg_advisory_lock(hashtext('emend migrations'), hashtext(current_schema()))`)
	s.check(earlier.Close(t.Context()))

	s.url = direct
	s.expectFailure(s.start("emend", "corpus", "list"), "(process "+strconv.Itoa(holder)+")")
	s.number(s.connect(direct), fmt.Sprintf(`SELECT pg_terminate_backend(%d)::int`, holder))
	s.expectSuccess(s.start("emend", "corpus", "list"))
}
