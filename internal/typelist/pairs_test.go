package typelist

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func pairsOf(texts ...string) (pairs Pairs) {
	for _, text := range texts {
		for stretch := range strings.SplitSeq(text, "\n\n") {
			for words := strings.Fields(stretch); len(words) > 1; words = words[1:] {
				pairs = append(pairs, Pair{words[0], words[1], 1})
			}
		}
	}
	return pairs.Sorted()
}

func zipfTexts(n int) []string {
	zipf := rand.NewZipf(rand.New(rand.NewPCG(1, 1)), 1.1, 2, 5000)
	texts := make([]string, n)
	for i := range n * 300 {
		texts[i/300] += "w" + strconv.FormatUint(zipf.Uint64(), 10) + " "
	}
	return texts
}

func TestPagesHaveExactlyThePairs(t *testing.T) {
	pairs := pairsOf(append(zipfTexts(30), "round and round", "so so so")...)
	pages := pairs.Pages(1e6)
	if !slices.Equal(pairsOf(pages...), pairs) || len(pages) < 5 {
		t.Errorf("%d pages have other pairs than they were made of", len(pages))
	}
	var stored Pairs
	slices.Reverse(pairs)
	data, _ := pairs.MarshalBinary()
	if err := stored.UnmarshalBinary(data); err != nil || !slices.Equal(stored.Pages(1e6), pages) {
		t.Errorf("the pairs, stored in another order, give other pages (%v)", err)
	}
}

func TestPagesOfAVastCorpusAreBounded(t *testing.T) {
	pages := Pairs{{"of", "the", 1e14}, {"the", "of", 1e14}, {"a", "rarity", 1}}.Pages(10_000)
	if n := len(strings.Fields(strings.Join(pages, " "))); n < 10_000 || n > 10_100 {
		t.Errorf("%d tokens, want about 10,000", n)
	}
}

func BenchmarkPairPages(b *testing.B) {
	pairs := pairsOf(zipfTexts(300)...)
	for b.Loop() {
		pairs.Pages(1e6)
	}
}
