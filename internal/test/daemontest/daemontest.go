// Package daemontest runs real servers, such as nginx and PgBouncer, for the
// length of a test.
package daemontest

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

const startTimeout = 30 * time.Second

// Address returns a loopback address that nothing listens on.
func Address(tb testing.TB) string {
	tb.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}

// Command prepares a program from PATH, or from the folder for servers that a
// plain user's PATH lacks. The test fails if it is not installed.
func Command(tb testing.TB, program string, args ...string) *exec.Cmd {
	tb.Helper()
	for _, name := range []string{program, filepath.Join("/usr/sbin", program)} {
		if path, err := exec.LookPath(name); err == nil {
			return exec.Command(path, args...)
		}
	}
	tb.Fatalf("%s is not installed; scripts/test installs it", program)
	return nil
}

// Start starts a server that stays in the foreground, and waits until it
// listens on address. It is stopped when the test ends.
func Start(tb testing.TB, cmd *exec.Cmd, address string) {
	tb.Helper()
	log, err := os.Create(filepath.Join(tb.TempDir(), "log"))
	if err != nil {
		tb.Fatal(err)
	}
	defer log.Close()
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		tb.Fatal(err)
	}
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // The log tells why it ended.
		close(exited)
	}()
	tb.Cleanup(func() {
		_ = cmd.Process.Kill()
		if <-exited; tb.Failed() {
			output, _ := os.ReadFile(log.Name())
			tb.Logf("%s:\n%s", cmd.Path, output)
		}
	})
	for deadline := time.After(startTimeout); ; {
		if conn, err := net.Dial("tcp", address); err == nil {
			_ = conn.Close()
			return
		}
		select {
		case <-exited:
			tb.Fatalf("%s ended with %s", cmd.Path, cmd.ProcessState)
		case <-deadline:
			tb.Fatalf("%s does not listen on %s", cmd.Path, address)
		case <-time.After(10 * time.Millisecond):
		}
	}
}
