// Command latency measures the API under concurrent clients, and prints a
// Markdown table. Clients, server and Postgres share the machine.
//
//	go run ./tools/bench/latency DIR
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/signal"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/tools/internal/service"
)

const pageSize, questionsShown = 50, 8

var (
	clients  = flag.Int("clients", 16, "clients, each of which sends its next request as soon as it has an answer")
	requests = flag.Int("requests", 1600, "requests of each kind")
	language = flag.String("lang", "en", "language of the pages")
	server   = flag.String("server", "", "measure this server instead; the argument then names a corpus there, which gets decisions")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "latency:", err)
		os.Exit(1)
	}
}

func run() error {
	if flag.NArg() != 1 || *clients < 1 || *requests < 1 {
		return errors.New("usage: latency [flags] DIR")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if *server == "" {
		return service.With(ctx, flag.Arg(0), *language, func(c *client.CorpusClient) error { return measure(ctx, c) })
	}
	c, err := service.Dial(*server)
	if err != nil {
		return err
	}
	return measure(ctx, c.Corpus(flag.Arg(0)))
}

// workload is what the requests ask about.
type workload struct {
	clusters int
	lastPage string   // its cursor
	variants []string // undecided, shuffled
	words    []string // foci and variants from the head of the list, shuffled
}

func survey(ctx context.Context, c *client.CorpusClient) (workload, error) {
	var w workload
	for cursor := ""; ; {
		page, err := c.Clusters(nil).Page(ctx, cursor, pageSize)
		if err != nil {
			return w, err
		}
		for _, cluster := range page.Items {
			for _, m := range cluster.Members {
				if m.Decision == 0 {
					w.variants = append(w.variants, m.Variant)
				}
			}
			if w.clusters++; len(w.words) < *requests {
				w.words = append(w.words, cluster.Focus, cluster.Members[0].Variant)
			}
		}
		if len(page.Items) == pageSize {
			w.lastPage = cursor // the last full one
		}
		if cursor = page.Next; cursor == "" {
			break
		}
	}
	if len(w.variants) < *requests {
		return w, fmt.Errorf("the corpus has only %d variants to decide: lower -requests", len(w.variants))
	}
	random := rand.New(rand.NewPCG(1, 1))
	for _, list := range [][]string{w.variants, w.words} {
		random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	}
	return w, nil
}

func measure(ctx context.Context, c *client.CorpusClient) error {
	w, err := survey(ctx, c)
	if err != nil {
		return err
	}
	clusters := func(q client.Query, cursor string) func(int) error {
		return func(int) error { return errorOf(c.Clusters(q).Page(ctx, cursor, pageSize)) }
	}
	fmt.Printf("%d clients, %d requests of each kind, %d clusters in pages of %d.\n\n", *clients, *requests, w.clusters, pageSize)
	fmt.Println("| request | median | 95th percentile | slowest | requests a second |\n|---|---|---|---|---|")
	for _, kind := range []struct {
		name string
		send func(i int) error
	}{
		{"cluster list, first page", clusters(nil, "")},
		{"cluster list, last page", clusters(nil, w.lastPage)},
		{"concordance, 20 lines", func(i int) error { return errorOf(c.Concordance(w.words[i%len(w.words)]).Page(ctx, "", 20)) }},
		{"lookup, distance 2", func(i int) error { return errorOf(c.Lookup(ctx, w.words[i%len(w.words)], nil)) }},
		{"decision", func(i int) error {
			outcome, err := c.Decide(ctx, client.Rulings{Decisions: []client.Ruling{{Kind: "accept", Variant: w.variants[i]}}})
			if err == nil && outcome.Recorded != 1 {
				err = fmt.Errorf("accepting %q recorded nothing", w.variants[i])
			}
			return err
		}},
		{"queue of clusters, after those decisions", clusters(client.Query{"order": "worth", "status": "pending"}, "")},
		{"queue of questions, after them", func(int) error { return errorOf(c.Queue(ctx, client.QueueRequest{Limit: questionsShown})) }},
	} {
		times, total, err := load(kind.send)
		if err != nil {
			return fmt.Errorf("%s: %w", kind.name, err)
		}
		ms := func(percentile int) float64 { return times[(len(times)-1)*percentile/100].Seconds() * 1000 }
		fmt.Printf("| %s | %.0f ms | %.0f ms | %.0f ms | %.0f |\n", kind.name, ms(50), ms(95), ms(100), float64(len(times))/total.Seconds())
	}
	return nil
}

func errorOf[T any](_ T, err error) error { return err }

// load returns the sorted times of the requests, and the time that all took.
func load(send func(int) error) ([]time.Duration, time.Duration, error) {
	times, start := make([]time.Duration, *requests), time.Now()
	var next atomic.Int64
	var group errgroup.Group
	for range *clients {
		group.Go(func() error {
			for i := int(next.Add(1)) - 1; i < len(times); i = int(next.Add(1)) - 1 {
				sent := time.Now()
				if err := send(i); err != nil {
					return err
				}
				times[i] = time.Since(sent)
			}
			return nil
		})
	}
	err := group.Wait()
	slices.Sort(times)
	return times, time.Since(start), err
}
