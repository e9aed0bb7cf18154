package store_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/test/storetest"
	"github.com/emend-ocr/emend/internal/variants"
)

func mapping(variant, focus string, count int64, confidence float64, patterns ...string) variants.Mapping {
	return variants.Mapping{Variant: variant, Focus: focus, VariantCount: count, FocusCount: 1000, Confidence: confidence, Confident: confidence >= 0.9, Patterns: patterns}
}

var someMappings = []variants.Mapping{
	mapping("lias", "has", 20, 0.5, "li→h"),
	mapping("other-wise", "otter-wise", 3, 0.9),
	mapping("smyth", "smith", 4, 0.91, "y→i"),
	mapping("tbe", "the", 30, 0.95, "b→h"),
	mapping("tlic", "the", 2, 0.92, "li→h", "c→e"),
	mapping("tlie", "the", 50, 0.99, "li→h"),
	mapping("wliich", "which", 9, 0.97, "li→h"),
}

func current(t *testing.T, s *store.Store, corpusID int64) *store.Review {
	t.Helper()
	return must(s.Review(t.Context(), must(s.Corpus(t.Context(), corpusID))))
}

// selected returns a query's rows, each as Postgres writes a record.
func selected(t *testing.T, s *store.Store, query string) []string {
	t.Helper()
	rows, _ := s.Pool().Query(t.Context(), "SELECT r::text FROM ("+query+") r")
	return must(pgx.CollectRows(rows, pgx.RowTo[string]))
}

func TestClusters(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), storetest.New(t)
	id := storetest.Corpus(t, s, "c").ID
	storetest.Publish(t, s, id, someMappings[:6])
	storetest.Publish(t, s, id, someMappings)
	storetest.Decide(t, s, id, review.Decision{Kind: review.Accept, Variant: "tlie"}, review.Decision{Kind: review.Reject, Variant: "tbe"},
		review.Decision{Kind: review.Protect, Variant: "smyth"}, review.Decision{Kind: review.Protect, Variant: "other"})
	r := current(t, s, id)
	for want, q := range map[string]store.ClusterQuery{
		"the:1/3 tlic tlie; has:1/1 lias; which:1/1 wliich; smith:0/1 smyth; otter-wise:0/1 other-wise": {Order: store.ByTokens},
		"has:1/1 lias; the:1/3 tlic tlie; which:1/1 wliich":                                             {Order: store.ByWorth, Pending: true},
		"smith:0/1 smyth; otter-wise:0/1 other-wise":                                                    {Order: store.ByTokens, Decided: true},
		"the:1/3 tlic tlie": {Order: store.ByTokens, Search: "tb"},
		"the:0/1 tbe":       {Order: store.ByTokens, Pattern: "b→h"},
		"has:1/1 lias; the:1/2 tlic tlie; which:1/1 wliich": {Order: store.ByWorth, Pattern: "li→h", Pending: true},
		"which:1/1 wliich": {Order: store.ByTokens, Changed: true},
		"":                 {Order: store.ByTokens, Search: "%", Pattern: "\x00"},
	} {
		var got []string
		for q.Limit, q.Members = 1, 2; len(got) < 10; {
			page := must(r.Clusters(ctx, q))
			if len(page) == 0 {
				break
			}
			line := fmt.Sprintf("%s:%d/%d", page[0].Focus, page[0].Pending, page[0].Size)
			for _, m := range page[0].Members {
				line += " " + m.Variant
			}
			got, q.After = append(got, line), &page[0].Position
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%+v: got %q, want %s", q, got, want)
		}
	}
	want := store.Progress{Clusters: 5, PendingClusters: 3, Variants: 7, DecidedVariants: 4, SuspectTokens: 118, DecidedTokens: 87}
	if got := must(r.Progress(ctx)); got != want {
		t.Errorf("progress %+v, want %+v", got, want)
	}
}

// checkViews holds the public views against a fold of the whole log over all the mappings.
func checkViews(t *testing.T, s *store.Store, corpusID int64, mappings []variants.Mapping) {
	t.Helper()
	state := review.NewState(must(s.DecisionsAfter(t.Context(), corpusID, 0)))
	var want, inForce []string
	pending := map[string]int{}
	for _, e := range state.Entries(state.ReachSince(0), mappings) {
		if want = append(want, fmt.Sprintf("(%s,%s,%s,%d)", e.Variant, e.Focus, e.Status, e.Ground)); e.Status.Pending() {
			pending[e.Proposed]++
		}
	}
	if got := selected(t, s, `SELECT variant, focus, status, coalesce(decision_id, 0) FROM emend_public.mappings ORDER BY variant`); !slices.Equal(got, want) {
		t.Fatalf("the mappings are %v, want %v", got, want)
	}
	r := must(s.Review(t.Context(), must(s.Corpus(t.Context(), corpusID))))
	var listed []review.Entry
	err := s.EachCommonestFirst(t.Context(), r, func(e review.Entry) { listed = append(listed, e) })
	all := storetest.Collect(t, r.Mappings(t.Context(), review.All))
	slices.SortStableFunc(all, func(a, b review.Entry) int { return cmp.Compare(b.VariantCount, a.VariantCount) })
	if err != nil || !slices.EqualFunc(listed, all, func(a, b review.Entry) bool {
		return a.Variant == b.Variant && a.Focus == b.Focus && a.Status == b.Status
	}) {
		t.Fatalf("commonest first, the mappings are %v, want %v: %v", listed, all, err)
	}
	want = nil
	clusters := map[string]*variants.Cluster{}
	for i, m := range mappings {
		clusters[m.Focus] = cmp.Or(clusters[m.Focus], &variants.Cluster{Focus: m.Focus})
		clusters[m.Focus].Add(&mappings[i])
	}
	for _, focus := range slices.Sorted(maps.Keys(clusters)) {
		c := clusters[focus]
		want = append(want, fmt.Sprintf("(%s,%d,%d,%d,%.3f)", focus, c.Size, pending[focus], c.Tokens, c.Worth))
	}
	if got := selected(t, s, `SELECT focus, size, pending, tokens, round(worth::numeric, 3) FROM emend_public.clusters ORDER BY focus`); !slices.Equal(got, want) {
		t.Fatalf("the clusters are %v, want %v", got, want)
	}
	for _, d := range state.History(review.HistoryQuery{Limit: -1}) {
		if state.OnWord(d.Variant) == d || state.OnPattern(d.Pattern) == d || state.OnOccurrence(d.Document, d.Start) == d {
			inForce = append(inForce, fmt.Sprintf("(%d)", d.ID))
		}
	}
	if got := selected(t, s, `SELECT id FROM emend_public.decisions WHERE in_force ORDER BY id DESC`); !slices.Equal(got, inForce) {
		t.Fatalf("the decisions in force are %v, want %v", got, inForce)
	}
}

