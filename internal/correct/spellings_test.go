package correct

import (
	"bytes"
	"compress/gzip"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/packed"
)

func invented(seed uint64, pages int) ([]string, Input) {
	l := noise.NewLanguage(seed, 1500, strings.Fields("b d g h k l m n p r s t st tr"), strings.Fields("a e e i o u ij ê ü"), []string{"", "", "n", "t", "r"})
	lex := &lexicon.Lexicon{}
	for _, word := range l.Words {
		lex.Words = append(lex.Words, lexicon.Word{Type: word, Valid: true})
	}
	return l.Pages(pages), Input{Lexicon: lex}
}

func scanned(pages []string) []string {
	return misread(pages, 0.04, "h", "b", "e", "c", "m", "rn", "n", "u", "l", "1")
}

func TestNoisyTextComesBackAsItWasPrinted(t *testing.T) {
	if testing.Short() {
		t.Skip("it learns several models")
	}
	for name, habits := range map[string][]string{
		"old spelling":  {"ij", "y", "êt", "est", "ê", "e"},
		"abbreviations": {"on", "õ", "am", "ã"},
		"other glyphs":  {"ü", "uͤ", "s", "ſ", "tr", "tꝛ"},
		"decomposed":    {"ü", "u\u0308", "ê", "e\u0302"},
	} {
		pages, in := invented(1, 40)
		printed := misread(pages, 1, habits...)
		if _, after := wrongLines(t, build(t, printed, in), printed, printed); after > 0 {
			t.Errorf("%s: %d lines of good text were changed", name, after)
		}
		read := scanned(misread(printed, 0.1, "ſ", "f", "uͤ", "ii"))
		if before, after := wrongLines(t, build(t, read, in), read, printed); after > before/4 {
			t.Errorf("%s: %d of %d wrong lines are left", name, after, before)
		}
	}
}

func TestADashThatBreaksAWordStays(t *testing.T) {
	m := build(t, noisyPages(), Input{Lexicon: wordList()})
	const text = "Tlie com—\nmittee said that tbe men had been con—\nsidcred in the mor—\nning."
	if got := corrected(t, m, text, Options{}); got != "The com—\nmittee said that the men had been con—\nsidered in the mor—\nning." {
		t.Errorf("got %q", got)
	}
}

func TestAPagesOwnNoiseSetsItsPrior(t *testing.T) {
	pages, in := invented(2, 60)
	m := build(t, append(scanned(pages[:50]), pages[50:]...), in)
	if _, after := wrongLines(t, m, pages[50:], pages[50:]); after > 0 {
		t.Errorf("%d lines of the good pages were changed", after)
	}
	// The same doubtful words, at the end of a good page and of a bad one.
	wrong := func(text string) float64 {
		suspects, _ := m.Detect(t.Context(), text, DetectOptions{Alpha: 0.9999})
		if n := len(suspects); n > 0 && suspects[n-1].End == len(text) {
			return suspects[n-1].Probability
		}
		return 0
	}
	words := slices.DeleteFunc(slices.Clone(in.Lexicon.Words), func(w lexicon.Word) bool { return len(w.Type) != 5 || !strings.Contains(w.Type, "a") })
	var good, bad float64
	for i, page := range scanned(pages)[50:] {
		word := strings.Replace(words[i].Type, "a", "o", 1)
		good, bad = good+wrong(pages[50+i]+word), bad+wrong(page+word)
	}
	if bad/(10-bad) < 2*good/(10-good) { // A prior scales the odds.
		t.Errorf("of ten doubtful words, %.1f are taken for errors on good pages, and %.1f on bad ones", good, bad)
	}
}

// However clean the corpus, every edit is proposed with its confidence, and the caller alone chooses.
func TestACleanCorpusHasNoFloor(t *testing.T) {
	pages, in := invented(3, 200)
	pages = misread(pages, 0.002, "h", "b", "e", "c", "m", "rn", "n", "u", "a", "o")
	m := build(t, pages, in)
	var sure, doubtful int
	for _, page := range pages {
		proposed, _ := m.Correct(t.Context(), page, Options{Counted: true})
		for _, e := range proposed {
			sure, doubtful = sure+int(flag(e.Confidence >= 0.9)), doubtful+int(flag(e.Confidence < 0.5))
		}
	}
	if sure == 0 || doubtful == 0 {
		t.Errorf("%d edits are sure, and %d doubtful", sure, doubtful)
	}
}

