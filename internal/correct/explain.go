package correct

import (
	"context"
	"fmt"
	"strings"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Explanation is what the model knows of a word before it reads any context.
type Explanation struct {
	Word    string `json:"word"`
	Type    string `json:"type"`
	Summary string `json:"summary"`
	Count   int64  `json:"count"`
	Listed  bool   `json:"listed" doc:"A validated lexicon has the word."`
	Focus   bool   `json:"focus" doc:"Other words may be corrected to it."`
	// Expected is the number of its tokens that misreadings of the candidates would give.
	Expected   float64     `json:"expected_errors" doc:"How many of its tokens misreadings of the candidates would give."`
	Error      float64     `json:"error_probability" doc:"The probability that a token is an error, before its context is read."`
	Candidates []Contender `json:"candidates"`
	// Standard is the word that it is taken for a spelling of, by these patterns.
	Standard  string            `json:"standard,omitempty"`
	Spellings []SpellingPattern `json:"spellings,omitempty"`
}

// Contender is a word that another may stand for.
type Contender struct {
	Focus    string   `json:"focus"`
	Count    int64    `json:"count"`
	Distance int      `json:"distance"`
	Patterns []string `json:"patterns"`
	Share    float64  `json:"share" doc:"Its part in the expected errors."`
}

// Explain says why a word is changed or left alone. Of a compound or a phrase it
// explains the most doubtful part.
func (m *Model) Explain(word string) Explanation {
	c := m.borrow()
	defer m.pool.Put(c)
	e := Explanation{Word: word, Type: typelist.Normalize(word), Candidates: []Contender{}}
	e.Summary = fmt.Sprintf("%q is left alone: numbers, dates, prices, addresses, initials and bare punctuation are never edited, unless a letter stands for a digit.", word)
	for range c.opened(context.Background(), word, false, usual) {
		var worst *variants.Reading
		for i := range c.units {
			if r := c.units[i].Reading; r != nil && (worst == nil || r.Wrong > worst.Wrong) {
				worst = r
			}
		}
		if worst != nil {
			c.explainReading(&e, worst)
		}
		for i := range c.sites {
			switch s := &c.sites[i]; {
			case len(s.options) == 0 || exp(s.options[0].posterior) < 0.5:
			case s.isJoin():
				e.Summary = fmt.Sprintf("%q is probably %q, with spaces in the wrong places.", c.text[c.units[s.first].Start:c.units[s.last].End], c.types.Text(&s.options[0].Candidate))
			case s.options[0].Unlisted && !s.options[0].Kept:
				e.Summary = fmt.Sprintf("%q may be a misreading of %q, which is in no list but is spelt more like the language's words.", word, c.types.Text(&s.options[0].Candidate))
			}
		}
		if numbers := c.restoreNumbers(); len(numbers) > 0 {
			e.Summary = fmt.Sprintf("%q is probably %q, with letters read in the place of digits.", word, numbers[0].After)
		}
		break
	}
	return e
}

func (c *corrector) explainReading(e *Explanation, r *variants.Reading) {
	if r.Word != variants.None {
		w := &c.types.Words[r.Word]
		e.Count, e.Listed, e.Focus = int64(w.Count), w.Valid, w.Focus
	}
	e.Expected, e.Error = rounded(float64(r.Expected)), rounded(float64(r.Wrong))
	for i := range r.Candidates {
		candidate := &r.Candidates[i]
		contender := Contender{Focus: c.types.Text(candidate), Distance: int(candidate.Distance), Share: rounded(c.types.Share(r, candidate))}
		contender.Patterns = c.patterns(strings.ToLower(r.Extent(candidate.Lead, candidate.Trail)), contender.Focus)
		if candidate.Len() == 1 {
			contender.Count = int64(c.types.Words[candidate.Words[0]].Count)
		}
		e.Candidates = append(e.Candidates, contender)
	}
	c.eachJudged(r, func(id int16, standard int32) {
		if p := c.spellingPattern(id); p.Verdict != spelling.Misreading {
			e.Standard, e.Spellings = c.types.Words[standard].Text, append(e.Spellings, p)
		}
	})
	if e.Summary = summary(e, r); len(e.Spellings) > 0 {
		e.Summary = spellingSummary(e, r)
	}
}

func spellingSummary(e *Explanation, r *variants.Reading) string {
	text := fmt.Sprintf("%q is left alone, as the printer's spelling of %q.", r.Text, e.Standard)
	for _, p := range e.Spellings {
		if p.Verdict == spelling.Open {
			text = strings.Replace(text, "as the printer's", "as it may be the printer's", 1)
			text += fmt.Sprintf(" Whether %q for %q is spelling or a misreading is an open question.", p.Printed, p.Standard)
		} else if text += fmt.Sprintf(" %q for %q is taken as spelling", p.Printed, p.Standard); len(p.For) > 0 {
			text += ": " + strings.Join(p.For, "; ") + "."
		} else {
			text += "."
		}
	}
	return text
}

func summary(e *Explanation, r *variants.Reading) string {
	name := fmt.Sprintf("%q", r.Text)
	if len(e.Candidates) == 0 {
		if e.Listed {
			return name + " is in the lexicon, and no likely misreading gives it. It is left alone."
		}
		return name + " is not in the lexicon, but no known word is near enough to replace it. It is left alone."
	}
	best := e.Candidates[0]
	nearest := fmt.Sprintf("%q (%s)", best.Focus, strings.Join(best.Patterns, ", "))
	switch {
	case e.Listed:
		return fmt.Sprintf("%s is in the lexicon. It changes only where its context clearly asks for another word, most likely %s.", name, nearest)
	case r.Wrong > 0.5:
		return fmt.Sprintf("%s is probably a misreading of %s: the corpus's confusions would give about %.1f such tokens, and it has %d.", name, nearest, e.Expected, r.Count)
	case r.Count > 1:
		return fmt.Sprintf("%s is taken for a word in its own right: it occurs %d times, and misreadings of words such as %s would give only about %.1f.", name, r.Count, nearest, e.Expected)
	case r.Case == rewrite.Title:
		return fmt.Sprintf("%s is more likely a name than a misreading of %s. It stays unless its context says otherwise.", name, nearest)
	}
	return fmt.Sprintf("%s is spelt plausibly, and is more likely a rare word than a misreading of %s. It stays unless its context says otherwise.", name, nearest)
}
