// Package api serves Emend over HTTP: the /v1 routes, their OpenAPI document,
// health checks and metrics.
//
// Postgres is the only state. A server keeps each corpus's decision log in
// memory, but checks on every request that it is current, so
// any number of servers may share a database.
package api

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"
	"github.com/swaggest/swgui/v5emb"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/store"
)

// DefaultLimits are the limits of a server that is told no others.
var DefaultLimits = client.Limits{UploadBytes: 4 << 30, BodyBytes: 16 << 20, RequestsPerSecond: 200}

const shutdownGrace = 20 * time.Second

// Config sets up a Server.
type Config struct {
	Version string
	Logger  *slog.Logger // nil: no logs
	Web     http.Handler // serves every path that is not the API's; may be nil

	// Limits with a zero size take the default. A zero rate means no limit.
	Limits client.Limits

	// AdminToken is accepted as a global admin token beside the stored ones.
	AdminToken string

	// Operator, if set, makes every request an admin's by that name. It is for a
	// command that serves itself and holds the database's credentials anyway.
	Operator string
}

// Server is the HTTP handler of the API.
type Server struct {
	store   *store.Store
	engine  *jobs.Engine
	config  Config
	echo    *echo.Echo
	huma    huma.API
	caches  *caches
	metrics *metrics
	rate    *middleware.RateLimiterMemoryStore // nil: no limit
}

// New returns a server. The engine is only asked for runs; whoever made it
// decides whether it works them too.
func New(st *store.Store, engine *jobs.Engine, config Config) *Server {
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler))
	config.Limits.UploadBytes = cmp.Or(config.Limits.UploadBytes, DefaultLimits.UploadBytes)
	config.Limits.BodyBytes = cmp.Or(config.Limits.BodyBytes, DefaultLimits.BodyBytes)
	s := &Server{
		store: st, engine: engine, config: config, echo: echo.New(),
		caches: newCaches(), metrics: newMetrics(st), rate: newRateLimiter(config.Limits.RequestsPerSecond),
	}
	s.echo.HTTPErrorHandler = s.writeError
	s.echo.Use(middleware.RequestID(), s.observe, s.recoverPanic(), s.guard)
	s.huma = humaecho.NewV4(s.echo, openAPIConfig(config.Version))

	s.operationRoutes()
	s.tokenRoutes()
	s.corpusRoutes()
	s.documentRoutes()
	s.runRoutes()
	s.wordRoutes()
	s.clusterRoutes()
	s.decisionRoutes()
	s.mappingRoutes()
	s.releaseRoutes()
	s.rewriteRoutes()
	s.detectRoutes()
	s.queueRoutes()
	s.proofreadingRoutes()
	s.scanRoutes()

	docs := echo.WrapHandler(v5emb.New("Emend API", "/openapi.json", "/docs/"))
	s.echo.GET("/docs", docs)
	s.echo.GET("/docs/*", docs)
	return s
}

func openAPIConfig(version string) huma.Config {
	useProblems()
	config := huma.DefaultConfig("Emend", cmp.Or(version, "devel"))
	config.Info.Description = "Find, review and correct the OCR errors of whole collections."
	config.DocsPath = "" // huma's own page loads from a CDN
	config.SchemasPath, config.CreateHooks = "", nil
	config.RejectUnknownQueryParameters = true // a mistyped dry_run must not go unnoticed
	config.Components.SecuritySchemes = map[string]*huma.SecurityScheme{
		"token": {Type: "http", Scheme: "bearer", Description: "Made by `emend token create`. Not needed on loopback until the first token exists."},
	}
	return config
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.echo.ServeHTTP(w, r) }

// Listen opens a TCP address. An open server refuses all but loopback.
func (s *Server) Listen(ctx context.Context, address string) (net.Listener, error) {
	resolved, err := net.ResolveTCPAddr("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %q: %w", address, err)
	}
	// A later start that lacks the admin token must not find the server open.
	if s.config.AdminToken != "" {
		if err := s.store.RequireTokens(ctx); err != nil {
			return nil, err
		}
	}
	if !resolved.IP.IsLoopback() {
		open, err := s.isOpen(ctx)
		if err != nil {
			return nil, err
		}
		if open {
			return nil, fmt.Errorf("refusing to listen on %s without a token, since anyone could then change the corpora: "+
				"run %s, set EMEND_ADMIN_TOKEN, or listen on 127.0.0.1", address, firstStep)
		}
	}
	return new(net.ListenConfig).Listen(ctx, "tcp", resolved.String())
}

// Serve answers requests until ctx ends, and then lets those in progress finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:           s,
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          slog.NewLogLogger(s.config.Logger.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	err := server.Shutdown(grace)
	if errors.Is(err, context.DeadlineExceeded) {
		s.config.Logger.Warn("cutting off requests that outlasted the shutdown")
		return server.Close()
	}
	return err
}
