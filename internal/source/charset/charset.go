// Package charset turns a file's bytes into UTF-8 text, and text back into that
// file's encoding. It is the one place where Emend decides what encoding a file has.
package charset

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

var (
	// ErrBinary says that the bytes are not text in any encoding.
	ErrBinary = errors.New("holds binary data, not text")
	// ErrAmbiguous says that the bytes are text in a code page that they do not name.
	ErrAmbiguous = errors.New("is neither Unicode nor Windows-1252: save it as UTF-8, or name its encoding with --encoding")
)

// An Encoding is a way to store text in bytes.
type Encoding struct {
	// Name is the lower-case IANA name, such as "utf-8" or "windows-1252".
	Name  string
	codec encoding.Encoding // nil for UTF-8 and ASCII
}

// ASCII holds the first 128 characters only.
var ASCII = Encoding{Name: "us-ascii"}

var (
	utf8Encoding = Encoding{Name: "utf-8"}
	utf16LE      = Encoding{"utf-16le", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE      = Encoding{"utf-16be", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	utf32LE      = Encoding{"utf-32le", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
	utf32BE      = Encoding{"utf-32be", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}
	latin1       = Encoding{"iso-8859-1", charmap.ISO8859_1}
	windows1252  = Encoding{"windows-1252", charmap.Windows1252}
)

// spellings holds the names that the registries lack or give another meaning.
var spellings = map[string]Encoding{
	"utf8": utf8Encoding, "utf8sig": utf8Encoding, "ascii": ASCII, "usascii": ASCII,
	"utf16": utf16LE, "utf16le": utf16LE, "utf16be": utf16BE,
	"utf32": utf32LE, "utf32le": utf32LE, "utf32be": utf32BE,
	"latin1": latin1, "iso88591": latin1, "windows1252": windows1252, "cp1252": windows1252,
	"macroman": {"macintosh", charmap.Macintosh}, "latin9": {"iso-8859-15", charmap.ISO8859_15},
}

// Lookup finds an encoding by any of its usual names.
func Lookup(name string) (Encoding, error) {
	name = strings.ToLower(strings.TrimSpace(name))
	bare := strings.NewReplacer("-", "", "_", "", " ", "").Replace(name)
	if e, ok := spellings[bare]; ok {
		return e, nil
	}
	for _, spelling := range []string{name, bare} {
		codec, _ := ianaindex.IANA.Encoding(spelling)
		if codec == nil {
			codec, _ = htmlindex.Get(spelling)
		}
		if codec == nil {
			continue
		}
		canonical, err := ianaindex.MIME.Name(codec)
		canonical = strings.ToLower(canonical)
		// In these a byte's meaning depends on earlier escapes, so nothing can be spliced in.
		if err != nil || strings.HasPrefix(canonical, "iso-2022") || strings.HasPrefix(canonical, "hz") {
			return Encoding{}, fmt.Errorf("encoding %q is not supported: convert the files to UTF-8", name)
		}
		if e, ok := spellings[strings.ReplaceAll(canonical, "-", "")]; ok {
			return e, nil
		}
		return Encoding{canonical, codec}, nil
	}
	return Encoding{}, fmt.Errorf("unknown encoding %q: use an IANA name such as utf-8, windows-1250 or koi8-r", name)
}

// Holds reports whether the encoding can store every character of text.
func (e Encoding) Holds(text string) bool {
	if e.Name == utf8Encoding.Name {
		return true
	}
	_, ok := e.Append(nil, text)
	return ok
}

// Append encodes text onto dst. It reports false if the encoding cannot hold the text.
func (e Encoding) Append(dst []byte, text string) ([]byte, bool) {
	if e.codec == nil {
		if e.Name == ASCII.Name && utf8.RuneCountInString(text) != len(text) {
			return dst, false
		}
		return append(dst, text...), true
	}
	encoded, err := e.codec.NewEncoder().String(text)
	if err != nil {
		return dst, false
	}
	return append(dst, encoded...), true
}

func (e Encoding) wide() bool {
	return strings.HasPrefix(e.Name, "utf-16") || strings.HasPrefix(e.Name, "utf-32")
}

func (e Encoding) decoder() transform.Transformer {
	switch {
	case e.codec == nil:
		return lenientUTF8{}
	case e.Name == latin1.Name:
		// Files that call themselves Latin-1 often hold Windows quotation marks.
		return windows1252.codec.NewDecoder()
	}
	return e.codec.NewDecoder()
}

// lenientUTF8 decodes UTF-8 and reads each stray byte as Windows-1252, which is
// what such bytes are in files that were pasted together.
type lenientUTF8 struct{ transform.NopResetter }

func (lenientUTF8) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) {
		r, size := utf8.DecodeRune(src[nSrc:])
		if r == utf8.RuneError && size == 1 {
			if !atEOF && !utf8.FullRune(src[nSrc:]) {
				return nDst, nSrc, transform.ErrShortSrc
			}
			r = charmap.Windows1252.DecodeByte(src[nSrc])
		}
		if nDst+utf8.RuneLen(r) > len(dst) {
			return nDst, nSrc, transform.ErrShortDst
		}
		nDst += utf8.EncodeRune(dst[nDst:], r)
		nSrc += size
	}
	return nDst, nSrc, nil
}
