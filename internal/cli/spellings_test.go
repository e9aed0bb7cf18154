package cli

import (
	"encoding/json"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/noisetest"
	"github.com/emend-ocr/emend/internal/test/spellingtest"
)

var cleanSpelt = []string{"in", "--out", "out", "--lang", "none", "--lexicon", "words.txt"}

func newSpeltCleaner(t *testing.T) (cleaner, clean.Summary) {
	c := newCleaner(t, spellingtest.Pages(12)...)
	t.Setenv("EMEND_SERVER", "")
	c.write("words.txt", spellingtest.Lexicon())
	return c, c.clean(cleanSpelt...)
}

func (c cleaner) replaceSpellings(corpus string, spellings *correct.Spellings) {
	c.Helper()
	s, err := store.Open(c.Context(), os.Getenv("DATABASE_URL"))
	if err != nil {
		c.Fatal(err)
	}
	defer s.Close()
	spellingtest.Replace(c, s, corpus, spellings)
}

// shellArguments has a real shell split a command.
func shellArguments(t *testing.T, command string) []string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "sh", "-c", `emend() { printf '%s\n' "$@"; }; `+command).Output()
	if err != nil {
		t.Fatalf("%s: %v", command, err)
	}
	return strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
}

func TestCommandsSayWhatWasTakenAsSpelling(t *testing.T) {
	c, summary := newSpeltCleaner(t)
	if len(summary.Spellings) == 0 || summary.Spellings[0].Pattern != spellingtest.Pattern || summary.Spellings[0].Documents != 4 {
		t.Errorf("the summary has %+v", summary.Spellings)
	}
	script(t,
		"clean|"+strings.Join(cleanSpelt, "|"), "spelling y for ij (",
		"confusions", "open to question: PATTERN VERDICT BELIEF TOKENS DOCUMENTS EXAMPLES WHY y→ij spelling",
		"confusions|--spelling|--search|y->", "For spelling: ",
		"explain|tyd", `spelling of "tijd"`,
		"explain|tyd", "WHY y→ij spelling",
		"expand|zijn", "zijn, zyn",
		"export|--format|solr|--out|synonyms.txt", "",
		"export|--mappings|synonyms.txt", "error: cannot be read back",
	)
	if out, err := c.emend("confusions", "--json"); err != nil || strings.Contains(out, "verdict") {
		t.Errorf("the JSON of confusions has more than confusions: %s, %v", out, err)
	}
	var p client.SpellingPattern
	if out := script(t, "confusions|--spelling|--json|--limit|1", ""); json.Unmarshal([]byte(out), &p) != nil || p.Verdict != "spelling" {
		t.Errorf("--spelling --json gave %s", out)
	}

	c.replaceSpellings(summary.Corpus, nil)
	if old := c.clean(cleanSpelt...); old.RunKind != "reused" || old.Spellings == nil || old.Questions == nil || len(old.Spellings) > 0 {
		t.Errorf("with a run of an earlier release: %+v", old)
	}
}

func TestOneAnswerSettlesAQuestion(t *testing.T) {
	for _, verdict := range []spelling.Verdict{spelling.Spelling, spelling.Misreading} {
		t.Run(string(verdict), func(t *testing.T) {
			c, first := newSpeltCleaner(t)
			c.replaceSpellings(first.Corpus, &correct.Spellings{Patterns: []correct.SpellingPattern{
				spellingtest.Open("y", "ij", 2140, correct.Form{Printed: "zyn", Standard: "zijn"}),
			}})
			question := c.clean(cleanSpelt...).Questions[0]
			script(t, "clean|"+strings.Join(cleanSpelt, "|"),
				"`y` where the lexicon has `ij`: 2,140 words in 96 documents as in zyn for zijn "+question.IfSpelling+" "+question.IfMisreading)

			command, want := question.IfSpelling, noisetest.Read(t, "in")
			if verdict == spelling.Misreading {
				command = question.IfMisreading
				for name, text := range want {
					want[name] = strings.ReplaceAll(text, "y", "ij")
				}
			}
			if _, err := c.emend(shellArguments(t, command)...); err != nil {
				t.Fatalf("%s: %v", command, err)
			}
			after := c.clean(cleanSpelt...)
			kept := slices.ContainsFunc(after.Spellings, func(p clean.Spelling) bool { return p.Pattern == spellingtest.Pattern })
			if after.RunKind != "full" || len(after.Questions) > 0 || kept != (verdict == spelling.Spelling) {
				t.Errorf("after the answer: %+v", after)
			}
			if got := noisetest.Read(t, "out/pages"); !maps.Equal(got, want) {
				t.Errorf("the first page reads:\n%s", got["page-01.txt"])
			}
		})
	}
}

func TestAnswersCanBePastedWhateverThePattern(t *testing.T) {
	c, first := newSpeltCleaner(t)
	var stored correct.Spellings
	for _, printed := range []string{"'", "-", `\`, "$(x)`x`", "!*", "sixth"} {
		stored.Patterns = append(stored.Patterns, spellingtest.Open(printed, "e", 10, correct.Form{}))
	}
	c.replaceSpellings(first.Corpus, &stored)
	summary := c.clean(cleanSpelt...)
	if len(summary.Questions) != 5 || summary.OpenQuestions != 6 {
		t.Fatalf("%d of %d questions are asked", len(summary.Questions), summary.OpenQuestions)
	}
	for _, q := range summary.Questions {
		if out, err := c.emend(shellArguments(t, q.IfSpelling)...); err != nil || !strings.Contains(out, "reject pattern "+q.Pattern+" (1 recorded") {
			t.Errorf("%s: %s, %v", q.IfSpelling, out, err)
		}
	}
	script(t, "confusions|--spelling", "Answered by")
}

func TestAnswersGoToTheDatabaseThatWasCleaned(t *testing.T) {
	t.Setenv("DATABASE_URL", "")
	t.Setenv("EMEND_DATA", "/srv/usual")
	for _, c := range []struct{ data, server, want string }{
		{"/srv/usual", "", ""},
		{"/srv/my data", "", " --data '/srv/my data'"},
		{"/srv/usual", "http://127.0.0.1:8080", " --data /srv/usual"},
	} {
		t.Setenv("EMEND_SERVER", c.server)
		if got := (&cleanFlags{database: databaseFlags{c.data}}).answerData(); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
