package markup

import (
	"html"
	"strconv"
	"strings"
	"unicode/utf8"
)

// MaxEntityBytes is above the length of any entity name in use.
const MaxEntityBytes = 64

// Entity reads the reference that s starts with. Its length is 0 if the "&" starts none.
// Its text is "" if it is neither a number nor a name that HTML knows.
func Entity(s string) (text string, length int) {
	end := 1
	for end < min(len(s), MaxEntityBytes) && isEntityByte(s[end]) {
		end++
	}
	if end == 1 || end == len(s) || s[end] != ';' {
		return "", 0
	}
	reference := s[:end+1]
	if digits, ok := strings.CutPrefix(s[1:end], "#"); ok {
		base := 10
		if digits != "" && digits[0]|0x20 == 'x' {
			digits, base = digits[1:], 16
		}
		code, err := strconv.ParseUint(digits, base, 31)
		if err != nil || code == 0 || !utf8.ValidRune(rune(code)) {
			return "", len(reference)
		}
		return string(rune(code)), len(reference)
	}
	// UnescapeString also takes a known name at the start of an unknown one, and leaves the rest.
	if text = html.UnescapeString(reference); strings.HasSuffix(text, ";") && text != ";" {
		text = ""
	}
	return text, len(reference)
}

func isEntityByte(b byte) bool {
	return b|0x20 >= 'a' && b|0x20 <= 'z' || b >= '0' && b <= '9' || b == '#' || b == '_' || b == '.' || b == '-'
}

var textEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// EscapeText spells text as an element's content.
func EscapeText(text string) string { return textEscaper.Replace(text) }

// EscapeAttr spells text as an attribute's value between quotes of a kind.
func EscapeAttr(text string, quote byte) string {
	if quote == '\'' {
		return strings.ReplaceAll(EscapeText(text), "'", "&#39;") // HTML 4 has no &apos;
	}
	return strings.ReplaceAll(EscapeText(text), `"`, "&quot;")
}
