package api_test

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

func TestWithoutTokensOnlyThisMachineIsServed(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	url := apitest.Beside(t, db, api.Config{}).URL
	expect(t, "plain", request(t, "GET", url+"/v1/corpora", nil).status, 200)
	expect(t, "own origin", request(t, "GET", url+"/v1/corpora", nil, "Origin", url).status, 200)
	for _, header := range [][]string{{"Host", "library.example"}, {"Origin", "http://library.example"}, {"Origin", "null"}, {"X-Forwarded-For", "192.0.2.1"}} {
		expect(t, strings.Join(header, " "), request(t, "GET", url+"/v1/corpora", nil, header...).status, 403)
	}
	handler := api.New(db, nil, api.Config{})
	remote := httptest.NewRecorder() // the request's address is a remote one
	handler.ServeHTTP(remote, httptest.NewRequestWithContext(t.Context(), "GET", "http://localhost/v1/corpora", nil))
	expect(t, "remote address", remote.Code, 403)
	if _, err := handler.Listen(t.Context(), ":0"); err == nil || !strings.Contains(err.Error(), "without a token") {
		t.Errorf("listening on every interface: %v", err)
	}
}

type operation struct {
	Security []struct{ Token []string }
}

// The routes come from the OpenAPI document, so a new one cannot be forgotten.
func TestEveryRouteChecksTokenRoleAndCorpus(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{})
	server.Corpus(t, "c")
	server.Corpus(t, "other")
	token := func(role, corpus string) client.Token {
		return must(server.Client.CreateToken(ctx, client.NewToken{Name: role, Role: role, Corpus: corpus}))
	}
	server.Client.Token = token("admin", "").Secret
	reader, reviewer, outsider := token("reader", ""), token("reviewer", "c"), token("admin", "other")

	var spec struct {
		OpenAPI string
		Paths   map[string]map[string]operation
	}
	check(json.Unmarshal([]byte(request(t, "GET", server.URL+"/openapi.json", nil).body), &spec))
	if spec.OpenAPI != "3.1.0" || len(spec.Paths) < 30 {
		t.Fatalf("OpenAPI %s with %d paths", spec.OpenAPI, len(spec.Paths))
	}
	for path, methods := range spec.Paths {
		for method, op := range methods {
			if path == "/healthz" || path == "/readyz" {
				continue
			}
			url := server.URL + strings.NewReplacer("{corpus}", "c", "{id}", "999", "{name}", "x").Replace(path)
			what, method, role := method+" "+path, strings.ToUpper(method), op.Security[0].Token[0]
			refused := func(token client.Token) bool {
				return request(t, method, url, nil, "Authorization", "Bearer "+token.Secret).status == http.StatusForbidden
			}
			expect(t, what+" without a token", request(t, method, url, nil).status, 401)
			expect(t, what+" refuses a reader", refused(reader), role != "reader")
			expect(t, what+" refuses a reviewer", refused(reviewer), role == "admin" || path == "/metrics")
			expect(t, what+" refuses an outsider", refused(outsider), what != "get /v1/me" && what != "get /v1/corpora" && what != "get /v1/languages")
			if role == "reader" && method != "GET" && !regexp.MustCompile("/(rewrite|detect|queue)").MatchString(path) {
				t.Errorf("%s is open to readers", what)
			}
		}
	}

	limited := must(client.New(server.URL))
	limited.Token, limited.Reviewer = reviewer.Secret, "somebody else"
	expect(t, "corpora seen", len(must(limited.Corpora().Collect(ctx, 0))), 1)
	expect(t, "author", decide(t, limited.Corpus("c"), client.Ruling{Kind: "protect", Variant: "x"}).Action.Reviewer, "reviewer")
	check(server.Client.RevokeToken(ctx, reviewer.ID))
	expectStatus(t, "revoked", errorOf(limited.Me(ctx)), 401)
}

