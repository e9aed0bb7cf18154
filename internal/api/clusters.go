package api

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) clusterRoutes() {
	const tag = "Review"
	handle(s, route{method: http.MethodGet, path: inCorpus + "/clusters", id: "list-clusters", tag: tag, role: reader,
		summary: "List clusters", description: "To review cluster by cluster, ask for order=worth with status=pending."}, s.listClusters)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/cluster", id: "get-cluster", tag: tag, role: reader,
		summary: "Get one cluster with all its members"}, s.getCluster)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/patterns/preview", id: "preview-pattern", tag: tag, role: reader,
		summary: "Show what a decision on a confusion pattern would settle"}, s.previewPattern)
}

type clustersInput struct {
	Paging
	Order   string `query:"order" enum:"tokens,worth" default:"tokens"`
	Status  string `query:"status" enum:"all,pending,decided" default:"all"`
	Search  string `query:"q" maxLength:"200" doc:"A part of the focus or of a variant."`
	Pattern string `query:"pattern" maxLength:"200" doc:"Only members that show this confusion."`
	Changed bool   `query:"changed" doc:"Only members that are new or changed in the published run."`
	Members int    `query:"members" default:"10" minimum:"0" maximum:"10000" doc:"The most members to show of each."`
}

func (s *Server) listClusters(ctx context.Context, c *call, in *clustersInput) (page client.Page[client.Cluster], err error) {
	after, err := decodeCursor[*store.ClusterPosition](in.Cursor, nil)
	if err != nil {
		return page, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return page, err
	}
	clusters, err := v.Clusters(ctx, store.ClusterQuery{
		Order: in.Order, After: after, Limit: in.fetch(), Members: in.Members,
		Pending: in.Status == "pending", Decided: in.Status == "decided",
		Search: review.Word(in.Search), Pattern: review.PatternName(in.Pattern), Changed: in.Changed,
	})
	return pageOf(in.Paging, clusters, func(c store.ListedCluster) store.ClusterPosition { return c.Position },
		func(c store.ListedCluster) client.Cluster { return jsonCluster(c.Cluster) }), err
}

type clusterInput struct {
	Focus string `query:"focus" required:"true" maxLength:"400"`
}

func (s *Server) getCluster(ctx context.Context, c *call, in *clusterInput) (client.Cluster, error) {
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return client.Cluster{}, err
	}
	cluster, err := v.Cluster(ctx, review.Word(in.Focus))
	if err == nil && len(cluster.Members) == 0 {
		return client.Cluster{}, problemf(http.StatusNotFound, "%q is not the focus of a cluster", in.Focus)
	}
	return jsonCluster(cluster), err
}

type previewInput struct {
	Pattern       string  `query:"pattern" required:"true" maxLength:"200" doc:"As in li→h, or li->h."`
	Kind          string  `query:"kind" enum:"accept_pattern,reject_pattern" default:"accept_pattern"`
	MinConfidence float64 `query:"min_confidence" minimum:"0" maximum:"1"`
	Limit         int     `query:"limit" default:"20" minimum:"1" maximum:"1000"`
}

func (s *Server) previewPattern(ctx context.Context, c *call, in *previewInput) (client.PatternPreview, error) {
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return client.PatternPreview{}, err
	}
	pattern := review.PatternName(in.Pattern)
	entries, err := v.Preview(ctx, review.Decision{Kind: review.Kind(in.Kind), Pattern: pattern, MinConfidence: in.MinConfidence})
	shown := min(in.Limit, len(entries))
	preview := client.PatternPreview{
		Pattern: pattern, Variants: len(entries), Mappings: convert(entries[:shown], jsonMapping),
		Decision: logOf(v).optionalDecision(v.OnPattern(pattern)),
	}
	for _, e := range entries {
		preview.Tokens += e.VariantCount
	}
	slices.SortStableFunc(entries, func(a, b review.Entry) int { return cmp.Compare(a.Confidence, b.Confidence) })
	preview.Doubtful = convert(entries[:shown], jsonMapping)
	return preview, err
}

func jsonCluster(c review.Cluster) client.Cluster {
	return client.Cluster{
		Focus: c.Focus, FocusCount: c.FocusCount, Tokens: c.Tokens, Worth: c.Worth,
		Size: int(c.Size), Pending: int(c.Pending), Members: convert(c.Members, jsonMapping),
	}
}

func jsonMapping(e review.Entry) client.Mapping {
	return client.Mapping{
		Variant: e.Variant, Focus: e.Focus, VariantCount: e.VariantCount, FocusCount: e.FocusCount,
		Distance: e.Distance, Kind: string(e.Kind), Confidence: e.Confidence, Status: string(e.Status),
		Patterns: e.Patterns, Evidence: e.Evidence, Change: e.Change, Decision: e.Decision, DecidedBy: e.DecidedBy,
	}
}
