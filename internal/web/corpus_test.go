package web_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/storetest"
	"github.com/emend-ocr/emend/internal/web"
)

func TestFromAnEmptyServerToARelease(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	p := s.open("")
	p.see("main", "No corpora yet")
	p.click("New corpus")
	p.choose("Language", "none")
	p.fill("Name", "no spaces"+kb.Enter)
	p.see("dialog .form-error", "letters, digits")
	p.fill("Name", "sample"+kb.Enter)
	p.see("main", "This corpus is empty")
	for _, view := range []string{"review", "patterns", "words", "releases"} {
		p.visit("#/sample/" + view)
		p.see("main", "No run has finished yet")
	}

	p.click("Overview")
	folder := filepath.Join(t.TempDir(), "volume 1")
	s.must(os.CopyFS(folder, os.DirFS(sampleDir+"/ocr")))
	p.drop(".drop-zone", folder, s.writeFile(filepath.Join(t.TempDir(), "broken.xml"), `<?xml version="1.0"?><alto><Layout></alto`),
		s.writeFile(filepath.Join(t.TempDir(), "notes.pdf"), "%PDF-1.4\n"))
	p.see(".upload-status", "15 documents added")
	p.see(".failures", "broken.xml")
	p.see(".failures", "notes.pdf")
	p.see(".runs", "Current") // with no reload in between
	stats, err := s.corpus.Stats(t.Context())
	s.must(err)
	p.see(".figures", fmt.Sprintf("%d,%03d", stats.Before.Tokens/1000, stats.Before.Tokens%1000))
	p.see(".figures", fmt.Sprintf("0 of %d suspect", stats.Review.SuspectTokens))
	p.see("[aria-label='Noisiest documents']", "volume 1/page-")
	p.see("[aria-label='Commonest confusions']", "→")
	if curves := len(p.texts(".chart polyline")); curves != 2 {
		t.Errorf("the chart has %d curves", curves)
	}

	p.click("Schedule")
	p.fill("At these times", "@weekly")
	p.fill("When this many", "50"+kb.Enter)
	p.see("main", "or after 50 changed documents")

	release := func(name string) {
		p.visit("#/sample/releases")
		p.click("New release")
		p.fill("Name", name+kb.Enter)
		p.see("td", name)
	}
	release("before")
	p.visit("#/sample/words?word=harbour")
	p.see(".concordance b", "harbour")
	p.click("Map by hand")
	p.fill("It should read", "harbor"+kb.Enter)
	release("after")
	p.click("Compare")
	p.see("[aria-label='Compare two releases']", "harbour → harbor")
	p.choose("Apply the mappings", "policy=reviewed")
	p.see(".policy", "in force is reviewed")
	if got := p.download("TSV"); !strings.Contains(got, "harbour\tharbor") {
		t.Errorf("the accepted mappings are:\n%s", got)
	}
	p.choose("Apply the mappings", "release=before")
	if got := p.download("TSV"); strings.Contains(got, "harbor") {
		t.Errorf("the earlier release has changed:\n%s", got)
	}
}

func TestARunCanBeWatchedAndCancelled(t *testing.T) {
	t.Parallel()
	// Without workers, the run waits for as long as the test needs.
	server := apitest.Beside(t, storetest.New(t), api.Config{Web: web.Handler()})
	corpus := server.Corpus(t, "sample")
	p := openPage(t, server.URL, "#/sample/overview")
	p.do(chromedp.SetUploadFiles(chromedp.CSS("[aria-label='Choose files']"), []string{absolute(t, sampleDir+"/alto/page-01.xml")}))
	p.see(".upload-status", "1 document added")
	p.see(".run-progress", "Waiting for a worker")
	p.click("Cancel")
	p.see(".runs", "Cancelled")
	if run, err := corpus.Run(t.Context(), 1); err != nil || run.State != "cancelled" {
		t.Errorf("got %+v, %v", run, err)
	}
}

