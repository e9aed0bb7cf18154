// Package quality trains the ranker on pages with ground truth, and measures Emend on them.
package quality

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/tuning"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Page is a document's OCR text and its ground truth.
type Page struct{ Name, OCR, Truth string }

// Set is one collection.
type Set struct {
	Name, Language string
	Pages          []Page
	Lexicon        *lexicon.Lexicon // may be nil
	Fit            *tuning.Fit      // nil for those that ship
}

// with returns the set with each page changed.
func (s Set) with(change func(int, Page) Page) Set {
	pages := make([]Page, len(s.Pages))
	for i, p := range s.Pages {
		pages[i] = change(i, p)
	}
	s.Pages = pages
	return s
}

// Clean returns the set with its truth in the place of its OCR.
func (s Set) Clean() Set {
	return s.with(func(_ int, p Page) Page { return Page{p.Name, p.Truth, p.Truth} })
}

// IsGood reports a set of text that needs no correction.
func (s Set) IsGood() bool {
	return !slices.ContainsFunc(s.Pages, func(p Page) bool { return p.OCR != p.Truth })
}

// Bare returns the set without its lexicon.
func (s Set) Bare() Set {
	s.Lexicon = nil
	return s
}

// Part returns the pages between two shares of the set.
func (s Set) Part(from, to float64) Set {
	n := float64(len(s.Pages))
	s.Pages = s.Pages[int(from*n):int(to*n)]
	return s
}

// From returns the pages from a share of the set on, and round to its start, until they hold so many words.
func (s Set) From(share float64, words int) Set {
	all := s.Part(share, 1).Beside(s.Part(0, share)).Pages
	n := 0
	for ; n < len(all) && words > 0; n++ {
		words -= len(strings.Fields(all[n].Truth))
	}
	s.Pages = all[:n]
	return s
}

func (s Set) texts() (ocr, truth []string) {
	for _, p := range s.Pages {
		ocr, truth = append(ocr, p.OCR), append(truth, p.Truth)
	}
	return ocr, truth
}

func (s Set) input() correct.Input { return correct.Input{Lexicon: s.Lexicon, Fit: s.Fit} }

// Build makes the model that a run would make of the set's OCR. It never reads the truth.
func (s Set) Build(ctx context.Context) (*correct.Model, error) {
	ocr, _ := s.texts()
	m, err := correct.Build(ctx, ocr, s.input())
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Name, err)
	}
	return m, nil
}

// AddLanguage adds a built-in lexicon to the set's. An empty language is detected.
func (s *Set) AddLanguage(ctx context.Context, language, cacheDir string) error {
	if language == "" {
		counts := typelist.NewCounts()
		for _, p := range s.Pages {
			counts.AddText(p.OCR)
		}
		if language = lexicon.Detect(counts); language == "" {
			return lexicon.ErrNoPack
		}
	}
	s.Language = language
	pack, err := lexicon.Language(ctx, language, cacheDir)
	if err == nil {
		s.Lexicon = lexicon.Merge(pack, s.Lexicon)
	}
	return err
}
