package main

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/typelist"
)

func TestTheReviewerAnswersOnlyWhatTheLinesShow(t *testing.T) {
	p := align("Tlie dry and arid land of Mr Smyth arid his wlfe, to day in xqzv town.", "The dry and arid land of Mr Smyth and his wife, today in Hull town.")
	r := &reviewer{pages: map[int64]*page{0: p}, random: rand.New(rand.NewPCG(1, 1)), lines: func(_ context.Context, word string) (lines []client.Line, _ error) {
		for _, at := range typelist.Find(p.ocr, word) {
			lines = append(lines, client.Line{Span: client.Span{StartByte: at.Start, EndByte: at.End}})
		}
		return lines, nil
	}}
	expect := func(variant, focus string, probability float64, want string) {
		t.Helper()
		got := "pass"
		ruling, err := r.answer(t.Context(), client.Question{Variant: variant, Suggestions: []client.Suggestion{{Text: focus, Probability: probability}}})
		if ruling != nil {
			got = ruling.Kind + " " + ruling.Focus
		}
		if got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", variant, got, err, want)
		}
	}
	expect("tlie", "the", 0.5, "map the")
	expect("to day", "today", 0.5, "map today")
	expect("smyth", "smith", 0.5, "protect ")
	expect("wlfe", "wolfe", 0.5, "map wife")
	expect("arid", "and", 0.5, "pass")
	expect("xqzv", "xyz", 0.5, "pass")
	r.wrong = 1
	expect("smyth", "smith", 0.5, "map smith")
	r.enterOnly = true
	expect("tlie", "the", 0.5, "pass")
	expect("smyth", "smith", 0.95, "map smith")
}
