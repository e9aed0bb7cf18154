// Package client calls Emend's HTTP API, and holds the JSON types that the server shares.
//
// Methods that take a [Query] pass its parameters on as they are; the server's
// /openapi.json lists them. Each type names its route, where C stands for
// /v1/corpora/{corpus}. Later releases add fields and methods, and rename none.
//
// Words travel in query strings and bodies, never in paths, because OCR text
// holds slashes, dots and percent signs.
package client

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// rateRetries is how often a request waits out a 429 before it gives up.
const rateRetries = 10

// Client talks to one server. It is safe for concurrent use once its fields are set.
type Client struct {
	HTTP     *http.Client
	Token    string
	Reviewer string // the author of decisions, where the server needs no token

	base string
}

// New returns a client for the server at an address such as http://127.0.0.1:8080.
func New(server string) (*Client, error) {
	u, err := url.Parse(server)
	if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" || u.RawQuery != "" {
		return nil, fmt.Errorf("server %q: expected an address such as http://127.0.0.1:8080", server)
	}
	return &Client{HTTP: http.DefaultClient, base: strings.TrimRight(server, "/")}, nil
}

// Query holds query parameters. Empty values are left out.
type Query map[string]string

// With returns a copy of q with one more parameter.
func (q Query) With(name, value string) Query {
	out := Query{}
	maps.Copy(out, q)
	out[name] = value
	return out
}

func (q Query) encode() string {
	values := url.Values{}
	for name, value := range q {
		if value != "" {
			values.Set(name, value)
		}
	}
	if len(values) == 0 {
		return ""
	}
	return "?" + values.Encode()
}

// Error is an answer with a status of 400 or more.
type Error struct{ Problem }

func (e *Error) Error() string {
	text := e.Detail
	if text == "" {
		text = e.Title
	}
	var b strings.Builder
	b.WriteString(text)
	for _, f := range e.Errors {
		switch {
		case f.Line > 0:
			fmt.Fprintf(&b, "\n  line %d: %s", f.Line, f.Message)
		case !strings.HasSuffix(text, f.Message):
			fmt.Fprintf(&b, "\n  %s: %s", f.Location, f.Message)
		}
	}
	return b.String()
}

// StatusOf returns the HTTP status behind an error, or 0 if there is none.
func StatusOf(err error) int {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Status
	}
	return 0
}

// payload is the body of a request.
type payload struct {
	mediaType string
	data      io.Reader
	key       string // Idempotency-Key
}

func jsonOf(v any) payload {
	data, err := json.Marshal(v)
	if err != nil {
		r, w := io.Pipe()
		w.CloseWithError(err) // fails the request
		return payload{data: r}
	}
	return payload{mediaType: "application/json", data: bytes.NewReader(data)}
}

func fileOf(data io.Reader) payload {
	return payload{mediaType: "application/octet-stream", data: data}
}

// open sends a request and returns the body of a successful answer.
func (c *Client) open(ctx context.Context, method, path string, q Query, p payload) (io.ReadCloser, error) {
	request, err := http.NewRequestWithContext(ctx, method, c.base+path+q.encode(), p.data)
	if err != nil {
		return nil, err
	}
	for name, value := range map[string]string{
		"Content-Type": p.mediaType, "Idempotency-Key": p.key, "Emend-Reviewer": url.PathEscape(c.Reviewer),
	} {
		if value != "" {
			request.Header.Set(name, value)
		}
	}
	if c.Token != "" {
		request.Header.Set("Authorization", "Bearer "+c.Token)
	}
	for attempt := 0; ; attempt++ {
		response, err := c.HTTP.Do(request)
		if e, ok := errors.AsType[*url.Error](err); ok {
			return nil, fmt.Errorf("no answer from %s: %w", c.base, e.Err)
		} else if err != nil {
			return nil, err
		}
		if response.StatusCode < http.StatusBadRequest {
			return response.Body, nil
		}
		failure := readError(response)
		if failure.Status != http.StatusTooManyRequests || attempt == rateRetries || p.data != nil && request.GetBody == nil {
			return nil, failure
		}
		if err := backOff(request, response.Header.Get("Retry-After")); err != nil {
			return nil, err
		}
	}
}

// backOff waits as long as the server asked, and rewinds the request.
func backOff(request *http.Request, retryAfter string) (err error) {
	seconds, _ := strconv.Atoi(retryAfter)
	select {
	case <-request.Context().Done():
		return request.Context().Err()
	case <-time.After(time.Duration(min(max(seconds, 1), 60)) * time.Second):
	}
	if request.GetBody != nil {
		request.Body, err = request.GetBody()
	}
	return err
}

func readError(response *http.Response) *Error {
	defer response.Body.Close()
	e := new(Error)
	if json.NewDecoder(io.LimitReader(response.Body, 16<<20)).Decode(e) != nil || e.Status == 0 {
		e.Problem = Problem{Status: response.StatusCode, Title: "the server answered " + response.Status}
	}
	return e
}

func send[T any](ctx context.Context, c *Client, method, path string, q Query, p payload) (T, error) {
	var out T
	body, err := c.open(ctx, method, path, q, p)
	if err != nil {
		return out, err
	}
	defer body.Close()
	data, err := io.ReadAll(body)
	if err == nil && len(data) > 0 {
		err = json.Unmarshal(data, &out)
	}
	if err != nil {
		return out, fmt.Errorf("cannot read the answer of %s: %w", c.base, err)
	}
	return out, nil
}

func get[T any](ctx context.Context, c *Client, path string, q Query) (T, error) {
	return send[T](ctx, c, http.MethodGet, path, q, payload{})
}

func post[T any](ctx context.Context, c *Client, path string, body any) (T, error) {
	return send[T](ctx, c, http.MethodPost, path, nil, jsonOf(body))
}

func (c *Client) remove(ctx context.Context, path string) error {
	_, err := send[struct{}](ctx, c, http.MethodDelete, path, nil, payload{})
	return err
}

// copyTo streams the answer to a request into w.
func (c *Client) copyTo(ctx context.Context, w io.Writer, method, path string, q Query, p payload) error {
	body, err := c.open(ctx, method, path, q, p)
	if err != nil {
		return err
	}
	defer body.Close()
	_, err = io.Copy(w, body)
	return err
}

// List is a list that the server hands out in pages.
type List[T any] struct {
	client *Client
	path   string
	query  Query
}

// Page returns one page. The first has the empty cursor.
func (l List[T]) Page(ctx context.Context, cursor string, limit int) (Page[T], error) {
	return get[Page[T]](ctx, l.client, l.path, l.query.With("cursor", cursor).With("limit", strconv.Itoa(limit)))
}

// Items yields up to limit items, or all if limit is 0. An error ends it.
func (l List[T]) Items(ctx context.Context, limit int) iter.Seq2[T, error] {
	const pageSize = 500
	return func(yield func(T, error) bool) {
		for cursor, seen := "", 0; ; {
			size := pageSize
			if limit > 0 {
				size = min(size, limit-seen)
			}
			page, err := l.Page(ctx, cursor, size)
			if err != nil {
				var zero T
				yield(zero, err)
				return
			}
			for _, item := range page.Items {
				if !yield(item, nil) {
					return
				}
			}
			if cursor, seen = page.Next, seen+len(page.Items); cursor == "" || limit > 0 && seen >= limit {
				return
			}
		}
	}
}

// Collect returns what Items yields.
func (l List[T]) Collect(ctx context.Context, limit int) ([]T, error) {
	var items []T
	for item, err := range l.Items(ctx, limit) {
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}
