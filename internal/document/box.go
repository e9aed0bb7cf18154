package document

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// A box is a rectangle on the page image.
type box struct{ left, top, right, bottom float64 }

func (b box) union(o box) box {
	return box{min(b.left, o.left), min(b.top, o.top), max(b.right, o.right), max(b.bottom, o.bottom)}
}

// boxes returns a box for each token of an edit: that of the old words together, shared
// out by number of characters. It returns nil if a word has no box.
func (ed edit) boxes(boxOf func(markup.Node) (box, bool)) []box {
	return ed.boxesBy(func(w word) (box, bool) { return boxOf(w.node) })
}

func (ed edit) boxesBy(boxOf func(word) (box, bool)) []box {
	var all box
	for i, w := range ed.kept {
		b, ok := boxOf(w)
		if !ok {
			return nil
		}
		if i == 0 {
			all = b
		}
		all = all.union(b)
	}
	text := strings.Join(ed.tokens, " ")
	width, characters := all.right-all.left, float64(utf8.RuneCountInString(text))
	edge := func(n int) float64 {
		x := width * float64(n) / characters
		if width == math.Round(width) && width >= characters {
			return math.Round(x)
		}
		return x
	}
	rightToLeft := strings.ContainsFunc(text, func(r rune) bool {
		return unicode.In(r, unicode.Hebrew, unicode.Arabic, unicode.Syriac, unicode.Thaana)
	})
	boxes, at := make([]box, len(ed.tokens)), 0
	for i, token := range ed.tokens {
		from, to := edge(at), edge(at+utf8.RuneCountInString(token))
		if rightToLeft {
			from, to = width-to, width-from
		}
		boxes[i] = box{all.left + from, all.top, all.left + to, all.bottom}
		at += utf8.RuneCountInString(token) + 1
	}
	return boxes
}

// glyphs returns, for each token, the source of the old words' Glyph elements that lie nearest to its box.
func (e *editor) glyphs(ed edit, boxes []box, boxOf func(markup.Node) (box, bool)) []string {
	shared := make([]string, len(ed.tokens))
	for _, w := range ed.kept {
		for glyph := range w.node.Named("Glyph") {
			nearest, least := 0, math.Inf(1)
			g, _ := boxOf(glyph)
			for i, b := range boxes {
				if distance := max(b.left-(g.left+g.right)/2, (g.left+g.right)/2-b.right); distance < least {
					nearest, least = i, distance
				}
			}
			shared[nearest] += e.indent(glyph) + outer(glyph).of(e.src)
		}
	}
	return shared
}

func number(s string) (float64, bool) {
	n, err := strconv.ParseFloat(strings.TrimSpace(s), 64)
	return n, err == nil && math.Abs(n) < 1e12
}

// numbers parses all of fields, or returns nil.
func numbers(fields ...string) []float64 {
	all := make([]float64, len(fields))
	for i, field := range fields {
		var ok bool
		if all[i], ok = number(field); !ok {
			return nil
		}
	}
	return all
}

// formatLike writes a coordinate with as many decimals as another has.
func formatLike(n float64, like string) string {
	_, decimals, _ := strings.Cut(like, ".")
	return strconv.FormatFloat(n, 'f', min(len(decimals), 6), 64)
}
