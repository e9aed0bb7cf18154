package web_test

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/emend-ocr/emend/client"
)

func (p *page) openDocument(document client.Document, query string) {
	p.t.Helper()
	p.visit(fmt.Sprintf("#/sample/documents/%d%s", document.ID, query))
}

// shownText reads all parts of the open document, as corrected or as original.
func (p *page) shownText(version string) string {
	p.t.Helper()
	p.choose("Text to show", version)
	text := p.text(".page")
	for evaluate[bool](p, find("button:enabled", "Next part")+" !== undefined") {
		p.click("Next part")
		text += p.text(".page")
	}
	return text
}

func TestDocumentView(t *testing.T) {
	t.Parallel()
	// Offsets in bytes, code points and UTF-16 all differ after the first words.
	long := "Æsop’s 𝔣able qqq " + strings.Repeat("où la qqq é ", 6000)
	s := sampleSite(t, map[string]string{"long.txt": long})
	s.decide(client.Ruling{Kind: "map", Variant: "qqq", Focus: "quay"})
	p := s.open("#/sample/documents")

	const name = "page-03.txt"
	before := s.edits(name)
	at := slices.IndexFunc(before.Edits, func(e client.Edit) bool { return e.Applied && !strings.Contains(e.Before, "\n") })
	edit := before.Edits[at]
	p.click(name)
	if got := len(p.texts(".page .edit")); got != len(before.Edits) {
		t.Errorf("%d edits are marked, want %d", got, len(before.Edits))
	}
	p.press(strings.Repeat("j", at))
	p.see(".reason", edit.Reason)
	p.press("x")
	p.see("aside", "Overruled")
	s.expectInForce("map qqq quay", "overrule "+edit.Before+" "+edit.Before)
	p.press("e")
	p.fill("It should read", "mended"+kb.Enter)
	p.see(".page ins", "mended")
	after := s.edits(name)
	if p.shownText("corrected") != after.Corrected || p.shownText("original") != after.Text {
		t.Errorf("the page does not show the API's text:\n%s", p.text(".page"))
	}
	if got := p.download("Download corrected"); got != after.Corrected {
		t.Errorf("downloaded:\n%s", got)
	}

	p.openDocument(s.document("long.txt"), "")
	p.see("nav", "Part 1 of 3")
	if p.shownText("corrected") != s.edits("long.txt").Corrected {
		t.Error("the parts of a long document do not add up to its corrected text")
	}

	// A concordance line leads to its word, and any word can be corrected in place.
	p.openDocument(s.document("long.txt"), fmt.Sprint("?at=", strings.Index(long, "la")))
	box := evaluate[struct{ X, Y float64 }](p, `document.querySelector('.found').getBoundingClientRect().toJSON()`)
	p.do(chromedp.MouseClickXY(box.X+4, box.Y+8, chromedp.ClickCount(2)))
	p.fill("It should read", "là"+kb.Enter)
	if got := s.edits("long.txt").Corrected; !strings.Contains(got[:50], "quay où là quay") {
		t.Errorf("corrected to %q", got[:50])
	}
}

func TestMarkupInTheCorpusStaysText(t *testing.T) {
	t.Parallel()
	const (
		name   = `<img src=x onerror=alert(1)>.txt`
		markup = `<script>alert(1)</script>`
		text   = "The harbour " + markup + " =cmd|calc &amp; <b>wall</b> zzyzx.\n"
	)
	s := sampleSite(t, map[string]string{name: text})
	s.client.Reviewer = "<i>Eve</i>"
	s.decide(client.Ruling{Kind: "map", Variant: "zzyzx", Focus: "<u>x</u>"})
	_, err := s.corpus.CreateRelease(t.Context(), client.NewRelease{Name: "first", Note: markup})
	s.must(err)

	p := s.open("")
	for address, literal := range map[string]string{
		"documents": name, fmt.Sprint("documents/", s.document(name).ID): markup + " =cmd|calc &amp; <b>wall</b>",
		"words?word=zzyzx": "<b>wall</b>", "history": "<i>Eve</i>", "releases": markup,
		"documents?q=" + url.QueryEscape(markup): markup,
	} {
		p.visit("#/sample/" + address)
		p.see("main", literal)
		if made := p.texts("main script, main img, main i, main u, main .page b"); len(made) > 0 {
			t.Errorf("%s made elements of %q", address, made)
		}
	}
}
