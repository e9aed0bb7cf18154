// Command simulate works through the head of the review queue as a reviewer who
// sees what the page shows, through the API alone, and prints the word errors before and
// after as a Markdown table. SET holds the folders ocr and truth.
//
//	go run ./tools/simulate -lang en SET
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/tools/internal/service"
)

var (
	screens  = flag.Int("screens", 200, "screens of eight questions to go through")
	wrong    = flag.Float64("wrong", 0, "share of the answers that are wrong")
	enter    = flag.Bool("enter", false, "only press Enter")
	language = flag.String("lang", "", "language of the pages (default: detect it)")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "simulate:", err)
		os.Exit(1)
	}
}

func run() error {
	if flag.NArg() != 1 || *screens < 1 {
		return errors.New("usage: simulate [flags] SET")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	return service.With(ctx, filepath.Join(flag.Arg(0), "ocr"), *language, func(c *client.CorpusClient) error {
		pages, err := readPages(ctx, c, filepath.Join(flag.Arg(0), "truth"))
		if err != nil {
			return err
		}
		return simulate(ctx, c, pages)
	})
}

func simulate(ctx context.Context, c *client.CorpusClient, pages map[int64]*page) error {
	before, err := score(ctx, c, pages)
	if err != nil {
		return err
	}
	r := &reviewer{
		pages: pages, wrong: *wrong, enterOnly: *enter, random: rand.New(rand.NewPCG(1, 2)),
		lines: func(ctx context.Context, word string) ([]client.Line, error) {
			return c.Concordance(word).Collect(ctx, linesShown)
		},
	}
	answers, err := answerQueue(ctx, c, r)
	if err != nil {
		return err
	}
	after, err := score(ctx, c, pages)
	if err != nil {
		return err
	}
	if err := service.Run(ctx, c); err != nil {
		return err
	}
	learnt, err := score(ctx, c, pages)
	if err != nil {
		return err
	}
	fmt.Printf("Answered: %d words, %d lines, %d patterns and %d spellings, %d by typing. Passed over: %d.\n\n",
		answers["word"], answers["line"], answers["pattern"], answers["spelling"], r.typed, answers[""])
	fmt.Printf("| text | word errors | fewer than unaided | fixed | broken |\n|---|---|---|---|---|\n| OCR | %d | | | |\n", before.WordErrorsBefore)
	for _, row := range []struct {
		name string
		evaluate.Score
	}{{"cleaned", before}, {"cleaned and reviewed", after}, {"the same, after the next run", learnt}} {
		fmt.Printf("| %s | %d | %.1f%% | %d | %d |\n", row.name, row.WordErrorsAfter,
			100-100*float64(row.WordErrorsAfter)/float64(before.WordErrorsAfter), row.Fixed, row.Broken)
	}
	return nil
}

// score measures the pages as the confident policy gives them.
func score(ctx context.Context, c *client.CorpusClient, pages map[int64]*page) (evaluate.Score, error) {
	var s evaluate.Score
	for id, p := range pages {
		view, err := c.Edits(ctx, id, client.Query{"policy": "confident"})
		if err != nil {
			return s, err
		}
		s.Add(p.ocr, p.truth, view.Corrected)
	}
	return s, nil
}

// answerQueue counts the answers by their scope, and under "" the questions that were passed over.
func answerQueue(ctx context.Context, c *client.CorpusClient, r *reviewer) (map[string]int, error) {
	answers, request := map[string]int{}, client.QueueRequest{Limit: onScreen}
	for range *screens {
		queue, err := c.Queue(ctx, request)
		if err != nil {
			return nil, err
		}
		for _, q := range queue.Questions {
			ruling, err := r.answer(ctx, q)
			if ruling != nil {
				_, err = c.Decide(ctx, client.Rulings{Decisions: []client.Ruling{*ruling}})
			}
			// A slip can ask for a cycle. The reviewer then moves on.
			if status := client.StatusOf(err); err != nil && status != http.StatusConflict && status != http.StatusUnprocessableEntity {
				return nil, err
			} else if ruling == nil || err != nil {
				q.Scope, request.Skip = "", append(request.Skip, q.ID)
			}
			answers[q.Scope]++
		}
	}
	return answers, nil
}
