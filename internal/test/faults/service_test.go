//go:build unix

package faults

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

const pagesPerPass = 12

var victims = []string{"jobs", "api", "postgres"}

// curator works on a corpus through the API. It repeats a request until it is
// acknowledged, and never after, so whatever is lost stays lost.
type curator struct {
	corpus *client.CorpusClient
	pages  []noisetest.Page
	// seen is all that it has downloaded.
	seen []string
}

var phases = []struct {
	name string
	do   func(c *curator, ctx context.Context, pass int) error
}{
	{"ingest", (*curator).ingest}, {"run", (*curator).run}, {"review", (*curator).review}, {"export", (*curator).export},
}

func retry(ctx context.Context, request func() error) error {
	for {
		err := request()
		if status := client.StatusOf(err); err == nil || ctx.Err() != nil || status != 0 && status != http.StatusServiceUnavailable {
			return err
		}
		time.Sleep(20 * time.Millisecond)
	}
}

func (c *curator) ingest(ctx context.Context, pass int) error {
	for _, page := range c.pages[pass*pagesPerPass:][:pagesPerPass] {
		err := retry(ctx, func() error {
			_, err := c.corpus.Upload(ctx, page.Name, strings.NewReader(page.Text), "", nil)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *curator) run(ctx context.Context, _ int) error {
	var run client.Run
	err := retry(ctx, func() (err error) {
		run, err = c.corpus.StartRun(ctx, client.NewRun{Full: true})
		return err
	})
	for id := run.ID; err == nil && !run.Finished(); time.Sleep(20 * time.Millisecond) {
		err = retry(ctx, func() (err error) {
			run, err = c.corpus.Run(ctx, id)
			return err
		})
	}
	if err == nil && (run.State != "done" || len(run.SetAside) > 0) {
		return fmt.Errorf("the run ended as %+v", run)
	}
	return err
}

func (c *curator) review(ctx context.Context, pass int) error {
	for i := range 10 {
		ruling := client.Ruling{Kind: "map", Variant: fmt.Sprintf("harb%dx%dour", pass, i), Focus: "harbour"}
		err := retry(ctx, func() error {
			_, err := c.corpus.Decide(ctx, client.Rulings{Decisions: []client.Ruling{ruling}})
			return err
		})
		if err != nil {
			return err
		}
	}
	return retry(ctx, func() error {
		log, err := c.corpus.Decisions(nil).Collect(ctx, 0)
		if err == nil {
			c.seen = append(c.seen, fmt.Sprint(len(log), " decisions"))
		}
		return err
	})
}

func (c *curator) export(ctx context.Context, _ int) error {
	for _, d := range []struct {
		what  string
		query client.Query
	}{
		{"mappings", client.Query{"format": "tsv", "policy": "all"}},
		{"typelist", client.Query{"format": "tsv", "stage": "raw"}},
		{"typelist", client.Query{"format": "tsv", "stage": "cleaned"}},
	} {
		var file strings.Builder
		err := retry(ctx, func() error {
			file.Reset()
			return c.corpus.Download(ctx, &file, d.what, d.query)
		})
		if err != nil {
			return err
		}
		c.seen = append(c.seen, file.String())
	}
	return nil
}

func TestServiceLosesNothing(t *testing.T) {
	s := newSite(t)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	s.check(err)
	s.check(listener.Close())
	args := map[string][]string{"api": {"--listen", listener.Addr().String(), "--rate", "0"}}
	running := map[string]*process{"api": s.start("api", args["api"]...), "jobs": s.start("jobs")}
	api, err := client.New("http://" + listener.Addr().String())
	s.check(err)

	passes := *rounds * len(victims)
	calm, rough := s.newCurator(api, "calm", passes), s.newCurator(api, "rough", passes)
	for pass := range passes {
		victim := victims[pass%len(victims)]
		for _, phase := range phases {
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			began := time.Now()
			s.check(phase.do(calm, ctx, pass))

			moment, done := s.moment(time.Since(began)), make(chan error)
			go func() { done <- phase.do(rough, ctx, pass) }()
			if time.Sleep(moment); victim == "postgres" {
				s.killPostgres()
			} else {
				running[victim].end(syscall.SIGKILL)
				running[victim] = s.start(victim, args[victim]...)
			}
			err := <-done
			cancel()
			if err != nil || !slices.Equal(rough.seen, calm.seen) {
				t.Fatalf("pass %d, %s killed %v into %s: error %v; same results: %v", pass, victim, moment, phase.name, err, slices.Equal(rough.seen, calm.seen))
			}
		}
	}
}

func (s *site) newCurator(api *client.Client, name string, passes int) *curator {
	ctx, cancel := context.WithTimeout(s.Context(), time.Minute)
	defer cancel()
	s.check(retry(ctx, func() error {
		_, err := api.CreateCorpus(ctx, client.NewCorpus{Name: name, Language: "none"})
		return err
	}))
	return &curator{corpus: api.Corpus(name), pages: noisetest.Pages(s, passes*pagesPerPass)}
}
