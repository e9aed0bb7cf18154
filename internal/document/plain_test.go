package document

import (
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

func TestSkippingASCIIFindsWhatIsNotComposed(t *testing.T) {
	pieces := []string{"e", "a word ", strings.Repeat("x", 31), "é", "’", "ſ", "\u0301", "\u0364", "\u0323", "\u212b", "ᄀ", "ᅡ"}
	random := rand.New(rand.NewPCG(1, 1))
	for range 5000 {
		var text string
		for range random.IntN(12) {
			text += pieces[min(random.IntN(len(pieces)), random.IntN(len(pieces)))]
		}
		if want := norm.NFC.QuickSpanString(text) == len(text); isComposed(text) != want {
			t.Fatalf("%+q: composed is %v", text, want)
		}
	}
}
