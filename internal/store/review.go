package store

import (
	"context"
	"iter"
	"slices"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/variants"
)

// cachedReviews is how many corpora's decisions a process keeps in memory.
const cachedReviews = 8

// Review is a corpus's decisions up to one moment, over the mappings of one run. It holds
// the decisions, and asks the database for the mappings. It is safe for concurrent use.
type Review struct {
	*review.State
	// Run is 0 before the first.
	Run int64

	q         *db.Queries
	modelRun  int64
	editor    *lazy[*review.Editor]
	spellings *lazy[*review.RunSpellings]
	questions *lazy[[]review.Question]
	members   *lru.Cache[shownMembers, []db.Mapping]
}

// lazy is a value that is loaded when first needed. Callers wait for one load, and a failed one is tried again.
type lazy[T any] struct {
	mu     sync.Mutex
	loaded bool
	value  T
}

func (l *lazy[T]) get(load func() (T, error)) (_ T, err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.loaded {
		l.value, err = load()
		l.loaded = err == nil
	}
	return l.value, err
}

func newReview(q *db.Queries, state *review.State, run, modelRun int64) *Review {
	return &Review{
		State: state, Run: run, q: q, modelRun: modelRun, members: newMembersCache(),
		editor: new(lazy[*review.Editor]), spellings: new(lazy[*review.RunSpellings]), questions: new(lazy[[]review.Question]),
	}
}

// Review returns every decision committed so far, over the run that the corpus names as published.
func (s *Store) Review(ctx context.Context, corpus Corpus) (*Review, error) {
	return s.review(ctx, s.q, corpus)
}

// review reads only the decisions that this process has not seen. They must all be committed.
func (s *Store) review(ctx context.Context, q *db.Queries, corpus Corpus) (*Review, error) {
	last, ok := s.reviews.Get(corpus.ID)
	if !ok {
		last = newReview(s.q, review.NewState(nil), 0, 0)
	}
	log, err := decisionsAfter(ctx, q, corpus.ID, last.Head())
	if err != nil {
		return nil, err
	}
	r := last
	if run := orZero(corpus.PublishedRunID); run != last.Run || len(log) > 0 {
		if r = newReview(s.q, last.With(log), run, orZero(corpus.ModelRunID)); run == last.Run {
			r.spellings, r.questions, r.members = last.spellings, last.questions, last.members
		} else if _, err := mappingSet(ctx, q, run); err != nil {
			return nil, err
		}
		s.reviews.Add(corpus.ID, r)
	}
	bound := *r
	bound.q = q
	return &bound, nil
}

// At returns the review as it stood at an earlier head of the log, over any run of the corpus that still has its mappings.
func (r *Review) At(ctx context.Context, runID, head int64) (*Review, error) {
	_, err := mappingSet(ctx, r.q, runID)
	return newReview(r.q, r.State.At(head), runID, r.modelRun), err
}

// Entries returns the mappings within a reach as they stand, in order of variant.
func (r *Review) Entries(ctx context.Context, reach review.Reach) ([]review.Entry, error) {
	f, err := findMappings(ctx, r.q, r.Run, reach)
	if err != nil {
		return nil, err
	}
	entries := r.State.Entries(reach, f.mappings)
	return entries, r.complete(ctx, entries, f.changes)
}

// complete adds what the decisions cannot know: the changes, and the counts of words that a reviewer named.
func (r *Review) complete(ctx context.Context, entries []review.Entry, changes map[string]string) error {
	var words []string
	for i := range entries {
		e := &entries[i]
		if e.Change = changes[e.Variant]; e.Moved() {
			words = append(words, e.Variant, e.Focus)
		}
	}
	if len(words) == 0 {
		return nil
	}
	slices.Sort(words)
	rows, err := r.q.CountWords(ctx, db.CountWordsParams{RunID: r.Run, ModelRunID: r.modelRun, Words: slices.Compact(words)})
	counts := make(map[string]int64, len(rows))
	for _, row := range rows {
		counts[row.Word] = row.Count
	}
	for i := range entries {
		if e := &entries[i]; e.Moved() {
			if e.FocusCount = counts[e.Focus]; e.Proposed == "" {
				e.VariantCount = counts[e.Variant]
			}
		}
	}
	return wrap(err)
}

