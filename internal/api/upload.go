package api

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/scan"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// An upload is stored in transactions of about this size, so that memory does
// not grow with it.
const (
	batchBytes     = 16 << 20
	batchDocuments = 500
)

// Reading holds the parameters that say how to read a file.
type Reading struct {
	Encoding   string `query:"encoding" maxLength:"50" doc:"Of files that are not evidently Unicode. Detected by default."`
	TextColumn string `query:"text_column" maxLength:"200" doc:"The column or field with the text in CSV, JSON Lines and Parquet."`
}

func (r Reading) options() (document.Options, error) {
	options := document.Options{Encoding: r.Encoding, TextColumn: r.TextColumn}
	if err := options.Validate(); err != nil {
		return options, badInput(err)
	}
	return options, nil
}

// eachFile calls visit with the request's body under name, or with each file of a form.
func (c *call) eachFile(name string, visit func(name string, data io.Reader) error) error {
	body := &watchedReader{Reader: c.Request().Body}
	mediaType, params, _ := mime.ParseMediaType(c.Request().Header.Get(echo.HeaderContentType))
	var err error
	switch {
	case mediaType == "multipart/form-data":
		err = eachPart(multipart.NewReader(body, params["boundary"]), visit)
	case name == "":
		return invalidf("name the file with ?name=, or send a multipart form")
	default:
		err = visit(name, body)
	}
	return cmp.Or(body.failure(), err)
}

func eachPart(form *multipart.Reader, visit func(string, io.Reader) error) error {
	for files := 0; ; files++ {
		part, err := form.NextPart()
		// A form that is cut short gives an error that wraps io.EOF.
		if err == io.EOF && files > 0 {
			return nil
		}
		if err != nil {
			return problemf(http.StatusBadRequest, "the form is damaged or holds no file: %v", err)
		}
		// Part.FileName would drop the folders.
		_, params, _ := mime.ParseMediaType(part.Header.Get(echo.HeaderContentDisposition))
		if params["filename"] == "" {
			return invalidf("the form's field %q is not a file: options go in the query", part.FormName())
		}
		if err := visit(params["filename"], part); err != nil {
			return err
		}
	}
}

type uploadInput struct {
	Reading
	Name string `query:"name" maxLength:"4096" doc:"The name of the file in the body. It may hold folders."`
	Flat bool   `query:"flat" doc:"Do not put an archive's name before those of its entries."`
	Key  string `header:"Idempotency-Key" maxLength:"200" doc:"For a day, a repeat with this key gets the first answer and stores nothing."`
}

func (s *Server) upload(ctx context.Context, c *call, in *uploadInput) (client.Upload, error) {
	options, err := in.options()
	if err != nil {
		return client.Upload{}, err
	}
	// A form's boundary differs between attempts, so the files are hashed, not the body.
	sum := sha256.New()
	fmt.Fprintf(sum, "%q %q %t", in.Encoding, in.TextColumn, in.Flat)
	if in.Key != "" {
		if first, err := s.store.Upload(ctx, c.corpus.ID, in.Key); store.CodeOf(err) != store.NotFound {
			return replay(c, in.Name, sum, first, err)
		}
	}
	u := uploader{server: s, corpus: c.corpus.ID, options: options, seen: map[string]bool{}, result: client.Upload{Failed: []client.FileFailure{}}}
	err = c.eachFile(in.Name, hashing(sum, func(name string, data io.Reader) error {
		found, err := source.Read(ctx, name, data, source.Options{NameArchives: !in.Flat, Scans: true}, func(f source.File) error { return u.add(ctx, f) })
		u.result.Add(found.AsUpload())
		return err
	}))
	if err == nil {
		err = u.finish(ctx)
	}
	if err != nil || in.Key == "" {
		return u.result, err
	}
	answer, err := json.Marshal(u.result)
	if err != nil {
		return u.result, err
	}
	return u.result, s.store.SaveUpload(ctx, c.corpus.ID, in.Key, store.Upload{SHA256: sum.Sum(nil), Answer: answer})
}

