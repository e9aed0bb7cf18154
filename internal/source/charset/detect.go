package charset

import (
	"bytes"
	"unicode/utf8"
)

// sampleSize is how much of a file decides whether it is text.
const sampleSize = 4096

func byMark(data []byte) (Encoding, int) {
	for _, m := range []struct {
		mark     string
		encoding Encoding
	}{
		{"\xef\xbb\xbf", utf8Encoding},
		{"\xff\xfe\x00\x00", utf32LE}, {"\x00\x00\xfe\xff", utf32BE},
		{"\xff\xfe", utf16LE}, {"\xfe\xff", utf16BE},
	} {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			return m.encoding, len(m.mark)
		}
	}
	return Encoding{}, 0
}

func detect(data []byte, validUTF8 bool, named Encoding) (Encoding, error) {
	if binary(data) {
		return detectWide(data, named)
	}
	legacy := named.Name != "" && named.Name != utf8Encoding.Name && !named.wide()
	if validUTF8 && !legacy {
		return utf8Encoding, nil
	}
	sequences, strays, crowded := census(data)
	switch {
	case sequences > 0 && strays == 0:
		return utf8Encoding, nil
	case legacy:
		return named, nil
	case sequences >= strays && (crowded < 4 || crowded*4 < sequences):
		return utf8Encoding, nil
	case !western(data) && named.Name != utf8Encoding.Name:
		return Encoding{}, ErrAmbiguous
	}
	for _, b := range data {
		if b >= 0x80 && b < 0xa0 {
			return windows1252, nil
		}
	}
	// Both would read it. Writing Latin-1 is right whichever its owner takes it for.
	return latin1, nil
}

// detectWide finds UTF-16 and UTF-32 without a mark: alphabetic text in them has
// spaces, and most of its characters are below U+2100.
func detectWide(data []byte, named Encoding) (Encoding, error) {
	sample := data[:min(len(data), sampleSize)]
	for _, e := range []Encoding{utf16LE, utf16BE, utf32LE, utf32BE} {
		text, err := e.codec.NewDecoder().Bytes(sample)
		if err != nil || binary(text) {
			continue
		}
		var all, low, plain int
		for _, r := range string(text) {
			all++
			if r < 0x2000 || r > 0x2000 && r < 0x2100 {
				low++
			}
			if r < utf8.RuneSelf {
				plain++
			}
		}
		if low*10 >= all*9 && plain*20 >= all {
			return e, nil
		}
	}
	if named.wide() {
		return named, nil
	}
	return Encoding{}, ErrBinary
}

// binary reports whether control characters are too many to be accidents in a text.
func binary[T string | []byte](data T) bool {
	end := len(data)
	// Some scanners pad a file with zeros up to a block.
	for end > 0 && data[end-1] == 0 {
		end--
	}
	if end < 8 {
		end = len(data)
	}
	end = min(end, sampleSize)
	controls := 0
	for i := range end {
		if b := data[i]; b < ' ' && (b < '\t' || b > '\r') && b != 0x1a && b != 0x1b {
			controls++
		}
	}
	return controls*40 > end
}

// census counts the multi-byte UTF-8 characters, and the bytes that are part of none. Crowded strays
// follow another byte beyond ASCII, as in double-byte encodings that pass for UTF-8 in places.
func census(data []byte) (sequences, strays, crowded int) {
	for i := 0; i < len(data); {
		size := 1
		if data[i] >= utf8.RuneSelf {
			if _, size = utf8.DecodeRune(data[i:]); size > 1 {
				sequences++
			} else if strays++; i > 0 && data[i-1] >= utf8.RuneSelf {
				crowded++
			}
		}
		i += size
	}
	return sequences, strays, crowded
}

// western reports whether data makes sense as Windows-1252. Other scripts show as whole
// words of accented letters, and the DOS and Mac code pages as signs inside words.
func western(data []byte) bool {
	const signs = "\x81\x82\x83\x84\x86\x87\x88\x89\x8a\x8d\x8e\x8f\x90\x9d\x9f"
	var letters, accented, inRuns, misplaced int
	for i, b := range data {
		// A rule of one sign repeated is no word.
		if i >= 2 && b > 0xa0 && data[i-1] > 0xa0 && data[i-2] > 0xa0 && (b >= 0xc0 || b != data[i-2]) {
			inRuns++
		}
		switch {
		case b|0x20 >= 'a' && b|0x20 <= 'z':
			letters++
		case b >= 0xc0:
			accented++
		case b >= 0x80 && i > 0 && data[i-1] >= 'a' && data[i-1] <= 'z' && bytes.IndexByte([]byte(signs), b) >= 0:
			misplaced++
		}
	}
	otherScript := inRuns >= 4 && inRuns*3 > accented && inRuns*40 > letters
	otherPage := misplaced > accented && misplaced*2000 > letters
	return !otherScript && !otherPage
}