// Mappings yields the mappings of a policy in order of variant, and ends after an error.
func (r *Review) Mappings(ctx context.Context, policy review.Policy) iter.Seq2[review.Entry, error] {
	return func(yield func(review.Entry, error) bool) {
		touched, err := r.Entries(ctx, r.ReachSince(0))
		if err != nil {
			yield(review.Entry{}, err)
			return
		}
		model := func(func(variants.Mapping, error) bool) {}
		if policy != review.Reviewed {
			model = streamMappings(ctx, r.q, r.Run, policy == review.Confident)
		}
		r.Overlay(touched, model, policy)(yield)
	}
}

// commonestFirst is not an sqlc query because those hold all their rows at once.
const commonestFirst = `SELECT variant, focus, variant_count, focus_count, distance, kind, confidence, confident, patterns FROM mappings
	WHERE run_id = $1 ORDER BY variant_count DESC, variant`

// EachCommonestFirst visits all of a review's mappings in that order, without their evidence. It holds a connection meanwhile.
func (s *Store) EachCommonestFirst(ctx context.Context, r *Review, visit func(review.Entry)) error {
	touched, err := r.Entries(ctx, r.ReachSince(0))
	if err != nil {
		return err
	}
	isTouched := make(map[string]bool, len(touched))
	for _, e := range touched {
		isTouched[e.Variant] = true
	}
	slices.SortFunc(touched, func(a, b review.Entry) int { return variants.CommonestFirst(&a.Mapping, &b.Mapping) })
	var m variants.Mapping
	rows, _ := s.pool.Query(ctx, commonestFirst, r.Run)
	_, err = pgx.ForEachRow(rows, []any{&m.Variant, &m.Focus, &m.VariantCount, &m.FocusCount, &m.Distance, (*string)(&m.Kind), &m.Confidence, &m.Confident, &m.Patterns}, func() error {
		for ; len(touched) > 0 && variants.CommonestFirst(&touched[0].Mapping, &m) < 0; touched = touched[1:] {
			visit(touched[0])
		}
		if !isTouched[m.Variant] {
			visit(r.Entry(m))
		}
		return nil
	})
	if err != nil {
		return wrap(err)
	}
	for _, e := range touched {
		visit(e)
	}
	_, err = mappingSet(ctx, r.q, r.Run) // Rows that were pruned must not pass for none.
	return err
}

// Editor returns what makes the decisions in texts.
func (r *Review) Editor(ctx context.Context) (*review.Editor, error) {
	return r.editor.get(func() (*review.Editor, error) {
		touched, err := r.Entries(ctx, r.ReachSince(0))
		return r.State.Editor(touched), err
	})
}

// Plan checks proposals against the log and the run.
func (r *Review) Plan(ctx context.Context, proposals []review.Proposal, force bool) (review.Plan, error) {
	f, err := findMappings(ctx, r.q, r.Run, review.ReachOf(proposals))
	return r.State.Plan(proposals, f.mappings, force), err
}

// Preview returns the mappings that a decision on a pattern would settle, commonest first.
func (r *Review) Preview(ctx context.Context, d review.Decision) ([]review.Entry, error) {
	f, err := findMappings(ctx, r.q, r.Run, review.Reach{Patterns: []string{d.Pattern}})
	if err != nil {
		return nil, err
	}
	entries := r.State.Preview(d, f.mappings)
	return entries, r.complete(ctx, entries, f.changes)
}

// runSpellings are none for a run of an earlier release.
func (r *Review) runSpellings(ctx context.Context) (*review.RunSpellings, error) {
	return r.spellings.get(func() (*review.RunSpellings, error) {
		stored, err := loadOptional[correct.Spellings](ctx, r, SpellingsBlob)
		return review.IndexSpellings(stored), err
	})
}

// Spellings returns the run's patterns of spelling, commonest first.
func (r *Review) Spellings(ctx context.Context) ([]review.Spelling, error) {
	run, err := r.runSpellings(ctx)
	return r.State.Spellings(run), err
}

// Forms returns the spelling forms that stand under a policy.
func (r *Review) Forms(ctx context.Context, policy review.Policy) ([]correct.Form, error) {
	run, err := r.runSpellings(ctx)
	if err != nil {
		return nil, err
	}
	reached, err := r.Entries(ctx, run.Reach())
	return r.State.Forms(policy, run, reached), err
}

// Expand returns the words that go with a type under a policy.
func (r *Review) Expand(ctx context.Context, policy review.Policy, typ string) (review.Expansion, error) {
	run, err := r.runSpellings(ctx)
	x := r.Thesaurus(policy, run, func(reach review.Reach) (entries []review.Entry) {
		if err == nil {
			entries, err = r.Entries(ctx, reach)
		}
		return entries
	}).Expand(typ)
	return x, err
}
