package correct

import (
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// explainEdit gives an edit its patterns and its reason.
func (c *corrector) explainEdit(e *rewrite.Edit, s *site, o *option) {
	if o.isDrop() {
		e.Reason = "stray mark: the words around it read better without it"
		return
	}
	e.Patterns = c.patterns(e.Variant, e.Focus)
	e.Reason = c.kindOf(s, e.Focus) + "; " + strings.Join(e.Patterns, ", ")
	switch {
	case o.source == byLesson:
		e.Reason += "; the transcribed pages show the like"
	case o.source == byName:
		e.Reason += "; the document has " + e.Focus + " too"
	case o.source == byReprint:
		e.Reason += "; another passage has " + e.Focus + " beside the same words"
	case o.Accepted:
		e.Reason += "; the dictionary's rules allow it"
	case o.Unlisted:
		e.Reason += "; in no list, but spelt like the language's words"
	case o.Len() == 1:
		e.Reason += "; " + c.standing(&c.types.Words[o.Words[0]])
	}
	if gain := o.total - s.leave.total; gain > 1.1 && o.source != byLesson {
		e.Reason += fmt.Sprintf("; fits its neighbours %.0f times better", min(exp(gain), 1000))
	}
}

func (c *corrector) kindOf(s *site, focus string) string {
	several := strings.Contains(focus, " ")
	switch {
	case s.isJoin() && c.units[s.last].spaced:
		return "letters set apart"
	case s.isJoin() && several:
		return "spaces in the wrong places"
	case s.isJoin():
		return "split word"
	case several:
		return "words run together"
	case c.units[s.first].Reading.Healthy:
		return "a word, but unlikely here"
	}
	return "not a known word"
}

// standing says why a word is trusted.
func (m *Model) standing(w *variants.Word) string {
	switch {
	case w.Count > 1:
		return fmt.Sprintf("%s occurs %d times", w.Text, w.Count)
	case w.Count == 1:
		return w.Text + " occurs once"
	case w.Background > 0:
		return w.Text + " is in the lexicon"
	}
	return w.Text + " is what the corpus's spelling and confusions imply"
}

func (c *corrector) patterns(variant, focus string) []string {
	if !strings.Contains(focus, "-") && strings.Contains(strings.Trim(variant, "-"), "-") && strings.ReplaceAll(variant, "-", "") != focus {
		variant = strings.ReplaceAll(variant, "-", "")
	}
	var patterns []string
	for _, rule := range c.finder.Ops(variant, focus) {
		if p := rule.Pattern(); !slices.Contains(patterns, p) {
			patterns = append(patterns, p)
		}
	}
	return patterns
}
