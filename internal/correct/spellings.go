package correct

import (
	"cmp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/variants"
)

// Spellings is what a corpus's printers wrote otherwise than the standard.
type Spellings struct {
	// Patterns are those that are spelling or open, and those that a person has settled. The commonest come first.
	Patterns []SpellingPattern
	// Forms are the words that follow those patterns, in order of Printed.
	Forms []Form
}

// SpellingPattern is a pattern with its verdict.
type SpellingPattern struct {
	// Pattern is its name in decisions, as "y→ij". To reject it says that it is spelling, and to accept it that it is a misreading.
	Pattern, Printed, Standard string
	// Capital says that it holds for the capital alone, as E for É. That is always spelling, whatever the answer on its name.
	Capital bool
	// Listed says that the standard is a lexicon's, and not just the corpus's commoner form.
	Listed   bool
	Verdict  spelling.Verdict
	Answered bool
	Belief   float64 // the probability that it is spelling
	// For and Against are the strongest grounds for spelling and for a misreading, as phrases.
	For, Against []string
	// Documents is 0 for a type list.
	Tokens, Words, Documents int64
	Examples                 []Form
}

// Form is a word as it was printed, with its standard spelling.
type Form struct {
	Printed, Standard string
	Count             int64
	// Patterns are those of its patterns that an answer can overrule.
	Patterns []string
}

// reportedWords must show a pattern for it to be listed. Explain names the rarer ones too.
const reportedWords = 2

// Spellings lists the corpus's patterns of spelling. With a nil tally, for a
// corpus that is only a type list, its counts are the list's.
func (m *Model) Spellings(t *Tally) Spellings {
	var s Spellings
	tokens, examples := map[int16]int64{}, map[int16][]Form{}
	words, forms := map[int16]map[string]bool{}, map[string]bool{}
	for i := range m.types.Readings {
		r := &m.types.Readings[i]
		m.eachJudged(r, func(id int16, standard int32) {
			f := Form{Printed: m.types.TypeOf(r), Standard: m.types.Words[standard].Text, Count: int64(m.types.Words[r.Word].Count)}
			if words[id] == nil {
				words[id] = map[string]bool{}
			}
			if !words[id][f.Printed] && len(examples[id]) < confusionExamples {
				examples[id] = append(examples[id], f)
			}
			tokens[id], words[id][f.Printed] = tokens[id]+int64(r.Count), true
		})
		if f, ok := m.formOf(r); ok && !forms[f.Printed] {
			s.Forms, forms[f.Printed] = append(s.Forms, f), true
		}
	}
	for id := range m.types.Spelling.Patterns {
		p, id := m.spellingPattern(int16(id)), int16(id)
		if p.Tokens, p.Words, p.Examples = tokens[id], int64(len(words[id])), examples[id]; t != nil {
			p.Tokens, p.Documents = t.patterns[id].tokens, t.patterns[id].documents
		}
		if p.Answered || p.Tokens > 0 && p.Words >= reportedWords {
			s.Patterns = append(s.Patterns, p)
		}
	}
	slices.SortStableFunc(s.Patterns, func(a, b SpellingPattern) int { return cmp.Compare(b.Tokens, a.Tokens) })
	slices.SortFunc(s.Forms, func(a, b Form) int { return strings.Compare(a.Printed, b.Printed) })
	return s
}

func (m *Model) spellingPattern(id int16) SpellingPattern {
	p := &m.types.Spelling.Patterns[id]
	out := SpellingPattern{
		Pattern: p.Pattern(), Printed: p.Reading, Standard: p.Right, Capital: channel.OneSort(p.Rule),
		Listed: m.types.HasLexicon(), Verdict: p.Verdict(), Answered: p.Answered, Belief: rounded(float64(p.Belief)),
	}
	if out.Capital {
		out.Standard = strings.ToUpper(p.Right)
	}
	if out.Verdict != "" {
		out.For, out.Against = m.types.Spelling.Reasons(p)
	}
	return out
}

// eachJudged yields the patterns that keep a reading as it is, or that a person has settled, with its standard word.
func (m *Model) eachJudged(r *variants.Reading, yield func(id int16, standard int32)) {
	if r.Valid {
		return
	}
	patterns := m.types.Spelling.Patterns
	if r.IsSpelt() {
		for i, id := range r.Spelling.Patterns {
			if id >= 0 && patterns[id].Kept() && !slices.Contains(r.Spelling.Patterns[:i], id) {
				yield(id, r.Spelling.Standard)
			}
		}
	} else if r.Wrong > 0.5 && len(r.Candidates) > 0 {
		if c := &r.Candidates[0]; c.Pattern >= 0 && (patterns[c.Pattern].Answered || patterns[c.Pattern].Kept()) {
			yield(c.Pattern, c.Words[0])
		}
	}
}

// formOf returns a reading as a form, if nothing but kept patterns sets it apart from a standard word.
func (m *Model) formOf(r *variants.Reading) (f Form, ok bool) {
	if r.Valid || !r.Spelling.Exists() {
		return f, false
	}
	// One that looks like an error stays in the text all the same if its correction would undo a kept pattern.
	vetoed := len(r.Candidates) > 0 && r.Candidates[0].Kept && r.Candidates[0].Words == [3]int32{r.Spelling.Standard, variants.None, variants.None}
	if !r.IsSpelt() && !vetoed {
		return f, false
	}
	f = Form{Printed: m.types.TypeOf(r), Standard: m.types.Words[r.Spelling.Standard].Text, Count: int64(m.types.Words[r.Word].Count)}
	for _, id := range r.Spelling.Patterns {
		if id < 0 {
			break
		}
		p := &m.types.Spelling.Patterns[id]
		if !p.Kept() {
			return f, false
		}
		if !channel.OneSort(p.Rule) && !slices.Contains(f.Patterns, p.Pattern()) {
			f.Patterns = append(f.Patterns, p.Pattern())
		}
	}
	return f, true
}
