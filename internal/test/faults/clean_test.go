//go:build unix

package faults

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func TestCleanGoesOnAfterKills(t *testing.T) {
	s := newSite(t)
	in := filepath.Join(s.dir, "in")
	noisetest.Write(t, in, noisetest.Pages(t, 120)...)
	clean := func(corpus string) *process {
		return s.start("emend", "clean", in, "--out", filepath.Join(s.dir, corpus), "--corpus", corpus, "--lang", "none")
	}
	began := time.Now()
	s.expectSuccess(clean("calm"))
	duration, want := time.Since(began), noisetest.Read(t, filepath.Join(s.dir, "calm"))

	for round := range *rounds {
		corpus := fmt.Sprint("rough", round)
		out := filepath.Join(s.dir, corpus)
		// Each start gets further than the last, so short waits reach every stage.
		for _, fault := range []string{"kill", "interrupt", "postgres", "kill", "kill", "kill while writing"} {
			p := clean(corpus)
			if fault == "kill while writing" {
				s.check(os.RemoveAll(filepath.Join(out, "pages")))
				awaitFile(p, filepath.Join(out, "pages"))
			} else {
				time.Sleep(s.moment(duration / 3))
			}
			switch fault {
			case "interrupt":
				p.end(syscall.SIGINT)
				if code := p.ProcessState.ExitCode(); code > 0 && code != 130 {
					t.Fatalf("exit status %d after an interrupt", code)
				}
			case "postgres":
				s.killPostgres()
				fallthrough
			default:
				p.end(syscall.SIGKILL)
			}
			for name, text := range noisetest.Read(t, out) {
				if !strings.HasPrefix(name, ".") && text != want[name] {
					t.Fatalf("after %s, %s has its final name but not its final content", fault, name)
				}
			}
		}
		s.expectSuccess(clean(corpus))
		if got := noisetest.Read(t, out); !maps.Equal(got, want) {
			t.Fatalf("round %d: the %d files differ from the %d of an undisturbed run", round, len(got), len(want))
		}
	}
}

func awaitFile(p *process, name string) {
	for {
		select {
		case <-p.exited:
			return
		case <-time.After(time.Millisecond):
			if _, err := os.Stat(name); err == nil {
				return
			}
		}
	}
}
