package api

import (
	"cmp"
	"context"
	"io"
	"net/http"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) rewriteRoutes() {
	const tag = "Rewriting"
	handle(s, route{method: http.MethodPost, path: inCorpus + "/rewrite", id: "rewrite-text", tag: tag, role: reader,
		summary: "Correct a text, and list the edits"}, s.rewriteText)
	handleDownload(s, route{method: http.MethodPost, path: inCorpus + "/rewrite/file", id: "rewrite-file", tag: tag, role: reader,
		takes: []string{anyFile}, summary: "Correct a file in its own format, without storing it"}, []string{anyFile}, s.rewriteFile)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}/edits", id: "get-edits", tag: tag, role: reader,
		summary: "Get a document's text with its edits"}, s.getEdits)
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}/rewritten", id: "get-rewritten", tag: tag, role: reader,
		summary: "Get a document, corrected, in its own format"}, []string{anyFile}, s.getRewritten)
	handleDownload(s, route{method: http.MethodGet, path: inCorpus + "/archive", id: "get-archive", tag: tag, role: reader,
		summary: "Get all documents, corrected, as a zip"}, []string{"application/zip"}, s.getArchive)
}

// Listing holds the parameters of the routes that list edits.
type Listing struct {
	Applying
	Proposals bool `query:"proposals" doc:"Also list the model's proposals that are not applied."`
}

// Writing holds the parameters of the routes that give files back.
type Writing struct {
	Applying
	KeepOriginal bool `query:"keep_original" doc:"Record the OCR reading where the format has a place for it."`
}

type rewriteTextInput struct {
	Listing
	Body client.Text
}

// parseText reads posted text as plain text, even where it looks like markup.
func parseText(text string) (*document.Document, error) {
	doc, err := document.ParsePlain("text", []byte(text))
	if err != nil {
		return nil, badInput(err)
	}
	return doc, nil
}

func (s *Server) rewriteText(ctx context.Context, c *call, in *rewriteTextInput) (client.Rewritten, error) {
	doc, err := parseText(in.Body.Text)
	if err != nil {
		return client.Rewritten{}, err
	}
	e, err := s.edition(ctx, c.corpus, Writing{Applying: in.Applying})
	if err != nil {
		return client.Rewritten{}, err
	}
	result, err := e.Given(ctx, "", []byte(in.Body.Text), document.Options{}, doc)
	if err != nil {
		return client.Rewritten{}, err
	}
	out := describePage(e, result, in.Proposals)
	out.Corrected = string(result.File) // with the line ends and normal form that it came in
	return out, nil
}

type rewriteFileInput struct {
	Writing
	Reading
	Name string `query:"name" maxLength:"4096" default:"file"`
}

func (s *Server) rewriteFile(ctx context.Context, c *call, in *rewriteFileInput) (download, error) {
	options, err := in.options()
	if err != nil {
		return download{}, err
	}
	data, err := c.readBody()
	if err != nil {
		return download{}, err
	}
	options.KeepOriginal = in.KeepOriginal
	doc, err := document.Parse(in.Name, data, options)
	if err != nil {
		return download{}, badInput(err)
	}
	e, err := s.edition(ctx, c.corpus, in.Writing)
	if err != nil {
		return download{}, err
	}
	result, err := e.Given(ctx, in.Name, data, options, doc)
	return fileDownload(in.Name, doc.Format, result.File), err
}

type editsInput struct {
	ByID
	Listing
}

func (s *Server) getEdits(ctx context.Context, c *call, in *editsInput) (client.Rewritten, error) {
	e, result, err := s.editByID(ctx, c, in.ID, Writing{Applying: in.Applying})
	if err != nil {
		return client.Rewritten{}, err
	}
	out := describePage(e, result, in.Proposals)
	summary, err := s.store.DocumentSummary(ctx, c.corpus, result.Name)
	out.Document = new(store.DescribeDocument(summary))
	return out, err
}

type rewrittenInput struct {
	ByID
	Writing
}

func (s *Server) getRewritten(ctx context.Context, c *call, in *rewrittenInput) (download, error) {
	_, result, err := s.editByID(ctx, c, in.ID, in.Writing)
	if err != nil {
		return download{}, err
	}
	return fileDownload(result.Name, result.Doc.Format, result.File), nil
}

func (s *Server) editByID(ctx context.Context, c *call, id int64, how Writing) (*edition.Edition, edition.Page, error) {
	stored, err := s.store.Document(ctx, c.corpus.ID, id)
	if err != nil {
		return nil, edition.Page{}, err
	}
	e, err := s.edition(ctx, c.corpus, how)
	if err != nil {
		return nil, edition.Page{}, err
	}
	pages, err := e.Stored(ctx, stored)
	if err != nil {
		return nil, edition.Page{}, err
	}
	return e, pages[0], pages[0].Failure
}

// getArchive copies a document as it is if it cannot be corrected, as emend clean does.
func (s *Server) getArchive(ctx context.Context, c *call, in *Writing) (download, error) {
	e, err := s.edition(ctx, c.corpus, *in)
	if err != nil {
		return download{}, err
	}
	name := c.corpus.Name + "-" + cmp.Or(in.Release, in.Policy) + ".zip"
	return download{mediaType: "application/zip", filename: name, write: func(w io.Writer) error {
		return source.WriteZip(w, func(put source.Put) error {
			return e.Each(ctx, func(p edition.Page) error { return put(p.Name, p.File) })
		})
	}}, nil
}
