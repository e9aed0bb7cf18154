package client

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"net/url"
	"time"
)

// CorpusClient calls the routes of one corpus.
type CorpusClient struct {
	Name string

	client *Client
	path   string
}

func (c *CorpusClient) at(format string, args ...any) string {
	return c.path + fmt.Sprintf(format, args...)
}

// Get describes the corpus.
func (c *CorpusClient) Get(ctx context.Context) (Corpus, error) {
	return get[Corpus](ctx, c.client, c.path, nil)
}

// Change sets the corpus's language or settings.
func (c *CorpusClient) Change(ctx context.Context, change CorpusChange) (Corpus, error) {
	return send[Corpus](ctx, c.client, http.MethodPatch, c.path, nil, jsonOf(change))
}

// Delete removes the corpus with its decisions and releases.
func (c *CorpusClient) Delete(ctx context.Context) error { return c.client.remove(ctx, c.path) }

// Stats returns the statistics of the published run.
func (c *CorpusClient) Stats(ctx context.Context) (Stats, error) {
	return get[Stats](ctx, c.client, c.at("/stats"), nil)
}

// PutLexicon gives the corpus a lexicon made of some files, such as a .dic and its .aff.
func (c *CorpusClient) PutLexicon(ctx context.Context, name string, files []File, q Query) (Lexicon, error) {
	return send[Lexicon](ctx, c.client, http.MethodPut, c.at("/lexicons/%s", url.PathEscape(name)), q, formOf(files))
}

// Lexicons lists the corpus's own lexicons.
func (c *CorpusClient) Lexicons() List[Lexicon] {
	return List[Lexicon]{c.client, c.at("/lexicons"), nil}
}

// DeleteLexicon takes a lexicon away.
func (c *CorpusClient) DeleteLexicon(ctx context.Context, name string) error {
	return c.client.remove(ctx, c.at("/lexicons/%s", url.PathEscape(name)))
}

// Upload adds a file or an archive. The idempotency key may be empty.
func (c *CorpusClient) Upload(ctx context.Context, name string, data io.Reader, idempotencyKey string, q Query) (Upload, error) {
	p := fileOf(data)
	p.key = idempotencyKey
	return send[Upload](ctx, c.client, http.MethodPost, c.at("/documents"), q.With("name", name), p)
}

// File is a file in memory. Its name may hold folders.
type File struct {
	Name string
	Data []byte
}

func formOf(files []File) payload {
	var form bytes.Buffer // writing to it cannot fail
	w := multipart.NewWriter(&form)
	for _, f := range files {
		disposition := mime.FormatMediaType("form-data", map[string]string{"name": "file", "filename": f.Name})
		part, _ := w.CreatePart(textproto.MIMEHeader{"Content-Disposition": {disposition}})
		_, _ = part.Write(f.Data)
	}
	_ = w.Close()
	return payload{mediaType: w.FormDataContentType(), data: &form}
}

// UploadFiles adds several files in one request.
func (c *CorpusClient) UploadFiles(ctx context.Context, files []File, q Query) (Upload, error) {
	return send[Upload](ctx, c.client, http.MethodPost, c.at("/documents"), q, formOf(files))
}

// Documents lists the documents.
func (c *CorpusClient) Documents(q Query) List[Document] {
	return List[Document]{c.client, c.at("/documents"), q}
}

// Document finds a document by its name.
func (c *CorpusClient) Document(ctx context.Context, name string) (Document, error) {
	page, err := c.Documents(Query{"name": name}).Page(ctx, "", 1)
	if err != nil {
		return Document{}, err
	}
	if name == "" || len(page.Items) == 0 {
		return Document{}, &Error{Problem{Status: http.StatusNotFound, Detail: fmt.Sprintf("there is no document %q", name)}}
	}
	return page.Items[0], nil
}

// DocumentByID describes a document.
func (c *CorpusClient) DocumentByID(ctx context.Context, id int64) (Document, error) {
	return get[Document](ctx, c.client, c.at("/documents/%d", id), nil)
}

// DeleteDocument removes a document.
func (c *CorpusClient) DeleteDocument(ctx context.Context, id int64) error {
	return c.client.remove(ctx, c.at("/documents/%d", id))
}

// StartRun asks for a run.
func (c *CorpusClient) StartRun(ctx context.Context, run NewRun) (Run, error) {
	return post[Run](ctx, c.client, c.at("/runs"), run)
}

// Run returns a run with its progress.
func (c *CorpusClient) Run(ctx context.Context, id int64) (Run, error) {
	return get[Run](ctx, c.client, c.at("/runs/%d", id), nil)
}

// Wait returns a run once it has finished. Progress, which may be nil, sees it meanwhile.
func (c *CorpusClient) Wait(ctx context.Context, id int64, progress func(Run)) (Run, error) {
	for pause := 20 * time.Millisecond; ; pause = min(2*pause, 500*time.Millisecond) {
		run, err := c.Run(ctx, id)
		if err != nil || run.Finished() {
			return run, err
		}
		if progress != nil {
			progress(run)
		}
		select {
		case <-ctx.Done():
			return run, ctx.Err()
		case <-time.After(pause):
		}
	}
}

// Runs lists the runs, newest first.
func (c *CorpusClient) Runs() List[Run] { return List[Run]{c.client, c.at("/runs"), nil} }

// CancelRun stops a run.
func (c *CorpusClient) CancelRun(ctx context.Context, id int64) (Run, error) {
	return send[Run](ctx, c.client, http.MethodPost, c.at("/runs/%d/cancel", id), nil, payload{})
}

// RunChanges lists the mappings that are new, changed and gone in a run.
func (c *CorpusClient) RunChanges(id int64, q Query) List[Change] {
	return List[Change]{c.client, c.at("/runs/%d/changes", id), q}
}

// Schedule says when the corpus runs by itself.
func (c *CorpusClient) Schedule(ctx context.Context) (Schedule, error) {
	return get[Schedule](ctx, c.client, c.at("/schedule"), nil)
}

// SetSchedule replaces the schedule. The zero value turns it off.
func (c *CorpusClient) SetSchedule(ctx context.Context, schedule Schedule) (Schedule, error) {
	return send[Schedule](ctx, c.client, http.MethodPut, c.at("/schedule"), nil, jsonOf(schedule))
}
