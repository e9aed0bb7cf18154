package document

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/document/markup"
	"github.com/emend-ocr/emend/internal/source/charset"
)

var magics = []struct{ prefix, kind string }{
	{"\x89PNG", "image"}, {"\xff\xd8\xff", "image"}, {"GIF87a", "image"}, {"GIF89a", "image"},
	{"II*\x00", "image"}, {"MM\x00*", "image"}, {"\x00\x00\x00\x0cjP", "image"}, {"AT&TFORM", "image"},
	{"%PDF-", "PDF"}, {"%!PS", "PostScript"}, {"{\\rtf", "office document"},
	{"\x00\x00\x00\x01Bud1", "system file"}, {"\x00\x05\x16\x07", "system file"},
}

func kindByMagic(data []byte) string {
	for _, m := range magics {
		if bytes.HasPrefix(data, []byte(m.prefix)) {
			return m.kind
		}
	}
	return ""
}

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// namedAsText reports whether the name promises text, so that binary content means damage.
func namedAsText(name string) bool {
	switch extension(name) {
	case ".txt", ".text", ".xml", ".alto", ".hocr", ".html", ".htm", ".xhtml", ".tei", ".jsonl", ".ndjson", ".csv", ".tsv", ".parquet":
		return true
	}
	return false
}

// headBytes is how far into a file a declaration of its encoding is looked for.
const headBytes = 2048

func isASCII(s string) bool { return utf8.RuneCountInString(s) == len(s) }

var declaration = regexp.MustCompile(`(?i)<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)|<meta\s[^>]*?charset\s*=\s*["']?([\w.:-]+)`)

// encodingOf returns the code page that a markup file declares, or else the one from the options.
// A claim of Unicode says nothing: where it is true, the bytes show it.
func encodingOf(data []byte, opts Options) string {
	head := bytes.TrimLeft(data[:min(len(data), headBytes)], " \t\r\n")
	if !bytes.HasPrefix(head, []byte("<")) {
		return opts.Encoding
	}
	if m := declaration.FindSubmatch(head); m != nil {
		name := cmp.Or(string(m[1]), string(m[2]))
		if e, err := charset.Lookup(name); err == nil && !strings.HasPrefix(e.Name, "utf-") {
			return name
		}
	}
	return opts.Encoding
}

// read tells the format of the decoded source and reads it. The name counts only where
// the content leaves a doubt, such as a table against prose, or a damaged file against a text.
func read(d *Document, name string) error {
	source, ext := d.source.Text, extension(name)
	start := strings.TrimLeft(source, " \t\r\n")
	if strings.HasPrefix(start, "<") {
		if isMarkup, err := readMarkup(d, start, ext); isMarkup {
			return err
		}
	}
	if d.options.since(2) {
		if kind := tesseractSideFile(source, ext); kind != "" {
			return &NotTextError{Kind: kind}
		}
		if t, ok := findTesseract(source, d.options); ok {
			return t.read(d)
		}
	}
	isRecord := false
	if strings.HasPrefix(start, "{") {
		line, _ := firstLine(start)
		isRecord = isJSONObject(line)
	}
	switch {
	case isRecord, ext == ".jsonl", ext == ".ndjson":
		return readJSONLines(d)
	case ext == ".json":
		return &NotTextError{Kind: "JSON that is not JSON Lines"}
	case ext == ".csv", ext == ".tsv", looksLikeCSV(source, d.options):
		return readCSV(d)
	case start != "" && (ext == ".xml" || ext == ".hocr") && strings.Contains(start, "</"):
		return errNoFirstTag
	}
	readPlain(d)
	return nil
}

var errNoFirstTag = errors.New("does not start with a whole tag")

func startsWithElement(root markup.Node, source string) bool {
	for n := range root.Children() {
		if n.Kind() == markup.Element || n.Kind() == markup.Text && !isBlank(outer(n).of(source)) {
			return n.Kind() == markup.Element
		}
	}
	return false
}

var xmlReaders = map[string]func(*Document, markup.Node){
	"alto": readALTO, "pcgts": readPAGE, "folia": readFoLiA, "tei": readTEI, "tei.2": readTEI, "teicorpus": readTEI,
}

var hocrClasses = regexp.MustCompile(`(?i:class)\s*=\s*["']?(?:[\w-]+ )*ocrx?_[a-z]`)

// readMarkup reads a source that starts with "<". It reports false if that is only an OCR error in a plain text.
func readMarkup(d *Document, start, ext string) (isMarkup bool, err error) {
	first := strings.ToLower(markup.FirstElement(start))
	reader := xmlReaders[first]
	var root markup.Node
	limits := markup.Limits{Depth: MaxDepth, Elements: max(FreeElements, len(d.source.Text)/MinElementBytes)}
	if !d.options.since(2) {
		limits.Elements = len(d.source.Text)
	}
	switch {
	case reader != nil:
		root, err = markup.ParseXML(d.source.Text, limits)
	case first == "mets":
		return true, &NotTextError{Kind: "METS"}
	case first != "" && (ext == ".hocr" || strings.Contains(start, `"ocr-system"`) || hocrClasses.MatchString(start)):
		reader = readHOCR
		if root, err = markup.ParseHTML(d.source.Text, limits); err == nil && !startsWithElement(root, d.source.Text) {
			err = errNoFirstTag
		}
	case first == "html" && ext != ".txt", first != "" && (ext == ".html" || ext == ".htm"):
		return true, &NotTextError{Kind: "HTML that is not hOCR"}
	case strings.HasPrefix(start, "<?xml"), ext == ".xml":
		if _, err = markup.ParseXML(d.source.Text, limits); err == nil {
			return true, &NotTextError{Kind: "XML of another kind"}
		}
	default:
		return false, nil
	}
	if errors.Is(err, markup.ErrTooDeep) || errors.Is(err, markup.ErrTooMany) {
		return true, fmt.Errorf("%w: %w", ErrLimit, err)
	}
	if err == nil {
		reader(d, root)
	}
	return true, err
}
