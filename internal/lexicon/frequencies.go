package lexicon

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/emend-ocr/emend/internal/export/table"
)

// frequency is one row of a frequency list.
type frequency struct {
	form  string
	count int64
}

var errNoCounts = errors.New("most of its rows have no count; a frequency list needs a word and a whole number in each")

var countHeadings = []string{
	"count", "counts", "frequency", "freq", "occurrences", "n", "f", "tokens",
	"aantal", "frequentie", "anzahl", "häufigkeit", "frequenz", "fréquence", "nombre", "effectif",
}

// layout says where a list has its words and its counts.
type layout struct{ word, count, width int }

// readFrequencies reads words and their counts, with or without a header.
func readFrequencies(name string, data []byte) ([]frequency, error) {
	t, err := table.ReadFitting(name, data, holdsCount)
	if err != nil {
		return nil, err
	}
	places, rows, err := t.Header(
		table.Column{Names: table.WordHeadings, Required: true}, table.Column{Names: countHeadings, Required: true})
	var at layout
	if _, headless := errors.AsType[*table.MissingHeaderError](err); headless || err == nil && places[0] == places[1] {
		at, rows, err = guessLayout(t)
	} else if err == nil {
		at = layout{places[0], places[1], usualWidth(rows)}
	}
	if err != nil {
		return nil, err
	}
	list := make([]frequency, 0, len(rows))
	for _, row := range rows {
		form, cell := at.cells(row, t.Separator)
		switch count, ok := parseCount(cell); {
		case ok:
			list = append(list, frequency{form, count})
		case strings.HasPrefix(row.Cells[0], "#"):
		case len(row.Cells) == 1 && isCount(row.Cells[0]): // the count of a word that was only white space
		default:
			return nil, t.Errorf(row, "the count of %.40q is %.40q, not a whole number from 0 to 10^15", form, cell)
		}
	}
	return withoutTotal(list), nil
}

// cells allows for a word that holds the separator without quotes, where the
// list has only two columns.
func (at layout) cells(row table.Row, separator rune) (form, count string) {
	last := len(row.Cells) - 1
	switch {
	case at.width != 2 || last < 2 || separator == '\t':
		return row.Cell(at.word), row.Cell(at.count)
	case at.count == 0:
		return strings.Join(row.Cells[1:], string(separator)), row.Cells[0]
	}
	return strings.Join(row.Cells[:last], string(separator)), row.Cells[last]
}

var endsInNumber = regexp.MustCompile(`\D\s\d{1,3}$`)

// holdsCount is false for "the 1,234" cut at its comma.
func holdsCount(cells []string) bool {
	return len(cells) > 1 && slices.ContainsFunc(cells, isCount) && !endsInNumber.MatchString(cells[0])
}

func usualWidth(rows []table.Row) (width int) {
	rowsOfWidth := map[int]int{}
	for _, row := range rows {
		n := len(row.Cells)
		if rowsOfWidth[n]++; n > 1 && (width == 0 || rowsOfWidth[n] > rowsOfWidth[width]) {
			width = n
		}
	}
	return width
}

// meantAsCount tells a first row with a bad count, which is an error, from a heading.
var meantAsCount = regexp.MustCompile(`(?i)\p{Nd}$|^[-\p{Nd}]|^#.*[!?]$|^#?(nan|inf|n/?a|null|none)$`)

