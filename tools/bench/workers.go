package main

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// fleet is a database with `jobs` processes of one core each. This process only asks for runs.
type fleet struct {
	store     *store.Store
	engine    *jobs.Engine
	processes []*exec.Cmd
}

// load is the processes' processor time, in some seconds of the clock.
type load struct{ cpu, wall float64 }

// shift is what a fleet made of the input.
type shift struct {
	stages  []store.StageTime
	loads   map[string]load // by stage
	seconds float64
	memory  float64 // of the largest process
	results [sha256.Size]byte
	// A small corpus's run, with the workers idle and while they correct the input.
	idle, busy float64
}

// workers has one process run the input, and then two.
func (b *bench) workers(ctx context.Context) (string, error) {
	program := filepath.Join(b.work, "jobs.exe")
	if err := build(ctx, "./cmd/jobs", program); err != nil {
		return "", err
	}
	var shifts [2]shift
	for i := range shifts {
		f, err := b.startFleet(ctx, program, i+1)
		if err == nil {
			shifts[i], err = f.work(ctx, b.pages, i > 0)
		}
		if f.stop(); err != nil {
			return "", err
		}
	}
	one, two := shifts[0], shifts[1]
	t := markdown.NewTable("stage", "one process", "two", "serial share")
	row := func(label string, a, b float64, l load) {
		share := ""
		if l.cpu > 0 && l.wall > 1 {
			share = sprintf("%.0f%%", 100*serialShare(l.cpu, l.wall))
		}
		t.Row(label, duration(a), duration(b), share)
	}
	var whole load
	for i, stage := range one.stages {
		l := two.loads[stage.Stage]
		whole = load{whole.cpu + l.cpu, whole.wall + l.wall}
		row(stage.Stage, stage.Seconds, two.stages[i].Seconds, l)
	}
	row("the run", one.seconds, two.seconds, whole)
	t.Row("peak memory of a process", size(one.memory), size(two.memory), "")
	return t.String() + sprintf("\nThe two runs' edits and mappings are %s. A corpus of one page takes %s on the two idle workers, and %s while they correct the large one.\n",
		sameOrNot(one.results == two.results), duration(two.idle), duration(two.busy)), nil
}

// serialShare solves Amdahl's law for the times on one core and on two.
func serialShare(one, two float64) float64 { return min(max(2*two/one-1, 0), 1) }

func (b *bench) startFleet(ctx context.Context, program string, size int) (*fleet, error) {
	f := new(fleet)
	database, err := b.newDatabase(ctx, "template0")
	if err == nil {
		f.store, err = store.Open(ctx, b.urlOf(database))
	}
	if err == nil {
		f.engine, err = jobs.New(f.store, jobs.Config{})
	}
	for len(f.processes) < size && err == nil {
		cmd := exec.CommandContext(ctx, program)
		cmd.Env = append(os.Environ(), "GOMAXPROCS=1", "DATABASE_URL="+b.urlOf(database))
		if err = cmd.Start(); err == nil {
			f.processes = append(f.processes, cmd)
		}
	}
	return f, err
}

func (f *fleet) stop() {
	for _, cmd := range f.processes {
		kill(cmd)
	}
	if f.store != nil {
		f.store.Close()
	}
}

func (f *fleet) work(ctx context.Context, pages []page, withSmall bool) (s shift, err error) {
	large, err := f.fill(ctx, "large", pages...)
	if err != nil {
		return s, err
	}
	s.loads = map[string]load{}
	run, seconds, err := f.run(ctx, large, f.meter(s.loads))
	if s.seconds = seconds; err != nil {
		return s, err
	}
	for _, cmd := range f.processes {
		s.memory = max(s.memory, peakMemory(cmd.Process.Pid))
	}
	if s.stages, err = f.store.StageTimes(ctx, run); err != nil {
		return s, err
	}
	if s.results, err = f.digest(ctx, large); err != nil || !withSmall {
		return s, err
	}
	s.idle, s.busy, err = f.runSmall(ctx, large, page{"small.txt", pages[0].text[:min(len(pages[0].text), 4<<10)]})
	return s, err
}

// meter returns what adds the time since its last call to the load of a run's stage.
func (f *fleet) meter(loads map[string]load) func(store.Run) {
	cpu, at := f.processorTime(), time.Now()
	return func(run store.Run) {
		before, then := cpu, at
		cpu, at = f.processorTime(), time.Now()
		loads[run.Stage] = load{loads[run.Stage].cpu + cpu - before, loads[run.Stage].wall + at.Sub(then).Seconds()}
	}
}

// processorTime is 0 outside Linux.
func (f *fleet) processorTime() (seconds float64) {
	const ticksPerSecond = 100
	for _, cmd := range f.processes {
		var user, system float64
		_, _ = fmt.Sscan(procField(fmt.Sprintf("/proc/%d/stat", cmd.Process.Pid), `\) (?:\S+ ){11}(\d+ \d+)`), &user, &system)
		seconds += (user + system) / ticksPerSecond
	}
	return seconds
}

func (f *fleet) runSmall(ctx context.Context, large int64, p page) (idle, busy float64, err error) {
	small, err := f.fill(ctx, "small", p)
	if err == nil {
		_, idle, err = f.run(ctx, small, nil)
	}
	if err != nil {
		return 0, 0, err
	}
	run, err := f.engine.Request(ctx, large, true)
	for err == nil && run.Stage != jobs.StageCorrect && !run.Finished() {
		time.Sleep(50 * time.Millisecond)
		run, err = f.store.Run(ctx, large, run.ID)
	}
	if err == nil {
		_, busy, err = f.run(ctx, small, nil)
	}
	return idle, busy, err
}

func (f *fleet) fill(ctx context.Context, name string, pages ...page) (int64, error) {
	corpus, err := f.store.CreateCorpus(ctx, name, store.CorpusConfig{})
	for i := 0; i < len(pages) && err == nil; i++ {
		var doc store.NewDocument
		if doc, err = store.PrepareDocument(pages[i].name, []byte(pages[i].text), document.Options{}); err == nil {
			_, err = f.store.PutDocuments(ctx, corpus.ID, []store.NewDocument{doc})
		}
	}
	return corpus.ID, err
}

func (f *fleet) run(ctx context.Context, corpusID int64, progress func(store.Run)) (store.Run, float64, error) {
	began := time.Now()
	run, err := f.engine.Refresh(ctx, corpusID, true, progress)
	return run, time.Since(began).Seconds(), err
}

// digest hashes the published mappings and edits.
func (f *fleet) digest(ctx context.Context, corpusID int64) ([sha256.Size]byte, error) {
	h := sha256.New()
	corpus, err := f.store.Corpus(ctx, corpusID)
	if err != nil {
		return [sha256.Size]byte{}, err
	}
	for m, failure := range f.store.Mappings(ctx, *corpus.PublishedRunID) {
		fmt.Fprintln(h, m)
		err = cmp.Or(err, failure)
	}
	for doc, failure := range f.store.AllDocuments(ctx, corpusID) {
		edits, _, unread := f.store.Edits(ctx, corpus, doc)
		fmt.Fprintln(h, doc.Name, edits)
		err = cmp.Or(err, failure, unread)
	}
	return [sha256.Size]byte(h.Sum(nil)), err
}
