package api_test

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func counts(u client.Upload) string {
	return fmt.Sprintf("+%d ~%d =%d passed %d failed %d", u.Added, u.Replaced, u.Unchanged, u.PassedOver, len(u.Failed))
}

func TestArchivesInAndOut(t *testing.T) {
	t.Parallel()
	ctx, c := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{}).Corpus(t, "c")
	const alto = `<?xml version="1.0"?><alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout><Page><PrintSpace><TextBlock><TextLine>` +
		`<String HPOS="1" CONTENT="Tlie"/><SP/><String HPOS="9" CONTENT="end"/></TextLine></TextBlock></PrintSpace></Page></Layout></alto>`
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for name, text := range map[string]string{"a.txt": "tlie cat", "x/b.xml": alto, "torn.xml": alto[:150], ".DS_Store": "x"} {
		must(io.WriteString(must(w.Create(name)), text))
	}
	check(w.Close())
	expect(t, "first", counts(must(c.Upload(ctx, "May.zip", bytes.NewReader(packed.Bytes()), "", nil))), "+2 ~0 =0 passed 1 failed 1")
	expect(t, "again", counts(must(c.Upload(ctx, "May.zip", bytes.NewReader(packed.Bytes()), "", nil))), "+0 ~0 =2 passed 1 failed 1")

	decide(t, c, client.Ruling{Kind: "map", Variant: "tlie", Focus: "the"})
	out := downloaded(t, c, "archive", nil)
	archive, corrected := must(zip.NewReader(strings.NewReader(out), int64(len(out)))), strings.Replace(alto, "Tlie", "The", 1)
	expect(t, "text", string(must(fs.ReadFile(archive, "May.zip/a.txt"))), "the cat")
	expect(t, "ALTO", string(must(fs.ReadFile(archive, "May.zip/x/b.xml"))), corrected)

	var posted strings.Builder
	check(c.RewriteFile(ctx, &posted, "b.xml", strings.NewReader(alto), nil))
	expect(t, "posted ALTO", posted.String(), corrected)
	expect(t, "posted text", must(c.Rewrite(ctx, "<b> tlie </b>\r\n", nil)).Corrected, "<b> the </b>\r\n")
	d := must(c.Document(ctx, "May.zip/x/b.xml"))
	expect(t, "original", downloaded(t, c, fmt.Sprintf("documents/%d/original", d.ID), nil), alto)
	check(c.DeleteDocument(ctx, d.ID))
	expectStatus(t, "deleted", errorOf(c.Document(ctx, d.Name)), 404)
}

func TestIdempotencyKey(t *testing.T) {
	t.Parallel()
	ctx, c := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{}).Corpus(t, "c")
	upload := func(text, key string) (client.Upload, error) {
		return c.Upload(ctx, "a.txt", strings.NewReader(text), key, nil)
	}
	expect(t, "first", must(upload("old", "k")).Added, 1)
	expect(t, "replaced", must(upload("new", "")).Replaced, 1)
	expect(t, "a late repeat", must(upload("old", "k")).Added, 1)
	expect(t, "which changes nothing", downloaded(t, c, fmt.Sprintf("documents/%d/original", must(c.Document(ctx, "a.txt")).ID), nil), "new")
	expectStatus(t, "the key with another body", errorOf(upload("other", "k")), 422)
}

func TestAFormCutShortStoresNoPartOfAFile(t *testing.T) {
	t.Parallel()
	server := apitest.Beside(t, storetest.New(t), api.Config{})
	c := server.Corpus(t, "c")
	const form = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\nhalf a pa"
	expect(t, "status", request(t, "POST", server.URL+"/v1/corpora/c/documents", strings.NewReader(form), "Content-Type", "multipart/form-data; boundary=b").status, 400)
	expect(t, "documents", must(c.Get(t.Context())).Documents, 0)
}

func TestShutdownLetsAnUploadFinish(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	storetest.Corpus(t, db, "c")
	server := api.New(db, nil, api.Config{})
	listener := must(server.Listen(t.Context(), "127.0.0.1:0"))
	ctx, interrupt := context.WithCancel(t.Context())
	stopped := make(chan error)
	go func() { stopped <- server.Serve(ctx, listener) }()

	body, w := io.Pipe()
	go func() {
		// The client reads this only once the handler has asked for the body.
		_, _ = io.WriteString(w, "first half, ")
		interrupt()
		_, _ = io.WriteString(w, "second half")
		w.Close()
	}()
	url := "http://" + listener.Addr().String() + "/v1/corpora/c/documents?name=a.txt"
	expect(t, "status", request(t, "POST", url, body, "Expect", "100-continue").status, http.StatusOK)
	expect(t, "Serve", <-stopped, nil)
}

func TestLexicons(t *testing.T) {
	t.Parallel()
	ctx, c := t.Context(), apitest.New(t, api.Config{}).Corpus(t, "c", pages(6)...)
	if must(c.Lookup(ctx, "tlie", nil)).Mapping == nil {
		t.Fatal("tlie is no variant to begin with")
	}
	must(c.PutLexicon(ctx, "words.txt", []client.File{{Name: "words.txt", Data: []byte("the\ntlie\n")}}, nil))
	apitest.Run(t, c)
	expect(t, "listed", must(c.Explain(ctx, "tlie")).Model.Listed, true)
	expect(t, "mapping of a validated word", must(c.Lookup(ctx, "tlie", nil)).Mapping, nil)
	gone := must(c.RunChanges(must(c.Get(ctx)).PublishedRun, client.Query{"change": "gone"}).Collect(ctx, 0))
	if !slices.ContainsFunc(gone, func(c client.Change) bool { return c.Variant == "tlie" && c.OldFocus == "the" }) {
		t.Errorf("gone: %+v", gone)
	}
	check(c.DeleteLexicon(ctx, "words.txt"))
	expect(t, "lexicons", len(must(c.Lexicons().Collect(ctx, 0))), 0)
}

func TestCancelARun(t *testing.T) {
	t.Parallel()
	ctx, c := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{}).Corpus(t, "c")
	must(c.UploadFiles(ctx, pages(1), nil))
	run := must(c.StartRun(ctx, client.NewRun{}))
	expect(t, "finished with no worker", run.Finished(), false)
	must(c.CancelRun(ctx, run.ID))
	expect(t, "state", must(c.Run(ctx, run.ID)).State, "cancelled")
}
