package table

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

func utf16(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

var (
	variantColumn = Column{Names: []string{"variant", "reading"}, Required: true}
	focusColumn   = Column{Names: []string{"focus"}, Required: true}
)

func TestTheSameRowsHoweverTheyAreSaved(t *testing.T) {
	const clean = "variant\tfocus\nfiir\tfür\ntbe\tthe\n"
	for name, content := range map[string]string{
		"clean":           clean,
		"byte order mark": "\uFEFF" + clean,
		"UTF-16":          utf16(clean, unicode.LittleEndian, unicode.UseBOM),
		"bare UTF-16":     utf16(clean, unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252":    strings.ReplaceAll(clean, "ü", "\xfc"),
		"NFD":             strings.ReplaceAll(clean, "ü", "u\u0308"),
		"CRLF":            strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":              strings.ReplaceAll(clean, "\n", "\r"),
		"commas":          "Variant, Focus\nfiir, für\ntbe, the",
		"quoted":          `"variant","focus"` + "\n" + `"fiir","für"` + "\n" + `"tbe","the"`,
		"spaces":          "variant  focus\nfiir     für\ntbe      the\n",
		"spreadsheet":     "Decisions, first batch;;;\n;;;\n;FOCUS;Reading;\n;für;fiir;\n;;;\n;the;tbe;\n",
		"sep line":        "sep=|\nvariant|focus\nfiir|für\ntbe|the\n",
		"two files":       "variant,focus\nfiir,für\n\uFEFFvariant,focus\ntbe,the\n",
	} {
		table, err := Read(name, []byte(content))
		if err != nil {
			t.Error(err)
			continue
		}
		places, rows, err := table.Header(variantColumn, focusColumn, Column{Names: []string{"note"}})
		var got []string
		for _, row := range rows {
			got = append(got, row.Cell(places[0])+">"+row.Cell(places[1])+row.Cell(places[2]))
		}
		if err != nil || !slices.Equal(got, []string{"fiir>für", "tbe>the"}) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestRowsKnowTheirLines(t *testing.T) {
	for content, want := range map[string][]int{
		"a,b\n\n\"c\nd\",e\nf,g\n":      {1, 3, 5},
		"\"a\t1\nb\t2\n\nc\"d\t3\ne\t4": {1, 2, 4, 5}, // stray quotes swallow nothing
	} {
		table, _ := Read("f", []byte(content))
		var got []int
		for _, row := range table.Rows {
			got = append(got, row.Line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: rows at lines %v, want %v", content, got, want)
		}
	}
}

func TestErrorsNameTheFileAndTheCause(t *testing.T) {
	for content, want := range map[string]string{
		"PK\x03\x04rest":                       "save it as CSV",
		"\x00\x01\x02\x00\x00\x00\x03":         "binary",
		"\xf1\xeb\xee\xe2\xee\n\xe4\xee\xec\n": "save it as UTF-8",
		"a,b\nc,d\n":                           "no header row with the columns variant, focus",
		"\nvariant,focus,Focus\na,b,c\n":       `line 2: two columns could be "focus"`,
	} {
		table, err := Read("f.csv", []byte(content))
		if err == nil {
			_, _, err = table.Header(variantColumn, focusColumn)
		}
		if err == nil || !strings.HasPrefix(err.Error(), "f.csv: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func TestReadList(t *testing.T) {
	for content, want := range map[string]string{
		"# towns\nNew York\n\n  Den Haag \n":    "New York|Den Haag",
		"Smith, John\nJones, Mary\n":            "Smith, John|Jones, Mary",
		"\"Smith, John\"\n\"Larkham\"\n":        "Smith, John|Larkham",
		"Ely, Hull, York":                       "Ely|Hull|York",
		"Ely;;\nHull;;\n":                       "Ely|Hull",
		"Towns\nid;kind;Name\n1;town;Ely\n":     "Ely",
		"1\tEly\tplace\n2\tname\tnoun\n":        "Ely|name",
		"Ely\tplace\nname\tnoun\nHull\tplace\n": "Ely|name|Hull",
	} {
		rows, err := ReadList("f", []byte(content))
		var got []string
		for _, row := range rows {
			got = append(got, row.Cells...)
		}
		if err != nil || strings.Join(got, "|") != want {
			t.Errorf("%q: got %q, %v; want %s", content, got, err, want)
		}
	}
}

func TestWrittenRowsAreSafeAndReadBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	pieces := []string{"a", "é", "=", "+", "-", "@", "'", `"`, ",", ";", "x\ty", "x\ny", "x y"}
	for i := range 600 {
		separator := rune("\t,;"[i%3])
		want := [][]string{{"variant", "focus"}}
		for range 1 + rng.IntN(4) {
			cell := func() (s string) {
				for range 1 + rng.IntN(3) {
					s += pieces[rng.IntN(len(pieces))]
				}
				return s
			}
			want = append(want, []string{cell(), cell()})
		}
		var file bytes.Buffer
		writer := NewWriter(&file, separator)
		for _, row := range want {
			if err := errors.Join(writer.Write(row...), writer.Flush()); err != nil {
				t.Fatal(err)
			}
			if guarded := Guard(row[0]); strings.ContainsAny(guarded[:1], "=+-@") {
				t.Fatalf("%q would run as a formula", guarded)
			}
		}
		table, err := Read("f", file.Bytes())
		if err != nil || !slices.EqualFunc(table.Rows, want, func(r Row, w []string) bool { return slices.Equal(r.Cells, w) }) {
			t.Fatalf("%q read back as %v, %v", &file, table, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"variant\tfocus\na\tb\n", "sep=;\n\"a\nb\";'=c\r\n", "\xff\xfea\x00,\x00b\x00", "a b\n\"c d\" e"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := Read("f", data)
		if err != nil {
			return
		}
		_, _, _ = table.Header(variantColumn, focusColumn)
		list, _ := ReadList("f", data)
		for _, row := range slices.Concat(table.Rows, list) {
			if row.Line < 1 || row.Cell(len(row.Cells)-1) == "" || !utf8.ValidString(strings.Join(row.Cells, "")) {
				t.Fatalf("bad row %+v", row)
			}
		}
	})
}
