package lexicon

import (
	"fmt"
	"strings"
	"testing"
)

func TestReadPairs(t *testing.T) {
	const want = "[{of 1865 2} {of the 1200} {tlie café 3}]"
	for name, file := range map[string]string{
		"three columns":    "of\tthe\t1200\ntlie\tcafé\t3\nof\t1865\t2\n",
		"two columns":      "of the\t1200\ntlie café\t3\nof 1865\t2\n",
		"spaces alone":     "of the 1200\ntlie café 3\nof 1865 2\n",
		"uniq -c":          "   1200 of the\n      3 tlie café\n      2 of 1865\n",
		"a spreadsheet":    "\ufeffWord pairs;;\r\n\r\nFirst;Second;COUNT\r\nof;the;1.200\r\ntlie;café;3\r\n;;\r\nof;1865;2\r\n",
		"columns reversed": "count,word 2,word 1\n1200,the,of\n3,café,tlie\n2,1865,of\n",
		"ranks":            "rank,pair,n\n1,of the,1200\n2,tlie café,3\n3,of 1865,2\n",
		"a code page":      "of,the,1200\ntlie,caf\xe9,3\nof,1865,2\n",
		"rows that repeat": "of\tthe\t1000\ntlie\tcafé\t3\nof\t1865\t2\nof\tthe\t200\nnever\tseen\t0\n",
		"ticcltools":       "of\t1202\t1202\t40\nof_the\t1200\t2402\t80\ntlie_café\t3\t2405\t90\nof_1865\t2\t2407\t99\nof_the_year\t1\t2408\t100\n",
	} {
		if got, err := ReadPairs("f", []byte(file)); err != nil || fmt.Sprint(got) != want {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
	for file, want := range map[string]string{
		"":                               "f: ",
		"the\t12\ntbe\t3\n":              "f: too few of its rows have two words",
		"of\tthe\t12\nin\ta\tmany\n":     `f: line 2: the count is "many"`,
		"in\ta\t-3\nof\tthe\t12\n":       `f: line 1: the count is "-3"`,
		"pair,count\nin a,\nof the,12\n": `f: line 2: the count is ""`,
		"a b\t900000000000000\nb c\t900000000000000\n": "limit of 10^15",
	} {
		if _, err := ReadPairs("f", []byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", file, err, want)
		}
	}
}

func TestPairsInATypeListAreNotCountedTwice(t *testing.T) {
	counts, err := ReadTypeList("f", []byte("of\t5\nthe\t7\nof the\t4\n"))
	if err != nil || counts.Count("the") != 7 {
		t.Errorf("got %v, %v", counts, err)
	}
}
