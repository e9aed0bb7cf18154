package correct

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/rewrite"
)

// spacedPages are noisyPages from an engine that also loses and adds spaces.
func spacedPages() []string {
	return misread(noisyPages(), 0.04, "ld ", "ld", "re ", "re", "ea", "e a", "mm", "m m", "or", "o r", "ed ", "ed", "d b", "d-b", "n t", "n-t")
}

func TestALineIsReadWhole(t *testing.T) {
	m := build(t, spacedPages(), Input{Lexicon: wordList()})
	for _, c := range [][3]string{
		{"said that the office ofthe com pany had been seen", "said that the office of the company had been seen", "split word"},
		{"such persons had been e x a m i n e d in the morning.", "such persons had been examined in the morning.", "letters set apart"},
		{"said that the m e n a n d w o m e n had been seen", "said that the men and women had been seen", "letters set apart"},
		{"said that themenandwomen had been seen", "said that the men and women had been seen", "words run together"},
		{"had been seen during tliesea son.", "had been seen during the season.", "spaces in the wrong places"},
		{"had been de scr ib ed in the morning.", "had been described in the morning.", "split word"},
		{"had been seen by some mem\nhers", "had been seen by some mem-\nbers", "split word"},
		{"wrote that the g a r d e n s had been seen", "wrote that the gardens had been seen", "letters set apart"},
		{"had been con.\nsidcred in the morning.", "had been con-\nsidered in the morning.", "split word"},
	} {
		text := spacedPages()[0] + "The mayor " + c[0]
		made := edits(t, m, text, Options{})
		if got := rewrite.Apply(text, made); !strings.HasSuffix(got, c[1]) || !strings.HasPrefix(made[len(made)-1].Reason, c[2]) {
			t.Errorf("%q gives %q by %+v", c[0], got[len(got)-len(c[1]):], made[len(made)-1])
		}
	}
}

func TestAHyphenMayBeASpeckInASpace(t *testing.T) {
	m := build(t, spacedPages(), Input{Lexicon: wordList()})
	suspects, err := m.Detect(t.Context(), spacedPages()[0]+"The mayor had been seen at the last-meeting.", DetectOptions{Alpha: 0.9})
	if err != nil {
		t.Fatal(err)
	}
	if last := suspects[len(suspects)-1]; last.Text != "last-meeting" || last.Suggestions[0].Text != "last meeting" {
		t.Errorf("found %+v", last)
	}
}

func TestSpacesAreLearntFromDecodedLines(t *testing.T) {
	added := func(pages []string) (n int64) {
		for _, c := range build(t, pages, Input{Lexicon: wordList()}).Confusions() {
			if strings.Contains(c.Reading, " ") {
				n += c.Count
			}
		}
		return n
	}
	if with, without := added(spacedPages()), added(noisyPages()); with < 30 || without > 0 {
		t.Errorf("%d added spaces are counted, and %d where there are none", with, without)
	}
}

// Every unit is read in exactly one way, so the posteriors of all that covers it add up to 1.
func TestTheLatticeAccountsForEveryUnit(t *testing.T) {
	pages := spacedPages()
	c := build(t, pages, Input{Lexicon: wordList()}).borrow()
	everything, covered := breadth{healthy: -1e6, other: -1e6, behind: 1e10, options: 100}, 0
	for _, page := range pages[:10] {
		for range c.opened(t.Context(), page, true, everything) {
			sums := make([]float32, len(c.units))
			for _, s := range c.sites {
				for _, o := range s.options {
					for i := s.first; i <= s.last; i++ {
						sums[i] += exp(o.posterior)
					}
				}
			}
			for i, sum := range sums {
				if covered += int(flag(sum > 0.5)); math.Abs(float64(sum+exp(c.lattice.stays[i])-1)) > 0.03 {
					t.Fatalf("%q: its options have %v, and leaving it %v", page[c.units[i].Start:c.units[i].End], sum, exp(c.lattice.stays[i]))
				}
			}
		}
	}
	if covered < 50 {
		t.Errorf("only %d units were found wrong", covered)
	}
}

func TestAThirdWordDecides(t *testing.T) {
	// After "the", and before "was", both words are as common.
	pages := append(noisyPages(), strings.Repeat("He read the bill was long. He climbed the hill was long.\n", 30))
	c := build(t, pages, Input{Lexicon: wordList()}).borrow()
	for text, want := range map[string]string{"He read the xill was long.": "bill", "He climbed the xill was long.": "hill"} {
		for range c.opened(t.Context(), text, false, usual) {
			at := slices.IndexFunc(c.sites, func(s site) bool { return s.first == 3 && !s.isJoin() })
			if best := &c.sites[at].options[0]; c.types.Text(&best.Candidate) != want || exp(best.posterior) < 0.8 {
				t.Errorf("%q: %q has %.2f", text, c.types.Text(&best.Candidate), exp(best.posterior))
			}
		}
	}
}

func TestANameReadWellOnceRepairsItsOtherReadings(t *testing.T) {
	m := build(t, append(noisyPages(), "Mr. Thistlethwaite said that."), Input{Lexicon: wordList()})
	page := noisyPages()[0] + "Mr. Tliistletliwaite said that the men had been seen.\nMr. Thistlethwaite wrote that the ships had been seen.\n"
	made := edits(t, m, page, Options{})
	if got := rewrite.Apply(page, made); strings.Count(got, "Thistlethwaite") != 2 || !strings.Contains(made[len(made)-1].Reason, "the document has") {
		t.Errorf("the last edit is %+v", made[len(made)-1])
	}
}

func TestAReprintOffersWhatTheSearchCannotReach(t *testing.T) {
	const advertisement = "Ask for Pemberton's celebrated restorative lozenges and take no other.\n"
	pages := noisyPages()
	for i := range 3 {
		pages[i] += advertisement
	}
	m := build(t, pages, Input{Lexicon: wordList()})
	text := strings.Replace(advertisement, "restorative", "rc3tq~ntixo", 1)
	suspects, err := m.Detect(t.Context(), text, DetectOptions{})
	if err != nil || len(suspects) != 1 || len(suspects[0].Suggestions) == 0 || suspects[0].Suggestions[0].Text != "restorative" {
		t.Errorf("found %+v, %v", suspects, err)
	}
}

func TestARankerThatKnowsOnlyTokensIsOfferedNothingElse(t *testing.T) {
	m := build(t, spacedPages(), Input{Lexicon: wordList()})
	const text = "such persons had been e x a m i n e d in tlie morning."
	old := *m.ranker
	old.byToken = true
	stored, err := ReadRanker(old.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	if got := corrected(t, m, text, Options{Ranker: stored}); got != strings.Replace(text, "tlie", "the", 1) {
		t.Errorf("got %q", got)
	}
}
