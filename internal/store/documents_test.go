package store_test

import (
	"slices"
	"testing"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func TestPutAndDeleteDocuments(t *testing.T) {
	s, ctx := storetest.New(t), t.Context()
	corpus := storetest.Corpus(t, s, "c")
	put := func(revision int64, want []store.Outcome, namesAndTexts ...string) {
		t.Helper()
		var docs []store.NewDocument
		for pair := range slices.Chunk(namesAndTexts, 2) {
			doc, err := store.PrepareDocument(pair[0], []byte(pair[1]), document.Options{})
			if err != nil {
				t.Fatal(err)
			}
			docs = append(docs, doc)
		}
		got, err := s.PutDocuments(ctx, corpus.ID, docs)
		if err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %v, %v; want %v", got, err, want)
		}
		if now, err := s.Corpus(ctx, corpus.ID); err != nil || now.Revision != revision {
			t.Fatalf("revision %d, %v; want %d", now.Revision, err, revision)
		}
	}
	put(1, []store.Outcome{store.Added, store.Added, store.Added}, "a", "one", "b", "one", "empty", "")
	put(1, []store.Outcome{store.Unchanged}, "a", "one")
	put(2, []store.Outcome{store.Replaced, store.Added, store.Replaced}, "b", "caf\xe9 two\r\n", "c", "three", "c", "one")
	if n, err := s.DeleteDocuments(ctx, corpus.ID, []string{"empty", "missing"}); n != 1 || err != nil {
		t.Fatalf("deleted %d, %v; want 1", n, err)
	}

	var got []string
	contents := map[int64]bool{}
	for doc, err := range s.AllDocuments(ctx, corpus.ID) {
		if err != nil {
			t.Fatal(err)
		}
		original, _, err := s.OpenDocument(ctx, doc)
		if err != nil {
			t.Fatal(err)
		}
		got, contents[doc.ContentID] = append(got, doc.Name, string(original)), true
	}
	if want := []string{"a", "one", "b", "caf\xe9 two\r\n", "c", "one"}; !slices.Equal(got, want) || len(contents) != 2 {
		t.Errorf("got %q in %d contents, want %q in 2", got, len(contents), want)
	}
}

func TestCorpusErrorsHaveCodes(t *testing.T) {
	s, ctx := storetest.New(t), t.Context()
	corpus := storetest.Corpus(t, s, "taken")
	create := func(name string, config store.CorpusConfig) error {
		_, err := s.CreateCorpus(ctx, name, config)
		return err
	}
	schedule := func(cron string) error {
		_, err := s.SetSchedule(ctx, corpus.ID, cron, 0)
		return err
	}
	for name, c := range map[string]struct {
		err  error
		code store.Code
	}{
		"name in use":     {create("taken", store.CorpusConfig{}), store.Conflict},
		"slash in name":   {create("a/b", store.CorpusConfig{}), store.Invalid},
		"bad language":    {create("a", store.CorpusConfig{Language: "../en"}), store.Invalid},
		"unknown setting": {create("b", store.CorpusConfig{Settings: []byte(`{"distanse": 2}`)}), store.Invalid},
		"no such corpus":  {s.DeleteCorpus(ctx, corpus.ID+100), store.NotFound},
		"short cron":      {schedule("* * *"), store.Invalid},
		"zone alone":      {schedule("CRON_TZ=UTC"), store.Invalid},
		"30 February":     {schedule("0 0 30 2 *"), store.Invalid},
		"good cron":       {schedule("@daily"), ""},
	} {
		if got := store.CodeOf(c.err); got != c.code {
			t.Errorf("%s: code %q (%v), want %q", name, got, c.err, c.code)
		}
	}
}
