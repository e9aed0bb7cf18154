package web_test

import (
	"archive/tar"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"os"
	"sync"

	download "github.com/emend-ocr/emend/internal/fetch"
)

// axe is Deque's accessibility checker, as they publish it.
var axe = sync.OnceValues(func() (code string, err error) {
	path, err := download.NPM("axe-core", "4.14.1", "sha512-FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ==").
		Get(context.Background(), download.CacheDir())
	if err != nil {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		return "", err
	}
	for archive := tar.NewReader(unzipped); ; {
		if header, err := archive.Next(); err != nil || header.Name == "package/axe.min.js" {
			data, reading := io.ReadAll(archive)
			return string(data), errors.Join(err, reading)
		}
	}
})

// expectAccessible holds what is on the page to WCAG 2.1 AA.
func (p *page) expectAccessible(what string) {
	p.t.Helper()
	if !evaluate[bool](p, `'axe' in window`) {
		code, err := axe()
		if err != nil {
			p.t.Fatal(err)
		}
		evaluate[bool](p, code+"\n;true")
	}
	faults := evaluate[[]string](p, `axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], preload: false, resultTypes: ['violations']})
		.then(({violations}) => violations.map((v) => v.help + ': ' + v.nodes[0].html))`)
	if len(faults) > 0 {
		p.t.Errorf("%s is not accessible: %q", what, faults)
	}
}
