package ngram

import (
	"math"
	"testing"
)

func TestFastLogarithmsAndPowersAreClose(t *testing.T) {
	for x := float32(-40); x < 40; x += 0.37 {
		if power := math.Exp(float64(x)); math.Abs(float64(Exp(x))/power-1) > 3e-4 || math.Abs(float64(Log(float32(power))-x)) > 1e-3 {
			t.Fatalf("Exp(%v) is %v, and its log %v", x, Exp(x), Log(float32(power)))
		}
	}
}
