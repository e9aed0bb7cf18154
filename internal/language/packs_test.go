package language_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/language"
	"github.com/emend-ocr/emend/internal/quality"
)

// These tests use the real packs, which they download on their first run.

func text(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name+".txt"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// misread puts a look-alike for one letter in about a share of the words that have five or more.
func misread(text string, seed uint64, share float64) string {
	random := rand.New(rand.NewPCG(seed, seed))
	words := strings.Split(text, " ")
	for i, word := range words {
		letters := []rune(word)
		if len(letters) < 5 || random.Float64() >= share {
			continue
		}
		for range 10 {
			at := random.IntN(len(letters))
			if alike := channel.LookAlikes(letters[at]); unicode.IsLower(letters[at]) && len(alike) > 0 {
				words[i] = string(letters[:at]) + alike[random.IntN(len(alike))] + string(letters[at+1:])
				break
			}
		}
	}
	return strings.Join(words, " ")
}

// clean does what a run does with no language named.
func clean(t *testing.T, pages ...quality.Page) (language.Choice, quality.Result) {
	t.Helper()
	set := quality.Set{Pages: pages}
	choice, err := set.AddLanguages(t.Context(), "", fetch.CacheDir())
	if err != nil || len(choice.Notes) > 0 {
		t.Fatal(err, choice.Notes)
	}
	model, err := set.Build(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	result, err := set.Correct(t.Context(), model, nil)
	if err != nil {
		t.Fatal(err)
	}
	return choice, result
}

func score(r quality.Result) evaluate.Score { return r.Score(correct.DefaultMinConfidence) }

func TestEveryPackIsDetectedAndMendsItsText(t *testing.T) {
	texts := map[string]string{"el-polyton": "grc"}
	for _, code := range language.Codes() {
		texts[code] = code
	}
	for name, code := range texts {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			truth := text(t, name)
			choice, result := clean(t, quality.Page{OCR: misread(truth, 1, 0.25), Truth: truth})
			if len(choice.Shares) != 1 || choice.Shares[0].Code != code {
				t.Errorf("detected %v", choice.Shares)
			}
			s := score(result)
			t.Logf("%s: %d of %d errors fixed, %d words broken", name, s.Fixed, s.WordErrorsBefore, s.Broken)
			if 5*s.Fixed < 2*s.WordErrorsBefore || s.Broken > 1 {
				t.Error("want two errors in five fixed, and at most one word broken")
			}
		})
	}
}
