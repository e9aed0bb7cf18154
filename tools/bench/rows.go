package main

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// sample cleans the bundled sample with a server that the command starts itself.
func (b *bench) sample(ctx context.Context) (string, error) {
	args := []string{filepath.Join("sample", "ocr"), "--out", filepath.Join(b.work, "sample"), "--data", filepath.Join(b.work, "sample-data")}
	if _, err := b.measureClean(ctx, "", args...); err != nil {
		return "", err
	}
	t := markdown.NewTable("second time, Postgres start and stop included", sprintf("median of %d", b.runs))
	for _, way := range []struct{ label, flag string }{{"nothing changed", "--full=false"}, {"with `--full`", "--full"}} {
		var runs []cleaning
		for range b.runs {
			c, err := b.measureClean(ctx, "", append(args, way.flag)...)
			if err != nil {
				return "", err
			}
			runs = append(runs, c)
		}
		t.Row(way.label, duration(median(runs, wallOf)))
	}
	return t.String(), nil
}

func (b *bench) clean(ctx context.Context) (string, error) {
	if err := b.cleanFully(ctx, b.runs); err != nil {
		return "", err
	}
	first, wall := b.full[0], median(b.full, wallOf)
	t := markdown.NewTable(sprintf("%d words, %s", first.Tokens, size(float64(b.bytes))), sprintf("median of %d", b.runs))
	t.Row("time", duration(wall))
	t.Row("peak memory, Postgres apart", size(median(b.full, func(c cleaning) float64 { return c.memory })))
	t.Row("processor time, Postgres apart", duration(median(b.full, func(c cleaning) float64 { return c.cpu })))
	t.Row("words a minute", sprintf("%.1f million", float64(first.Tokens)/wall*60/1e6))
	t.Row("baseline", duration(median(b.full, func(c cleaning) float64 { return c.baseline })))
	t.Row("time ÷ baseline", sprintf("%.1f", median(b.full, func(c cleaning) float64 { return c.wall / c.baseline })))
	t.Row("share in stages that are one job", sprintf("%.0f%%", 100*median(b.full, func(c cleaning) float64 { return c.secondsIn(serialStages...) / c.wall })))

	stages := markdown.NewTable("stage", "time")
	for _, stage := range first.Stages {
		stages.Row(stage.Stage, duration(median(b.full, func(c cleaning) float64 { return c.secondsIn(stage.Stage) })))
	}
	return t.String() + "\n" + stages.String(), nil
}

func (c cleaning) secondsIn(stages ...string) (seconds float64) {
	for _, s := range c.Stages {
		if slices.Contains(stages, s.Stage) {
			seconds += s.Seconds
		}
	}
	return seconds
}

// rerun cleans all but a hundredth of the text, and then, in copies of that
// database, the whole.
func (b *bench) rerun(ctx context.Context) (string, error) {
	early, late, lateBytes := b.holdBack()
	if len(late) == 0 {
		return "", errors.New("no page is as small as a hundredth of the text")
	}
	in, out := filepath.Join(b.work, "growing"), filepath.Join(b.work, "grown")
	base, err := b.newDatabase(ctx, "template0")
	if err = errors.Join(err, b.cleanFully(ctx, 1), writePages(in, early...)); err != nil {
		return "", err
	}
	if _, err := b.cleanIn(ctx, base, in, out); err != nil {
		return "", err
	}
	if err := writePages(in, late...); err != nil {
		return "", err
	}
	runs := make([]cleaning, b.runs)
	for i := range runs {
		database, err := b.newDatabase(ctx, base)
		if err != nil {
			return "", err
		}
		if runs[i], err = b.cleanIn(ctx, database, in, out); err != nil {
			return "", err
		}
	}
	kept, err := keptShare(b.full[0].Out, out)
	t := markdown.NewTable(sprintf("adding %.2f%% more text", 100*float64(lateBytes)/float64(b.bytes-lateBytes)), sprintf("median of %d", b.runs))
	t.Row("time, with all output written", duration(median(runs, wallOf)))
	t.Row("share of a full run's time", sprintf("%.1f%%", 100*median(runs, wallOf)/median(b.full, wallOf)))
	t.Row("a full run's confident mappings that it has, by tokens", sprintf("%.2f%%", 100*kept))
	return t.String(), err
}

// holdBack picks pages at random until they come as near as they can to a hundredth of the text.
func (b *bench) holdBack() (early, late []page, lateBytes int) {
	for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(len(b.pages)) {
		if p := b.pages[i]; lateBytes+len(p.text) <= b.bytes/100 {
			late, lateBytes = append(late, p), lateBytes+len(p.text)
		} else {
			early = append(early, p)
		}
	}
	return early, late, lateBytes
}

func keptShare(fullOut, rerunOut string) (float64, error) {
	want, err := confidentMappings(fullOut)
	if err != nil {
		return 0, err
	}
	got, err := confidentMappings(rerunOut)
	var kept, all int64
	for variant, m := range want {
		if all += m.VariantCount; got[variant].Focus == m.Focus {
			kept += m.VariantCount
		}
	}
	return float64(kept) / float64(all), err
}

func confidentMappings(out string) (map[string]export.Mapping, error) {
	data, err := os.ReadFile(filepath.Join(out, clean.MappingsFile))
	if err != nil {
		return nil, err
	}
	mappings, err := export.ReadMappings(clean.MappingsFile, data)
	confident := map[string]export.Mapping{}
	for _, m := range mappings {
		if m.Status == export.Confident {
			confident[m.Variant] = m
		}
	}
	return confident, err
}

// rewrite goes from each file's bytes to its corrected bytes, on one goroutine.
func (b *bench) rewrite(ctx context.Context) (string, error) {
	if err := b.cleanFully(ctx, 1); err != nil {
		return "", err
	}
	mappings, err := confidentMappings(b.full[0].Out)
	if err != nil {
		return "", err
	}
	pairs := map[string]string{}
	for variant, m := range mappings {
		pairs[variant] = m.Focus
	}
	table := rewrite.NewTable(pairs)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // The collector must share the core.
	var speeds, ratios []float64
	for range b.runs {
		baseline, err := b.baseline(ctx)
		if err != nil {
			return "", err
		}
		began := time.Now()
		for _, p := range b.pages {
			if err := rewritePage(table, p); err != nil {
				return "", err
			}
		}
		seconds := time.Since(began).Seconds()
		speeds, ratios = append(speeds, float64(b.bytes)/seconds/1e6), append(ratios, seconds/baseline)
	}
	t := markdown.NewTable(sprintf("%d confident mappings, one core", len(pairs)), sprintf("median of %d", b.runs))
	t.Row("speed", sprintf("%.0f MB/s", median(speeds, itself)))
	t.Row("time ÷ baseline", sprintf("%.2f", median(ratios, itself)))
	return t.String(), nil
}

func rewritePage(table *rewrite.Table, p page) error {
	doc, err := document.Parse(p.name, []byte(p.text), document.Options{})
	if err != nil {
		return err
	}
	_, err = rewrite.Write(doc, table.Edits(doc.Text))
	return err
}

func (b *bench) retrieval(ctx context.Context) (string, error) {
	return runProgram(ctx, "retrieval", b.input)
}

// runProgram returns the table that another program under tools/bench prints.
func runProgram(ctx context.Context, name string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", append([]string{"run", "./tools/bench/" + name}, args...)...)
	cmd.Stderr = os.Stderr
	text, err := cmd.Output()
	return string(text), err
}
