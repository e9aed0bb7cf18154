package export_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/export"
)

func TestSpellingsShareALineWithTheirWordsVariants(t *testing.T) {
	var b bytes.Buffer
	err := export.WriteSynonyms(&b, slices.Values([]export.Mapping{
		mapping("tlie", "the", "confident"), mapping("zljn", "zijn", "accepted"), mapping("zyu", "zyn", "confident"),
		mapping("zyn", "zijn", "proposed"), mapping("zyne", "zyn", "rejected"),
	}), []export.Spelling{{Printed: "a,y", Standard: "a,ij"}, {Printed: "^", Standard: "et"}, {Printed: "zyn", Standard: "zijn"}})
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(b.String()), "\n")
	if got, want := strings.Join(lines[2:], "|"), `a\,ij, a\,y|zijn, zyn, zljn, zyu|the, tlie`; got != want || !strings.HasPrefix(lines[1], "#") {
		t.Errorf("got %q, want %q under two comments", lines, want)
	}
}

func TestSpellingsNeverComeBackAsMappingsThatModernise(t *testing.T) {
	var b bytes.Buffer
	if err := export.WriteSynonyms(&b, slices.Values([]export.Mapping{}), []export.Spelling{{Printed: "tyd", Standard: "tijd"}, {Printed: "zyn", Standard: "zijn"}}); err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{b.String(), "\ufeff" + strings.ReplaceAll(b.String(), "\n", "\r\n")} {
		if read, err := export.ReadMappings("synonyms.txt", []byte(saved)); err == nil {
			t.Errorf("read back as %+v", read)
		}
	}
	// Without its comments the file is like any table, but the standard word comes first.
	_, bare, _ := strings.Cut(b.String(), "errors.\n")
	read, err := export.ReadMappings("synonyms.txt", []byte(bare))
	if err != nil || len(read) != 2 || read[0].Variant != "tijd" || read[1].Variant != "zijn" {
		t.Errorf("read back as %+v, %v", read, err)
	}
}
