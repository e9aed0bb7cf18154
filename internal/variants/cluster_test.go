package variants

import "testing"

func TestAClusterSumsItsMembers(t *testing.T) {
	the, has := Cluster{Focus: "the"}, Cluster{Focus: "has"}
	the.Add(&Mapping{Variant: "tbe", Focus: "the", VariantCount: 30, FocusCount: 900, Confidence: 1})
	the.Add(&Mapping{Variant: "tlie", Focus: "the", VariantCount: 50, FocusCount: 900, Confidence: 0.99})
	has.Add(&Mapping{Variant: "lias", Focus: "has", VariantCount: 20, FocusCount: 70, Confidence: 0.5})
	if the.Size != 2 || the.Tokens != 80 || the.FocusCount != 900 {
		t.Fatalf("got %+v", the)
	}
	if has.Worth <= the.Worth || the.Worth <= 0 {
		t.Errorf("doubt must outweigh tokens, and tokens still count: %+v and %+v", has, the)
	}
}
