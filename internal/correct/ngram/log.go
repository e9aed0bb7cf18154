package ngram

import "math"

// Exp is e to a power, to within three parts in 10,000. The lattice takes several for each edge.
func Exp(x float32) float32 {
	if x < -80 {
		return 0
	}
	x = min(x, 80)*math.Log2E + 127
	whole := int32(x)
	m := x - float32(whole)
	return math.Float32frombits(uint32(whole)<<23) * (1 + m*(0.695502+m*(0.226270+m*0.078024)))
}

// Log is the natural logarithm of a positive number, to within 0.001. The
// features take several dozen for each suspect token, and math.Log is five times slower.
func Log(x float32) float32 {
	bits := math.Float32bits(x)
	m := math.Float32frombits(bits&(1<<23-1)|127<<23) - 1
	return float32(int32(bits>>23)-127)*math.Ln2 + m*(0.98745+m*(-0.40841+m*0.11411))
}
