package api_test

import (
	"archive/zip"
	"bytes"
	"io"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func TestACorpusOfListsAlone(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.New(t, api.Config{})
	c := server.Corpus(t, "c")
	types, wordPairs := noisetest.Lists(noisetest.Pages(t, 60))
	put := func(kind, name, content string) error {
		return errorOf(c.PutResource(ctx, kind, name, strings.NewReader(content), nil))
	}
	mappings := func() []client.Mapping {
		apitest.Run(t, c)
		return must(c.Mappings(ctx, client.Query{"policy": "all"})).Mappings
	}
	hasSplit := func(mappings []client.Mapping) bool {
		return slices.ContainsFunc(mappings, func(m client.Mapping) bool { return m.Kind == "split" })
	}

	check(put(client.TypeList, "first.tsv", "replaced\t5\n"))
	expect(t, "as curl sends it", request(t, http.MethodPut, server.URL+"/v1/corpora/c/typelist", strings.NewReader(types),
		"Content-Type", "application/x-www-form-urlencoded").status, http.StatusOK)
	alone := mappings()
	if !slices.ContainsFunc(alone, func(m client.Mapping) bool { return m.Variant == "tlie" && m.Focus == "the" }) || hasSplit(alone) {
		t.Fatalf("the type list gives %s", pairs(alone))
	}
	expect(t, "the list before", must(c.Lookup(ctx, "replaced", nil)).Count, 0)
	decide(t, c, client.Ruling{Kind: "accept", Variant: "tlie"})
	expect(t, "rewritten", must(c.Rewrite(ctx, "Tlie end", nil)).Corrected, "The end")

	check(put(client.WordPairs, "pairs.tsv", wordPairs))
	expect(t, "split words with pairs", hasSplit(mappings()), true)
	check(c.DeleteResource(ctx, client.WordPairs, ""))
	expect(t, "split words without them", hasSplit(mappings()), false)

	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	must(io.WriteString(must(w.Create("good/a.txt")), "A quokka, and another quokka."))
	check(w.Close())
	check(put(client.Background, "good.zip", archive.String()))
	check(put(client.Ranker, "own.model", string(must(os.ReadFile("../correct/default.ranker")))))
	expect(t, "decided after all that", slices.ContainsFunc(mappings(), func(m client.Mapping) bool { return m.Status == "accepted" }), true)

	for _, bad := range [][4]string{
		{client.TypeList, "t.tsv", "the\t12\ntbe\tmany\n", "t.tsv: line 2"}, {client.TypeList, "t.tsv", "", "t.tsv"}, {client.WordPairs, "p.tsv", types, "p.tsv"},
		{client.Ranker, "r", "", "r is not a model"}, {client.Background, "b.txt", " ", "no text in b.txt"}, {client.Background, "b.zip", archive.String()[:60], "b.zip"},
	} {
		if err := put(bad[0], bad[1], bad[2]); client.StatusOf(err) != http.StatusUnprocessableEntity || !strings.Contains(err.Error(), bad[3]) {
			t.Errorf("a bad %s: got %v, want 422 with %q", bad[0], err, bad[3])
		}
	}
	var listed []string
	for cursor := "first"; cursor != ""; {
		page := must(c.Resources().Page(ctx, strings.TrimPrefix(cursor, "first"), 1))
		listed, cursor = append(listed, page.Items[0].Kind+" "+page.Items[0].Name), page.Next
	}
	expect(t, "resources", strings.Join(listed, ", "), "background good.zip, ranker own.model, typelist type list")
}

func TestAListPastTheLimitIsRefusedUnread(t *testing.T) {
	t.Parallel()
	server := apitest.New(t, api.Config{})
	server.Corpus(t, "c")
	body, _ := io.Pipe()
	defer body.Close()
	r := must(http.NewRequestWithContext(t.Context(), http.MethodPut, server.URL+"/v1/corpora/c/typelist", body))
	r.ContentLength = 513 << 20
	response, err := http.DefaultClient.Do(r)
	check(err)
	defer response.Body.Close()
	expect(t, "status", response.StatusCode, http.StatusRequestEntityTooLarge)
}
