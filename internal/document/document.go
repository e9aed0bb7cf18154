// Package document reads the text out of a file and splices corrections back into it.
//
// Whatever the format, the rest of Emend sees only [Document.Text]. Every reader records
// which characters of the file each piece of that text came from, so [Document.Apply]
// replaces those characters and copies all other bytes.
package document

import (
	"errors"
	"fmt"
	"strings"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// Format names a file format.
type Format string

// The formats that Parse tells apart.
const (
	Plain     Format = "text"
	ALTO      Format = "alto"
	HOCR      Format = "hocr"
	PAGE      Format = "page"
	FoLiA     Format = "folia"
	TEI       Format = "tei"
	JSONLines Format = "jsonl"
	CSV       Format = "csv"
	Parquet   Format = "parquet"
	Tesseract Format = "tesseract-tsv"
)

// MediaType returns the format's media type, without a charset.
func (f Format) MediaType() string {
	switch f {
	case ALTO, PAGE, FoLiA, TEI:
		return "application/xml"
	case HOCR:
		return "text/vnd.hocr+html"
	case JSONLines:
		return "application/jsonl"
	case CSV:
		return "text/csv"
	case Tesseract:
		return "text/tab-separated-values"
	case Parquet:
		return "application/vnd.apache.parquet"
	default:
		return "text/plain"
	}
}

// Limits on one document.
const (
	MaxBytes      = 512 << 20 // size of the file
	MaxDepth      = 256       // nesting of XML and HTML elements
	MaxTokenBytes = 64 << 10  // a run of text without white space
	MaxColumns    = 100_000   // fields in a row of a table
	// XML and HTML may have one element for each MinElementBytes of their size, and FreeElements in any case.
	MinElementBytes = 8
	FreeElements    = 1 << 20
)

// Options say how to read and write a document. The zero value detects everything.
type Options struct {
	// Encoding is that of files which are not evidently Unicode.
	Encoding string `json:"encoding,omitempty"`
	// TextColumn is the column or field with the text in CSV, JSON Lines and Parquet. The default is "text".
	TextColumn string `json:"text_column,omitempty"`
	// KeepOriginal makes Apply record the OCR reading, where the format has a place for it.
	KeepOriginal bool `json:"keep_original,omitempty"`

	reader int // the version of the readers to use, or 0 for the present one
}

// Validate reports options that no document could be read with.
func (o Options) Validate() error {
	if o.Encoding == "" {
		return nil
	}
	_, err := charset.Lookup(o.Encoding)
	return err
}

// A Document is a parsed file. It is immutable and safe for concurrent use.
type Document struct {
	Format   Format
	Encoding string
	// Text is valid UTF-8 in NFC with "\n" line ends. Blocks have a blank line between
	// them, and a word broken over lines reads "first-\nsecond".
	Text string
	// Confidences has the engine's confidence in each word that comes with one, in order.
	Confidences []WordConfidence
	// Skipped counts the words of the page that are not in Text or are never corrected,
	// by a short label for the kind of place. It is nil if there are none.
	Skipped map[string]int

	options Options
	source  *charset.Decoded
	layout  *layout
	writer  writer
}

// WordConfidence is how sure the OCR engine was, from 0 to 1, of Text[Start:End].
type WordConfidence struct {
	Start, End int
	Confidence float64
}

// Parse detects the format of data and reads its text. It keeps data, which must not
// change while the document or its Text is in use. Errors start with name; [PassOver] picks out the harmless ones.
func Parse(name string, data []byte, opts Options) (*Document, error) {
	d, err := parse(name, data, opts)
	if err == nil {
		err = d.checkTokens()
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return d, nil
}

// ParsePlain reads data as UTF-8 plain text, whatever it looks like.
func ParsePlain(name string, data []byte) (*Document, error) {
	source, err := charset.UTF8(data)
	if len(data) > MaxBytes {
		err = errTooLarge
	}
	if err == nil {
		d := &Document{Encoding: source.Encoding.Name, source: source}
		d.pace(len(data))
		readPlain(d)
		if err = d.checkTokens(); err == nil {
			return d, nil
		}
	}
	return nil, fmt.Errorf("%s: %w", name, err)
}

var errTooLarge = fmt.Errorf("%w: the file is larger than %d MiB", ErrLimit, MaxBytes>>20)

func parse(name string, data []byte, opts Options) (*Document, error) {
	if len(data) > MaxBytes {
		return nil, errTooLarge
	}
	if kind := kindByMagic(data); kind != "" {
		return nil, &NotTextError{Kind: kind}
	}
	if isParquet(data) {
		d := &Document{options: opts}
		return d, readParquet(d, data)
	}
	source, err := charset.Decode(data, encodingOf(data, opts))
	if errors.Is(err, charset.ErrBinary) && !namedAsText(name) {
		return nil, &NotTextError{Kind: "binary"}
	}
	if err != nil {
		return nil, err
	}
	d := &Document{Encoding: source.Encoding.Name, options: opts, source: source}
	d.pace(max(len(data), len(source.Text)))
	return d, read(d, name)
}

// checkTokens looks at one window of text per MaxTokenBytes, so it costs next to nothing.
func (d *Document) checkTokens() error {
	text := d.Text
	for at := 0; len(text)-at > MaxTokenBytes; {
		space := strings.LastIndexAny(text[at:at+MaxTokenBytes+1], " \n\t")
		if space < 0 {
			line := 1 + strings.Count(text[:at], "\n")
			return fmt.Errorf("%w: line %d of the text has more than %d KiB without a space", ErrLimit, line, MaxTokenBytes>>10)
		}
		at += space + 1
	}
	(*skipped)(&d.Skipped).skipLongTokens(text)
	return nil
}
