package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
)

const (
	// maxAttempts bounds how often a writer loses the end of the log to other servers.
	maxAttempts = 50
	// maxFaults bounds the errors listed in one answer.
	maxFaults = 1000
)

func (s *Server) decisionRoutes() {
	const tag = "Decisions"
	handle(s, route{method: http.MethodPost, path: inCorpus + "/decisions", id: "decide", tag: tag, role: reviewer,
		summary:     "Record decisions",
		description: "All or none are recorded. One that differs from the decision in force gets 409 unless it names that in replaces."}, s.postDecisions)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/decisions/cluster", id: "accept-cluster", tag: tag, role: reviewer,
		summary: "Accept a cluster, less some members"}, s.acceptCluster)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/decisions/import", id: "import-decisions", tag: tag, role: reviewer,
		takes:   []string{"text/csv", "text/tab-separated-values", "text/plain"},
		summary: "Import decisions, or a list of names to protect", description: "All rows or none are recorded."}, s.importDecisions)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/decisions/{id}/undo", id: "undo-decision", tag: tag, role: reviewer,
		summary: "Undo one decision"}, s.undoDecision)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/actions/{id}/undo", id: "undo-action", tag: tag, role: reviewer,
		summary: "Undo all decisions of an action"}, s.undoAction)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/decisions", id: "list-decisions", tag: tag, role: reader,
		summary: "List the decision log, newest first"}, s.listDecisions)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/actions", id: "list-actions", tag: tag, role: reader,
		summary: "List the history, newest first"}, s.listActions)
}

// intent is a request to add to the log.
type intent struct {
	summary       string // empty: describe the decisions
	note          string
	dryRun, force bool
	unreadable    []review.Fault // rows of a file that gave no proposal

	// propose is called again whenever the log has moved.
	propose func(*view) ([]review.Proposal, error)
}

func fixed(proposals []review.Proposal) func(*view) ([]review.Proposal, error) {
	return func(*view) ([]review.Proposal, error) { return proposals, nil }
}

// decide checks an intent against the end of the log and appends it there.
func (s *Server) decide(ctx context.Context, c *call, in intent) (client.Outcome, error) {
	v, err := s.view(ctx, c.corpus)
	if err != nil {
		return client.Outcome{}, err
	}
	v.writing.Lock()
	defer v.writing.Unlock()
	for range maxAttempts {
		outcome, err := s.tryToDecide(ctx, c, v, in)
		if !errors.Is(err, store.ErrLogMoved) {
			return outcome, err
		}
		if err := s.catchUp(ctx, c.corpus, v); err != nil {
			return client.Outcome{}, err
		}
	}
	return client.Outcome{}, store.ErrLogMoved
}

func (s *Server) tryToDecide(ctx context.Context, c *call, v *view, in intent) (client.Outcome, error) {
	proposals, err := in.propose(v)
	if err != nil {
		return client.Outcome{}, err
	}
	plan := v.Plan(proposals, in.force)
	faults := review.MergeFaults(in.unreadable, plan.Faults)
	outcome := client.Outcome{Recorded: len(plan.Decisions), Unchanged: plan.Unchanged, DryRun: in.dryRun}
	switch {
	case in.dryRun:
		outcome.Errors = v.jsonFaults(faults)
		return outcome, nil
	case len(faults) > 0:
		return client.Outcome{}, v.refusal(faults)
	case len(plan.Decisions) == 0:
		return outcome, nil
	}
	action := store.Action{
		ID: plan.Decisions[0].Action, Summary: summarize(in.summary, plan.Decisions), Note: in.note,
		Reviewer: c.who.name, Size: len(plan.Decisions), CreatedAt: time.Now().UTC().Truncate(time.Microsecond),
	}
	for i := range plan.Decisions {
		plan.Decisions[i].Reviewer, plan.Decisions[i].At = action.Reviewer, action.CreatedAt
	}
	if err := s.store.AppendDecisions(ctx, c.corpus.ID, action, plan.Decisions); err != nil {
		return client.Outcome{}, err
	}
	v.Append(plan.Decisions)
	s.metrics.decisions.Add(float64(action.Size))
	outcome.Action = new(v.jsonAction(action))
	return outcome, nil
}

func summarize(summary string, decisions []review.Decision) string {
	switch {
	case summary != "":
		return summary
	case len(decisions) == 1:
		return decisions[0].String()
	}
	return fmt.Sprintf("%s, and %d more", &decisions[0], len(decisions)-1)
}

// refusal is 409 if only the log stands in the way, and otherwise 422.
func (v *view) refusal(faults []review.Fault) *problem {
	status := http.StatusConflict
	for _, f := range faults {
		if !f.Conflict {
			status = http.StatusUnprocessableEntity
		}
	}
	p := problemf(status, "nothing was recorded: %d of the decisions cannot be made", len(faults))
	if len(faults) == 1 {
		p.Detail = "nothing was recorded: " + faults[0].Message
	}
	p.Errors = v.jsonFaults(faults)
	return p
}

