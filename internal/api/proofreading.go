package api

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/transcription"
	"github.com/emend-ocr/emend/internal/typelist"
)

func (s *Server) proofreadingRoutes() {
	const tag = "Corrected pages"
	handle(s, route{method: http.MethodGet, path: inCorpus + "/quality", id: "get-quality", tag: tag, role: reader,
		summary: "Say how good the result is, and which pages to scan again or to transcribe"}, s.getQuality)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/transcriptions", id: "upload-transcriptions", tag: tag, role: reviewer,
		takes: []string{anyFile, "multipart/form-data"}, upload: true, summary: "Give documents their corrected text",
		description: "The body is as for documents, and each file goes to the document of its name. It is that document's output at once, " +
			"and the next run learns from it. One that fits no document is listed in failed, and the others are kept."}, s.uploadTranscriptions)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/transcriptions", id: "list-transcriptions", tag: tag, role: reader,
		summary: "List the documents that were transcribed or checked"}, s.listTranscriptions)
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/transcriptions/archive", id: "get-ground-truth", tag: tag, role: reader,
		summary: "Get those documents as ground truth: a zip with ocr/ and truth/"}, []string{"application/zip"}, s.getGroundTruth)
	handle(s, route{method: http.MethodPut, path: inCorpus + "/documents/{id}/transcription", id: "check-document", tag: tag, role: reviewer,
		summary: "Mark a document as checked", description: "The body is all of its text, as it was proofread."}, s.checkDocument)
	handleEmpty(s, route{method: http.MethodDelete, path: inCorpus + "/documents/{id}/transcription", id: "delete-transcription", tag: tag, role: reviewer,
		summary: "Take a document's transcription or check away"}, s.deleteTranscription)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/documents/{id}/lines", id: "retype-lines", tag: tag, role: reviewer,
		summary: "Say what some lines should read", description: "Each word that differs is overruled, in one action."}, s.retype)
}

type qualityInput struct {
	Worst int `query:"worst" default:"10" minimum:"0" maximum:"1000" doc:"How many of the worst documents to list."`
}

func (s *Server) getQuality(ctx context.Context, c *call, in *qualityInput) (client.Quality, error) {
	return s.store.Quality(ctx, c.corpus, in.Worst)
}

type transcriptionsInput struct {
	Reading
	Name string `query:"name" maxLength:"4096" doc:"The name of the file in the body. It may hold folders."`
}

func (s *Server) uploadTranscriptions(ctx context.Context, c *call, in *transcriptionsInput) (client.Upload, error) {
	options, err := in.options()
	if err != nil {
		return client.Upload{}, err
	}
	truth := edition.Truth{Options: options}
	var skipped client.Upload
	err = c.eachFile(in.Name, func(name string, data io.Reader) error {
		found, err := source.Read(ctx, name, data, source.Options{}, truth.Add)
		skipped.Add(found.AsUpload())
		return err
	})
	if err != nil {
		return client.Upload{}, err
	}
	result, _, err := truth.Store(ctx, s.store, c.corpus.ID, "", c.who.name)
	if result.Add(skipped); err == nil && len(result.Failed) == 1 && result.Added+result.Replaced+result.Unchanged+result.PassedOver == 0 {
		err = badInput(errors.New(result.Failed[0].Error))
	}
	return result, err
}

func (s *Server) listTranscriptions(ctx context.Context, c *call, in *Paging) (page client.Page[client.Transcription], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	rows, err := s.store.ListTranscriptions(ctx, c.corpus.ID, after, in.fetch())
	return pageOf(*in, rows, func(t store.TranscriptionInfo) string { return t.Document }, func(t store.TranscriptionInfo) client.Transcription {
		return client.Transcription{DocumentID: t.DocumentID, Document: t.Document, Author: t.Author, Checked: t.Checked, Words: t.Words, Warning: t.Warning, UpdatedAt: t.UpdatedAt.UTC()}
	}), err
}

func (s *Server) getGroundTruth(ctx context.Context, c *call, _ *none) (download, error) {
	e, err := s.edition(ctx, c.corpus, Writing{Applying: Applying{Policy: string(review.Reviewed)}})
	return download{mediaType: "application/zip", filename: c.corpus.Name + "-truth.zip", write: func(w io.Writer) error {
		return source.WriteZip(w, func(put source.Put) error { return e.EachTruth(ctx, put) })
	}}, err
}

type checkInput struct {
	ByID
	Body client.Text
}

func (s *Server) checkDocument(ctx context.Context, c *call, in *checkInput) (client.Document, error) {
	stored, err := s.store.Document(ctx, c.corpus.ID, in.ID)
	if err != nil {
		return client.Document{}, err
	}
	if len(in.Body.Text) > transcription.MaxBytes {
		return client.Document{}, invalidf("%s: a checked document may have at most %d MiB of text", stored.Name, transcription.MaxBytes>>20)
	}
	typed, err := parseText(in.Body.Text)
	if err != nil {
		return client.Document{}, err
	}
	words := len(slices.Collect(typelist.Tokens(typed.Text)))
	if _, err := s.store.PutTranscription(ctx, c.corpus.ID, store.NewTranscription{Document: stored, Text: typed.Text, Checked: true, Author: c.who.name, Words: words}); err != nil {
		return client.Document{}, err
	}
	return s.getDocument(ctx, c, &in.ByID)
}

func (s *Server) deleteTranscription(ctx context.Context, c *call, in *ByID) error {
	stored, err := s.store.Document(ctx, c.corpus.ID, in.ID)
	if err != nil {
		return err
	}
	return s.store.DeleteTranscription(ctx, c.corpus.ID, stored.Name)
}

type retypeInput struct {
	ByID
	Applying
	Body client.Retyping
}

func (s *Server) retype(ctx context.Context, c *call, in *retypeInput) (client.Outcome, error) {
	_, page, err := s.editByID(ctx, c, in.ID, Writing{Applying: in.Applying})
	if err != nil {
		return client.Outcome{}, err
	}
	text, made, lines := page.Doc.Text, page.Made(), typelist.Span{Start: in.Body.StartByte, End: in.Body.EndByte}
	cuts := func(e rewrite.Edit) bool {
		return e.Start < lines.Start && lines.Start < e.End || e.Start < lines.End && lines.End < e.End
	}
	switch {
	case lines.Start >= lines.End || lines.End > len(text) || lines.End-lines.Start > maxRetypedBytes || !utf8.ValidString(text[lines.Start:lines.End]):
		return client.Outcome{}, invalidf("bytes %d to %d are not whole characters of %s, or more than %d", lines.Start, lines.End, page.Name, maxRetypedBytes)
	case slices.ContainsFunc(made, cuts) || rewrite.ApplyWithin(text, lines, made) != in.Body.Seen:
		return client.Outcome{}, problemf(http.StatusConflict, "nothing was recorded: those lines of %s have changed since you saw them", page.Name)
	}
	typed := norm.NFC.String(strings.ReplaceAll(in.Body.Text, "\r\n", "\n"))
	return s.decide(ctx, c, intent{
		summary: fmt.Sprintf("retype line %d of %s", 1+strings.Count(text[:lines.Start], "\n"), page.Name), force: true,
		propose: fixed(review.Retype(page.Name, text, lines.Start, lines.End, typed, made)),
	})
}

const maxRetypedBytes = 20_000
