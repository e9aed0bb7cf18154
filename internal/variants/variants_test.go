package variants

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/typelist"
)

func learn(t *testing.T, list map[string]int64, maxReadings int) *Model {
	t.Helper()
	counts := typelist.NewCounts()
	for word, n := range list {
		counts.AddType(word, n)
	}
	return learnCounts(t, counts, maxReadings)
}

func learnCounts(t testing.TB, counts *typelist.Counts, maxReadings int) *Model {
	t.Helper()
	limits := Limits{2, math.MaxInt32, 1, 40, anagram.Limits{Distance: 2, LongDistance: 3, LongLength: 10}, maxReadings}
	m, err := Learn(t.Context(), Input{Counts: counts, Lexicon: lexicon.Joined{Lexicon: &lexicon.Lexicon{}}, Limits: limits, Weights: tuning.Fitted.Signs})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func units(m *Model, text string) (found []Unit) {
	f := m.NewFinder()
	for t := range typelist.Tokens(text) {
		found = f.Units(text, t, found)
	}
	return found
}

func TestKindOf(t *testing.T) {
	for variant, want := range map[string]Kind{
		"regering": Deletion, "regeeering": Insertion, "regecring": Substitution, "regeernig": Transposition,
		"regeermg": MultiC, "rcgeerinc": MultiNC, "regee ring": Split,
	} {
		if got := KindOf(variant, "regeering", anagram.Distance(variant, "regeering", 9)); got != want {
			t.Errorf("%s is a %s, want %s", variant, got, want)
		}
	}
	if got := KindOf("ofthe", "of the", 1); got != RunOn {
		t.Errorf("ofthe is a %s", got)
	}
}

func TestUnits(t *testing.T) {
	list := map[string]int64{"police": 9, "constable": 9, "intention": 9, "in": 99, "said": 9, "the": 99, "young": 9}
	for _, word := range strings.Fields("abbé eau ami air âme an1 art eau1 été état île oie ours une") {
		list["l'"+word] = 1
	}
	m := learn(t, list, 1000)
	for text, want := range map[string]string{
		"police-constable": "police|constable", "in-tention": "in-tention", "police-\nconstable": "police|constable", "con-\nstahle": "con-\nstahle",
		"l'abbé": "l'|abbé", "said,the": "said|the", "con.stable": "con.stable", "j-oung": "j-oung",
	} {
		var got []string
		for _, u := range units(m, text) {
			got = append(got, text[u.Start:u.End])
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%q is cut into %q, want %q", text, got, want)
		}
	}
}

// However unlike the letters, a reading within the distance limit of a common word has it as a candidate.
func TestRetrievalReachesTheLimit(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	letter := func() byte { return byte('a' + random.IntN(26)) }
	list := map[string]int64{}
	var words []string
	for range 300 {
		word := make([]byte, 8+random.IntN(6))
		for i := range word {
			word[i] = letter()
		}
		list[string(word)], words = 200, append(words, string(word))
	}
	m := learn(t, list, 1000)
	for _, word := range words {
		variant := []byte(word)
		for range m.limits.Distance {
			variant[random.IntN(len(variant))] = letter()
		}
		r := units(m, string(variant))[0].Reading
		if string(variant) != word && !slices.ContainsFunc(r.Candidates, func(c Candidate) bool { return m.Text(&c) == word }) {
			t.Errorf("%s is not a candidate for %s", word, variant)
		}
	}
}

func TestInflectionsAreNoErrors(t *testing.T) {
	list := map[string]int64{"harbour": 300, "harbours": 1, "harbonr": 1, "vessel": 300}
	for _, stem := range strings.Fields("boat garden house member person reason window table street letter") {
		list[stem], list[stem+"s"] = 60, 30
	}
	m := learn(t, list, 1000)
	if found := units(m, "harbours harbonr"); found[0].Reading.Wrong > 0.2 || found[1].Reading.Wrong < 0.8 {
		t.Errorf("harbours is wrong with probability %.2f, harbonr with %.2f", found[0].Reading.Wrong, found[1].Reading.Wrong)
	}
}

// With no lexicon, nothing but its counts speaks for a common word that looks like a commoner one.
func TestACommonWordIsNotTakenForItsNeighbour(t *testing.T) {
	list := map[string]int64{"he": 3000, "He": 600, "be": 950, "Be": 15}
	for word := range strings.FieldsSeq("the that which when with there other house where should") {
		list[word], list[strings.Replace(word, "h", "b", 1)] = 2000, 50
	}
	if found := units(learn(t, list, 1000), "be tbe"); found[0].Reading.Wrong > 0.2 || found[1].Reading.Wrong < 0.8 {
		t.Errorf("be is wrong with probability %.2f, tbe with %.2f", found[0].Reading.Wrong, found[1].Reading.Wrong)
	}
}

func TestReadingsBeyondTheBudgetAreStillJudged(t *testing.T) {
	m := learn(t, map[string]int64{"harbour": 300, "vessel": 200, "harbonr": 1, "vcssel": 1, "other": 1}, 2)
	r := units(m, "harbonr")[0].Reading
	if len(m.Readings) != 2 || len(r.Candidates) == 0 || m.Text(&r.Candidates[0]) != "harbour" {
		t.Errorf("the model has %d readings, and harbonr is %+v", len(m.Readings), r)
	}
}

func TestALargerCorpusDoesNotCrowdOutTheLexicon(t *testing.T) {
	costAmong := func(tokens int64) float32 {
		m := learn(t, map[string]int64{"plaintiff": tokens, "defendant": tokens}, 1000)
		m.Words = append(m.Words, Word{Text: "stormy", Background: 1e-5})
		m.price()
		return m.Words[len(m.Words)-1].Cost
	}
	if small, large := costAmong(1e5), costAmong(1e9); large > small+0.1 {
		t.Errorf("a word that the corpus lacks costs %.1f in a small one, and %.1f in a large one", small, large)
	}
}
