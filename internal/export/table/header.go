package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// headerSearchRows is how far down the header may be, below titles and notes.
const headerSearchRows = 20

// Column is a column that a caller looks for.
type Column struct {
	// Names are the headings that it may have; letter case, spaces and
	// punctuation do not count. Messages use the first.
	Names    []string
	Required bool
}

// MissingHeaderError says that no row names all the required columns.
type MissingHeaderError struct {
	File    string
	Columns []string
}

func (e *MissingHeaderError) Error() string {
	return fmt.Sprintf("%s: no header row with the columns %s", e.File, strings.Join(e.Columns, ", "))
}

// Header finds the first row that names every required column. It returns the
// place of each column, -1 for an optional one that is absent, and the rows below
// the header, less any repeats of it.
func (t *Table) Header(columns ...Column) (places []int, body []Row, err error) {
	for i, row := range t.Rows[:min(len(t.Rows), headerSearchRows)] {
		places, twice := placeColumns(row, columns)
		if places == nil {
			continue
		}
		if twice != "" {
			return nil, nil, t.Errorf(row, "two columns could be %q", twice)
		}
		return places, slices.DeleteFunc(slices.Clone(t.Rows[i+1:]), func(r Row) bool {
			return len(r.Cells) > 1 && slices.Equal(r.Cells, row.Cells)
		}), nil
	}
	missing := &MissingHeaderError{File: t.Name}
	for _, column := range columns {
		if column.Required {
			missing.Columns = append(missing.Columns, column.Names[0])
		}
	}
	return nil, nil, missing
}

// placeColumns returns nil unless row is a header. A column's earlier names
// beat its later ones; twice is a name that heads two columns.
func placeColumns(row Row, columns []Column) (places []int, twice string) {
	headings := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		headings[i] = Heading(cell)
	}
	for _, column := range columns {
		place := -1
		for _, name := range column.Names {
			if place = slices.Index(headings, Heading(name)); place >= 0 {
				if slices.Contains(headings[place+1:], headings[place]) {
					twice = name
				}
				break
			}
		}
		if place < 0 && column.Required {
			return nil, ""
		}
		places = append(places, place)
	}
	if !slices.ContainsFunc(places, func(place int) bool { return place >= 0 }) {
		return nil, ""
	}
	return places, twice
}

// Heading returns a cell's letters and digits in lower case, the form in which
// headings are compared.
func Heading(cell string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, cell)
}

// Errorf returns an error that names the file and the row's line.
func (t *Table) Errorf(row Row, format string, args ...any) error {
	return fmt.Errorf("%s: line %d: %w", t.Name, row.Line, fmt.Errorf(format, args...))
}
