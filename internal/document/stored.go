package document

import (
	"fmt"

	"github.com/emend-ocr/emend/internal/source/charset"
)

// Reader is the version of the readers. Edits and decisions are stored as offsets in
// [Document.Text], so a change that gives any file another text, or refuses one that was
// read before, has to raise it and to keep the old way behind [Options.since].
//
// Version 2 reads Tesseract's TSV, passes over its other files, reads a PAGE or FoLiA text
// in place of parts that spell less, and limits elements and columns.
const Reader = 2

// since reports whether the file is read as a version of the readers, or a later one, does.
func (o Options) since(reader int) bool { return o.reader == 0 || o.reader >= reader }

// ParseStored is [Parse] by a given version of the readers, for a file that has been stored
// as a document. If that version would pass it over, it is a document without text.
func ParseStored(name string, data []byte, opts Options, reader int) (*Document, error) {
	if reader < 1 || reader > Reader {
		return nil, fmt.Errorf("%s: it was stored by a later release of Emend: upgrade this program", name)
	}
	opts.reader = reader
	d, err := Parse(name, data, opts)
	kind, passed := PassOver(err)
	if !passed {
		return d, err
	}
	source, decodeErr := charset.Decode(data, opts.Encoding)
	if decodeErr != nil {
		return nil, err
	}
	d = &Document{Encoding: source.Encoding.Name, options: opts, source: source}
	var b builder
	b.skip(kind, source.Text)
	b.finish(d, Plain, plainWriter{newline: "\n"})
	return d, nil
}
