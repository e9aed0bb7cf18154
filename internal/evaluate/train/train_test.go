package train

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"github.com/emend-ocr/emend/internal/correct"
)

func sample(t *testing.T) (s Set) {
	t.Helper()
	files, _ := filepath.Glob("../../../sample/ocr/*.txt")
	for _, file := range files {
		ocr, ocrErr := os.ReadFile(file)
		truth, err := os.ReadFile(filepath.Join("../../../sample/truth", filepath.Base(file)))
		if ocrErr != nil || err != nil {
			t.Fatal(ocrErr, err)
		}
		s.Pages = append(s.Pages, Page{file, string(ocr), string(truth)})
	}
	return s
}

func TestViewsOfASet(t *testing.T) {
	s := sample(t)
	all, diluted, light, heavy := s.WordErrors(), s.Diluted(0.3).WordErrors(), s.Garbled(1, 0.003).WordErrors(), s.Garbled(1, 0.03).WordErrors()
	if s.Clean().WordErrors() != 0 || diluted == 0 || diluted > all/2 || light == 0 || heavy < 4*light {
		t.Errorf("errors: %d in all, %d diluted, %d lightly and %d heavily garbled", all, diluted, light, heavy)
	}
}

func TestAFewBadPagesAmongGoodText(t *testing.T) {
	s := sample(t)
	few, all := s.amongGoodText(nil)
	names := map[string]bool{}
	for _, p := range all.Pages {
		names[p.Name] = true
	}
	if len(names) != len(s.Pages) || len(all.Pages) != len(s.Pages) || 4*len(few.Pages) > len(all.Pages) {
		t.Errorf("%d of %d pages, %d of them different", len(few.Pages), len(all.Pages), len(names))
	}
	if bad := few.WordErrors(); bad == 0 || all.WordErrors() > 2*bad {
		t.Errorf("%d errors on the few, and %d in all", bad, all.WordErrors())
	}
}

func TestRespacingChangesOnlyTheGaps(t *testing.T) {
	s := sample(t).Clean()
	letters := func(text string) string {
		return strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) {
				return r
			}
			return -1
		}, text)
	}
	respaced := s.Respaced(1, 0.05)
	for i, p := range respaced.Pages {
		if p.Truth != s.Pages[i].Truth || letters(p.OCR) != letters(p.Truth) {
			t.Fatalf("%s has other letters", p.Name)
		}
	}
	if light, heavy := s.Respaced(1, 0.005).WordErrors(), respaced.WordErrors(); light == 0 || heavy < 4*light {
		t.Errorf("%d and %d errors", light, heavy)
	}
}

// The sample is real Tesseract output that the shipped ranker was not trained on.
func TestTheSampleGetsBetterWithoutALexicon(t *testing.T) {
	s := sample(t)
	m, err := s.Build(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	result, err := s.Correct(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	score, ceiling := result.Score(correct.DefaultMinConfidence), s.Ceiling(t.Context(), m).Score(1)
	if score.Fixed < 30 || score.Fixed < 5*score.Broken || ceiling.Fixed < score.Fixed || ceiling.Broken > 0 {
		t.Errorf("fixed %d and broke %d; the ceiling fixes %d and breaks %d", score.Fixed, score.Broken, ceiling.Fixed, ceiling.Broken)
	}
}

func TestCalibrationError(t *testing.T) {
	bins := [10]Bin{5: {Edits: 10, Right: 3, Confidence: 5}, 9: {Edits: 30, Right: 29, Confidence: 27}}
	if got := CalibrationError(bins); got != 0.1 {
		t.Errorf("got %v", got)
	}
}
