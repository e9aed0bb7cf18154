//go:build unix

package faults

import (
	"flag"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/internal/cli"
	"github.com/emend-ocr/emend/internal/postgres"
)

var (
	seed   = flag.Uint64("seed", 1, "seed of the moments at which processes are killed")
	rounds = flag.Int("rounds", 1, "how often each process is killed in each phase")
)

const programVariable = "EMEND_FAULT_TEST_PROGRAM"

// TestMain lets the test binary stand in for the three programs, whose main
// functions are this same line.
func TestMain(m *testing.M) {
	programs := map[string]func() *cobra.Command{"emend": cli.NewRoot, "api": cli.NewAPICommand, "jobs": cli.NewJobs}
	if program, ok := programs[os.Getenv(programVariable)]; ok {
		os.Exit(cli.Run(program()))
	}
	os.Exit(m.Run())
}

// site is a data directory with its embedded server, whose settings are the real ones.
type site struct {
	*testing.T
	dir    string
	server *postgres.Server
	random *rand.Rand
	// url, if set, is the database that the programs use instead.
	url string
}

func newSite(t *testing.T) *site {
	t.Parallel()
	s := &site{T: t, dir: t.TempDir(), random: rand.New(rand.NewPCG(*seed, 0))}
	var err error
	s.server, err = postgres.Open(t.Context(), filepath.Join(s.dir, "data"), postgres.WithNotices(func(notice string) { t.Log(notice) }))
	s.check(err)
	t.Cleanup(func() { s.check(s.server.Close()) })
	return s
}

func (s *site) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

// moment returns a random time within a duration.
func (s *site) moment(within time.Duration) time.Duration {
	return time.Duration(s.random.Float64() * float64(within))
}

// killPostgres kills the server outright. Whoever has it open starts it again.
func (s *site) killPostgres() {
	s.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(20 * time.Millisecond) {
		pid, err := s.server.PID()
		if err == nil {
			err = syscall.Kill(pid, syscall.SIGKILL)
		}
		if err == nil || time.Now().After(deadline) { // It may still be down from the last time.
			s.check(err)
			return
		}
	}
}

type process struct {
	*exec.Cmd
	log    string
	exited chan struct{}
}

func (s *site) start(program string, args ...string) *process {
	s.Helper()
	self, err := os.Executable()
	s.check(err)
	log, err := os.CreateTemp(s.dir, program+"-*.log")
	s.check(err)
	defer log.Close()
	p := &process{Cmd: exec.Command(self, append(args, "--data", filepath.Join(s.dir, "data"))...), log: log.Name(), exited: make(chan struct{})}
	p.Env = append(os.Environ(), programVariable+"="+program, "DATABASE_URL="+s.url, "EMEND_OFFLINE=1")
	p.Stdout, p.Stderr = log, log
	s.check(p.Start())
	go func() {
		_ = p.Wait() // ProcessState has the outcome.
		close(p.exited)
	}()
	s.Cleanup(func() {
		if p.end(syscall.SIGKILL); s.Failed() {
			s.Logf("%s %v:\n%s", program, args, p.output())
		}
	})
	return p
}

// end sends a signal and waits for the process, which may have ended already.
func (p *process) end(signal syscall.Signal) {
	_ = p.Process.Signal(signal)
	<-p.exited
}

// finish waits for a process to end by itself, and returns its exit status.
func (s *site) finish(p *process, within time.Duration) int {
	s.Helper()
	select {
	case <-p.exited:
	case <-time.After(within):
		s.Fatalf("%v did not end within %s", p.Args[1:], within)
	}
	return p.ProcessState.ExitCode()
}

func (s *site) expectSuccess(p *process) {
	s.Helper()
	if status := s.finish(p, time.Minute); status != 0 {
		s.Fatalf("%v ended with status %d", p.Args[1:], status)
	}
}

// expectFailure holds a process to the promise that a stall ends within 30 seconds, with its cause.
func (s *site) expectFailure(p *process, cause string) {
	s.Helper()
	if status := s.finish(p, 30*time.Second); status != 1 || !strings.Contains(p.output(), cause) {
		s.Fatalf("%v ended with status %d, want 1 and the cause %q", p.Args[1:], status, cause)
	}
}

func (p *process) output() string {
	data, _ := os.ReadFile(p.log)
	return string(data[max(0, len(data)-2000):])
}
