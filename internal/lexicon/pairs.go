package lexicon

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/typelist"
)

// pairLayout says which cells hold the two words, together or apart, and which the count.
type pairLayout struct{ from, to, count int }

// pairLayouts are in order of preference. The third and fourth follow a column of ranks.
var pairLayouts = []pairLayout{{0, 1, 1}, {0, 2, 2}, {1, 2, 2}, {1, 3, 3}, {1, 2, 0}, {1, 3, 0}}

// read reports whether the row has a count. Its pair is empty unless it has two words.
func (at pairLayout) read(row table.Row) (typelist.Pair, bool) {
	count, counted := parseCount(row.Cell(at.count))
	words := strings.Fields(strings.Join(row.Cells[min(at.from, len(row.Cells)):min(at.to, len(row.Cells))], " "))
	if len(words) == 1 && at.to-at.from == 1 {
		words = strings.Split(words[0], "_")
	}
	if !counted || len(words) != 2 || slices.Contains(words, "") {
		return typelist.Pair{}, counted
	}
	return typelist.Pair{Left: words[0], Right: words[1], Count: count}, true
}

var (
	firstHeading  = regexp.MustCompile(`^(first|left)|1$`)
	secondHeading = regexp.MustCompile(`^(second|right|next)|2$`)
)

// secondComesFirst reports whether a header puts the two words' columns the other way round.
func (at pairLayout) secondComesFirst(header table.Row) bool {
	return at.to-at.from == 2 && secondHeading.MatchString(table.Heading(header.Cell(at.from))) &&
		firstHeading.MatchString(table.Heading(header.Cell(at.from+1)))
}

// ReadPairs reads counts of word pairs. The words are in two columns, or in one with a space or an
// underscore between them. Rows of fewer or more words are left out, so a list of ticcltools will do.
func ReadPairs(name string, data []byte) (typelist.Pairs, error) {
	t, err := table.ReadFitting(name, data, holdsCount)
	if err != nil {
		return nil, err
	}
	at, first := findPairLayout(t.Rows)
	if first < 0 {
		return nil, fmt.Errorf("%s: too few of its rows have two words and a count above 0", name)
	}
	var pairs typelist.Pairs
	var total int64
	var headed, swapped bool
	for i, row := range t.Rows {
		pair, counted := at.read(row)
		cell := row.Cell(at.count)
		if slices.Contains(countHeadings, table.Heading(cell)) {
			headed, swapped = true, at.secondComesFirst(row)
			continue
		}
		likeARow := len(row.Cells) == len(t.Rows[first].Cells) && meantAsCount.MatchString(cell) && t.Separator != table.Spaces
		title := i < first && !likeARow && !headed
		short := len(row.Cells) < len(t.Rows[first].Cells) && isCount(row.Cells[len(row.Cells)-1])
		if !counted && !title && !short && !strings.HasPrefix(row.Cells[0], "#") {
			return nil, t.Errorf(row, "the count is %.40q, not a whole number from 0 to 10^15", cell)
		}
		if total += pair.Count; total > maxCount {
			return nil, fmt.Errorf("%s: its counts add up to more than the limit of 10^15", name)
		}
		if swapped {
			pair.Left, pair.Right = pair.Right, pair.Left
		}
		pairs = append(pairs, pair)
	}
	return pairs.Sorted(), nil
}

// findPairLayout returns the layout that gives most pairs, and the row of the first.
// That is -1 if hardly any row has one, as in a type list with a few underscores.
func findPairLayout(rows []table.Row) (best pairLayout, first int) {
	first, most := -1, len(rows)/6
	for _, at := range pairLayouts {
		n, from := 0, -1
		for i, row := range rows {
			if pair, _ := at.read(row); pair.Count > 0 {
				if from < 0 {
					from = i
				}
				if !isCount(pair.Left) && !isCount(pair.Right) { // A column of numbers is none of words.
					n++
				}
			}
		}
		if n > most+most/100 {
			best, first, most = at, from, n
		}
	}
	return best, first
}
