package client_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"os"
	"strings"

	"github.com/emend-ocr/emend/client"
)

// must keeps the examples short.
func must[T any](value T, err error) T {
	if err != nil {
		log.Panic(err)
	}
	return value
}

// Upload a page, run, accept a mapping, and rewrite a text with it.
func Example() {
	ctx := context.Background()
	server := must(client.New(os.Getenv("EMEND_SERVER"))) // as in http://127.0.0.1:8080
	server.Token = os.Getenv("EMEND_TOKEN")

	must(server.CreateCorpus(ctx, client.NewCorpus{Name: "gazette", Language: "none"}))
	corpus := server.Corpus("gazette")
	page := strings.Repeat("The ship left the harbour with the tide, and nothing which she had was there.\n", 60) +
		"Tlie ship had notliing, and tlie harbour wliich sliip left at tlie end.\n"
	must(corpus.Upload(ctx, "1865/page-1.txt", strings.NewReader(page), "", nil))

	run := must(corpus.StartRun(ctx, client.NewRun{}))
	run = must(corpus.Wait(ctx, run.ID, nil))
	fmt.Println(run.State)

	for cluster, err := range corpus.Clusters(client.Query{"status": "pending"}).Items(ctx, 1) {
		fmt.Println(must(cluster, err).Members[0].Variant, "→", cluster.Focus)
	}
	must(corpus.Decide(ctx, client.Rulings{Decisions: []client.Ruling{{Kind: "accept", Variant: "tlie"}}}))
	fmt.Println(must(corpus.Rewrite(ctx, "Tlie end.", nil)).Corrected)
	// Output:
	// done
	// tlie → the
	// The end.
}

// Send a type list where the pages cannot be shared.
func ExampleCorpusClient_PutResource() {
	ctx := context.Background()
	server := must(client.New(os.Getenv("EMEND_SERVER")))
	must(server.CreateCorpus(ctx, client.NewCorpus{Name: "frequencies", Language: "none"}))
	corpus := server.Corpus("frequencies")

	list := "type\tcount\nthe\t9000\nwhich\t800\nship\t500\nnothing\t300\ntlie\t40\nwliich\t4\nsliip\t2\nnotliing\t2\n"
	must(corpus.PutResource(ctx, client.TypeList, "frequencies.tsv", strings.NewReader(list), nil))
	must(corpus.Wait(ctx, must(corpus.StartRun(ctx, client.NewRun{})).ID, nil))

	fmt.Println(must(corpus.Lookup(ctx, "wliich", nil)).Mapping.Focus)
	// Output: which
}

func ExampleStatusOf() {
	server := must(client.New(os.Getenv("EMEND_SERVER")))
	_, err := server.Corpus("absent").Stats(context.Background())
	fmt.Println(client.StatusOf(err) == http.StatusNotFound, err)
	// Output: true there is no corpus "absent"
}
