package web_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/cli"
	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/test/storetest"
	"github.com/emend-ocr/emend/internal/web"
)

// folderSite is a server on the database that `emend clean` fills from a folder.
type folderSite struct {
	*site
	store *store.Store
	in    string
}

func newFolderSite(t *testing.T) folderSite {
	t.Helper()
	server := apitest.Beside(t, storetest.New(t), api.Config{Web: web.Handler()})
	s := folderSite{&site{t: t, url: server.URL, client: server.Client, corpus: server.Client.Corpus("sample")}, server.Store, t.TempDir()}
	pages := noisetest.Pages(t, 20)
	noisetest.Write(t, s.in, append(pages,
		noisetest.Page{Name: "twin.txt", Text: pages[0].Text},
		noisetest.Page{Name: "crlf.txt", Text: strings.ReplaceAll(pages[1].Text, "\n", "\r\n")},
		noisetest.Page{Name: "page.xml", Text: s.read(sampleDir + "/alto/page-01.xml")},
		noisetest.Page{Name: "page.hocr", Text: s.read(sampleDir + "/hocr/page-02.hocr")})...)
	return s
}

func (s folderSite) clean(policy review.Policy, least float64) map[string]string {
	s.t.Helper()
	out := s.t.TempDir()
	summary, err := clean.Run(s.t.Context(), s.store, clean.Setup{Corpus: "sample", Language: store.NoLanguage}, jobs.Config{CacheDir: s.t.TempDir()},
		clean.Task{Inputs: []string{s.in}, Out: out, Policy: policy, MinConfidence: least})
	s.must(err)
	s.must(summary.Incomplete())
	return noisetest.Read(s.t, filepath.Join(out, clean.PagesDir))
}

func (s folderSite) rewrite(flags ...string) map[string]string {
	s.t.Helper()
	out, root := s.t.TempDir(), cli.NewRoot()
	root.SetOut(new(bytes.Buffer))
	root.SetArgs(append([]string{"rewrite", s.in, "--out", out, "--server", s.url, "--corpus", "sample"}, flags...))
	s.must(root.ExecuteContext(s.t.Context()))
	return noisetest.Read(s.t, out)
}

func (s folderSite) download(route string, query client.Query) string {
	s.t.Helper()
	var body bytes.Buffer
	s.must(s.corpus.Download(s.t.Context(), &body, route, query))
	return body.String()
}

func (s folderSite) archive(query client.Query) map[string]string {
	s.t.Helper()
	return unzip(s.site, s.download("archive", query))
}

func unzip(s *site, data string) map[string]string {
	s.t.Helper()
	files := map[string]string{}
	_, err := source.Read(s.t.Context(), "all.zip", strings.NewReader(data), source.Options{}, func(f source.File) error {
		files[f.Name] = string(f.Data)
		return f.Err
	})
	s.must(err)
	return files
}

// decideAtRandom rules on some edits, in every way that there is.
func (s folderSite) decideAtRandom(random *rand.Rand, names []string) {
	s.t.Helper()
	for i, name := range append([]string{"twin.txt"}, names[random.IntN(len(names)-4):][:4]...) {
		edits := slices.DeleteFunc(s.edits(name).Edits, func(e client.Edit) bool { return e.Focus == "" || e.Confidence == 1 })
		e := edits[random.IntN(len(edits))]
		ruling := []client.Ruling{
			{Kind: "overrule", Document: name, StartByte: e.StartByte, Variant: e.Before, Focus: "mended"},
			{Kind: "overrule", Document: name, StartByte: e.StartByte, Variant: e.Before, Focus: e.Before},
			{Kind: "map", Variant: e.Variant, Focus: e.Focus},
			{Kind: "map", Variant: e.Variant, Focus: "harbour"},
			{Kind: "protect", Variant: e.Variant},
		}[i]
		_, err := s.corpus.Decide(s.t.Context(), client.Rulings{Decisions: []client.Ruling{ruling}, Force: true})
		s.must(err)
	}
}

func (s folderSite) expectSame(way string, got, want map[string]string) {
	s.t.Helper()
	for _, name := range slices.Sorted(maps.Keys(want)) {
		if got[name] != want[name] {
			s.t.Fatalf("%s gives for %s:\n%s\nand clean gives:\n%s", way, name, got[name], want[name])
		}
	}
}

func TestEveryWayOutGivesTheSameBytes(t *testing.T) {
	t.Parallel()
	s, random := newFolderSite(t), rand.New(rand.NewPCG(9, 2))
	originals := noisetest.Read(t, s.in)
	names := slices.Sorted(maps.Keys(originals))
	s.clean(review.Confident, correct.DefaultMinConfidence)
	p := s.open("")
	released := map[string]map[string]string{}
	for round, policy := range []review.Policy{review.Confident, review.Reviewed, review.Confident, review.Confident} {
		least := correct.DefaultMinConfidence // the page has no other
		if round > 1 {
			least = random.Float64()
		}
		s.decideAtRandom(random, names)
		want, query := s.clean(policy, least), client.Query{"policy": string(policy), "min_confidence": fmt.Sprint(least)}
		if maps.Equal(want, originals) {
			t.Fatal("nothing was corrected")
		}
		s.expectSame("rewrite", s.rewrite("--policy", string(policy), "--min-confidence", fmt.Sprint(least)), want)
		s.expectSame("the archive", s.archive(query), want)
		single := map[string]string{}
		for _, name := range names {
			single[name] = s.download(fmt.Sprintf("documents/%d/rewritten", s.document(name).ID), query)
		}
		s.expectSame("the API", single, want)
		posted, err := s.corpus.Rewrite(t.Context(), originals["crlf.txt"], query)
		s.must(err)
		s.expectSame("posted text", map[string]string{"": posted.Corrected}, map[string]string{"": want["crlf.txt"]})
		if round <= 1 {
			p.openDocument(s.document("twin.txt"), "?policy="+string(policy))
			p.see(".page", "mended")
			s.expectSame("the page", map[string]string{"shown": p.shownText("corrected"), "saved": p.download("Download corrected")},
				map[string]string{"shown": want["twin.txt"], "saved": want["twin.txt"]})
		}
		release, err := s.corpus.CreateRelease(t.Context(), client.NewRelease{Name: fmt.Sprint("v", round), Policy: string(policy), MinConfidence: &least})
		if s.must(err); int(release.Documents) != len(names) || release.Edits == 0 {
			t.Errorf("released %+v", release)
		}
		released[release.Name] = want
	}

	// Later decisions and runs have not changed a release, nor does it need its documents.
	for name, want := range released {
		s.expectSame("the archive of "+name, s.archive(client.Query{"release": name}), want)
	}
	s.must(s.corpus.DeleteDocument(t.Context(), s.document("page.xml").ID))
	for name, want := range released {
		s.expectSame("rewrite with "+name, s.rewrite("--release", name), want)
	}
	other, err := s.corpus.Rewrite(t.Context(), "Tlie end o' tlie day.", client.Query{"release": "v0"})
	if s.must(err); !strings.HasPrefix(other.Corrected, "The end") {
		t.Errorf("other text is not rewritten by the mappings: %q", other.Corrected)
	}
}
