package charset_test

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/source/charset"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct{ data, named, text, encoding string }{
		{"", "", "", "utf-8"},
		{"\xef\xbb\xbfcafé", "koi8-r", "café", "utf-8"},
		{"café", "latin1", "café", "utf-8"},
		{"cafe", "ISO-8859-2", "cafe", "iso-8859-2"},
		{"caf\xe9", "", "café", "iso-8859-1"},
		{"\x93caf\xe9\x94", "", "“café”", "windows-1252"},
		{"été caf\xe9", "", "été café", "utf-8"},
		{"\xff\xfea\x00\xe9\x00", "", "aé", "utf-16le"},
		{"\x00a\x00 \x04\x3c\x04\x38\x04\x40", "", "a мир", "utf-16be"},
		{"\xff\xfe\x00\x00a\x00\x00\x00", "", "a", "utf-32le"},
		{"\xec\xe8\xf0", "cp1251", "мир", "windows-1251"},
		{"caf\x8e", "MacRoman", "café", "macintosh"},
		{"a padded page\x00\x00\x00", "", "a padded page\x00\x00\x00", "utf-8"},
	} {
		d, err := charset.Decode([]byte(c.data), c.named)
		if err != nil || d.Text != c.text || d.Encoding.Name != c.encoding {
			t.Errorf("%q as %q: got %+v, %v; want %q in %s", c.data, c.named, d, err, c.text, c.encoding)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	for data, want := range map[string]error{
		"\x00\x00\x00\x00":                          charset.ErrBinary,
		"\x7fELF\x02\x01\x01\x00\x00":               charset.ErrBinary,
		"\xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0":    charset.ErrAmbiguous, // Windows-1251
		"the \xb1\xaa\xbf\xbf\xc1\xe5\xb5\xc3 page": charset.ErrAmbiguous, // GBK
		"un caf\x8e pr\x8fs de la M\x9fhle, r\x90":  charset.ErrAmbiguous, // Mac Roman
	} {
		if _, err := charset.Decode([]byte(data), ""); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", data, err, want)
		}
	}
	for _, name := range []string{"klingon", "iso-2022-jp"} {
		if _, err := charset.Decode([]byte("a"), name); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestCursorFindsEachCharacter(t *testing.T) {
	for name, alphabet := range map[string]string{"utf-16be": "ab é𝔄", "utf-32le": "ab é𝔄", "koi8-r": "a мир", "shift_jis": "a 日本", "windows-1252": "abc “é"} {
		encoding, err := charset.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		rng, letters := rand.New(rand.NewPCG(1, 1)), []rune(alphabet)
		var data []byte
		var text strings.Builder
		starts := map[int]int{}
		for range 5000 {
			starts[text.Len()] = len(data)
			letter := string(letters[rng.IntN(len(letters))])
			data, _ = encoding.Append(data, letter)
			text.WriteString(letter)
		}
		d, err := charset.Decode(data, name)
		if err != nil || d.Text != text.String() {
			t.Fatalf("%s: read as %+.40v, %v", name, d, err)
		}
		cursor := d.Cursor()
		for at := range d.Text {
			if rng.IntN(1+at%500) == 0 && cursor.Offset(at) != starts[at] {
				t.Fatalf("%s: text offset %d is at %d, not %d", name, at, starts[at], cursor.Offset(at))
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"caf\xe9", "été\xff", "\xff\xfea\x00\x00\xd8", "\x00\x00\xfe\xff\x00\x00\x00a"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := charset.Decode(data, "")
		if err != nil {
			return
		}
		cursor, last := d.Cursor(), -1
		for at := range d.Text {
			offset := cursor.Offset(at)
			if offset <= last {
				t.Fatalf("the character at %d of %q starts at byte %d, after one at %d", at, d.Text, offset, last)
			}
			last = offset
		}
		if end := cursor.Offset(len(d.Text)); !utf8.ValidString(d.Text) || end != len(data) {
			t.Fatalf("%q ends at byte %d of %d", d.Text, end, len(data))
		}
	})
}
