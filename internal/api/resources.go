package api

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding"
	"encoding/hex"
	"io"
	"net/http"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// soleResource is a kind of which a corpus has at most one, sent as one file.
type soleResource struct {
	kind                  store.ResourceKind
	id, noun, description string
	read                  func(name string, data []byte) (encoding.BinaryMarshaler, error)
}

var soleResources = []soleResource{
	{store.TypeListResource, "type-list", "type list",
		"The body is a type-frequency list. It stands in for documents, and is added to the counts of any that the corpus has.",
		func(name string, data []byte) (encoding.BinaryMarshaler, error) {
			return lexicon.ReadTypeList(name, data)
		}},
	{store.PairsResource, "pairs", "word pairs", "The body has two words and their count in each row. A corpus with documents does not use them.",
		func(name string, data []byte) (encoding.BinaryMarshaler, error) { return lexicon.ReadPairs(name, data) }},
	{store.RankerResource, "ranker", "ranker", "The body is a file that emend train wrote.",
		func(name string, data []byte) (encoding.BinaryMarshaler, error) {
			return correct.CheckRanker(name, data)
		}},
}

func (s *Server) resourceRoutes(tag string) {
	takes := []string{anyFile, "multipart/form-data"}
	handle(s, route{method: http.MethodGet, path: inCorpus + "/resources", id: "list-resources", tag: tag, role: reader,
		summary: "List what the corpus was given besides documents"}, s.listResources)
	for _, r := range soleResources {
		path := inCorpus + "/" + string(r.kind)
		handle(s, route{method: http.MethodPut, path: path, id: "put-" + r.id, tag: tag, role: admin, takes: takes, upload: true, most: table.MaxBytes,
			summary: "Set the " + r.noun + ", from the next run on", description: r.description},
			func(ctx context.Context, c *call, in *resourceInput) (client.Resource, error) {
				return s.putSole(ctx, c, r, in.Name)
			})
		handleEmpty(s, route{method: http.MethodDelete, path: path, id: "delete-" + r.id, tag: tag, role: admin, summary: "Take the " + r.noun + " away"},
			func(ctx context.Context, c *call, _ *none) error {
				return s.store.SetResources(ctx, c.corpus.ID, r.kind)
			})
	}
	handle(s, route{method: http.MethodPut, path: inCorpus + "/backgrounds/{name}", id: "put-background", tag: tag, role: admin, takes: takes, upload: true,
		summary:     "Add or replace a background corpus",
		description: "The body is clean text in any format of documents: a file, an archive, or a form of them. Only its counts are kept."}, s.putBackground)
	handleEmpty(s, route{method: http.MethodDelete, path: inCorpus + "/backgrounds/{name}", id: "delete-background", tag: tag, role: admin,
		summary: "Take a background corpus away"}, func(ctx context.Context, c *call, in *ByName) error {
		return s.store.DeleteResource(ctx, c.corpus.ID, store.BackgroundResource, in.Name)
	})
}

type resourceInput struct {
	Name string `query:"name" maxLength:"200" doc:"Names the file in messages and lists."`
}

func (s *Server) putSole(ctx context.Context, c *call, r soleResource, name string) (client.Resource, error) {
	var value encoding.BinaryMarshaler
	err := c.eachFile(cmp.Or(name, r.noun), func(file string, body io.Reader) error {
		data, err := io.ReadAll(body)
		switch {
		case err != nil:
			return problemf(http.StatusBadRequest, "%s broke off: %v", file, err)
		case value != nil:
			return invalidf("the form has several files: send one")
		}
		name = file
		if value, err = r.read(file, data); err != nil {
			return badInput(err)
		}
		return nil
	})
	if err != nil {
		return client.Resource{}, err
	}
	resource, described, err := encodeResource(r.kind, name, value)
	if err == nil {
		err = s.store.SetResources(ctx, c.corpus.ID, r.kind, resource)
	}
	return described, err
}

func encodeResource(kind store.ResourceKind, name string, value encoding.BinaryMarshaler) (store.Resource, client.Resource, error) {
	data, err := value.MarshalBinary()
	sum := sha256.Sum256(data)
	return store.Resource{Name: name, Data: data}, client.Resource{Kind: string(kind), Name: name, SHA256: hex.EncodeToString(sum[:])}, err
}

type backgroundInput struct {
	ByName
	Reading
}

func (s *Server) putBackground(ctx context.Context, c *call, in *backgroundInput) (client.Resource, error) {
	options, err := in.options()
	if err != nil {
		return client.Resource{}, err
	}
	background := lexicon.NewBackground()
	err = c.eachFile(in.Name, func(name string, data io.Reader) error {
		_, err := source.Read(ctx, name, data, source.Options{}, func(f source.File) error {
			if err := background.AddFile(f, options); err != nil {
				return badInput(err)
			}
			return nil
		})
		return err
	})
	if err != nil {
		return client.Resource{}, err
	}
	words := background.Lexicon()
	if len(words.Words) == 0 {
		return client.Resource{}, invalidf("no text in %s", in.Name)
	}
	resource, described, err := encodeResource(store.BackgroundResource, in.Name, words)
	if err == nil {
		err = s.store.PutResource(ctx, c.corpus.ID, store.BackgroundResource, resource)
	}
	return described, err
}

func (s *Server) listResources(ctx context.Context, c *call, in *Paging) (page client.Page[client.Resource], err error) {
	after, err := decodeCursor(in.Cursor, [2]string{})
	if err != nil {
		return page, err
	}
	key := func(r store.ResourceInfo) [2]string { return [2]string{r.Kind, r.Name} }
	resources, err := s.store.ListResources(ctx, c.corpus.ID)
	resources = slices.DeleteFunc(resources, func(r store.ResourceInfo) bool { return slices.Compare([]string{r.Kind, r.Name}, after[:]) <= 0 })
	return pageOf(*in, resources, key, func(r store.ResourceInfo) client.Resource {
		return client.Resource{Kind: r.Kind, Name: r.Name, SHA256: hex.EncodeToString(r.SHA256)}
	}), err
}
