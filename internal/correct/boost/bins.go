package boost

import "slices"

const bins = 64

// binned holds rows with each feature reduced to the rank of its quantile.
type binned struct {
	cells []uint8     // by row, then feature
	edges [][]float32 // by feature; bin b holds the values above edges[b-1] and up to edges[b]
}

func newBinned(rows [][]float32) *binned {
	b := &binned{}
	if len(rows) == 0 {
		return b
	}
	b.edges, b.cells = make([][]float32, len(rows[0])), make([]uint8, len(rows)*len(rows[0]))
	stride := len(rows)/20_000 + 1
	for f := range b.edges {
		var sample []float32
		for i := 0; i < len(rows); i += stride {
			sample = append(sample, rows[i][f])
		}
		b.edges[f] = edgesOf(sample)
	}
	for i, row := range rows {
		for f, x := range row {
			bin, _ := slices.BinarySearch(b.edges[f], x)
			b.row(i)[f] = uint8(bin)
		}
	}
	return b
}

func (b *binned) row(i int) []uint8 { return b.cells[i*len(b.edges):][:len(b.edges)] }

// edgesOf cuts a sample into bins of about equal size. A very common value takes
// one bin and leaves the rest to the others.
func edgesOf(sample []float32) []float32 {
	slices.Sort(sample)
	var edges []float32
	for at := 0; len(edges) < bins-1; {
		at += max((len(sample)-at)/(bins-len(edges)), 1)
		for at < len(sample) && sample[at] == sample[at-1] {
			at++
		}
		if at >= len(sample) {
			break
		}
		edges = append(edges, sample[at-1]+(sample[at]-sample[at-1])/2)
	}
	return edges
}
