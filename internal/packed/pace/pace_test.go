package pace

import (
	"runtime/debug"
	"slices"
	"testing"
)

func current() int {
	percent := debug.SetGCPercent(100)
	debug.SetGCPercent(percent)
	return percent
}

func TestTheKeenestHoldCounts(t *testing.T) {
	t.Setenv("GOGC", "")
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	var got []int
	step := Hold(50)
	got = append(got, current())
	document := Hold(15)
	got = append(got, current())
	step()
	step()
	got = append(got, current())
	document()
	got = append(got, current())
	t.Setenv("GOGC", "100")
	defer Hold(15)()
	if got = append(got, current()); !slices.Equal(got, []int{50, 15, 15, 100, 100}) {
		t.Errorf("the paces were %v", got)
	}
}

func BenchmarkHold(b *testing.B) {
	for b.Loop() {
		Hold(50)()
	}
}
