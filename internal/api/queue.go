package api

import (
	"context"
	"math"
	"net/http"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) queueRoutes() {
	handle(s, route{method: http.MethodPost, path: inCorpus + "/queue", id: "get-queue", tag: "Review", role: reader,
		summary:     "Get the questions that are most worth an answer",
		description: "It records nothing. Each call ranks the open questions again, by the answers so far."}, s.getQueue)
}

func (s *Server) getQueue(ctx context.Context, c *call, in *body[client.QueueRequest]) (client.Queue, error) {
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return client.Queue{}, err
	}
	open, err := v.Queue(ctx, c.corpus.ID)
	if err != nil {
		return client.Queue{}, err
	}
	skipped := map[int]bool{}
	for _, id := range in.Body.Skip {
		skipped[id] = in.Body.Run == 0 || in.Body.Run == v.Run
	}
	open = slices.DeleteFunc(open, func(q review.Ranked) bool { return skipped[q.ID] })
	out := client.Queue{Run: v.Run, Questions: []client.Question{}}
	for len(open) > 0 && len(out.Questions) < in.Body.Limit {
		next := open[:min(len(open), in.Body.Limit-len(out.Questions))]
		lines, err := s.store.LinesOf(ctx, c.corpus.ID, next)
		if err != nil {
			return out, err
		}
		for _, q := range next {
			if line, ok := lines[q.ID]; ok || q.Scope != review.OfLine {
				out.Questions = append(out.Questions, jsonQuestion(q, line))
				count(&out, q)
			}
		}
		open = open[len(next):]
	}
	for _, q := range open {
		count(&out, q)
	}
	out.Gain = math.Round(out.Gain)
	return out, nil
}

func count(out *client.Queue, q review.Ranked) {
	if out.Open++; q.Expected >= review.Worthwhile {
		out.Worthwhile, out.Gain = out.Worthwhile+1, out.Gain+q.Expected
	}
}

func jsonQuestion(q review.Ranked, line store.Line) client.Question {
	out := client.Question{
		ID: q.ID, Scope: string(q.Scope), Gain: math.Round(100*q.Expected) / 100, Variant: q.Variant, Right: q.Right, Made: q.Made, Listed: q.Listed,
		Patterns: q.Patterns, Tokens: max(q.Tokens, 1), Pattern: q.Pattern, Examples: q.Examples,
		Suggestions: convert(q.Suggestions, func(s correct.Suggestion) client.Suggestion { return client.Suggestion(s) }),
	}
	answer := func(verdict spelling.Verdict) *client.Ruling {
		d := review.Answer(q.Pattern, verdict)
		return &client.Ruling{Kind: string(d.Kind), Pattern: d.Pattern, MinConfidence: d.MinConfidence}
	}
	switch q.Scope {
	case review.OfLine:
		out.Line = new(jsonLine(line))
	case review.OfSpelling:
		out.Yes, out.No = answer(spelling.Misreading), answer(spelling.Spelling)
	case review.OfPattern: // A no would also take back the thousands of its edits that nobody doubts.
		out.Yes = answer(spelling.Misreading)
	case review.OfWord:
	}
	return out
}
