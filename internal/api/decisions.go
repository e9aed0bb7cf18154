package api

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
)

// maxFaults bounds the errors listed in one answer.
const maxFaults = 1000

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

	// propose is called while nobody else can decide.
	propose func(*store.Review) ([]review.Proposal, error)
}

func fixed(proposals []review.Proposal) func(*store.Review) ([]review.Proposal, error) {
	return func(*store.Review) ([]review.Proposal, error) { return proposals, nil }
}

// decide checks an intent against the end of the log and appends it there.
func (s *Server) decide(ctx context.Context, c *call, in intent) (outcome client.Outcome, _ error) {
	var action store.Action
	after, err := s.store.Decide(ctx, c.corpus.ID, func(v *store.Review) (_ store.Action, decisions []review.Decision, err error) {
		if outcome, decisions, err = in.plan(ctx, v); len(decisions) == 0 {
			return action, nil, err
		}
		action = store.Action{
			ID: decisions[0].Action, Summary: summarize(in.summary, decisions), Note: in.note,
			Reviewer: c.who.name, Size: len(decisions), CreatedAt: time.Now().UTC().Truncate(time.Microsecond),
		}
		for i := range decisions {
			decisions[i].Reviewer, decisions[i].At = action.Reviewer, action.CreatedAt
		}
		return action, decisions, nil
	})
	if err == nil && action.Size > 0 {
		s.metrics.decisions.Add(float64(action.Size))
		outcome.Action = new(decisionLog{after}.jsonAction(action))
	}
	return outcome, err
}

// plan returns the decisions to record, which are none in a dry run.
func (in intent) plan(ctx context.Context, v *store.Review) (outcome client.Outcome, _ []review.Decision, _ error) {
	proposals, err := in.propose(v)
	if err != nil {
		return outcome, nil, err
	}
	plan, err := v.Plan(ctx, proposals, in.force)
	if err != nil {
		return outcome, nil, err
	}
	faults := review.MergeFaults(in.unreadable, plan.Faults)
	outcome = client.Outcome{Recorded: len(plan.Decisions), Unchanged: plan.Unchanged, DryRun: in.dryRun}
	switch {
	case in.dryRun:
		outcome.Errors = logOf(v).jsonFaults(faults)
		return outcome, nil, nil
	case len(faults) > 0:
		return outcome, nil, logOf(v).refusal(faults)
	}
	return outcome, plan.Decisions, nil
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
func (v decisionLog) refusal(faults []review.Fault) *problem {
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

func (v decisionLog) jsonFaults(faults []review.Fault) []client.Fault {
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
	return s.decide(ctx, c, intent{summary: summary, note: r.Note, dryRun: r.DryRun, force: r.Force, propose: func(v *store.Review) ([]review.Proposal, error) {
		cluster, err := v.Cluster(ctx, review.Word(r.Focus))
		if err != nil {
			return nil, err
		}
		proposals, err := cluster.Proposals(r.Accept, r.Reject, r.Skip)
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
	return s.decide(ctx, c, intent{propose: func(v *store.Review) ([]review.Proposal, error) {
		if in.ID > v.Head() {
			return nil, problemf(http.StatusNotFound, "there is no decision %d", in.ID)
		}
		return []review.Proposal{undoProposal(in.ID)}, nil
	}})
}

func (s *Server) undoAction(ctx context.Context, c *call, in *ByID) (client.Outcome, error) {
	return s.decide(ctx, c, intent{summary: fmt.Sprintf("undo action %d", in.ID), propose: func(v *store.Review) ([]review.Proposal, error) {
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
