package clean

import (
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/review"
)

// How many of each the summary shows.
const (
	listedSpellings = 8
	listedQuestions = 5
	listedExamples  = 3
)

// Spelling is a pattern by which words were left as they are.
type Spelling struct {
	Pattern  string `json:"pattern"`
	Printed  string `json:"printed"`
	Standard string `json:"standard"`
	// Listed says that the standard is a lexicon's, and not just the corpus's commoner form.
	Listed bool  `json:"listed"`
	Count  int64 `json:"count"`
	// Documents is 0 for a type list.
	Documents int64  `json:"documents"`
	Examples  []Form `json:"examples"`
}

// Form is a word as it was printed, with its standard spelling.
type Form struct {
	Printed  string `json:"printed"`
	Standard string `json:"standard"`
}

// Question is a pattern that may be spelling or a misreading, with the commands that answer it.
type Question struct {
	Spelling
	Question     string `json:"question"`
	IfSpelling   string `json:"if_spelling"`
	IfMisreading string `json:"if_misreading"`
}

// listSpellings takes the patterns commonest first.
func (s *Summary) listSpellings(patterns []review.Spelling) {
	for _, p := range patterns {
		listed := Spelling{Pattern: p.Pattern, Printed: p.Printed, Standard: p.Standard, Listed: p.Listed, Count: p.Tokens, Documents: p.Documents, Examples: []Form{}}
		for _, f := range p.Examples[:min(len(p.Examples), listedExamples)] {
			listed.Examples = append(listed.Examples, Form{f.Printed, f.Standard})
		}
		switch {
		case p.Tokens == 0:
		case p.Verdict == spelling.Spelling && len(s.Spellings) < listedSpellings:
			s.Spellings = append(s.Spellings, listed)
		case p.Verdict == spelling.Open:
			if s.OpenQuestions++; s.OpenQuestions <= listedQuestions {
				s.Questions = append(s.Questions, Question{Spelling: listed, Question: listed.question()})
			}
		}
	}
}

func (p Spelling) question() string {
	r, has := newReport(), "the corpus usually has"
	if p.Listed {
		has = "the lexicon has"
	}
	text := fmt.Sprintf("`%s` where %s `%s`: %s", p.Printed, has, p.Standard, r.count(int(p.Count), "word"))
	if p.Documents > 0 {
		text += " in " + r.count(int(p.Documents), "document")
	}
	return text
}

// Answer gives each question its commands, which only the caller can spell.
func (s *Summary) Answer(command func(pattern string, verdict spelling.Verdict) string) {
	for i := range s.Questions {
		q := &s.Questions[i]
		q.IfSpelling, q.IfMisreading = command(q.Pattern, spelling.Spelling), command(q.Pattern, spelling.Misreading)
	}
}

func (s Summary) writeQuestions(r *report) {
	if len(s.Questions) == 0 {
		return
	}
	r.WriteString("The printer's spelling, or a misreading? These were left as they are. Answer, then clean again.\n\n")
	for _, q := range s.Questions {
		lines := []string{q.Question, "  " + q.IfSpelling, "  " + q.IfMisreading}
		var examples []string
		for _, f := range q.Examples {
			examples = append(examples, f.Printed+" for "+f.Standard)
		}
		if len(examples) > 0 {
			lines = slices.Insert(lines, 1, "as in "+strings.Join(examples, ", "))
		}
		for _, line := range lines {
			r.WriteString("  " + printable(line) + "\n")
		}
		r.WriteString("\n")
	}
	if more := s.OpenQuestions - len(s.Questions); more > 0 {
		r.WriteString(r.Sprintf("`emend confusions --spelling` lists %s too.\n\n", r.count(more, "rarer question")))
	}
}
