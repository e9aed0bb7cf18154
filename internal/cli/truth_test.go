package cli

import (
	"errors"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func TestCleanWithTranscriptions(t *testing.T) {
	ocr, truth, alto := noisetest.Read(t, "../../sample/ocr"), noisetest.Read(t, "../../sample/truth"), noisetest.Read(t, "../../sample/alto")
	c := newCleaner(t, noisetest.Page{Name: "page-04.xml", Text: alto["page-04.xml"]})
	t.Setenv("EMEND_SERVER", "")
	for name, text := range ocr {
		if name != "page-04.txt" {
			c.write("in/"+name, text)
		}
	}
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(truth["page-02.txt"], "\n", "\r\n"))
	if err != nil {
		t.Fatal(err)
	}
	c.write("typed/page-01.txt", truth["page-01.txt"])
	c.write("typed/PAGE-02.gt.txt", wide)
	c.write("typed/page-03.txt", truth["page-03.txt"][:600])
	c.write("typed/page-04.txt", truth["page-04.txt"])
	c.write("typed/page-05.txt", truth["page-09.txt"])
	c.write("typed/page-99.txt", truth["page-09.txt"])
	script(t, "clean|in|--truth|typed|--out|out|--corpus|port", "error: page-99.txt: no document has this name")
	script(t, "clean|in|--truth|typed|--out|out|--corpus|port", "error: page-05.txt: it does not read like page-05.txt")
	if err := errors.Join(os.Remove("typed/page-05.txt"), os.Remove("typed/page-99.txt")); err != nil {
		t.Fatal(err)
	}
	script(t,
		"clean|in|--truth|typed|--out|out|--corpus|port", "of 4 transcribed pages",
		"clean|in|--out|again|--corpus|port", "cross-validated",
		"truth|list", "it covers",
		"quality", "cross-validated",
		"queue|--json", `"scope"`,
		"document|list|--order|errors", "page-",
		"truth|export|truth.zip", "",
	)
	pages, exported := noisetest.Read(t, "again/pages"), unpacked(t, "truth.zip")
	for _, name := range []string{"page-01.txt", "page-02.txt"} {
		if pages[name] != truth[name] || exported["truth/"+name] != truth[name] || exported["ocr/"+name] != ocr[name] {
			t.Errorf("%s is not its transcription:\n%s", name, pages[name])
		}
	}
	if partial := pages["page-03.txt"]; !strings.HasPrefix(partial, truth["page-03.txt"][:500]) || len(partial) < len(ocr["page-03.txt"])*9/10 {
		t.Errorf("a page that is partly transcribed reads:\n%s", partial)
	}
	if got := pages["page-04.xml"]; got == alto["page-04.xml"] || strings.Count(got, "<TextLine") != strings.Count(alto["page-04.xml"], "<TextLine") {
		t.Errorf("the ALTO page reads:\n%s", got)
	}
	script(t, "truth|delete|page-01.txt", "", "clean|in|--out|again|--corpus|port", "of 3 transcribed pages")
	if noisetest.Read(t, "again/pages")["page-01.txt"] == truth["page-01.txt"] {
		t.Error("a deleted transcription is still the output")
	}
}
