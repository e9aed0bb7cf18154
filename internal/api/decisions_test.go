package api_test

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func TestOneOfRivalReviewersWinsAcrossServers(t *testing.T) {
	t.Parallel()
	ctx, db := t.Context(), storetest.New(t)
	servers := []*apitest.Server{apitest.Beside(t, db, api.Config{}), apitest.Beside(t, db, api.Config{})}
	servers[0].Corpus(t, "c")
	var wins, conflicts atomic.Int32
	var group sync.WaitGroup
	for i := range 16 {
		group.Go(func() {
			c := servers[i%2].Client.Corpus("c")
			mapping := func(variant string) error {
				return errorOf(c.Decide(ctx, client.Rulings{Decisions: []client.Ruling{{Kind: "map", Variant: variant, Focus: fmt.Sprint("focus", i)}}}))
			}
			if err := mapping(fmt.Sprint("own", i)); err != nil {
				t.Errorf("an undisputed decision: %v", err)
			}
			err := mapping("disputed")
			if e, ok := errors.AsType[*client.Error](err); ok && e.Status == http.StatusConflict && e.Errors[0].Conflict.Variant == "disputed" {
				conflicts.Add(1)
			} else if err == nil {
				wins.Add(1)
			}
		})
	}
	group.Wait()
	expect(t, "wins", wins.Load(), 1)
	expect(t, "conflicts", conflicts.Load(), 15)
	for _, server := range servers {
		expect(t, "decisions", len(must(server.Client.Corpus("c").Decisions(nil).Collect(ctx, 0))), 17)
	}
}

func TestImportUndoAndHistory(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{})
	server.Client.Reviewer = "Zoë K"
	c := server.Corpus(t, "c")
	const good = "Variant;Focus;Decision\r\ntlie;the;accept\r\n=cmd;command;map\r\n"
	const bad = good + "tbe;the;perhaps\r\nthe;tlie;accept\r\n"
	load := func(text string, q client.Query) (client.Outcome, error) {
		return c.Import(ctx, "d.csv", strings.NewReader(text), q)
	}

	dry := must(load(bad, client.Query{"dry_run": "true"}))
	if len(dry.Errors) != 2 || dry.Errors[0].Line != 4 || dry.Errors[1].Line != 5 || !strings.Contains(dry.Errors[1].Message, "cycle") {
		t.Errorf("dry run: %+v", dry)
	}
	expectStatus(t, "a file with bad rows", errorOf(load(bad, nil)), 422)
	expectStatus(t, "a mistyped dry_run", errorOf(load(good, client.Query{"dryrun": "true"})), 422)
	expect(t, "recorded by refused imports", pairs(must(c.Mappings(ctx, nil)).Mappings), "")

	const greek = "variant,focus,decision\nkat,\xea\xe1\xe9,map\n"
	expect(t, "a guessed code page", strings.Contains(must(load("variant,focus,decision\nfiir,f\xfcr,map\n", client.Query{"dry_run": "true"})).Warning, "not Unicode"), true)
	other := server.Corpus(t, "greek")
	expect(t, "a named code page", must(other.Import(ctx, "g.csv", strings.NewReader(greek), client.Query{"encoding": "windows-1253"})).Action.Decisions[0].Focus, "και")

	action := must(load(good, nil)).Action
	expect(t, "reviewer", action.Reviewer, "Zoë K")
	expect(t, "again", must(load(good, nil)).Unchanged, 2)
	if csv := downloaded(t, c, "mappings", client.Query{"format": "csv"}); !strings.Contains(csv, "'=cmd") {
		t.Errorf("a formula is not guarded in %q", csv)
	}
	expect(t, "protected", must(load("Smyth\nVan Tlic\n", client.Query{"kind": "protect"})).Recorded, 3)

	must(c.UndoDecision(ctx, action.Decisions[1].ID))
	expect(t, "after one undo", pairs(must(c.Mappings(ctx, nil)).Mappings), "tlie>the accepted")
	expect(t, "rest of the action", must(c.UndoAction(ctx, action.ID)).Recorded, 1)
	expect(t, "after both", pairs(must(c.Mappings(ctx, nil)).Mappings), "")
	expectStatus(t, "undo twice", errorOf(c.UndoAction(ctx, action.ID)), 409)
	expectStatus(t, "undo of nothing", errorOf(c.UndoDecision(ctx, 99)), 404)

	var history []string
	for _, a := range must(c.Actions(nil).Collect(ctx, 0)) {
		history = append(history, fmt.Sprint(a.Summary, " ", a.Undone))
	}
	expect(t, "history", strings.Join(history, "; "), "undo action 1 false; undo decision 2 false; import d.csv false; import d.csv true")
	expect(t, "search", len(must(c.Decisions(client.Query{"q": "TLIE", "kind": "accept"}).Collect(ctx, 0))), 1)
}

