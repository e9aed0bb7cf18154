package web_test

import (
	"bytes"
	"image"
	"image/png"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/test/apitest"
)

func TestProofreadingByKeyboard(t *testing.T) {
	t.Parallel()
	text := "Æsop’s harbour was full of ships.\nThe wxqzl was qqq long.\n" + strings.Repeat("The tide came in.\n", 60)
	s := sampleSite(t, map[string]string{"a.txt": text})
	s.decide(client.Ruling{Kind: "map", Variant: "qqq", Focus: "very"})
	p := s.open("")
	p.openDocument(s.document("a.txt"), "?at=0")
	p.press("c")
	p.see("#notices", "Read to the end first")
	p.press(kb.ArrowDown)
	p.press("l")
	if got := evaluate[string](p, `document.querySelector('textarea').value`); !strings.HasSuffix(got, " was very long.") {
		t.Errorf("the line reads %q", got)
	}
	p.expectAccessible("editing a line")
	evaluate[bool](p, `document.querySelector('textarea').select() ?? true`)
	p.press("The old mole was very long!" + kb.Enter)
	want := strings.Replace(text, "wxqzl was qqq long.", "old mole was very long!", 1)
	if got := s.edits("a.txt").Corrected; got != want {
		t.Fatalf("corrected to %q", got)
	}
	p.press(strings.Repeat(kb.ArrowDown, 60))
	p.until(`document.querySelector('.end-of-part[data-seen]')`)
	p.press("c")
	p.see("aside", "Corrected by a person")
	p.press("p")
	p.see("h1", "page-01.txt")
	p.press("n")
	p.see(".doubt-here", "likely wrong")
	first := p.text(".doubt-here")
	if p.press("n"); p.text(".doubt-here") == first {
		t.Errorf("the doubt is still %s", first)
	}

	p.visit("#/sample/overview")
	p.click("Add transcriptions")
	p.do(chromedp.SetUploadFiles(chromedp.CSS("dialog [type=file]"), []string{
		absolute(t, sampleDir+"/truth/page-02.txt"), s.writeFile(filepath.Join(t.TempDir(), "stray.txt"), "Some words"),
	}))
	p.click("Add")
	p.see(".transcription-status", "stray.txt: no document has this name")
	p.see("main", "Measured on 2 corrected pages")
	if files := unzip(s, p.download("Download ground truth")); files["truth/a.txt"] != want || files["ocr/a.txt"] != text || len(files) != 4 {
		t.Errorf("the ground truth is %q", files)
	}
}

func TestScansStandBesideTheWords(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	_, err := s.client.CreateCorpus(t.Context(), client.NewCorpus{Name: "sample", Language: "none"})
	s.must(err)
	var picture bytes.Buffer
	s.must(png.Encode(&picture, image.NewGray(image.Rect(0, 0, 310, 509))))
	s.upload("alto/page-01.xml", s.read(sampleDir+"/alto/page-01.xml"))
	s.upload("images/page-01.png", picture.String())
	s.upload("page-02.hocr", s.read(sampleDir+"/hocr/page-02.hocr"))
	apitest.Run(t, s.corpus)

	var fromServer atomic.Int32
	iiif := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.Contains(r.UserAgent(), "Chrome") {
			fromServer.Add(1)
		}
		_, _ = w.Write(picture.Bytes())
	}))
	defer iiif.Close()
	p := s.open("#/sample/settings")
	p.fill("IIIF address", iiif.URL+"/{stem}"+kb.Enter)

	p.visit("#/sample/words?word=the")
	p.until(`[...document.querySelectorAll('.concordance .line-scan img')].some((e) => e.naturalHeight > 5 && e.naturalHeight < 30)`)
	p.openDocument(s.document("alto/page-01.xml"), "?at=0")
	p.until(`document.querySelector('.page-scan img')?.naturalWidth === 310`)
	top := func() float64 { return evaluate[float64](p, `parseFloat(document.querySelector('.frame').style.top)`) }
	first := top()
	if p.press(strings.Repeat(kb.ArrowDown, 6)); top() <= first {
		t.Errorf("the frame stays at %v%%", first)
	}
	p.expectAccessible("a document with its scan")
	p.openDocument(s.document("page-02.hocr"), "?at=0")
	p.until(script(`document.querySelector('.page-scan img')?.src.startsWith(%s)`, iiif.URL+"/page-02/full/"))
	p.press("l")
	p.until(script(`document.querySelector('dialog img')?.src.startsWith(%s)`, iiif.URL+"/page-02/pct:"))
	if fromServer.Load() > 0 {
		t.Error("the server fetched a user's address")
	}
}
