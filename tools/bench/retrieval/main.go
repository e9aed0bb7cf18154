// Retrieval times Emend's anagram index beside analiticcl and SymSpell, at finding for each type of a
// folder of pages the others within two edits, and prints a Markdown table. It needs cargo, and the project's root as its folder.
//
//	go run ./tools/bench/retrieval DIR
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"slices"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/tools/internal/markdown"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: retrieval DIR")
	}
	if err := run(context.Background(), os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, dir string) error {
	types, err := readTypes(ctx, dir)
	if err != nil {
		return err
	}
	own, near := measureIndex(types)
	t := markdown.NewTable(markdown.Sprintf("%d types, %d pairs", len(types), own.pairs/2), "index", "search", "total", "against Emend", "recall")
	add := func(name string, r result) {
		t.Row(name, fmt.Sprintf("%.2f s", r.index.Seconds()), fmt.Sprintf("%.2f s", r.search.Seconds()), fmt.Sprintf("%.2f s", r.seconds()),
			fmt.Sprintf("%.1f×", r.seconds()/own.seconds()), fmt.Sprintf("%.2f%%", 100*float64(r.pairs)/float64(own.pairs)))
	}
	add("Emend's anagram index", own)
	for _, peer := range []struct{ name, argument string }{{"SymSpell (symspell_rs 7.0.1)", "symspell"}, {"analiticcl 0.4.9", "analiticcl"}} {
		r, err := measurePeer(ctx, peer.argument, types, near)
		if err != nil {
			return fmt.Errorf("%s: %w", peer.name, err)
		}
		add(peer.name, r)
	}
	fmt.Print(t)
	return nil
}

func readTypes(ctx context.Context, dir string) ([]string, error) {
	counts := typelist.NewCounts()
	_, err := source.Walk(ctx, []string{dir}, source.Options{}, func(file source.File) error {
		if file.Err != nil {
			return file.Err
		}
		doc, err := document.Parse(file.Name, file.Data, document.Options{})
		if err == nil {
			counts.AddText(doc.Text)
		} else if _, passOver := document.PassOver(err); passOver {
			return nil
		}
		return err
	})
	var types []string
	for typ := range counts.All() {
		types = append(types, typ)
	}
	slices.Sort(types)
	return types, err
}
