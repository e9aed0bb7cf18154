// Package apitest gives tests a real server, with workers, on a real Postgres.
package apitest

import (
	"context"
	"net/http/httptest"
	"testing"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/storetest"
)

// Server is a running server. It stops when its test ends.
type Server struct {
	URL    string
	Client *client.Client
	Store  *store.Store
}

// New starts a server with workers on an empty database.
func New(t testing.TB, config api.Config) *Server {
	t.Helper()
	return start(t, storetest.New(t), config, true)
}

// Beside starts a server without workers on a database that may have others.
func Beside(t testing.TB, s *store.Store, config api.Config) *Server {
	t.Helper()
	return start(t, s, config, false)
}

func start(t testing.TB, s *store.Store, config api.Config, work bool) *Server {
	t.Helper()
	engine, err := jobs.New(s, jobs.Config{CacheDir: t.TempDir()})
	if err == nil && work {
		err = engine.Start(t.Context())
	}
	if err != nil {
		t.Fatalf("start the workers: %v", err)
	}
	t.Cleanup(func() {
		if err := engine.Stop(context.WithoutCancel(t.Context())); err != nil {
			t.Errorf("stop the workers: %v", err)
		}
	})
	server := httptest.NewServer(api.New(s, engine, config))
	t.Cleanup(server.Close)
	c, err := client.New(server.URL)
	if err != nil {
		t.Fatal(err)
	}
	return &Server{URL: server.URL, Client: c, Store: s}
}

// Corpus creates a corpus that uses no language pack, adds the files, and, if
// there are any, waits for a run.
func (s *Server) Corpus(t testing.TB, name string, files ...client.File) *client.CorpusClient {
	t.Helper()
	if _, err := s.Client.CreateCorpus(t.Context(), client.NewCorpus{Name: name, Language: store.NoLanguage}); err != nil {
		t.Fatalf("create corpus %s: %v", name, err)
	}
	corpus := s.Client.Corpus(name)
	if len(files) > 0 {
		if upload, err := corpus.UploadFiles(t.Context(), files, nil); err != nil || len(upload.Failed) > 0 {
			t.Fatalf("upload: %+v, %v", upload, err)
		}
		Run(t, corpus)
	}
	return corpus
}

// Run asks for a run and waits until it is published.
func Run(t testing.TB, corpus *client.CorpusClient) client.Run {
	t.Helper()
	run, err := corpus.StartRun(t.Context(), client.NewRun{})
	if err == nil {
		run, err = corpus.Wait(t.Context(), run.ID, nil)
	}
	if err != nil || run.State != store.RunDone {
		t.Fatalf("run: %+v, %v", run, err)
	}
	return run
}
