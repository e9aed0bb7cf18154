package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

const (
	// The copies are read well but for some patches of lines, so that their vocabulary grows
	// about as fast as that of real OCR. The table shows both rates of growth.
	noiseRate, badNoiseRate = 0.002, 0.2
	patchLines, badPatches  = 20, 0.03
	// nationalWords is the size of collection that the estimate is for.
	nationalWords = 25e9
)

// serialStages are one job, or the command's own work. They use the cores of one machine at most.
var serialStages = []string{
	clean.StageRead, jobs.StagePlan, jobs.StageLearn, jobs.StageMergeCandidates, jobs.StageMergeNgrams, jobs.StagePublish, clean.StageWrite,
}

// point is the cost of cleaning a corpus of some size.
type point struct{ words, types, bytes, wall, serial, memory, database float64 }

func pointOf(bytes int, runs ...cleaning) point {
	return point{
		words: float64(runs[0].Tokens), types: float64(runs[0].TypesBefore), bytes: float64(bytes), wall: median(runs, wallOf),
		serial:   median(runs, func(c cleaning) float64 { return c.secondsIn(serialStages...) }),
		memory:   median(runs, func(c cleaning) float64 { return c.memory }),
		database: median(runs, func(c cleaning) float64 { return c.database }),
	}
}

// cleanLarger cleans, once, the text together with noisy copies of it.
func (b *bench) cleanLarger(ctx context.Context) error {
	if b.larger != nil {
		return nil
	}
	in := filepath.Join(b.work, "scaled")
	for n := range b.factor {
		copies := make([]page, len(b.pages))
		for i, p := range b.pages {
			if copies[i] = (page{fmt.Sprintf("%d/%s", n, p.name), p.text}); n > 0 {
				copies[i].text = misread(p.text, uint64(n*len(b.pages)+i))
			}
		}
		if err := writePages(in, copies...); err != nil {
			return err
		}
	}
	larger, err := b.cleanAnew(ctx, in)
	b.larger = &larger
	return err
}

func misread(text string, seed uint64) string {
	var read strings.Builder
	random := rand.New(rand.NewPCG(seed, 0))
	for patch := range slices.Chunk(slices.Collect(strings.Lines(text)), patchLines) {
		rate := noiseRate
		if random.Float64() < badPatches {
			rate = badNoiseRate
		}
		read.WriteString(noise.Add(strings.Join(patch, ""), random.Uint64(), rate))
	}
	return read.String()
}

func (b *bench) scale(ctx context.Context) (string, error) {
	if err := b.cleanFully(ctx, 1); err != nil {
		return "", err
	}
	if err := b.cleanLarger(ctx); err != nil {
		return "", err
	}
	small, large := pointOf(b.bytes, b.full...), pointOf(b.factor*b.bytes, *b.larger)
	national := extrapolate(small, large, nationalWords)
	t := markdown.NewTable("", sprintf("1×, median of %d", len(b.full)), sprintf("%d×, one run", b.factor), "ratio", "estimate")
	row := func(label string, format func(float64) string, of func(point) float64) {
		t.Row(label, format(of(small)), format(of(large)), sprintf("%.1f", of(large)/of(small)), format(of(national)))
	}
	millions := func(n float64) string { return sprintf("%.2f million", n/1e6) }
	row("words", millions, func(p point) float64 { return p.words })
	row("types", millions, func(p point) float64 { return p.types })
	row("time", duration, func(p point) float64 { return p.wall })
	row("of that, in stages that are one job", duration, func(p point) float64 { return p.serial })
	row("peak memory, Postgres apart", size, func(p point) float64 { return p.memory })
	row("database", size, func(p point) float64 { return p.database })
	alone := b.full[0].Edits
	among, err := editsUnder(b.larger.Out, "0/")
	if err != nil {
		return "", err
	}
	rates := [2]float64{1000 * float64(alone) / small.words, 1000 * float64(b.larger.Edits) / large.words}
	t.Row("edits in 1,000 words", sprintf("%.1f", rates[0]), sprintf("%.1f", rates[1]), sprintf("%.1f", rates[1]/rates[0]), "")
	t.Row("edits to the real text", sprintf("%d", alone), sprintf("%d", among), sprintf("%.2f", float64(among)/float64(alone)), "")
	return t.String() + sprintf("\nTypes grow as words to the power %.2f between the two; over the second half of the real text they grow with %.2f.\n",
		exponent(small.words, small.types, large.words, large.types), b.realGrowth()) + coresForADay(national) + firstLimit(small, large), nil
}

// editsUnder counts the edits that a cleaning made in one folder.
func editsUnder(out, folder string) (n int, _ error) {
	list, err := os.Open(filepath.Join(out, clean.EditsFile))
	if err != nil {
		return 0, err
	}
	defer list.Close()
	for e, err := range export.ReadEdits(list) {
		if err != nil {
			return 0, err
		}
		if strings.HasPrefix(e.Document, folder) {
			n++
		}
	}
	return n, nil
}

func exponent(x1, y1, x2, y2 float64) float64 { return math.Log(y2/y1) / math.Log(x2/x1) }

func (b *bench) realGrowth() float64 {
	counts := typelist.NewCounts()
	for _, p := range b.pages {
		counts.AddText(p.text)
	}
	curve := stats.SpectrumOf(counts).Describe().Growth
	half, whole := curve[len(curve)/2], curve[len(curve)-1]
	return exponent(float64(half.Tokens), float64(half.Types), float64(whole.Tokens), float64(whole.Types))
}

// extrapolate continues types by Heaps' law, memory with the types in one partition, the one-job
// stages along the line through the two points, and all else in proportion to the words.
func extrapolate(small, large point, words float64) point {
	times := words / large.words
	p := point{words: words, bytes: times * large.bytes, database: times * large.database}
	p.types = large.types * math.Pow(times, exponent(small.words, small.types, large.words, large.types))
	p.memory = large.memory * max(p.partition()/large.partition(), 1)
	p.serial = large.serial + max(large.serial-small.serial, 0)/(large.words-small.words)*(words-large.words)
	p.wall = p.serial + times*(large.wall-large.serial)
	return p
}

// partition returns the number of types that one job holds.
func (p point) partition() float64 { return p.types / float64(jobs.Partitions(int64(p.bytes))) }

const day = 24 * 3600

func coresForADay(p point) string {
	if p.serial >= day {
		return ""
	}
	cores := math.Ceil((p.wall - p.serial) * float64(runtime.NumCPU()) / (day - p.serial))
	return sprintf("To clean %.0f billion words in a day takes about %.0f cores.\n", p.words/1e9, cores)
}

// firstLimit tabulates the size of corpus at which each of an ordinary server's limits is met.
func firstLimit(small, large point) string {
	limits := []struct {
		label string
		met   func(point) bool
	}{
		{"64 GB of memory in one worker", func(p point) bool { return p.memory > 64e9 }},
		{"a day in the stages that are one job", func(p point) bool { return p.serial > day }},
		{"2 TB of database", func(p point) bool { return p.database > 2e12 }},
	}
	const never = 1e15
	t := markdown.NewTable("limit", "met at about")
	first, least := "", never
	for _, limit := range limits {
		words := large.words
		for words < never && !limit.met(extrapolate(small, large, words)) {
			words *= 1.02
		}
		if words >= never {
			continue
		}
		if t.Row(limit.label, sprintf("%.0f billion words", words/1e9)); words < least {
			first, least = limit.label, words
		}
	}
	return "\n" + t.String() + "\nThe limit that comes first is " + first + ".\n"
}
