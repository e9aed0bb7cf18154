package charset

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestASCIIIsSkippedAtEveryOffset(t *testing.T) {
	for n := range 40 {
		for _, other := range []string{"é", "’x", "\xff", "\xe2\x80"} {
			s := strings.Repeat("a", n) + other + strings.Repeat("b", 40-n)
			if ASCIIPrefix(s) != n || RuneCount(s) != utf8.RuneCountInString(s) {
				t.Errorf("%q: %d bytes of ASCII, %d characters", s, ASCIIPrefix(s), RuneCount(s))
			}
		}
	}
}
