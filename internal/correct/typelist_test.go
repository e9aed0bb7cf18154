package correct

import (
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

func mapPairText(t *testing.T, in Input, text PairText) []variants.Mapping {
	t.Helper()
	in.Sample = text.Sample()
	mappings, err := build(t, nil, in).MapTypes(t.Context(), text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return mappings
}

func mapTypes(t *testing.T, in Input, pairs typelist.Pairs) []variants.Mapping {
	t.Helper()
	return mapPairText(t, in, StringPairs(pairs))
}

func TestPairsBesideATypeList(t *testing.T) {
	pages := misread(noisyPages(), 0.1, "considered", "consid ered")
	in := Input{Counts: typelist.NewCounts(), Lexicon: wordList()}
	var pairs typelist.Pairs
	for _, page := range pages {
		in.Counts.AddText(page)
		for words := strings.Fields(page); len(words) > 1; words = words[1:] {
			pairs = append(pairs, typelist.Pair{Left: words[0], Right: words[1], Count: 1})
		}
	}
	find := func(mappings []variants.Mapping, variant string) (m variants.Mapping) {
		if at := slices.IndexFunc(mappings, func(m variants.Mapping) bool { return m.Variant == variant }); at >= 0 {
			m = mappings[at]
		}
		return m
	}
	whole := mapTypes(t, in, pairs)
	if m := find(whole, "consid ered"); m.Focus != "considered" || !m.Confident {
		t.Errorf("a split word gives %+v", m)
	}
	without := slices.DeleteFunc(slices.Clone(pairs), func(p typelist.Pair) bool {
		return strings.EqualFold(p.Left, "tlie") || strings.EqualFold(p.Right, "tlie")
	})
	for name, mappings := range map[string][]variants.Mapping{
		"all pairs": whole, "no pairs": mapTypes(t, in, nil), "pairs that lack it": mapTypes(t, in, without),
		"a sample of the pairs": mapPairText(t, in, PairText{pairs.Pages(int64(len(pairs) / 4)), 4}),
	} {
		if m := find(mappings, "tlie"); m.Focus != "the" || !m.Confident || m.VariantCount != in.Counts.Count("tlie") {
			t.Errorf("with %s: %+v, want it confident with all %d tokens", name, m, in.Counts.Count("tlie"))
		}
	}
}
