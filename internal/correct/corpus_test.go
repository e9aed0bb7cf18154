package correct

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/noise"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Slots of a small grammar. Larkham is no word, and neither is shew.
var grammar = [][]string{
	{"The mayor", "The harbour master", "Mr. Larkham", "The committee", "Their chairman", "Some members", "The surveyor from Amsterdam"},
	{"said that", "wrote that", "would shew that", "thought that", "heard on Wednesday that", "gave information that"},
	{"the men and women", "the ships and boats", "the house and garden", "the office of the company", "such persons", "the arid land", "these several reasons"},
	{"had been", "should be", "were very often", "could hardly be", "must soon be"},
	{"seen", "considered", "mentioned", "brought", "reported", "measured", "examined", "described"},
	{"in the morning.", "during the season.", "with much care.", "before the winter.", "at the last meeting.", "for 24/7 and £4,250."},
}

// cleanPages returns forty pages of the grammar's sentences.
func cleanPages() []string {
	random := rand.New(rand.NewPCG(1, 1))
	pages := make([]string, 40)
	for i := range pages {
		for range 12 {
			var parts []string
			for _, slot := range grammar {
				parts = append(parts, slot[random.IntN(len(slot))])
			}
			pages[i] += strings.Join(parts, " ") + "\n"
		}
	}
	return pages
}

// misread makes each replacement in a share of the places where it can apply.
func misread(pages []string, share float64, pairs ...string) []string {
	return noise.Replace(2, pages, share, pairs...)
}

func noisyPages() []string {
	return misread(cleanPages(), 0.03, "h", "li", "h", "b", "m", "rn", "n", "ri", "in", "m", "e", "c", "y", "}^", "m", "ni")
}

// wordList validates the grammar's words, and a few that are near them.
func wordList() *lexicon.Lexicon {
	words := strings.Fields("show be formation lark ham off ice mayors gardens fine fen")
	for _, slot := range grammar {
		for word := range typelist.Parts(typelist.Normalize(strings.Join(slot, " "))) {
			if word != "larkham" && word != "shew" {
				words = append(words, word)
			}
		}
	}
	slices.Sort(words)
	lex := &lexicon.Lexicon{}
	for _, word := range slices.Compact(words) {
		lex.Words = append(lex.Words, lexicon.Word{Type: word, Valid: true})
	}
	return lex
}

func build(t *testing.T, pages []string, in Input) *Model {
	t.Helper()
	m, err := Build(t.Context(), pages, in)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func edits(t *testing.T, m *Model, text string, opts Options) []rewrite.Edit {
	t.Helper()
	proposed, err := m.Correct(t.Context(), text, opts)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(proposed, func(e rewrite.Edit) bool { return e.Confidence < DefaultMinConfidence })
}

func corrected(t *testing.T, m *Model, text string, opts Options) string {
	t.Helper()
	return rewrite.Apply(text, edits(t, m, text, opts))
}

// wrongLines counts the lines of the corrected pages that differ from the clean ones.
func wrongLines(t *testing.T, m *Model, pages, clean []string) (before, after int) {
	t.Helper()
	for i, page := range pages {
		read, out := strings.Split(page, "\n"), strings.Split(corrected(t, m, page, Options{Counted: true}), "\n")
		for k, line := range strings.Split(clean[i], "\n") {
			before, after = before+int(flag(read[k] != line)), after+int(flag(out[k] != line))
		}
	}
	return before, after
}

func isWord(typ string) func(lexicon.Word) bool {
	return func(w lexicon.Word) bool { return w.Type == typ }
}
