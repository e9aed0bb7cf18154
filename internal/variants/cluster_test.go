package variants

import "testing"

func TestClustersSumTheirMembers(t *testing.T) {
	got := Clusters([]Mapping{
		{Variant: "tbe", Focus: "the", VariantCount: 30, FocusCount: 900, Confidence: 1},
		{Variant: "lias", Focus: "has", VariantCount: 20, FocusCount: 70, Confidence: 0.5},
		{Variant: "tlie", Focus: "the", VariantCount: 50, FocusCount: 900, Confidence: 0.99},
	})
	if len(got) != 2 || got[0].Focus != "has" || got[1].Size != 2 || got[1].Tokens != 80 || got[1].FocusCount != 900 {
		t.Fatalf("got %+v", got)
	}
	if got[0].Worth <= got[1].Worth || got[1].Worth <= 0 {
		t.Errorf("doubt must outweigh tokens, and tokens still count: %+v", got)
	}
}
