package clean

import (
	"slices"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/test/spellingtest"
)

func TestQuestionsAreWorded(t *testing.T) {
	open := func(printed, standard string, tokens int64) review.Spelling {
		return review.Spelling{SpellingPattern: spellingtest.Open(printed, standard, tokens, correct.Form{})}
	}
	patterns := []review.Spelling{open("e", "é", 2140), open("th", "t", 20), open("ck", "k", 10), open("c", "k", 1), open("li", "h", 0)}
	patterns[1].Verdict = spelling.Misreading
	patterns[2].Listed = false
	patterns[3].Documents = 0
	patterns[4].Verdict = spelling.Spelling // a rejected confusion that no word shows

	var s Summary
	s.listSpellings(patterns)
	var got []string
	for _, q := range s.Questions {
		got = append(got, q.Question)
	}
	want := []string{
		"`e` where the lexicon has `é`: 2,140 words in 96 documents",
		"`ck` where the corpus usually has `k`: 10 words in 96 documents",
		"`c` where the lexicon has `k`: 1 word",
	}
	if !slices.Equal(got, want) || s.OpenQuestions != len(want) || len(s.Spellings) > 0 {
		t.Errorf("asked %q of %d, and kept %+v", got, s.OpenQuestions, s.Spellings)
	}
}
