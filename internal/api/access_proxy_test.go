package api_test

import (
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/test/apitest"
	"github.com/emend-ocr/emend/internal/test/daemontest"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

// startNginx runs nginx, as one process, with a site that listens on address.
func startNginx(t *testing.T, address, site string) {
	t.Helper()
	dir := t.TempDir()
	config := "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\nhttp {\naccess_log off;\n"
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		config += fmt.Sprintf("%s_temp_path %s;\n", kind, kind)
	}
	file := filepath.Join(dir, "nginx.conf")
	check(os.WriteFile(file, []byte(config+site+"}\n"), 0o600))
	daemontest.Start(t, daemontest.Command(t, "nginx", "-p", dir, "-c", file), address)
}

// documentedProxy puts the manual's nginx site before a server, changing only
// its addresses and its certificate, and returns a client of it.
func documentedProxy(t *testing.T, server *apitest.Server) *client.Client {
	t.Helper()
	block := regexp.MustCompile("(?s)```nginx\n(.*?)```").FindSubmatch(must(os.ReadFile("../../docs/deployment.md")))
	if block == nil {
		t.Fatal("docs/deployment.md has no nginx configuration")
	}
	issuer := httptest.NewTLSServer(nil)
	t.Cleanup(issuer.Close)
	dir, address, certificate := t.TempDir(), daemontest.Address(t), issuer.TLS.Certificates[0]
	for name, block := range map[string]*pem.Block{
		"fullchain.pem": {Type: "CERTIFICATE", Bytes: certificate.Certificate[0]},
		"key.pem":       {Type: "PRIVATE KEY", Bytes: must(x509.MarshalPKCS8PrivateKey(certificate.PrivateKey))},
	} {
		check(os.WriteFile(filepath.Join(dir, name), pem.EncodeToMemory(block), 0o600))
	}
	site := string(block[1])
	for documented, ours := range map[string]string{"listen 443": "listen " + address, "/etc/ssl/emend": dir, "http://127.0.0.1:8080": server.URL} {
		if !strings.Contains(site, documented) {
			t.Fatalf("the documented site has no %q", documented)
		}
		site = strings.ReplaceAll(site, documented, ours)
	}
	startNginx(t, address, site)
	c := must(client.New("https://" + address))
	c.HTTP = issuer.Client()
	return c
}

func expectRefusal(t *testing.T, what string, err error, status int, advice string) {
	t.Helper()
	if client.StatusOf(err) != status || !strings.Contains(err.Error(), advice) {
		t.Errorf("%s: got %v, want %d and the advice %q", what, err, status, advice)
	}
}

func TestNginxNeedsTokens(t *testing.T) {
	t.Parallel()
	ctx, server := t.Context(), apitest.Beside(t, storetest.New(t), api.Config{})
	server.Corpus(t, "c")
	address := daemontest.Address(t)
	startNginx(t, address, fmt.Sprintf("server { listen %s; location / { proxy_pass %s; } }", address, server.URL))
	documented := documentedProxy(t, server)
	proxies := map[string]*client.Client{"bare": must(client.New("http://" + address)), "documented": documented}

	wanted := client.NewToken{Name: "root", Role: "admin"}
	for name, proxy := range proxies {
		expectRefusal(t, name+" proxy before any token", errorOf(proxy.CreateToken(ctx, wanted)), 403, "emend token create")
	}
	token := must(server.Client.CreateToken(ctx, wanted))
	for name, proxy := range proxies {
		expectRefusal(t, name+" proxy without the token", errorOf(proxy.Me(ctx)), 401, "emend token create")
		proxy.Token = token.Secret
		expect(t, name+" proxy with the token", must(proxy.Me(ctx)).Name, "root")
	}

	page := strings.Repeat("More than nginx takes by default.\n", 50_000)
	must(documented.Corpus("c").Upload(ctx, "large.txt", strings.NewReader(page), "", nil))
	expect(t, "documents uploaded", must(documented.Corpus("c").Get(ctx)).Documents, 1)

	check(documented.RevokeToken(ctx, token.ID))
	for name, proxy := range proxies {
		proxy.Token = ""
		expectRefusal(t, name+" proxy after the last token", errorOf(proxy.Me(ctx)), 401, "emend token create")
	}
}

func TestEverySignOfAProxyIsRefused(t *testing.T) {
	t.Parallel()
	url := apitest.Beside(t, storetest.New(t), api.Config{}).URL
	for _, header := range []string{
		"Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Forwarded-Prefix", "X_Forwarded_For",
		"X-Original-Forwarded-For", "X-Real-IP", "Via", "X-Client-IP", "True-Client-IP", "CF-Connecting-IP", "CDN-Loop",
	} {
		for _, value := range []string{"127.0.0.1", ""} {
			got := request(t, "GET", url+"/v1/me", nil, header, value)
			if got.status != http.StatusForbidden || !strings.Contains(got.body, "proxy") {
				t.Errorf("%s: %q gave %d %s", header, value, got.status, got.body)
			}
		}
		expect(t, "health with "+header, request(t, "GET", url+"/healthz", nil, header, "127.0.0.1").status, 200)
	}
	expect(t, "other headers", request(t, "GET", url+"/v1/me", nil, "X-Request-Id", "1", "Connection", "close").status, 200)
}

func TestAServerThatHadATokenStaysClosed(t *testing.T) {
	t.Parallel()
	for name, hadToken := range map[string]func(*testing.T, *apitest.Server){
		"revoked": func(t *testing.T, s *apitest.Server) {
			token := must(s.Client.CreateToken(t.Context(), client.NewToken{Name: "root", Role: "admin"}))
			check(s.Store.RevokeToken(t.Context(), token.ID))
		},
		"deleted with its corpus": func(t *testing.T, s *apitest.Server) {
			s.Corpus(t, "c")
			must(s.Client.CreateToken(t.Context(), client.NewToken{Name: "Maria", Role: "admin", Corpus: "c"}))
			check(s.Store.DeleteCorpus(t.Context(), must(s.Store.CorpusByName(t.Context(), "c")).ID))
		},
		"given to another server of the database": func(t *testing.T, s *apitest.Server) {
			other := api.New(s.Store, nil, api.Config{AdminToken: strings.Repeat("secret", 4)})
			check(must(other.Listen(t.Context(), "127.0.0.1:0")).Close())
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			server := apitest.Beside(t, storetest.New(t), api.Config{})
			expect(t, "open at first", must(server.Client.Me(t.Context())).Open, true)
			hadToken(t, server)
			expectRefusal(t, "afterwards", errorOf(server.Client.Me(t.Context())), 401, "emend token reopen")
		})
	}
}
