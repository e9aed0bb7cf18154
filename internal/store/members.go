package store

import (
	"context"
	"slices"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Reviewers all ask for the same few pages. A cluster that is all pending or all settled shows its
// commonest members, which no decision changes, so those of so many clusters are kept, if they are few.
const (
	cachedClusters = 2048
	cachedMembers  = 20
)

type shownMembers struct {
	focus string
	count int64
}

func newMembersCache() *lru.Cache[shownMembers, []db.Mapping] {
	cache, _ := lru.New[shownMembers, []db.Mapping](cachedClusters) // It fails only for a size below 1.
	return cache
}

func (r *Review) addMembers(ctx context.Context, page []ListedCluster, q ClusterQuery) error {
	rows, err := r.memberRows(ctx, page, q)
	if err != nil {
		return wrap(err)
	}
	changes := map[string]string{}
	entries := make([]review.Entry, 0, len(page)*min(q.Members, cachedMembers))
	for _, c := range page {
		from := len(entries)
		for _, row := range rows[c.Focus] {
			if entries = append(entries, r.Entry(mappingOf(row))); row.Change != "" {
				changes[row.Variant] = row.Change
			}
		}
		slices.SortFunc(entries[from:], review.PendingFirst)
	}
	if err := r.complete(ctx, entries, changes); err != nil {
		return err
	}
	for i := range page {
		n := len(rows[page[i].Focus])
		page[i].Members, entries = entries[:n:n], entries[n:]
	}
	return nil
}

// memberRows returns, by focus, the members that a page shows: the pending ones first.
func (r *Review) memberRows(ctx context.Context, page []ListedCluster, q ClusterQuery) (map[string][]db.Mapping, error) {
	byFocus := make(map[string][]db.Mapping, len(page))
	wanted := db.ListMembersParams{RunID: r.Run, Pattern: q.Pattern, Changed: q.Changed}
	want := func(focus string, either, settled bool, count int64) {
		wanted.Foci, wanted.Either = append(wanted.Foci, focus), append(wanted.Either, either)
		wanted.Settled, wanted.Sizes = append(wanted.Settled, settled), append(wanted.Sizes, count)
	}
	var toKeep []shownMembers
	for _, c := range page {
		shown := shownMembers{c.Focus, min(c.Size, int64(q.Members))}
		if q.Pattern != "" || q.Changed || shown.count > cachedMembers || c.Pending > 0 && c.Pending < c.Size {
			pending := min(c.Pending, shown.count)
			want(c.Focus, false, false, pending)
			want(c.Focus, false, true, shown.count-pending)
		} else if rows, ok := r.members.Get(shown); ok {
			byFocus[c.Focus] = rows
		} else {
			want(c.Focus, true, false, shown.count)
			toKeep = append(toKeep, shown)
		}
	}
	if len(wanted.Foci) == 0 {
		return byFocus, nil
	}
	rows, err := r.q.ListMembers(ctx, wanted)
	for _, row := range rows {
		byFocus[row.Focus] = append(byFocus[row.Focus], row)
	}
	for _, shown := range toKeep {
		if rows := byFocus[shown.focus]; int64(len(rows)) == shown.count {
			r.members.Add(shown, rows)
		}
	}
	return byFocus, err
}
