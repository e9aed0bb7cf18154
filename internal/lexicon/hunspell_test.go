package lexicon

import (
	"slices"
	"strings"
	"testing"
)

var hunspellCases = []struct{ name, aff, dic, want string }{
	{"conditions and stripping", "SFX S Y 3\nSFX S y ies [^aeiou]y\nSFX S 0 s [aeiou]y\nSFX S 0 s [^y]", "3\ncity/S\nday/S\ncat/S",
		"cat cats cities city day days"},
	{"cross products", "PFX A Y 1\nPFX A 0 re .\nPFX U N 1\nPFX U 0 un .\nSFX D Y 1\nSFX D 0 ed .\nSFX G N 1\nSFX G 0 ing .", "1\nlock/AUDG",
		"lock locked locking relock relocked unlock"},
	{"two suffixes", "SFX A Y 1\nSFX A 0 able/SP .\nSFX S Y 1\nSFX S 0 s/S .\nPFX P Y 1\nPFX P 0 un .", "1\ndrink/A",
		"drink drinkable drinkables undrinkable undrinkables"},
	{"a prefix brings a suffix", "PFX K Y 1\nPFX K 0 kilo/S .\nSFX S Y 1\nSFX S 0 s .", "1\nwatt/K", "kilowatt kilowatts watt"},
	{"two prefixes", "COMPLEXPREFIXES\nPFX A Y 1\nPFX A 0 ta/B .\nPFX B Y 1\nPFX B 0 me .", "1\nro/A", "metaro ro taro"},
	{"long flags", "FLAG long\nSFX Aa Y 1\nSFX Aa 0 en .\nSFX aB Y 1\nSFX aB 0 x .", "1\nboek/AaBb", "boek boeken"},
	{"numbered flags", "FLAG num\nSFX 12 Y 1\nSFX 12 0 er .\nSFX 1 Y 1\nSFX 1 0 x .", "1\nbil/7,12", "bil biler"},
	{"Unicode flags", "SET UTF-8\nFLAG UTF-8\nSFX ä Y 1\nSFX ä а ы а\nSFX ö Y 1\nSFX ö 0 x .", "1\nрыба/ä", "рыба рыбы"},
	{"aliases", "AF 2\nAF AB\nAF B\nSFX A Y 1\nSFX A 0 er/2 .\nSFX B Y 1\nSFX B 0 s .", "2\nwork/1\ncat/2", "cat cats work worker workers works"},
	{"needs an affix", "NEEDAFFIX X\nSFX A Y 1\nSFX A 0 ic/XB .\nSFX B Y 1\nSFX B 0 al .", "1\nlog/XAB", "logal logical"},
	{"forbidden", "FORBIDDENWORD !\nSFX S Y 1\nSFX S 0 s .", "3\nfoot/S\nfoots/!\nbad/S!", "foot"},
	{"only in compounds", "COMPOUNDFLAG C\nONLYINCOMPOUND O\nSFX S Y 2\nSFX S 0 s/OC .\nSFX S 0 - .", "2\narbeit/S\nhimbeer/OC", "arbeit"},
	{"circumfix", "CIRCUMFIX X\nPFX G Y 1\nPFX G 0 ge/X .\nSFX T Y 1\nSFX T en t/GX en", "1\nsagen/T", "gesagt sagen"},
	{"full strip", "FULLSTRIP\nSFX A Y 1\nSFX A go went go", "1\ngo/A", "go went"},
	{"no full strip", "SFX A Y 1\nSFX A go went go", "1\ngo/A", "go"},
	{"elision", "PFX L Y 2\nPFX L 0 l' .\nPFX L a L'A a\nSFX S Y 1\nSFX S 0 s .", "1\nami/LS", "ami amis l'"},
	{"Latin-2", "SET ISO8859-2\nSFX A Y 1\nSFX A 0 \xea .", "1\n\xb3ap/A", "łap łapę"},
	{"KOI8-R", "SET KOI8-R", "1\n\xc4\xcf\xcd", "дом"},
	{"saved again as UTF-8", "\uFEFFSET ISO8859-1\r\nSFX A Y 1\r\nSFX A 0 é .\r\n", "1\r\ncaf/A\r\n", "caf café"},
	{"comments, fields and phrases", "IGNORE _\nOCONV 1\nOCONV q k\nSFX S Y 1\nSFX S 0 s . is:plural",
		"4\n\tnote\n# note\nc_at/S po:noun\nqm\\/h\tunit\neau de vie\netc.", "cat cats etc km/h"},
}

func types(l *Lexicon) string {
	var all []string
	for _, word := range l.Words {
		all = append(all, word.Type)
	}
	return strings.Join(all, " ")
}

func TestHunspellForms(t *testing.T) {
	for _, c := range hunspellCases {
		l, err := ReadHunspell(c.name, []byte(c.dic), []byte(c.aff))
		if err != nil {
			t.Error(err)
		} else if got := types(l); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestHunspellNamesAndCompounds(t *testing.T) {
	l, err := ReadHunspell("de.dic", []byte("4\nArbeit\narbeits/OC\nZeit\nzeit/OC\nEssen\nessen/C"), []byte("COMPOUNDFLAG C\nONLYINCOMPOUND O"))
	if err != nil {
		t.Fatal(err)
	}
	if want := []Word{{"arbeit", 0, true, true}, {"essen", 0, true, false}, {"zeit", 0, true, true}}; !slices.Equal(l.Words, want) {
		t.Errorf("got %v, want %v", l.Words, want)
	}
	for typ, want := range map[string]bool{"arbeitszeit": true, "zeitarbeitsessen": true, "zeit": true, "arbeits": false, "zeitarbeit": false, "arbeitxzeit": false} {
		if ok, _ := l.Accepts(typ); ok != want {
			t.Errorf("Accepts(%q) is not %v", typ, want)
		}
	}
}

func TestHunspellErrors(t *testing.T) {
	for _, c := range []struct{ aff, dic, want string }{
		{"SET NOPE", "1\na", `unknown encoding "nope"`},
		{"\nFLAG short", "1\na", "line 2: FLAG"},
		{"SFX A Y 2\nSFX A 0 s .", "1\na", "cut short"},
		{"SFX A 0 s .", "1\na", "line 1: a rule of SFX A"},
		{"SFX A Y 1\nSFX A 0 s [ab", "1\na", "line 2: a condition"},
		{"AF 1\nAF A", "1\na/2", "line 2: \"2\" is not one of the 1 flag aliases"},
		{"", "1\na/S", "is empty"},
		{"SET UTF-8", "0\n", "no words"},
	} {
		_, err := ReadHunspell("x.dic", []byte(c.dic), []byte(c.aff))
		if err == nil || !strings.Contains(err.Error(), "x.dic") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.aff, err, c.want)
		}
	}
}

func FuzzReadHunspell(f *testing.F) {
	for _, c := range hunspellCases {
		f.Add([]byte(c.dic), []byte(c.aff))
	}
	f.Fuzz(func(t *testing.T, dic, aff []byte) {
		if l, err := ReadHunspell("f.dic", dic, aff); err == nil {
			checkInvariants(t, l)
		}
	})
}
