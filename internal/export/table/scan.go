package table

import (
	"encoding/csv"
	"errors"
	"io"
	"iter"
)

// Scan yields the rows that a Writer wrote, one by one and with their cells as they were given.
func Scan(r io.Reader, separator rune) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		reader := csv.NewReader(r)
		reader.Comma = separator
		for {
			cells, err := reader.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			for i := range cells {
				cells[i] = unguard(unguardParts(cells[i]))
			}
			if !yield(cells, err) || err != nil {
				return
			}
		}
	}
}
