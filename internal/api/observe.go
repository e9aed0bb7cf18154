package api

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/store"
)

const (
	logUser      = "user"
	probeTimeout = 3 * time.Second
)

type metrics struct {
	registry  *prometheus.Registry
	requests  *prometheus.CounterVec
	seconds   *prometheus.HistogramVec
	decisions prometheus.Counter
	documents prometheus.Counter
	runs      *prometheus.GaugeVec
}

func newMetrics(st *store.Store) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(registry)
	with.NewGaugeFunc(prometheus.GaugeOpts{Name: "emend_database_connections_in_use", Help: "Connections taken from the pool."},
		func() float64 { return float64(st.Pool().Stat().AcquiredConns()) })
	return &metrics{
		registry: registry,
		requests: with.NewCounterVec(prometheus.CounterOpts{Name: "emend_http_requests_total", Help: "Requests answered."},
			[]string{"method", "route", "status"}),
		seconds: with.NewHistogramVec(prometheus.HistogramOpts{Name: "emend_http_request_duration_seconds", Help: "Time to answer a request."},
			[]string{"method", "route"}),
		decisions: with.NewCounter(prometheus.CounterOpts{Name: "emend_decisions_total", Help: "Decisions recorded through this server."}),
		documents: with.NewCounter(prometheus.CounterOpts{Name: "emend_documents_uploaded_total", Help: "Documents added or replaced through this server."}),
		runs:      with.NewGaugeVec(prometheus.GaugeOpts{Name: "emend_runs", Help: "Runs in the database."}, []string{"state"}),
	}
}

// observe logs and counts each request. It logs no query string, since those
// hold the users' text.
func (s *Server) observe(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		if err := next(c); err != nil {
			c.Error(err)
		}
		r, status, elapsed := c.Request(), c.Response().Status, time.Since(start)
		method, path := r.Method, cmp.Or(c.Path(), "other")
		if c.Path() == "" || status == http.StatusMethodNotAllowed || status == http.StatusForbidden {
			method = "any" // a client must not be able to make up labels
		}
		s.metrics.requests.WithLabelValues(method, path, strconv.Itoa(status)).Inc()
		s.metrics.seconds.WithLabelValues(method, path).Observe(elapsed.Seconds())

		level := slog.LevelInfo
		if status == http.StatusOK && (path == "/healthz" || path == "/readyz" || path == "/metrics") {
			level = slog.LevelDebug
		}
		user, _ := c.Get(logUser).(string)
		s.config.Logger.LogAttrs(r.Context(), level, "request",
			slog.String("method", r.Method), slog.String("path", r.URL.Path), slog.Int("status", status),
			slog.Float64("ms", float64(elapsed.Microseconds())/1000), slog.Int64("bytes", c.Response().Size),
			slog.String("user", user), slog.String("request_id", requestID(c)))
		return nil
	}
}

func (s *Server) recoverPanic() echo.MiddlewareFunc {
	return middleware.RecoverWithConfig(middleware.RecoverConfig{
		DisableStackAll: true,
		LogErrorFunc:    func(_ echo.Context, err error, stack []byte) error { return fmt.Errorf("panic: %w\n%s", err, stack) },
	})
}

func (s *Server) operationRoutes() {
	const tag = "Operations"
	handle(s, route{method: http.MethodGet, path: "/healthz", id: "get-health", tag: tag, summary: "Check that the process is alive"},
		func(context.Context, *call, *none) (client.Health, error) { return client.Health{Status: "ok"}, nil })
	handle(s, route{method: http.MethodGet, path: "/readyz", id: "get-readiness", tag: tag, summary: "Check that the database answers"},
		s.readiness)
	handleDownload(s, route{method: http.MethodGet, path: "/metrics", id: "get-metrics", tag: tag, role: reader, global: true,
		summary: "Get Prometheus metrics"}, []string{"text/plain"}, s.gatherMetrics)
}

func (s *Server) readiness(ctx context.Context, _ *call, _ *none) (client.Health, error) {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	if err := s.store.Ping(ctx); err != nil {
		s.config.Logger.Warn("not ready", "error", err)
		return client.Health{}, problemf(http.StatusServiceUnavailable, "the database does not answer")
	}
	return client.Health{Status: "ready"}, nil
}

func (s *Server) gatherMetrics(ctx context.Context, _ *call, _ *none) (download, error) {
	runs, err := s.store.CountRuns(ctx)
	if err != nil {
		return download{}, err
	}
	for _, state := range []string{store.RunQueued, store.RunRunning, store.RunDone, store.RunFailed, store.RunCancelled} {
		s.metrics.runs.WithLabelValues(state).Set(float64(runs[state]))
	}
	return download{handler: promhttp.HandlerFor(s.metrics.registry, promhttp.HandlerOpts{})}, nil
}
