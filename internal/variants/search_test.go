package variants

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/typelist"
)

const lineWords = "the of what was matter prisoner letters said that witness court evidence police house found before morning"

func lineModel(t *testing.T) *Model {
	t.Helper()
	list := map[string]int64{"tlie": 9, "tliat": 5, "wliat": 4, "liouse": 3}
	for word := range strings.FieldsSeq(lineWords) {
		list[word] = 400
	}
	m := learn(t, list, 1000)
	m.compounds, m.open = false, false
	return m
}

// readTogether returns what the search offers for all of a text at once, best first.
func readTogether(m *Model, text string) (offers []string) {
	found := units(m, text)
	if len(found) == 1 {
		for _, c := range slices.Concat(found[0].Reading.Candidates, found[0].Reading.Unlisted) {
			offers = append(offers, m.Text(&c))
		}
		return offers
	}
	pieces := make([]Piece, len(found))
	for i, u := range found {
		if pieces[i] = (Piece{Reading: u.Reading, Known: 60}); i > 0 {
			pieces[i-1].Gap = GapOf(text[found[i-1].End:u.Start], false)
		}
	}
	for _, span := range m.NewFinder().Read(pieces) {
		if span.First == 0 && span.Last == len(found)-1 {
			offers = append(offers, m.Text(&span.Candidate))
		}
	}
	return offers
}

func TestOneSearchFindsEveryKindOfSpacing(t *testing.T) {
	m := lineModel(t)
	for text, want := range map[string]string{
		"ofthe": "of the", "pris oner": "prisoner", "l e t t e r s": "letters", "whatwasthematter": "what was the matter",
		"tliepri soner": "the prisoner", "evi\ndence": "evidence", "evi.\ndence": "evidence", "wit, ness": "witness", "foundbef ore": "found before",
		"thewitnesssaidthattheprisonerwasfoundbeforethecourt": "the witness said that the prisoner was found before the court",
	} {
		if got := readTogether(m, text); len(got) == 0 || got[0] != want {
			t.Errorf("%q gives %q, want %q first", text, got, want)
		}
	}
}

// Wherever the spaces are moved, and as long as none stays in its place, the words come back.
func TestWordsSurviveAnySpacing(t *testing.T) {
	m, words := lineModel(t), strings.Fields(lineWords)[2:]
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		var printed []string
		var read strings.Builder
		for range 1 + random.IntN(3) {
			word := words[random.IntN(len(words))]
			cut := 1 + random.IntN(len(word)-1)
			printed = append(printed, word)
			read.WriteString(word[:cut] + " " + word[cut:])
		}
		if got, want := readTogether(m, read.String()), strings.Join(printed, " "); !slices.Contains(got, want) {
			t.Errorf("%q gives %q, want %q", read.String(), got, want)
		}
	}
}

func TestAMarkBesideAMisreadWordMayBeMeant(t *testing.T) {
	m := lineModel(t)
	for _, text := range []string{`"tlie`, `(tlie)`, `[¿tlie`, `tlie»`} {
		found := units(m, text)[0].Reading.Candidates
		if len(found) == 0 || m.Text(&found[0]) != "the" || found[0].Lead+found[0].Trail > 0 {
			t.Errorf("%s has %+v", text, found)
		}
	}
}

func TestASpanNeverHoldsWhatSmallerEditsGive(t *testing.T) {
	m := lineModel(t)
	for _, text := range []string{"tlie court", "court i", "i court", "police-court", "said, tliat"} {
		if got := readTogether(m, text); slices.ContainsFunc(got, func(offer string) bool {
			return slices.Contains([]string{"the court", "court", "policecourt", "said that"}, offer)
		}) {
			t.Errorf("%q gives %q", text, got)
		}
	}
}

// inflected lists words of a few stems and endings, less one, and shows that the engine reads h as li.
func inflected(without string) map[string]int64 {
	list := map[string]int64{}
	for stem := range strings.FieldsSeq("march search watch reach teach wash push fish finish publish punish furnish") {
		for ending := range strings.FieldsSeq("ed es ing er ers") {
			list[stem+ending], list[strings.Replace(stem, "h", "li", 1)+ending] = 40, 1
		}
	}
	delete(list, without)
	return list
}

func TestAWordThatNoListHasIsProposed(t *testing.T) {
	m := learn(t, inflected("furnishers"), 1000)
	r := units(m, "furnisliers")[0].Reading
	if len(r.Unlisted) == 0 || m.Text(&r.Unlisted[0]) != "furnishers" || r.Unlisted[0].Cost() > r.Leave {
		t.Fatalf("furnisliers is %+v", r)
	}
	m.limits.MaxLength = 9
	if r := units(m, "furnisliers")[0].Reading; len(r.Unlisted) > 0 {
		t.Errorf("%q is longer than a focus may be", m.Text(&r.Unlisted[0]))
	}
}

func TestTheSearchPricesLettersAsTheCharacterModelDoes(t *testing.T) {
	m := learn(t, inflected(""), 1000)
	s := &m.NewFinder().search
	for _, word := range []string{"marching", "washer", "srehsaw", "e", "marching"} {
		var got float32
		h := history(0).then(m.Channel.Symbol(' '))
		for _, r := range word + " " {
			got, h = got+s.letterCost(h, m.Channel.Symbol(r)), h.then(m.Channel.Symbol(r))
		}
		if want, _ := m.chars[0].Cost(word); math.Abs(float64(got-want)) > 0.02 {
			t.Errorf("%s costs %v, want %v", word, got, want)
		}
	}
}

func TestOnlyOneOfTwoRareFormsRepairsTheOther(t *testing.T) {
	list := inflected("")
	list["marshing"], list["marsliing"] = 1, 1
	m := learn(t, list, 1000)
	gain := func(reading, word string) float32 {
		r := units(m, reading)[0].Reading
		c, _ := m.NewFinder().Propose(r, m.Lookup(word), 5)
		return r.Leave - c.Cost()
	}
	if right, wrong := gain("marsliing", "marshing"), gain("marshing", "marsliing"); right < 2 || wrong > -2 {
		t.Errorf("the right way gains %.1f, and the wrong one %.1f", right, wrong)
	}
}

func BenchmarkSearch(b *testing.B) {
	counts := typelist.NewCounts()
	for word, n := range inflected("") {
		counts.AddType(word, n)
	}
	m := learnCounts(b, counts, 1000)
	f, r := m.NewFinder(), &Reading{Text: "publisliingandpunislied", Word: None}
	for b.Loop() {
		f.Search(r)
	}
}
