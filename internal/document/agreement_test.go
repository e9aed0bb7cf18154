package document_test

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source/charset"
)

// An element is read by encoding/xml, so that output is checked by another parser than wrote it.
type element struct {
	name     string
	attrs    map[string]string
	children []*element
	text     string // all that is inside, with a line end for <br/>
}

// parseXML also refuses a repeated id or attribute.
func parseXML(data []byte) (*element, error) {
	decoded, err := charset.Decode(data, "")
	if err != nil {
		return nil, err
	}
	decoder := xml.NewDecoder(strings.NewReader(decoded.Text))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	open, ids := []*element{{}}, map[string]bool{}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0], nil
		} else if err != nil {
			return nil, err
		}
		top := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, attrs: map[string]string{}}
			for _, a := range token.Attr {
				isID := a.Name.Local == "ID" || a.Name.Local == "id" && (a.Name.Space == "" || strings.HasSuffix(a.Name.Space, "/XML/1998/namespace")) && e.name != "aref" && e.name != "wref"
				if _, repeated := e.attrs[a.Name.Local]; repeated && a.Name.Space == "" || isID && ids[a.Value] {
					return nil, fmt.Errorf("%s=%q is repeated", a.Name.Local, a.Value)
				}
				e.attrs[a.Name.Local], ids[a.Value] = a.Value, ids[a.Value] || isID
			}
			if e.name == "br" {
				e.text = "\n"
			}
			top.children, open = append(top.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
			open[len(open)-1].text += top.text
		case xml.CharData:
			top.text += string(token)
		}
	}
}

// all returns the outermost elements with a name, other than those that a FoLiA correction replaced.
func (e *element) all(name string) (found []*element) {
	for _, c := range e.children {
		if c.name == name {
			found = append(found, c)
		} else if c.name != "original" {
			found = append(found, c.all(name)...)
		}
	}
	return found
}

// checkAgreement holds that the places where a file repeats its text say the same.
func checkAgreement(t *testing.T, format document.Format, data []byte) {
	t.Helper()
	var err error
	switch format {
	case document.ALTO:
		err = altoAgrees(must(parseXML(data)))
	case document.PAGE:
		err = errors.Join(pageAgrees(must(parseXML(data))), noneEmpty(must(parseXML(data)), "Word"))
	case document.FoLiA:
		err = errors.Join(foliaAgrees(must(parseXML(data))), noneEmpty(must(parseXML(data)), "w"))
	case document.TEI:
		err = noneEmpty(must(parseXML(data)), "w")
	case document.HOCR:
		for _, line := range must(parseXML(data)).all("span") {
			err = errors.Join(err, noneEmpty(line, "span"))
		}
	case document.Tesseract:
		err = tesseractAgrees(must(charset.Decode(data, "")).Text)
	default:
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, must(charset.Decode(data, "")).Text)
	}
}

func noneEmpty(root *element, name string) error {
	for _, w := range root.all(name) {
		if words(w.text) == "" {
			return fmt.Errorf("%s %v is empty", name, w.attrs)
		}
	}
	return nil
}

// tesseractAgrees holds that the words of each line have text, and count from 1.
func tesseractAgrees(text string) error {
	next := 1
	for row := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\r' || r == '\n' }) {
		fields := strings.SplitN(row, text[len("level"):][:1], 12)
		if fields[0] != "5" {
			next = 1
		} else if next++; fields[5] != strconv.Itoa(next-1) || strings.Trim(fields[11], " ") == "" {
			return fmt.Errorf("row %q is not word %d", row, next-1)
		}
	}
	return nil
}

// altoLine is what the schema lets a line hold.
var altoLine = regexp.MustCompile(`^(String(SP)?)+(HYP)?$`)

func altoAgrees(root *element) error {
	for _, line := range root.all("TextLine") {
		var names string
		for _, c := range line.children {
			names += c.name
		}
		if !altoLine.MatchString(names) {
			return fmt.Errorf("a line holds %s", names)
		}
	}
	parts := root.all("String")
	for i, part := range parts {
		length := utf8.RuneCountInString(norm.NFC.String(part.attrs["CONTENT"]))
		if cc, has := part.attrs["CC"]; length == 0 || has && len(cc) != length {
			return fmt.Errorf("%v is empty, or has confidences of other characters", part.attrs)
		}
		if part.attrs["SUBS_TYPE"] != "HypPart1" {
			continue
		}
		next := parts[i+1].attrs
		whole := words(part.attrs["CONTENT"] + next["CONTENT"])
		if next["SUBS_TYPE"] != "HypPart2" || words(part.attrs["SUBS_CONTENT"]) != whole || words(next["SUBS_CONTENT"]) != whole {
			return fmt.Errorf("the parts %v and %v disagree", part.attrs, next)
		}
	}
	return nil
}

func pageAgrees(root *element) error {
	own := func(e *element) string {
		for _, c := range e.children {
			if c.name == "TextEquiv" {
				return words(c.all("Unicode")[0].text)
			}
		}
		return ""
	}
	for _, level := range [][2]string{{"TextRegion", "TextLine"}, {"TextLine", "Word"}} {
		for _, outer := range root.all(level[0]) {
			var inner []string
			for _, e := range outer.all(level[1]) {
				inner = append(inner, own(e))
			}
			sorted := func(text string) []string { return slices.Sorted(strings.FieldsSeq(text)) }
			if inner != nil && !slices.Equal(sorted(strings.Join(inner, " ")), sorted(own(outer))) {
				return fmt.Errorf("%s says %q, its parts %q", level[0], own(outer), inner)
			}
		}
	}
	return nil
}

func foliaAgrees(root *element) error {
	for _, p := range root.all("p") {
		texts := p.all("t")
		if texts == nil {
			continue
		}
		whole := []rune(norm.NFC.String(texts[0].text))
		for _, t := range texts[1:] {
			offset := min(must(strconv.Atoi(t.attrs["offset"])), len(whole))
			if t.text == "" || !strings.HasPrefix(string(whole[offset:]), norm.NFC.String(t.text)) {
				return fmt.Errorf("%q is not at offset %d of %q", t.text, offset, string(whole))
			}
		}
	}
	return nil
}
