package boost

import "math"

// Case is one observation for a logistic regression.
type Case struct {
	Row    []float32
	Yes    float32 // from 0 to 1
	Weight float32
}

// Logistic returns the weights that make the cases likeliest, drawn a little toward zero.
// Each of Newton's steps is solved by Gauss and Seidel's method.
func Logistic(cases []Case, width int) []float32 {
	const steps, sweeps, ridge = 12, 500, 30
	weights := make([]float32, width)
	for range steps {
		slope, curve, step := make([]float64, width), make([]float64, width*width), make([]float64, width)
		for _, c := range cases {
			var sum float32
			for k, x := range c.Row {
				sum += weights[k] * x
			}
			p := 1 / (1 + math.Exp(float64(-sum)))
			for k, x := range c.Row {
				slope[k] += float64(c.Weight*x) * (p - float64(c.Yes))
				for j, y := range c.Row {
					curve[k*width+j] += float64(c.Weight*x*y) * p * (1 - p)
				}
			}
		}
		for i := range sweeps * width {
			k := i % width
			rest := slope[k] + ridge*(float64(weights[k])-step[k])
			for j, s := range step {
				rest -= curve[k*width+j] * s
			}
			step[k] += rest / (curve[k*width+k] + ridge)
		}
		for k, s := range step {
			weights[k] -= float32(s)
		}
	}
	return weights
}
