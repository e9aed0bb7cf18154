package ngram

import (
	"math/rand/v2"
	"testing"

	"github.com/emend-ocr/emend/internal/packed"
)

func TestTableCountsLikeAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var halves [2]Table
	want := map[[2]int32]uint32{}
	for i := range 50_000 {
		pair := [2]int32{random.Int32N(200), random.Int32N(200)}
		want[pair]++
		halves[i%2].Add(Key(1).Then(pair[0]).Then(pair[1]), 1)
	}
	w := packed.NewWriter("table")
	halves[0].Write(w)
	var sum Table
	r := packed.NewReader("table", w.Data())
	if sum.Read(r); r.Err() != nil {
		t.Fatal(r.Err())
	}
	sum.Merge(&halves[1])
	for a := range int32(200) {
		for b := range int32(200) {
			if got := sum.Get(Key(1).Then(a).Then(b)); got != want[[2]int32{a, b}] {
				t.Fatalf("%d %d counts %d, want %d", a, b, got, want[[2]int32{a, b}])
			}
		}
	}
}

func TestCountsStopAtTheLimit(t *testing.T) {
	var table Table
	key := Key(1).Text("of the")
	table.Add(key, maxCount-1)
	if table.Add(key, 5); table.Get(key) != maxCount {
		t.Errorf("the count is %d", table.Get(key))
	}
}

func TestCharsTellWordsFromGarbage(t *testing.T) {
	var chars Chars
	for _, word := range []string{"nation", "station", "relation", "rating", "stating", "lasting", "resting"} {
		chars.Learn(word)
	}
	plausible, _ := chars.Cost("ration")
	if garbage, _ := chars.Cost("rtoina"); garbage < plausible+10 {
		t.Errorf("ration costs %.1f and rtoina only %.1f", plausible, garbage)
	}
}
