package review

import (
	"os"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

func form(printed, standard string, count int64, patterns ...string) correct.Form {
	return correct.Form{Printed: printed, Standard: standard, Count: count, Patterns: patterns}
}

func speltState() *run {
	return newRun([]variants.Mapping{
		mapping("zljn", "zijn", 5, 0.99, "l→i"),
		mapping("zyu", "zyn", 9, 0.99, "u→n"),
		mapping("hättc", "hätte", 4, 0.99, "c→e"),
		mapping("tyd", "tijd", 30, 0.5, "y→ij"),
	}, correct.Spellings{
		Patterns: []correct.SpellingPattern{
			{Pattern: "y→ij", Verdict: spelling.Open, For: []string{"the letters sound alike"}},
			{Pattern: "s→z", Verdict: spelling.Spelling, Answered: true, For: []string{"a reviewer said so"}},
		},
		Forms: []correct.Form{
			form("hette", "hätte", 6, "e→ä"), form("syn", "zijn", 2, "s→z", "y→ij"), form("tyd", "tijd", 30, "y→ij"), form("zyn", "zijn", 40, "y→ij"),
		},
	})
}

// expanded writes an expansion as "focus: others / spellings".
func expanded(known Thesaurus, typ string) string {
	x := known.Expand(typ)
	return strings.TrimSpace(x.Focus + ": " + strings.Join(x.Others, " ") + " / " + strings.Join(x.Spellings, " "))
}

func formsOf(known Thesaurus) string {
	var pairs []string
	for _, f := range known.Forms() {
		pairs = append(pairs, f.Printed+">"+f.Standard)
	}
	return strings.Join(pairs, " ")
}

func TestExpansion(t *testing.T) {
	const all = "hette>hätte syn>zijn tyd>tijd zyn>zijn"
	misread := func(pattern string) Proposal { return Proposal{Decision: Answer(pattern, spelling.Misreading)} }
	for name, c := range map[string]struct {
		decided            []Proposal
		policy             Policy
		query, want, forms string
	}{
		"from the standard":       {nil, Confident, "zijn", "zijn: zyn zyu zljn syn / zyn syn", all},
		"from a spelling":         {nil, Confident, "zyn", "zyn: zijn zyu zljn syn / zijn syn", all},
		"from its misreading":     {nil, Confident, "zyu", "zyn: zijn zyu zljn syn / zijn syn", all},
		"with nothing accepted":   {nil, Reviewed, "zijn", "zijn: zyn syn / zyn syn", all},
		"beside a mere proposal":  {nil, All, "tijd", "tijd: tyd / tyd", all},
		"an unknown word":         {nil, Confident, "wijn", "wijn:  /", all},
		"a protected form":        {[]Proposal{propose(Protect, "zyn", "")}, Reviewed, "zijn", "zijn: zyn syn / zyn syn", all},
		"one pattern is misread":  {[]Proposal{misread("s→z")}, Reviewed, "zijn", "zijn: zyn / zyn", "hette>hätte tyd>tijd zyn>zijn"},
		"the answer is undone":    {[]Proposal{misread("y→ij"), undo(1)}, Reviewed, "zijn", "zijn: zyn syn / zyn syn", all},
		"a form mapped elsewhere": {[]Proposal{propose(Map, "syn", "sin")}, Reviewed, "zijn", "zijn: zyn / zyn", "hette>hätte tyd>tijd zyn>zijn"},
		"the standard is mapped":  {[]Proposal{propose(Map, "tijd", "tiid")}, Reviewed, "tyd", "tyd: tiid tijd / tiid", "hette>hätte syn>zijn tyd>tiid zyn>zijn"},
		"mapped to its own form":  {[]Proposal{propose(Map, "zijn", "zyn")}, Reviewed, "syn", "syn: zyn zijn / zyn", "hette>hätte syn>zyn tyd>tijd"},
		"a circle": {
			[]Proposal{propose(Map, "zijn", "tyd"), propose(Map, "tijd", "zyn")}, Reviewed,
			"zyn", "zyn: tyd syn zijn tijd / tyd syn", "hette>hätte syn>tyd zyn>tyd",
		},
		"other glyphs":            {nil, Confident, "haͤtte", "haͤtte: hätte hette hättc haͤttc / hätte hette", all},
		"other glyphs, misread":   {nil, Confident, "haͤttc", "haͤtte: haͤttc hätte hette hättc / hätte hette", all},
		"other glyphs, not known": {nil, Confident, "fuͤr", "fuͤr: für / für", all},
	} {
		t.Run(name, func(t *testing.T) {
			s := speltState()
			for _, proposal := range c.decided {
				record(t, s, proposal)
			}
			known := map[string]Thesaurus{"state": s.Thesaurus(c.policy)}
			if c.policy != All {
				known["release"] = released(t, s, c.policy).Thesaurus()
			}
			for from, known := range known {
				if got := expanded(known, c.query); got != c.want {
					t.Errorf("the %s expands to %q, want %q", from, got, c.want)
				}
				if got := formsOf(known); got != c.forms {
					t.Errorf("the %s has the forms %q, want %q", from, got, c.forms)
				}
			}
		})
	}
}

func released(t *testing.T, s *run, policy Policy) *Release {
	t.Helper()
	stored, err := s.Freeze(policy)
	if err != nil {
		t.Fatal(err)
	}
	release, err := OpenRelease(stored)
	if err != nil {
		t.Fatal(err)
	}
	return release
}

func TestFormsChangeNoText(t *testing.T) {
	const text, want = "Zyn tyd, syn zyu.", "Zyn tyd, syn zyn."
	if got := rewrite.Apply(text, released(t, speltState(), Confident).Edits("", text)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnOldReleaseExpandsAsBefore(t *testing.T) {
	stored, err := os.ReadFile("testdata/release-v1.json.gz")
	if err != nil {
		t.Fatal(err)
	}
	release, err := OpenRelease(stored)
	if err != nil {
		t.Fatal(err)
	}
	for query, want := range map[string]string{"tbe": "the: tlie tbe tlic /", "fuͤr": "fuͤr:  /"} {
		if got := expanded(release.Thesaurus(), query); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnAnswerShowsBeforeTheNextRun(t *testing.T) {
	s := speltState()
	check := func(i int, verdict spelling.Verdict, awaits bool, reasons int) {
		t.Helper()
		if p := s.Spellings(s.spellings)[i]; p.Verdict != verdict || p.AwaitsRun != awaits || len(p.For) != reasons {
			t.Errorf("got %+v, want %s, awaiting a run: %v", p, verdict, awaits)
		}
	}
	check(0, spelling.Open, false, 1)
	record(t, s, Proposal{Decision: Answer("y->ij", spelling.Spelling)})
	check(0, spelling.Spelling, true, 1)
	record(t, s, Proposal{Decision: Answer("y->ij", spelling.Misreading)})
	check(0, spelling.Misreading, true, 1)

	check(1, spelling.Open, true, 0) // The run went by an answer that is no longer there.
	record(t, s, Proposal{Decision: Answer("s→z", spelling.Spelling)})
	check(1, spelling.Spelling, false, 1)
}

// An accepted mapping changes every occurrence, also those that the model would leave.
func TestAnsweringMisreadingAppliesNothingDoubtful(t *testing.T) {
	s := speltState()
	record(t, s, Proposal{Decision: Answer("y→ij", spelling.Misreading)})
	const text = "tyd tyd wyn"
	proposal := func(start int, after string, confidence float64) rewrite.Edit {
		before := text[start : start+3]
		return rewrite.Edit{Start: start, End: start + 3, Before: before, After: after, Variant: before, Focus: after, Confidence: confidence, Patterns: []string{"y→ij"}}
	}
	proposed := []rewrite.Edit{proposal(0, "tijd", 0.2), proposal(4, "tijd", 0.8), proposal(8, "wijn", 0.95)}
	for policy, want := range map[Policy]string{Confident: "tyd tijd wijn", Reviewed: "tyd tyd wijn"} {
		if got := rewrite.Apply(text, s.Edits("", text, proposed, policy, correct.DefaultMinConfidence)); got != want {
			t.Errorf("%s: got %q, want %q", policy, got, want)
		}
	}
}
