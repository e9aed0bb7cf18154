package api

import (
	"context"
	"encoding/hex"
	"math"
	"net/http"
	"regexp"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

var releaseName = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN._-]*$`)

// ByName is the parameter of a route with {name} in its path.
type ByName struct {
	Name string `path:"name" maxLength:"200"`
}

func (s *Server) releaseRoutes() {
	const tag = "Releases"
	handle(s, route{method: http.MethodPost, path: inCorpus + "/releases", id: "create-release", tag: tag, role: reviewer, status: http.StatusCreated,
		summary:     "Freeze the mappings and the documents' edits under a name",
		description: "A release never changes and cannot be deleted. With it, the same input gives the same bytes forever."}, s.createRelease)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/releases", id: "list-releases", tag: tag, role: reader,
		summary: "List releases, newest first"}, s.listReleases)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/releases/{name}", id: "get-release", tag: tag, role: reader,
		summary: "Describe a release"}, func(ctx context.Context, c *call, in *ByName) (client.Release, error) {
		r, err := s.store.Release(ctx, c.corpus.ID, in.Name)
		return jsonRelease(r), err
	})
	handle(s, route{method: http.MethodGet, path: inCorpus + "/releases/{name}/changes", id: "compare-releases", tag: tag, role: reader,
		summary: "List how a release's mappings differ from another's"}, s.compareReleases)
}

func (s *Server) createRelease(ctx context.Context, c *call, in *body[client.NewRelease]) (client.Release, error) {
	wanted := in.Body
	if !releaseName.MatchString(wanted.Name) {
		return client.Release{}, invalidf("release name %q: use letters, digits, dots, hyphens and underscores, starting with a letter or digit", wanted.Name)
	}
	how := Applying{Policy: wanted.Policy, MinConfidence: correct.DefaultMinConfidence}
	if wanted.MinConfidence != nil {
		how.MinConfidence = *wanted.MinConfidence
	}
	e, err := s.edition(ctx, c.corpus, Writing{Applying: how})
	if err != nil {
		return client.Release{}, err
	}
	// A release writes on one connection while it reads on others, so many at once could wait for each other.
	s.caches.releasing.Lock()
	defer s.caches.releasing.Unlock()
	r, err := e.Freeze(ctx, store.Release{Name: wanted.Name, Note: wanted.Note, CreatedBy: c.who.name})
	return jsonRelease(r), err
}

func (s *Server) listReleases(ctx context.Context, c *call, in *Paging) (page client.Page[client.Release], err error) {
	before, err := decodeCursor(in.Cursor, int64(math.MaxInt64))
	if err != nil {
		return page, err
	}
	releases, err := s.store.Releases(ctx, c.corpus.ID, before, in.fetch())
	return pageOf(*in, releases, func(r store.Release) int64 { return r.ID }, jsonRelease), err
}

func jsonRelease(r store.Release) client.Release {
	return client.Release{
		Name: r.Name, Policy: r.Policy, Note: r.Note, Mappings: int(r.Mappings),
		Documents: r.Documents, Edits: r.Edits, MinConfidence: r.MinConfidence,
		SHA256: hex.EncodeToString(r.SHA256), CreatedBy: r.CreatedBy, CreatedAt: r.CreatedAt,
	}
}

type compareInput struct {
	ByName
	Paging
	From string `query:"from" required:"true" maxLength:"100" doc:"The release to compare with."`
}

func (s *Server) compareReleases(ctx context.Context, c *call, in *compareInput) (page client.Page[client.Change], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	_, older, err := s.release(ctx, c.corpus, in.From)
	if err != nil {
		return page, err
	}
	_, newer, err := s.release(ctx, c.corpus, in.Name)
	if err != nil {
		return page, err
	}
	var changes []client.Change
	for d := range review.Diff(slices.Values(older.Mappings()), slices.Values(newer.Mappings()), false) {
		if change := jsonDifference(d); change.Variant > after && len(changes) < in.fetch() {
			changes = append(changes, change)
		}
	}
	return pageOf(in.Paging, changes, func(c client.Change) string { return c.Variant }, same), nil
}

func jsonDifference(d review.Difference) client.Change {
	switch {
	case d.Old == nil:
		return client.Change{Change: "new", Variant: d.New.Variant, Focus: d.New.Focus, Tokens: d.New.VariantCount}
	case d.New == nil:
		return client.Change{Change: "gone", Variant: d.Old.Variant, OldFocus: d.Old.Focus, Tokens: d.Old.VariantCount}
	}
	return client.Change{Change: "changed", Variant: d.New.Variant, Focus: d.New.Focus, OldFocus: d.Old.Focus, Tokens: d.New.VariantCount}
}
