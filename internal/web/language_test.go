package web_test

import (
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/web"
)

func TestLanguagesAreShownByName(t *testing.T) {
	t.Parallel()
	server := apitest.New(t, api.Config{Web: web.Handler()})
	s := &site{t: t, url: server.URL, client: server.Client, corpus: server.Corpus(t, "mixed", client.File{Name: "a.txt", Data: []byte("Ein Wort.")})}
	_, err := server.Store.Pool().Exec(t.Context(), `UPDATE runs SET language = 'de', languages = '[{"code": "de", "share": 0.59}, {"code": "fr", "share": 0.41}]'`)
	s.must(err)
	p := s.open("#/mixed/overview")
	p.click("Run ")
	p.see("main", "German 59%, French 41%")

	p.visit("#/")
	p.click("New corpus")
	p.choose("Language", "sv")
	if offered := p.texts("dialog option"); len(offered) != len(language.All())+2 || !slices.Contains(offered, "Swedish") {
		t.Errorf("the choice is %q", offered)
	}
	p.fill("Name", "tidningar"+kb.Enter)
	p.see("main", "This corpus is empty")
	if corpus, err := s.client.Corpus("tidningar").Get(t.Context()); err != nil || corpus.Language != "sv" {
		t.Errorf("the corpus is %+v, %v", corpus, err)
	}
}
