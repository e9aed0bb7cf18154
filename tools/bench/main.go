// Command bench measures Emend on a folder of plain text, prints the tables, and
// with -doc writes them into the performance page. Run it from the project's root:
//
//	go run ./tools/bench -rows clean,rewrite -doc docs/performance.md DIR
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/emend-ocr/emend/tools/internal/markdown"
)

// rows are the measurements, in the order in which they run. Those that need a
// full cleaning of the folder share one.
var rows = []row{
	{"sample", (*bench).sample},
	{"languages", (*bench).languages},
	{"clean", (*bench).clean},
	{"rerun", (*bench).rerun},
	{"rewrite", (*bench).rewrite},
	{"memory", (*bench).memory},
	{"together", (*bench).together},
	{"workers", (*bench).workers},
	{"retrieval", (*bench).retrieval},
	{"scale", (*bench).scale},
	{"latency", (*bench).latency},
}

type row struct {
	name    string
	measure func(*bench, context.Context) (text string, err error)
}

func main() {
	log.SetFlags(log.Ltime)
	var names []string
	for _, r := range rows {
		names = append(names, r.name)
	}
	b := new(bench)
	chosen := flag.String("rows", strings.Join(names, ","), "what to measure")
	doc := flag.String("doc", "", "replace the tables in this `page`")
	flag.IntVar(&b.runs, "runs", 3, "runs to take each median of")
	flag.IntVar(&b.factor, "factor", 10, "size of the larger corpus in the scale and latency rows")
	flag.Parse()
	if b.input = flag.Arg(0); flag.NArg() != 1 || b.runs < 1 || b.factor < 2 {
		log.Fatal("usage: bench [-rows LIST] [-runs N] [-factor N] [-doc PAGE] DIR")
	}
	wanted := strings.Split(*chosen, ",")
	for _, name := range wanted {
		if !slices.Contains(names, name) {
			log.Fatalf("no row %q: there are %s", name, strings.Join(names, ", "))
		}
	}
	if err := b.run(wanted, *doc); err != nil {
		log.Fatal(err)
	}
}

func (b *bench) run(wanted []string, doc string) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	defer func() { err = errors.Join(err, b.close()) }()
	if err := b.open(ctx); err != nil {
		return err
	}
	for _, r := range rows {
		if !slices.Contains(wanted, r.name) {
			continue
		}
		log.Printf("measuring %s", r.name)
		text, err := r.measure(b, ctx)
		if err != nil {
			return fmt.Errorf("%s: %w", r.name, err)
		}
		fmt.Printf("\n## %s\n\n%s\n", r.name, text)
		if doc != "" {
			if err := markdown.Replace(doc, "bench:"+r.name, text); err != nil {
				return err
			}
		}
	}
	if doc == "" {
		return nil
	}
	return markdown.Replace(doc, "bench:machine", b.machine)
}
