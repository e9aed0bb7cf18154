package store

import (
	"context"
	"time"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Action is a group of decisions that were made at once.
type Action struct {
	ID        int64
	Summary   string
	Note      string
	Reviewer  string
	Size      int
	CreatedAt time.Time
}

// Decide records the decisions of a [review.Plan] as one action, all or none, and returns the review
// with them. Nobody else can decide or publish while plan is called. It must use the database
// only through the review that it is given, and may return no decisions.
func (s *Store) Decide(ctx context.Context, corpusID int64, plan func(*Review) (Action, []review.Decision, error)) (after *review.State, err error) {
	err = s.InTx(ctx, func(tx *Tx) error {
		if _, err := tx.q.HoldCorpus(ctx, corpusID); err != nil {
			return corpusError(err)
		}
		if err := tx.q.LockReview(ctx, corpusID); err != nil {
			return err
		}
		corpus, err := tx.q.GetCorpus(ctx, corpusID)
		if err != nil {
			return err
		}
		r, err := s.review(ctx, tx.q, corpus)
		if err != nil {
			return err
		}
		action, decisions, err := plan(r)
		if after = r.With(decisions); err != nil || len(decisions) == 0 {
			return err
		}
		if err := tx.appendDecisions(ctx, corpusID, action, decisions); err != nil {
			return err
		}
		return newReview(tx.q, after, r.Run, r.modelRun).applySince(ctx, r.Head())
	})
	return after, err
}

func (tx *Tx) appendDecisions(ctx context.Context, corpusID int64, action Action, decisions []review.Decision) error {
	p := db.AppendDecisionsParams{
		CorpusID: corpusID, ActionID: action.ID, Summary: action.Summary, Note: action.Note,
		Reviewer: action.Reviewer, CreatedAt: action.CreatedAt,
	}
	for _, d := range decisions {
		p.Ids = append(p.Ids, d.ID)
		p.Kinds = append(p.Kinds, string(d.Kind))
		p.Variants = append(p.Variants, d.Variant)
		p.Foci = append(p.Foci, d.Focus)
		p.Proposed = append(p.Proposed, d.Proposed)
		p.Patterns = append(p.Patterns, d.Pattern)
		p.MinConfidences = append(p.MinConfidences, d.MinConfidence)
		p.Documents = append(p.Documents, d.Document)
		p.Starts = append(p.Starts, int64(d.Start))
		p.Undoes = append(p.Undoes, d.Undoes)
	}
	return tx.q.AppendDecisions(ctx, p)
}

// DecisionsAfter returns the log from the entry after the given one to its end.
func (s *Store) DecisionsAfter(ctx context.Context, corpusID, after int64) ([]review.Decision, error) {
	return decisionsAfter(ctx, s.q, corpusID, after)
}

func decisionsAfter(ctx context.Context, q *db.Queries, corpusID, after int64) ([]review.Decision, error) {
	rows, err := q.ListDecisionsAfter(ctx, db.ListDecisionsAfterParams{CorpusID: corpusID, After: after})
	log := make([]review.Decision, len(rows))
	for i, row := range rows {
		d := row.Decision
		log[i] = review.Decision{
			ID: d.ID, Action: d.ActionID, Kind: review.Kind(d.Kind), Variant: d.Variant, Focus: d.Focus, Proposed: d.Proposed,
			Pattern: d.Pattern, MinConfidence: d.MinConfidence, Document: d.Document, Start: int(d.StartByte),
			Undoes: d.Undoes, Reviewer: row.Reviewer, At: row.CreatedAt.UTC(),
		}
	}
	return log, wrap(err)
}

// Actions returns the actions before the given one, newest first. An empty
// reviewer stands for all.
func (s *Store) Actions(ctx context.Context, corpusID int64, reviewer string, before int64, limit int) ([]Action, error) {
	rows, err := s.q.ListActions(ctx, db.ListActionsParams{CorpusID: corpusID, Reviewer: reviewer, Before: before, MaxRows: int32(limit)})
	actions := make([]Action, len(rows))
	for i, a := range rows {
		actions[i] = Action{ID: a.ID, Summary: a.Summary, Note: a.Note, Reviewer: a.Reviewer, Size: int(a.Size), CreatedAt: a.CreatedAt.UTC()}
	}
	return actions, wrap(err)
}
