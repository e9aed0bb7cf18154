// Package service gives a measuring tool a corpus behind a real server on
// loopback, in a database that is thrown away afterwards.
package service

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/api"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/postgres"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// With uploads the pages in dir, waits for a run, and calls measure. The server
// has default settings, but no rate limit.
func With(ctx context.Context, dir, language string, measure func(*client.CorpusClient) error) (err error) {
	data, err := os.MkdirTemp("", "emend-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(data)) }()
	database, err := postgres.Open(ctx, data)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, database.Close()) }()
	s, err := store.Open(ctx, database.URL())
	if err != nil {
		return err
	}
	defer s.Close()
	engine, err := jobs.New(s, jobs.Config{CacheDir: fetch.CacheDir()})
	if err != nil {
		return err
	}
	if err := engine.Start(ctx); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, engine.Stop(context.WithoutCancel(ctx))) }()

	server := api.New(s, engine, api.Config{})
	listener, err := server.Listen(ctx, "127.0.0.1:0")
	if err != nil {
		return err
	}
	serving, stop := context.WithCancel(ctx)
	var group errgroup.Group
	group.Go(func() error { return server.Serve(serving, listener) })
	corpus, err := load(ctx, "http://"+listener.Addr().String(), dir, language)
	if err == nil {
		err = measure(corpus)
	}
	stop()
	return errors.Join(err, group.Wait())
}

// Dial returns a client that keeps a connection for each of many callers.
func Dial(url string) (*client.Client, error) {
	c, err := client.New(url)
	if err == nil {
		c.HTTP = &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 256}}
	}
	return c, err
}

func load(ctx context.Context, url, dir, language string) (*client.CorpusClient, error) {
	c, err := Dial(url)
	if err != nil {
		return nil, err
	}
	corpus := c.Corpus("measured")
	if _, err := c.CreateCorpus(ctx, client.NewCorpus{Name: corpus.Name, Language: language}); err != nil {
		return nil, err
	}
	if _, err := source.Walk(ctx, []string{dir}, source.Options{}, func(f source.File) error {
		if f.Err == nil {
			_, f.Err = corpus.UploadFiles(ctx, []client.File{{Name: f.Name, Data: f.Data}}, nil)
		}
		return f.Err
	}); err != nil {
		return nil, err
	}
	return corpus, Run(ctx, corpus)
}

// Run waits for a full run, and passes on its notes, such as that a language pack was missing.
func Run(ctx context.Context, corpus *client.CorpusClient) error {
	run, err := corpus.StartRun(ctx, client.NewRun{Full: true})
	if err == nil {
		run, err = corpus.Wait(ctx, run.ID, nil)
	}
	if err == nil && run.State != store.RunDone {
		err = fmt.Errorf("the run ended as %s: %s", run.State, run.Error)
	}
	for _, note := range run.Notes {
		fmt.Fprintln(os.Stderr, note)
	}
	return err
}
