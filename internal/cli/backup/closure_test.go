package backup_test

import (
	"bytes"
	"testing"

	"github.com/emend-ocr/emend/internal/cli/backup"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/pgtest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func TestAnUpgradeRemembersTokensThatAreGone(t *testing.T) {
	t.Parallel()
	const token = `INSERT INTO tokens (name, role, corpus_id, sha256) SELECT 'Maria', 'admin', id, 'hash' FROM corpora;`
	for name, c := range map[string]struct {
		history  string
		required bool
	}{
		"never any":               {"", false},
		"revoked":                 {token + `UPDATE tokens SET revoked_at = now()`, true},
		"deleted with its corpus": {token + `DELETE FROM corpora`, true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			url := pgtest.URL(t)
			must(migrateTo(t, url, 2).Exec(t.Context(), `INSERT INTO corpora (name, language, settings) VALUES ('gazette', '', '{}');`+c.history))
			s := must(store.Open(t.Context(), url))
			defer s.Close()
			if got := must(s.RequiresTokens(t.Context())); got != c.required {
				t.Errorf("tokens are required: %v, want %v", got, c.required)
			}
		})
	}
}

func TestTheNeedForTokensTravelsWithABackup(t *testing.T) {
	t.Parallel()
	ctx, from, to := t.Context(), storetest.New(t), storetest.New(t)
	storetest.Corpus(t, from, "gazette")
	open := write(t, from, "gazette")
	token, _, err := from.CreateToken(ctx, "root", "admin", nil)
	check(t, err)
	check(t, from.RevokeToken(ctx, token.ID))
	closed := write(t, from, "gazette")

	for _, step := range []struct {
		name               string
		file               []byte
		restored, required bool
	}{
		{"open", open, true, false},
		{"damaged", closed[:len(closed)-4], false, false},
		{"closed", closed, true, true},
		{"open-again", open, true, true},
	} {
		_, err := backup.Restore(ctx, to, step.name, bytes.NewReader(step.file))
		if required := must(to.RequiresTokens(ctx)); (err == nil) != step.restored || required != step.required {
			t.Errorf("after the %s backup (%v), tokens are required: %v", step.name, err, required)
		}
	}
}
