package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"

	"github.com/danielgtaylor/huma/v2"
	"github.com/labstack/echo/v4"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

const (
	problemType = "application/problem+json"

	// statusClientGone is what logs and metrics show for a request that its client gave up.
	statusClientGone = 499
)

// problem is an error on its way to a client.
type problem client.Problem

func (p *problem) Error() string             { return p.Detail }
func (p *problem) GetStatus() int            { return p.Status }
func (p *problem) ContentType(string) string { return problemType }

func problemf(status int, format string, args ...any) *problem {
	return &problem{Title: http.StatusText(status), Status: status, Detail: fmt.Sprintf(format, args...)}
}

func invalidf(format string, args ...any) *problem {
	return problemf(http.StatusUnprocessableEntity, format, args...)
}

// useProblems makes huma's own errors, those of validation, look like ours.
var useProblems = sync.OnceFunc(func() {
	huma.NewError = func(status int, message string, causes ...error) huma.StatusError {
		p := problemf(status, "%s", message)
		for _, cause := range causes {
			if detail, ok := errors.AsType[*huma.ErrorDetail](cause); ok {
				p.Errors = append(p.Errors, client.Fault{Message: detail.Message, Location: detail.Location})
			} else if cause != nil {
				p.Errors = append(p.Errors, client.Fault{Message: cause.Error()})
			}
		}
		return p
	}
})

var statusOfCode = map[store.Code]int{
	store.Invalid:     http.StatusUnprocessableEntity,
	store.NotFound:    http.StatusNotFound,
	store.Conflict:    http.StatusConflict,
	store.TooLarge:    http.StatusRequestEntityTooLarge,
	store.Unavailable: http.StatusServiceUnavailable,
	store.DiskFull:    http.StatusInsufficientStorage,
	store.Internal:    http.StatusInternalServerError,
}

// problemOf is the one place where an error becomes HTTP. What it keeps from
// the client goes to the log.
func (s *Server) problemOf(c echo.Context, err error) *problem {
	if p, ok := errors.AsType[*problem](err); ok {
		return p
	}
	if e, ok := errors.AsType[*echo.HTTPError](err); ok {
		return problemf(e.Code, "%s %s: %v", c.Request().Method, c.Request().URL.Path, e.Message)
	}
	if e, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return tooLarge(e.Limit)
	}
	if errors.Is(err, context.Canceled) {
		return problemf(statusClientGone, "the request was cancelled")
	}
	p := problemf(statusOfCode[store.CodeOf(err)], "%s", store.MessageOf(err))
	if p.Status >= http.StatusInternalServerError {
		s.config.Logger.Error("request failed", "request_id", requestID(c), "error", err)
		if s.config.Operator != "" {
			p.Detail = err.Error()
		}
	}
	return p
}

func tooLarge(limit int64) *problem {
	return problemf(http.StatusRequestEntityTooLarge, "the body is larger than the limit of %d bytes", limit)
}

// badInput reports why a file that the client sent cannot be read.
func badInput(err error) *problem {
	if errors.Is(err, document.ErrLimit) || errors.Is(err, source.ErrLimit) {
		return problemf(http.StatusRequestEntityTooLarge, "%v", err)
	}
	return invalidf("%v", err)
}

// writeError answers for Echo: its middleware's errors, and paths with no route.
func (s *Server) writeError(err error, c echo.Context) {
	if c.Response().Committed {
		return
	}
	r := c.Request()
	if errors.Is(err, echo.ErrNotFound) && s.config.Web != nil && !strings.HasPrefix(r.URL.Path+"/", "/v1/") {
		s.config.Web.ServeHTTP(c.Response(), r)
		return
	}
	p := s.problemOf(c, err)
	c.Response().Header().Set(echo.HeaderContentType, problemType)
	_ = c.JSON(p.Status, p) // fails only if the client has gone
}

func requestID(c echo.Context) string { return c.Response().Header().Get(echo.HeaderXRequestID) }
