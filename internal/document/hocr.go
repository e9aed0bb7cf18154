package document

import (
	"cmp"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
	"github.com/emend-ocr/emend/internal/source/charset"
)

// hocr reads and writes hOCR, which is HTML with classes for lines and words.
type hocr struct{}

func readHOCR(d *Document, root markup.Node) {
	b := newMarkupBuilder(d.source.Text)
	b.html = true
	// A browser guesses the encoding of a page that names none, so one in ASCII should stay so.
	if isASCII(b.source) && d.Encoding == "utf-8" && !declaration.MatchString(b.source[:min(len(b.source), headBytes)]) {
		d.source.Encoding = charset.ASCII
	}
	if strings.Contains(b.source, "#") {
		b.referenced = references(root, isFragment)
	}
	hocrChildren(b, root, false)
	b.finish(d, HOCR, root, hocr{})
}

// hocrClass returns an element's first hOCR class, or "".
func hocrClass(n markup.Node) string {
	for class := range strings.FieldsSeq(n.Value("class")) {
		if strings.HasPrefix(class, "ocr_") || strings.HasPrefix(class, "ocrx_") {
			return class
		}
	}
	return ""
}

func hocrChildren(b *markupBuilder, parent markup.Node, inWord bool) {
	for n := range parent.Children() {
		switch {
		case n.Kind() == markup.Element:
			hocrElement(b, n, inWord)
		case inWord && b.blank(n): // the indentation of character elements
		default:
			b.content(n)
		}
	}
}

func hocrElement(b *markupBuilder, n markup.Node, inWord bool) {
	class := hocrClass(n)
	if hocrSkips(n, class) {
		if n.Name() == "del" && !strings.Contains(n.Parent().Value("class"), "alternatives") {
			b.skip("hOCR <del>", b.textIn(n))
		}
		return
	}
	if class == "ocrx_word" || class == "ocr_word" {
		b.separate(wordSpace)
		if b.word(n, hocrRigid(n) || b.holdsReferenced(n, "id"), func() { hocrChildren(b, n, true) }) && b.last.node == n {
			title := n.Value("title")
			b.confident(cmp.Or(property(title, "x_wconf").of(title), property(title, "x_conf").of(title)), 100)
		}
		return
	}
	level := hocrSeparator(n, class)
	if level != noSeparator {
		b.separate(level)
	}
	hocrChildren(b, n, inWord && level == noSeparator)
	if level != noSeparator {
		b.separate(level)
	}
}

// hocrSkips reports whether an element holds no page text: the head, or the readings that the engine dropped.
func hocrSkips(n markup.Node, class string) bool {
	switch n.Name() {
	case "title", "script", "style", "del":
		return true
	}
	if class != "ocrx_cinfo" && class != "ocr_symbol" {
		return false
	}
	id := n.Value("id")
	return strings.HasPrefix(id, "lstm_choices") || strings.HasPrefix(id, "timestep") || strings.HasPrefix(id, "symbol_")
}

// hocrRigid reports whether a word element is more than a word, so that a copy would not do.
func hocrRigid(word markup.Node) bool {
	for n := range word.Descendants() {
		if class := hocrClass(n); n.Kind() == markup.Other || n.Name() == "del" || class == "ocrx_word" || class == "ocr_word" ||
			n.Kind() == markup.Element && (!n.Closed() || hocrSeparator(n, class) != noSeparator) {
			return true
		}
	}
	return !word.Closed()
}

func hocrSeparator(n markup.Node, class string) separator {
	switch class {
	case "ocr_line", "ocrx_line":
		return lineEnd
	case "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat":
		if n.Name() == "span" { // Tesseract writes a line of these kinds in place of ocr_line
			return lineEnd
		}
		return blockEnd
	case "ocr_page", "ocr_carea", "ocr_par", "ocr_block", "ocrx_block", "ocr_column":
		return blockEnd
	}
	switch n.Name() {
	case "br", "li", "tr":
		return lineEnd
	case "p", "div", "td", "th", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote":
		return blockEnd
	}
	return noSeparator
}

// property returns where a property's value lies in a title, which lists them with semicolons.
func property(title, name string) span {
	at := 0
	for part := range strings.SplitSeq(title, ";") {
		if value, ok := strings.CutPrefix(strings.TrimLeft(part, " \t\r\n"), name+" "); ok {
			return span{at + len(part) - len(value), at + len(part)}
		}
		at += len(part) + 1
	}
	return span{}
}
