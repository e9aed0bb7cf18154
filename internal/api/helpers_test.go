package api_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/client"
)

var sentences = []string{
	"The harbour master said that the ship had left with the morning tide.",
	"Nobody in the town could say which of the brothers had the letter.",
	"She thought that nothing would change while the weather held.",
	"They brought their horses through the north gate before night.",
	"When the church bell rang, the children gathered on the other shore.",
	"His father had a house there, which he sold to Captain Larkham.",
	"Another month passed without much help from the café by the theatre.",
}

// pages returns n pages of prose in which h is sometimes misread as li.
func pages(n int) []client.File {
	random := rand.New(rand.NewPCG(7, 7))
	files := make([]client.File, n)
	for i := range files {
		var text strings.Builder
		for range 40 {
			for _, r := range sentences[random.IntN(len(sentences))] + "\n" {
				if r == 'h' && random.IntN(30) == 0 {
					text.WriteString("li")
				} else {
					text.WriteRune(r)
				}
			}
		}
		files[i] = client.File{Name: fmt.Sprintf("1865/page-%02d.txt", i+1), Data: []byte(text.String())}
	}
	return files
}

// must panics on an error, so that calls can be nested in a test's expressions.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func errorOf[T any](_ T, err error) error { return err }

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func expectStatus(t *testing.T, what string, err error, want int) {
	t.Helper()
	if client.StatusOf(err) != want {
		t.Errorf("%s: got %d (%v), want %d", what, client.StatusOf(err), err, want)
	}
}

func decide(t *testing.T, c *client.CorpusClient, rulings ...client.Ruling) client.Outcome {
	t.Helper()
	return must(c.Decide(t.Context(), client.Rulings{Decisions: rulings}))
}

func downloaded(t *testing.T, c *client.CorpusClient, what string, q client.Query) string {
	t.Helper()
	var out bytes.Buffer
	check(c.Download(t.Context(), &out, what, q))
	return out.String()
}

func pairs(mappings []client.Mapping) string {
	var list []string
	for _, m := range mappings {
		list = append(list, m.Variant+">"+m.Focus+" "+m.Status)
	}
	return strings.Join(list, ", ")
}

type answer struct {
	status int
	header http.Header
	body   string
}

// request sends what the client would not. Headers come as name and value in turn.
func request(t *testing.T, method, url string, body io.Reader, headers ...string) answer {
	t.Helper()
	r := must(http.NewRequestWithContext(t.Context(), method, url, body))
	for i := 0; i < len(headers); i += 2 {
		if r.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			r.Host = headers[i+1]
		}
	}
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	return answer{response.StatusCode, response.Header, string(must(io.ReadAll(response.Body)))}
}