func randomDecision(random *rand.Rand, head int64) review.Decision {
	words := []string{"tlie", "tbe", "the", "lias", "has", "smyth", "smith", "other", "which"}
	kinds := []review.Kind{
		review.Accept, review.Reject, review.Redirect, review.Map, review.Protect, review.AcceptPattern, review.RejectPattern, review.Overrule,
		review.Undo, review.Undo, review.Undo, review.Undo,
	}
	return review.Decision{
		Kind: kinds[random.IntN(len(kinds))], Variant: words[random.IntN(len(words))], Focus: words[random.IntN(len(words))],
		Pattern: []string{"li→h", "c→e"}[random.IntN(2)], MinConfidence: float64(random.IntN(2)) * 0.93,
		Document: "page", Start: random.IntN(2), Undoes: head - random.Int64N(12),
	}
}

// tryToDecide records a decision unless it has a fault.
func tryToDecide(t *testing.T, s *store.Store, corpusID int64, random *rand.Rand) {
	_, err := s.Decide(t.Context(), corpusID, func(r *store.Review) (store.Action, []review.Decision, error) {
		plan, err := r.Plan(t.Context(), []review.Proposal{{Decision: randomDecision(random, r.Head())}}, true)
		if len(plan.Faults) > 0 || len(plan.Decisions) == 0 {
			return store.Action{}, nil, err
		}
		return store.Action{ID: plan.Decisions[0].Action, Reviewer: "Zoë"}, plan.Decisions, err
	})
	if err != nil {
		t.Error(err)
	}
}

func TestViewsFollowEveryDecision(t *testing.T) {
	t.Parallel()
	s, random := storetest.New(t), rand.New(rand.NewPCG(1, 2))
	for range 8 {
		id := storetest.Corpus(t, s, "c").ID
		tryToDecide(t, s, id, random)
		for _, mappings := range [][]variants.Mapping{someMappings, someMappings[1:5]} {
			storetest.Publish(t, s, id, mappings)
			for range 25 {
				checkViews(t, s, id, mappings)
				tryToDecide(t, s, id, random)
			}
		}
		must(0, s.DeleteCorpus(t.Context(), id))
	}
	if left := selected(t, s, `SELECT run_id FROM mappings UNION SELECT run_id FROM clusters UNION SELECT run_id FROM decided_mappings`); len(left) > 0 {
		t.Errorf("deleted corpora left the rows of runs %v", left)
	}
}

func TestNoDecisionIsLostToARunPublishedMeanwhile(t *testing.T) {
	t.Parallel()
	s := storetest.New(t)
	id := storetest.Corpus(t, s, "c").ID
	for round := range 12 {
		var reviewers sync.WaitGroup
		for reviewer := range 3 {
			reviewers.Go(func() {
				for i := range 3 {
					storetest.Decide(t, s, id, review.Decision{Kind: review.Map, Variant: "w" + string([]rune{'a' + rune(round), 'a' + rune(reviewer), 'a' + rune(i)}), Focus: "word"})
				}
			})
		}
		storetest.Publish(t, s, id, someMappings)
		reviewers.Wait()
		checkViews(t, s, id, someMappings)
	}
}

func TestMappingsStreamInPages(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), storetest.New(t)
	id := storetest.Corpus(t, s, "c").ID
	many := make([]variants.Mapping, 10_000)
	for i := range many {
		many[i] = mapping(fmt.Sprintf("v%05d", i), "the", 1, 0.85+0.1*float64(i%2))
	}
	storetest.Publish(t, s, id, many)
	storetest.Decide(t, s, id, review.Decision{Kind: review.Map, Variant: "a", Focus: "the"}, review.Decision{Kind: review.Map, Variant: "z", Focus: "the"})
	r := current(t, s, id)
	for policy, want := range map[review.Policy]int{review.All: 10_002, review.Confident: 5002, review.Reviewed: 2} {
		entries := storetest.Collect(t, r.Mappings(ctx, policy))
		if len(entries) != want || entries[0].FocusCount != 1000 || !slices.IsSortedFunc(entries, func(a, b review.Entry) int { return strings.Compare(a.Variant, b.Variant) }) {
			t.Errorf("%s: %d mappings from %+v, want %d in order", policy, len(entries), entries[0], want)
		}
	}
	var last error
	for e, err := range r.Mappings(ctx, review.All) {
		if last = err; e.Variant == "a" {
			must(0, s.DeleteCorpus(ctx, id))
		}
	}
	if store.CodeOf(last) != store.NotFound {
		t.Errorf("a list that lost its rows ended with %v", last)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
