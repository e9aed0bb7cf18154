package clean

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestTheCensusKeepsTheCommonestFixes(t *testing.T) {
	random, c, counts := rand.New(rand.NewPCG(1, 2)), newCensus(), map[Fix]int64{}
	for range 2000 {
		fix := Fix{Variant: fmt.Sprint(random.IntN(100)), Focus: fmt.Sprint(random.IntN(3))}
		counts[fix]++
		c.addFix(fix.Variant, fix.Focus, 1)
	}
	var want []Fix
	for fix, count := range counts {
		want = append(want, Fix{fix.Variant, fix.Focus, count})
	}
	if slices.SortFunc(want, commonestFirst); !slices.Equal(c.commonest, want[:listedFixes]) {
		t.Errorf("got %v, want %v", c.commonest, want[:listedFixes])
	}
}
