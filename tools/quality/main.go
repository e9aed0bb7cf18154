// Command quality measures Emend on sets with ground truth and on good text, and writes the tables of
// docs/quality.md. SETS holds a folder for each set, with ocr and truth in it, and a folder good with one
// for each collection of good text. A folder's name ends in a hyphen and its language.
//
//	go run ./tools/quality [-ship] [-types] [-taught] [-papers NAME,NAME,NAME] [-together NAME,NAME] SETS
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/tools/internal/markdown"
)

var (
	page     = flag.String("page", "docs/quality.md", "page whose tables to replace")
	ship     = flag.Bool("ship", false, "first fit "+constantsFile+" and train "+rankerFile+" and "+typesRankerFile+" on all the sets")
	types    = flag.Bool("types", false, "train and measure only for type lists")
	taught   = flag.Bool("taught", false, "measure only what transcribed pages add to the model that ships, and its estimates")
	papers   = flag.String("papers", "", "sets for the tests of Mei et al., of Nguyen et al. and Lin and Ledolter, and of Reynaert")
	split    = flag.String("split", "", "the set for the test of Mei et al. alone")
	together = flag.String("together", "", "sets in different languages to clean as one corpus too")
)

func main() {
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx)
	if stop(); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	if flag.NArg() != 1 {
		return errors.New("usage: quality [-ship] [-types] [-taught] [-papers NAME,NAME,NAME] [-together NAME,NAME] SETS")
	}
	studies, err := readSets(ctx, flag.Arg(0))
	if err != nil {
		return err
	}
	if *taught {
		return reportTaught(ctx, studies)
	}
	if err := fitAll(ctx, studies); err != nil {
		return err
	}
	var shipped trained
	if !*types {
		if err := measurePages(ctx, studies, &shipped); err != nil {
			return err
		}
	}
	if err := trainForTypes(ctx, studies, &shipped); err != nil {
		return err
	}
	return reportTypes(ctx, studies, shipped)
}

func measurePages(ctx context.Context, studies []*study, shipped *trained) error {
	if err := trainForPages(ctx, studies, shipped); err != nil {
		return err
	}
	for _, report := range []func(context.Context, []*study, trained) error{reportSets, reportTogether, reportGoodText, reportPapers, reportAblation} {
		if err := report(ctx, studies, *shipped); err != nil {
			return err
		}
	}
	return nil
}

func each[T any](items []T, do func(int, T) error) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		group.Go(func() error { return do(i, item) })
	}
	return group.Wait()
}

func publish(name string, table *markdown.Table) error {
	fmt.Printf("%s\n%s\n", name, table)
	return markdown.Replace(*page, "quality:"+name, table.String())
}
