package table

import (
	"encoding/csv"
	"io"
	"strings"
)

// Guard puts an apostrophe before a cell that a spreadsheet would run as a
// formula, and before each part that it would run if it split the file at
// another separator. [Read] takes them off again.
func Guard(cell string) string {
	for i := range len(cell) {
		if isFormulaStart[cell[i]] {
			return guardParts(guardStart(cell))
		}
	}
	return cell
}

var isFormulaStart = [256]bool{'=': true, '+': true, '-': true, '@': true}

// guardStart also guards a cell that only looks guarded, so that unguard can tell the two apart.
func guardStart(cell string) string {
	if isFormula(cell) {
		return "'" + cell
	}
	return cell
}

const (
	// cellEnds are where a spreadsheet may end a cell. Quotation marks are no help:
	// it heeds them only at what it takes for the start of a cell.
	cellEnds = ";,\t\r\n"
	// partGuard has a zero-width no-break space, which no value that is read can
	// hold, because an apostrophe alone could be the text's own.
	partGuard = "'\uFEFF"
)

var partUnguarder = func() *strings.Replacer {
	var pairs []string
	for _, end := range cellEnds {
		pairs = append(pairs, string(end)+partGuard, string(end))
	}
	return strings.NewReplacer(pairs...)
}()

func guardParts(cell string) string {
	var out strings.Builder
	for {
		end := strings.IndexAny(cell, cellEnds) + 1
		if end == 0 {
			break
		}
		out.WriteString(cell[:end])
		if cell = cell[end:]; startsFormula(strings.TrimLeft(cell, ` "`)) {
			out.WriteString(partGuard)
		}
	}
	if out.Len() == 0 {
		return cell
	}
	return out.String() + cell
}

func unguardParts(text string) string {
	if !strings.Contains(text, partGuard) {
		return text
	}
	return partUnguarder.Replace(text)
}

func unguard(cell string) string {
	if strings.HasPrefix(cell, "'") && isFormula(cell) {
		return cell[1:]
	}
	return cell
}

func isFormula(cell string) bool { return startsFormula(strings.TrimLeft(cell, "' \t\r\n")) }

func startsFormula(s string) bool { return s != "" && isFormulaStart[s[0]] }

// Writer writes rows of guarded cells, quoted where they need it.
type Writer struct {
	out   *csv.Writer
	cells []string
}

// NewWriter returns a writer that parts cells with separator.
func NewWriter(w io.Writer, separator rune) *Writer {
	out := csv.NewWriter(w)
	out.Comma = separator
	return &Writer{out: out}
}

// Write writes one row.
func (w *Writer) Write(cells ...string) error {
	w.cells = w.cells[:0]
	for _, cell := range cells {
		w.cells = append(w.cells, Guard(cell))
	}
	return w.out.Write(w.cells)
}

// Flush writes what is buffered, and reports any earlier error.
func (w *Writer) Flush() error {
	w.out.Flush()
	return w.out.Error()
}
