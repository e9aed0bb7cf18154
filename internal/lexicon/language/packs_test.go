// Under the race detector, loading every pack takes minutes.
//go:build !race

package language_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon/language"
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
func clean(t *testing.T, pages ...train.Page) (language.Choice, train.Result) {
	t.Helper()
	set := train.Set{Pages: pages}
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

func score(r train.Result) evaluate.Score { return r.Score(correct.DefaultMinConfidence) }

var everyPack = flag.Bool("every-pack", false, "build and try all packs, which takes minutes the first time")

// usualPacks are those that other tests build anyway, and as many more as it takes to read every format of source.
func usualPacks() (codes []string) {
	codes = []string{"en", "nl", "de", "fr", "la", "hu", "ru", "ru-petr1708", "bg", "el", "grc"}
	read := map[string]bool{}
	for _, code := range codes {
		for _, s := range language.Find(code).Sources() {
			read[s.Format] = true
		}
	}
	for _, l := range language.All() {
		for _, s := range l.Sources() {
			if !read[s.Format] {
				read[s.Format], codes = true, append(codes, l.Code)
			}
		}
	}
	return codes
}

func TestAPackIsDetectedAndMendsItsText(t *testing.T) {
	texts, usual := map[string]string{"el-polyton": "grc"}, usualPacks()
	for _, l := range language.All() {
		if *everyPack || slices.Contains(usual, l.Code) {
			texts[l.Code] = l.Code
		}
	}
	for name, code := range texts {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			truth := text(t, name)
			choice, result := clean(t, train.Page{OCR: misread(truth, 1, 0.25), Truth: truth})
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

// Latin letters that an engine gives for Cyrillic and Greek ones.
var latinTwins = strings.NewReplacer("о", "o", "а", "a", "р", "p", "с", "c", "е", "e", "ο", "o", "ν", "v", "Κ", "K", "Т", "T")

func TestLatinLookAlikesAreTakenOutOfWords(t *testing.T) {
	for _, name := range []string{"ru", "ru-petr1708", "bg", "el", "el-polyton"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			truth := text(t, name)
			words := strings.Split(truth, " ")
			for i := 0; i < len(words); i += 5 {
				if letters := []rune(words[i]); len(letters) > 4 {
					words[i] = latinTwins.Replace(string(letters[:3])) + string(letters[3:])
				}
			}
			_, result := clean(t, train.Page{OCR: strings.Join(words, " "), Truth: truth})
			if s := score(result); s.WordErrorsBefore < 5 || 4*s.Fixed < 3*s.WordErrorsBefore || s.Broken > 1 {
				t.Errorf("%d of %d errors fixed, %d words broken", s.Fixed, s.WordErrorsBefore, s.Broken)
			}
		})
	}
}

func TestEachStretchOfAPageGetsItsOwnPack(t *testing.T) {
	t.Parallel()
	german, french := strings.Split(text(t, "de"), "\n\n"), strings.Split(text(t, "fr"), "\n\n")
	latin, _, _ := strings.Cut(text(t, "la"), "\n\n")
	truth := strings.Join([]string{german[0], french[0], german[1], latin, german[2], french[1], german[3]}, " ")
	choice, result := clean(t, train.Page{OCR: misread(truth, 1, 0.2), Truth: truth})
	want := map[string]string{"de": strings.Join(german[:4], " "), "fr": french[0] + " " + french[1], "la": latin}
	for _, share := range choice.Shares {
		if part := float64(len(strings.Fields(want[share.Code]))) / float64(len(strings.Fields(truth))); math.Abs(share.Share-part) > 0.03 {
			t.Errorf("%s has a share of %.2f, want %.2f", share.Code, share.Share, part)
		}
	}
	if s := score(result); len(choice.Packs) != 3 || 2*s.Fixed < s.WordErrorsBefore || s.Broken > 0 {
		t.Errorf("with %v, %d of %d errors fixed, %d words broken", choice.Shares, s.Fixed, s.WordErrorsBefore, s.Broken)
	}
}

func TestAWordOfANewPageIsCheckedToo(t *testing.T) {
	t.Parallel()
	set := train.Set{Pages: []train.Page{{OCR: misread(text(t, "hu"), 1, 0.25)}}}
	if _, err := set.AddLanguages(t.Context(), "hu", fetch.CacheDir()); err != nil {
		t.Fatal(err)
	}
	built, err := set.Build(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var model correct.Model
	if data, _ := built.MarshalBinary(); model.UnmarshalBinary(data) != nil {
		t.Fatal("the model did not come back")
	}
	// No list has these forms, and each is one letter from a form that it does have.
	edits, err := model.Correct(t.Context(), "A hajóinkéban és a kertjeitekéből jött a városaitokért.", correct.Options{})
	if err != nil || len(edits) > 0 {
		t.Errorf("got %v, %v", edits, err)
	}
}

func TestFrenchElisionsAreCounted(t *testing.T) {
	t.Parallel()
	pack, err := language.Find("fr").Pack(t.Context(), fetch.CacheDir())
	if err != nil {
		t.Fatal(err)
	}
	often := func(typ string) int64 { word, _ := pack.Find(typ); return word.Count }
	for _, pair := range [][2]string{{"de", "l'"}, {"l'", "d'"}, {"d'", "qu'"}, {"à", "y"}, {"qu'", "jusqu'"}, {"jusqu'", "l"}, {"aujourd'hui", "hui"}} {
		if often(pair[0]) <= often(pair[1]) {
			t.Errorf("%s has %d, and %s %d", pair[0], often(pair[0]), pair[1], often(pair[1]))
		}
	}
}
