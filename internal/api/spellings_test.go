package api_test

import (
	"bytes"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/cli/backup"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/spellingtest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

// speltCorpus has run on pages of which some have y for ij.
func speltCorpus(t *testing.T, server *apitest.Server) *client.CorpusClient {
	t.Helper()
	c := server.Corpus(t, "c")
	must(c.PutLexicon(t.Context(), "words.txt", []client.File{{Name: "words.txt", Data: []byte(spellingtest.Lexicon())}}, nil))
	for _, page := range spellingtest.Pages(12) {
		must(c.Upload(t.Context(), page.Name, strings.NewReader(page.Text), "", nil))
	}
	apitest.Run(t, c)
	return c
}

func spellings(t *testing.T, c *client.CorpusClient, q client.Query) []client.SpellingPattern {
	t.Helper()
	return must(c.Spellings(q).Collect(t.Context(), 0))
}

func theHabit(t *testing.T, c *client.CorpusClient) client.SpellingPattern {
	t.Helper()
	found := spellings(t, c, client.Query{"q": "y->ij"})
	if len(found) != 1 {
		t.Fatalf("y for ij is listed as %+v", found)
	}
	return found[0]
}

func finds(t *testing.T, c *client.CorpusClient, query, word string, q client.Query) bool {
	t.Helper()
	term := must(c.Expand(t.Context(), query, q)).Terms[0]
	return slices.Contains(term.Variants, word) && slices.Contains(term.Spellings, word) && term.Focus == strings.ToLower(query)
}

func TestSpellingIsLeftListedAndSearched(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.New(t, api.Config{})
	c := speltCorpus(t, server)
	const line = "De schryver blyft by de haven in deze tyd."
	confident, release := client.Query{"policy": "confident"}, client.Query{"release": "old"}

	habit := theHabit(t, c)
	if habit.Verdict != "spelling" || habit.AwaitsRun || habit.Documents != 4 || habit.Count < 200 || habit.Words < 20 ||
		!habit.Listed || len(habit.For) == 0 || len(habit.Examples) == 0 {
		t.Errorf("the pattern: %+v", habit)
	}
	expect(t, "the text", must(c.Rewrite(ctx, line, confident)).Corrected, line)
	if e := must(c.Explain(ctx, "tyd")).Model; e.Standard != "tijd" || !reflect.DeepEqual(e.Spellings, []client.SpellingPattern{habit}) {
		t.Errorf("explained: %+v", e)
	}

	must(c.CreateRelease(ctx, client.NewRelease{Name: "old", Policy: "confident"}))
	for _, q := range []client.Query{{}, confident, release} {
		expect(t, "zijn finds zyn", finds(t, c, "Zijn", "zyn", q), true)
		expect(t, "zyn finds zijn", finds(t, c, "zyn", "zijn", q), true)
		expect(t, "synonyms", strings.Contains(downloaded(t, c, "mappings", q.With("format", "solr")), "\nzijn, zyn\n"), true)
		for _, format := range []string{"json", "jsonl", "tsv", "csv", "ticcl"} {
			expect(t, "zyn in "+format, strings.Contains(downloaded(t, c, "mappings", q.With("format", format)), "zyn"), false)
		}
	}
	frozen := downloaded(t, c, "mappings", release.With("format", "solr"))
	if outcome, err := c.Import(ctx, "synonyms.txt", strings.NewReader(frozen), client.Query{"kind": "map"}); err == nil {
		t.Fatalf("the synonyms were imported as decisions: %+v", outcome)
	}

	var file bytes.Buffer
	restored := storetest.New(t)
	must(backup.Write(ctx, server.Store, "c", &file))
	must(backup.Restore(ctx, restored, "", &file))
	copied := apitest.Beside(t, restored, api.Config{}).Client.Corpus("c")
	expect(t, "restored pattern", reflect.DeepEqual(theHabit(t, copied), habit), true)
	expect(t, "restored forms", finds(t, copied, "zijn", "zyn", nil), true)

	synonyms := server.URL + "/v1/corpora/c/mappings?format=solr"
	tag := request(t, http.MethodGet, synonyms, nil).header.Get("ETag")
	expect(t, "unchanged", request(t, http.MethodGet, synonyms, nil, "If-None-Match", tag).status, http.StatusNotModified)
	decide(t, c, habit.Answers.Misreading)
	if got := request(t, http.MethodGet, synonyms, nil, "If-None-Match", tag); got.status != http.StatusOK || strings.Contains(got.body, "zyn") {
		t.Errorf("the synonyms after the answer: %+v", got)
	}
	if p := theHabit(t, c); p.Verdict != "misreading" || !p.AwaitsRun || p.Decision == nil {
		t.Errorf("after the answer: %+v", p)
	}
	expect(t, "explained", strings.Contains(must(c.Explain(ctx, "tyd")).Summary, "is a misreading: the next run corrects it"), true)
	expect(t, "the text before the run", must(c.Rewrite(ctx, line, confident)).Corrected, line)

	apitest.Run(t, c)
	expect(t, "the text after the run", must(c.Rewrite(ctx, line, confident)).Corrected, strings.ReplaceAll(line, "y", "ij"))
	if p := theHabit(t, c); p.Verdict != "misreading" || p.AwaitsRun {
		t.Errorf("after the run: %+v", p)
	}
	expect(t, "the release's synonyms", downloaded(t, c, "mappings", release.With("format", "solr")), frozen)
	expect(t, "the release's expansion", finds(t, c, "zijn", "zyn", release), true)
}

func TestOpenQuestions(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.New(t, api.Config{})
	expect(t, "before any run", len(spellings(t, server.Corpus(t, "empty"), nil)), 0)
	server.Corpus(t, "c", pages(2)...)
	var stored correct.Spellings
	for i, letters := range [][2]string{{"y", "ij"}, {"ck", "k"}, {"e", "é"}, {"E", "é"}, {"u", "v"}} {
		stored.Patterns = append(stored.Patterns, spellingtest.Open(letters[0], letters[1], int64(100-i), correct.Form{}))
	}
	stored.Patterns[3].Verdict, stored.Patterns[3].Capital = "spelling", true
	spellingtest.Replace(t, server.Store, "c", &stored)
	c := apitest.Beside(t, server.Store, api.Config{}).Client.Corpus("c")
	listed := func(verdict string) (names string) {
		for _, p := range spellings(t, c, client.Query{"verdict": verdict}) {
			names += p.Printed + " "
		}
		return names
	}
	samePaged(t, "spellings", c.Spellings(nil))
	expectStatus(t, "an unknown verdict", errorOf(c.Spellings(client.Query{"verdict": "open,maybe"}).Collect(ctx, 0)), http.StatusUnprocessableEntity)

	seen := spellings(t, c, nil)
	decide(t, c, seen[0].Answers.Misreading, seen[2].Answers.Misreading)
	expect(t, "open", listed("open"), "ck u ")
	expect(t, "the answer on a small letter leaves the capital", listed("spelling"), "E ")
	expect(t, "two verdicts", listed("open,misreading"), "y ck e u ")

	expectStatus(t, "against an unseen answer", errorOf(c.Decide(ctx, client.Rulings{Decisions: []client.Ruling{seen[0].Answers.Spelling}})), http.StatusConflict)
	decide(t, c, spellings(t, c, nil)[0].Answers.Spelling)
	expect(t, "overruled", listed("spelling"), "y E ")

	t.Run("a run of an earlier release has none", func(t *testing.T) {
		spellingtest.Replace(t, server.Store, "c", nil)
		restarted := must(store.Open(ctx, server.Store.Pool().Config().ConnString()))
		t.Cleanup(restarted.Close)
		c := apitest.Beside(t, restarted, api.Config{}).Client.Corpus("c")
		expect(t, "patterns", len(spellings(t, c, nil)), 0)
		expect(t, "expansion", must(c.Expand(ctx, "the", nil)).Terms[0].Focus, "the")
		expect(t, "synonyms", downloaded(t, c, "mappings", client.Query{"format": "solr"}), "# Synonyms: each line has a word, then its OCR variants.\n")
	})
}