// guessLayout finds the columns by their content, and drops the titles above them.
func guessLayout(t *table.Table) (layout, []table.Row, error) {
	counted := slices.DeleteFunc(slices.Clone(t.Rows), func(r table.Row) bool { return !holdsCount(r.Cells) })
	if len(counted) == 0 || 2*len(counted) < len(t.Rows) {
		return layout{}, nil, fmt.Errorf("%s: %w", t.Name, errNoCounts)
	}
	at := layout{word: -1, width: usualWidth(counted)}
	counted = slices.DeleteFunc(counted, func(r table.Row) bool { return len(r.Cells) != at.width })
	// Some words are numbers too, so the column of words is the one with the fewest.
	numbers, wholes := make([]int, at.width), make([]int, at.width)
	for _, row := range counted {
		for column, cell := range row.Cells {
			if isCount(cell) {
				wholes[column]++
			}
			if strings.Trim(cell, "0123456789.,%eE+-' ") == "" && strings.Trim(cell, "eE.,-'") != "" || cell == "" {
				numbers[column]++
			}
		}
	}
	at.word = slices.Index(numbers, slices.Min(numbers))
	var candidates []int
	for column, n := range wholes {
		if column != at.word && 10*n >= 9*slices.Max(wholes) {
			candidates = append(candidates, column)
		}
	}
	candidates = withoutDerived(candidates, counted)
	if len(candidates) != 1 || numbers[at.word] == len(counted) {
		return at, nil, fmt.Errorf(`%s: cannot tell which column holds the counts; add a header row with "word" and "count"`, t.Name)
	}
	at.count = candidates[0]
	first := slices.IndexFunc(t.Rows, func(r table.Row) bool {
		return len(r.Cells) == at.width && meantAsCount.MatchString(r.Cell(at.count)) ||
			t.Separator != table.Spaces && holdsCount(r.Cells)
	})
	return at, t.Rows[max(first, 0):], nil
}

// withoutDerived drops the columns that number the rows or add up another, as
// the third column of a ticcltools list does, and the percentages after those.
func withoutDerived(columns []int, rows []table.Row) []int {
	risesBy := func(column int, step func(table.Row) int64) bool {
		for i := 1; i < len(rows); i++ {
			before, _ := parseCount(rows[i-1].Cells[column])
			if now, _ := parseCount(rows[i].Cells[column]); now != before+step(rows[i]) {
				return false
			}
		}
		return len(rows) > 1
	}
	for i := 1; i < len(columns); i++ {
		if risesBy(columns[i], func(r table.Row) int64 { n, _ := parseCount(r.Cells[columns[i-1]]); return n }) {
			return columns[i-1 : i]
		}
	}
	if len(columns) == 1 {
		return columns
	}
	return slices.DeleteFunc(columns, func(column int) bool { return risesBy(column, func(table.Row) int64 { return 1 }) })
}

// withoutTotal drops the sum that a spreadsheet has in its last row.
func withoutTotal(list []frequency) []frequency {
	if len(list) < 3 {
		return list
	}
	rest, last := list[:len(list)-1], list[len(list)-1]
	var sum int64
	for _, f := range rest {
		sum += f.count
	}
	if sum == last.count && slices.Contains([]string{"total", "grandtotal", "sum", "totaal", "summe", "gesamt"}, table.Heading(last.form)) {
		return rest
	}
	return list
}

var (
	groupedDigits = regexp.MustCompile(`^([1-9]\d{0,2}(?:[,.'’ \x{A0}\x{202F}]\d{3})+)(?:[.,]00?)?$`)
	decimalNumber = regexp.MustCompile(`^\d+(?:[.,]\d+)?(?:[eE]\+?\d+)?$`)
)

func isCount(cell string) bool {
	_, ok := parseCount(cell)
	return ok
}

// parseCount reads a whole number as programs and spreadsheets write it: 1234,
// 1,234, 1.234, 1 234, 1234.0 or 1.234E+03.
func parseCount(cell string) (int64, bool) {
	if cell == "" || cell[0] < '0' || cell[0] > '9' {
		return 0, false
	}
	if n, err := strconv.ParseInt(cell, 10, 64); err == nil {
		return n, n <= maxCount
	}
	if match := groupedDigits.FindStringSubmatch(cell); match != nil {
		cell = table.Heading(match[1])
	} else if !decimalNumber.MatchString(cell) {
		return 0, false
	}
	f, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil || f != math.Trunc(f) || f > maxCount {
		return 0, false
	}
	return int64(f), true
}
