package main

import (
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/typelist"
)

func TestJudge(t *testing.T) {
	p := align("Tlie dry and arid land of Mr Smyth arid his wlfe, to day.", "The dry and arid land of Mr Smyth and his wife, today.")
	for _, c := range []struct{ variant, focus, want string }{
		{"tlie", "the", "accept the"},
		{"to day", "today", "accept today"},
		{"smyth", "smith", "reject smith"},
		{"wlfe", "wolfe", "redirect wife"},
		{"arid", "and", " and"},
	} {
		var lines []client.Line
		for _, at := range typelist.Find(p.ocr, c.variant) {
			lines = append(lines, client.Line{Span: client.Span{StartByte: at.Start, EndByte: at.End}})
		}
		r := judge(client.Mapping{Variant: c.variant, Focus: c.focus}, lines, map[int64]*page{0: p})
		if got := r.Kind + " " + r.Focus; got != c.want {
			t.Errorf("%s: got %q, want %q", c.variant, got, c.want)
		}
	}
}
