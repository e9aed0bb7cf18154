package api

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"mime"
	"net/http"
	"net/url"
	"reflect"
	"strings"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"

	"github.com/emend-ocr/emend/internal/store"
)

// inCorpus starts the path of every route that belongs to one corpus.
const inCorpus = "/v1/corpora/{corpus}"

// route describes an operation. Its summary and description go into the OpenAPI document.
type route struct {
	method, path string
	id, tag      string
	summary      string
	description  string
	role         role
	global       bool     // closed to tokens of one corpus, even within it
	status       int      // of success, if not 200
	takes        []string // the media types of a body that the handler reads itself
	upload       bool     // the body may be as large as an upload
	most         int64    // if set, it may still be no larger than this
	json         any      // a value of the type of a download's JSON form, if it has one
}

// call is a request that has been let in.
type call struct {
	echo.Context
	who    identity
	corpus store.Corpus // for routes inCorpus
}

type callKey struct{}

// none is the input of a route without parameters.
type none = struct{}

type body[T any] struct{ Body T }

// handle adds a route that answers with JSON.
func handle[I, O any](s *Server, r route, fn func(context.Context, *call, *I) (O, error)) {
	register(s, s.operation(r), func(ctx context.Context, c *call, in *I) (*body[O], error) {
		out, err := fn(ctx, c, in)
		return &body[O]{out}, err
	})
}

// handleEmpty adds a route that answers 204.
func handleEmpty[I any](s *Server, r route, fn func(context.Context, *call, *I) error) {
	register(s, s.operation(r), func(ctx context.Context, c *call, in *I) (*none, error) {
		return &none{}, fn(ctx, c, in)
	})
}

// download is an answer that is streamed.
type download struct {
	mediaType string
	filename  string
	write     func(io.Writer) error // nil: 304 Not Modified
	handler   http.Handler          // if set, it answers instead
}

// handleDownload adds a route that answers with a file of one of the media types.
func handleDownload[I any](s *Server, r route, gives []string, fn func(context.Context, *call, *I) (download, error)) {
	op := s.operation(r)
	op.Responses = map[string]*huma.Response{"200": {Description: "OK", Content: binaryContent(gives)}}
	if r.json != nil {
		schema := s.huma.OpenAPI().Components.Schemas.Schema(reflect.TypeOf(r.json), true, "")
		op.Responses["200"].Content[echo.MIMEApplicationJSON] = &huma.MediaType{Schema: schema}
	}
	register(s, op, func(ctx context.Context, c *call, in *I) (*huma.StreamResponse, error) {
		d, err := fn(ctx, c, in)
		return &huma.StreamResponse{Body: func(huma.Context) { s.stream(c, d) }}, err
	})
}

func (s *Server) stream(c *call, d download) {
	response := c.Response()
	if d.handler != nil {
		d.handler.ServeHTTP(response, c.Request())
		return
	}
	if d.write == nil {
		response.WriteHeader(http.StatusNotModified)
		return
	}
	// A document is the user's content: no browser may run it as our page.
	response.Header().Set(echo.HeaderContentSecurityPolicy, "sandbox; default-src 'none'")
	response.Header().Set(echo.HeaderContentType, d.mediaType)
	if d.filename != "" {
		response.Header().Set(echo.HeaderContentDisposition, mime.FormatMediaType("attachment", map[string]string{"filename": d.filename}))
	}
	w := bufio.NewWriterSize(response, 64<<10)
	err := d.write(w)
	if err == nil {
		err = w.Flush()
	}
	switch {
	case err == nil:
	case !response.Committed:
		response.Header().Del(echo.HeaderContentDisposition)
		s.writeError(err, c)
	default:
		s.config.Logger.Warn("download cut short", "request_id", requestID(c), "error", err)
		panic(http.ErrAbortHandler) // so that the client cannot take a part for the whole
	}
}

func register[I, O any](s *Server, op huma.Operation, fn func(context.Context, *call, *I) (*O, error)) {
	huma.Register(s.huma, op, func(ctx context.Context, in *I) (*O, error) {
		c, _ := ctx.Value(callKey{}).(*call)
		out, err := fn(ctx, c, in)
		if err != nil {
			return nil, s.problemOf(c, err)
		}
		return out, nil
	})
}

func (s *Server) operation(r route) huma.Operation {
	op := huma.Operation{
		Method: r.method, Path: r.path, OperationID: r.id, Tags: []string{r.tag},
		Summary: r.summary, Description: r.description, DefaultStatus: r.status,
		MaxBodyBytes: s.config.Limits.BodyBytes + 1, BodyReadTimeout: time.Minute,
	}
	if r.role != anyone {
		op.Security = []map[string][]string{{"token": {string(r.role)}}}
		op.Description = strings.TrimSpace(fmt.Sprintf("%s\n\nNeeds the %s role.", r.description, r.role))
	}
	if strings.HasPrefix(r.path, inCorpus) {
		op.Parameters = []*huma.Param{{Name: "corpus", In: "path", Required: true, Schema: &huma.Schema{Type: huma.TypeString}}}
	}
	if r.takes != nil {
		op.RequestBody = &huma.RequestBody{Content: binaryContent(r.takes)}
	}
	op.Middlewares = huma.Middlewares{func(ctx huma.Context, next func(huma.Context)) {
		c := &call{Context: humaecho.UnwrapV4(ctx)}
		if err := s.admit(ctx.Context(), c, r); err != nil {
			s.writeError(err, c)
			return
		}
		next(huma.WithValue(ctx, callKey{}, c))
	}}
	return op
}

func binaryContent(mediaTypes []string) map[string]*huma.MediaType {
	content := map[string]*huma.MediaType{}
	for _, mediaType := range mediaTypes {
		content[mediaType] = &huma.MediaType{Schema: &huma.Schema{Type: huma.TypeString, Format: "binary"}}
	}
	return content
}

// admit checks a request before any of its body is read, and finds its corpus.
func (s *Server) admit(ctx context.Context, c *call, r route) error {
	if r.role == anyone {
		return nil
	}
	if err := unescapeParams(c); err != nil {
		return err
	}
	if err := s.authorize(ctx, c, r); err != nil {
		return err
	}
	if err := s.limitBody(c, r); err != nil {
		return err
	}
	if header := c.Request().Header; header.Get(echo.HeaderContentType) == echo.MIMEApplicationForm {
		header.Del(echo.HeaderContentType) // no route takes such a form: it is what `curl -d` calls any body
	}
	if !strings.HasPrefix(r.path, inCorpus) {
		return nil
	}
	var err error
	c.corpus, err = s.store.CorpusByName(ctx, c.Param("corpus"))
	return err
}

// unescapeParams makes up for Echo, which leaves path parameters escaped if the
// client did not escape them exactly as Go would.
func unescapeParams(c *call) error {
	if c.Request().URL.RawPath == "" {
		return nil
	}
	values := c.ParamValues()
	for i, escaped := range values {
		var err error
		if values[i], err = url.PathUnescape(escaped); err != nil {
			return problemf(http.StatusBadRequest, "the path is not properly escaped")
		}
	}
	return nil
}

// readBody reads the whole body of a route that takes one.
func (c *call) readBody() ([]byte, error) {
	r := &watchedReader{Reader: c.Request().Body}
	data, _ := io.ReadAll(r)
	return data, r.failure()
}
