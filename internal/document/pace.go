package document

import (
	"runtime"

	"github.com/emend-ocr/emend/internal/packed/pace"
)

// A keen collector is cheap for a document, which holds next to no pointers.
const (
	largeBytes     = 8 << 20
	largeGCPercent = 15
)

// pace has the collector run sooner until d's source is garbage, if its file is large.
func (d *Document) pace(size int) {
	if size >= largeBytes {
		runtime.AddCleanup(d.source, func(release func()) { release() }, pace.Hold(largeGCPercent))
	}
}
