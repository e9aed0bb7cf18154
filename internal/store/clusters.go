package store

import (
	"cmp"
	"context"
	"math"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/variants"
)

// The orders of clusters. They depend on the run alone, so that deciding never moves a cluster past a reader's cursor.
const (
	ByTokens = "tokens"
	ByWorth  = "worth"
)

// ClusterPosition is a place in an order of clusters.
type ClusterPosition struct {
	Weight float64 `json:"w"`
	Focus  string  `json:"f"`
}

// ClusterQuery selects a page of clusters.
type ClusterQuery struct {
	Order   string
	After   *ClusterPosition
	Limit   int
	Members int // the most members to return of each cluster

	Pending, Decided bool   // only clusters with, or without, undecided members
	Search           string // a part of the focus or of a variant
	Pattern          string // only members that show this pattern
	Changed          bool   // only members that are new or changed in this run
}

// ListedCluster is a cluster with its place in the order that was asked for.
type ListedCluster struct {
	review.Cluster
	Position ClusterPosition
}

// Clusters returns a page of the run's clusters.
func (r *Review) Clusters(ctx context.Context, q ClusterQuery) ([]ListedCluster, error) {
	q.Pattern = storable(q.Pattern)
	after := cmp.Or(q.After, &ClusterPosition{Weight: math.MaxFloat64})
	rows, err := r.q.ListClusters(ctx, db.ListClustersParams{
		RunID: r.Run, Ordering: q.Order, AfterPlace: -after.Weight, After: storable(after.Focus), MaxRows: int32(q.Limit),
		Search: storable(q.Search), Pending: !q.Decided, Decided: !q.Pending,
		Narrowed: q.Pattern != "" || q.Changed, Pattern: q.Pattern, Changed: q.Changed,
	})
	if err != nil {
		return nil, wrap(err)
	}
	page := make([]ListedCluster, len(rows))
	for i, row := range rows {
		page[i].Cluster = review.Cluster{Pending: row.Pending, Cluster: variants.Cluster{
			Focus: row.Focus, FocusCount: row.FocusCount, Size: row.Size, Tokens: row.Tokens, Worth: row.Worth,
		}}
		page[i].Position = ClusterPosition{-row.Place, row.Focus}
	}
	if q.Members == 0 || len(page) == 0 {
		return page, nil
	}
	return page, r.addMembers(ctx, page, q)
}

// Cluster returns all members of one cluster, those that people added included. It has none if the word is no focus.
func (r *Review) Cluster(ctx context.Context, focus string) (review.Cluster, error) {
	f, err := findMappings(ctx, r.q, r.Run, r.ReachTo(focus))
	if err != nil {
		return review.Cluster{}, err
	}
	c := r.State.Cluster(focus, f.mappings)
	return c, r.complete(ctx, c.Members, f.changes)
}

// Progress counts what has been decided among a run's mappings.
type Progress struct {
	Clusters, PendingClusters    int64
	Variants, DecidedVariants    int64
	SuspectTokens, DecidedTokens int64
}

// Progress returns how far the review has come.
func (r *Review) Progress(ctx context.Context) (Progress, error) {
	all, err := mappingSet(ctx, r.q, r.Run)
	if err != nil {
		return Progress{}, err
	}
	settled, err := r.q.SumSettled(ctx, r.Run)
	return Progress{
		Clusters: all.Clusters, PendingClusters: all.Clusters - settled.Clusters,
		Variants: all.Mappings, DecidedVariants: settled.Variants,
		SuspectTokens: all.Tokens, DecidedTokens: settled.Tokens,
	}, wrap(err)
}
