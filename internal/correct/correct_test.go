package correct

import (
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel"
)

func TestCorrectsEachKindOfError(t *testing.T) {
	m := build(t, noisyPages(), Input{Lexicon: wordList()})
	for _, c := range [][2]string{
		{"Tlie mayor said that tbe men and women", "The mayor said that the men and women"},
		{"TLIE MAYOR SAID", "THE MAYOR SAID"},
		{"The mayor gave mformation that", "The mayor gave information that"},
		{"such persons were ver}^ often seen", "such persons were very often seen"},
		{"tlie ships arid boats had been seen", "the ships and boats had been seen"},
		{"The com mittee said that", "The committee said that"},
		{"the office ofthe company", "the office of the company"},
		{"The harbonr-committee said that", "The harbour-committee said that"},
		{"must soon be con-\nsidcred in the morning.", "must soon be con-\nsidered in the morning."},
		{"The surveyor from Aiiisterdam said", "The surveyor from Amsterdam said"},
		{"Mr. Larkliam said that", "Mr. Larkham said that"},
	} {
		if got := corrected(t, m, c[0], Options{}); got != c[1] {
			t.Errorf("%q gives %q, want %q", c[0], got, c[1])
		}
	}
	for _, text := range []string{
		"Mr. Larkham would shew that the arid land had been seen",
		"for 24/7 and £4,250 on 3/5/1850 at 6d. or 4lbs",
		"seen at https://tlie.example/tbe and at tbe@tlie.example &amp; www.tbe.example",
		"Mr. T. B. E. Larkham of the TBF said that",
		"the company's sub-\ncommittee",
		"Die Männer und Frauen der Stadt haben am Morgen mit dem Schiff den Hafen verlassen und sind nie wieder dort gesehen worden",
	} {
		if got := corrected(t, m, text, Options{}); got != text {
			t.Errorf("%q was changed to %q", text, got)
		}
	}
}

func TestEveryEditIsExplained(t *testing.T) {
	pages := noisyPages()
	m := build(t, pages, Input{Lexicon: wordList()})
	for _, page := range pages {
		done := 0
		for _, e := range edits(t, m, page, Options{Counted: true}) {
			if e.Start < done || page[e.Start:e.End] != e.Before || e.Reason == "" || e.Focus != "" && len(e.Patterns) == 0 {
				t.Fatalf("bad edit %+v", e)
			}
			done = e.End
		}
	}
	learnt := m.Confusions()
	for _, pattern := range []string{"li→h", "rn→m", "}^→y"} {
		if !slices.ContainsFunc(learnt, func(c channel.Confusion) bool { return c.Pattern == pattern && len(c.Examples) > 0 }) {
			t.Errorf("%s was not learnt: %+v", pattern, learnt)
		}
	}
	for word, want := range map[string]string{"tlie": `misreading of "the" (li→h)`, "Larkham": "left alone", "shew": "in its own right", "24/7": "never edited", "arid": "in the lexicon"} {
		if got := m.Explain(word).Summary; !strings.Contains(got, want) {
			t.Errorf("%s is explained as %q", word, got)
		}
	}
}

func TestWorksFromTheCorpusAloneInAnyAlphabet(t *testing.T) {
	if testing.Short() {
		t.Skip("it learns several models")
	}
	// The confusions keep their places in the alphabet, so outside Latin no prior on shapes knows them.
	shift := func(pages []string, first rune) (out []string) {
		for _, page := range pages {
			out = append(out, strings.Map(func(r rune) rune {
				if r >= 'a' && r <= 'z' {
					return r - 'a' + first
				}
				return r
			}, page))
		}
		return out
	}
	printed, _ := invented(5, 40)
	for name, first := range map[string]rune{"Latin": 'a', "Cyrillic": 'а', "Georgian": 'ა'} {
		pages, clean := shift(scanned(printed), first), shift(printed, first)
		if before, after := wrongLines(t, build(t, pages, Input{}), pages, clean); after > before/2 {
			t.Errorf("%s: %d of %d wrong lines are left", name, after, before)
		}
	}
}

