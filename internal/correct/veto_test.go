package correct

import (
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// Each text has an edit that the noisy channel finds likely, and that would do harm.
func TestLikelyEditsThatHarmAreNotMade(t *testing.T) {
	pages := slices.Repeat(noisyPages(), 3)
	pages = append(pages, strings.Repeat("Boots, now....60c until June12, see Vol.12 of the first list.\nThe officer had difficulty.\n", 40))
	lex := wordList()
	for _, word := range []string{"difficulty", "first", "june", "officer", "find"} {
		lex.Words = append(lex.Words, lexicon.Word{Type: word, Valid: true})
	}
	slices.SortFunc(lex.Words, func(a, b lexicon.Word) int { return strings.Compare(a.Type, b.Type) })
	m := build(t, pages, Input{Lexicon: lex})
	for _, text := range []string{
		"Boots, now....25c until June15, see Vol.13 of the list.",
		"The mayor said that such persons had been considere-\n\nd in the m-\n\norning.",
		"The mayor said that the men and women had been mentione-",
		"ommittee said that the men and women had been seen",
		"The mayor said that the men  nd women had been seen",
		"The mayor said that the men and women had been considered\\n in the morning.",
		"The mayor said that the men and women had been seenâ€ in the morning.",
		"The mayor said that the me\u0364n and wome\u0364n had been conside\u0364red in the morning.",
		`The mayor said that "tho mon ond vrouwen zijn" had been seen`,
	} {
		if got := corrected(t, m, text, Options{}); got != text {
			t.Errorf("%q was changed to %q", text, got)
		}
	}
	for text, want := range map[string]string{
		`The mayor said "tlie men and women had been seen" in the morning.`: `The mayor said "the men and women had been seen" in the morning.`,
		`said that "committee had been seen`:                                `said that "committee had been seen`,
		"tlie mayor said that the com\nniittee had been seen":               "the mayor said that the com-\nmittee had been seen",
	} {
		if got := corrected(t, m, text, Options{}); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestASyllableIsNoStrayMark(t *testing.T) {
	c := build(t, noisyPages(), Input{Lexicon: wordList()}).borrow()
	for text, want := range map[string]bool{"the may or said": true, "and the wo men": true, "the mayor xq said": false} {
		for range c.passages(text, false) {
			if got := c.isSyllable(&site{first: 2, last: 2}, rewrite.Edit{}); got != want {
				t.Errorf("%q: got %v", text, got)
			}
		}
	}
}
