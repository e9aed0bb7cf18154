package rewrite

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

// filter is a Bloom filter that keeps a hash's three bits in one word.
type filter struct {
	words []uint64
	shift uint
}

func newFilter(keys int) filter {
	shift := uint(64 - 6)
	for 1<<(64-shift) < keys/2 {
		shift--
	}
	return filter{make([]uint64, 1<<(64-shift)), shift}
}

func bitsOf(h uint64) uint64 { return 1<<(h>>20%64) | 1<<(h>>26%64) | 1<<(h>>32%64) }

func (f *filter) add(h uint64) { f.words[h>>f.shift] |= bitsOf(h) }

func (f *filter) mayHave(h uint64) bool {
	wanted := bitsOf(h)
	return f.words[h>>(f.shift%64)]&wanted == wanted
}

const hashFactor = 0x9e3779b97f4a7c15

const (
	ones = 0x0101010101010101
	tops = 0x80 * ones
)

// hashOf hashes a type, or a word of ASCII letters and digits in any case, eight bytes at a time.
func hashOf[Text string | []byte](word Text) uint64 {
	var h uint64
	for ; len(word) >= 8; word = word[8:] {
		h = mix(h, eight(word), 8)
	}
	var rest uint64
	for i := range len(word) {
		rest |= uint64(word[i]) << (8 * i)
	}
	return mix(h, rest, len(word))
}

func eight[Text string | []byte](s Text) uint64 {
	return binary.LittleEndian.Uint64([]byte(s[:8]))
}

// mix adds the first n of eight bytes to a hash.
func mix(h, chunk uint64, n int) uint64 {
	high, low := bits.Mul64(h^(chunk|0x20*ones)&(1<<(8*n)-1), hashFactor)
	return high ^ low
}

// simpleRun returns the end and the hash of the ASCII letters and digits at an offset.
// Eight are tested at once, so that the processor need not guess where each word ends.
func simpleRun(text string, at int) (end int, hash uint64) {
	for end = at; end+8 <= len(text); end += 8 {
		x := eight(text[end:])
		low := x &^ tops
		letters := ((low | 0x20*ones) + (0x80-'a')*ones) &^ ((low | 0x20*ones) + (0x7f-'z')*ones)
		digits := (low + (0x80-'0')*ones) &^ (low + (0x7f-'9')*ones)
		n := bits.TrailingZeros64((^(letters|digits)|x)&tops) / 8
		if hash = mix(hash, x, n); n < 8 {
			return end + n, hash
		}
	}
	for end < len(text) && text[end] < utf8.RuneSelf && typelist.IsWordRune(rune(text[end])) {
		end++
	}
	return end, hashOf(text[at:end])
}

func pair(a, b uint64) uint64 { return (a ^ a>>29 + b>>7) * hashFactor }

// opening is the key of the first two words of a phrase, and goingOn that of any later two.
func opening(left, right uint64) uint64 { return pair(left, right) }
func goingOn(left, right uint64) uint64 { return pair(right, left) }

func span(head, tail uint64) uint64 { return pair(head, ^tail) }

// cursor is a token with the hashes of its first and its last run of letters and digits.
type cursor struct {
	typelist.Token
	head, tail uint64
	ok         bool
	// plain is set for ASCII letters and digits with at most a stop after them.
	plain bool
	many  bool // it has more than two runs
}

// moveTo finds the first token at or after an offset. It hashes a plain one as it goes.
func (c *cursor) moveTo(text string, at int) {
	for at < len(text) && (text[at] == ' ' || text[at] == '\n') {
		at++
	}
	end, h := simpleRun(text, at)
	to := end
	if to < len(text) && text[to] != ' ' && typelist.IsStop(rune(text[to])) {
		to++
	}
	if c.plain = end > at && to < len(text) && to-at <= typelist.MaxTokenBytes && (text[to] == ' ' || text[to] == '\n'); c.plain {
		c.From, c.Start, c.End, c.To, c.head, c.tail, c.ok = at, at, end, to, h, h, true
	} else {
		c.moveSlowly(text, at)
	}
}

func (c *cursor) moveSlowly(text string, at int) {
	c.Token, c.ok = typelist.Next(text, at)
	end, h := simpleRun(text, c.Start)
	if c.head, c.tail, c.many = h, h, false; end == c.End {
		return
	}
	var space [64]byte
	typ := bytes.TrimFunc(typelist.AppendNormalized(space[:0], text[c.Start:c.End]), isMark)
	head, tail := typ, typ
	if cut := bytes.IndexFunc(typ, isMark); cut >= 0 {
		last := bytes.LastIndexFunc(typ, isMark)
		_, size := utf8.DecodeRune(typ[last:])
		head, tail, c.many = typ[:cut], typ[last+size:], last > cut
	}
	c.head, c.tail = hashOf(head), hashOf(tail)
}

func isMark(r rune) bool { return !typelist.IsWordRune(r) }
