package store

import (
	"context"
	"errors"
	"time"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
)

// ErrLogMoved says that the decision log grew after a plan was made. The caller
// catches up and plans again.
var ErrLogMoved = &Error{Code: Conflict, Message: "other decisions were recorded at the same moment: try again"}

// Action is a group of decisions that were made at once.
type Action struct {
	ID        int64
	Summary   string
	Note      string
	Reviewer  string
	Size      int
	CreatedAt time.Time
}

// AppendDecisions records the decisions of a [review.Plan] as one action, all or none.
func (s *Store) AppendDecisions(ctx context.Context, corpusID int64, action Action, decisions []review.Decision) error {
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
	err := s.q.AppendDecisions(ctx, p)
	// A deadlock between two writers is the same race, lost in another way.
	if e, ok := errors.AsType[*pgconn.PgError](err); ok && (e.Code == pgerrcode.UniqueViolation || e.Code == pgerrcode.DeadlockDetected) {
		return ErrLogMoved
	}
	return wrap(err)
}

// DecisionsAfter returns the log from the entry after the given one to its end.
func (s *Store) DecisionsAfter(ctx context.Context, corpusID, after int64) ([]review.Decision, error) {
	rows, err := s.q.ListDecisionsAfter(ctx, db.ListDecisionsAfterParams{CorpusID: corpusID, After: after})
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

// ReviewState returns a corpus's decisions, folded over its published mappings.
// With no decisions the mappings change nothing, and are not loaded.
func (s *Store) ReviewState(ctx context.Context, corpusID int64) (*review.State, error) {
	log, err := s.DecisionsAfter(ctx, corpusID, 0)
	if err != nil {
		return nil, err
	}
	if len(log) == 0 {
		return review.NewState(nil, nil), nil
	}
	corpus, err := s.Corpus(ctx, corpusID)
	if err != nil {
		return nil, err
	}
	catalog, err := s.Catalog(ctx, orZero(corpus.PublishedRunID))
	if err != nil {
		return nil, err
	}
	return review.NewState(catalog, log), nil
}
