package api

import (
	"unicode/utf8"

	"github.com/emend-ocr/emend/client"
)

// spanCounter gives ranges of a text in code points too. It is quick for ranges
// that come in order.
type spanCounter struct {
	text       string
	at, points int
}

func (c *spanCounter) span(start, end int) client.Span {
	if start < c.at {
		c.at, c.points = 0, 0
	}
	c.at, c.points = start, c.points+utf8.RuneCountInString(c.text[c.at:start])
	return client.Span{
		StartByte: start, EndByte: end,
		StartCodePoint: c.points, EndCodePoint: c.points + utf8.RuneCountInString(c.text[start:end]),
	}
}
