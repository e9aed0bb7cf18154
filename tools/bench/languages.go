package main

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// addition is what a pack adds to a run.
type addition struct {
	code         string
	time, memory float64
}

// languages cleans each language's test page with its pack and with none.
func (b *bench) languages(ctx context.Context) (string, error) {
	var all []addition
	for _, l := range language.All() {
		if _, err := l.Fetch(ctx, fetch.CacheDir()); err != nil {
			return "", err
		}
		page := filepath.Join("internal", "lexicon", "language", "testdata", l.Code+".txt")
		var runs [2][]cleaning
		for i := range 2 * b.runs {
			c, err := b.cleanAnew(ctx, page, "--lang", [...]string{l.Code, store.NoLanguage}[i%2])
			if err != nil {
				return "", err
			}
			runs[i%2] = append(runs[i%2], c)
		}
		added := func(figure func(cleaning) float64) float64 { return median(runs[0], figure) - median(runs[1], figure) }
		all = append(all, addition{l.Code, added(wallOf), added(func(c cleaning) float64 { return c.memory })})
	}
	t := markdown.NewTable(sprintf("added by a cached pack, median of %d", b.runs), sprintf("median of %d packs", len(all)), "the most")
	row := func(label string, figure func(addition) float64, format func(float64) string) {
		most := slices.MaxFunc(all, func(x, y addition) int { return cmp.Compare(figure(x), figure(y)) })
		t.Row(label, format(median(all, figure)), fmt.Sprintf("%s (%s)", format(figure(most)), most.code))
	}
	row("time", func(a addition) float64 { return a.time }, duration)
	row("peak memory", func(a addition) float64 { return a.memory }, size)
	return t.String(), nil
}
