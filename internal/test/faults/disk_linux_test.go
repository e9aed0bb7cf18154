package faults

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/emend-ocr/emend/internal/postgres"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

const mountsVariable = "EMEND_FAULT_TEST_OWN_MOUNTS"

// onSmallDisk runs a test at a site whose data directory is a tmpfs of 72 MB.
// It does so in a copy of this process with mounts of its own, which vanish
// however it ends. A plain user gets the right to mount from a user namespace.
func onSmallDisk(t *testing.T, test func(s *site, data string)) {
	t.Parallel()
	if os.Getenv(mountsVariable) != "" {
		s := &site{T: t, dir: t.TempDir()}
		data := filepath.Join(s.dir, "data")
		s.check(os.Mkdir(data, 0o700))
		s.check(unix.Mount("tmpfs", data, "tmpfs", 0, "size=72m"))
		t.Cleanup(func() { s.check(unix.Unmount(data, unix.MNT_DETACH)) })
		test(s, data)
		return
	}
	cmd := exec.Command("/proc/self/exe", "-test.run", "^"+t.Name()+"$", "-test.timeout", "5m")
	cmd.Env = append(os.Environ(), mountsVariable+"=1")
	cmd.SysProcAttr = &syscall.SysProcAttr{Unshareflags: syscall.CLONE_NEWNS}
	if uid, gid := os.Geteuid(), os.Getegid(); uid != 0 {
		cmd.SysProcAttr.Cloneflags = syscall.CLONE_NEWUSER
		cmd.SysProcAttr.UidMappings = []syscall.SysProcIDMap{{ContainerID: uid, HostID: uid, Size: 1}}
		cmd.SysProcAttr.GidMappings = []syscall.SysProcIDMap{{ContainerID: gid, HostID: gid, Size: 1}}
		cmd.SysProcAttr.AmbientCaps = []uintptr{unix.CAP_SYS_ADMIN}
	}
	output, err := cmd.CombinedOutput()
	if _, ran := errors.AsType[*exec.ExitError](err); ran {
		t.Fatalf("%s", output)
	} else if err != nil {
		t.Fatalf("mounting a small disk takes root, or a system that allows user namespaces: %v", err)
	}
}

// overflowing writes pages that fit on the small disk, and whose run does not.
func (s *site) overflowing() (pages int, clean func() *process) {
	const n = 1500
	in := filepath.Join(s.dir, "in")
	noisetest.Write(s, in, noisetest.Pages(s, n)...)
	return n, func() *process {
		return s.start("emend", "clean", in, "--out", filepath.Join(s.dir, "out"), "--lang", "none")
	}
}

// fill takes the room that is left on a disk.
func (s *site) fill(dir string) {
	if err := os.WriteFile(filepath.Join(dir, "ballast"), make([]byte, 72<<20), 0o600); !errors.Is(err, syscall.ENOSPC) {
		s.Fatalf("filling the disk: %v", err)
	}
}

func TestFullDiskEndsCommandsAndLosesNothing(t *testing.T) {
	onSmallDisk(t, func(s *site, data string) {
		pages, clean := s.overflowing()
		cause := "the disk that holds " + data + " is full"
		s.expectFailure(clean(), cause)
		s.expectFailure(s.start("emend", "run", "start"), cause)
		s.fill(data)
		s.expectFailure(clean(), cause)

		s.check(unix.Mount("", data, "", unix.MS_REMOUNT, "size=400m"))
		s.expectSuccess(clean())
		if got := len(noisetest.Read(s, filepath.Join(s.dir, "out", "pages"))); got != pages {
			s.Errorf("%d pages were written once there was room, want %d", got, pages)
		}
	})
}

func TestFullDiskOfAnotherServerEndsClean(t *testing.T) {
	onSmallDisk(t, func(s *site, data string) {
		server, err := postgres.Open(s.Context(), data)
		s.check(err)
		defer func() { s.check(server.Close()) }()
		s.url = server.URL()
		_, clean := s.overflowing()
		s.expectFailure(clean(), "the database's disk is full")
	})
}

// A checkpoint that finds no room makes Postgres restart, and a restart ends in
// a checkpoint. Recovery frees a little room, which on a busy machine another
// program takes; here the checkpoint's own folder stays full.
func TestFullDiskEndsTheWaitForAServerThatKeepsRestarting(t *testing.T) {
	onSmallDisk(t, func(s *site, data string) {
		server, err := postgres.Open(s.Context(), data, postgres.WithNotices(func(string) {}))
		s.check(err)
		defer func() { s.check(server.Close()) }()
		s.check(os.WriteFile(filepath.Join(data, "ballast"), make([]byte, 8<<20), 0o600))
		folder := filepath.Join(data, "postgres", "cluster", "data", "pg_logical")
		s.check(unix.Mount("tmpfs", folder, "tmpfs", 0, "size=4k"))
		s.check(errors.Join(os.Mkdir(filepath.Join(folder, "snapshots"), 0o777), os.Mkdir(filepath.Join(folder, "mappings"), 0o777)))
		s.fill(folder)
		if _, err := s.connect(server.URL()).Exec(s.Context(), "CHECKPOINT"); err == nil {
			s.Fatal("the checkpoint found room")
		}
		s.expectFailure(s.start("emend", "corpus", "list"), "the disk that holds "+data+" is full")
	})
}

// A server that is asked to stop in the middle of such a restart waits for its checkpointer without end.
func TestFullDiskEndsTheWaitForAServerThatWillNotStop(t *testing.T) {
	onSmallDisk(t, func(s *site, data string) {
		server, err := postgres.Open(s.Context(), data, postgres.WithNotices(func(string) {}))
		s.check(err)
		var checkpointer int
		s.check(s.connect(server.URL()).QueryRow(s.Context(), `SELECT pid FROM pg_stat_activity WHERE backend_type = 'checkpointer'`).Scan(&checkpointer))
		s.check(syscall.Kill(checkpointer, syscall.SIGSTOP))
		s.fill(data)
		s.check(server.Close())
		if err := syscall.Kill(checkpointer, 0); !errors.Is(err, syscall.ESRCH) {
			s.Errorf("the checkpointer is still there: %v", err)
		}
	})
}
