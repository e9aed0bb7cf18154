package train

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/ngram"
)

// derivedShare is what a view that is made from a set counts for, beside the set itself.
const derivedShare = 0.6

// views returns a set as the corpora that users will bring: as it is, as good text, with
// fewer errors, from other engines and printers, with spaces gone wrong, with good pages among the bad, with
// quotations, with letters of other alphabets, beside another language, in one with no lexicon, and small. Others are the other sets at hand.
func (s Set) views(others []Set) []Set {
	seed := uint64(len(s.Pages))
	foreign := slices.DeleteFunc(slices.Clone(others), func(o Set) bool { return o.Language == s.Language })
	part := func(from float64, words int) Set { return s.From(from, words).Quoting(seed+uint64(words), foreign) }
	beside := s.From(0.2, 20_000).Garbled(seed+3, 0.02)
	for _, o := range others {
		if o.Language == s.Language && !o.IsGood() && s.HasLexicon() {
			beside = o.From(0.2, 25_000)
		}
	}
	views := []Set{
		s,
		part(0, 15_000).Garbled(seed, 0.015),
		part(0.3, 20_000).Respelt(seed, 0.6).Garbled(seed+1, 0.005),
		part(0.5, 15_000).Clean().Beside(part(0.8, 10_000).Garbled(seed+2, 0.02)).Bare(),
		part(0.5, 25_000).Clean().Beside(beside),
		part(0.3, 4000).Garbled(seed+4, 0.008),
		part(0.4, 6000).Garbled(seed+7, 0.003),
		part(0.9, 6000).Garbled(seed+9, 0.006).Transliterated(),
		part(0.7, 600).Garbled(seed+5, 0.008),
		part(0.65, 8000).Garbled(seed+13, 0.003).Respaced(seed, 0.03),
		part(0.1, 3000).Clean(),
		part(0.2, 3000).Clean().Bare(),
		part(0.6, 2500).Garbled(seed+11, 0.004).Twinned(seed, 0.015),
		part(0.8, 1500).Clean().Twinned(seed+1, 0.015).Bare(),
	}
	if len(foreign) > 0 {
		other := foreign[len(s.Pages)%len(foreign)]
		views = append(views, part(0.3, 12_000).With(other.From(0.4, 500+len(s.Pages)%3*4000)))
	}
	if s.IsGood() {
		return append(views, part(0.6, 40_000).Bare(), part(0.8, 20_000).Transliterated())
	}
	// A small corpus gives few examples, so it takes several to be heard.
	for _, from := range []float64{0.05, 0.35, 0.65, 0.9} {
		views = append(views, part(from, 6000).Diluted(0.3), part(from+0.05, 5000).Diluted(0.3).Bare())
	}
	views = append(views,
		part(0.4, 30_000).Diluted(0.2),
		part(0.1, 20_000).Respelt(seed+1, 0.7),
		part(0.6, 20_000).Clean().Respelt(seed+2, 0.5),
		part(0.7, 10_000).Transliterated(),
		part(0.25, 5000).Respaced(seed+1, 0.01),
		part(0.6, 4000), part(0.8, 4000).Bare())
	if s.HasLexicon() {
		views = append(views, part(0.5, 20_000).Bare())
	}
	return views
}

// Examples returns what a set teaches the ranker.
func Examples(ctx context.Context, s Set, others ...Set) ([]boost.Choice, error) {
	var choices []boost.Choice
	for i, view := range s.views(others) {
		m, err := view.Build(ctx)
		if err != nil {
			return nil, err
		}
		for k, choice := range examplesOf(ctx, m, view.Pages, 1) {
			if i == 0 || ngram.Key(k).Then(int32(i)).Lot() < derivedShare {
				choices = append(choices, choice)
			}
		}
		if i == 0 {
			choices = append(choices, examplesOf(ctx, m.WithoutContext(), view.Pages, 12)...) // as a bare type list
		}
	}
	if s.IsGood() {
		return choices, ctx.Err()
	}
	few, all := s.amongGoodText(others)
	m, err := all.Build(ctx)
	if err != nil {
		return nil, err
	}
	choices = append(choices, examplesOf(ctx, m, few.Pages, 1)...)
	return append(choices, examplesOf(ctx, m, all.Pages[len(few.Pages):], 10)...), ctx.Err()
}

// amongGoodText returns a few of a set's pages, and a corpus that starts with them and has many times as much good
// text. All that a type list says of errors then understates those on the few, as on the worst pages of a large corpus.
func (s Set) amongGoodText(others []Set) (few, all Set) {
	rotated := s.From(0.15, math.MaxInt)
	words := 0
	for _, p := range s.Pages {
		words += len(strings.Fields(p.Truth))
	}
	few = rotated.From(0, min(words/8, 15_000))
	var rest Set
	for _, o := range others {
		if o.Language == s.Language {
			rest = rest.Beside(o.From(0, 100_000))
		}
	}
	rest.Pages = append(rest.Pages, rotated.Pages[len(few.Pages):]...)
	return few, few.Beside(rest.From(0, 250_000).Diluted(0.03))
}

func examplesOf(ctx context.Context, m *correct.Model, pages []Page, every int) (choices []boost.Choice) {
	for i := 0; i < len(pages); i += every {
		choices = append(choices, m.Examples(ctx, pages[i].OCR, pages[i].Truth)...)
	}
	return choices
}
