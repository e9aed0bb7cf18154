package cli

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/jobs"
)

const (
	barWidth     = 24
	redrawPeriod = 100 * time.Millisecond
)

// stageLabels are for the stages around the run's own.
var stageLabels = map[string]string{
	"":               "waiting for another run",
	clean.StageRead:  "reading pages",
	clean.StageWrite: "writing pages",
}

// progressLine keeps one line of a terminal up to date. Anything else gets only
// a plain line for each package that a language pack is built from.
type progressLine struct {
	terminal, plain io.Writer
	began           time.Time

	mu    sync.Mutex // Workers tell of packs while the command shows its run.
	drawn time.Time
	pack  fetch.Progress // Unless it is idle, it has the line.
}

// newProgressLine returns a line that, if quiet, writes only to a terminal.
func newProgressLine(w io.Writer, quiet bool) *progressLine {
	if f, ok := w.(*os.File); ok && term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" {
		return &progressLine{terminal: w, began: time.Now()}
	}
	return newPlainProgress(w, quiet)
}

// newPlainProgress is for a command that prints lines of its own meanwhile.
func newPlainProgress(w io.Writer, quiet bool) *progressLine {
	if quiet {
		w = io.Discard
	}
	return &progressLine{plain: w}
}

func (l *progressLine) showPack(p fetch.Progress) {
	l.mu.Lock()
	defer l.mu.Unlock()
	changed := p.Phase != l.pack.Phase || p.Name != l.pack.Name
	switch l.pack = p; {
	case l.terminal != nil:
		if changed || time.Since(l.drawn) >= redrawPeriod {
			l.drawn = time.Now()
			l.draw(packText(p))
		}
	case changed && (p.Phase == fetch.Begun || p.Phase == fetch.Ready):
		_, _ = fmt.Fprintln(l.plain, packText(p)) // Progress is not worth failing for.
	}
}

func packText(p fetch.Progress) string {
	const megabyte = 1e6
	switch {
	case p.Phase == fetch.Idle:
		return ""
	case p.Phase == fetch.Ready:
		return fmt.Sprintf("Building a lexicon from %s ...", p.Name)
	case p.Total > 0:
		return fmt.Sprintf("Downloading %s: %.1f of %.1f MB", p.Name, float64(p.Bytes)/megabyte, float64(p.Total)/megabyte)
	case p.Bytes > 0:
		return fmt.Sprintf("Downloading %s: %.1f MB", p.Name, float64(p.Bytes)/megabyte)
	}
	return fmt.Sprintf("Downloading %s ...", p.Name)
}

func (l *progressLine) show(p clean.Progress) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.terminal == nil || l.pack.Phase != fetch.Idle || time.Since(l.drawn) < redrawPeriod {
		return
	}
	l.drawn = time.Now()
	label := cmp.Or(stageLabels[p.Stage], jobs.Title(p.Stage))
	if p.Total > 1 {
		label += fmt.Sprintf(" %d/%d", p.Done, p.Total)
	} else if p.Total == 0 && p.Done > 0 {
		label += fmt.Sprintf(" %d", p.Done)
	}
	filled := min(int(p.Share*barWidth), barWidth)
	l.draw(fmt.Sprintf("%s%s %3.0f%%  %s  %s", strings.Repeat("█", filled), strings.Repeat("░", barWidth-filled),
		100*p.Share, time.Since(l.began).Truncate(time.Second), label))
}

func (l *progressLine) clear() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.pack = (fetch.Progress{}); l.terminal != nil {
		l.draw("")
	}
}

func (l *progressLine) draw(text string) {
	_, _ = fmt.Fprint(l.terminal, "\r", text, "\x1b[K") // Progress is not worth failing for.
}