func absolute(t *testing.T, path string) string {
	t.Helper()
	path, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func TestSignInAndRoles(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	cluster := s.queue()[0]
	token := func(request client.NewToken) client.Token {
		made, err := s.client.CreateToken(t.Context(), request)
		s.must(err)
		return made
	}
	s.client.Token = token(client.NewToken{Name: "Root", Role: "admin"}).Secret
	reader := token(client.NewToken{Name: "Rita", Role: "reader", Corpus: "sample"})
	reviewer := token(client.NewToken{Name: "Ada", Role: "reviewer"})

	p := s.open("#/sample/clusters")
	p.fill("Token", "wrong"+kb.Enter)
	p.see(".form-error", "token")
	p.fill("Token", reader.Secret+kb.Enter)
	p.seeCluster(cluster.Focus)
	p.press("r")
	if controls := p.text(".cluster footer"); strings.Contains(controls, "Accept") || p.text("#notices") != "" {
		t.Errorf("a reader is offered decisions: %s", controls)
	}
	p.visit("#/") // the token's one corpus
	p.see("main", "Vocabulary growth")
	p.visit("#/sample/releases")
	if got := p.download("As read"); !strings.Contains(got, "harbour") {
		t.Errorf("with a token, the type list is:\n%s", got)
	}

	p.click("Sign out")
	p.fill("Token", reviewer.Secret+kb.Enter)
	p.click("Review")
	p.answer("0")
	p.press(kb.Enter)
	p.click("History")
	p.see(".history", "Ada")

	s.must(s.client.RevokeToken(t.Context(), reviewer.ID))
	p.click("Documents")
	p.see("main", "Your token is no longer valid")
}

func TestEveryViewIsAccessibleAndFitsAPhone(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	s.decide(client.Ruling{Kind: "protect", Variant: "shew"})
	stats, err := s.corpus.Stats(t.Context())
	s.must(err)
	p := s.open("#/sample/overview")
	p.do(chromedp.EmulateViewport(390, 800))

	for _, c := range [][2]string{
		{"", "Corpora"}, {"sample/overview", "Vocabulary growth"}, {"sample/review", "What was printed"}, {"sample/clusters", "to go"},
		{"sample/settings", "IIIF"}, {"sample/spelling", "pelling"}, {"sample/patterns", "settles"},
		{"sample/documents", "page-01.txt"}, {fmt.Sprint("sample/documents/", s.document("page-01.txt").ID), "held back"},
		{"sample/words", "Commonest types"}, {"sample/words?word=shew", "In force"}, {"sample/history", "shew"},
		{"sample/releases", "Downloads"}, {fmt.Sprint("sample/runs/", stats.Run), "Against the run before"},
		{"sample/review?q=qqqq", "No cluster matches"}, {"sample/nowhere", "Not found"}, {"missing/overview", "There is no corpus"},
	} {
		p.visit("#/" + c[0])
		p.see("main", c[1])
		p.expectAccessible(c[0])
		if evaluate[bool](p, `document.documentElement.scrollWidth > innerWidth`) {
			t.Errorf("%s is wider than the screen", c[0])
		}
	}

	p.visit("#/sample/review")
	ground := func(theme string) string {
		p.choose("Theme", theme)
		p.do(chromedp.Reload())
		p.settle()
		p.expectAccessible(theme)
		return evaluate[string](p, `getComputedStyle(document.body).backgroundColor`)
	}
	if light, dark := ground("light"), ground("dark"); light == dark {
		t.Errorf("both themes give %s", light)
	}
}

func TestSettingsAndDeletion(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	_, err := s.client.CreateCorpus(t.Context(), client.NewCorpus{Name: "sample"})
	s.must(err)
	p := s.open("#/sample/settings")
	p.click("focus")
	p.see("dialog", "The word that a variant stands for")
	p.press(kb.Escape)
	p.fill("Languages", "de,fr")
	p.fill("Edit distance", "1"+kb.Enter)
	p.fill("IIIF address", "ftp://{stem}"+kb.Enter)
	p.see(".form-error", "http or https")
	if corpus, err := s.corpus.Get(t.Context()); err != nil || corpus.Language != "de,fr" || string(corpus.Settings) != `{"distance":1}` {
		t.Errorf("got %+v", corpus)
	}
	p.click("Delete this corpus")
	p.fill("Type its name", "other"+kb.Enter)
	p.see("dialog .form-error", "not its name")
	p.fill("Type its name", "sample"+kb.Enter)
	p.see("main", "No corpora yet")
}
