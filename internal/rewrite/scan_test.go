package rewrite

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestEightBytesAtOnceFindWhatOneAtATimeWould(t *testing.T) {
	const simple = "09AZaz5Mm"
	random := rand.New(rand.NewPCG(1, 1))
	for other := range 256 {
		if c := byte(other); c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9' {
			continue
		}
		word := make([]byte, random.IntN(20))
		for i := range word {
			word[i] = simple[random.IntN(len(simple))]
		}
		for _, rest := range []string{"", string([]byte{byte(other)}), string([]byte{byte(other)}) + "and more text"} {
			text := " " + string(word) + rest
			if end, hash := simpleRun(text, 1); end != 1+len(word) || hash != hashOf(strings.ToLower(string(word))) {
				t.Errorf("in %q the run ends at %d, or has another hash than its type", text, end)
			}
		}
	}
}
