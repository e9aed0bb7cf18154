package variants

import (
	"bytes"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist"
)

func invented(seed uint64) (pages []string, lex *lexicon.Lexicon) {
	l := noise.NewLanguage(seed, 1500, strings.Fields("b d g h k l m n p r s t st tr þ"), strings.Fields("a e e i o u ij ê"), []string{"", "", "n", "t", "r"})
	lex = &lexicon.Lexicon{}
	for _, word := range l.Words {
		lex.Words = append(lex.Words, lexicon.Word{Type: word, Valid: true})
	}
	return l.Pages(40), lex
}

func scanned(pages []string) []string {
	return noise.Replace(1, pages, 0.03, "h", "b", "e", "c", "m", "rn", "n", "u", "l", "1")
}

func learnPages(t *testing.T, pages []string, lex *lexicon.Lexicon, feedback Feedback) *Model {
	t.Helper()
	counts := typelist.NewCounts()
	for _, page := range pages {
		counts.AddText(page)
	}
	limits := Limits{2, math.MaxInt32, 1, 40, anagram.Limits{Distance: 2, LongDistance: 3, LongLength: 10}, 100_000}
	m, err := Learn(t.Context(), Input{counts, pages, nil, lexicon.Joined{Lexicon: lex}, limits, feedback, tuning.Fitted.Signs})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func verdictOn(m *Model, reading, right string) spelling.Verdict {
	if _, id := m.Spelling.Belief(channel.Rule{Reading: reading, Right: right}); id >= 0 {
		return m.Spelling.Patterns[id].Verdict()
	}
	return ""
}

// restored returns the share of the words that are as printed, once each that is likely wrong is its best candidate.
func restored(m *Model, read, printed []string) float64 {
	right, want := 0, strings.Fields(strings.ReplaceAll(strings.Join(printed, ""), ",", ""))
	for i, u := range units(m, strings.Join(read, "")) {
		word := m.TypeOf(u.Reading)
		if r := u.Reading; r.Wrong > 0.5 && !r.Candidates[0].Kept {
			word = m.Text(&r.Candidates[0])
		}
		right += int(flags(word == want[i]))
	}
	return float64(right) / float64(len(want))
}

// Whatever the habit, noisy text comes back in the printer's spelling and not in the lexicon's.
func TestMisreadingsAreUndoneAndSpellingsKept(t *testing.T) {
	if testing.Short() {
		t.Skip("it learns several models")
	}
	for seed, habit := range [][2]string{{"ij", "y"}, {"ê", "e"}, {"k", "c"}, {"ê", "es"}, {"u", "v"}} {
		pages, lex := invented(uint64(seed))
		printed := noise.Replace(2, pages, 1, habit[0], habit[1])
		read := scanned(printed)
		m := learnPages(t, read, lex, Feedback{})
		if got := verdictOn(m, habit[1], habit[0]); got != spelling.Spelling {
			t.Errorf("%s for %s is taken for %q", habit[1], habit[0], got)
		}
		if got := verdictOn(m, "b", "h"); got == spelling.Spelling || got == spelling.Open {
			t.Errorf("beside %s, b for h is taken for %q", habit[1], got)
		}
		if got := restored(m, read, printed); got < 0.98 {
			t.Errorf("with %s for %s, %.3f of the words are as printed", habit[1], habit[0], got)
		}
	}
}

func TestChannelsInSeries(t *testing.T) {
	pages, lex := invented(7)
	printed := noise.Replace(2, pages, 1, "êt", "est", "êp", "esp", "ijn", "yn")
	read := scanned(noise.Replace(3, printed, 0.95, "s", "f"))
	m := learnPages(t, read, lex, Feedback{})
	if got := restored(m, read, printed); got < 0.95 || verdictOn(m, "f", "s") != spelling.Misreading {
		t.Errorf("%.3f of the words are as printed, and f for s is taken for %q", got, verdictOn(m, "f", "s"))
	}
	implied := slices.ContainsFunc(m.Words, func(w Word) bool {
		return w.Count == 0 && w.Focus && strings.Contains(w.Text, "est") && strings.Contains(m.Words[w.Standard].Text, "êt")
	})
	if !implied {
		t.Error("no word that was never read rightly is a focus in its old spelling")
	}
}

func TestAMisreadingMayOutnumberItsWordWithoutALexicon(t *testing.T) {
	printed, _ := invented(8)
	read := scanned(noise.Replace(3, printed, 0.6, "þ", "p"))
	if got := restored(learnPages(t, read, &lexicon.Lexicon{}, Feedback{}), read, printed); got < 0.9 {
		t.Errorf("%.3f of the words are as printed", got)
	}
}

func TestAnAnswerSettlesAPattern(t *testing.T) {
	pages, lex := invented(9)
	old := noise.Replace(2, pages, 1, "ij", "y")
	read := scanned(old)
	if got := restored(learnPages(t, read, lex, Feedback{AcceptedPatterns: []string{"y→ij"}}), read, pages); got < 0.98 {
		t.Errorf("with y a misreading, %.3f of the words have ij", got)
	}
	m := learnPages(t, read, lex, Feedback{RejectedPatterns: []string{"b→h"}})
	if got := verdictOn(m, "b", "h"); got != spelling.Spelling {
		t.Errorf("b for h was rejected, and is taken for %q", got)
	}
}

func TestGlyphsAreOneWord(t *testing.T) {
	m := learn(t, map[string]int64{"hätte": 3, "haͤtte": 4, "ha\u0308tte": 5, "heꝛꝛ": 2, "herr": 1}, 1000)
	for word, want := range map[string]uint32{"hätte": 12, "haͤtte": 12, "herr": 3} {
		if got := m.Words[m.Lookup(word)].Count; got != want {
			t.Errorf("%s has %d tokens, want %d", word, got, want)
		}
	}
}

func TestStrangersHaveTheirShapes(t *testing.T) {
	m := learn(t, map[string]int64{"gata": 9, "the": 99}, 1000)
	for word, want := range map[string]Shape{"gata2": Identifier, "CAG": Acronym, "Sámar": Name, "MINDANAO": Name, "mij": Foreign} {
		if r := units(m, word)[0].Reading; r.Shape != want || want == Acronym && r.Stranger >= r.CharCost {
			t.Errorf("%s has shape %d, and costs %.1f as a stranger against %.1f", word, r.Shape, r.Stranger, r.CharCost)
		}
	}
}

func stored(m *Model) []byte {
	w := packed.NewWriter("model")
	m.Write(w)
	return w.Data()
}

func TestAModelIsTheSameOnAnyCoresAndWhenStored(t *testing.T) {
	pages, lex := invented(10)
	pages = scanned(noise.Replace(2, pages, 1, "ij", "y"))
	m := learnPages(t, pages, lex, Feedback{})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	if !bytes.Equal(stored(m), stored(learnPages(t, pages, lex, Feedback{}))) {
		t.Error("one core learns another model")
	}
	shard, err := m.SearchShard(t.Context(), 0, 1, Keeping{Ready: 10, Whole: 100})
	if err != nil || m.AddShard(shard) != nil {
		t.Fatal("searching failed: ", err)
	}
	r := packed.NewReader("model", stored(m))
	if again := Read(r, 4); r.Err() != nil || !reflect.DeepEqual(again.Words, m.Words) || !reflect.DeepEqual(again.Spelling, m.Spelling) || len(stored(again)) != len(stored(m)) {
		t.Errorf("the stored model differs: %v", r.Err())
	}
}

// Such a reading may pass for a spelling, for a rare word that a list happens to have, or for a likely word by its fellows.
func TestNothingVouchesForAConstantMisreading(t *testing.T) {
	printed, lex := invented(7)
	counts := map[string]int64{}
	for word := range strings.FieldsSeq(strings.Join(printed, " ")) {
		counts[word]++
	}
	var b lexicon.Builder
	common := ""
	for _, w := range lex.Words {
		if b.Add(w.Type, 1000*counts[w.Type]+1, true); strings.HasPrefix(w.Type, "s") && counts[w.Type] > counts[common] {
			common = w.Type
		}
	}
	listed := strings.ReplaceAll(common, "s", "f")
	b.Add(listed, 1, true)
	// Names that the list lacks, each of which lends the others its letters.
	for i := range printed {
		printed[i] += " mesmo mesmatik mesmilut mesmuran mesmenob mesmodip mesmogat\n"
	}
	m := learnPages(t, scanned(noise.Replace(3, printed, 1, "s", "f")), b.Build(), Feedback{})
	for _, u := range units(m, listed+" mefmo") {
		r := u.Reading
		if want := strings.ReplaceAll(r.Text, "f", "s"); r.Wrong < 0.9 || m.Text(&r.Candidates[0]) != want || r.Spelling.Exists() {
			t.Errorf("%s is %q with %.2f, and a spelling of %q", r.Text, m.Text(&r.Candidates[0]), r.Wrong, m.Words[r.Spelling.Standard].Text)
		}
	}
}

func TestWithoutALexiconOneSightingDrawsInNoCommonWord(t *testing.T) {
	for seen, want := range map[uint32]bool{1: false, 100: true} {
		m := &Model{Tokens: 200_000, Words: append(make([]Word, FirstWord), Word{Text: "verið", Count: 500}, Word{Text: "veríð", Count: seen})}
		c := NewCandidate(FirstWord + 1)
		c.Ops, c.Channel, c.Prior = 1, 1.4, 12
		r := Reading{Text: "verið", Word: FirstWord, Count: 500, CharCost: 15, Candidates: []Candidate{c}}
		if m.weigh(&r); r.Wrong > 0.5 != want {
			t.Errorf("beside %d right readings it is wrong with %.2f", seen, r.Wrong)
		}
	}
}
