package train

import (
	"math/rand/v2"
	"strings"

	"github.com/emend-ocr/emend/internal/evaluate"
)

// Diluted returns the set with only a share of its errors left in, as a better engine would read it.
func (s Set) Diluted(share float64) Set {
	random := rand.New(rand.NewPCG(1, 1))
	return s.with(func(_ int, p Page) Page {
		ocr, truth := evaluate.Words(p.OCR), evaluate.Words(p.Truth)
		var b strings.Builder
		done := 0
		for _, d := range evaluate.Differences(ocr, truth, evaluate.Align(ocr, truth)) {
			if d.OCR.Len() == 0 || d.Truth.Len() == 0 || random.Float64() >= share {
				continue
			}
			if start, end := tokensOf(p.Truth, truth, d.Truth); start >= done {
				from, to := tokensOf(p.OCR, ocr, d.OCR)
				b.WriteString(p.Truth[done:start] + p.OCR[from:to])
				done = end
			}
		}
		return Page{p.Name, b.String() + p.Truth[done:], p.Truth}
	})
}

// tokensOf widens a range of words to the white space around it.
func tokensOf(text string, words []evaluate.Word, r evaluate.Range) (start, end int) {
	start, end = words[r.Start].Start, words[r.End-1].End
	if rest := strings.IndexAny(text[end:], " \n"); rest >= 0 {
		end += rest
	}
	return strings.LastIndexAny(text[:start], " \n") + 1, end
}