// hashing adds each file to sum, whether or not visit reads it to its end.
func hashing(sum hash.Hash, visit func(string, io.Reader) error) func(string, io.Reader) error {
	return func(name string, data io.Reader) error {
		fmt.Fprintf(sum, "%q", name)
		if err := visit(name, io.TeeReader(data, sum)); err != nil {
			return err
		}
		if _, err := io.Copy(sum, data); err != nil {
			return problemf(http.StatusBadRequest, "%s broke off: %v", name, err)
		}
		return nil
	}
}

func replay(c *call, name string, sum hash.Hash, first store.Upload, err error) (result client.Upload, _ error) {
	if err == nil {
		err = c.eachFile(name, hashing(sum, func(string, io.Reader) error { return nil }))
	}
	if err != nil {
		return result, err
	}
	if !bytes.Equal(sum.Sum(nil), first.SHA256) {
		return result, invalidf("this Idempotency-Key was used for another upload")
	}
	c.Response().Header().Set("Idempotent-Replayed", "true")
	err = json.Unmarshal(first.Answer, &result)
	return result, err
}

// uploader stores the files of one request.
type uploader struct {
	server  *Server
	corpus  int64
	options document.Options

	batch      []store.NewDocument
	size       int64
	seen       map[string]bool
	result     client.Upload
	firstFault error
}

func (u *uploader) add(ctx context.Context, f source.File) error {
	var d store.NewDocument
	err := f.Err
	if err == nil && f.Other {
		return u.addScan(ctx, f)
	}
	if err == nil && u.seen[f.Name] {
		err = errors.New(f.Name + ": the upload holds two files of this name")
	}
	if err == nil {
		d, err = store.PrepareDocument(f.Name, f.Data, u.options)
	}
	if kind, ok := document.PassOver(err); ok {
		u.result.Skip(f.Name, kind)
		return nil
	}
	if err != nil {
		u.result.Failed = append(u.result.Failed, client.FileFailure{Name: f.Name, Error: err.Error()})
		u.firstFault = cmp.Or(u.firstFault, err)
		return nil
	}
	if u.seen[f.Name] = true; d.Warning != "" {
		u.result.Warnings = append(u.result.Warnings, client.FileWarning{Name: f.Name, Warning: d.Warning})
	}
	if u.batch, u.size = append(u.batch, d), u.size+d.Size(); u.size < batchBytes && len(u.batch) < batchDocuments {
		return nil
	}
	return u.flush(ctx)
}

// addScan passes over an image that cannot be shown, since it has no text to lose.
func (u *uploader) addScan(ctx context.Context, f source.File) error {
	if err := scan.Check(f.Name, f.Data); err != nil {
		u.result.Add(client.Upload{Skipped: []client.SkippedFile{{Name: f.Name, Kind: strings.TrimPrefix(err.Error(), f.Name+": ")}}})
		return nil // It is named with the files that were passed over.
	}
	u.result.Scans++
	return u.server.store.PutScans(ctx, u.corpus, "", f)
}

func (u *uploader) flush(ctx context.Context) error {
	if len(u.batch) == 0 {
		return nil
	}
	outcomes, err := u.server.store.PutDocuments(ctx, u.corpus, u.batch)
	if err != nil {
		return err
	}
	counters := map[store.Outcome]*int{store.Added: &u.result.Added, store.Replaced: &u.result.Replaced, store.Unchanged: &u.result.Unchanged}
	for _, outcome := range outcomes {
		if *counters[outcome]++; outcome != store.Unchanged {
			u.server.metrics.documents.Inc()
		}
	}
	u.batch, u.size = nil, 0
	return nil
}

// finish stores the rest. An upload of one bad file and nothing else is an error.
func (u *uploader) finish(ctx context.Context) error {
	if len(u.seen) == 0 && len(u.result.Failed) == 1 && u.result.PassedOver == 0 {
		return badInput(u.firstFault)
	}
	return u.flush(ctx)
}
