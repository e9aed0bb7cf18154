package boost

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestLogisticFindsTheWeights(t *testing.T) {
	random, want := rand.New(rand.NewPCG(1, 2)), []float32{-1, 2, 0.5}
	var cases []Case
	for range 5000 {
		x := float32(random.NormFloat64())
		row := []float32{1, x, x + float32(random.NormFloat64())}
		sum := want[0] + want[1]*row[1] + want[2]*row[2]
		cases = append(cases, Case{row, float32(1 / (1 + math.Exp(float64(-sum)))), 10})
	}
	for k, got := range Logistic(cases, 3) {
		if math.Abs(float64(got-want[k])) > 0.05 {
			t.Errorf("weight %d is %v, want %v", k, got, want[k])
		}
	}
}
