package document

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
	"github.com/emend-ocr/emend/internal/export/table"
)

// The columns of Tesseract's TSV, in its own order.
const (
	levelColumn = iota
	pageColumn
	blockColumn
	paragraphColumn
	lineColumn
	wordColumn
	leftColumn
	topColumn
	widthColumn
	heightColumn
	confColumn
	textColumn
)

var tesseractColumns = [...]string{"level", "page_num", "block_num", "par_num", "line_num", "word_num", "left", "top", "width", "height", "conf", "text"}

const lineLevel, wordLevel = 4, 5

// tesseract reads and writes Tesseract's TSV, which has a row for each page, block,
// paragraph, line and word. It may have been saved again as CSV, with other columns.
type tesseract struct {
	anyWordMayGo
	csvHeader
	places [len(tesseractColumns)]int // of each column in a row, or -1
}

// Tesseract's API gives the rows without their header.
var firstTesseractRow = regexp.MustCompile(`^[1-5](\t\d+){5}(\t-?\d+){4}\t-?[\d.]+(\t[^\t]*)?$`)

// namesWordNumber looks for the heading "word_num", in any case and with any sign or none in the middle.
func namesWordNumber(text string) bool {
	for i := range len(text) - len("wordnum") + 1 {
		if text[i]|0x20 == 'w' && strings.EqualFold(text[i:i+4], "word") &&
			strings.HasPrefix(table.Heading(text[i+4:min(len(text), i+len("word_num"))]), "num") {
			return true
		}
	}
	return false
}

func findTesseract(source string, opts Options) (t tesseract, ok bool) {
	head := source[:min(len(source), headBytes)]
	switch first, _ := firstLine(head); {
	case strings.Contains(first, "\t") && firstTesseractRow.MatchString(first):
		t.csvHeader = csvHeader{csvScanner: opts.scanner(source, '\t'), names: tesseractColumns[:]}
	case namesWordNumber(head) && !strings.HasPrefix(first, "{"):
		t.csvHeader = findHeader(source, maxTitleRows, Options{})
	default:
		return t, false
	}
	for i, column := range tesseractColumns {
		t.places[i] = slices.IndexFunc(t.names, func(name string) bool { return table.Heading(name) == table.Heading(column) })
	}
	named := opts.textColumn(t.names)
	return t, min(t.places[lineColumn], t.places[wordColumn], t.places[textColumn]) >= 0 && (named < 0 || named == t.places[textColumn])
}

// usesQuotes tells a file that a spreadsheet has saved from Tesseract's own, where a quotation mark is text.
func (t tesseract) usesQuotes() bool {
	if t.delimiter != '\t' || strings.Contains(t.source[:t.at], `"`) {
		return true
	}
	doubled := false
	for t.at < len(t.source) {
		fields, err := t.record()
		if err != nil {
			return false
		}
		for _, f := range fields {
			if text := f.of(t.source); strings.ContainsAny(text, "\r\n") || !f.quoted && strings.Contains(text, `"`) {
				return false
			} else if strings.Contains(text, `"`) {
				doubled = true
			}
		}
	}
	return doubled
}

// A tesseractRow has its fields in Tesseract's order. Those that it lacks are empty.
type tesseractRow struct {
	source string
	fields [len(tesseractColumns)]field
}

func (r *tesseractRow) value(column int) string {
	return strings.TrimSpace(r.fields[column].of(r.source))
}

func (r *tesseractRow) number(column int) (float64, bool) {
	if value := r.value(column); value != "" {
		return number(strings.Replace(value, ",", ".", 1))
	}
	return 0, false
}

// differs reports whether two rows disagree in any of the columns from first to last.
func (r *tesseractRow) differs(other *tesseractRow, first, last int) bool {
	for column := first; column <= last; column++ {
		if r.value(column) == other.value(column) {
			continue
		}
		a, isNumber := r.number(column)
		if b, _ := other.number(column); !isNumber || a != b {
			return true
		}
	}
	return false
}

// next reads the row at the scanner.
func (t *tesseract) next() (tesseractRow, error) {
	row := tesseractRow{source: t.source}
	fields, err := t.record()
	if err != nil {
		return row, err
	}
	for column, place := range t.places {
		if place >= 0 && place < len(fields) {
			row.fields[column] = fields[place]
		}
	}
	return row, t.checkWidth(fields)
}

func lineFrom(source string, start int) span {
	if n := strings.IndexAny(source[start:], "\r\n"); n >= 0 {
		return span{start, start + n}
	}
	return span{start, len(source)}
}

func (t tesseract) read(d *Document) error {
	t.noQuotes = !t.usesQuotes()
	b := newMarkupBuilder(t.source)
	var last tesseractRow
	for t.at < len(t.source) {
		line := lineFrom(t.source, t.at)
		row, err := t.next()
		if err != nil {
			return err
		}
		if t.at > line.end+1 {
			return fmt.Errorf("line %d: a field runs over several lines, as when a spreadsheet takes a word's quotation mark for its own: use the file as Tesseract wrote it",
				lineNumber(t.source, line.start))
		}
		place, isNumbered := row.number(wordColumn)
		level, isLevelled := row.number(levelColumn)
		switch {
		case strings.Trim(line.of(t.source), ` "`+string(t.delimiter)) == "":
		case !isNumbered:
			b.separate(blockEnd)
			if !namesWordNumber(row.value(wordColumn)) { // or else the header again, in files that were joined
				b.skip("rows that are not Tesseract's", line.of(t.source))
			}
		case isLevelled && level != wordLevel:
			if b.separate(lineEnd); level != lineLevel {
				b.separate(blockEnd)
			}
			b.skip("Tesseract rows that are not words", row.value(textColumn))
		default:
			before, _ := last.number(wordColumn)
			if b.separate(wordSpace); row.differs(&last, pageColumn, paragraphColumn) {
				b.separate(blockEnd)
			} else if row.differs(&last, lineColumn, lineColumn) || place < before {
				b.separate(lineEnd)
			}
			t.word(b, &row, line)
			last = row
		}
	}
	t.fields = nil // Each write scans with a copy of t.
	b.finish(d, Tesseract, markup.Node{}, t)
	return nil
}

func (t *tesseract) word(b *markupBuilder, row *tesseractRow, line span) {
	text := row.fields[textColumn]
	text.end = text.start + len(strings.TrimRight(text.of(t.source), " "))
	text.start = text.end - len(strings.TrimLeft(text.of(t.source), " "))
	if b.addWord(word{element: line}, line.start, isBlank(t.source[b.last.element.end:line.start]), func() { b.field(text) }) {
		b.confident(strings.Replace(row.value(confColumn), ",", ".", 1), 100)
	}
}
