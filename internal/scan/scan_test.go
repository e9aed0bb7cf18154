package scan

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"io"
	"strings"
	"testing"

	"golang.org/x/image/tiff"

	"github.com/emend-ocr/emend/internal/document"
)

// The coordinates are in other units than the image's pixels, and the line is its only black.
var (
	sheet = document.Sheet{Image: `D:\scans\00012.tif`, Width: 2000, Height: 3000}
	line  = document.Line{Left: 200, Top: 1000, Right: 1800, Bottom: 1100}
)

func picture() image.Image {
	page := image.NewGray(image.Rect(0, 0, 400, 600))
	draw.Draw(page, page.Bounds(), image.White, image.Point{}, draw.Src)
	draw.Draw(page, image.Rect(40, 200, 360, 220), image.Black, image.Point{}, draw.Src)
	return page
}

func TestALineIsCutOutOfEachKindOfImage(t *testing.T) {
	for name, encode := range map[string]func(io.Writer, image.Image) error{
		"a.png": png.Encode,
		"a.jpg": func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) },
		"a.tif": func(w io.Writer, m image.Image) error {
			return tiff.Encode(w, m, &tiff.Options{Compression: tiff.Deflate})
		},
	} {
		var file, out bytes.Buffer
		if err := encode(&file, picture()); err != nil {
			t.Fatal(err)
		}
		page, err := Decode(name, file.Bytes())
		if err == nil {
			err = Write(&out, page, new(RegionOf(sheet, line)))
		}
		cut, decoding := jpeg.Decode(&out)
		if err != nil || decoding != nil {
			t.Fatal(err, decoding)
		}
		size := cut.Bounds().Size()
		middle, _, _, _ := cut.At(size.X/2, size.Y/2).RGBA()
		corner, _, _, _ := cut.At(0, 0).RGBA()
		if size.X/10 != 32 || size.Y/10 != 2 || middle > 0x2000 || corner < 0xe000 {
			t.Errorf("%s: %v pixels, %x in the middle and %x in the corner", name, size, middle, corner)
		}
		if _, err := Decode(name, file.Bytes()[:file.Len()/2]); err == nil || !strings.HasPrefix(err.Error(), name) {
			t.Errorf("half of %s: %v", name, err)
		}
	}
}

func TestTheImageOfAPageIsANearOne(t *testing.T) {
	for images, want := range map[string]string{
		"1865/alto/p1.png 1865/images/p1.tif":   "1865/alto/p1.png",
		"1866/images/p1.tif 1865/images/P1.tif": "1865/images/P1.tif",
		"1865/images/00012.tif":                 "1865/images/00012.tif",
		"1866/images/p1.tif 1866/alto/p1.tif":   "",
	} {
		if got := Nearest("1865/alto/p1.xml", Stems("1865/alto/p1.xml", sheet, true), strings.Fields(images)); got != want {
			t.Errorf("among %s: got %q, want %q", images, got, want)
		}
	}
}

func TestIIIFAddresses(t *testing.T) {
	const base = "https://iiif.example.org/3/"
	for template, want := range map[Template]string{
		base + "{name}/info.json":                       base + "vol%201%2Fp%3F1/pct:9,32.666,82,4.666/pct:100/0/default.jpg",
		base + "{image}-{page}/{region}/max/0/gray.png": base + "00012-2/pct:9,32.666,82,4.666/max/0/gray.png",
	} {
		if got := template.URL("vol 1/p?1.xml", sheet, 2, new(RegionOf(sheet, line))); got != want || template.Validate() != nil {
			t.Errorf("%s gives %s, %v", template, got, template.Validate())
		}
	}
	for _, template := range []Template{base + "one", base + "{id}", "javascript:{stem}", "https://{stem}.example.org/a", "https://a:b@example.org/{stem}"} {
		if template.Validate() == nil {
			t.Errorf("%s is taken", template)
		}
	}
}

func BenchmarkWriteLine(b *testing.B) {
	page, region := picture(), RegionOf(sheet, line)
	for b.Loop() {
		if err := Write(io.Discard, page, &region); err != nil {
			b.Fatal(err)
		}
	}
}
