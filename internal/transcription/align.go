// Package transcription lays a person's transcription of a page beside its OCR text.
//
// A transcription may cover only parts of the page, break its lines elsewhere, be of
// another page, or modernise the spelling. An [Alignment] finds which of these it does,
// with no model. Its edits turn the parts that are covered into the transcription, and
// touch nothing else.
package transcription

import (
	"math"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// side is one of the two texts, as tokens.
type side struct {
	text   string
	tokens []typelist.Token
	keys   []string // what is compared: no case, no glyphs, no hyphens
}

func newSide(text string) side {
	s := side{text: text, tokens: slices.Collect(typelist.Tokens(text))}
	for _, t := range s.tokens {
		s.keys = append(s.keys, strings.ReplaceAll(glyph.Letters(text[t.Start:t.End]), "-", ""))
	}
	return s
}

// run is the tokens from one index up to another.
type run struct{ from, to int }

func (r run) len() int { return r.to - r.from }

// match pairs some tokens of the OCR with some of the transcription. One side is empty where words were lost or added.
type match struct {
	read, printed run
	// loose marks a long stretch that only one side has, or that the two have in no common form.
	loose bool
}

func (m match) isSolid() bool { return !m.loose && m.read.len() > 0 && m.printed.len() > 0 }

// anchorWords in a row, once in each text, are taken for the same place.
const anchorWords = 3

// anchors returns the longest chain of such places that is in order on both sides, as the indexes of their first tokens.
func anchors(read, printed []string) (chain [][2]int) {
	type gram [anchorWords]string
	places := func(keys []string) map[gram]int {
		at := make(map[gram]int, len(keys))
		for i := range len(keys) - anchorWords + 1 {
			if _, again := at[gram(keys[i:])]; again {
				at[gram(keys[i:])] = -1
			} else {
				at[gram(keys[i:])] = i
			}
		}
		return at
	}
	inRead, inPrinted := places(read), places(printed)
	var found [][2]int
	var before, tails []int // by patience sorting
	for i := range len(read) - anchorWords + 1 {
		j, ok := inPrinted[gram(read[i:])]
		if !ok || j < 0 || inRead[gram(read[i:])] < 0 {
			continue
		}
		n := sort.Search(len(tails), func(k int) bool { return found[tails[k]][1] >= j })
		if before = append(before, -1); n > 0 {
			before[len(found)] = tails[n-1]
		}
		if n == len(tails) {
			tails = append(tails, 0)
		}
		tails[n], found = len(found), append(found, [2]int{i, j})
	}
	if len(tails) == 0 {
		return nil
	}
	for k := tails[len(tails)-1]; k >= 0; k = before[k] {
		chain = append(chain, found[k])
	}
	slices.Reverse(chain)
	return chain
}

// matchAll puts every token of both sides in exactly one match, in order.
func matchAll(read, printed []string) (matches []match) {
	i, j := 0, 0
	for _, a := range append(anchors(read, printed), [2]int{len(read), len(printed)}) {
		matches = append(matches, matchGap(read, printed, run{i, a[0]}, run{j, a[1]})...)
		if i, j = a[0]+1, a[1]+1; a[0] < len(read) {
			matches = append(matches, match{read: run{a[0], i}, printed: run{a[1], j}})
		}
	}
	return matches
}

// The costs of an alignment are in characters.
const (
	looseCost     = 18 // of a loose stretch, and half of that at the start or the end of a page
	looseWordCost = 1
	farApart      = 40
	// maxCells bounds the work on one stretch without an anchor.
	maxCells = 1 << 19
)

// shapes are the numbers of tokens that a match may pair.
var shapes = [...][2]int{{1, 1}, {1, 0}, {0, 1}, {2, 1}, {1, 2}, {3, 1}, {1, 3}}

// cell has the cheapest ways to a place: ending in a match, and inside a loose stretch.
type cell struct {
	cost, looseCost int32
	shape           int8  // -1 if a loose stretch ends here
	looseFrom       int32 // the cell where that began
}

// matchGap aligns the tokens between two anchors by dynamic programming.
func matchGap(read, printed []string, r, p run) (matches []match) {
	n, m := r.len(), p.len()
	switch {
	case n+m == 0:
		return nil
	case n == m && slices.Equal(read[r.from:r.to], printed[p.from:p.to]):
		for k := range n {
			matches = append(matches, match{read: run{r.from + k, r.from + k + 1}, printed: run{p.from + k, p.from + k + 1}})
		}
		return matches
	case n*m > maxCells:
		return []match{{r, p, true}}
	}
	width := m + 1
	table := fillTable(phrases(read[r.from:r.to]), phrases(printed[p.from:p.to]), r.from+p.from == 0, r.to == len(read) && p.to == len(printed))
	for at := len(table) - 1; at > 0; {
		c, from := table[at], int(table[at].looseFrom)
		if c.shape >= 0 {
			from = at - shapes[c.shape][0]*width - shapes[c.shape][1]
		}
		matches, at = append(matches, match{run{r.from + from/width, r.from + at/width}, run{p.from + from%width, p.from + at%width}, c.shape < 0}), from
	}
	slices.Reverse(matches)
	return matches
}

// phrases returns, for each place between keys, the none to three keys before it as one text.
func phrases(keys []string) [][4]string {
	all := make([][4]string, len(keys)+1)
	for i := range all {
		for n := 1; n <= min(i, 3); n++ {
			all[i][n] = strings.Join(keys[i-n:i], " ")
		}
	}
	return all
}

func fillTable(read, printed [][4]string, startsPage, endsPage bool) []cell {
	width := len(printed)
	table := make([]cell, len(read)*width)
	if table[0].looseCost = looseCost; startsPage {
		table[0].looseCost /= 2
	}
	for at := 1; at < len(table); at++ {
		i, j, c := at/width, at%width, &table[at]
		c.looseCost = math.MaxInt32
		if i > 0 {
			c.looseCost, c.looseFrom = table[at-width].looseCost+looseWordCost, table[at-width].looseFrom
		}
		if j > 0 && table[at-1].looseCost+looseWordCost < c.looseCost {
			c.looseCost, c.looseFrom = table[at-1].looseCost+looseWordCost, table[at-1].looseFrom
		}
		if c.cost, c.shape = c.looseCost, -1; endsPage && at == len(table)-1 {
			c.cost -= looseCost / 2
		}
		for k, shape := range shapes {
			if shape[0] > i || shape[1] > j {
				continue
			}
			if before := table[at-shape[0]*width-shape[1]].cost; before < c.cost {
				if cost := before + matchCost(read[i][shape[0]], printed[j][shape[1]]); cost < c.cost {
					c.cost, c.shape = cost, int8(k)
				}
			}
		}
		if c.shape >= 0 && c.cost+looseCost < c.looseCost {
			c.looseCost, c.looseFrom = c.cost+looseCost, int32(at)
		}
	}
	return table
}

// matchCost is the edit distance. A lost or added word takes its space with it.
func matchCost(read, printed string) int32 {
	if read == "" || printed == "" {
		return int32(utf8.RuneCountInString(read) + utf8.RuneCountInString(printed) + 1)
	}
	return int32(anagram.Distance(read, printed, farApart))
}
