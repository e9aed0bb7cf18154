package table

import (
	"errors"
	"slices"
	"strings"
	"unicode"
)

// WordHeadings are the usual headings of a column of words.
var WordHeadings = []string{
	"word", "words", "type", "types", "token", "tokens", "form", "word form", "term", "terms", "name", "names",
	"woord", "woordvorm", "naam", "wort", "wortform", "mot", "forme", "nom", "lemma",
}

// ReadList reads a list of words or names: one on each line, all on one line
// between commas or semicolons, or one column of a table. That column is the one
// with a heading in [WordHeadings], else the first with letters. Each row that
// it returns has one cell. Lines that start with # are comments.
//
// A single column's heading cannot be told from an entry, and is kept.
func ReadList(name string, data []byte) ([]Row, error) {
	t, err := read(name, data, listSeparator)
	if err != nil {
		return nil, err
	}
	t.Rows = slices.DeleteFunc(t.Rows, isComment)
	var entries []Row
	if len(t.Rows) == 1 {
		for _, cell := range t.Rows[0].Cells {
			entries = appendEntry(entries, t.Rows[0].Line, cell)
		}
		return entries, nil
	}
	column, rows, err := t.wordColumn()
	for _, row := range rows {
		entries = appendEntry(entries, row.Line, row.Cell(column))
	}
	return entries, err
}

func appendEntry(entries []Row, line int, cell string) []Row {
	if cell == "" {
		return entries
	}
	return append(entries, Row{line, []string{cell}})
}

func isComment(row Row) bool { return strings.HasPrefix(row.Cells[0], "#") }

// listSeparator keeps "New York" and lines of "Smith, John" whole.
func listSeparator(text string) rune {
	separator, sample := detectSeparator(text, nil), strings.TrimSpace(sampleOf(text))
	prose := strings.Contains(sample, "\n") && strings.Count(sample, ", ") == strings.Count(sample, ",")
	if separator == Spaces || separator == ',' && prose {
		return WholeLine
	}
	return separator
}

func (t *Table) wordColumn() (column int, rows []Row, err error) {
	// In a headless list, "name" may be a word like any other further down.
	if first := slices.IndexFunc(t.Rows, func(r Row) bool { return len(r.Cells) > 1 }); first >= 0 {
		head := Table{Name: t.Name, Rows: t.Rows[first : first+1]}
		places, _, err := head.Header(Column{Names: WordHeadings, Required: true})
		if _, missing := errors.AsType[*MissingHeaderError](err); !missing {
			if err != nil {
				return 0, nil, err
			}
			return places[0], t.Rows[first+1:], nil
		}
	}
	votes := map[int]int{}
	for _, row := range t.Rows {
		first := slices.IndexFunc(row.Cells, func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) })
		if votes[first]++; first >= 0 && votes[first] > votes[column] {
			column = first
		}
	}
	return column, t.Rows, nil
}