func TestCleanTextStays(t *testing.T) {
	pages := cleanPages()
	for _, in := range []Input{{}, {Lexicon: wordList()}} {
		if _, after := wrongLines(t, build(t, pages, in), pages, pages); after > 0 {
			t.Errorf("%d lines were damaged", after)
		}
	}
}

func TestLongSIsAnErrorEvenWhereItIsCommoner(t *testing.T) {
	pages := misread(cleanPages(), 0.7, "se", "fe", "sa", "fa", "so", "fo", "su", "fu", "st", "ft", "sd", "fd", "si", "fi")
	m := build(t, pages, Input{Lexicon: wordList()})
	if before, after := wrongLines(t, m, pages, cleanPages()); after > before/10 {
		t.Errorf("%d of %d wrong lines are left", after, before)
	}
}

func TestPeriodSpellingStays(t *testing.T) {
	old := misread(cleanPages()[:15], 1, "ed ", "'d ")
	// A spelling that the corpus uses is safe also in words that have it only once.
	old = append(old, "The mayor said that such persons had been garden'd with much care.\n")
	lex := wordList()
	lex.Words[slices.IndexFunc(lex.Words, isWord("gardens"))].Type = "gardened"
	pages := append(slices.Clone(old), noisyPages()[15:]...)
	if _, after := wrongLines(t, build(t, pages, Input{Lexicon: lex}), old, old); after > 0 {
		t.Errorf("%d lines were modernised", after)
	}
}

func TestDetect(t *testing.T) {
	m := build(t, noisyPages(), Input{Lexicon: wordList()})
	const text = "The mayor said that tlie men and women had been xqzv}kw in the morning."
	suspects, err := m.Detect(t.Context(), text, DetectOptions{})
	if err != nil || len(suspects) != 2 {
		t.Fatalf("found %+v, %v", suspects, err)
	}
	if s := suspects[0]; text[s.Start:s.End] != "tlie" || s.Suggestions[0].Text != "the" || suspects[1].Text != "xqzv}kw" {
		t.Errorf("found %+v", suspects)
	}
	page := noisyPages()[0] + "Mr. Warburton wrote that the arid boats had been seen.\n"
	strict, _ := m.Detect(t.Context(), page, DetectOptions{Alpha: 0.05})
	if eager, _ := m.Detect(t.Context(), page, DetectOptions{Alpha: 0.99}); len(eager) <= len(strict) {
		t.Errorf("α 0.99 finds %d suspects and α 0.05 finds %d", len(eager), len(strict))
	}
}

func TestTinyCorpora(t *testing.T) {
	for _, text := range []string{"", "a", "...", "Two short lines\nof plain text.", "x-y 'tis - -- l' ¬ a¬b"} {
		m := build(t, []string{text}, Input{})
		tally := NewTally()
		if got := corrected(t, m, text, Options{Counted: true, Tally: tally}); got != text || len(m.Mappings(tally)) > 0 {
			t.Errorf("%q gives %q and %v", text, got, m.Mappings(tally))
		}
	}
}

func FuzzCorrect(f *testing.F) {
	m, err := Build(f.Context(), noisyPages(), Input{Lexicon: wordList()})
	if err != nil {
		f.Fatal(err)
	}
	f.Add("Tlie com mittee, ver}^ con-\nsidcred «l'abbé» a 1n İstanbul")
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "\ufffd")
		done := 0
		for _, e := range edits(t, m, text, Options{Tally: NewTally()}) {
			if e.Start < done || text[e.Start:e.End] != e.Before || strings.Count(e.Before, "\n") != strings.Count(e.After, "\n") {
				t.Fatalf("bad edit %+v", e)
			}
			done = e.End
		}
		if _, err := m.Detect(t.Context(), text, DetectOptions{Alpha: 0.99}); err != nil || m.Explain(text).Summary == "" {
			t.Fatal(err)
		}
	})
}
