package export

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/rewrite"
)

var editColumns = []string{"document", "start_byte", "end_byte", "start_code_point", "end_code_point", "before", "after", "confidence", "reason"}

// EditWriter writes a list of edits as TSV. Offsets count in the original file.
type EditWriter struct{ out *table.Writer }

// NewEditWriter writes the header row.
func NewEditWriter(w io.Writer) (*EditWriter, error) {
	list := ContinueEdits(w)
	return list, list.out.Write(editColumns...)
}

// ContinueEdits is for rows that will follow others, so it writes no header.
func ContinueEdits(w io.Writer) *EditWriter { return &EditWriter{table.NewWriter(w, '\t')} }

// Write writes one edit of a document, and where it was made.
func (w *EditWriter) Write(name string, e rewrite.Edit, at document.Placement) error {
	return w.out.Write(name, strconv.Itoa(at.ByteStart), strconv.Itoa(at.ByteEnd), strconv.Itoa(at.CodePointStart), strconv.Itoa(at.CodePointEnd),
		e.Before, e.After, strconv.FormatFloat(e.Confidence, 'f', 4, 64), e.Reason)
}

// Flush writes what is buffered.
func (w *EditWriter) Flush() error { return w.out.Flush() }

// ListedEdit is a row of a list of edits. Its Edit has no offsets in the text.
type ListedEdit struct {
	Document string
	Edit     rewrite.Edit
	At       document.Placement
}

// ReadEdits yields what an EditWriter wrote, and ends after an error.
func ReadEdits(r io.Reader) iter.Seq2[ListedEdit, error] {
	return func(yield func(ListedEdit, error) bool) {
		row := 0
		for cells, err := range table.Scan(r, '\t') {
			var listed ListedEdit
			switch row++; {
			case err != nil:
			case row > 1:
				listed, err = listedEdit(cells)
			case slices.Equal(cells, editColumns):
				continue
			default:
				err = errNoEdits
			}
			if err != nil {
				yield(listed, fmt.Errorf("row %d: %w", row, err))
				return
			}
			if !yield(listed, nil) {
				return
			}
		}
		if row == 0 {
			yield(ListedEdit{}, errNoEdits)
		}
	}
}

var errNoEdits = errors.New("it is not a list of edits")

func listedEdit(cells []string) (ListedEdit, error) {
	l := ListedEdit{Document: cells[0], Edit: rewrite.Edit{Before: cells[5], After: cells[6], Reason: cells[8]}, At: document.Placement{Applied: true}}
	var errs [5]error
	for i, offset := range []*int{&l.At.ByteStart, &l.At.ByteEnd, &l.At.CodePointStart, &l.At.CodePointEnd} {
		*offset, errs[i] = strconv.Atoi(cells[1+i])
	}
	l.Edit.Confidence, errs[4] = strconv.ParseFloat(cells[7], 64)
	return l, errors.Join(errs[:]...)
}
