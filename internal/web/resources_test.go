package web_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func TestATypeListInPlaceOfPages(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	_, err := s.client.CreateCorpus(t.Context(), client.NewCorpus{Name: "sample", Language: "none"})
	s.must(err)
	types, _ := noisetest.Lists(noisetest.Pages(t, 40))
	p := s.open("#/sample/overview")
	add := func(kind, name, content string) {
		path := filepath.Join(t.TempDir(), name)
		s.must(os.WriteFile(path, []byte(content), 0o600))
		p.choose("Kind", kind)
		p.do(chromedp.SetUploadFiles(chromedp.CSS("dialog [type=file]"), []string{path}))
		p.click("Add")
	}
	p.click("Add a list")
	add("ranker", "<b>types.tsv", types)
	p.see("dialog .form-error", "<b>types.tsv is not a model")
	add("typelist", "<b>types.tsv", types)
	p.see(".resources", "<b>types.tsv")
	p.see(".figures", "in the type list")
	if text := p.text("main"); strings.Contains(text, "Cleaned") {
		t.Errorf("no text was cleaned, but the page reads %s", text)
	}

	p.click("Add a list")
	p.click("Start a run afterwards") // It would publish other clusters under the review below.
	add("background", "good #1.txt", strings.Repeat("The harbour was full of ships.\n", 3))
	p.see(".resources", "Background text")
	p.click("Remove good #1.txt")
	resources, err := s.corpus.Resources().Collect(t.Context(), 0)
	if s.must(err); len(resources) != 1 || resources[0].Kind != client.TypeList {
		t.Errorf("the corpus has %+v", resources)
	}
	cluster := s.queue()[0]
	p.visit("#/sample/review")
	p.seeCluster(cluster.Focus)
	p.tick(len(cluster.Members))
	p.click("Accept " + fmt.Sprint(len(cluster.Members)))
	s.expectInForce(rulings("accept", cluster.Members...)...)
}
