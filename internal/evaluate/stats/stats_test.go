package stats

import (
	"maps"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

func count(text string) *typelist.Counts {
	counts := typelist.NewCounts()
	counts.AddText(text)
	return counts
}

func TestDescribe(t *testing.T) {
	got := SpectrumOf(count("a a b c")).Describe()
	// In half the tokens, a is expected with 3/4 and b and c with 1/2 each.
	want := client.Vocabulary{Tokens: 4, Types: 3, TypeTokenRatio: 0.75, HapaxRate: 2.0 / 3,
		Growth: []client.GrowthPoint{{Tokens: 0, Types: 0}, {Tokens: 1, Types: 1}, {Tokens: 2, Types: 2}, {Tokens: 3, Types: 2}, {Tokens: 4, Types: 3}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := SpectrumOf(count("")).Describe(); !reflect.DeepEqual(got, client.Vocabulary{Growth: []client.GrowthPoint{}}) {
		t.Errorf("an empty list gives %+v", got)
	}
}

func TestThreshold(t *testing.T) {
	spectrum := SpectrumOf(count("a a a a b b c d"))
	for types, want := range []int64{5, 3, 2, 2, 1, 1} {
		if got := spectrum.Threshold(int64(types)); got != want {
			t.Errorf("room for %d types gives the threshold %d, want %d", types, got, want)
		}
	}
}

func TestErrorKindsCountsConfidentMappings(t *testing.T) {
	got := ErrorKinds([]variants.Mapping{
		{Kind: variants.Substitution, Distance: 1, VariantCount: 3, Confident: true},
		{Kind: variants.Substitution, Distance: 1, VariantCount: 4, Confident: true},
		{Kind: variants.Substitution, Distance: 1, VariantCount: 9},
		{Kind: variants.Deletion, Distance: 2, VariantCount: 1, Confident: true},
	})
	if want := []client.ErrorKind{{Kind: "deletion", Distance: 2, Types: 1, Tokens: 1}, {Kind: "substitution", Distance: 1, Types: 2, Tokens: 7}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEffectEqualsCountingAgain(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"a", "bc", "D", " ", " ", "\n", "-", "-\n", ".", "'", "^"}
	random := func(n int) string {
		var b strings.Builder
		for range n {
			b.WriteString(pieces[r.IntN(len(pieces))])
		}
		return b.String()
	}
	for range 3000 {
		text := random(30)
		var edits []rewrite.Edit
		for at := r.IntN(8); at < len(text); {
			end := min(at+1+r.IntN(4), len(text))
			edits = append(edits, rewrite.Edit{Start: at, End: end, After: random(r.IntN(3))})
			at = end + r.IntN(12)
		}
		counts := count(text)
		AddEffect(counts, text, edits)
		if got, want := maps.Collect(counts.All()), maps.Collect(count(rewrite.Apply(text, edits)).All()); !maps.Equal(got, want) {
			t.Fatalf("%q with %+v: got %v, want %v", text, edits, got, want)
		}
	}
}