func TestOverruleOneOccurrence(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{})
	c := server.Corpus(t, "c")
	must(c.Upload(ctx, "a.txt", strings.NewReader("caf\xe9 tlie end\r\ntlie arid\r\n"), "", nil))
	id := must(c.Document(ctx, "a.txt")).ID
	decide(t, c, client.Ruling{Kind: "map", Variant: "tlie", Focus: "the"})

	edit := must(c.Edits(ctx, id, nil)).Edits[1]
	expect(t, "in the text", edit.Span, client.Span{StartByte: 15, EndByte: 19, StartCodePoint: 14, EndCodePoint: 18})
	expect(t, "in the file", *edit.Source, client.Span{StartByte: 15, EndByte: 19, StartCodePoint: 15, EndCodePoint: 19})
	keep := client.Ruling{Kind: "overrule", Document: "a.txt", StartByte: 15, Variant: "tlie", Focus: "tlie"}
	decide(t, c, keep, client.Ruling{Kind: "overrule", Document: "a.txt", StartByte: 20, Variant: "arid", Focus: "and"})
	expect(t, "file", downloaded(t, c, fmt.Sprintf("documents/%d/rewritten", id), nil), "caf\xe9 the end\r\ntlie and\r\n")
	keep.StartByte = 3
	expectStatus(t, "a wrong offset", errorOf(c.Decide(ctx, client.Rulings{Decisions: []client.Ruling{keep}})), 422)
}

func TestMappingsETagAndCursor(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.New(t, api.Config{})
	c, confident := server.Corpus(t, "c"), client.Query{"policy": "confident"}
	first := decide(t, c, client.Ruling{Kind: "map", Variant: "kat", Focus: "cat"})
	decide(t, c, client.Ruling{Kind: "map", Variant: "dok", Focus: "dog"})
	url := server.URL + "/v1/corpora/c/mappings?format=tsv"
	tag, copied := request(t, "GET", url, nil).header.Get("ETag"), must(c.Mappings(ctx, confident))
	expect(t, "unchanged", request(t, "GET", url, nil, "If-None-Match", tag).status, 304)

	must(c.UndoAction(ctx, first.Action.ID))
	decide(t, c, client.Ruling{Kind: "map", Variant: "lien", Focus: "hen"})
	expect(t, "changed", request(t, "GET", url, nil, "If-None-Match", tag).status, 200)
	delta := must(c.Mappings(ctx, confident.With("since", copied.Cursor)))
	expect(t, "since", pairs(delta.Mappings), "kat>cat removed, lien>hen accepted")

	must(c.UploadFiles(ctx, pages(6), nil))
	apitest.Run(t, c)
	all, since := must(c.Mappings(ctx, confident)), must(c.Mappings(ctx, confident.With("since", delta.Cursor)))
	if len(since.Mappings) == 0 || len(since.Mappings) != len(all.Mappings)-2 {
		t.Errorf("the run added %s\nto give %s", pairs(since.Mappings), pairs(all.Mappings))
	}
	expect(t, "nothing since", pairs(must(c.Mappings(ctx, confident.With("since", since.Cursor))).Mappings), "")
	expectStatus(t, "another policy's cursor", errorOf(c.Mappings(ctx, client.Query{"since": since.Cursor})), 422)
}
