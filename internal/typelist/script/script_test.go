package script

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestBeyond(t *testing.T) {
	for word, want := range map[string]string{
		"word": "", "1ª": "", "лѣсъ": "", "ἄνθρωπος": "", "գիրք": "", "წიგნი": "", "ﬁne—": "", "\xff\xe4": "",
		"用Python写": "Han", "ספר": "Hebrew", "كتاب": "Arabic", "पुस्तक": "Devanagari", "หนังสือ": "Thai", "መጽሐፍ": "Ethiopic",
	} {
		if got := Beyond(word); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}

func TestLeavesAndNotes(t *testing.T) {
	for _, c := range []struct {
		text, note string
		left       bool
	}{
		{"The Donaudampfschifffahrtsgesellschaft has a long name, and so has this line.", "", false},
		{"The river is called 河 by those who live beside it, as the traveller says.", "", false},
		{"", "", false},
		{"theriverroseinthenightandbymorning\nthebridgewasgonewithallitscarts", "without spaces", true},
		{"河水在夜里上涨，到了早晨，石桥已经不能通车了。 see map", "cannot help was left unchanged: Han.", true},
		{strings.Repeat("河水在夜里上涨", 100), "Han", true},
		{"הנהר עלה בלילה והגשר נסגר", "Hebrew", true},
	} {
		notes := Listed{}.Notes([]string{c.text}, maps.All(map[string]int64{}))
		if got := strings.Join(notes, " "); (Listed{}).Leaves(c.text) != c.left || !strings.Contains(got, c.note) || (got == "") != (c.note == "") {
			t.Errorf("%.30q: left is %v, with the notes %q", c.text, Listed{}.Leaves(c.text), notes)
		}
	}
	if notes := (Listed{}).Notes(nil, maps.All(map[string]int64{"كتاب": 40, "book": 1})); len(notes) != 1 {
		t.Errorf("a type list got the notes %q", notes)
	}
}

func TestALexiconOpensItsScript(t *testing.T) {
	words := []string{"河"}
	for i := range leastListed {
		words = append(words, fmt.Sprint("ספר", i))
	}
	if l := ListedIn(slices.Values(words)); !l.Helps("הנהר") || l.Helps("河") || l.Leaves("הנהר עלה בלילה") {
		t.Errorf("got %v", l)
	}
}

func TestUnmixed(t *testing.T) {
	for typ, want := range map[string]string{
		"гop\u043eдъ": "городъ", "λoγoς": "λογος", "r\u043ead": "road",
		"городъ": "", "road": "", "tnfα": "", "гoрoдw": "",
	} {
		if got, ok := Unmixed(typ); got != want || ok != (want != "") {
			t.Errorf("%q: got %q", typ, got)
		}
	}
}
