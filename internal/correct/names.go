package correct

import (
	"slices"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// names holds the rare words with a capital that a document has shown up to the end of the passage, in readings
// that look right. Each is filed under its first and its last letters, one of which a misreading mostly keeps.
type names map[ngram.Key][]int32

func nameKeys(typ string) [2]ngram.Key {
	first, size := utf8.DecodeRuneInString(typ)
	second, _ := utf8.DecodeRuneInString(typ[size:])
	last, size := utf8.DecodeLastRuneInString(typ)
	before, _ := utf8.DecodeLastRuneInString(typ[:len(typ)-size])
	return [2]ngram.Key{ngram.Key(1).Then(first).Then(second), ngram.Key(2).Then(before).Then(last)}
}

func mayBeName(r *variants.Reading) bool {
	return r != nil && r.Case != rewrite.Lower && len(r.Text) >= tuning.NameLetters && r.Leave > tuning.UncommonWord
}

func (c *corrector) findNames() {
	for i := range c.units {
		r := c.units[i].Reading
		if !mayBeName(r) || r.Word == variants.None || r.Wrong > 0.5 || r.WorstChar > tuning.OddLetter {
			continue
		}
		for _, key := range nameKeys(c.types.TypeOf(r)) {
			if list := c.names[key]; !slices.Contains(list, r.Word) {
				c.names[key] = append(list[max(len(list)-tuning.MostNames+1, 0):], r.Word)
			}
		}
	}
}

// offerNames offers an unlisted reading the document's names that are near it.
func (c *corrector) offerNames(s *site, from int) {
	r := c.units[s.first].Reading
	if r.Valid || !mayBeName(r) {
		return
	}
	typ := c.types.TypeOf(r)
	reach := 1 + len(typ)/tuning.LettersPerEdit
	seen := -log(tuning.NameShare / float32(len(c.units)+tuning.PassageUnits/4))
	for _, key := range nameKeys(typ) {
		for _, name := range c.names[key] {
			text := c.types.Words[name].Text
			if name != r.Word && max(len(text)-len(typ), len(typ)-len(text)) <= reach && anagram.Distance(typ, text, reach) <= reach {
				c.offer(s, from, name, seen, byName)
			}
		}
	}
}

// offer adds a word to the options of a site, which start at an index, unless it is hopeless or they have it at less cost.
func (c *corrector) offer(s *site, from int, word int32, seen float32, by source) {
	old := slices.IndexFunc(c.options[from:], func(o option) bool { return o.Words[0] == word && o.Len() == 1 })
	if old >= 0 {
		if o := &c.options[from+old]; o.source != bySearch || !o.Unlisted {
			o.source = by
			return
		}
		c.options = slices.Delete(c.options, from+old, from+old+1)
	}
	if candidate, ok := c.finder.Propose(c.units[s.first].Reading, word, seen); ok && candidate.Cost() < s.leaveCost+tuning.OfferMargin {
		c.addOption(s, option{Candidate: candidate, source: by})
	}
}
