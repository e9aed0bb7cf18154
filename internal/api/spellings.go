package api

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
)

type spellingsInput struct {
	Paging
	Verdicts []string `query:"verdict" enum:"spelling,open,misreading" doc:"Only these verdicts, apart by commas."`
	Search   string   `query:"q" maxLength:"200" doc:"A part of the pattern."`
}

// spellingKey tells a capital's pattern from the small letter's, which has the same name.
func spellingKey(p review.Spelling) [2]string { return [2]string{p.Printed, p.Standard} }

func (s *Server) listSpellings(ctx context.Context, c *call, in *spellingsInput) (page client.Page[client.SpellingPattern], err error) {
	after, err := decodeCursor(in.Cursor, [2]string{})
	if err != nil {
		return page, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return page, err
	}
	patterns, err := v.Spellings(ctx)
	search := patternSearch(in.Search)
	patterns = patterns[1+slices.IndexFunc(patterns, func(p review.Spelling) bool { return spellingKey(p) == after }):]
	patterns = slices.DeleteFunc(patterns, func(p review.Spelling) bool {
		return !strings.Contains(p.Pattern, search) || len(in.Verdicts) > 0 && !slices.Contains(in.Verdicts, string(p.Verdict))
	})
	return pageOf(in.Paging, patterns, spellingKey, logOf(v).jsonSpelling), err
}

func (v decisionLog) jsonSpelling(p review.Spelling) client.SpellingPattern {
	answer := func(verdict spelling.Verdict) client.Ruling {
		d := review.Answer(p.Pattern, verdict)
		return client.Ruling{Kind: string(d.Kind), Pattern: d.Pattern, MinConfidence: d.MinConfidence, Replaces: deref(p.Decision).ID}
	}
	return client.SpellingPattern{
		Pattern: p.Pattern, Printed: p.Printed, Standard: p.Standard, Capital: p.Capital, Listed: p.Listed,
		Verdict: string(p.Verdict), AwaitsRun: p.AwaitsRun, Belief: p.Belief, For: convert(p.For, same), Against: convert(p.Against, same),
		Count: p.Tokens, Words: p.Words, Documents: p.Documents,
		Examples: convert(p.Examples, func(f correct.Form) client.SpellingForm {
			return client.SpellingForm{Printed: f.Printed, Standard: f.Standard, Count: f.Count}
		}),
		Decision: v.optionalDecision(p.Decision),
		Answers:  client.Answers{Spelling: answer(spelling.Spelling), Misreading: answer(spelling.Misreading)},
	}
}

// explainSpellings returns the patterns of one word with the run's counts, which the model alone lacks.
func (v decisionLog) explainSpellings(patterns []correct.SpellingPattern, published []review.Spelling) []client.SpellingPattern {
	return convert(patterns, func(p correct.SpellingPattern) client.SpellingPattern {
		own := v.Spelling(p)
		if at := slices.IndexFunc(published, func(q review.Spelling) bool { return spellingKey(q) == spellingKey(own) }); at >= 0 {
			own = published[at]
		}
		return v.jsonSpelling(own)
	})
}

// newAnswers says which of a word's patterns have been answered since the run.
func newAnswers(patterns []client.SpellingPattern) (text string) {
	for _, p := range patterns {
		switch {
		case !p.AwaitsRun:
		case p.Decision == nil:
			text += fmt.Sprintf(" The answer on %q for %q has since been undone: the next run judges it anew.", p.Printed, p.Standard)
		case p.Verdict == string(spelling.Misreading):
			text += fmt.Sprintf(" %s has since answered that %q for %q is a misreading: the next run corrects it.", p.Decision.Reviewer, p.Printed, p.Standard)
		default:
			text += fmt.Sprintf(" %s has since answered that %q for %q is spelling.", p.Decision.Reviewer, p.Printed, p.Standard)
		}
	}
	return text
}
