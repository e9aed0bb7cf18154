package api

import (
	"context"
	"net/http"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/jobs"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) runRoutes() {
	const tag = "Runs"
	handle(s, route{method: http.MethodPost, path: inCorpus + "/runs", id: "start-run", tag: tag, role: admin, status: http.StatusAccepted,
		summary: "Ask for a run", description: "A corpus has one run at a time, and one waiting behind it, which later requests join."}, s.startRun)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/runs", id: "list-runs", tag: tag, role: reader,
		summary: "List runs, newest first"}, s.listRuns)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/runs/{id}", id: "get-run", tag: tag, role: reader,
		summary: "Get a run with its progress"}, s.getRun)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/runs/{id}/cancel", id: "cancel-run", tag: tag, role: admin,
		summary: "Cancel a run"}, func(ctx context.Context, c *call, in *ByID) (client.Run, error) {
		run, err := s.store.CancelRun(ctx, c.corpus.ID, in.ID)
		return c.jsonRun(run), err
	})
	handle(s, route{method: http.MethodGet, path: inCorpus + "/runs/{id}/changes", id: "list-run-changes", tag: tag, role: reader,
		summary:     "List the mappings that are new, changed and gone",
		description: "A mapping is changed if it has another focus, or has become or ceased to be confident."}, s.listRunChanges)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/schedule", id: "get-schedule", tag: tag, role: reader, summary: "Get the schedule"},
		func(_ context.Context, c *call, _ *none) (client.Schedule, error) { return jsonSchedule(c.corpus), nil })
	handle(s, route{method: http.MethodPut, path: inCorpus + "/schedule", id: "set-schedule", tag: tag, role: admin,
		summary: "Set the schedule", description: "An empty object turns it off."},
		func(ctx context.Context, c *call, in *body[client.Schedule]) (client.Schedule, error) {
			corpus, err := s.store.SetSchedule(ctx, c.corpus.ID, in.Body.Cron, int64(in.Body.Threshold))
			return jsonSchedule(corpus), err
		})
}

func (s *Server) startRun(ctx context.Context, c *call, in *body[*client.NewRun]) (client.Run, error) {
	run, err := s.engine.Request(ctx, c.corpus.ID, deref(in.Body).Full)
	return c.jsonRun(run), err
}

func (s *Server) listRuns(ctx context.Context, c *call, in *Paging) (page client.Page[client.Run], err error) {
	before, err := decodeCursor(in.Cursor, int64(0))
	if err != nil {
		return page, err
	}
	runs, err := s.store.Runs(ctx, c.corpus.ID, before, in.fetch())
	return pageOf(*in, runs, func(r store.Run) int64 { return r.ID }, c.jsonRun), err
}

func (s *Server) getRun(ctx context.Context, c *call, in *ByID) (client.Run, error) {
	run, err := s.store.Run(ctx, c.corpus.ID, in.ID)
	if err != nil || run.State != store.RunDone {
		return c.jsonRun(run), err
	}
	// It may have been published since the corpus was read.
	if c.corpus, err = s.store.Corpus(ctx, c.corpus.ID); err != nil {
		return client.Run{}, err
	}
	out := c.jsonRun(run)
	aside, err := s.store.SetAside(ctx, run)
	out.SetAside = convert(aside, func(d store.SetAside) client.FileFailure { return client.FileFailure(d) })
	return out, err
}

func (c *call) jsonRun(r store.Run) client.Run {
	return client.Run{
		ID: r.ID, State: r.State, Stage: r.Stage, Progress: jobs.Progress(r), Revision: r.Revision, Trigger: r.Trigger,
		Language: r.Language, Published: r.ID == deref(c.corpus.PublishedRunID),
		Languages: convert(r.Languages, func(s language.Share) client.LanguageShare { return client.LanguageShare(s) }),
		New:       r.NewMappings, Changed: r.ChangedMappings, Gone: r.GoneMappings,
		Error: r.Error, Notes: r.Notes, CreatedAt: r.CreatedAt, FinishedAt: r.FinishedAt,
	}
}

type runChangesInput struct {
	ByID
	Paging
	Change string `query:"change" enum:"new,changed,gone"`
}

func (s *Server) listRunChanges(ctx context.Context, c *call, in *runChangesInput) (page client.Page[client.Change], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	if _, err := s.store.Run(ctx, c.corpus.ID, in.ID); err != nil {
		return page, err
	}
	kinds := []string{"new", "changed", "gone"}
	if in.Change != "" {
		kinds = []string{in.Change}
	}
	changes, err := s.store.RunChanges(ctx, in.ID, kinds, after, in.fetch())
	return pageOf(in.Paging, changes, func(c store.RunChange) string { return c.Variant }, func(c store.RunChange) client.Change {
		return client.Change{Change: c.Change, Variant: c.Variant, Focus: c.Focus, OldFocus: c.OldFocus, Tokens: c.Tokens}
	}), err
}

func jsonSchedule(c store.Corpus) client.Schedule {
	return client.Schedule{Cron: c.ScheduleCron, Threshold: int(c.ScheduleThreshold), NextAt: c.NextRunAt}
}
