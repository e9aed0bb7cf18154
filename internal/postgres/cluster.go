package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/gofrs/flock"
	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5/pgconn"
)

// cluster is a database cluster on disk, and the means to start and stop it.
type cluster struct {
	dir        string // DATA/postgres: the locks and the log
	socketDir  string
	account    account
	disposable bool
	notify     func(string)
}

// Names below cluster.dir. Only homeDir is handed over to the server's
// account, so that it cannot swap the files that root opens.
const (
	homeDir  = "cluster"
	filesDir = "data" // below homeDir: what Postgres calls PGDATA
	logFile  = "postgres.log"

	maxLogSize = 8 << 20
)

func newCluster(dataDir string) (*cluster, error) {
	if dataDir == "" {
		return nil, errors.New("no directory was named")
	}
	dir, err := filepath.Abs(filepath.Join(dataDir, "postgres"))
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(filepath.Join(dir, homeDir), 0o700); err != nil {
		return nil, err
	}
	// Processes that reach the directory by different links must agree on the socket.
	if dir, err = filepath.EvalSymlinks(dir); err != nil {
		return nil, err
	}
	c := &cluster{dir: dir}
	if c.account, err = serverAccount(c.path(homeDir)); err != nil {
		return nil, err
	}
	c.socketDir = socketDirFor(c.path(homeDir))
	return c, nil
}

func (c *cluster) path(names ...string) string {
	return filepath.Join(append([]string{c.dir}, names...)...)
}

// ensureRunning returns a connection to the server, which it first creates and
// starts if no other process has.
func (c *cluster) ensureRunning(ctx context.Context) (*pgconn.PgConn, error) {
	control := flock.New(c.path("control.lock"))
	if _, err := control.TryLockContext(ctx, pollInterval); err != nil {
		return nil, fmt.Errorf("lock %s: %w", control.Path(), err)
	}
	defer control.Close()

	if err := c.prepareSocketDir(); err != nil {
		return nil, fmt.Errorf("prepare the socket for Postgres: %w", err)
	}
	// A second launch covers a server that was killed while it started.
	launchesLeft := 2
	deadline, roomChecked := time.Now().Add(startTimeout), time.Now()
	for {
		conn, connectErr := pgconn.Connect(ctx, c.url()+"&application_name=emend-watch")
		if connectErr == nil {
			return conn, nil
		}
		running, err := c.running(ctx)
		switch {
		case err != nil:
			return nil, err
		case running && (refusedForGood(connectErr) || time.Now().After(deadline)):
			return nil, fmt.Errorf("the Postgres server in %s does not answer: %w", c.dir, connectErr)
		case !running && launchesLeft == 0:
			return nil, fmt.Errorf("the Postgres server in %s did not start: %s", c.dir, c.logTail())
		case !running:
			if err := c.start(ctx); err != nil {
				return nil, err
			}
			launchesLeft, deadline = launchesLeft-1, time.Now().Add(startTimeout)
			roomChecked = time.Now()
		case time.Since(roomChecked) > roomInterval:
			// Without room for a checkpoint, Postgres recovers and crashes without end.
			if err := CheckRoom(filepath.Dir(c.dir)); err != nil {
				return nil, err
			}
			roomChecked = time.Now()
		}
		if err := sleep(ctx, pollInterval); err != nil {
			return nil, err
		}
	}
}

// refusedForGood tells a server that will not have us from one that is still
// starting, recovering or stopping.
func refusedForGood(err error) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return ok && !pgerrcode.IsOperatorIntervention(pgErr.Code)
}

func (c *cluster) start(ctx context.Context) error {
	major, err := c.majorVersion()
	if err != nil {
		return err
	}
	server, err := c.findPrograms(ctx, major)
	if err != nil {
		return err
	}
	if err := errors.Join(c.unkeep(), c.account.take(c.path(homeDir))); err != nil {
		return fmt.Errorf("prepare %s: %w", c.dir, err)
	}
	if major == 0 {
		c.notify(fmt.Sprintf("Creating a database in %s with %s", c.dir, server))
		if err := c.create(ctx, server.dir); err != nil {
			return fmt.Errorf("create a database in %s: %w", c.dir, err)
		}
	}
	if info, err := os.Stat(c.path(logFile)); err == nil && info.Size() > maxLogSize {
		_ = os.Rename(c.path(logFile), c.path(logFile+".old")) // a long log is no reason not to start
	}
	if err := c.launch(ctx, server.dir); err != nil {
		return fmt.Errorf("start Postgres in %s: %w", c.dir, err)
	}
	return nil
}

