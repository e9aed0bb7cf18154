package correct

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// mayBeStray reports a letter or two standing alone, which may be a speck or the edge of the next column.
func (c *corrector) mayBeStray(i int) bool {
	u := &c.units[i]
	length, r := u.End-u.Start, u.Reading
	if length > 2 || length == 2 && r.Leave < tuning.CommonWord {
		return false
	}
	if c.types.Tokens < tuning.StrayTokens || u.Start == 0 || u.End == len(c.text) {
		return false
	}
	if c.text[u.Start-1] > ' ' || c.text[u.End] > ' ' || i == 0 || i+1 == len(c.units) {
		return false
	}
	// Initials, letter-spaced words and elisions that lost their apostrophe are text.
	before, after := &c.units[i-1], &c.units[i+1]
	if u.Reading.Case != rewrite.Lower && c.caseAt(i+1) != rewrite.Lower || before.End-before.Start == 1 || after.End-after.Start == 1 {
		return false
	}
	return !c.types.IsElided(c.types.TypeOf(u.Reading))
}
