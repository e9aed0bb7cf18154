package transcription

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

const (
	read = "Tlie rnayor opened the new har-\nbour on Monday, and tbe band\nplayed until the evenirig came.\n" +
		"Nobody had expected so large a\ncrowd, for the weather was bad\nand the roads were deep in mud.\n" +
		"A dinner followed at the Crown,\nwhere rnany speeches were made\nby the members of the council.\n"
	printed = "The mayor opened the new har-\nbour on Monday, and the band\nplayed until the evening came.\n" +
		"Nobody had expected so large a\ncrowd, for the weather was bad\nand the roads were deep in mud.\n" +
		"A dinner followed at the Crown,\nwhere many speeches were made\nby the members of the council.\n"
)

func TestATranscriptionInAnyShape(t *testing.T) {
	lines, readLines := strings.SplitAfter(printed, "\n"), strings.SplitAfter(read, "\n")
	flowing := strings.Join(strings.Fields(strings.ReplaceAll(printed, "-\n", "")), " ")
	for name, c := range map[string]struct{ typed, want, warning string }{
		"as printed":        {printed, printed, ""},
		"with no line ends": {flowing, printed, ""},
		"a word on a line":  {strings.ReplaceAll(flowing, " ", "\n"), printed, ""},
		"its head":          {strings.Join(lines[:3], ""), strings.Join(lines[:3], "") + strings.Join(readLines[3:], ""), "covers"},
		"its foot":          {strings.Join(lines[6:], ""), strings.Join(readLines[:6], "") + strings.Join(lines[6:], ""), "covers"},
		"another page":      {"Wheat fell by two shillings in yesterday's market, while barley kept its price all through September.", read, "does not read like"},
		"nothing":           {"", read, "does not read like"},
	} {
		a := Align(read, c.typed, false)
		if got := rewrite.Apply(read, a.Edits(true, "")); got != c.want {
			t.Errorf("%s gives:\n%s", name, got)
		}
		if got := a.Warning(); !strings.Contains(got, c.warning) || (got == "") != (c.warning == "") {
			t.Errorf("%s warns %q", name, got)
		}
	}
}

func TestEditsGiveTheTranscriptionAndCanKeepTheLines(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i, page := range noisetest.Pages(t, 15) {
		ocr := noise.Add(page.Text, uint64(i), 0.15*random.Float64())
		if got := rewrite.Apply(ocr, Align(ocr, page.Text, true).Edits(false, "")); got != page.Text {
			t.Fatalf("page %d gives:\n%s", i, got)
		}
		kept := rewrite.Apply(ocr, Align(ocr, strings.ReplaceAll(page.Text, "\n", " "), true).Edits(true, ""))
		if got, want := strings.Count(kept, "\n"), strings.Count(ocr, "\n"); got != want {
			t.Fatalf("page %d has %d lines, want %d", i, got, want)
		}
	}
}

func TestModernisingIsToldFromCorrecting(t *testing.T) {
	const old = "The kyng dyd ryde to the citie with his wyfe, and euery man gaue hym loue, for he was wyse and dyd neuer leaue his frendes."
	const modern = "The king did ride to the city with his wife, and every man gave him love, for he was wise and did never leave his friends."
	warning := func(ocr, typed string) string {
		r := Align(ocr, typed, false).Respelling(func(_, _ string) bool { return true })
		return r.Modernises(r)
	}
	if got := warning(old, modern); !strings.Contains(got, "did for dyd") {
		t.Errorf("a modernised page warns %q", got)
	}
	if got := warning(read, printed) + warning(strings.ReplaceAll(old, "e", "c"), old); got != "" {
		t.Errorf("a faithful page warns %q", got)
	}
}

func TestFilesFindTheirDocuments(t *testing.T) {
	for file, want := range map[string]string{
		"1865/p1.xml": "1865/p1.xml", "gt/1866/P1.TXT": "1866/p1.xml", "title.gt.txt": "1865/title.hocr",
		"p1.txt": "fits 2 documents", "p9.txt": "no document has this name",
	} {
		m := NewMatcher([]string{file})
		for _, document := range []string{"1865/p1.xml", "1866/p1.xml", "1865/title.hocr"} {
			m.Offer(document)
		}
		if got, err := m.Match(file); got != want && (err == nil || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got %q, %v; want %s", file, got, err, want)
		}
	}
}

func BenchmarkAlign(b *testing.B) {
	truth := noisetest.Text(b, 10)
	ocr := noise.Add(truth, 1, 0.05)
	b.SetBytes(int64(len(ocr)))
	for b.Loop() {
		Align(ocr, truth, false).Edits(true, "")
	}
}
