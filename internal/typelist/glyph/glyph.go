// Package glyph knows which printed forms are one letter: uͤ and ü, ſ and s, ꝛ and r,
// composed and decomposed accents, and the kinds of apostrophe and hyphen. The
// model reads each as its plain letter, and edits write it as the document does.
//
// Marks that abbreviate (õ, q́) are no such forms. They are spelling.
package glyph

import (
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

const raisedE = "\u0364"

// plain adds to what typelist.Normalize does, which cannot change.
var plain = strings.NewReplacer(
	"a"+raisedE, "ä", "o"+raisedE, "ö", "u"+raisedE, "ü",
	"ꝛ", "r", "ꞃ", "r", "ꝺ", "d", "ꝼ", "f", "ꞅ", "s", "ꞇ", "t", "ẜ", "s", "ẝ", "s", "ꜩ", "tz", "ꝏ", "oo",
	"ϐ", "β", "ϑ", "θ", "ϰ", "κ", "ϖ", "π", "ϱ", "ρ", "ϕ", "φ",
	"‘", "'", "ʻ", "'", "‛", "'", "′", "'",
)

// firstFolded is the least first byte of a character that plain replaces.
const firstFolded = 0xca

// Fold returns a type with each glyph as its plain letter.
func Fold(typ string) string {
	for i := range len(typ) {
		if typ[i] >= firstFolded {
			return plain.Replace(typ)
		}
	}
	return typ
}

// Letters returns printed text as the model reads it: its type, folded.
func Letters(printed string) string { return Fold(typelist.Normalize(printed)) }

// Next returns the length of the first character of s with the combining marks that belong to it.
func Next(s string) int {
	_, n := utf8.DecodeRuneInString(s)
	for n < len(s) {
		r, size := utf8.DecodeRuneInString(s[n:])
		if !isCombining(r) {
			break
		}
		n += size
	}
	return n
}

func isCombining(r rune) bool { return r >= 0x300 && r <= 0x36f }
