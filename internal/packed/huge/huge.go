// Package huge makes the large tables that are read at random. Where the system gives huge pages on request,
// they get those: a look-up then misses the cache once, and not again for the page table.
package huge

import "unsafe"

const pageBytes = 2 << 20

// Make is make([]T, n, room).
//
//nolint:gosec // The pages lie within the slice, and only the kernel is told of them.
func Make[T any](n, room int) []T {
	list := make([]T, n, room)
	if size := uintptr(room) * unsafe.Sizeof(*new(T)); size >= 2*pageBytes {
		start := unsafe.Pointer(unsafe.SliceData(list))
		skip := -uintptr(start) % pageBytes
		advise(unsafe.Slice((*byte)(unsafe.Add(start, skip)), (size-skip)/pageBytes*pageBytes))
	}
	return list
}
