package document

import (
	"html"
	"strings"

	"github.com/emend-ocr/emend/internal/document/markup"
)

// A Sheet is one page image of a document, with the lines that lie on it.
type Sheet struct {
	// Image is the name that the file gives it, if any.
	Image string
	// Width and Height are in the units of the lines. They are 0 if the file does not say, and those are then pixels.
	Width, Height float64
	Lines         []Line
}

// A Line is Text[Start:End] with its place on the sheet.
type Line struct {
	Start, End               int
	Left, Top, Right, Bottom float64
}

// geometry says where a format keeps its coordinates.
type geometry struct {
	boxOf func(markup.Node) (box, bool)
	// sheetOf reports whether an element is a page.
	sheetOf func(n markup.Node) (Sheet, bool)
}

var geometries = map[Format]geometry{
	ALTO: {altoBox, func(n markup.Node) (Sheet, bool) {
		if n.Name() != "Page" {
			return Sheet{}, false
		}
		return sized("", n.Value("WIDTH"), n.Value("HEIGHT")), true
	}},
	PAGE: {pageBox, func(n markup.Node) (Sheet, bool) {
		if n.Name() != "Page" {
			return Sheet{}, false
		}
		return sized(html.UnescapeString(n.Value("imageFilename")), n.Value("imageWidth"), n.Value("imageHeight")), true
	}},
	HOCR: {hocrBox, func(n markup.Node) (Sheet, bool) {
		if hocrClass(n) != "ocr_page" {
			return Sheet{}, false
		}
		title := html.UnescapeString(n.Value("title"))
		b, _ := hocrBox(n)
		return Sheet{Image: strings.Trim(property(title, "image").of(title), `"' `), Width: b.right, Height: b.bottom}, true
	}},
}

func sized(image, width, height string) Sheet {
	if v := numbers(width, height); v != nil && min(v[0], v[1]) > 0 {
		return Sheet{Image: image, Width: v[0], Height: v[1]}
	}
	return Sheet{Image: image}
}

func altoImage(source string, root markup.Node) string {
	n := root
	for _, name := range [...]string{"Description", "sourceImageInformation", "fileName"} {
		if n = n.Child(name); !n.Exists() {
			return ""
		}
	}
	return html.UnescapeString(strings.TrimSpace(source[n.InnerStart():n.InnerEnd()]))
}

// Sheets returns the pages that have text with coordinates, in the order of the text. Most formats have none.
func (d *Document) Sheets() (sheets []Sheet) {
	w, isMarkup := d.writer.(wordWriter)
	g, known := geometries[d.Format]
	if !isMarkup || !known {
		return nil
	}
	words, done := w.words.reader(), 0
	var page markup.Node
	for i := range words.len() {
		word := words.at(i)
		b, on, sheet, ok := g.place(w.root.Find(markup.ID(word.place)))
		if !ok || word.start == word.end {
			continue
		}
		if len(sheets) == 0 || on != page {
			sheets, page = append(sheets, sheet), on
		}
		lines := &sheets[len(sheets)-1].Lines
		if n := len(*lines); n == 0 || strings.Contains(d.Text[min(done, int(word.start)):word.start], "\n") {
			*lines = append(*lines, Line{int(word.start), int(word.end), b.left, b.top, b.right, b.bottom})
		} else {
			l := &(*lines)[n-1]
			b = b.union(box{l.Left, l.Top, l.Right, l.Bottom})
			*l = Line{l.Start, int(word.end), b.left, b.top, b.right, b.bottom}
		}
		done = int(word.end)
	}
	if d.Format == ALTO && len(sheets) == 1 { // It names one image, however many pages it has.
		sheets[0].Image = altoImage(d.source.Text, w.root)
	}
	return sheets
}

// place returns the box of a word, or else that of the nearest element around it, with its page.
func (g geometry) place(n markup.Node) (b box, page markup.Node, sheet Sheet, found bool) {
	for ; n.Exists(); n = n.Parent() {
		if n.ID() == 0 || n.Kind() != markup.Element {
			continue
		}
		if sheet, isPage := g.sheetOf(n); isPage {
			return b, n, sheet, found
		}
		if !found {
			b, found = g.boxOf(n)
			found = found && b.right > b.left && b.bottom > b.top
		}
	}
	return b, page, sheet, found
}
