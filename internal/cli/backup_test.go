package cli

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func TestBackupAndRestore(t *testing.T) {
	url := pgtest.URL(t)
	t.Setenv("DATABASE_URL", url)
	t.Setenv("EMEND_CORPUS", "")
	s, err := store.Open(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	storetest.Corpus(t, s, "gazette")
	t.Chdir(t.TempDir())

	var piped bytes.Buffer
	for _, step := range []struct{ args, want string }{
		{"backup g.tar.zst", "Saved corpus gazette: 0 documents"},
		{"backup g.tar.zst", "--force"},
		{"backup g.tar.zst --force --corpus gone", `no corpus "gone"`},
		{"backup .", "not a regular file"},
		{"restore g.tar.zst --check", "is whole"},
		{"restore g.tar.zst", "another name with --corpus"},
		{"restore g.tar.zst --corpus second --json", `{"corpus":"second"`},
		{"backup other.tar.zst", "--corpus: gazette, second"},
		{"backup - --corpus second", "Saved corpus second"},
		{"restore - --corpus third", "Restored corpus third"},
		{"restore -", "standard input: it is not an Emend backup"},
	} {
		var said strings.Builder
		root := NewRoot()
		root.SetIn(&piped)
		root.SetErr(&said)
		if root.SetOut(&said); strings.HasPrefix(step.args, "backup - ") {
			root.SetOut(&piped)
		}
		root.SetArgs(strings.Fields(step.args))
		root.SilenceUsage = true
		if err := root.ExecuteContext(t.Context()); !strings.Contains(said.String(), step.want) {
			t.Errorf("%s: said %q (%v), want %q", step.args, &said, err, step.want)
		}
	}
	if files, _ := os.ReadDir("."); len(files) != 1 {
		t.Errorf("the folder holds %v", files)
	}
}
