package api

import (
	"context"
	"math"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

// decisionsShown is how many of an action's decisions come with it.
const decisionsShown = 20

// decisionLog shows decisions as they stand in a state.
type decisionLog struct{ *review.State }

func logOf(v *store.Review) decisionLog { return decisionLog{v.State} }

type decisionsInput struct {
	Paging
	Search   string `query:"q" maxLength:"200" doc:"A part of the variant, focus, pattern or document name."`
	Kind     string `query:"kind" enum:"accept,reject,redirect,map,protect,accept_pattern,reject_pattern,overrule,undo"`
	Reviewer string `query:"reviewer" maxLength:"100"`
	Action   int64  `query:"action" minimum:"0"`
}

func (s *Server) listDecisions(ctx context.Context, c *call, in *decisionsInput) (page client.Page[client.Decision], err error) {
	before, err := decodeCursor(in.Cursor, int64(0))
	if err != nil {
		return page, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return page, err
	}
	log := v.History(review.HistoryQuery{
		Before: before, Limit: in.fetch(), Action: in.Action, Kind: review.Kind(in.Kind),
		Reviewer: in.Reviewer, Search: strings.ToLower(in.Search),
	})
	return pageOf(in.Paging, log, func(d *review.Decision) int64 { return d.ID }, logOf(v).jsonDecision), nil
}

type actionsInput struct {
	Paging
	Reviewer string `query:"reviewer" maxLength:"100"`
}

func (s *Server) listActions(ctx context.Context, c *call, in *actionsInput) (page client.Page[client.Action], err error) {
	before, err := decodeCursor(in.Cursor, int64(math.MaxInt64))
	if err != nil {
		return page, err
	}
	actions, err := s.store.Actions(ctx, c.corpus.ID, in.Reviewer, before, in.fetch())
	if err != nil {
		return page, err
	}
	v, err := s.store.Review(ctx, c.corpus) // after the actions, so that it holds all their decisions
	if err != nil {
		return page, err
	}
	return pageOf(in.Paging, actions, func(a store.Action) int64 { return a.ID }, logOf(v).jsonAction), nil
}

func (v decisionLog) jsonAction(a store.Action) client.Action {
	decisions := v.Action(a.ID)
	undoable := len(v.Standing(a.ID)) > 0
	return client.Action{
		ID: a.ID, Summary: a.Summary, Note: a.Note, Reviewer: a.Reviewer, CreatedAt: a.CreatedAt, Size: a.Size,
		Undoable: undoable, Undone: !undoable && len(decisions) > 0 && decisions[0].Kind != review.Undo,
		Decisions: convert(decisions[:min(len(decisions), decisionsShown)], v.jsonDecision),
	}
}

func (v decisionLog) jsonDecision(d *review.Decision) client.Decision {
	return client.Decision{
		ID: d.ID, Action: d.Action, Undoes: d.Undoes, Undone: v.Undone(d.ID), Reviewer: d.Reviewer, CreatedAt: d.At,
		Ruling: client.Ruling{
			Kind: string(d.Kind), Variant: d.Variant, Focus: d.Focus, Pattern: d.Pattern,
			MinConfidence: d.MinConfidence, Document: d.Document, StartByte: d.Start,
		},
	}
}

func (v decisionLog) optionalDecision(d *review.Decision) *client.Decision {
	if d == nil {
		return nil
	}
	return new(v.jsonDecision(d))
}
