package glyph

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestFormsOfALetterReadAlike(t *testing.T) {
	for plain, forms := range map[string][]string{
		"hätte":   {"haͤtte", "ha\u0308tte", "Haͤtte"},
		"schöner": {"ſchoͤneꝛ", "ſchöner"},
		"l'été":   {"l’e\u0301te\u0301", "l‘été", "L′ÉTÉ"},
		"fixité":  {"ﬁxité"},
		"θεός":    {"ϑεός"},
		"cõme":    {"co\u0303me"},
		"q\u0301": {"Q\u0301"},
	} {
		for _, form := range forms {
			if got := Letters(form); got != plain {
				t.Errorf("%q reads as %q, want %q", form, got, plain)
			}
		}
	}
}

// Whatever a style writes, the model reads the same letters, and a text so written has that style.
func TestStylesChangeNoLetter(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	letters := []rune("asstüöäé'rn")
	for _, style := range []Style{{}, {longS: true}, {raisedE: true}, {decomposed: true}, {curlyApostrophe: true}, {longS: true, raisedE: true}} {
		var plain, written strings.Builder
		for i := range 400 {
			r := letters[random.IntN(len(letters))]
			plain.WriteRune(r)
			written.WriteString(style.Write(r, i == 399))
		}
		if Letters(written.String()) != plain.String() || StyleOf(written.String()) != style {
			t.Errorf("%+v writes %q, in the style %+v", style, written.String(), StyleOf(written.String()))
		}
	}
	if got := (Style{longS: true}).Write('s', true); got != "s" {
		t.Errorf("a word ends in %s", got)
	}
}

func TestDashesThatBreakWordsBecomeHyphens(t *testing.T) {
	oneWord := func(left, right string) bool { return slices.Contains([]string{"verzicht", "mühsam"}, left+right) }
	for text, want := range map[string]string{
		"Ver—\nzicht auf Mor—\ngenroth": "Ver‐\nzicht auf Mor‐\ngenroth",
		"muͤh= ſam":                     "muͤh- ſam",
		"Ver—\nzicht, so— sagt er— und geht— nun— fort": "Ver‐\nzicht, so— sagt er— und geht— nun— fort",
		"Ver—\n\nzicht, Ver—zicht, Ver —\nzicht, Ver—":  "Ver—\n\nzicht, Ver—zicht, Ver —\nzicht, Ver—",
	} {
		if got := Hyphenate(text, oneWord); got != want || len(got) != len(text) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
	if got := Dehyphenate("Ver‐\nzicht", "Vcr‐\nzicht", "Vcr—\nzicht"); got != "Ver—\nzicht" {
		t.Errorf("the dash comes back as %q", got)
	}
}
