package api

import (
	"bytes"
	"context"
	"image"
	"io"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/scan"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) scanRoutes() {
	const tag = "Documents"
	handle(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}/scans", id: "list-scans", tag: tag, role: reader,
		summary: "List a document's images, with the places of its lines"}, s.listScans)
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}/scans/{number}", id: "get-scan", tag: tag, role: reader,
		summary: "Get the image of a page, or of one of its lines"}, []string{"image/jpeg"}, s.getScan)
}

// sheet is a page of a document with its image, which has no name if the corpus holds none.
type sheet struct {
	document.Sheet
	image store.Scan
}

// sheets returns a document's pages. One without coordinates has one page, with no lines.
func (s *Server) sheets(ctx context.Context, corpus store.Corpus, id int64) (name string, sheets []sheet, err error) {
	stored, err := s.store.Document(ctx, corpus.ID, id)
	if err != nil {
		return "", nil, err
	}
	_, doc, err := s.store.OpenDocument(ctx, stored)
	if err != nil {
		return "", nil, err
	}
	pages := doc.Sheets()
	if len(pages) == 0 {
		pages = []document.Sheet{{}}
	}
	for _, page := range pages {
		found, err := s.store.FindScan(ctx, corpus.ID, stored.Name, scan.Stems(stored.Name, page, len(pages) == 1))
		if err != nil {
			return "", nil, err
		}
		sheets = append(sheets, sheet{page, found})
	}
	return stored.Name, sheets, nil
}

type scansInput struct {
	ByID
	From int `query:"start_byte" minimum:"0" doc:"With end_byte, only the lines that have some of those bytes."`
	To   int `query:"end_byte" minimum:"0"`
}

func (s *Server) listScans(ctx context.Context, c *call, in *scansInput) (client.Scans, error) {
	out, iiif := client.Scans{Sheets: []client.Sheet{}}, scan.Template(c.corpus.Iiif)
	name, sheets, err := s.sheets(ctx, c.corpus, in.ID)
	for i, page := range sheets {
		address := func(r *scan.Region) string {
			if page.image.Name != "" || iiif == "" {
				return ""
			}
			return iiif.URL(name, page.Sheet, i+1, r)
		}
		listed := client.Sheet{Number: i + 1, Image: page.image.Name, URL: address(nil), Lines: []client.SheetLine{}}
		for _, l := range page.Lines {
			if in.To > 0 && (l.End <= in.From || l.Start >= in.To) {
				continue
			}
			r := scan.RegionOf(page.Sheet, l)
			line := client.SheetLine{StartByte: l.Start, EndByte: l.End, URL: address(&r)}
			if !r.Pixels {
				line.Region = []float64{r.Left, r.Top, r.Width, r.Height}
			}
			listed.Lines = append(listed.Lines, line)
		}
		if listed.Image+listed.URL != "" && (in.To == 0 || len(listed.Lines) > 0) {
			out.Sheets = append(out.Sheets, listed)
		}
	}
	return out, err
}

type scanInput struct {
	ByID
	Number int `path:"number" minimum:"1"`
	Line   int `query:"line" default:"-1" minimum:"-1" doc:"The start_byte of a line. By default, the whole page."`
}

func (s *Server) getScan(ctx context.Context, c *call, in *scanInput) (download, error) {
	name, sheets, err := s.sheets(ctx, c.corpus, in.ID)
	if err != nil {
		return download{}, err
	}
	if in.Number > len(sheets) || sheets[in.Number-1].image.Name == "" {
		return download{}, problemf(http.StatusNotFound, "there is no image of page %d of %s", in.Number, name)
	}
	page := sheets[in.Number-1]
	var region *scan.Region
	if at := slices.IndexFunc(page.Lines, func(l document.Line) bool { return l.Start == in.Line }); at >= 0 {
		region = new(scan.RegionOf(page.Sheet, page.Lines[at]))
	} else if in.Line >= 0 {
		return download{}, problemf(http.StatusNotFound, "no line of page %d of %s starts at byte %d", in.Number, name, in.Line)
	}
	var jpeg bytes.Buffer
	err = s.caches.image.use(page.image, func() ([]byte, error) { return s.store.ScanData(ctx, c.corpus.ID, page.image) }, func(decoded image.Image) error {
		return scan.Write(&jpeg, decoded, region)
	})
	return download{mediaType: "image/jpeg", write: func(w io.Writer) error {
		_, err := jpeg.WriteTo(w)
		return err
	}}, err
}

// lastImage keeps one decoded image for a while. That may take hundreds of megabytes, so requests take turns.
type lastImage struct {
	sync.Mutex
	of      store.Scan
	decoded image.Image
	forget  *time.Timer
}

const imageKeptFor = 20 * time.Second

func (l *lastImage) use(of store.Scan, load func() ([]byte, error), use func(image.Image) error) error {
	l.Lock()
	defer l.Unlock()
	if l.decoded == nil || l.of.Path != of.Path || !bytes.Equal(l.of.SHA256, of.SHA256) {
		l.decoded = nil
		data, err := load()
		if err != nil {
			return err
		}
		if l.decoded, err = scan.Decode(of.Name, data); err != nil {
			return badInput(err)
		}
		if l.of = of; l.forget != nil {
			l.forget.Stop()
		}
		l.forget = time.AfterFunc(imageKeptFor, func() {
			l.Lock()
			defer l.Unlock()
			l.decoded = nil
		})
	}
	if err := use(l.decoded); err != nil {
		return invalidf("%s: %v", of.Name, err)
	}
	return nil
}
