package rewrite

import "testing"

func TestWordsAreWrittenAsTheirTextWritesThem(t *testing.T) {
	const fraktur, plain, decomposed = "ſie haͤtte ſchoͤn geſagt", "sie hätte schön gesagt", "l’e\u0301te\u0301 a passe\u0301"
	for _, c := range []struct{ text, before, focus, want string }{
		{fraktur, "fagte", "sagte", "ſagte"},
		{fraktur, "daf", "das", "das"},
		{fraktur, "wurde", "würde", "wuͤrde"},
		{fraktur, "haͤtle", "hätte", "haͤtte"},
		{fraktur, "HAͤTLE", "hätte", "HAͤTTE"},
		{fraktur, "heꝛꝛllch", "herrlich", "heꝛꝛlich"},
		{fraktur, "wäre", "wären", "wären"},
		{plain, "fagte", "sagte", "sagte"},
		{plain, "haͤtle", "hätte", "haͤtte"},
		{plain, "ofﬁcc", "office", "ofﬁce"},
		{plain, "ﬂrst", "first", "first"},
		{decomposed, "e\u0301tc", "été", "e\u0301te\u0301"},
		{decomposed, "Ieau", "l'eau", "L’eau"},
		// A person who asks for a glyph, or for nothing but its plain letter, gets it.
		{fraktur, "haͤtte", "hätte", "hätte"},
		{plain, "hatte", "haͤtte", "haͤtte"},
	} {
		if got := NewHand(c.text).Carry(c.before, c.focus, CaseOf(c.before)); got != c.want {
			t.Errorf("in %q, %q for %q is written %q, want %q", c.text, c.focus, c.before, got, c.want)
		}
	}
}

func TestOlderReleasesWritePlainLetters(t *testing.T) {
	const text = "ſie fagte ſo, ﬁnc"
	table := NewTable(map[string]string{"fagte": "sagte", "finc": "fine"})
	if got := Apply(text, table.Edits(text)); got != "ſie ſagte ſo, ﬁne" {
		t.Errorf("a table gives %q", got)
	}
	table.Literal = true
	if got := Apply(text, table.Edits(text)); got != "ſie sagte ſo, fine" {
		t.Errorf("an older release gives %q", got)
	}
}
