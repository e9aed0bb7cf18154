package cli

import (
	"testing"

	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/pgtest"
)

func TestOnlyTheOperatorReopensAServer(t *testing.T) {
	url := pgtest.URL(t)
	t.Setenv("DATABASE_URL", url)
	t.Setenv("EMEND_SERVER", "")
	t.Setenv("EMEND_TOKEN", "")
	s, err := store.Open(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	server := apitest.Beside(t, s, api.Config{}).URL
	visit := "corpus|list|--server|" + server
	t.Chdir(t.TempDir())

	script(t, "corpus|create|gazette", "gazette", visit, "gazette")
	secret := script(t, "token|create|root|--role|admin", "emend_")
	script(t,
		"token|reopen", "error: --revoke-all",
		visit+"|--token|"+secret, "gazette",
		"token|revoke|1", "",
		visit, "error: emend token reopen",
		"backup|closed.tar.zst|--corpus|gazette", "Saved",
		"token|reopen", "Tokens revoked: 0",
		visit, "gazette",
		"restore|closed.tar.zst|--corpus|copy", "required tokens",
		visit, "error: needs a token",
	)
	secret = script(t, "token|create|second", "emend_")
	script(t,
		"token|reopen|--revoke-all", "Tokens revoked: 1",
		visit+"|--token|"+secret, "error: revoked",
		visit, "gazette",
	)
	t.Setenv("EMEND_SERVER", server)
	script(t, "token|reopen", "error: EMEND_SERVER is set")
}
