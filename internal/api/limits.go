package api

import (
	"cmp"
	"errors"
	"io"
	"math"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"
	"golang.org/x/time/rate"
)

// burstSeconds is how many seconds' worth of requests a client may send at once.
const burstSeconds = 2

func newRateLimiter(perSecond float64) *middleware.RateLimiterMemoryStore {
	if perSecond <= 0 {
		return nil
	}
	return middleware.NewRateLimiterMemoryStoreWithConfig(middleware.RateLimiterMemoryStoreConfig{
		Rate: rate.Limit(perSecond), Burst: int(math.Ceil(perSecond * burstSeconds)),
	})
}

func (s *Server) limitRate(c *call, who identity) error {
	if s.rate == nil {
		return nil
	}
	if ok, err := s.rate.Allow(cmp.Or(who.key, hostOf(c.Request().RemoteAddr))); ok || err != nil {
		return err
	}
	perSecond := s.config.Limits.RequestsPerSecond
	c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int(math.Ceil(1/perSecond))))
	return problemf(http.StatusTooManyRequests, "more than the limit of %g requests a second", perSecond)
}

func (s *Server) limitBody(c *call, r route) error {
	limit, request := s.config.Limits.BodyBytes, c.Request()
	if r.upload {
		limit = min(s.config.Limits.UploadBytes, cmp.Or(r.most, math.MaxInt64))
	}
	if request.ContentLength > limit {
		return tooLarge(limit)
	}
	if r.takes != nil { // huma limits the bodies that it reads
		request.Body = http.MaxBytesReader(c.Response().Writer, request.Body, limit)
	}
	return nil
}

// watchedReader remembers why a body could not be read, which archive and form
// readers would report as damage to the file.
type watchedReader struct {
	io.Reader
	err error
}

func (r *watchedReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		r.err = err
	}
	return n, err
}

func (r *watchedReader) failure() error {
	if _, large := errors.AsType[*http.MaxBytesError](r.err); large || r.err == nil {
		return r.err
	}
	return problemf(http.StatusBadRequest, "the body broke off: %v", r.err)
}
