package hunspell

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/packed"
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
	{"elision", "PFX L Y 2\nPFX L 0 l' .\nPFX L a L'A a\nSFX S Y 1\nSFX S 0 s .", "1\nami/LS", "ami amis"},
	{"Latin-2", "SET ISO8859-2\nSFX A Y 1\nSFX A 0 \xea .", "1\n\xb3ap/A", "łap łapę"},
	{"KOI8-R", "SET KOI8-R", "1\n\xc4\xcf\xcd", "дом"},
	{"saved again as UTF-8", "\uFEFFSET ISO8859-1\r\nSFX A Y 1\r\nSFX A 0 é .\r\n", "1\r\ncaf/A\r\n", "caf café"},
	{"comments, fields and phrases", "IGNORE _\nOCONV 1\nOCONV q k\nSFX S Y 1\nSFX S 0 s . is:plural",
		"4\n\tnote\n# note\nc_at/S po:noun\nqm\\/h\tunit\neau de vie\netc.", "cat cats etc. km/h"},
}

func read(t *testing.T, aff, dic string) *Dictionary {
	t.Helper()
	d, err := Read("x.dic", []byte(dic), []byte(aff))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func types(forms []Form) string {
	var all []string
	for _, form := range forms {
		all = append(all, form.Type)
	}
	return strings.Join(all, " ")
}

func stored(t *testing.T, d *Dictionary) *Dictionary {
	t.Helper()
	w := packed.NewWriter("test")
	d.Write(w)
	r := packed.NewReader("test", w.Data())
	if d = Load(r); r.Err() != nil {
		t.Fatal(r.Err())
	}
	return d
}

// Each dictionary is asked about the words of all, and about some that its rules nearly make.
func TestListingAndCheckingAgree(t *testing.T) {
	asked := strings.Fields("citys daies unlocked relocking undrink drinks wattis kilowattss mero boekx bilx log logic foots bad bads arbeits himbeer sagt gesagen l'ami")
	for _, c := range hunspellCases {
		asked = append(asked, strings.Fields(c.want)...)
	}
	for _, c := range hunspellCases {
		d := stored(t, read(t, c.aff, c.dic))
		if forms, whole := d.All(100); !whole || types(forms) != c.want {
			t.Errorf("%s: got %q, want %q", c.name, types(forms), c.want)
		}
		for _, word := range asked {
			if got, _ := d.Check(word); got != slices.Contains(strings.Fields(c.want), word) {
				t.Errorf("%s: Check(%q) is %v", c.name, word, got)
			}
		}
	}
}

func TestNamesAndElisions(t *testing.T) {
	d := read(t, "FORBIDDENWORD !\nPFX L Y 1\nPFX L 0 l' .\nSFX S Y 1\nSFX S 0 s .", "Essen\nessen\nBelgië/S\nBELGIË/!\nbelgië/!")
	want := []Form{{"belgië", true}, {"belgiës", true}, {"essen", false}}
	if forms, _ := d.All(100); !slices.Equal(forms, want) || !slices.Equal(d.Elisions, []string{"l'"}) {
		t.Errorf("got %v and %v", forms, d.Elisions)
	}
	for _, form := range want {
		if ok, name := d.Check(form.Type); !ok || name != form.Name {
			t.Errorf("Check(%q) is %v, %v", form.Type, ok, name)
		}
	}
}

func TestCompounds(t *testing.T) {
	d := read(t, `COMPOUNDBEGIN B
COMPOUNDMIDDLE M
COMPOUNDEND E
COMPOUNDPERMITFLAG P
ONLYINCOMPOUND O
FORBIDDENWORD !
SFX S Y 1
SFX S 0 s/BMPO .
SFX N Y 1
SFX N 0 en .`, "arbeit/SNE\nzeit/BMEN\nuhr/BE\nund\nzeituhr/!")
	for word, want := range map[string]bool{
		"arbeitszeit": true, "arbeitszeiten": true, "zeitarbeitszeit": true, "uhrzeit": true,
		"zeit": false, "arbeitzeit": false, "zeitenarbeit": false, "zeitarbeits": false, "zeitund": false,
		"zeituhrzeit": false, "zeituhr": false, strings.Repeat("zeit", maxParts+2): false,
	} {
		if d.IsCompound(word, 0) != want {
			t.Errorf("IsCompound(%q) is not %v", word, want)
		}
	}
	if d.IsCompound("uhrzeit", 4) {
		t.Error("a part of three letters was taken for one of four")
	}
}

// agglutinative has 2,000 stems with 300 × 300 pairs of suffixes each, and a forbidden one with as many.
func agglutinative(t *testing.T) *Dictionary {
	t.Helper()
	letters := func(n int) string { return string([]rune{rune('a' + n/26/26), rune('a' + n/26%26), rune('a' + n%26)}) }
	var aff, dic strings.Builder
	aff.WriteString("FORBIDDENWORD !\nSFX A Y 300\n")
	for i := range 300 {
		fmt.Fprintf(&aff, "SFX A 0 %s/B .\n", letters(i))
	}
	aff.WriteString("SFX B Y 300\n")
	for i := range 300 {
		fmt.Fprintf(&aff, "SFX B 0 %s .\n", letters(i+1000))
	}
	for i := range 2000 {
		fmt.Fprintf(&dic, "x%s/A\n", letters(i))
	}
	return read(t, aff.String(), dic.String()+"x/A!\n")
}

func TestADictionaryTooLargeToList(t *testing.T) {
	d := agglutinative(t)
	if _, whole := d.All(10_000); whole {
		t.Error("180 million forms were listed")
	}
	if ok, _ := d.Check("xbcdaczbxa"); !ok {
		t.Error("a stem with two suffixes was refused")
	}
	forms := d.Likeliest(map[string]int64{"xabcaab": 10, "xabdaac": 1, "xabeaac": 1}, 3000)
	listed := func(typ string) bool { return slices.Contains(forms, Form{Type: typ}) }
	// The common stem gets the ending that other stems have, before a rare stem gets one that none has.
	if len(forms) > 3000 || !listed("xabcaac") || !listed("xbcd") || listed("xbcdacz") {
		t.Errorf("%d forms, with %v, %v and %v", len(forms), listed("xabcaac"), listed("xbcd"), listed("xbcdacz"))
	}
}

func TestFromLemmas(t *testing.T) {
	lemmas := map[string][]string{"olla": {"olla", "on", "ovat"}, "Oulu": {"Oulu", "Oulun"}, "a/b": {"a/b"}}
	for _, noun := range []string{"talo", "koulu", "kirja"} {
		lemmas[noun] = []string{noun, noun + "n", noun + "ssa"}
	}
	d, err := FromLemmas(lemmas, true)
	if err != nil {
		t.Fatal(err)
	}
	want := "kirja kirjan kirjassa koulu koulun koulussa olla on oulu oulun ovat talo talon talossa"
	if forms, _ := stored(t, d).All(100); types(forms) != want {
		t.Errorf("got %q", types(forms))
	}
	if !d.IsCompound("koulukirjassa", 0) || d.IsCompound("koulussakirja", 0) {
		t.Error("a lemma, and no other form, may open a compound")
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct{ aff, dic, want string }{
		{"SET NOPE", "1\na", `unknown encoding "nope"`},
		{"\nFLAG short", "1\na", "line 2: FLAG"},
		{"SFX A Y 2\nSFX A 0 s .", "1\na", "cut short"},
		{"SFX A 0 s .", "1\na", "line 1: a rule of SFX A"},
		{"SFX A Y 1\nSFX A 0 s [ab", "1\na", "line 2: a condition"},
		{"AF 1\nAF A", "1\na/2", "line 2: \"2\" is not one of the 1 flag aliases"},
		{"", "1\na/S", "is empty"},
	} {
		_, err := Read("x.dic", []byte(c.dic), []byte(c.aff))
		if err == nil || !strings.Contains(err.Error(), "x.dic") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.aff, err, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range hunspellCases {
		f.Add([]byte(c.dic), []byte(c.aff))
	}
	f.Fuzz(func(t *testing.T, dic, aff []byte) {
		d, err := Read("f.dic", dic, aff)
		if err != nil {
			return
		}
		forms, _ := d.All(1000)
		if again, _ := stored(t, d).All(1000); !slices.Equal(forms, again) {
			t.Errorf("%v came back as %v", forms, again)
		}
		for _, form := range d.Likeliest(nil, 20) {
			d.Check(form.Type)
			d.IsCompound(form.Type+form.Type, 0)
		}
	})
}
