package charset

import (
	endian "encoding/binary"
	"unicode/utf8"
)

// ASCIIPrefix returns how many bytes at the start of s are ASCII. It tests sixteen at a time.
func ASCIIPrefix(s string) int {
	rest := s
	for len(rest) >= 16 && (endian.LittleEndian.Uint64([]byte(rest[:8]))|endian.LittleEndian.Uint64([]byte(rest[8:16])))&0x8080808080808080 == 0 {
		rest = rest[16:]
	}
	for rest != "" && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(s) - len(rest)
}

// RuneCount is utf8.RuneCountInString, and several times as fast for text that is mostly ASCII.
func RuneCount(s string) (n int) {
	for {
		ascii := ASCIIPrefix(s)
		if n, s = n+ascii, s[ascii:]; s == "" {
			return n
		}
		_, size := utf8.DecodeRuneInString(s)
		n, s = n+1, s[size:]
	}
}
