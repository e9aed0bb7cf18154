package typelist

import (
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func TestWhatIsSparedComposingNeedsNone(t *testing.T) {
	for r := range unicode.MaxRune + 1 {
		if mayCompose(r) {
			continue
		}
		for _, c := range string(r) + Fold(r) {
			if s := string(c); !norm.NFC.IsNormalString(s) || !norm.NFC.PropertiesString(s).BoundaryBefore() {
				t.Errorf("%U gives %U, which NFC may change or join to the character before", r, c)
			}
		}
	}
}

func TestGreekAndCyrillicAreComposed(t *testing.T) {
	for text, want := range map[string]string{"Е\u0308лка": "ёлка", "краи\u0306": "край", "Λο\u0301γος": "λ\u03ccγος", "λ\u1f79γος": "λ\u03ccγος"} {
		if got := Normalize(text); got != want {
			t.Errorf("%q: got %+q, want %+q", text, got, want)
		}
	}
}
