package correct

import (
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// veto gives the probability of a ranked site's harmful options to leaving the text.
func (c *corrector) veto(s *site) {
	best := s.best()
	if best == nil || best.p < tuning.LeastTallied {
		return
	}
	barred := c.resumesLastPage(s)
	for k := range s.options {
		if o := &s.options[k]; o.p >= tuning.LeastTallied && (barred || o.Kept || c.harms(s, c.edit(s, o))) {
			s.stay, o.p = s.stay+o.p, 0
		}
	}
}

// harms adds to rewrite.Harms what it takes a vocabulary to see, and what a person may decide but a model may not.
func (c *corrector) harms(s *site, e rewrite.Edit) bool {
	if s.isJoin() && (c.isSpaced(s.first) || c.isSpaced(s.last)) {
		return rewrite.HarmsBesideSpacing(c.text, e)
	}
	return rewrite.Harms(c.text, e) || c.isNumbered(e) || c.isUnitOfAmount(s, e) || c.isSyllable(s, e) || c.lostLigature(s, e)
}

// isNumbered reports a name with a number set close to it, such as June5.
func (c *corrector) isNumbered(e rewrite.Edit) bool {
	name := strings.TrimRightFunc(e.Variant, unicode.IsDigit)
	return name != e.Variant && len(name) > 2 && rewrite.CaseOf(e.Before) == rewrite.Title && c.isWord(name) && !strings.HasSuffix(e.Focus, e.Variant[len(name):])
}

// isUnitOfAmount reports the deletion of what follows a number, such as the d of "6 d".
func (c *corrector) isUnitOfAmount(s *site, e rewrite.Edit) bool {
	return e.After == "" && c.words[c.units[s.first].at-1] == variants.Number
}

// isSyllable reports the deletion of two letters that make a word with a neighbour, such as the ta of "har ta".
func (c *corrector) isSyllable(s *site, e rewrite.Edit) bool {
	if e.After != "" || len(c.units[s.first].Reading.Text) < 2 {
		return false
	}
	for i := max(s.first, 1); i <= min(s.first+1, len(c.units)-1); i++ {
		if left, right := c.units[i-1].Reading, c.units[i].Reading; left != nil && right != nil && c.types.Whole(left, right) != variants.None {
			return true
		}
	}
	return false
}

func (m *Model) isWord(typ string) bool {
	id := m.types.Lookup(typ)
	return id != variants.None && isRight(&m.types.Words[id])
}

func isRight(w *variants.Word) bool { return w.Valid || w.Focus && w.Count >= tuning.KnownCount }

// resumesLastPage reports a text's first word if it may be the end of one that began on the page before.
func (c *corrector) resumesLastPage(s *site) bool {
	u := &c.units[s.first]
	if s.first > 0 || s.isJoin() || u.Reading.Case != rewrite.Lower || strings.TrimSpace(c.text[:u.Start]) != "" {
		return false
	}
	c.vocabulary.once.Do(func() {
		var words []string
		for i := range c.types.Words {
			if w := &c.types.Words[i]; w.Focus && w.Count > 0 && (w.Valid || !c.types.HasLexicon()) {
				words = append(words, w.Text)
			}
		}
		c.vocabulary.words = rewrite.NewWords(words)
	})
	return c.vocabulary.words.EndWith(c.types.TypeOf(u.Reading))
}
