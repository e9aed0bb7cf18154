package main

import (
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sort"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/evaluate"
)

// linesRead is how many concordance lines the reviewer reads for one variant.
const linesRead = 20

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
			p.pairs[i] = d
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

// reading returns what should stand at an occurrence: the mapping's focus, its
// variant, other words, or "" if the truth does not say.
func (p *page) reading(m client.Mapping, at client.Span) string {
	first := sort.Search(len(p.ocrWords), func(i int) bool { return p.ocrWords[i].End > at.StartByte })
	last := sort.Search(len(p.ocrWords), func(i int) bool { return p.ocrWords[i].Start >= at.EndByte }) - 1
	if first > last {
		return ""
	}
	from, to := p.pairs[first], p.pairs[last]
	if from.Truth.Start >= to.Truth.End {
		return ""
	}
	truth := spell(p.truthWords[from.Truth.Start:to.Truth.End])
	left := p.ocr[min(p.ocrWords[from.OCR.Start].Start, at.StartByte):at.StartByte]
	right := p.ocr[at.EndByte:max(p.ocrWords[to.OCR.End-1].End, at.EndByte)]
	for _, word := range []string{m.Focus, m.Variant} {
		if spell(evaluate.Words(left+word+right)) == truth {
			return word
		}
	}
	if left+right != "" || to.Truth.End-from.Truth.Start > 2 {
		return ""
	}
	return truth
}

// judge decides a variant if nine in ten of its lines agree, and otherwise
// leaves each occurrence to its context, with an empty Kind.
func judge(m client.Mapping, lines []client.Line, pages map[int64]*page) client.Ruling {
	votes, total := map[string]int{}, 0
	for _, line := range lines {
		if word := pages[line.DocumentID].reading(m, line.Span); word != "" {
			votes[word]++
			total++
		}
	}
	ruling := client.Ruling{Variant: m.Variant, Focus: m.Focus}
	for _, word := range slices.Sorted(maps.Keys(votes)) {
		switch {
		case 10*votes[word] < 9*total:
		case word == m.Focus:
			ruling.Kind = "accept"
		case word == m.Variant:
			ruling.Kind = "reject"
		default:
			ruling.Kind, ruling.Focus = "redirect", word
		}
	}
	return ruling
}
