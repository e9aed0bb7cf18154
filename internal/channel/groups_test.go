package channel

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/emend-ocr/emend/internal/packed"
)

const testRules = 12

// pagesOf returns pages whose errors are drawn from some rules.
func pagesOf(random *rand.Rand, n int, rules ...int16) (pages []Page) {
	for range n {
		page := Page{Tokens: 500}
		for _, rule := range rules {
			page.Uses = append(page.Uses, Use{rule, float32(3 + random.IntN(4))})
		}
		pages = append(pages, page)
	}
	return pages
}

func TestEachTypefaceGetsItsOwnChannel(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	groups := FitGroups(slices.Concat(pagesOf(random, 30, 0, 1, 2, 3), pagesOf(random, 10, 0, 6, 7, 8)), testRules)
	if len(groups) != 2 {
		t.Fatalf("there are %d groups", len(groups))
	}
	// A page that shows two of a group's confusions is expected to have the third, and not the other group's.
	among := groups.Among([]Use{{6, 4}, {7, 3}}, nil)
	if shared, own, other := groups.Rate(among, 0), groups.Rate(among, 8), groups.Rate(among, 2); shared < 0.8 || shared > 1.25 || own < 3 || other > 0.2 {
		t.Errorf("the rates are %.2f, %.2f and %.2f", shared, own, other)
	}
	if rate := groups.Rate(groups.Among(nil, nil), 8); rate < 0.8 || rate > 1.25 {
		t.Errorf("a page with no errors has a rate of %.2f", rate)
	}

	w := packed.NewWriter("groups")
	groups.Write(w)
	if r := packed.NewReader("groups", w.Data()); !reflect.DeepEqual(ReadGroups(r, testRules), groups) || r.Err() != nil {
		t.Error("stored groups differ")
	}
	if r := packed.NewReader("groups", w.Data()); ReadGroups(r, testRules+1) != nil || r.Err() == nil {
		t.Error("groups for another channel were read")
	}
}

func TestOneEngineIsOneGroup(t *testing.T) {
	for _, pages := range [][]Page{nil, make([]Page, 20), pagesOf(rand.New(rand.NewPCG(1, 2)), 60, 0, 1, 2, 3)} {
		if groups := FitGroups(pages, testRules); len(groups) > 0 || groups.Rate(groups.Among(nil, nil), 1) != 1 {
			t.Errorf("%d pages give %d groups", len(pages), len(groups))
		}
	}
}
