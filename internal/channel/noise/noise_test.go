package noise

import (
	"strings"
	"testing"
)

func TestAdd(t *testing.T) {
	text := strings.Repeat("The harbour commission met in 1865 über Amsterdam.\n", 2000)
	noisy := Add(text, 1, 0.01)
	if noisy != Add(text, 1, 0.01) || noisy == Add(text, 2, 0.01) {
		t.Error("the result must depend on the seed, and on nothing else")
	}
	before, after, damaged := strings.Fields(text), strings.Fields(noisy), 0
	if len(after) != len(before) {
		t.Fatalf("%d words became %d", len(before), len(after))
	}
	for i, word := range before {
		if word != after[i] {
			if damaged++; word == "1865" || word == "über" {
				t.Fatalf("%s became %s", word, after[i])
			}
		}
	}
	// Each line has 34 letters that can be damaged.
	if want := 2000 * 34 / 100; damaged < want*8/10 || damaged > want*12/10 {
		t.Errorf("%d words are damaged, want about %d", damaged, want)
	}
}
