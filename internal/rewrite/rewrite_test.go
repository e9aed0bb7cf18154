package rewrite

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/typelist"
)

func TestCarry(t *testing.T) {
	for _, c := range [][3]string{
		{"TLIE", "the", "THE"},
		{"Tlie", "the", "The"},
		{"tlie", "the", "the"},
		{"tlIe", "the", "the"},
		{"McDonaId", "mcdonald", "McDonald"},
		{"ofLondon", "of london", "of London"},
		{"ſeafon", "season", "ſeaſon"},
		{"l’abbc", "l'abbé", "l’abbé"},
		{"ﬁnc", "fine", "ﬁne"},
		{"unsuc-\ncessfnl", "unsuccessful", "unsuc-\ncessful"},
		{"espé-cances", "espérances", "espé-rances"},
		{"j-oung", "young", "young"},
		{"of fice", "office", "office"},
		{"de.\nren", "deren", "de-\nren"},
		{"it-was", "it was", "it was"},
		{"Lui-\nmême", "lui-même", "Lui-\nmême"},
		{"it-\nwas", "it was", "it\nwas"},
		{"num\nher", "number", "num-\nber"},
		{"pri\r\noner", "prisoner", "pri-\r\nsoner"},
		{"witli-\nin", "within", "with-\nin"},
		{"corn-\nrnittee", "committee", "com-\nmittee"},
		{"Моеква", "москва", "Москва"},
	} {
		if got := Carry(c[0], c[1]); got != c[2] {
			t.Errorf("Carry(%q, %q) = %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestGuarded(t *testing.T) {
	for _, token := range strings.Fields("1850 £4,250 24/7 3.5% 21st 1O5 U.S.A. i.e., p.m H. XVIIIe https://tlie.example/a www.tlie.example a@tlie.example tlie.org &amp; do\uf502 the\\nstation \\\"said caf\\u00e9 â€œit mine,â€ cafÃ© voilÃ ï¬rst Ð¼Ð¸Ñ€") {
		if !Guarded(token) {
			t.Errorf("%q is not guarded", token)
		}
	}
	for _, token := range strings.Fields("tlie tlie. 1n t1me w^hich TLIE said.the Vlie IIe \\vhich château Änderung gâté» Ñandú") {
		if Guarded(token) {
			t.Errorf("%q is guarded", token)
		}
	}
}

var mappings = map[string]string{
	"tlie": "the", "constahle": "constable", "of fice": "office", "ofthe": "of the", "seye»": "seyen", "ver}'": "very", "a b c": "abc", "24/7": "no",
}

func TestTable(t *testing.T) {
	table := NewTable(mappings)
	for text, want := range map[string]string{
		"TLIE Tlie, (tlie)\r\n\ttlie":      "THE The, (the)\r\n\tthe",
		"tl-\nie police-constahle's hat":   "th-\ne police-constable's hat",
		"the of  fice ofthe of\n\nfice":    "the office of the of\n\nfice",
		"seye», seye ver}', a b c a b":     "seyen, seye very, abc a b",
		"24/7 http://x.example/tlie-tlie.": "24/7 http://x.example/tlie-tlie.",
		"otlier said,tlie":                 "otlier said,the",
	} {
		if got := Apply(text, table.Edits(text)); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

// The table passes over most tokens by their hashes. It must still find all that Find does, and that is safe to edit.
func TestTableAgreesWithFind(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"tlie", "Tlie", "word", "é", " ", " ", " ", "\n", ", ", "-", "(", " '", "—"}
	table := NewTable(map[string]string{"tlie": "the"})
	for range 2000 {
		var b strings.Builder
		for range random.IntN(20) {
			b.WriteString(pieces[random.IntN(len(pieces))])
		}
		text := b.String()
		edits, spans := table.Edits(text), typelist.Find(text, "tlie")
		spans = slices.DeleteFunc(spans, func(s typelist.Span) bool {
			return Harms(text, Edit{Start: s.Start, End: s.End, Before: text[s.Start:s.End], After: "the", Variant: "tlie", Focus: "the"})
		})
		if len(edits) != len(spans) {
			t.Fatalf("%q: %d edits for %d occurrences", text, len(edits), len(spans))
		}
		for i, e := range edits {
			if (typelist.Span{Start: e.Start, End: e.End}) != spans[i] || e.Before != text[e.Start:e.End] {
				t.Fatalf("%q: edit %+v, occurrence %v", text, e, spans[i])
			}
		}
	}
}

func BenchmarkTable(b *testing.B) {
	text := strings.Repeat(strings.Repeat("The court may, at any time before judgment, order a new trial of the action.\n", 4)+"tlie ", 5000)
	table := NewTable(mappings)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		Apply(text, table.Edits(text))
	}
}
