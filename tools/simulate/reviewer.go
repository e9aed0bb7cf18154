package main

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
)

// What the review page shows, and from which probability it ticks a suggestion.
const (
	onScreen   = 8
	linesShown = 3
	likely     = 0.9
)

// reviewer answers from the lines that the page shows, and passes over what they do not settle.
type reviewer struct {
	pages map[int64]*page
	lines func(ctx context.Context, word string) ([]client.Line, error)
	// wrong is the share of answers that go to another of the offers. With enterOnly, it records only what the page ticks.
	wrong     float64
	enterOnly bool
	random    *rand.Rand
	typed     int
}

// answer returns nil to pass over a question.
func (r *reviewer) answer(ctx context.Context, q client.Question) (*client.Ruling, error) {
	if q.Pattern != "" {
		return r.onPattern(ctx, q)
	}
	offers := []string{q.Variant}
	if q.Line != nil {
		offers[0] = q.Line.Match
	}
	for _, s := range q.Suggestions {
		offers = append(offers, s.Text)
	}
	if r.enterOnly {
		if len(q.Suggestions) == 0 || q.Suggestions[0].Probability < likely || q.Listed {
			return nil, nil
		}
		return ruling(q, offers[1]), nil
	}
	text, ok, err := r.read(ctx, q.Line, offers)
	if !ok {
		return nil, err
	}
	if others := slices.DeleteFunc(slices.Clone(offers), func(o string) bool { return o == text }); r.slips() && len(others) > 0 {
		text = others[r.random.IntN(len(others))]
	}
	if !slices.Contains(offers, text) {
		r.typed++
	}
	return ruling(q, text), nil
}

func (r *reviewer) slips() bool { return r.random.Float64() < r.wrong }

// read returns the reading of a line, or with none the one that all shown lines of the first offer agree on.
func (r *reviewer) read(ctx context.Context, line *client.Line, offers []string) (text string, ok bool, err error) {
	if line != nil {
		text, ok = r.pages[line.DocumentID].reading(line.Span, offers)
		return text, ok, nil
	}
	lines, err := r.lines(ctx, offers[0])
	for _, l := range lines {
		reading, tells := r.pages[l.DocumentID].reading(l.Span, offers)
		if reading = review.Word(reading); !tells || reading == "" {
			continue
		}
		if ok && reading != text {
			return "", false, nil
		}
		text, ok = reading, true
	}
	return text, ok, err
}

// onPattern answers if all of the examples point one way.
func (r *reviewer) onPattern(ctx context.Context, q client.Question) (*client.Ruling, error) {
	if r.enterOnly {
		return nil, nil
	}
	var printed, misread bool
	for _, example := range q.Examples {
		text, ok, err := r.read(ctx, nil, example[:])
		if err != nil {
			return nil, err
		}
		printed, misread = printed || ok && text == example[0], misread || ok && text == example[1]
	}
	switch {
	case printed == misread:
		return nil, nil
	case misread != r.slips():
		return q.Yes, nil
	}
	return q.No, nil
}

// ruling is the decision that the page sends for an answer.
func ruling(q client.Question, text string) *client.Ruling {
	switch line := q.Line; {
	case line != nil && text == "" && strings.HasPrefix(line.Right, " "):
		return &client.Ruling{Kind: "overrule", Document: line.Document, StartByte: line.StartByte, Variant: line.Match + " "}
	case line != nil:
		return &client.Ruling{Kind: "overrule", Document: line.Document, StartByte: line.StartByte, Variant: line.Match, Focus: text}
	case text == q.Variant:
		return &client.Ruling{Kind: "protect", Variant: q.Variant}
	}
	return &client.Ruling{Kind: "map", Variant: q.Variant, Focus: text}
}
