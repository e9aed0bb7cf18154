package web_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/web"
)

const sampleDir = "../../sample"

// site is a real server with workers and a database of its own. Tests act in
// the browser, and check through the client what was stored.
type site struct {
	t      *testing.T
	url    string
	client *client.Client
	corpus *client.CorpusClient // "sample"
}

func newSite(t *testing.T) *site {
	t.Helper()
	server := apitest.New(t, api.Config{Web: web.Handler()})
	return &site{t: t, url: server.URL, client: server.Client, corpus: server.Client.Corpus("sample")}
}

func (s *site) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

// sampleSite has run on the sample and on any further documents. The words of
// the truth serve as lexicon, so that there is plenty to review without a download.
func sampleSite(t *testing.T, more map[string]string) *site {
	t.Helper()
	s := newSite(t)
	_, err := s.client.CreateCorpus(t.Context(), client.NewCorpus{Name: "sample", Language: "none"})
	s.must(err)
	pages, err := filepath.Glob(sampleDir + "/ocr/*.txt")
	s.must(err)
	var words []string
	for _, page := range pages {
		name := filepath.Base(page)
		s.upload(name, s.read(page))
		truth := strings.ToLower(strings.ReplaceAll(s.read(filepath.Join(sampleDir, "truth", name)), "-\n", ""))
		words = append(words, strings.FieldsFunc(truth, func(r rune) bool { return r < 'a' || r > 'z' })...)
	}
	slices.Sort(words)
	list := client.File{Name: "words.txt", Data: []byte(strings.Join(slices.Compact(words), "\n"))}
	_, err = s.corpus.PutLexicon(t.Context(), "words.txt", []client.File{list}, nil)
	s.must(err)
	for name, text := range more {
		s.upload(name, text)
	}
	apitest.Run(t, s.corpus)
	return s
}

func (s *site) read(path string) string {
	s.t.Helper()
	data, err := os.ReadFile(path)
	s.must(err)
	return string(data)
}

func (s *site) upload(name, text string) {
	s.t.Helper()
	_, err := s.corpus.Upload(s.t.Context(), name, strings.NewReader(text), "", nil)
	s.must(err)
}

func (s *site) open(address string) *page {
	s.t.Helper()
	return openPage(s.t, s.url, address)
}

func (s *site) document(name string) client.Document {
	s.t.Helper()
	document, err := s.corpus.Document(s.t.Context(), name)
	s.must(err)
	return document
}

func (s *site) edits(name string) client.Rewritten {
	s.t.Helper()
	rewritten, err := s.corpus.Edits(s.t.Context(), s.document(name).ID, client.Query{"policy": "confident", "proposals": "true"})
	s.must(err)
	return rewritten
}

func (s *site) decide(rulings ...client.Ruling) {
	s.t.Helper()
	_, err := s.corpus.Decide(s.t.Context(), client.Rulings{Decisions: rulings})
	s.must(err)
}

// fetch reads a route below the corpus as JSON.
func fetch[T any](s *site, route string, query client.Query) (value T) {
	s.t.Helper()
	var body bytes.Buffer
	s.must(s.corpus.Download(s.t.Context(), &body, route, query))
	s.must(json.Unmarshal(body.Bytes(), &value))
	return value
}

func (s *site) queue() []client.Cluster {
	s.t.Helper()
	return fetch[client.Page[client.Cluster]](s, "clusters", client.Query{"order": "worth", "status": "pending", "limit": "1000", "members": "1000"}).Items
}

// expectInForce compares the decisions that stand, as "kind subject [focus]", in any order.
func (s *site) expectInForce(want ...string) {
	s.t.Helper()
	var got []string
	for _, d := range fetch[client.Page[client.Decision]](s, "decisions", client.Query{"limit": "1000"}).Items {
		if d.Kind != "undo" && !d.Undone {
			got = append(got, strings.TrimSpace(d.Kind+" "+d.Variant+d.Pattern+" "+d.Focus))
		}
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		s.t.Fatalf("decisions in force:\n got %q\nwant %q", got, want)
	}
}

func (s *site) writeFile(path, text string) string {
	s.t.Helper()
	s.must(os.MkdirAll(filepath.Dir(path), 0o700))
	s.must(os.WriteFile(path, []byte(text), 0o600))
	return path
}
