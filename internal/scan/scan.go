// Package scan finds the image of a document's page, and cuts lines out of it.
package scan

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	_ "image/png" // for image.Decode
	"io"
	"math"
	"path"
	"slices"
	"strings"

	xdraw "golang.org/x/image/draw"
	_ "golang.org/x/image/tiff" // for image.Decode

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source"
)

// Limits on one image.
const (
	MaxBytes  = 256 << 20
	MaxPixels = 150_000_000
)

// The widest that a page and a line are served, in pixels.
const pageWidth, lineWidth = 2000, 1400

// Check reads an image's header, and refuses one that cannot be shown.
func Check(name string, data []byte) error {
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	switch {
	case len(data) > MaxBytes:
		return fmt.Errorf("%s: the image is larger than %d MiB", name, MaxBytes>>20)
	case err != nil:
		return fmt.Errorf("%s: not a JPEG, PNG or TIFF image that Emend can read: %w", name, err)
	case config.Width*config.Height > MaxPixels || config.Width*config.Height == 0:
		return fmt.Errorf("%s: the image has %d by %d pixels, and the limit is %d million", name, config.Width, config.Height, MaxPixels/1_000_000)
	}
	return nil
}

// Decode reads an image.
func Decode(name string, data []byte) (image.Image, error) {
	if err := Check(name, data); err != nil {
		return nil, err
	}
	page, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("%s: the image is damaged, or of a kind that Emend cannot read: %w", name, err)
	}
	return page, nil
}

// Region is a rectangle, in shares of a page or else in its pixels.
type Region struct {
	Left, Top, Width, Height float64
	Pixels                   bool
}

// margin is the share of a line's height that is shown around it.
const margin = 0.2

// RegionOf returns what to show of a line.
func RegionOf(sheet document.Sheet, l document.Line) Region {
	around := margin * min(l.Bottom-l.Top, l.Right-l.Left)
	left, top, right, bottom := max(l.Left-around, 0), max(l.Top-around, 0), l.Right+around, l.Bottom+around
	if sheet.Width <= 0 || sheet.Height <= 0 {
		return Region{left, top, right - left, bottom - top, true}
	}
	left, top, right, bottom = left/sheet.Width, top/sheet.Height, min(right/sheet.Width, 1), min(bottom/sheet.Height, 1)
	return Region{Left: left, Top: top, Width: right - left, Height: bottom - top}
}

// Write writes a region of a page as JPEG, or with nil all of it.
func Write(w io.Writer, page image.Image, r *Region) error {
	from, widest := page.Bounds(), pageWidth
	if r != nil {
		x, y := float64(from.Dx()), float64(from.Dy())
		if r.Pixels {
			x, y = 1, 1
		}
		cut := image.Rect(int(r.Left*x), int(r.Top*y), int(math.Ceil((r.Left+r.Width)*x)), int(math.Ceil((r.Top+r.Height)*y)))
		from, widest = cut.Add(from.Min).Intersect(from), lineWidth
	}
	if from.Empty() {
		return fmt.Errorf("the line lies outside the image, which has %d by %d pixels", page.Bounds().Dx(), page.Bounds().Dy())
	}
	scale := min(float64(widest)/float64(from.Dx()), 4*pageWidth/float64(from.Dy()), 1)
	out := image.NewRGBA(image.Rect(0, 0, max(int(scale*float64(from.Dx())), 1), max(int(scale*float64(from.Dy())), 1)))
	draw.Draw(out, out.Bounds(), image.White, image.Point{}, draw.Src)
	xdraw.BiLinear.Scale(out, out.Bounds(), page, from, draw.Over, nil)
	return jpeg.Encode(w, out, &jpeg.Options{Quality: 85})
}

// Stems returns what the image of a sheet may be called, the likelier first. Only is set if the document has no other sheet.
func Stems(name string, sheet document.Sheet, only bool) (stems []string) {
	if only {
		stems = append(stems, source.Stem(name))
	}
	if sheet.Image != "" {
		stems = append(stems, source.Stem(sheet.Image))
	}
	return stems
}

// Nearest returns the image with one of the stems that lies nearest to a document, or "". It must be in the same folder,
// or in the one above, below or beside it, as in 1865/alto and 1865/images. Further off, a page's number says too little.
func Nearest(name string, stems, images []string) string {
	for _, stem := range stems {
		best, least, tied := "", 3, false
		for _, candidate := range images {
			if steps := stepsBetween(path.Dir(name), path.Dir(candidate)); source.Stem(candidate) == stem && steps <= least {
				if tied = steps == least && (tied || path.Dir(best) != path.Dir(candidate)); steps < least {
					best, least = candidate, steps
				}
			}
		}
		if best != "" && !tied {
			return best
		}
	}
	return ""
}

// stepsBetween counts the moves from one folder to another. Two trees that differ only in one folder's name count as side by side.
func stepsBetween(a, b string) int {
	folders := func(dir string) []string {
		return slices.DeleteFunc(strings.Split(dir, "/"), func(f string) bool { return f == "." })
	}
	first, second := folders(a), folders(b)
	for len(first) > 0 && len(second) > 0 && first[0] == second[0] {
		first, second = first[1:], second[1:]
	}
	for len(first) > 1 && len(second) > 1 && first[len(first)-1] == second[len(second)-1] {
		first, second = first[:len(first)-1], second[:len(second)-1]
	}
	// Folders such as 1865 and 1866 hold other pages, whereas alto and images hold other files of the same ones.
	if len(first) == 1 && len(second) == 1 && strings.ContainsAny(first[0], digits) && strings.ContainsAny(second[0], digits) {
		return math.MaxInt
	}
	if max(len(first), len(second)) > 1 {
		return math.MaxInt
	}
	return len(first) + len(second)
}

const digits = "0123456789"
