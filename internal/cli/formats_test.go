package cli

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

// The sample is one reading by Tesseract, as text, ALTO and hOCR.
func TestCleanCorrectsEachFormatAlike(t *testing.T) {
	sample, err := filepath.Abs("../../sample")
	if err != nil {
		t.Fatal(err)
	}
	c := newCleaner(t)
	var wantEdits, wantWords []string
	for _, form := range []string{"ocr", "alto", "hocr"} {
		c.clean(filepath.Join(sample, form), "--out", form, "--corpus", form, "--lang", "none", "--keep-original")
		listed, err := os.ReadFile(filepath.Join(form, "edits.tsv"))
		if err != nil {
			t.Fatal(err)
		}
		var edits, words []string
		rows := c.table(string(listed))
		for _, row := range rows[1:] {
			edits = append(edits, row[slices.Index(rows[0], "before")]+" → "+row[slices.Index(rows[0], "after")])
		}
		pages := unpacked(t, filepath.Join(form, "pages"))
		for _, name := range slices.Sorted(maps.Keys(pages)) {
			d, err := document.Parse(name, []byte(pages[name]), document.Options{})
			if err != nil {
				t.Fatal(err)
			}
			words = append(words, strings.Fields(d.Text)...)
		}
		if form == "ocr" {
			wantEdits, wantWords = edits, words
		}
		if len(edits) < 10 || !slices.Equal(edits, wantEdits) || !slices.Equal(words, wantWords) {
			t.Errorf("%s got the edits %q, and text %q; the pages read alike: %v", form, edits, wantEdits, slices.Equal(words, wantWords))
		}
	}
}

func TestRewriteAndExportFromACorpus(t *testing.T) {
	c := newCleaner(t, noisetest.Page{Name: "a.txt", Text: "Tlie end of the day, the end.\n"})
	c.write("new.xml", smallALTO)
	c.clean("in", "--out", "out", "--lang", "none")
	script(t,
		"release|create|empty", "0 mappings",
		"decide|map|tlie|the", "tlie → the",
		"rewrite|--policy|reviewed", "The ship left the harbour",
		"rewrite|--release|empty", "Tlie ship left the harbour",
		"rewrite|--release|absent", "error: absent",
		"rewrite|new.xml|--keep-original", `CONTENT="The"><ALTERNATIVE`,
		"export|--format|solr", "the, tlie",
		"export|raw-types|--format|ticcl", "end 2 the 2",
		"export|cleaned-types|--out|types.csv", "",
		"export|--out|mappings.csv", "",
		"rewrite|--mappings|mappings.csv", "The ship left the harbour",
	)
	if types := unpacked(t, "types.csv")["types.csv"]; !strings.HasPrefix(types, "\ufefftype,count\n") {
		t.Errorf("the type list is %q", types)
	}
}

func TestSkippedTextIsCounted(t *testing.T) {
	c := newCleaner(t)
	c.write("in/a.xml", `<TEI><text><p><del>tbe old</del> house</p></text></TEI>`)
	c.write("m.tsv", exportedMappings)
	const warning = "a.xml: 2 words were skipped"
	for _, line := range []string{"clean in --out out", "clean in --out out", "rewrite in --out other -m m.tsv", "document add in"} {
		if out, notes, err := runFilter(t, "", line); err != nil || !strings.Contains(out+notes, warning) {
			t.Errorf("%s: got %q, %q, %v", line, out, notes, err)
		}
	}
}
