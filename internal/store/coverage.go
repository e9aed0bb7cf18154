package store

import (
	"context"
	"math"

	"github.com/emend-ocr/emend/internal/store/db"
)

// maxDrift is the share of a model's text that may be added or removed before
// the model is learnt anew.
const maxDrift = 0.1

// PlanRun fixes the documents that a run reads, and decides whether it is
// incremental. It can be if it was not asked to be full, if base, the published
// run, is given, and if little has changed since base's model was learnt.
func (tx *Tx) PlanRun(ctx context.Context, run Run, base *Run, fingerprint []byte) error {
	corpus, err := tx.LockCorpus(ctx, run.CorpusID)
	if err != nil {
		return err
	}
	plan := db.PlanRunParams{ID: run.ID, IsFull: true, ModelRunID: &run.ID, Revision: corpus.Revision, Fingerprint: fingerprint}
	if base != nil && !run.IsFull {
		if err := tx.q.UncoverUnpublished(ctx, db.UncoverUnpublishedParams{ModelRunID: *base.ModelRunID, PublishedRunID: base.ID}); err != nil {
			return err
		}
		drift, err := tx.q.MeasureDrift(ctx, db.MeasureDriftParams{CorpusID: corpus.ID, ModelRunID: *base.ModelRunID})
		if err != nil {
			return err
		}
		// What a document that was set aside added to the counts is not known,
		// so only a full run can take one out.
		if total := base.DriftBytes + drift.Bytes; drift.SetAside == 0 && float64(total) <= maxDrift*float64(base.ModelBytes) {
			plan.IsFull, plan.ModelRunID, plan.ModelBytes, plan.DriftBytes = false, base.ModelRunID, base.ModelBytes, total
		}
	}
	if err := tx.q.CoverContents(ctx, db.CoverContentsParams{CorpusID: corpus.ID, ModelRunID: *plan.ModelRunID, RunID: run.ID}); err != nil {
		return err
	}
	if plan.IsFull {
		plan.ModelBytes, err = tx.q.SumTextBytes(ctx, run.ID)
	} else if err = tx.q.MarkRemovedContents(ctx, db.MarkRemovedContentsParams{ModelRunID: *plan.ModelRunID, RunID: run.ID}); err == nil {
		err = tx.SetRunLanguages(ctx, run.ID, RunLanguages{
			Main: base.Language, Shares: base.Languages, LacksPack: base.LacksPack, MissingPacks: base.MissingPacks, Notes: base.Notes,
		})
	}
	if err != nil {
		return err
	}
	if err := tx.q.PlanRun(ctx, plan); err != nil {
		return err
	}
	return tx.q.ClearPendingDocuments(ctx, corpus.ID)
}

// Share is some of the contents that a run adds, or of those that it removes:
// the ones with ids from First to Last.
type Share struct {
	First   int64 `json:"first,omitempty"`
	Last    int64 `json:"last,omitempty"`
	Removed bool  `json:"removed,omitempty"`
}

// RunContent is a content as a run sees it.
type RunContent = db.ListRunContentsRow

// RunContents returns a share of a run's contents by id, less those set aside.
func (s *Store) RunContents(ctx context.Context, run Run, share Share) ([]RunContent, error) {
	return runContents(ctx, s.q, run, share)
}

// AllRunContents returns all that a run adds, or removes, less those set aside.
func (tx *Tx) AllRunContents(ctx context.Context, run Run, removed bool) ([]RunContent, error) {
	return runContents(ctx, tx.q, run, Share{Last: math.MaxInt64, Removed: removed})
}

func runContents(ctx context.Context, q *db.Queries, run Run, share Share) ([]RunContent, error) {
	rows, err := q.ListRunContents(ctx, db.ListRunContentsParams{
		ModelRunID: *run.ModelRunID, RunID: run.ID, First: share.First, Last: share.Last, Removed: share.Removed})
	return rows, wrap(err)
}

// SetContentAside leaves a content out of the rest of a run, and records why.
func (s *Store) SetContentAside(ctx context.Context, run Run, contentID int64, reason string) error {
	return wrap(s.q.SetContentAside(ctx, db.SetContentAsideParams{ModelRunID: *run.ModelRunID, ContentID: contentID, Error: storable(reason)}))
}

// SetStrikes records how many workers have died while they held a content.
func (s *Store) SetStrikes(ctx context.Context, run Run, contentID int64, strikes int32) error {
	return wrap(s.q.SetStrikes(ctx, db.SetStrikesParams{ModelRunID: *run.ModelRunID, ContentID: contentID, Strikes: strikes}))
}

// SetAside is a document that a run could not use, and why.
type SetAside = db.ListSetAsideRow

// SetAside returns the first thousand documents, by name, that a run left out.
func (s *Store) SetAside(ctx context.Context, run Run) ([]SetAside, error) {
	if run.ModelRunID == nil {
		return nil, nil
	}
	rows, err := s.q.ListSetAside(ctx, db.ListSetAsideParams{ModelRunID: *run.ModelRunID, RunID: run.ID})
	return rows, wrap(err)
}
