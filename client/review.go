package client

import (
	"context"
	"io"
	"net/http"
	"net/url"
)

// Clusters lists the clusters.
func (c *CorpusClient) Clusters(q Query) List[Cluster] {
	return List[Cluster]{c.client, c.at("/clusters"), q}
}

// Cluster returns one cluster with all its members.
func (c *CorpusClient) Cluster(ctx context.Context, focus string) (Cluster, error) {
	return get[Cluster](ctx, c.client, c.at("/cluster"), Query{"focus": focus})
}

// PreviewPattern shows what a decision on a pattern would settle.
func (c *CorpusClient) PreviewPattern(ctx context.Context, pattern string, q Query) (PatternPreview, error) {
	return get[PatternPreview](ctx, c.client, c.at("/patterns/preview"), q.With("pattern", pattern))
}

// Decide records decisions as one action.
func (c *CorpusClient) Decide(ctx context.Context, rulings Rulings) (Outcome, error) {
	return post[Outcome](ctx, c.client, c.at("/decisions"), rulings)
}

// AcceptCluster accepts a cluster, less some members.
func (c *CorpusClient) AcceptCluster(ctx context.Context, ruling ClusterRuling) (Outcome, error) {
	return post[Outcome](ctx, c.client, c.at("/decisions/cluster"), ruling)
}

// Import records the decisions of a TSV or CSV file.
func (c *CorpusClient) Import(ctx context.Context, name string, data io.Reader, q Query) (Outcome, error) {
	return send[Outcome](ctx, c.client, http.MethodPost, c.at("/decisions/import"), q.With("name", name), fileOf(data))
}

// UndoDecision takes back one decision.
func (c *CorpusClient) UndoDecision(ctx context.Context, id int64) (Outcome, error) {
	return send[Outcome](ctx, c.client, http.MethodPost, c.at("/decisions/%d/undo", id), nil, payload{})
}

// UndoAction takes back all decisions of an action.
func (c *CorpusClient) UndoAction(ctx context.Context, id int64) (Outcome, error) {
	return send[Outcome](ctx, c.client, http.MethodPost, c.at("/actions/%d/undo", id), nil, payload{})
}

// Decisions lists the log, newest first.
func (c *CorpusClient) Decisions(q Query) List[Decision] {
	return List[Decision]{c.client, c.at("/decisions"), q}
}

// Actions lists the history, newest first.
func (c *CorpusClient) Actions(q Query) List[Action] {
	return List[Action]{c.client, c.at("/actions"), q}
}

// CreateRelease freezes the mappings under a name.
func (c *CorpusClient) CreateRelease(ctx context.Context, release NewRelease) (Release, error) {
	return post[Release](ctx, c.client, c.at("/releases"), release)
}

// Release describes a release.
func (c *CorpusClient) Release(ctx context.Context, name string) (Release, error) {
	return get[Release](ctx, c.client, c.at("/releases/%s", url.PathEscape(name)), nil)
}

// Releases lists the releases, newest first.
func (c *CorpusClient) Releases() List[Release] {
	return List[Release]{c.client, c.at("/releases"), nil}
}

// CompareReleases lists how release to differs from release from.
func (c *CorpusClient) CompareReleases(from, to string) List[Change] {
	return List[Change]{c.client, c.at("/releases/%s/changes", url.PathEscape(to)), Query{"from": from}}
}