func TestSpellingsAreReported(t *testing.T) {
	pages, in := invented(4, 40)
	pages = scanned(append(misread(pages[:30], 1, "ij", "y"), pages[30:]...))
	m, tally := build(t, pages, in), NewTally()
	for _, page := range pages {
		edits(t, m, page, Options{Counted: true, Tally: tally})
	}
	s := m.Spellings(travel(t, tally, NewTally()))
	if len(s.Patterns) == 0 || len(s.Forms) == 0 {
		t.Fatalf("found %+v", s)
	}
	p := s.Patterns[0]
	if p.Pattern != "y→ij" || p.Verdict != spelling.Spelling || p.Documents != 30 || p.Tokens < 1000 || len(p.For) == 0 || !p.Listed {
		t.Errorf("the commonest pattern is %+v", p)
	}
	for _, f := range s.Forms {
		if strings.ReplaceAll(f.Printed, "y", "ij") != f.Standard {
			t.Errorf("%s is taken for a spelling of %s", f.Printed, f.Standard)
		}
	}
	example := p.Examples[0]
	if e := m.Explain(example.Printed); e.Standard != example.Standard || !strings.Contains(e.Summary, p.For[0]) {
		t.Errorf("%s is explained as %q", example.Printed, e.Summary)
	}
	for _, mapping := range m.Mappings(tally) {
		if slices.Contains(mapping.Patterns, "y→ij") {
			t.Errorf("%s is mapped to %s", mapping.Variant, mapping.Focus)
		}
	}
}

func TestAnAnswerOutweighsEverySign(t *testing.T) {
	modern, in := invented(6, 40)
	pages := misread(modern, 1, "ij", "y")
	in.Feedback.AcceptedPatterns = []string{"y→ij"}
	if before, after := wrongLines(t, build(t, pages, in), pages, modern); after > before/20 {
		t.Errorf("y was called a misreading, and %d of its %d lines are left", after, before)
	}
}

// Search must find a word that is left for its pattern's sake, however few its tokens.
func TestEveryKeptWordIsAForm(t *testing.T) {
	pages, in := invented(7, 40)
	pages = scanned(append(misread(pages[:8], 1, "ij", "y"), pages[8:]...))
	forms := build(t, pages, in).Spellings(nil).Forms
	var printed, missing int
	for _, w := range in.Lexicon.Words {
		if old := strings.ReplaceAll(w.Type, "ij", "y"); old != w.Type && strings.Contains(strings.Join(pages, ""), " "+old+" ") {
			printed, missing = printed+1, missing+int(flag(!slices.ContainsFunc(forms, func(f Form) bool { return f.Printed == old })))
		}
	}
	if printed < 50 || missing > 0 {
		t.Errorf("%d of %d old spellings are no forms", missing, printed)
	}
}

func TestASpellingIsListedAsAConfusionOnlyIfAPersonRejectedIt(t *testing.T) {
	pages, in := invented(7, 40)
	m := build(t, scanned(pages), in)
	_, id := m.types.Spelling.Belief(channel.Rule{Reading: "b", Right: "h"})
	p := &m.types.Spelling.Patterns[id]
	for _, c := range []struct {
		belief           float32
		answered, listed bool
	}{{0, false, true}, {0.9, false, false}, {1, true, true}} {
		p.Belief, p.Answered = c.belief, c.answered
		if got := slices.ContainsFunc(m.Confusions(), func(c channel.Confusion) bool { return c.Pattern == "b→h" }); got != c.listed {
			t.Errorf("%+v: listed is %v", c, got)
		}
	}
}

// A ranker that a user trained with the first features still reads each of them where it now stands.
func TestARankerOfTheFirstFormatOpens(t *testing.T) {
	const firstScore = 49
	w := packed.NewWriter("emend ranker 1")
	w.Len(0) // no trees for leaving, and one for changing, whose leaves rise with the score
	w.Len(1)
	for node := range 64 {
		w.Uint(firstScore)
		w.Float(0)
		w.Float(float32(node))
	}
	var file bytes.Buffer
	zipped := gzip.NewWriter(&file)
	_, _ = zipped.Write(w.Data())
	_ = zipped.Close()
	ranker, err := ReadRanker(file.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	if got := ranker.trees.Change.Score(&boost.Row{fScore: 1}); got != 63 {
		t.Errorf("a row with a high score gets %v", got)
	}
}
