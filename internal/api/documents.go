package api

import (
	"context"
	"io"
	"net/http"
	"path"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/store"
)

const anyFile = "application/octet-stream"

func (s *Server) documentRoutes() {
	const tag = "Documents"
	handle(s, route{method: http.MethodPost, path: inCorpus + "/documents", id: "upload-documents", tag: tag, role: admin,
		takes: []string{anyFile, "multipart/form-data"}, upload: true, summary: "Add or replace documents",
		description: "The body is one file or archive, named by name, or a form of them. The same bytes under the same name " +
			"change nothing, so an upload can always be repeated. A file that cannot be read is listed in failed, and the others are kept."}, s.upload)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/documents", id: "list-documents", tag: tag, role: reader,
		summary: "List documents"}, s.listDocuments)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}", id: "get-document", tag: tag, role: reader,
		summary: "Describe a document"}, s.getDocument)
	handleEmpty(s, route{method: http.MethodDelete, path: inCorpus + "/documents/{id}", id: "delete-document", tag: tag, role: admin,
		summary: "Delete a document"}, s.deleteDocument)
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}/original", id: "get-original", tag: tag, role: reader,
		summary: "Get a document as it was added"}, []string{anyFile}, s.getOriginal)
}

type documentsInput struct {
	Paging
	Order  string `query:"order" enum:"name,noise,errors" default:"name" doc:"Noise: the most edits first. Errors: those that keep the most errors first."`
	After  string `query:"after" maxLength:"4096" doc:"By name, start after this one."`
	Search string `query:"q" maxLength:"1000" doc:"A part of the name."`
	Name   string `query:"name" maxLength:"4096" doc:"The whole name."`
}

type documentKey struct {
	Name  string  `json:"d"`
	Noise float64 `json:"n"`
}

func (s *Server) listDocuments(ctx context.Context, c *call, in *documentsInput) (page client.Page[client.Document], err error) {
	if in.Name != "" {
		d, err := s.store.DocumentSummary(ctx, c.corpus, in.Name)
		if store.CodeOf(err) == store.NotFound {
			return client.Page[client.Document]{Items: []client.Document{}}, nil
		}
		return client.Page[client.Document]{Items: []client.Document{store.DescribeDocument(d)}}, err
	}
	after, err := decodeCursor[*documentKey](in.Cursor, nil)
	if err != nil {
		return page, err
	}
	q := store.DocumentQuery{ByNoise: in.Order == "noise", ByErrors: in.Order == "errors", Limit: in.fetch(), Search: in.Search}
	if after != nil {
		q.After = &store.DocumentSummary{Name: after.Name, Weight: after.Noise}
	} else if in.After != "" && in.Order == "name" {
		q.After = &store.DocumentSummary{Name: in.After}
	}
	rows, err := s.store.BrowseDocuments(ctx, c.corpus, q)
	return pageOf(in.Paging, rows, func(d store.DocumentSummary) documentKey { return documentKey{d.Name, d.Weight} }, store.DescribeDocument), err
}

func (s *Server) getDocument(ctx context.Context, c *call, in *ByID) (client.Document, error) {
	d, err := s.store.Document(ctx, c.corpus.ID, in.ID)
	if err != nil {
		return client.Document{}, err
	}
	summary, err := s.store.DocumentSummary(ctx, c.corpus, d.Name)
	return store.DescribeDocument(summary), err
}

func (s *Server) deleteDocument(ctx context.Context, c *call, in *ByID) error {
	d, err := s.store.Document(ctx, c.corpus.ID, in.ID)
	if err == nil {
		_, err = s.store.DeleteDocuments(ctx, c.corpus.ID, []string{d.Name})
	}
	return err
}

func (s *Server) getOriginal(ctx context.Context, c *call, in *ByID) (download, error) {
	d, err := s.store.Document(ctx, c.corpus.ID, in.ID)
	if err != nil {
		return download{}, err
	}
	content, err := s.store.Content(ctx, d)
	if err != nil {
		return download{}, err
	}
	data, err := content.Original()
	return fileDownload(d.Name, document.Format(d.Format), data), err
}

func fileDownload(name string, format document.Format, data []byte) download {
	return download{mediaType: format.MediaType(), filename: path.Base(name), write: func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}}
}
