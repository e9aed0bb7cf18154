package client

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/url"
)

// The kinds of resource.
const (
	TypeList   = "typelist"
	WordPairs  = "pairs"
	Ranker     = "ranker"
	Background = "background"
	WordList   = "lexicon"
)

// Resource is an item of GET C/resources: something that a corpus was given besides documents.
type Resource struct {
	Kind   string `json:"kind" enum:"typelist,pairs,ranker,background,lexicon"`
	Name   string `json:"name"`
	SHA256 string `json:"sha256" doc:"Of its stored form."`
}

// resourcePath also reports whether the name is a part of it. It is for the kinds of which a corpus may have several.
func (c *CorpusClient) resourcePath(kind, name string) (path string, named bool, err error) {
	switch kind {
	case TypeList, WordPairs, Ranker:
		return c.at("/%s", kind), false, nil
	case Background, WordList:
		return c.at("/%ss/%s", kind, url.PathEscape(name)), true, nil
	}
	return "", false, fmt.Errorf("unknown kind %q: use typelist, pairs, background, lexicon or ranker", kind)
}

// PutResource gives the corpus one file for its next run. A type list, word pairs and a
// ranker replace the one that it had. A background corpus may be an archive.
func (c *CorpusClient) PutResource(ctx context.Context, kind, name string, data io.Reader, q Query) (Resource, error) {
	path, named, err := c.resourcePath(kind, name)
	if err != nil {
		return Resource{}, err
	}
	if !named {
		q = q.With("name", name)
	}
	r, err := send[Resource](ctx, c.client, http.MethodPut, path, q, fileOf(data))
	r.Kind = kind
	return r, err
}

// DeleteResource takes a resource away. Only a background corpus and a lexicon need their name.
func (c *CorpusClient) DeleteResource(ctx context.Context, kind, name string) error {
	path, _, err := c.resourcePath(kind, name)
	if err != nil {
		return err
	}
	return c.client.remove(ctx, path)
}

// Resources lists the corpus's resources, by kind and name.
func (c *CorpusClient) Resources() List[Resource] {
	return List[Resource]{c.client, c.at("/resources"), nil}
}