func TestLimits(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	server := apitest.Beside(t, db, api.Config{Limits: client.Limits{UploadBytes: 2000, BodyBytes: 1000}})
	c, base := server.Corpus(t, "c"), server.URL+"/v1/corpora/c"
	text := `{"text":"` + strings.Repeat("word ", 500) + `"}`
	for _, path := range []string{"/rewrite", "/rewrite/file", "/documents?name=a.txt", "/decisions/import"} {
		expect(t, path, request(t, "POST", base+path, strings.NewReader(text)).status, 413)
		expect(t, path+" of unknown length", request(t, "POST", base+path, io.MultiReader(strings.NewReader(text))).status, 413)
	}
	expect(t, "documents stored in part", must(c.Get(t.Context())).Documents, 0)

	url := apitest.Beside(t, db, api.Config{Limits: client.Limits{RequestsPerSecond: 0.01}}).URL
	expect(t, "first", request(t, "GET", url+"/v1/me", nil).status, 200)
	second := request(t, "GET", url+"/v1/me", nil)
	expect(t, "second", second.status, 429)
	expect(t, "Retry-After", second.header.Get("Retry-After"), "100")
	expect(t, "health", request(t, "GET", url+"/healthz", nil).status, 200)
}

func TestErrorsAreProblems(t *testing.T) {
	t.Parallel()
	page := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "the page") })
	server := apitest.Beside(t, storetest.New(t), api.Config{Web: page})
	server.Corpus(t, "zürich")
	const c = "/v1/corpora/z%c3%bcrich"
	for _, r := range []struct {
		method, path, body string
		status             int
	}{
		{"GET", "/v1/nothing", "", 404}, {"PUT", "/v1/corpora", "", 405}, {"GET", "/v1/corpora/absent", "", 404},
		{"POST", "/v1/corpora", `{"name":`, 400}, {"POST", "/v1/corpora", `{"name":"a/b"}`, 422},
		{"POST", "/v1/corpora", `{"name":"zürich"}`, 409}, {"POST", "/v1/corpora", `{"name":"x","settings":{"distance":9}}`, 422},
		{"GET", c + "/types?cursor=nonsense", "", 422}, {"GET", c + "/types?limit=0", "", 422},
		{"GET", c + "/documents?q=%00", "", 422}, {"GET", c + "/explain?word=a", "", 409},
		{"GET", c + "/mappings?release=absent", "", 404}, {"PUT", c + "/schedule", `{"cron":"often"}`, 422},
		{"POST", c + "/documents", "text", 422}, {"POST", c + "/documents?name=../a.txt", "text", 422},
		{"GET", c + "/runs/5", "", 404},
	} {
		got := request(t, r.method, server.URL+r.path, strings.NewReader(r.body))
		var p client.Problem
		if json.Unmarshal([]byte(got.body), &p) != nil || got.status != r.status || p.Status != r.status || p.Detail == "" ||
			got.header.Get("Content-Type") != "application/problem+json" {
			t.Errorf("%s %s: want %d, got %+v", r.method, r.path, r.status, got)
		}
	}
	expect(t, "as curl -d sends it", request(t, "POST", server.URL+c+"/rewrite", strings.NewReader(`{"text":"a"}`), "Content-Type", "application/x-www-form-urlencoded").status, 200)
	expect(t, "web page", request(t, "GET", server.URL+"/", nil).body, "the page")
	if docs := request(t, "GET", server.URL+"/docs", nil); docs.status != 200 || regexp.MustCompile(`(src|href)="(https?:)?//`).MatchString(docs.body) {
		t.Errorf("the docs need the network: %+v", docs)
	}
	const counted = `emend_http_requests_total{method="POST",route="/v1/corpora",status="409"} 1`
	if metrics := request(t, "GET", server.URL+"/metrics", nil).body; !strings.Contains(metrics, counted) {
		t.Errorf("the metrics lack %s", counted)
	}
	expect(t, "ready", request(t, "GET", server.URL+"/readyz", nil).status, 200)
	server.Store.Close()
	expect(t, "ready without a database", request(t, "GET", server.URL+"/readyz", nil).status, 503)
}
