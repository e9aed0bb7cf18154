package postgres

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

// keepFile marks a server that other programs use. A server that starts anew has no such users, and no mark.
const keepFile = "keep"

// Keep has the server go on running when the last process has closed it, until [Release].
func (s *Server) Keep() error { return os.WriteFile(s.cluster.path(keepFile), nil, 0o600) }

func (c *cluster) isKept() bool {
	_, err := os.Stat(c.path(keepFile))
	return err == nil
}

func (c *cluster) unkeep() error {
	if err := os.Remove(c.path(keepFile)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// Release undoes Keep, and stops the server under dataDir unless a process has it open. It starts and creates nothing.
func Release(dataDir string) error {
	if _, err := os.Stat(filepath.Join(dataDir, "postgres")); err != nil {
		return errors.New("there is no embedded database in " + dataDir)
	}
	c, err := newCluster(dataDir)
	if err != nil {
		return err
	}
	if err := c.unkeep(); err != nil {
		return err
	}
	return (&Server{cluster: c, users: flock.New(c.path("users.lock"))}).leave()
}
