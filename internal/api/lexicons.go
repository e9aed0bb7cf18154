package api

import (
	"context"
	"encoding/hex"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) lexiconRoutes(tag string) {
	handle(s, route{method: http.MethodPut, path: inCorpus + "/lexicons/{name}", id: "put-lexicon", tag: tag, role: admin,
		takes: []string{anyFile, "multipart/form-data"}, summary: "Add or replace a validated lexicon",
		description: "The body is a word list or a frequency list, or a form with the .dic and .aff of a Hunspell dictionary."}, s.putLexicon)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/lexicons", id: "list-lexicons", tag: tag, role: reader,
		summary: "List the corpus's own lexicons"}, s.listLexicons)
	handleEmpty(s, route{method: http.MethodDelete, path: inCorpus + "/lexicons/{name}", id: "delete-lexicon", tag: tag, role: admin,
		summary: "Take a lexicon away"}, func(ctx context.Context, c *call, in *ByName) error {
		return s.store.DeleteResource(ctx, c.corpus.ID, store.LexiconResource, in.Name)
	})
}

func (s *Server) putLexicon(ctx context.Context, c *call, in *ByName) (client.Lexicon, error) {
	var names []string
	byExtension := map[string][]byte{}
	err := c.eachFile(in.Name, func(name string, r io.Reader) error {
		data, err := io.ReadAll(r)
		if err != nil {
			return problemf(http.StatusBadRequest, "%s broke off: %v", name, err)
		}
		names, byExtension[extension(name)] = append(names, name), data
		return nil
	})
	if err != nil {
		return client.Lexicon{}, err
	}
	var read *lexicon.Lexicon
	switch dic, aff := byExtension[".dic"], byExtension[".aff"]; {
	case len(names) == 1:
		read, err = lexicon.Read(names[0], byExtension[extension(names[0])])
	case len(names) == 2 && dic != nil && aff != nil:
		read, err = lexicon.ReadHunspell(in.Name, dic, aff)
	default:
		return client.Lexicon{}, invalidf("a lexicon is one file, or a .dic with its .aff")
	}
	if err != nil {
		return client.Lexicon{}, badInput(err)
	}
	resource, described, err := encodeResource(store.LexiconResource, in.Name, read)
	if err == nil {
		err = s.store.PutResource(ctx, c.corpus.ID, store.LexiconResource, resource)
	}
	return client.Lexicon{Name: in.Name, SHA256: described.SHA256}, err
}

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

func (s *Server) listLexicons(ctx context.Context, c *call, in *Paging) (page client.Page[client.Lexicon], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	resources, err := s.store.ListResources(ctx, c.corpus.ID)
	resources = slices.DeleteFunc(resources, func(r store.ResourceInfo) bool { return r.Kind != string(store.LexiconResource) || r.Name <= after })
	return pageOf(*in, resources, func(r store.ResourceInfo) string { return r.Name }, func(r store.ResourceInfo) client.Lexicon {
		return client.Lexicon{Name: r.Name, SHA256: hex.EncodeToString(r.SHA256)}
	}), err
}
