package train

import (
	"context"
	"regexp"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// A Tokenizer is one of the ways in which people cut text into the words that they count.
type Tokenizer func(text string) []string

var letterRun = regexp.MustCompile(`[\pL\pM]+`)

// The tokenizers.
var (
	// AtSpaces keeps case and punctuation.
	AtSpaces Tokenizer = strings.Fields
	// LettersOnly keeps case, and cuts at every digit and mark.
	LettersOnly Tokenizer = func(text string) []string { return letterRun.FindAllString(text, -1) }
	// AsTypes gives what Emend exports.
	AsTypes Tokenizer = func(text string) (types []string) {
		for t := range typelist.Tokens(text) {
			types = append(types, typelist.Type(text[t.Start:t.End]))
		}
		return types
	}
)

// fromTypes makes the model that a run would of the set's type list, and of its word pairs if asked.
func (s Set) fromTypes(ctx context.Context, cut Tokenizer, withPairs bool) (*correct.Model, correct.PairText, error) {
	in := s.input()
	in.Counts = typelist.NewCounts()
	var pairs typelist.Pairs
	for _, p := range s.Pages {
		words := cut(p.OCR)
		for i, word := range words {
			if in.Counts.AddType(word, 1); withPairs && i > 0 {
				pairs = append(pairs, typelist.Pair{Left: words[i-1], Right: word, Count: 1})
			}
		}
	}
	text := correct.StringPairs(pairs)
	in.Sample = text.Sample()
	m, err := correct.Build(ctx, nil, in)
	return m, text, err
}

// ScoreTypes rewrites the set by the confident mappings of its type list. A nil ranker is the shipped one for type lists.
func (s Set) ScoreTypes(ctx context.Context, cut Tokenizer, withPairs bool, inPairs, alone *correct.Ranker) (score evaluate.Score, _ error) {
	if inPairs != nil {
		s.ranker = inPairs.Bytes()
	}
	m, pairs, err := s.fromTypes(ctx, cut, withPairs)
	if err != nil {
		return score, err
	}
	mappings, err := m.MapTypes(ctx, pairs, alone)
	confident := map[string]string{}
	for _, mapping := range mappings {
		if mapping.Confident {
			confident[mapping.Variant] = mapping.Focus
		}
	}
	table := rewrite.NewTable(confident)
	for _, p := range s.Pages {
		score.Add(p.OCR, p.Truth, rewrite.Apply(p.OCR, table.Edits(p.OCR)))
	}
	return score, err
}

// TypeExamples returns what a set teaches the ranker for type lists. Others are the other sets at hand.
func TypeExamples(ctx context.Context, s Set, others ...Set) (choices []boost.Choice, _ error) {
	// mostOfView keeps the large and the noisy sets from drowning the others.
	const mostOfView = 8000
	tokenizers := []Tokenizer{AtSpaces, AsTypes, LettersOnly}
	for i, view := range append([]Set{s, s.From(0.5, 40_000), s.From(0.1, 40_000)}, s.views(others)[1:]...) {
		cut := tokenizers[i%len(tokenizers)]
		m, _, err := view.fromTypes(ctx, cut, false)
		if err != nil {
			return nil, err
		}
		var ofView []boost.Choice
		for _, p := range view.Pages {
			ofView = append(ofView, m.TypeExamples(ctx, strings.Join(cut(p.OCR), " "), strings.Join(cut(p.Truth), " "))...)
		}
		for k, choice := range ofView {
			if ngram.Key(k).Then(int32(i)).Lot()*float64(len(ofView)) < mostOfView {
				choices = append(choices, choice)
			}
		}
	}
	return choices, ctx.Err()
}
