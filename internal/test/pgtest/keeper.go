package pgtest

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"

	"github.com/emend-ocr/emend/internal/postgres"
)

const keeperVariable = "EMEND_PGTEST_KEEPER"

// environment is taken before any test changes it: one that forbids downloads or
// moves the cache must not keep a fresh machine from getting its Postgres.
var environment = withoutNPM()

// withoutNPM keeps every server of this process and its children off the npm
// copy of Postgres, and returns the environment.
func withoutNPM() []string {
	_ = os.Setenv(postgres.SourcesVariable, "installed,conda,apt") // fails only on a malformed name
	return os.Environ()
}

// lifeline is the keeper's standard input, which closes when this process ends.
// The reference keeps the garbage collector from closing it sooner.
var lifeline io.Closer

// init turns the copy of the test binary into the keeper before any test runs.
func init() {
	if os.Getenv(keeperVariable) == "" {
		return
	}
	if err := keep(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// keep starts a server, prints its URL, and holds it until standard input ends.
func keep() error {
	// Ctrl-C reaches the whole process group, and the keeper must outlive it.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGPIPE)

	dir, err := os.MkdirTemp("", "emend-test-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	server, err := postgres.Open(context.Background(), dir, postgres.Disposable())
	if err != nil {
		return err
	}
	fmt.Println(server.URL())
	_, err = io.Copy(io.Discard, os.Stdin)
	return errors.Join(err, server.Close())
}

func startKeeper() (string, error) {
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	cmd := exec.CommandContext(context.Background(), self)
	cmd.Env = append([]string{keeperVariable + "=1"}, environment...)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	if lifeline, err = cmd.StdinPipe(); err != nil {
		return "", err
	}
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		return "", err
	}
	if err := cmd.Start(); err != nil {
		return "", err
	}
	line, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		err = errors.Join(lifeline.Close(), cmd.Wait())
		return "", fmt.Errorf("%w: %s", err, stderr.String())
	}
	return strings.TrimSpace(line), nil
}
