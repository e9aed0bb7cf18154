// Package train trains the ranker on pages with ground truth, and measures Emend on them.
package train

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/lexicon/language"
)

// Page is a document's OCR text and its ground truth.
type Page struct{ Name, OCR, Truth string }

// Set is one collection.
type Set struct {
	Name, Language string
	Pages          []Page
	Packs          []lexicon.Pack
	Lexicon        *lexicon.Lexicon // the user's own; may be nil
	Fit            *tuning.Fit      // nil for those that ship
	ranker         []byte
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

// Bare returns the set without its lexicons.
func (s Set) Bare() Set {
	s.Packs, s.Lexicon = nil, nil
	return s
}

// HasLexicon reports whether it has any.
func (s Set) HasLexicon() bool { return len(s.Packs) > 0 || s.Lexicon != nil }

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

func (s Set) input() correct.Input {
	return correct.Input{Packs: s.Packs, Lexicon: s.Lexicon, Fit: s.Fit, Ranker: s.ranker}
}

// Build makes the model that a run would make of the set's OCR. It never reads the truth.
func (s Set) Build(ctx context.Context) (*correct.Model, error) {
	ocr, _ := s.texts()
	m, err := correct.Build(ctx, ocr, s.input())
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Name, err)
	}
	return m, nil
}

// AddLanguages gives the set the packs that a run would, and returns that choice.
// Its Language becomes the main one. named is as for [language.Choose].
func (s *Set) AddLanguages(ctx context.Context, named, cacheDir string) (language.Choice, error) {
	ocr, _ := s.texts()
	counts, sample := correct.Count(ocr)
	choice, err := language.Choose(ctx, named, counts, sample.Pages(), cacheDir)
	if s.Packs = choice.Packs; len(choice.Shares) > 0 {
		s.Language = choice.Shares[0].Code
	}
	return choice, err
}
