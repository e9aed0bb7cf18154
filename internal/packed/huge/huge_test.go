package huge

import (
	"slices"
	"testing"
)

func TestATableOfAnySizeIsAnOrdinarySlice(t *testing.T) {
	for _, n := range []int{0, 1, pageBytes/4 - 1, pageBytes / 4, pageBytes + 3} {
		if list := Make[uint64](n/2, n); len(list) != n/2 || cap(list) != n || slices.ContainsFunc(list[:n], func(x uint64) bool { return x != 0 }) {
			t.Errorf("%d: length %d, capacity %d", n, len(list), cap(list))
		}
	}
}

func BenchmarkRandomReads(b *testing.B) {
	const size = 1 << 24
	table := Make[uint64](size, size)
	for i := range table {
		table[i] = (uint64(i)*0x9e3779b97f4a7c15 + 1) % size
	}
	for at := uint64(0); b.Loop(); {
		at = table[at]
	}
}
