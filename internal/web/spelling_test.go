package web_test

import (
	"slices"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/spellingtest"
	"github.com/emend-ocr/emend/internal/web"
)

const markup = "<img/src=x>"

// speltSite has two open questions and two patterns that are taken as spelling, or else a run of an earlier release.
func speltSite(t *testing.T, earlier bool) *site {
	t.Helper()
	workers, page := apitest.New(t, api.Config{}), spellingtest.Pages(1)[0]
	workers.Corpus(t, "sample", client.File{Name: page.Name, Data: []byte(page.Text)})
	stored := &correct.Spellings{Patterns: []correct.SpellingPattern{
		spellingtest.Open("ck", "k", 3000, correct.Form{Printed: "oock", Standard: "ook", Count: 40}),
		spellingtest.Open("y", "ij", 2140, correct.Form{Printed: "zyn", Standard: "zijn", Count: 90}),
		spellingtest.Open(markup, "s", 12, correct.Form{Printed: markup, Standard: "is", Count: 2}),
		spellingtest.Open("E", "É", 9, correct.Form{Printed: "Etat", Standard: "État", Count: 9}),
	}}
	stored.Patterns[3].Verdict, stored.Patterns[3].Capital = spelling.Spelling, true
	if stored.Patterns[0].Verdict = spelling.Spelling; earlier {
		stored = nil
	}
	spellingtest.Replace(t, workers.Store, "sample", stored)
	server := apitest.Beside(t, workers.Store, api.Config{Web: web.Handler()})
	return &site{t: t, url: server.URL, client: server.Client, corpus: server.Client.Corpus("sample")}
}

func TestTheOverviewAsksOpenQuestions(t *testing.T) {
	t.Parallel()
	s := speltSite(t, false)
	p := s.open("#/sample/overview")
	for _, text := range []string{"y where the lexicon has ij: 2,140 words in 96 documents", "zyn for zijn", "the letters sound alike", "worse pages", markup} {
		p.see(".questions", text)
	}
	if asked := p.texts(".questions > li"); len(asked) != 2 || len(p.texts("main img")) > 0 {
		t.Errorf("asked %q", asked)
	}
	p.click("Misreading")
	s.expectInForce("accept_pattern y→ij")
	if d := fetch[client.Page[client.Decision]](s, "decisions", nil).Items[0]; d.MinConfidence < correct.DefaultMinConfidence {
		t.Errorf("the answer accepts from confidence %v", d.MinConfidence)
	}
	p.see(".callout", "The next run applies 1 new answer")
	p.until(`document.querySelectorAll('.questions > li').length === 1`)
	p.click("Undo")
	s.expectInForce()
	p.see(".questions", "2,140 words")
	p.click("Printer’s spelling")
	s.expectInForce("reject_pattern y→ij")
}

func TestSpellingIsAnsweredAndOverruledByKeys(t *testing.T) {
	t.Parallel()
	s := speltSite(t, false)
	p := s.open("#/sample/patterns")
	p.click("The printer’s spelling")
	if got := p.texts(".queue h3"); !slices.Equal(got, []string{"Open questions", "Taken as spelling"}) {
		t.Errorf("the list has %q", got)
	}
	p.see(".stage h2", "y where the lexicon has ij")
	p.see(".stage .concordance b", "zyn")
	p.see(".reasons", "The letters sound alike")
	p.press("s")
	s.expectInForce("reject_pattern y→ij")
	p.see(".callout", "answered: spelling. The next run applies it.")
	p.press("m")
	p.see(".stage .badge", "Misreading")
	p.press("u")
	p.see(".stage .badge", "Spelling")
	p.press("u")
	p.see(".stage .badge", "Open question")
	s.expectInForce()

	p.press("j")
	p.see(".stage h2", markup)
	s.decide(client.Ruling{Kind: "reject_pattern", Pattern: markup + "→s"}) // a colleague, meanwhile
	p.press("m")
	p.see(".notice.failure", "already decided")
	p.see(".callout", "answered: spelling")

	p.press("j")
	p.see(".stage h2", "ck where")
	p.click("Misreading")
	s.expectInForce("reject_pattern "+markup+"→s", "accept_pattern ck→k")

	p.press("j")
	p.see(".stage footer", "takes no answer")
	p.press("m")
	p.see(".notice", "takes no answer")
	if offered := p.texts(".stage footer button"); len(offered) > 0 {
		t.Errorf("a capital's pattern offers %q", offered)
	}
	s.expectInForce("reject_pattern "+markup+"→s", "accept_pattern ck→k")

	admin, err := s.client.CreateToken(t.Context(), client.NewToken{Name: "Root", Role: "admin"})
	s.must(err)
	s.client.Token = admin.Secret
	reader, err := s.client.CreateToken(t.Context(), client.NewToken{Name: "Rita", Role: "reader"})
	s.must(err)
	p = s.open("#/sample/spelling?pattern=ck→k")
	p.fill("Token", reader.Secret+"\r")
	p.see(".stage h2", "ck where")
	if offered := p.texts(".stage :is(footer, .callout) button"); len(offered) > 0 {
		t.Errorf("a reader is offered %q", offered)
	}
}

func TestARunWithoutSpellingsAsksNothing(t *testing.T) {
	t.Parallel()
	p := speltSite(t, true).open("#/sample/overview")
	p.see(".figures", "TOKENS")
	if cards := p.texts(".questions"); len(cards) > 0 {
		t.Errorf("asked %q", cards)
	}
	p.visit("#/sample/spelling")
	p.see("main", "No spelling to show")
}
