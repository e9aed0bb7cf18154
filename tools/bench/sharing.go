package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

const (
	budgetMB = "512"
	// togetherBytes is about the text of each of two corpora that are cleaned at once.
	togetherBytes = 1 << 20
)

// memory cleans under a budget, and compares the edits with those of a cleaning without one.
func (b *bench) memory(ctx context.Context) (string, error) {
	if err := b.cleanFully(ctx, 1); err != nil {
		return "", err
	}
	tight, err := b.cleanAnew(ctx, b.input, "--memory-mb", budgetMB)
	if err != nil {
		return "", err
	}
	var edits [2][]byte
	for i, c := range []cleaning{b.full[0], tight} {
		if edits[i], err = os.ReadFile(filepath.Join(c.Out, clean.EditsFile)); err != nil {
			return "", err
		}
	}
	t := markdown.NewTable("`--memory-mb "+budgetMB+"`", "one run")
	t.Row("peak memory, Postgres apart", size(tight.memory))
	t.Row("time, against no budget", sprintf("%.2f×", tight.wall/b.full[0].wall))
	t.Row("`edits.tsv`", sameOrNot(slices.Equal(edits[0], edits[1])))
	return t.String(), nil
}

// together cleans two small corpora in one database, one after the other and then both at once.
func (b *bench) together(ctx context.Context) (string, error) {
	var inputs []string
	for i, p := range []page{b.pages[0], b.pages[len(b.pages)-1]} {
		inputs, p.text = append(inputs, filepath.Join(b.work, fmt.Sprint("small", i))), p.text[:min(len(p.text), togetherBytes)]
		if err := writePages(inputs[i], p); err != nil {
			return "", err
		}
	}
	t := markdown.NewTable("two small corpora in one database", "one run")
	for atOnce, label := range []string{"one after the other", "at once"} {
		database, err := b.newDatabase(ctx, "template0")
		if err != nil {
			return "", err
		}
		var group errgroup.Group
		group.SetLimit(1 + atOnce)
		began := time.Now()
		for _, in := range inputs {
			group.Go(func() error {
				_, err := b.measureClean(ctx, b.urlOf(database), in, "--out", in+"-"+database)
				return err
			})
		}
		if err := group.Wait(); err != nil {
			return "", err
		}
		t.Row(label, duration(time.Since(began).Seconds()))
	}
	return t.String(), nil
}
