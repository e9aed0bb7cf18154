package main

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/evaluate"
)

// page is an OCR text aligned with its truth.
type page struct {
	ocr, truth           string
	ocrWords, truthWords []evaluate.Word
	pairs                []evaluate.Difference // for each OCR word, the smallest stretch that holds it
}

func readPages(ctx context.Context, c *client.CorpusClient, truthDir string) (map[int64]*page, error) {
	pages := map[int64]*page{}
	for d, err := range c.Documents(nil).Items(ctx, 0) {
		if err != nil {
			return nil, err
		}
		truth, err := os.ReadFile(filepath.Join(truthDir, d.Name))
		if err != nil {
			return nil, err
		}
		view, err := c.Edits(ctx, d.ID, nil)
		if err != nil {
			return nil, err
		}
		pages[d.ID] = align(view.Text, string(truth))
	}
	return pages, nil
}

func align(ocr, truth string) *page {
	p := &page{ocr: ocr, truth: truth, ocrWords: evaluate.Words(ocr), truthWords: evaluate.Words(truth)}
	matches := evaluate.Align(p.ocrWords, p.truthWords)
	for i, j := range matches {
		p.pairs = append(p.pairs, evaluate.Difference{OCR: evaluate.Range{Start: i, End: i + 1}, Truth: evaluate.Range{Start: j, End: j + 1}})
	}
	for _, d := range evaluate.Differences(p.ocrWords, p.truthWords, matches) {
		for i := d.OCR.Start; i < d.OCR.End; i++ {
			if p.pairs[i] = d; d.OCR.End-d.OCR.Start == d.Truth.End-d.Truth.Start {
				j := d.Truth.Start + i - d.OCR.Start
				p.pairs[i] = evaluate.Difference{OCR: evaluate.Range{Start: i, End: i + 1}, Truth: evaluate.Range{Start: j, End: j + 1}}
			}
		}
	}
	return p
}

func spell(words []evaluate.Word) string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.Text
	}
	return strings.Join(texts, " ")
}

// reading returns what a reader of the line would put at a place: the first offer that is right, or else the
// truth if at least half of its letters can be made out. It reports false where the line does not tell.
func (p *page) reading(at client.Span, offers []string) (string, bool) {
	first := sort.Search(len(p.ocrWords), func(i int) bool { return p.ocrWords[i].End > at.StartByte })
	last := sort.Search(len(p.ocrWords), func(i int) bool { return p.ocrWords[i].Start >= at.EndByte }) - 1
	if first > last {
		return "", false
	}
	from, to := p.pairs[first], p.pairs[last]
	words := p.truthWords[from.Truth.Start:max(from.Truth.Start, to.Truth.End)]
	truth := spell(words)
	left := p.ocr[min(p.ocrWords[from.OCR.Start].Start, at.StartByte):at.StartByte]
	right := p.ocr[at.EndByte:max(p.ocrWords[to.OCR.End-1].End, at.EndByte)]
	if i := slices.IndexFunc(offers, func(offer string) bool { return spell(evaluate.Words(left+offer+right)) == truth }); i >= 0 {
		return offers[i], true
	}
	if left+right != "" { // Its neighbours are wrong too.
		i := slices.IndexFunc(offers, func(offer string) bool {
			return offer != "" && strings.Contains(" "+truth+" ", " "+spell(evaluate.Words(offer))+" ")
		})
		return offers[max(i, 0)], i >= 0
	}
	read, half := spell(p.ocrWords[first:last+1]), utf8.RuneCountInString(truth)/2
	return truth, len(words) > 0 && len(words) <= 2 && anagram.Distance(read, truth, half) <= half
}
