package scan

import (
	"errors"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/emend-ocr/emend/internal/document"
)

// Template gives the address of a page on a server of the IIIF Image API. Only browsers use those addresses.
type Template string

var placeholder = regexp.MustCompile(`\{[^{}]*\}`)

// Validate reports a template that gives no web address, or the same one for every page. An empty one is none.
func (t Template) Validate() error {
	if t == "" {
		return nil
	}
	address := t.URL("folder/page.xml", document.Sheet{Image: "scan.tif"}, 1, nil)
	u, err := url.Parse(address)
	switch {
	case placeholder.MatchString(address):
		return fmt.Errorf("the IIIF template has %s: use {name}, {folder}, {stem}, {image}, {page} or {region}", placeholder.FindString(address))
	case err != nil || u.Host == "" || u.User != nil || u.Scheme != "http" && u.Scheme != "https":
		return errors.New("the IIIF template must be an http or https address without a password, as in https://iiif.example.org/3/{stem}")
	case address == t.URL("other/sheet.xml", document.Sheet{Image: "picture.tif"}, 2, nil):
		return errors.New("the IIIF template must name the page, with {name}, {stem}, {image} or {page}")
	}
	if other, err := url.Parse(t.URL("other/sheet.xml", document.Sheet{Image: "picture.tif"}, 2, nil)); err != nil || other.Host != u.Host {
		return errors.New("the IIIF template must have the same host for every page")
	}
	return nil
}

// URL returns the address of a region of a document's sheet, or with nil of all of it. Sheets count from 1.
func (t Template) URL(name string, sheet document.Sheet, number int, r *Region) string {
	template := string(t)
	if !strings.Contains(template, "{region}") {
		template = strings.TrimSuffix(strings.TrimSuffix(template, "/info.json"), "/") + "/{region}/" + size(r) + "/0/default.jpg"
	}
	bare := func(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
	folder, image := strings.TrimPrefix(path.Dir("/"+name), "/"), path.Base(strings.ReplaceAll(sheet.Image, `\`, "/"))
	if sheet.Image == "" {
		image = path.Base(name)
	}
	return strings.NewReplacer(
		"{name}", url.PathEscape(bare(name)), "{folder}", url.PathEscape(folder), "{stem}", url.PathEscape(bare(path.Base(name))),
		"{image}", url.PathEscape(bare(image)), "{page}", strconv.Itoa(number), "{region}", region(r),
	).Replace(template)
}

func region(r *Region) string {
	switch {
	case r == nil:
		return "full"
	case r.Pixels:
		return fmt.Sprintf("%.0f,%.0f,%.0f,%.0f", r.Left, r.Top, r.Width, r.Height)
	}
	number := func(share float64) string { return strconv.FormatFloat(float64(int(share*1e5))/1e3, 'f', -1, 64) }
	return "pct:" + number(r.Left) + "," + number(r.Top) + "," + number(r.Width) + "," + number(r.Height)
}

// size is one that versions 2 and 3 of the API both take, and that never asks for more pixels than there are.
func size(r *Region) string {
	if r == nil {
		return "pct:50"
	}
	return "pct:100"
}
