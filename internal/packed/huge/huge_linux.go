package huge

import "golang.org/x/sys/unix"

// advise may be refused, which costs only speed. Memory that was used before has small pages already, and must be collapsed.
func advise(pages []byte) {
	_ = unix.Madvise(pages, unix.MADV_HUGEPAGE)
	_ = unix.Madvise(pages, unix.MADV_COLLAPSE)
}
