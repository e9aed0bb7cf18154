package api

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/scan"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) corpusRoutes() {
	const tag = "Corpora"
	handle(s, route{method: http.MethodPost, path: "/v1/corpora", id: "create-corpus", tag: tag, role: admin, global: true,
		status: http.StatusCreated, summary: "Create a corpus"}, s.createCorpus)
	handle(s, route{method: http.MethodGet, path: "/v1/corpora", id: "list-corpora", tag: tag, role: reader,
		summary: "List the corpora that the caller may see"}, s.listCorpora)
	handle(s, route{method: http.MethodGet, path: inCorpus, id: "get-corpus", tag: tag, role: reader, summary: "Describe a corpus"},
		func(ctx context.Context, c *call, _ *none) (client.Corpus, error) { return s.jsonCorpus(ctx, c.corpus) })
	handle(s, route{method: http.MethodPatch, path: inCorpus, id: "change-corpus", tag: tag, role: admin,
		summary: "Change the language, the settings or the IIIF template"}, s.changeCorpus)
	handleEmpty(s, route{method: http.MethodDelete, path: inCorpus, id: "delete-corpus", tag: tag, role: admin,
		summary: "Delete a corpus with its decisions, releases and tokens"},
		func(ctx context.Context, c *call, _ *none) error { return s.store.DeleteCorpus(ctx, c.corpus.ID) })
	handle(s, route{method: http.MethodGet, path: inCorpus + "/stats", id: "get-stats", tag: tag, role: reader,
		summary: "Get statistics before and after cleaning"}, s.getStats)
	s.lexiconRoutes(tag)
	s.resourceRoutes(tag)
	s.languageRoutes(tag)
}

func (s *Server) createCorpus(ctx context.Context, _ *call, in *body[client.NewCorpus]) (client.Corpus, error) {
	if err := checkSettings(in.Body.Settings); err != nil {
		return client.Corpus{}, err
	}
	corpus, err := s.store.CreateCorpus(ctx, in.Body.Name, store.CorpusConfig{Language: in.Body.Language, Settings: in.Body.Settings})
	if err != nil {
		return client.Corpus{}, err
	}
	return s.jsonCorpus(ctx, corpus)
}

func (s *Server) changeCorpus(ctx context.Context, c *call, in *body[client.CorpusChange]) (client.Corpus, error) {
	if err := checkSettings(in.Body.Settings); err != nil {
		return client.Corpus{}, err
	}
	config := store.CorpusConfig{Language: c.corpus.Language, Settings: c.corpus.Settings}
	if in.Body.Language != nil {
		config.Language = *in.Body.Language
	}
	if len(in.Body.Settings) > 0 {
		config.Settings = in.Body.Settings
	}
	if err := scan.Template(deref(in.Body.IIIF)).Validate(); err != nil {
		return client.Corpus{}, badInput(err)
	}
	corpus, err := s.store.ConfigureCorpus(ctx, c.corpus.ID, config)
	if err == nil && in.Body.IIIF != nil {
		corpus, err = s.store.SetIIIF(ctx, c.corpus.ID, *in.Body.IIIF)
	}
	if err != nil {
		return client.Corpus{}, err
	}
	return s.jsonCorpus(ctx, corpus)
}

func checkSettings(raw json.RawMessage) error {
	if len(raw) == 0 {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.DisallowUnknownFields()
	var settings correct.Settings
	if err := cmp.Or(decoder.Decode(&settings), settings.Validate()); err != nil {
		return invalidf("settings: %v", err)
	}
	return nil
}

func (s *Server) listCorpora(ctx context.Context, c *call, in *Paging) (page client.Page[client.Corpus], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	corpora, err := s.store.Corpora(ctx)
	if err != nil {
		return page, err
	}
	corpora = slices.DeleteFunc(corpora, func(corpus store.Corpus) bool {
		return corpus.Name <= after || c.who.corpus != "" && c.who.corpus != corpus.Name
	})
	found := pageOf(*in, corpora, func(c store.Corpus) string { return c.Name }, same)
	page = client.Page[client.Corpus]{Items: make([]client.Corpus, len(found.Items)), Next: found.Next}
	for i, corpus := range found.Items {
		if page.Items[i], err = s.jsonCorpus(ctx, corpus); err != nil {
			break
		}
	}
	return page, err
}

func (s *Server) jsonCorpus(ctx context.Context, c store.Corpus) (client.Corpus, error) {
	documents, err := s.store.CountDocuments(ctx, c.ID)
	if err != nil {
		return client.Corpus{}, err
	}
	scans, err := s.store.HasScans(ctx, c.ID)
	return client.Corpus{
		IIIF: c.Iiif, Scans: scans || c.Iiif != "",
		Name: c.Name, Language: c.Language, Settings: c.Settings, Documents: documents,
		Revision: c.Revision, PublishedRun: deref(c.PublishedRunID), CreatedAt: c.CreatedAt,
	}, err
}

func (s *Server) getStats(ctx context.Context, c *call, _ *none) (out client.Stats, err error) {
	figures := stats.Empty()
	if out.Run = deref(c.corpus.PublishedRunID); out.Run == 0 {
		figures.Documents, err = s.store.CountDocuments(ctx, c.corpus.ID)
	} else {
		figures, err = s.store.Statistics(ctx, out.Run)
	}
	if err != nil {
		return out, err
	}
	out.Documents, out.Edits = figures.Documents, figures.Edits
	out.Before, out.After, out.ErrorKinds = figures.Before, figures.After, figures.ErrorKinds
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	p, err := v.Progress(ctx)
	out.Review = client.Progress{
		Clusters: int(p.Clusters), PendingClusters: int(p.PendingClusters), Variants: int(p.Variants), DecidedVariants: int(p.DecidedVariants),
		SuspectTokens: p.SuspectTokens, DecidedTokens: p.DecidedTokens, DecidedShare: ratio(p.DecidedTokens, p.SuspectTokens),
	}
	return out, err
}
