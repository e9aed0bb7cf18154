package cli

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

// script runs commands in turn. Each step is a command line, with | between its
// arguments, and a text that its output must hold; "error: " starts an error's.
func script(t *testing.T, steps ...string) (last string) {
	t.Helper()
	for i := 0; i < len(steps); i += 2 {
		var out bytes.Buffer
		root := NewRoot()
		root.SilenceErrors, root.SilenceUsage = true, true
		root.SetOut(&out)
		root.SetErr(&out)
		root.SetIn(strings.NewReader("Tlie ship left the harbour\n"))
		root.SetArgs(strings.Split(steps[i], "|"))
		err := root.ExecuteContext(t.Context())
		want, wantError := strings.CutPrefix(steps[i+1], "error: ")
		if err != nil {
			out.WriteString(err.Error())
		}
		last = strings.Join(strings.Fields(out.String()), " ")
		if (err != nil) != wantError || !strings.Contains(last, want) {
			t.Fatalf("emend %s: want %q, got error %v and:\n%s", steps[i], steps[i+1], err, &out)
		}
	}
	return last
}

func reviewByCommands(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	prose := strings.Repeat("The ship left the harbour with the tide, and nothing which she had was there.\n", 60)
	for name, text := range map[string]string{
		"pages/a.txt":   "tlie end\n" + prose + "Tlie ship had notliing, and tlie harbour wliich sliip left.\n",
		"drop/x/b.txt":  "The \x1b[2J harbour was there.\n",
		"drop/c.part":   "half a page",
		"decisions.csv": "variant,focus,decision\nwliich,which,accept\nx,y,maybe\n",
	} {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(dir)
	script(t,
		"stats", "error: there is no corpus yet",
		"corpus|create|port|--lang|none", "corpus port",
		"document|add|pages", "1 added",
		"watch|drop|--once|--settle|0s|--run", "is done",
		"document|list", "x/b.txt",
		"stats", "hapax rate",
		"types|--search|lie", "tlie 3 1",
		"lookup|tlie", "It is a variant of the",
		"concordance|harbour|--limit|0", "The \ufffd[2J [harbour] was",
		"confusions", "li→h",
		"explain|tlie", `"the"`,
		"detect|-|--json", `"start_byte":0,"end_byte":4`,
		"detect|pages", "a.txt 0 4 tlie",
		"clusters|--queue", "tlie (3)",
		"run|changes", "new tlie - the 3",
		"release|create|empty", "0 mappings",
		"decide|accept|tlie|--reviewer|Maria", "Action 1: accept tlie → the",
		"decide|reject|tlie", "error: Maria has already decided",
		"decide|import|decisions.csv|--dry-run", `error: line 3: unknown decision "maybe"`,
		"decide|pattern|accept|li->h|--dry-run", "Dry run: 1 to record",
		"document|get|a.txt", "the end",
		"expand|the", "the, tlie",
		"release|create|one", "1 mappings",
		"release|diff|empty|one", "new tlie - the",
		"decide|overrule|a.txt|0|tlie|thy", "Action 2",
		"document|edits|a.txt", "0 tlie thy",
		"undo|1", "undo action 1",
		"history", "Maria 1 accept tlie → the (undone)",
		"schedule|--cron|@daily", "@daily",
		"schedule|--threshold|5|--json", `"cron":"@daily","threshold":5`,
		"resource|add|background|pages/a.txt", "will use a.txt",
		"resource|add|ranker|pages/a.txt", "error: a.txt is not a model",
		"resource|add|background|pages", "error: is a folder",
		"resource|add|other|pages/a.txt", "error: unknown kind",
		"resource|list", "background a.txt",
		"resource|delete|background", "error: name one",
		"resource|delete|background|a.txt", "",
		"document|delete|a.txt|absent.txt", "error: no document",
		"corpus|show|port", "documents 2",
		"corpus|delete|port", "error: --yes",
		"corpus|delete|port|--yes", "",
	)
}

func TestReviewOnTheLocalDatabase(t *testing.T) {
	t.Setenv("DATABASE_URL", pgtest.URL(t))
	t.Setenv("EMEND_SERVER", "")
	reviewByCommands(t)
}

func TestReviewOnAServer(t *testing.T) {
	t.Setenv("EMEND_SERVER", apitest.New(t, api.Config{}).URL)
	reviewByCommands(t)
	secret := script(t, "token|create|root|--role|admin", "emend_")
	script(t, "token|list", "error: needs a token", "token|list|--token|"+secret, "root admin")
}
