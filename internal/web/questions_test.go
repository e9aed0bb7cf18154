package web_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/emend-ocr/emend/client"
)

// answer presses a key once the current question has been seen.
func (p *page) answer(key string) {
	p.t.Helper()
	p.until(`document.querySelector('.asked > [aria-current=true][data-seen=true]')`)
	p.press(key)
}

func inForce(q client.Question, text string) string {
	switch {
	case q.Line != nil && text == "":
		return "overrule " + q.Line.Match + " " + q.Line.Match
	case q.Line != nil:
		return "overrule " + q.Line.Match + " " + text
	case text == "":
		return "protect " + q.Variant
	}
	return "map " + q.Variant + " " + text
}

func TestQuestionsByKeyboard(t *testing.T) {
	t.Parallel()
	s := sampleSite(t, nil)
	queue, err := s.corpus.Queue(t.Context(), client.QueueRequest{})
	s.must(err)
	asked := queue.Questions
	if len(asked) != 8 || slices.ContainsFunc(asked, func(q client.Question) bool { return len(q.Suggestions) > 0 && q.Suggestions[0].Probability >= 0.9 }) {
		t.Fatalf("the sample does not give a screen of doubts: %+v", asked)
	}
	p := s.open("#/sample/review")
	p.see(".outlook", "worth")
	first := p.texts(".asked h2")
	p.answer(kb.Enter)
	if s.expectInForce(); slices.Equal(p.texts(".asked h2"), first) {
		t.Error("the questions that were passed over came again")
	}
	p.press("u")

	offered := 2 + slices.IndexFunc(asked[2:], func(q client.Question) bool { return len(q.Suggestions) > 0 && q.Suggestions[0].Text != "" })
	p.answer("0")
	p.answer("e")
	p.fill("It should read", "m"+kb.Enter)
	for range offered - 2 {
		p.press("j")
	}
	p.answer("1")
	if s.expectInForce(); !slices.Equal(p.texts(".asked h2"), first) {
		t.Error("the screen moved while it was answered")
	}
	p.click("Record 3 answers")
	s.expectInForce(inForce(asked[0], ""), inForce(asked[1], "m"), inForce(asked[offered], asked[offered].Suggestions[0].Text))
	p.press("u")
	s.expectInForce()

	p.visit("#/sample/history")
	p.visit("#/sample/review")
	for n := 0; n < queue.Worthwhile && !strings.Contains(p.text(".outlook"), "no longer"); n++ {
		p.answer(kb.Enter)
	}
	p.see(".outlook", "no longer worth the time")
	s.expectInForce()
}
