package export_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

func mapping(variant, focus, status string) export.Mapping {
	return export.Mapping{Status: status, Mapping: variants.Mapping{
		Variant: variant, Focus: focus, VariantCount: 3, FocusCount: 1200, Distance: 2, Confidence: 0.975, Confident: status == export.Confident,
	}}
}

func written(t *testing.T, f export.Format, mappings ...export.Mapping) string {
	t.Helper()
	var b bytes.Buffer
	if err := export.WriteMappings(&b, f, slices.Values(mappings)); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestSynonyms(t *testing.T) {
	got := written(t, export.Solr, mapping("tlie", "the", "confident"), mapping(`a,b\`, "#c=>d", "accepted"),
		mapping("thee", "the", "rejected"), mapping("t he", "the", "accepted"))
	if _, rules, _ := strings.Cut(got, "\n"); got[0] != '#' || rules != "the, tlie, t he\n"+`\#c\=\>d, a\,b\\`+"\n" {
		t.Errorf("got %q", got)
	}
	if _, err := export.ReadMappings("s.txt", []byte(got)); err == nil {
		t.Error("synonyms were read back as a table, which turns them round")
	}
}

// Only "#", ",", "=>" and the backslash mean anything in the file, but each term has to give a token.
func TestSynonymsHoldOnlyTermsThatCanBeIndexed(t *testing.T) {
	got := written(t, export.Solr, mapping("[t", "it", "confident"), mapping("^", "a", "accepted"), mapping("[]", "it", "accepted"),
		mapping("8c", "&", "accepted"), mapping("1=", "is", "accepted"), mapping(">s", "is", "accepted"), mapping("i\n#s", "is", "accepted"))
	if _, rules, _ := strings.Cut(got, "\n"); rules != "it, [t\nis, 1=, >s, i \\#s\n" {
		t.Errorf("got %q", rules)
	}
}

func TestRankedList(t *testing.T) {
	got := written(t, export.TICCL, mapping("ofthe", "of the", "confident"), mapping("t#e", "the", "confident"), mapping("thee", "the", "rejected"))
	if want := fmt.Sprintf("ofthe#3#of_the#1200#%d#2#0.9750\n", anagram.Key("of the")-anagram.Key("ofthe")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSpreadsheetsSeeText(t *testing.T) {
	got := written(t, export.CSV, mapping("=cmd", "a,b", "confident"))
	if want := "\ufeffvariant,focus,variant_count,focus_count,distance,confidence,status\n'=cmd,\"a,b\",3,1200,2,0.9750,confident\n"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestMappingsRoundTrip(t *testing.T) {
	parts := []string{"a", "é", "ß", "=", "-", "'", `"`, ",", ";", "|", "#", `\`, "@", "{", "1", "x y"}
	statuses := []string{export.Proposed, export.Confident, export.Accepted, export.Rejected}
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 1))
		word := func() string { return parts[rng.IntN(len(parts))] + parts[rng.IntN(len(parts))] }
		var want []export.Mapping
		for i := range rng.IntN(6) {
			want = append(want, mapping(word()+string(rune('k'+i)), word(), statuses[rng.IntN(len(statuses))]))
		}
		for _, f := range []export.Format{export.TSV, export.CSV, export.JSONLines} {
			file := written(t, f, want...)
			if got, err := export.ReadMappings("m", []byte(file)); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%s came back as %+v, %v", file, got, err)
			}
		}
	}
}

func TestReadMappings(t *testing.T) {
	for data, want := range map[string]string{
		"Mappings of May\r\n\r\nStatus;Focus;Variant;Variant count\r\nAccepted;f\xfcr;fiir;1.200\r\n": "fiir>für 1200 accepted",
		"tlie\tthe\n": "tlie>the 0 ",
		"tlie#3#the#90#2#0.9\ntlie#3#tie#5#1#0.1\n":                                   "tlie>the 3 ",
		"t_he#3#the#90#12345#1#C\n":                                                   "t he>the 3 ",
		`{"mappings":[{"variant":"tlie","focus":"the"}]}`:                             "tlie>the 0 ",
		`[{"variant":"a","focus":"b","variant_count":"1200.0"}]`:                      "a>b 1200 ",
		"variant,focus,confidence\ntlie,the,n/a\n":                                    `error: line 2: "n/a" is not a confidence`,
		`{"variant":"a","focus":"b","status":"rejected"} {"variant":"c","focus":"d"}`: "error: a status",
		"tlie\t12\n":                                        "error: variant",
		"variant,focus\ntlie,the\nTlie,tie\n":               "error: line 3",
		"variant,focus,status\ntlie,the,maybe\n":            "error: line 2: unknown status",
		"variant,focus,status\ntlie,the,\n":                 "error: line 2",
		"variant,focus\ntlie,\n":                            "error: has no focus",
		`{"variant":"a","focus":"b"}` + "\n\n" + `{"var":}`: "error: line 3",
	} {
		got, err := export.ReadMappings("m.txt", []byte(data))
		if cause, bad := strings.CutPrefix(want, "error: "); bad {
			if err == nil || !strings.HasPrefix(err.Error(), "m.txt") || !strings.Contains(err.Error(), cause) {
				t.Errorf("%q: got %v, want %s", data, err, want)
			}
		} else if err != nil || len(got) != 1 || fmt.Sprintf("%s>%s %d %s", got[0].Variant, got[0].Focus, got[0].VariantCount, got[0].Status) != want {
			t.Errorf("%q: got %+v, %v; want %s", data, got, err, want)
		}
	}
}

func TestTypeListsComeBack(t *testing.T) {
	types := []typelist.Entry{{Type: "für", Count: 2}, {Type: "the", Count: 9}, {Type: "o'er", Count: 2}}
	for f, want := range map[export.Format]string{
		export.TSV: "type\tcount\nthe\t9\nfür\t2\no'er\t2\n", export.TICCL: "the\t9\nfür\t2\no'er\t2\n",
		export.CSV: "\ufefftype,count\nthe,9\nfür,2\no'er,2\n", export.JSONLines: `{"type":"the","count":9}` + "\n",
	} {
		var b bytes.Buffer
		if err := export.WriteTypes(&b, f, types); err != nil || !strings.HasPrefix(b.String(), want) {
			t.Errorf("%s: got %q, %v", f, &b, err)
		}
		if f == export.JSONLines {
			continue
		}
		if counts, err := lexicon.ReadTypeList("types", b.Bytes()); err != nil || counts.Count("the") != 9 || counts.Stats().Tokens != 13 {
			t.Errorf("%s did not come back: %v", f, err)
		}
	}
}

func FuzzReadMappings(f *testing.F) {
	for _, seed := range []string{"variant,focus,confidence\n'=a,\"b c\",95%\n", "a#1#b#2#1#0.5\n", `{"variant":"a","focus":"b","status":"accepted"}`} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		first, err := export.ReadMappings("m", data)
		if err != nil {
			return
		}
		file := written(t, export.JSONLines, first...)
		second, err := export.ReadMappings("m", []byte(file))
		if err != nil || len(second) != len(first) {
			t.Fatalf("%s came back as %+v, %v", file, second, err)
		}
	})
}
