package client_test

import (
	"context"
	"errors"
	"log"
	"net/http/httptest"
	"os"
	"testing"

	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/postgres"
	"github.com/emend-ocr/emend/internal/store"
)

// TestMain gives the examples a real server, at EMEND_SERVER.
func TestMain(m *testing.M) {
	if err := withServer(m.Run); err != nil {
		log.Fatal(err)
	}
}

func withServer(run func() int) error {
	ctx := context.Background()
	dir, err := os.MkdirTemp("", "emend-examples")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	database, err := postgres.Open(ctx, dir, postgres.Disposable(), postgres.WithNotices(func(string) {}))
	if err != nil {
		return err
	}
	defer database.Close()
	s, err := store.Open(ctx, database.URL())
	if err != nil {
		return err
	}
	defer s.Close()
	engine, err := jobs.New(s, jobs.Config{CacheDir: dir})
	if err != nil {
		return err
	}
	server := httptest.NewServer(api.New(s, engine, api.Config{}))
	defer server.Close()
	if err := errors.Join(engine.Start(ctx), os.Setenv("EMEND_SERVER", server.URL)); err != nil {
		return err
	}
	run()
	return engine.Stop(ctx)
}
