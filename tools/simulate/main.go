// Command simulate works through the head of the review queue as a reviewer who
// knows the truth, through the API alone, and prints the word errors before and
// after as a Markdown table. SET holds the folders ocr and truth.
//
//	go run ./tools/simulate -lang en SET
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/tools/internal/service"
)

var (
	items    = flag.Int("items", 200, "clusters to answer")
	members  = flag.Int("members", 30, "variants to answer of each cluster: as many as the review page shows")
	order    = flag.String("order", "worth", "order of the queue: worth, or tokens to compare")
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
	if flag.NArg() != 1 || *items < 1 {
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
	answers, err := answerQueue(ctx, c, pages)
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
	fmt.Printf("%d queue items: %d variants accepted, %d redirected, %d rejected, %d left to their context.\n\n",
		answers["item"], answers["accept"], answers["redirect"], answers["reject"], answers[""])
	fmt.Printf("| text | word errors | fewer than in the OCR | fixed | broken |\n|---|---|---|---|---|\n| OCR | %d | | | |\n", before.WordErrorsBefore)
	for _, row := range []struct {
		name string
		evaluate.Score
	}{{"cleaned", before}, {"cleaned and reviewed", after}, {"the same, after the next run", learnt}} {
		fmt.Printf("| %s | %d | %.1f%% | %d | %d |\n", row.name, row.WordErrorsAfter, row.Rates().WERReduction, row.Fixed, row.Broken)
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

// answerQueue returns how many items it answered, and how many decisions of each kind it made.
func answerQueue(ctx context.Context, c *client.CorpusClient, pages map[int64]*page) (map[string]int, error) {
	answers := map[string]int{}
	for cluster, err := range c.Clusters(client.Query{"order": *order, "status": "pending", "members": strconv.Itoa(*members)}).Items(ctx, *items) {
		if err != nil {
			return nil, err
		}
		var rulings []client.Ruling
		for _, m := range cluster.Members {
			lines, err := c.Concordance(m.Variant).Collect(ctx, linesRead)
			if err != nil {
				return nil, err
			}
			ruling := judge(m, lines, pages)
			if answers[ruling.Kind]++; ruling.Kind != "" {
				rulings = append(rulings, ruling)
			}
		}
		if answers["item"]++; len(rulings) > 0 {
			// A slip of the truth can ask for a cycle. The reviewer then moves on.
			if _, err := c.Decide(ctx, client.Rulings{Decisions: rulings}); client.StatusOf(err) == http.StatusConflict {
				fmt.Fprintln(os.Stderr, err)
				for _, r := range rulings {
					answers[r.Kind]--
					answers[""]++
				}
			} else if err != nil {
				return nil, err
			}
		}
	}
	return answers, nil
}
