package variants

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// Shape is the kind of stranger that a reading is, if it is right but no word of
// the collection's language. Each kind is spelt in its own way, and keeps company with its like.
type Shape uint8

// The shapes.
const (
	Foreign    Shape = iota // small letters: a word of another language, or a term
	Name                    // a capital first
	Acronym                 // a few capitals: CAG
	Identifier              // letters and then digits: gata2
	Shapes
)

// ShapeOf returns the shape of a reading.
func ShapeOf(r *Reading) Shape {
	stem := strings.TrimRightFunc(r.Text, unicode.IsDigit)
	switch {
	case stem != r.Text && len(stem) > 1 && isLetters(stem):
		return Identifier
	case r.Case == rewrite.Upper && utf8.RuneCountInString(r.Text) <= tuning.MaxAcronym:
		return Acronym
	case r.Case != rewrite.Lower:
		return Name
	}
	return Foreign
}

// strangerCost is -log P(the type | a stranger of the reading's shape). Names and
// foreign words follow the language only as far as pairs of letters do.
func (m *Model) strangerCost(r *Reading, typ string) float32 {
	chars := &m.chars[half(typ)]
	switch stem := strings.TrimRightFunc(typ, unicode.IsDigit); {
	case !isLetters(stem):
		return r.CharCost
	case r.Shape == Identifier:
		letters := min(chars.Loosely(stem), tuning.AcronymLetter*float32(utf8.RuneCountInString(stem)))
		if id := m.Lookup(stem); id != None {
			letters = min(letters, m.Words[id].Cost)
		}
		return letters + math.Ln10*float32(len(typ)-len(stem))
	case r.Shape == Acronym:
		return tuning.AcronymLetter * float32(utf8.RuneCountInString(typ))
	}
	return chars.Loosely(typ)
}
