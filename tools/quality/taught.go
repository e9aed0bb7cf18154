package main

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

const (
	draws       = 3
	scoredWords = 45_000 // of the pages that were not transcribed
)

// corrected is a page as a model leaves it.
type corrected struct {
	review.Page
	estimate correct.Estimate
	score    evaluate.Score
}

func correctPages(ctx context.Context, m *correct.Model, pages []train.Page) ([]corrected, error) {
	out := make([]corrected, len(pages))
	return out, each(pages, func(i int, p train.Page) error {
		c := &out[i]
		edits, err := m.Correct(ctx, p.OCR, correct.Options{Counted: true, Estimate: &c.estimate})
		c.Page = review.Page{Name: p.Name, Words: c.estimate.Tokens, Errors: c.estimate.After, Edits: slices.Clone(edits)}
		c.score.Add(p.OCR, p.Truth, rewrite.Apply(p.OCR, correct.ByDefault(edits)))
		return err
	})
}

// reportTaught measures the model that ships: its estimates without truth, and what transcribed pages add.
func reportTaught(ctx context.Context, studies []*study) error {
	taught := markdown.NewTable("set", "random pages", "their range", "broken, unaided", "broken, taught", "intervals that held", "suggested pages")
	estimates := markdown.NewTable("set", "Spearman, before", "after", "estimate, before", "real", "estimate, after", "real")
	for _, s := range noisy(studies) {
		log.Print("teaching ", s.Name)
		m, err := s.Build(ctx)
		if err != nil {
			return err
		}
		unaided, err := correctPages(ctx, m, s.Pages)
		if err != nil {
			return err
		}
		cells, err := taughtCells(ctx, m, s.Pages, unaided)
		if err != nil {
			return err
		}
		taught.Row(append([]string{s.Name}, cells...)...)
		estimates.Row(append([]string{s.Name}, estimateCells(unaided)...)...)
	}
	return cmp.Or(publish("taught", taught), publish("estimates", estimates))
}

// trial is what came of one choice of pages.
type trial struct {
	unaided, taught evaluate.Score
	measured        evaluate.Interval
}

func (t trial) gain() float64 {
	return 100 - 100*float64(t.taught.WordErrorsAfter)/float64(t.unaided.WordErrorsAfter)
}

// teach transcribes the first pages of an order, and scores the next ones.
func teach(ctx context.Context, m *correct.Model, pages []train.Page, unaided []corrected, order []int) (t trial, err error) {
	var transcribed []correct.Transcribed
	var others []train.Page
	var typed, scored int
	for _, i := range order {
		p, words := pages[i], len(strings.Fields(pages[i].Truth))
		if len(others) == 0 && (typed == 0 || typed+words/2 < review.SuggestedWords) {
			transcribed, typed = append(transcribed, correct.Transcribed{Name: p.Name, OCR: p.OCR, Text: p.Truth}), typed+words
		} else if scored < scoredWords {
			others, scored = append(others, p), scored+words
			t.unaided.Merge(unaided[i].score)
		}
	}
	if err := m.Teach(ctx, transcribed); err != nil {
		return t, err
	}
	after, err := correctPages(ctx, m, others)
	for _, c := range after {
		t.taught.Merge(c.score)
	}
	t.measured = m.Teaching().Measured.After
	return t, err
}

func taughtCells(ctx context.Context, m *correct.Model, pages []train.Page, unaided []corrected) ([]string, error) {
	var gains []float64
	var all trial
	var held int
	var order []int
	for seed := range uint64(draws) {
		order = rand.New(rand.NewPCG(seed, 1)).Perm(len(pages))
		t, err := teach(ctx, m, pages, unaided, order)
		if err != nil {
			return nil, err
		}
		all.unaided.Merge(t.unaided)
		all.taught.Merge(t.taught)
		if rate := t.taught.Rates().WERAfter / 100; t.measured.Low <= rate && rate <= t.measured.High {
			held++
		}
		gains = append(gains, t.gain())
	}
	var sample []review.Page
	for _, i := range order {
		if p := unaided[i].Page; p.Words >= review.LeastPageWords && p.Words <= review.MostPageWords && len(sample) < review.SampledPages {
			sample = append(sample, p)
		}
	}
	suggested := review.Suggest(sample)
	place := func(i int) uint { return uint(slices.Index(suggested, pages[i].Name)) } // The others come last.
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(place(a), place(b)) })
	chosen, err := teach(ctx, m, pages, unaided, order)
	return []string{
		percent(all.gain()), fmt.Sprintf("%.1f to %.1f", slices.Min(gains), slices.Max(gains)),
		markdown.Sprintf("%d", all.unaided.Broken/draws), markdown.Sprintf("%d", all.taught.Broken/draws), fmt.Sprintf("%d of %d", held, draws), percent(chosen.gain()),
	}, err
}

func estimateCells(pages []corrected) []string {
	var rates [4][]float64 // estimated and real, before and after
	var total evaluate.Score
	var sum correct.Estimate
	for _, p := range pages {
		words, r := float64(max(p.Words, 1)), p.score.Rates()
		for i, rate := range [...]float64{p.estimate.Before / words, r.WERBefore, p.estimate.After / words, r.WERAfter} {
			rates[i] = append(rates[i], rate)
		}
		total.Merge(p.score)
		sum = correct.Estimate{Tokens: sum.Tokens + p.Words, Before: sum.Before + p.estimate.Before, After: sum.After + p.estimate.After}
	}
	return []string{
		fmt.Sprintf("%.2f", spearman(rates[0], rates[1])), fmt.Sprintf("%.2f", spearman(rates[2], rates[3])),
		percent(100 * sum.Before / float64(sum.Tokens)), percent(total.Rates().WERBefore), percent(100 * sum.After / float64(sum.Tokens)), percent(total.Rates().WERAfter),
	}
}

// spearman is the correlation of the ranks. Equal values share their mean rank.
func spearman(a, b []float64) float64 {
	ranks := func(values []float64) []float64 {
		sorted, out := slices.Sorted(slices.Values(values)), make([]float64, len(values))
		for i, v := range values {
			first, _ := slices.BinarySearch(sorted, v)
			end, _ := slices.BinarySearch(sorted, math.Nextafter(v, math.Inf(1)))
			out[i] = float64(first+end-len(values)) / 2
		}
		return out
	}
	x, y := ranks(a), ranks(b)
	var xy, xx, yy float64
	for i := range x {
		xy, xx, yy = xy+x[i]*y[i], xx+x[i]*x[i], yy+y[i]*y[i]
	}
	return xy / math.Sqrt(xx*yy)
}
