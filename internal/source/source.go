// Package source streams files out of folder trees, archives and uploads, within limits
// and under safe names, and writes results so that no half-written file has a final name.
package source

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
)

// ErrLimit is wrapped by the error for input beyond one of the Limits.
var ErrLimit = errors.New("over the limit")

// Limits bound what one input may cost. A zero field takes its default.
type Limits struct {
	FileBytes     int64 // one file, unpacked
	UnpackedBytes int64 // all that comes out of one archive
	Entries       int   // entries of one archive, those of archives inside it included
}

// The default limits, and those that cannot be set.
const (
	DefaultFileBytes     = 512 << 20
	DefaultUnpackedBytes = 1 << 40
	DefaultEntries       = 10_000_000
	// MaxNesting counts layers of packing: a tar.gz of zips has three.
	MaxNesting = 6
	// MaxRatio is how many times its own size an archive may unpack to, once it is past
	// ratioFloor. ALTO packs about 10 to 1; a bomb is stopped long before UnpackedBytes.
	MaxRatio   = 200
	ratioFloor = 128 << 20
)

// Options steer Walk and Read. The zero value is ready to use.
type Options struct {
	Limits Limits
	// Exclude lists folders that Walk stays out of, such as the output and data folders.
	Exclude []string
	// SkipOutputs has Walk pass over what Emend wrote in a folder, unless that is all of an input.
	SkipOutputs bool
	// NameArchives puts an archive's name before those of its entries even when it is the only input.
	NameArchives bool
	// Others also delivers, as they are, the files that are passed over for their names, system files apart.
	Others bool
	// Scans also delivers the images that IsScan names. A file on disk comes unread, with its Path.
	Scans bool
}

// A File is one file of the input, unpacked.
type File struct {
	// Name is relative, has forward slashes, passes SafeName, and is unique in its Walk or Read.
	Name string
	// Data belongs to the receiver.
	Data []byte
	// Other marks a file that is no page, and comes only because of Options.Others or Options.Scans.
	Other bool
	// Path is where a scan lies on disk, if it was not read.
	Path string
	// Err, which starts with the name, says why this file or archive could not be read.
	// The other files still follow.
	Err error
}

// A Summary counts what Walk or Read found.
type Summary struct {
	Files      int        `json:"files"`
	PassedOver PassedOver `json:"passed_over"`
	// Renamed counts files that got "~2" or the like because their name was taken.
	Renamed int `json:"renamed"`
	// Skipped names the first of the files that were passed over.
	Skipped []client.SkippedFile `json:"-"`
	// Unread is filled by Walk.
	Unread Unread `json:"-"`
}

// maxSkipped is how many of them are named.
const maxSkipped = 1000

// AsUpload returns the files that were passed over, as the API reports them.
func (s Summary) AsUpload() client.Upload {
	return client.Upload{PassedOver: s.PassedOver.Total(), Skipped: s.Skipped}
}

// PassedOver counts files that are not pages, by kind.
type PassedOver map[string]int

// Total returns the number of files.
func (p PassedOver) Total() int {
	total := 0
	for _, n := range p {
		total += n
	}
	return total
}

// String lists the kinds, as in "METS: 1, image: 12".
func (p PassedOver) String() string {
	var parts []string
	for _, kind := range slices.Sorted(maps.Keys(p)) {
		parts = append(parts, fmt.Sprintf("%s: %d", kind, p[kind]))
	}
	return strings.Join(parts, ", ")
}

// Read calls visit for the file that r holds, or for each file in it if it is an archive.
// It stops at the first error from visit or ctx, and returns that.
func Read(ctx context.Context, name string, r io.Reader, opts Options, visit func(File) error) (Summary, error) {
	w := newWalker(ctx, opts, visit)
	err := w.input(name, r, true)
	return w.summary, err
}

// A walker holds the state of one Walk or Read. Its methods report a bad file to visit,
// and return only errors that end the walk.
type walker struct {
	ctx     context.Context
	opts    Options
	visit   func(File) error
	summary Summary
	names   nameSet
	reports int
}

func newWalker(ctx context.Context, opts Options, visit func(File) error) *walker {
	opts.Limits.FileBytes = cmp.Or(opts.Limits.FileBytes, DefaultFileBytes)
	opts.Limits.UnpackedBytes = cmp.Or(opts.Limits.UnpackedBytes, DefaultUnpackedBytes)
	opts.Limits.Entries = cmp.Or(opts.Limits.Entries, DefaultEntries)
	return &walker{ctx: ctx, opts: opts, visit: visit, summary: Summary{PassedOver: PassedOver{}, Unread: Unread{}}, names: nameSet{}}
}

func (w *walker) report(name string, err error) error {
	if w.ctx.Err() != nil {
		return w.ctx.Err()
	}
	name = printable(name)
	w.reports++
	w.summary.Unread.Add(name)
	return w.visit(File{Name: name, Err: fmt.Errorf("%s: %w", name, err)})
}

func (w *walker) claim(name string) string {
	unique := w.names.claim(name)
	if unique != name {
		w.summary.Renamed++
	}
	return unique
}

func sizeText(n int64) string {
	for i, unit := range []string{"TiB", "GiB", "MiB", "KiB"} {
		if size := int64(1) << (40 - 10*i); n >= size && n%size == 0 {
			return fmt.Sprintf("%d %s", n/size, unit)
		}
	}
	return fmt.Sprintf("%d bytes", n)
}
