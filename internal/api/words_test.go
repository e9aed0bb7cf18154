package api_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
)

// samePaged checks that a list is the same in pages of three as in one.
func samePaged[T any](t *testing.T, what string, list client.List[T]) {
	t.Helper()
	var paged []T
	for cursor := ""; ; {
		page := must(list.Page(t.Context(), cursor, 3))
		if paged, cursor = append(paged, page.Items...), page.Next; cursor == "" {
			break
		}
	}
	if whole := must(list.Collect(t.Context(), 0)); len(whole) <= 3 || !reflect.DeepEqual(paged, whole) {
		t.Errorf("%s: %d items in small pages, %d in one", what, len(paged), len(whole))
	}
}

func TestReadingARun(t *testing.T) {
	t.Parallel()
	ctx, files := t.Context(), pages(8)
	c := apitest.New(t, api.Config{}).Corpus(t, "c", files...)
	types, confident := must(c.Types(nil).Collect(ctx, 0)), client.Query{"policy": "confident"}

	t.Run("paging", func(t *testing.T) {
		samePaged(t, "types by count", c.Types(nil))
		samePaged(t, "types by name", c.Types(client.Query{"order": "type", "q": "li", "max_count": "5"}))
		samePaged(t, "documents", c.Documents(client.Query{"q": "PAGE"}))
		samePaged(t, "documents by noise", c.Documents(client.Query{"order": "noise"}))
		samePaged(t, "clusters", c.Clusters(nil))
		samePaged(t, "queue", c.Clusters(client.Query{"order": "worth", "status": "pending", "changed": "true"}))
		samePaged(t, "concordance", c.Concordance("Larkham"))
		samePaged(t, "changes", c.RunChanges(must(c.Get(ctx)).PublishedRun, nil))
	})
	t.Run("lookup misses nothing", func(t *testing.T) {
		for _, word := range []string{"the", "tlie", "cafe", "th3ir", "xx", "w^hich", "brothers"} {
			var got, want []string
			all := must(c.Lookup(ctx, word, client.Query{"limit": "1000"})).Neighbours
			if few := must(c.Lookup(ctx, word, client.Query{"limit": "3"})).Neighbours; !slices.Equal(few, all[:min(3, len(all))]) {
				t.Errorf("%s: the first three are %v, not the start of %v", word, few, all)
			}
			for _, n := range all {
				got = append(got, n.Type)
			}
			for _, other := range types {
				if other.Type != word && anagram.Distance(word, other.Type, 2) <= 2 {
					want = append(want, other.Type)
				}
			}
			slices.Sort(got)
			if slices.Sort(want); len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s: got %v, want %v", word, got, want)
			}
		}
	})
	t.Run("concordance", func(t *testing.T) {
		lines := must(c.Concordance("tlie").Collect(ctx, 0))
		expect(t, "lines", int64(len(lines)), must(c.Lookup(ctx, "TLIE", nil)).Count)
		last := lines[len(lines)-1]
		text := must(c.Edits(ctx, last.DocumentID, nil)).Text
		expect(t, "bytes", text[last.StartByte:last.EndByte], last.Match)
		expect(t, "code points", string([]rune(text)[last.StartCodePoint:last.EndCodePoint]), last.Match)
	})
	t.Run("model", func(t *testing.T) {
		expect(t, "commonest confusion", must(c.Confusions(nil).Collect(ctx, 1))[0].Pattern, "li→h")
		suspect := must(c.Detect(ctx, "The café by tlie theatre.", nil)).Suspects[0]
		expect(t, "suspect", suspect.Span, client.Span{StartByte: 13, EndByte: 17, StartCodePoint: 12, EndCodePoint: 16})
		expect(t, "suggestion", suspect.Suggestions[0].Text, "the")
		expect(t, "candidate", must(c.Explain(ctx, "tlie")).Model.Candidates[0].Focus, "the")
		if len(must(c.Suspects(ctx, must(c.Document(ctx, files[0].Name)).ID, nil)).Suspects) == 0 {
			t.Error("a noisy page has no suspects")
		}
	})
	t.Run("exports", func(t *testing.T) {
		expect(t, "reviewed expansion", len(must(c.Expand(ctx, "the", nil)).Terms[0].Variants), 0)
		if term := must(c.Expand(ctx, "Tlie", confident)).Terms[0]; term.Focus != "the" || !slices.Contains(term.Variants, "tlie") {
			t.Errorf("expansion: %+v", term)
		}
		for _, format := range []string{"tsv", "csv", "jsonl", "solr", "ticcl"} {
			expect(t, format, strings.Contains(downloaded(t, c, "mappings", confident.With("format", format)), "tlie"), true)
		}
		raw, cleaned := downloaded(t, c, "typelist", nil), downloaded(t, c, "typelist", client.Query{"stage": "cleaned"})
		if !strings.Contains(raw, "\ntlie\t") || strings.Contains(cleaned, "\ntlie\t") {
			t.Errorf("raw:\n%s\ncleaned:\n%s", raw, cleaned)
		}
	})
	t.Run("a pattern settles what its preview showed", func(t *testing.T) {
		preview := must(c.PreviewPattern(ctx, "li->h", client.Query{"min_confidence": "0.5"}))
		decide(t, c, client.Ruling{Kind: "accept_pattern", Pattern: "li->h", MinConfidence: 0.5})
		stats := must(c.Stats(ctx))
		if preview.Variants == 0 || stats.Review.DecidedVariants != preview.Variants || stats.Review.DecidedTokens != preview.Tokens {
			t.Errorf("previewed %d variants and %d tokens, decided %+v", preview.Variants, preview.Tokens, stats.Review)
		}
		expect(t, "types", stats.Before.Types, int64(len(types)))
		expect(t, "rewritten", must(c.Rewrite(ctx, "TLIE end", nil)).Corrected, "THE end")
	})
}
