package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/postgres"
	"github.com/emend-ocr/emend/internal/source"
)

// bench is a built program, a Postgres server with Emend's usual settings, and the text to clean.
type bench struct {
	input        string
	runs, factor int

	work, program, machine string
	server                 *postgres.Server
	address                *url.URL
	admin                  *pgx.Conn
	databases              int
	pages                  []page
	bytes                  int
	// full holds the cleanings of the whole input so far.
	full []cleaning
	// larger is that of the input with its noisy copies, once there is one.
	larger *cleaning
}

type page struct{ name, text string }

func (b *bench) open(ctx context.Context) (err error) {
	_, err = source.Walk(ctx, []string{b.input}, source.Options{}, func(f source.File) error {
		b.pages, b.bytes = append(b.pages, page{f.Name, string(f.Data)}), b.bytes+len(f.Data)
		return f.Err
	})
	if err != nil {
		return err
	}
	if b.bytes == 0 {
		return fmt.Errorf("no text in %s", b.input)
	}
	if b.work, err = os.MkdirTemp("", "emend-bench-"); err != nil {
		return err
	}
	b.program = filepath.Join(b.work, "emend.exe")
	if err := build(ctx, "./cmd/emend", b.program); err != nil {
		return err
	}
	if b.server, err = postgres.Open(ctx, filepath.Join(b.work, "data")); err != nil {
		return err
	}
	if b.address, err = url.Parse(b.server.URL()); err != nil {
		return err
	}
	if b.admin, err = pgx.Connect(ctx, b.server.URL()); err != nil {
		return err
	}
	version, _, _ := strings.Cut(b.admin.PgConn().ParameterStatus("server_version"), " ")
	b.machine = fmt.Sprintf("Measured on %d cores of %s, %s/%s, with %s and Postgres %s on the same cores.\n",
		runtime.NumCPU(), processorName(), runtime.GOOS, runtime.GOARCH, runtime.Version(), version)
	return nil
}

func build(ctx context.Context, command, program string) error {
	if output, err := exec.CommandContext(ctx, "go", "build", "-o", program, command).CombinedOutput(); err != nil {
		return fmt.Errorf("build %s (is this the project's root?): %w\n%s", command, err, output)
	}
	return nil
}

// kill ends a process that has nothing to save.
func kill(cmd *exec.Cmd) {
	_ = cmd.Process.Kill()
	_ = cmd.Wait()
}

func (b *bench) close() (err error) {
	if b.admin != nil {
		err = b.admin.Close(context.Background())
	}
	if b.server != nil {
		err = errors.Join(err, b.server.Close())
	}
	return errors.Join(err, os.RemoveAll(b.work))
}

// newDatabase returns the name of a copy of a database; template0 is the empty one.
func (b *bench) newDatabase(ctx context.Context, template string) (string, error) {
	b.databases++
	name := fmt.Sprint("bench", b.databases)
	if _, err := b.admin.Exec(ctx, "CREATE DATABASE "+name+" TEMPLATE "+template); err != nil {
		return "", err
	}
	// What came before must not be written out during the measurement.
	_, err := b.admin.Exec(ctx, "CHECKPOINT")
	return name, err
}

// cleaning is one measured `emend clean`.
type cleaning struct {
	clean.Summary
	wall, cpu, memory, database, baseline float64
	databaseName                          string
}

func wallOf(c cleaning) float64 { return c.wall }

func (b *bench) urlOf(database string) string {
	address := *b.address
	address.Path = "/" + database
	return address.String()
}

// cleanIn cleans a folder in a database of the benchmark's server.
func (b *bench) cleanIn(ctx context.Context, database, in, out string, flags ...string) (cleaning, error) {
	c, err := b.measureClean(ctx, b.urlOf(database), append([]string{in, "--out", out}, flags...)...)
	if err != nil {
		return c, err
	}
	c.databaseName = database
	err = b.admin.QueryRow(ctx, "SELECT pg_database_size($1::name)::float8", database).Scan(&c.database)
	return c, err
}

// cleanAnew cleans a folder from an empty database to a new output folder.
func (b *bench) cleanAnew(ctx context.Context, in string, flags ...string) (cleaning, error) {
	database, err := b.newDatabase(ctx, "template0")
	if err != nil {
		return cleaning{}, err
	}
	return b.cleanIn(ctx, database, in, filepath.Join(b.work, database), flags...)
}

// cleanFully makes sure that there are n cleanings of the whole input, each with
// a baseline from the same minute.
func (b *bench) cleanFully(ctx context.Context, n int) error {
	for len(b.full) < n {
		baseline, err := b.baseline(ctx)
		if err != nil {
			return err
		}
		c, err := b.cleanAnew(ctx, b.input)
		if err != nil {
			return err
		}
		c.baseline = baseline
		b.full = append(b.full, c)
	}
	return nil
}

// baseline returns the seconds that awk takes to count the words.
func (b *bench) baseline(ctx context.Context) (float64, error) {
	var texts []io.Reader
	for _, p := range b.pages {
		texts = append(texts, strings.NewReader(p.text))
	}
	cmd, began := exec.CommandContext(ctx, "awk", "{ for (i = 1; i <= NF; i++) n[$i]++ }"), time.Now()
	cmd.Stdin = io.MultiReader(texts...)
	err := cmd.Run()
	return time.Since(began).Seconds(), err
}

func (b *bench) measureClean(ctx context.Context, databaseURL string, args ...string) (c cleaning, err error) {
	var stdout bytes.Buffer
	cmd := exec.CommandContext(ctx, b.program, append([]string{"clean", "--json"}, args...)...)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), "DATABASE_URL="+databaseURL), &stdout, os.Stderr
	began := time.Now()
	if err := cmd.Start(); err != nil {
		return c, err
	}
	exited := make(chan error)
	go func() { exited <- cmd.Wait() }()
	for running := true; running; {
		select {
		case err = <-exited:
			running = false
		case <-time.After(50 * time.Millisecond):
			c.memory = max(c.memory, peakMemory(cmd.Process.Pid))
		}
	}
	if err != nil {
		return c, fmt.Errorf("emend clean: %w", err)
	}
	c.wall, c.cpu = time.Since(began).Seconds(), (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
	err = json.Unmarshal(stdout.Bytes(), &c.Summary)
	log.Printf("%s run of %d pages: %s, %s", c.RunKind, c.Pages, duration(c.wall), size(c.memory))
	return c, err
}

// peakMemory returns a process's largest resident size so far, or 0 outside
// Linux. The figure that wait reports would include this process's own.
func peakMemory(pid int) float64 {
	kilobytes, _ := strconv.ParseFloat(procField(fmt.Sprintf("/proc/%d/status", pid), `VmHWM:\s*(\d+)`), 64)
	return kilobytes * 1024
}

func processorName() string {
	if name := procField("/proc/cpuinfo", `model name\s*: (.*)`); name != "" {
		return name
	}
	return "an unnamed processor"
}

func procField(file, pattern string) string {
	data, _ := os.ReadFile(file)
	if match := regexp.MustCompile(pattern).FindSubmatch(data); match != nil {
		return string(match[1])
	}
	return ""
}

func writePages(dir string, pages ...page) error {
	tree, err := source.CreateTree(dir)
	if err != nil {
		return err
	}
	for _, p := range pages {
		err = errors.Join(err, tree.WriteFile(p.name, []byte(p.text)))
	}
	return errors.Join(err, tree.Close())
}
