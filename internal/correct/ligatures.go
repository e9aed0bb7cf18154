package correct

import (
	"strings"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
)

// ligatures are those that text taken from a PDF loses, or has a space after.
var ligatures = [...]string{"fi", "fl", "ff", "ffi", "ffl"}

// remains are the pieces that a word leaves on either side of such a gap. The head may be empty.
type remains struct{ head, tail string }

// wordBehind returns the commonest word that would leave these remains.
func (m *Model) wordBehind(r remains) (id int32, ok bool) {
	m.ligatured.once.Do(m.indexLigatures)
	id, ok = m.ligatured.words[r]
	return id, ok
}

func (m *Model) indexLigatures() {
	words := map[remains]int32{}
	for i := range m.types.Words {
		w := &m.types.Words[i]
		for at := 0; at < len(w.Text) && isRight(w); at++ {
			if w.Text[at] != 'f' {
				continue
			}
			for _, l := range ligatures {
				tail, ok := strings.CutPrefix(w.Text[at:], l)
				if !ok {
					continue
				}
				for _, r := range [...]remains{{w.Text[:at], tail}, {w.Text[:at+len(l)], tail}} {
					if old, taken := words[r]; !taken || w.Cost < m.types.Words[old].Cost {
						words[r] = int32(i)
					}
				}
			}
		}
	}
	m.ligatured.words = words
}

// lostLigature reports an edit to the remains of a word with a ligature (di culty,
// offi cer), unless it restores that word.
func (c *corrector) lostLigature(s *site, e rewrite.Edit) bool {
	if s.isJoin() && (strings.Contains(e.Focus, "fi") || strings.Contains(e.Focus, "fl") || strings.Contains(e.Focus, "ff")) {
		return false
	}
	for i := max(s.first, 1); i <= min(s.last+1, len(c.units)-1); i++ {
		if c.gapAtLigature(i) {
			return true
		}
	}
	u := &c.units[s.first]
	if u.Reading.Case != rewrite.Lower || len(u.Reading.Text) < 2 {
		return false
	}
	id, ok := c.wordBehind(remains{tail: u.Reading.Text})
	return ok && c.types.Words[id].Text != e.Focus &&
		(e.Focus == "" && around(c.local.wrong, s, 100) < tuning.FewErrors || strings.HasSuffix(c.text[:u.Start], "  ") || c.losesLigatures())
}

// gapAtLigature reports whether unit i and the one before are one word, with a ligature in or before the space.
func (c *corrector) gapAtLigature(i int) bool {
	left, right := &c.units[i-1], &c.units[i]
	if left.Reading == nil || right.Reading == nil || c.text[left.End:right.Start] != " " || right.Reading.Case != rewrite.Lower ||
		max(left.Reading.Leave, right.Reading.Leave) < tuning.UncommonWord {
		return false
	}
	id, ok := c.wordBehind(remains{c.types.TypeOf(left.Reading), right.Reading.Text})
	return ok && c.types.Words[id].Cost < left.Reading.Leave+right.Reading.Leave
}

// losesLigatures reports whether the passage shows that it has lost ligatures elsewhere.
func (c *corrector) losesLigatures() bool {
	if c.local.ligatureGaps < 0 {
		c.local.ligatureGaps = 0
		for i := 1; i < len(c.units); i++ {
			c.local.ligatureGaps += int(flag(c.gapAtLigature(i)))
		}
	}
	return c.local.ligatureGaps*tuning.WordsPerGap >= len(c.units)
}
