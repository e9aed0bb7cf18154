package cli

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/postgres"
	"github.com/emend-ocr/emend/internal/store"
)

// databaseFlags chooses the database: the one DATABASE_URL names, else an
// embedded server in the data directory.
type databaseFlags struct {
	data string
}

func (f *databaseFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.data, "data", os.Getenv("EMEND_DATA"),
		"`DIR` of the embedded database, used unless DATABASE_URL is set (default: $EMEND_DATA, else your data directory)")
	cobra.CheckErr(cmd.MarkFlagDirname("data"))
}

// database is an open store, with the embedded server behind it if there is one.
type database struct {
	*store.Store
	server *postgres.Server
	dir    string
}

// open connects, starting the embedded server if need be, and migrates.
func (f *databaseFlags) open(ctx context.Context) (*database, error) {
	if url := os.Getenv("DATABASE_URL"); url != "" {
		s, err := store.Open(ctx, url)
		if err != nil {
			return nil, fmt.Errorf("DATABASE_URL: %w", err)
		}
		return &database{Store: s}, nil
	}
	dir, err := f.dir()
	if err != nil {
		return nil, err
	}
	server, err := postgres.Open(ctx, dir, postgres.WithNotices(func(notice string) { fmt.Fprintln(os.Stderr, notice) }))
	if err != nil {
		return nil, blameDisk(dir, err)
	}
	s, err := store.Open(ctx, server.URL())
	if err != nil {
		return nil, errors.Join(blameDisk(dir, err), server.Close())
	}
	return &database{Store: s, server: server, dir: dir}, nil
}

// explain adds to an error what can be found out about the embedded server.
func (d *database) explain(err error) error {
	code, status := store.CodeOf(err), client.StatusOf(err)
	switch {
	case d.server == nil:
	case code == store.DiskFull, status == http.StatusInsufficientStorage:
		return fmt.Errorf("%w: %w", &postgres.DiskFullError{Dir: d.dir}, err)
	case code == store.Unavailable, status == http.StatusServiceUnavailable:
		return blameDisk(d.dir, err)
	}
	return err
}

// blameDisk says so if the data directory's disk is full.
func blameDisk(dir string, err error) error {
	if _, said := errors.AsType[*postgres.DiskFullError](err); said {
		return err
	}
	if full := postgres.CheckRoom(dir); full != nil {
		return fmt.Errorf("%w: %w", full, err)
	}
	return err
}

// Close disconnects and lets go of the embedded server. All that was committed
// is safe by then, so a failure is only worth a warning.
func (d *database) Close() {
	d.Store.Close()
	if d.server == nil {
		return
	}
	if err := d.server.Close(); err != nil {
		fmt.Fprintf(os.Stderr, "emend: stopping the embedded database: %v\n", err)
	}
}

// dir returns the data directory.
func (f *databaseFlags) dir() (string, error) {
	if f.data != "" {
		return filepath.Abs(f.data)
	}
	base, err := userDataDir()
	if err != nil {
		return "", fmt.Errorf("cannot find your data directory, so name one with --data: %w", err)
	}
	return filepath.Join(base, "emend"), nil
}

func userDataDir() (string, error) {
	if dir := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(dir) {
		return dir, nil
	}
	switch runtime.GOOS {
	case "windows":
		return os.UserCacheDir() // %LocalAppData%: a database must not roam.
	case "darwin":
		return os.UserConfigDir() // ~/Library/Application Support
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}
