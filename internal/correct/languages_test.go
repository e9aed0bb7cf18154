package correct

import (
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/lexicon"
)

// bilingual has pages in two invented languages, and a word in each that is one look-alike from the other's.
// Only the second lists savupit, which the first one's pages have so many times each.
func bilingual(t *testing.T, times int) (m *Model, first, second []string) {
	t.Helper()
	var in Input
	var pages [2][]string
	for i, word := range []string{"hanetik", "banetik"} {
		l := noise.NewLanguage(uint64(i+1), 800, strings.Fields([]string{"b d h k l m n", "b h p r s t v"}[i]), strings.Fields("a e i o u"), []string{"", "n", "t"})
		var b lexicon.Builder
		for _, word := range slices.Concat(l.Words, []string{word, "savupit"}[:1+i]) {
			b.Add(word, 0, true)
		}
		in.Packs = append(in.Packs, lexicon.Pack{Lexicon: b.Build(), Share: 0.5})
		for _, page := range l.Pages(20) {
			pages[i] = append(pages[i], strings.Replace(page, "\n", " savupit\n", times*(1-i))+word+"\n")
		}
	}
	return build(t, slices.Concat(scanned(pages[0]), scanned(pages[1])), in), pages[0], pages[1]
}

func TestAReadingIsJudgedInTheLanguageAroundIt(t *testing.T) {
	built, first, second := bilingual(t, 0)
	var m Model
	if data, _ := built.MarshalBinary(); m.UnmarshalBinary(data) != nil {
		t.Fatal("the model did not come back")
	}
	within := func(page, word string) string {
		words := strings.Fields(page)
		return strings.Join(slices.Concat(words[:20], []string{word}, words[20:40]), " ")
	}
	// The one text holds both languages, and the same reading in each.
	suspects, err := m.Detect(t.Context(), within(first[1], "zanetik")+" "+within(second[1], "zanetik"), DetectOptions{Alpha: 0.99})
	var got []string
	for _, s := range suspects {
		if s.Text == "zanetik" && len(s.Suggestions) > 0 {
			got = append(got, s.Suggestions[0].Text)
		}
	}
	if err != nil || !slices.Equal(got, []string{"hanetik", "banetik"}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAForeignPhraseInQuotationMarksStays(t *testing.T) {
	m := build(t, noisyPages(), Input{Lexicon: wordList()})
	for _, phrase := range []string{"het is niet van mij", "der ist nicht hier", "non est hoc tam facile", "il ne le sait pas"} {
		if text := `The clerk said "` + phrase + `" to the board.`; corrected(t, m, text, Options{}) != text {
			t.Errorf("got %s", corrected(t, m, text, Options{}))
		}
	}
}

func TestWhatCannotBeHelpedIsLeftWithANote(t *testing.T) {
	if testing.Short() {
		t.Skip("it learns several models")
	}
	printed, listed := invented(5, 40)
	hebrew := func(s string) string {
		return strings.Map(func(r rune) rune {
			if r >= 'a' && r <= 'z' {
				return r - 'a' + 'א'
			}
			return r
		}, s)
	}
	var words lexicon.Builder
	for _, word := range listed.Lexicon.Words {
		words.Add(hebrew(word.Type), 0, true)
	}
	for _, c := range []struct {
		change func(string) string
		in     Input
		note   string
	}{
		{hebrew, Input{}, "Hebrew"},
		{hebrew, Input{Lexicon: words.Build()}, ""},
		{func(s string) string { return strings.ReplaceAll(s, " ", "") }, listed, "without spaces"},
	} {
		pages := scanned(printed)
		for i := range pages {
			pages[i] = c.change(pages[i])
		}
		m, made := build(t, pages, c.in), 0
		for _, page := range pages {
			made += len(edits(t, m, page, Options{Counted: true}))
		}
		notes := strings.Join(c.in.of(pages).ScriptNotes(), " ")
		if left := c.note != ""; (made == 0) != left || (notes != "") != left || !strings.Contains(notes, c.note) {
			t.Errorf("%.20s: %d edits, and the notes %q", pages[0], made, notes)
		}
	}
}

func TestAWordThatOnlyAnotherLanguageListsMayBeAtHome(t *testing.T) {
	for times, want := range map[int]bool{0: false, 12: true} {
		m, first, _ := bilingual(t, times)
		c := m.borrow()
		for range c.opened(t.Context(), first[1]+" savupit "+first[2], false, usual) {
			at := slices.IndexFunc(c.units, func(u unit) bool { return u.Reading.Text == "savupit" })
			if lift := c.readingLift(at); lift > -1 != want {
				t.Errorf("read %d times on a page, it has a lift of %.1f", times, lift)
			}
		}
	}
}