func (v *view) jsonFaults(faults []review.Fault) []client.Fault {
	return convert(faults[:min(len(faults), maxFaults)], func(f review.Fault) client.Fault {
		fault := client.Fault{Message: f.Message, Line: f.Line, Conflict: v.optionalDecision(f.With)}
		if f.Line == 0 {
			fault.Location = fmt.Sprintf("body.decisions[%d]", f.Index)
		}
		return fault
	})
}

func (s *Server) postDecisions(ctx context.Context, c *call, in *body[client.Rulings]) (client.Outcome, error) {
	proposals := convert(in.Body.Decisions, func(r client.Ruling) review.Proposal {
		return review.Proposal{Replaces: r.Replaces, Decision: review.Decision{
			Kind: review.Kind(r.Kind), Variant: r.Variant, Focus: r.Focus, Pattern: r.Pattern,
			MinConfidence: r.MinConfidence, Document: r.Document, Start: r.StartByte,
		}}
	})
	texts := map[string]string{}
	for i := range proposals {
		switch d := &proposals[i].Decision; d.Kind {
		case review.Undo:
			return client.Outcome{}, invalidf("undo a decision through decisions/{id}/undo")
		case review.Overrule:
			if err := s.checkOccurrence(ctx, c.corpus, d, texts); err != nil {
				return client.Outcome{}, err
			}
		}
	}
	return s.decide(ctx, c, intent{note: in.Body.Note, dryRun: in.Body.DryRun, force: in.Body.Force, propose: fixed(proposals)})
}

// checkOccurrence makes sure that an overrule names text that is really there.
// It remembers the documents that it has opened in texts.
func (s *Server) checkOccurrence(ctx context.Context, corpus store.Corpus, d *review.Decision, texts map[string]string) error {
	text, ok := texts[d.Document]
	if !ok {
		found, err := s.store.DocumentSummary(ctx, corpus, d.Document)
		if err != nil {
			return err
		}
		stored, err := s.store.Document(ctx, corpus.ID, found.ID)
		if err != nil {
			return err
		}
		_, doc, err := s.store.OpenDocument(ctx, stored)
		if err != nil {
			return err
		}
		text, texts[d.Document] = doc.Text, doc.Text
	}
	if d.Start > len(text) || !strings.HasPrefix(text[d.Start:], d.Variant) {
		return invalidf("the text of %s does not read %q at byte %d", d.Document, d.Variant, d.Start)
	}
	if d.Focus != "" && strings.Contains(d.Variant, "\n") && !strings.Contains(d.Focus, "\n") {
		d.Focus = rewrite.CarryAs(d.Variant, review.Word(d.Focus), rewrite.CaseOf(d.Focus)) // the lines stay lines
	}
	return nil
}

func (s *Server) acceptCluster(ctx context.Context, c *call, in *body[client.ClusterRuling]) (client.Outcome, error) {
	r := in.Body
	summary := "accept the cluster " + review.Word(r.Focus)
	if less := len(r.Reject) + len(r.Skip); less > 0 {
		summary += fmt.Sprintf(", less %d", less)
	}
	return s.decide(ctx, c, intent{summary: summary, note: r.Note, dryRun: r.DryRun, force: r.Force, propose: func(v *view) ([]review.Proposal, error) {
		proposals, err := v.ClusterProposals(r.Focus, r.Accept, r.Reject, r.Skip)
		if err != nil {
			return nil, invalidf("%v", err)
		}
		return proposals, nil
	}})
}

func undoProposal(id int64) review.Proposal {
	return review.Proposal{Decision: review.Decision{Kind: review.Undo, Undoes: id}}
}

func (s *Server) undoDecision(ctx context.Context, c *call, in *ByID) (client.Outcome, error) {
	return s.decide(ctx, c, intent{propose: func(v *view) ([]review.Proposal, error) {
		if in.ID > v.Head() {
			return nil, problemf(http.StatusNotFound, "there is no decision %d", in.ID)
		}
		return []review.Proposal{undoProposal(in.ID)}, nil
	}})
}

func (s *Server) undoAction(ctx context.Context, c *call, in *ByID) (client.Outcome, error) {
	return s.decide(ctx, c, intent{summary: fmt.Sprintf("undo action %d", in.ID), propose: func(v *view) ([]review.Proposal, error) {
		if len(v.Action(in.ID)) == 0 {
			return nil, problemf(http.StatusNotFound, "there is no action %d", in.ID)
		}
		standing := v.Standing(in.ID)
		if len(standing) == 0 {
			return nil, problemf(http.StatusConflict, "action %d has nothing left to undo", in.ID)
		}
		return convert(standing, undoProposal), nil
	}})
}
