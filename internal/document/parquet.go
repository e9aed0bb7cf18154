package document

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/column"
	"github.com/emend-ocr/emend/internal/source/charset"
)

// parquetFile writes Parquet. Its pages are compressed, so nothing can be spliced into the
// file: the source is the column's values with blank lines between, and the column is written anew.
type parquetFile struct {
	*column.File
	data   []byte
	column int
}

const afterValue = "\n\n"

func isParquet(data []byte) bool {
	magic := []byte(column.Magic)
	return bytes.HasPrefix(data, magic) && (bytes.HasSuffix(data, magic) || bytes.IndexByte(data[:min(len(data), 256)], 0) >= 0)
}

func parquetError(err error) error {
	if err == nil || errors.Is(err, ErrLimit) {
		return err
	}
	return fmt.Errorf("the Parquet file is damaged or of a kind that Emend cannot read: %w", err)
}

func readParquet(d *Document, data []byte) error {
	file, err := column.Open(data)
	if err != nil {
		return parquetError(err)
	}
	names := make([]string, len(file.Columns))
	for i, c := range file.Columns {
		names[i] = c.Name
	}
	p := &parquetFile{file, data, d.options.textColumn(names)}
	if p.column < 0 {
		return d.options.noTextColumn(names)
	}
	if c := file.Columns[p.column]; c.Repeated || !c.Strings {
		return fmt.Errorf("column %q does not hold one string in each row", c.Name)
	}
	var b builder
	joined, lengths, err := p.readValues(&b.skipped)
	if err != nil {
		return parquetError(err)
	}
	if d.source, err = charset.UTF8(joined); err != nil {
		return fmt.Errorf("column %q %w", names[p.column], err)
	}
	d.pace(max(len(data), len(joined)))
	b.source, b.buffer = d.source.Text, make([]byte, 0, len(joined))
	for at := 0; len(lengths) > 0; {
		length, n := binary.Uvarint(lengths)
		b.separate(blockEnd)
		b.copyLines(span{at, at + int(length)})
		at, lengths = at+int(length)+len(afterValue), lengths[n:]
	}
	d.Encoding = d.source.Encoding.Name
	b.finish(d, Parquet, p)
	return nil
}

// readValues returns the texts that are not empty, and their lengths as varints. It measures
// them before it keeps any, and reads all columns, so that damage in any shows now.
func (p *parquetFile) readValues(others *skipped) (joined, lengths []byte, err error) {
	size, all := 0, int64(0)
	err = p.Strings(func(i int) bool { return p.Columns[i].Strings }, func(i int, value []byte) error {
		if all += int64(len(value)); all > column.MaxBytes {
			return fmt.Errorf("%w: the strings are larger than %d MiB together", ErrLimit, column.MaxBytes>>20)
		}
		if i == p.column && len(value) > 0 {
			if size += len(value) + len(afterValue); size > MaxBytes+len(afterValue) {
				return fmt.Errorf("%w: the text is larger than %d MiB", ErrLimit, MaxBytes>>20)
			}
		} else if len(value) > 0 && utf8.Valid(value) {
			others.skipColumn(p.Columns[i].Name, charset.View(value))
		}
		return nil
	})
	if err == nil {
		err = p.Check(func(i int) bool { return !p.Columns[i].Strings })
	}
	if err != nil {
		return nil, nil, err
	}
	joined = make([]byte, 0, size)
	err = p.Strings(func(i int) bool { return i == p.column }, func(_ int, value []byte) error {
		if len(value) > 0 {
			joined, lengths = append(append(joined, value...), afterValue...), binary.AppendUvarint(lengths, uint64(len(value)))
		}
		return nil
	})
	return joined, lengths, err
}

func (p *parquetFile) write(d *Document, changes []Change, placed []Placement) []splice {
	return d.layout.splices(recordPatches(d, changes, placed, always), func(text string, _ quoting) string { return d.inForm(text) })
}

// assemble returns the file with the splices made in the values of its text column.
func (p *parquetFile) assemble(source string, splices []splice) ([]byte, error) {
	if len(splices) == 0 {
		return p.data, nil
	}
	at := 0
	out, err := p.Replace(p.column, func(value []byte) []byte {
		if len(value) == 0 {
			return value
		}
		s, n := span{at, at + len(value)}, 0
		for at = s.end + len(afterValue); n < len(splices) && splices[n].end <= s.end; {
			n++
		}
		if n > 0 {
			value, splices = []byte(render(source, s, splices[:n]...)), splices[n:]
		}
		return value
	})
	if err != nil {
		return nil, fmt.Errorf("cannot write the Parquet file: %w", err)
	}
	return out, nil
}
