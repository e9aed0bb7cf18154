package lexicon

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/export/table"
)

var typeLists = map[string]string{
	"tabs":            "the\t12000\nfür\t35\n1887\t4\ntbe\t2\n",
	"count first":     "12000,the\n35,für\n4,1887\n2,tbe",
	"uniq -c":         "  12000 the\n     90 \n     35 für\n      4 1887\n      2 tbe\n",
	"header":          "Frequency;Documents;Type\n12.000;9;the\n35;8;für\n4;1;1887\n2;1;tbe\n",
	"unknown header":  "palabra,veces\nthe,\"12,000\"\nfür,35\n1887,4\ntbe,2\n",
	"title and total": "Word list 1900\n\nthe 12,000\nfür 35\n# rare\n1887 4\ntbe 2\nTotal 12,041\n",
	"spreadsheet":     "the\t1.2E+04\t\r\nf\xfcr\t35.0\t\r\n\t\t\r\n1887\t4\t\r\ntbe\t2\t\r\n",
	"ranked":          "1\tthe\t12000\n2\tfür\t35\n3\t1887\t4\n4\ttbe\t2\n",
	"repeats":         "The,2000\nthe,10000\nfür,35\n1887,4\n\"tbe,1\ntbe,,1\n",
	"ticcl stats":     "the\t12000\t12000\t99.6595\nfür\t35\t12035\t99.9502\n1887\t4\t12039\t99.9834\ntbe\t2\t12041\t100\n",
	"ticcl clean":     "the\t100012000\nfür\t100000035\nunseen\t100000000\nfür_the\t9\nthe_für\t3\n1887\t4\ntbe\t2\n",
}

func TestTypeListsHoweverTheyAreSaved(t *testing.T) {
	want := map[string]int64{"the": 12000, "für": 35, "1887": 4, "tbe": 2}
	for name, content := range typeLists {
		counts, err := ReadTypeList(name, []byte(content))
		if err != nil {
			t.Error(err)
		} else if got := maps.Collect(counts.All()); !maps.Equal(got, want) {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestTypeListErrors(t *testing.T) {
	for content, want := range map[string]string{
		"":                            "no count",
		"the\nof\nand\n":              "no count",
		"the\t0.06\nof\t0.03\n":       "no count",
		"the\t0\n":                    "no word with a count",
		"the\t9\nof\t5\nand\tmany\n":  `line 3: the count of "and" is "many"`,
		"the\t9x\nof\t5\nand\t4\n":    `line 1: the count of "the" is "9x"`,
		"the\tNaN\nof\t5\nand\t4\n":   "line 1",
		"the\t9\nof\t-5\nand\t4\n":    "line 2",
		"the\t9\nof\t5\nand\n":        "line 3",
		"the\t9\t7\nof\t5\t2\n":       "add a header row",
		"a,900000000000000\nb,9e14\n": "limit",
		"word,count,count\nthe,9,9\n": "two columns",
	} {
		_, err := ReadTypeList("f.tsv", []byte(content))
		if err == nil || !strings.HasPrefix(err.Error(), "f.tsv: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func TestWrittenTypeListsReadBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	inner := []string{"a", "ß", "я", ",", ";", `"`, "}^", "1", "'", "|"}
	for i := range 400 {
		want := map[string]int64{}
		var file strings.Builder
		writer := table.NewWriter(&file, rune("\t,; "[i%4]))
		for range 1 + rng.IntN(8) {
			typ, count := "x"+inner[rng.IntN(len(inner))]+"y", 1+rng.Int64N(5000)
			want[typ] += count
			row := []string{typ, fmt.Sprint(count)}
			if i%8 < 4 {
				slices.Reverse(row)
			}
			_ = writer.Write(row...)
		}
		_ = writer.Flush()
		counts, err := ReadTypeList("f", []byte(file.String()))
		if err != nil || !maps.Equal(maps.Collect(counts.All()), want) {
			t.Fatalf("%q did not read back: %v", file.String(), err)
		}
	}
}

func TestReadFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"names.txt": "# places\r\nNew York\r\nRoute 66\r\nshew\r\n", "counts.csv": "word,count\nshew,7\n",
		"x.DIC": "1\ncat/S\n", "x.AFF": "SFX S Y 1\nSFX S 0 s .\n", "custom.dic": "seyn\n",
		"lone.dic": "2\ncat/S\ndog/S\n", "only.aff": "SET UTF-8\n", "empty.txt": "\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	l, err := ReadFiles("names.txt", "counts.csv", "x.AFF", "x.DIC", "custom.dic", filepath.Join(".", "counts.csv"))
	if err != nil {
		t.Fatal(err)
	}
	want := []Word{
		{"cat", 0, true, false}, {"cats", 0, true, false}, {"new", 0, true, true}, {"route", 0, true, true},
		{"seyn", 0, true, false}, {"shew", 7, true, false}, {"york", 0, true, true},
	}
	if !slices.Equal(l.Words, want) {
		t.Errorf("got %v, want %v", l.Words, want)
	}
	for name, want := range map[string]string{"lone.dic": "needs the .aff", "only.aff": "needs the .dic", "empty.txt": "no words", "gone.txt": "open"} {
		if _, err := ReadFiles(name); err == nil || !strings.Contains(err.Error(), name) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
}

func FuzzReadLists(f *testing.F) {
	for _, content := range typeLists {
		f.Add([]byte(content))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if l, err := Read("f", data); err == nil {
			checkInvariants(t, l)
		}
		if counts, err := ReadTypeList("f", data); err == nil && counts.Stats().Tokens <= 0 {
			t.Fatalf("accepted a list of %+v", counts.Stats())
		}
	})
}
