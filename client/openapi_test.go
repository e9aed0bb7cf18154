package client_test

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
)

type content map[string]struct {
	Schema struct {
		Ref string `json:"$ref"`
	}
}

type operation struct {
	Parameters []struct {
		Name, In string
		Required bool
	}
	RequestBody struct{ Content content }
	Responses   map[string]struct{ Content content }
	called      bool
}

// auditor passes requests on to the server, and checks each against its OpenAPI document.
type auditor struct {
	t     *testing.T
	Paths map[string]map[string]*operation
	last  *operation
}

func (a *auditor) RoundTrip(r *http.Request) (*http.Response, error) {
	a.last = nil
	for path, methods := range a.Paths {
		pattern := "^" + regexp.MustCompile(`\{\w+\}`).ReplaceAllString(path, "[^/]+") + "$"
		if op := methods[strings.ToLower(r.Method)]; op != nil && regexp.MustCompile(pattern).MatchString(r.URL.Path) {
			a.last, op.called = op, true
		}
	}
	if a.last == nil {
		a.t.Fatalf("%s %s is not in the document", r.Method, r.URL.Path)
	}
	query := r.URL.Query()
	for _, p := range a.last.Parameters {
		if p.In == "query" && p.Required && !query.Has(p.Name) {
			a.t.Errorf("%s lacks %s", r.URL, p.Name)
		}
		query.Del(p.Name)
	}
	if len(query) > 0 {
		a.t.Errorf("%s has unknown parameters: %v", r.URL.Path, query)
	}
	if _, takes := a.last.RequestBody.Content["application/json"]; !takes && r.Header.Get("Content-Type") == "application/json" {
		a.t.Errorf("%s %s takes no JSON", r.Method, r.URL.Path)
	}
	return http.DefaultTransport.RoundTrip(r)
}

// call gives a method the named strings first, and anything at all for the rest. The answer need not be a success.
func (a *auditor) call(name string, method reflect.Value, texts ...string) {
	var args []reflect.Value
	for typ := range method.Type().Ins() {
		arg := reflect.Zero(typ)
		for _, value := range []any{context.Background(), strings.NewReader("x"), io.Discard, int64(1), "x"} {
			if v := reflect.ValueOf(value); v.Type().AssignableTo(typ) {
				arg = v
			}
		}
		if typ.Kind() == reflect.String && len(texts) > 0 {
			arg, texts = reflect.ValueOf(texts[0]), texts[1:]
		}
		args = append(args, arg)
	}
	result := method.Call(args)[0]
	if page := result.MethodByName("Page"); page.IsValid() {
		result = page.Call([]reflect.Value{reflect.ValueOf(context.Background()), reflect.ValueOf(""), reflect.ValueOf(1)})[0]
	}
	if result.Kind() != reflect.Struct || name == "Document" { // That is one item of a list.
		return
	}
	got := regexp.MustCompile(`\[.*\.|\]`).ReplaceAllString(result.Type().Name(), "")
	for _, response := range a.last.Responses {
		if strings.HasSuffix(response.Content["application/json"].Schema.Ref, "/"+got) {
			return
		}
	}
	a.t.Errorf("%s returns a %s, which its route does not answer", name, got)
}

func TestEveryRouteHasItsMethod(t *testing.T) {
	address := os.Getenv("EMEND_SERVER")
	response, err := http.Get(address + "/openapi.json")
	a := &auditor{t: t}
	if must(0, err); json.NewDecoder(response.Body).Decode(a) != nil || len(a.Paths) == 0 {
		t.Fatal("cannot read the document")
	}
	defer response.Body.Close()
	server := must(client.New(address))
	server.HTTP = &http.Client{Transport: a}
	kinds := []string{client.TypeList, client.WordPairs, client.Ranker, client.Background}
	choices := map[string][]string{
		"Download":    {"mappings", "typelist", "archive", "documents/1/original", "documents/1/rewritten", "documents/1/scans/1", "transcriptions/archive"},
		"PutResource": kinds, "DeleteResource": kinds,
	}
	for _, receiver := range []reflect.Value{reflect.ValueOf(server), reflect.ValueOf(server.Corpus("absent"))} {
		for method, bound := range receiver.Methods() {
			if choices[method.Name] == nil {
				a.call(method.Name, bound)
			}
			for _, choice := range choices[method.Name] {
				a.call(method.Name, bound, choice)
			}
		}
	}
	for path, methods := range a.Paths {
		for method, op := range methods {
			if !op.called && !slices.Contains([]string{"/healthz", "/readyz", "/metrics"}, path) {
				t.Errorf("nothing calls %s %s", method, path)
			}
		}
	}
}
