// Package table reads rows of text in the many ways that people and
// spreadsheets save them, and writes rows that a spreadsheet opens safely.
package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"
)

// Separators besides tab, comma, semicolon and bar.
const (
	// Spaces parts cells at every run of white space.
	Spaces = ' '
	// WholeLine makes each line one cell.
	WholeLine = '\n'
)

// separators are in order of preference.
var separators = []rune{'\t', ';', ',', '|', Spaces}

// sampleRows is how many rows decide the separator.
const sampleRows = 500

// Row is one row that is not empty.
type Row struct {
	// Line is where the row starts in the file, from 1.
	Line int
	// Cells have no white space around them, and the last is not empty.
	Cells []string
}

// Cell returns the cell in that column, or "" if there is none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Table is the content of one file.
type Table struct {
	Name      string
	Separator rune
	Rows      []Row
}

// Read reads a file whose cells are parted by tabs, semicolons, commas, bars or
// spaces, or which has a single column. See [Decode] for its encodings. Errors
// begin with name.
func Read(name string, data []byte) (*Table, error) { return ReadFitting(name, data, nil) }

// ReadFitting is [Read] for a caller that knows what its rows look like. It
// takes a separator under which they fit, or [WholeLine] if there is none.
func ReadFitting(name string, data []byte, fits func(cells []string) bool) (*Table, error) {
	return read(name, data, func(text string) rune { return detectSeparator(text, fits) })
}

func read(name string, data []byte, separatorOf func(text string) rune) (*Table, error) {
	text, err := Decode(data, "")
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	t := &Table{Name: name}
	// Excel reads, and some programs write, a first line such as "sep=;".
	if first, _, _ := strings.Cut(text, "\n"); len(first) == len("sep=;") && strings.HasPrefix(first, "sep=") &&
		slices.Contains(separators, rune(first[4])) {
		t.Separator, text = rune(first[4]), text[len(first):]
	} else {
		t.Separator = separatorOf(text)
	}
	t.Rows = split(text, t.Separator)
	return t, nil
}

// detectSeparator takes the first separator that suits nearly as many rows as
// any. Spaces part a tabbed row too, and a title besides.
func detectSeparator(text string, fits func([]string) bool) rune {
	sample, scores := sampleOf(text), make([]int, len(separators))
	for i, separator := range separators {
		if !strings.ContainsRune(sample, separator) {
			continue
		}
		rows := split(sample, separator)
		if fits == nil {
			if separator != Spaces && isRectangle(rows) {
				return separator
			}
			scores[i] = regularity(sample, rows, separator)
			continue
		}
		for _, row := range rows {
			if fits(row.Cells) {
				scores[i]++
			}
		}
	}
	best := slices.Max(scores)
	for i, score := range scores {
		if score > 0 && 2*score >= best {
			return separators[i]
		}
	}
	return WholeLine
}

func isRectangle(rows []Row) bool {
	return len(rows) > 0 && len(rows[0].Cells) > 1 &&
		!slices.ContainsFunc(rows, func(r Row) bool { return len(r.Cells) != len(rows[0].Cells) })
}

func sampleOf(text string) string {
	end, lines := 0, 0
	for line := range strings.Lines(text) {
		if end += len(line); strings.ContainsFunc(line, unicode.IsLetter) {
			if lines++; lines == sampleRows {
				break
			}
		}
	}
	return text[:end]
}

// regularity counts the rows that the separator parts, or gives 0 if they are
// so few that it is more likely a part of the text.
func regularity(sample string, rows []Row, separator rune) int {
	lines, parted := strings.Split(sample, "\n"), 0
	for _, row := range rows {
		// A spreadsheet ends a row with separators where its cells are empty.
		if len(row.Cells) > 1 || separator != Spaces && strings.HasSuffix(lines[row.Line-1], string(separator)) {
			parted++
		}
	}
	if 2*parted < len(rows) {
		return 0
	}
	return parted
}

// split reads text as RFC 4180 has it. Lists of OCR output are often written
// with no quoting although their words hold quotes; then each line stands alone,
// so that a stray quote cannot swallow the rows after it.
func split(text string, separator rune) []Row {
	if separator != Spaces && separator != WholeLine && strings.Contains(text, `"`) {
		if rows, err := splitQuoted(text, separator); err == nil {
			return rows
		}
	}
	var rows []Row
	for number, line := range numberedLines(text) {
		rows = appendRow(rows, number, splitLine(line, separator))
	}
	return rows
}

func numberedLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.SplitSeq(text, "\n") {
			if number++; !yield(number, line) {
				return
			}
		}
	}
}

func splitLine(line string, separator rune) []string {
	if strings.Contains(line, `"`) {
		quoted := separator
		if separator == WholeLine {
			quoted = '\t'
		}
		if rows, err := splitQuoted(line, quoted); err == nil && len(rows) == 1 {
			if separator != WholeLine || len(rows[0].Cells) == 1 {
				return guarded(rows[0].Cells)
			}
		}
	}
	if separator == Spaces {
		return strings.Fields(line)
	}
	return strings.Split(line, string(separator))
}

// guarded undoes appendRow's unguarding for cells that will pass it again.
func guarded(cells []string) []string {
	for i, cell := range cells {
		cells[i] = guardStart(cell)
	}
	return cells
}

func splitQuoted(text string, separator rune) ([]Row, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = separator, -1, separator != '\t'
	var rows []Row
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		rows = appendRow(rows, line, cells)
	}
}

func appendRow(rows []Row, line int, cells []string) []Row {
	width := 0
	for i, cell := range cells {
		if cells[i] = unguard(strings.TrimSpace(cell)); cells[i] != "" {
			width = i + 1
		}
	}
	if width == 0 {
		return rows
	}
	return append(rows, Row{line, cells[:width]})
}