// majorVersion is the Postgres version that wrote the data, or 0 if there is none.
func (c *cluster) majorVersion() (int, error) {
	if _, err := os.Stat(c.path(homeDir, filesDir)); errors.Is(err, fs.ErrNotExist) {
		return 0, nil
	}
	major, err := readNumber(c.path(homeDir, filesDir, "PG_VERSION"))
	if err != nil {
		return 0, fmt.Errorf("the database in %s is damaged: %w", c.dir, err)
	}
	return major, nil
}

// create runs initdb beside the final place and renames the result, so that an
// interrupted first start leaves nothing that looks like a database.
func (c *cluster) create(ctx context.Context, binDir string) error {
	const prefix = "unfinished-"
	entries, err := os.ReadDir(c.path(homeDir))
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), prefix) {
			_ = os.RemoveAll(c.path(homeDir, entry.Name())) // an orphaned initdb may still be writing there
		}
	}

	name := prefix + strconv.FormatInt(time.Now().UnixNano(), 36)
	home, err := c.openHome()
	if err != nil {
		return err
	}
	defer home.close()
	args := []string{"--username", role, "--auth", "trust", "--encoding", "UTF8", "--locale", "C"}
	if c.disposable {
		args = append(args, "--no-sync")
	}
	if output, err := c.command(ctx, home, binDir, "initdb", name, args...).CombinedOutput(); err != nil {
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
		return fmt.Errorf("%s: %w: %s", filepath.Join(binDir, "initdb"), err, lastLines(string(output)))
	}
	if err := c.writeSettings(name); err != nil {
		return err
	}
	if err := os.Rename(c.path(homeDir, name), c.path(homeDir, filesDir)); err != nil {
		return err
	}
	return home.sync()
}

// stopMode is one of Postgres's ways to shut down.
type stopMode string

const (
	fastStop      stopMode = "fast" // roll back, checkpoint, exit
	immediateStop stopMode = "immediate"
)

// stop shuts the server down in good order and waits until it is gone.
//
// A server that is asked to stop while it restarts after a crash may wait for ever,
// and on a full disk it is always restarting. It is then made to stop at once. That
// loses nothing: the next start recovers from the write-ahead log.
func (c *cluster) stop(ctx context.Context) error {
	began, roomChecked := time.Now(), time.Now()
	for signalled, forced := false, false; ; {
		running, err := c.running(ctx)
		if err != nil {
			return err
		}
		if !running {
			c.removeSocketDir()
			return nil
		}
		// A server launched a moment ago has not written its process id yet.
		switch pid, err := c.postmasterPID(); {
		case err != nil || forced:
		case !signalled:
			signalled = c.interrupt(ctx, pid, fastStop) == nil
		case time.Since(roomChecked) > roomInterval:
			if time.Since(began) > stopTimeout/2 || CheckRoom(filepath.Dir(c.dir)) != nil {
				forced = c.interrupt(ctx, pid, immediateStop) == nil
			}
			roomChecked = time.Now()
		}
		if err := sleep(ctx, pollInterval); err != nil {
			return fmt.Errorf("stop the Postgres server in %s: %w", c.dir, err)
		}
	}
}

func (c *cluster) postmasterPID() (int, error) {
	return readNumber(c.path(homeDir, filesDir, "postmaster.pid"))
}

// readNumber reads the positive number on a file's first line.
func readNumber(path string) (int, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return 0, err
	}
	line, _, _ := strings.Cut(string(data), "\n")
	n, err := strconv.Atoi(strings.TrimSpace(line))
	if err != nil || n <= 0 {
		return 0, fmt.Errorf("%s does not begin with a number", path)
	}
	return n, nil
}

func (c *cluster) logTail() string {
	data, err := os.ReadFile(c.path(logFile))
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("%s ends with:\n%s", c.path(logFile), lastLines(string(data)))
}

func lastLines(text string) string {
	const keep = 6
	lines := strings.Split(strings.TrimSpace(text), "\n")
	return strings.Join(lines[max(0, len(lines)-keep):], "\n")
}

// environment is this process's environment without what would redirect
// Postgres, or make it answer in another language. It adds the libraries that
// were unpacked with the programs in binDir, if any were.
func environment(binDir, pgdata string) []string {
	env := []string{"PGDATA=" + pgdata, "LC_ALL=C"}
	for _, variable := range os.Environ() {
		if !strings.HasPrefix(variable, "PG") && !strings.HasPrefix(variable, "LC_") {
			env = append(env, variable)
		}
	}
	libraries := filepath.Join(filepath.Dir(binDir), librariesDir)
	if _, err := os.Stat(libraries); err == nil {
		env = append(env, "LD_LIBRARY_PATH="+libraries)
	}
	return env
}
