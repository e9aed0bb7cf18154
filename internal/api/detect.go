package api

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

func (s *Server) detectRoutes() {
	const tag = "Model"
	handle(s, route{method: http.MethodGet, path: inCorpus + "/confusions", id: "list-confusions", tag: tag, role: reader,
		summary: "List the OCR confusions learnt from the corpus, commonest first"}, s.listConfusions)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/spellings", id: "list-spellings", tag: tag, role: reader,
		summary: "List the patterns that are, or may be, the printers' spelling, commonest first",
		description: "The open questions are verdict=open. To answer one, post either of its answers as a decision. " +
			"The verdict changes at once, and the text with the next run."}, s.listSpellings)
	handle(s, route{method: http.MethodPost, path: inCorpus + "/detect", id: "detect", tag: tag, role: reader,
		summary: "Find the suspect tokens of a text, with ranked suggestions"}, s.detectText)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/documents/{id}/suspects", id: "get-suspects", tag: tag, role: reader,
		summary: "Find the suspect tokens of a document, with ranked suggestions"}, s.detectDocument)
	handle(s, route{method: http.MethodGet, path: inCorpus + "/explain", id: "explain", tag: tag, role: reader,
		summary: "Say why a word is changed or left alone"}, s.explain)
}

func noRun(corpus store.Corpus) *problem {
	return problemf(http.StatusConflict, "corpus %q has no finished run yet", corpus.Name)
}

func (s *Server) model(ctx context.Context, corpus store.Corpus) (*correct.Model, error) {
	if corpus.ModelRunID == nil {
		return nil, noRun(corpus)
	}
	return s.store.Model(ctx, *corpus.ModelRunID)
}

type confusionsInput struct {
	Paging
	Search string `query:"q" maxLength:"200" doc:"A part of the pattern."`
}

// patternSearch spells a part of a pattern as the model does.
func patternSearch(typed string) string {
	return strings.NewReplacer("->", "→", " ", "␣").Replace(typed)
}

func (s *Server) listConfusions(ctx context.Context, c *call, in *confusionsInput) (page client.Page[client.Confusion], err error) {
	after, err := decodeCursor(in.Cursor, "")
	if err != nil {
		return page, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return page, err
	}
	var rules []channel.Confusion
	if v.Run != 0 {
		rules, err = s.store.Confusions(ctx, v.Run)
	}
	rules = rules[1+slices.IndexFunc(rules, func(r channel.Confusion) bool { return r.Pattern == after }):]
	search := patternSearch(in.Search)
	rules = slices.DeleteFunc(rules, func(r channel.Confusion) bool { return !strings.Contains(r.Pattern, search) })
	return pageOf(in.Paging, rules, func(r channel.Confusion) string { return r.Pattern }, func(r channel.Confusion) client.Confusion {
		return client.Confusion{
			Pattern: r.Pattern, Reading: r.Reading, Right: r.Right, Count: r.Count, Words: r.Words, Rate: r.Rate,
			Examples: convert(r.Examples, same), Decision: logOf(v).optionalDecision(v.OnPattern(r.Pattern)),
		}
	}), err
}

// Detecting holds the parameters of detection.
type Detecting struct {
	Alpha float64 `query:"alpha" default:"0.5" exclusiveMinimum:"0" maximum:"1" doc:"The weight of recall: the higher, the more suspects."`
}

type detectTextInput struct {
	Detecting
	Body client.Text
}

func (s *Server) detectText(ctx context.Context, c *call, in *detectTextInput) (client.Detection, error) {
	doc, err := parseText(in.Body.Text)
	if err != nil {
		return client.Detection{}, err
	}
	return s.detect(ctx, c, "", doc.Text, correct.DetectOptions{Alpha: in.Alpha})
}

type detectDocumentInput struct {
	ByID
	Detecting
}

func (s *Server) detectDocument(ctx context.Context, c *call, in *detectDocumentInput) (client.Detection, error) {
	stored, err := s.store.Document(ctx, c.corpus.ID, in.ID)
	if err != nil {
		return client.Detection{}, err
	}
	_, doc, err := s.store.OpenDocument(ctx, stored)
	if err != nil {
		return client.Detection{}, err
	}
	counted, err := s.store.InModel(ctx, c.corpus, stored)
	if err != nil {
		return client.Detection{}, err
	}
	return s.detect(ctx, c, stored.Name, doc.Text, correct.DetectOptions{Alpha: in.Alpha, Counted: counted})
}

// detect leaves out the words that a reviewer protected.
func (s *Server) detect(ctx context.Context, c *call, name, text string, options correct.DetectOptions) (client.Detection, error) {
	out := client.Detection{Document: name, Text: text, Suspects: []client.Suspect{}}
	model, err := s.model(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	suspects, err := model.Detect(ctx, text, options)
	counter := spanCounter{text: text}
	for _, suspect := range suspects {
		if deref(v.OnWord(review.Word(suspect.Text))).Kind == review.Protect {
			continue
		}
		out.Suspects = append(out.Suspects, client.Suspect{
			Span: counter.span(suspect.Start, suspect.End), Text: suspect.Text, Probability: suspect.Probability,
			Suggestions: convert(suspect.Suggestions, func(s correct.Suggestion) client.Suggestion { return client.Suggestion(s) }),
		})
	}
	return out, err
}

type explainInput struct {
	Word string `query:"word" required:"true" minLength:"1" maxLength:"100"`
}

func (s *Server) explain(ctx context.Context, c *call, in *explainInput) (client.Explanation, error) {
	out := client.Explanation{Word: in.Word, Type: review.Word(in.Word)}
	model, err := s.model(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	if out.Mapping, err = mappingOf(ctx, v, out.Type); err != nil {
		return out, err
	}
	published, err := v.Spellings(ctx)
	if err != nil {
		return out, err
	}
	decision, explanation := v.OnWord(out.Type), model.Explain(in.Word)
	out.Decision = logOf(v).optionalDecision(decision)
	out.Summary = explanation.Summary
	if text := outcome(out.Type, out.Mapping, decision); text != "" {
		out.Summary = text + " The model's view: " + explanation.Summary
	}
	out.Model = client.Evidence{
		Count: explanation.Count, Listed: explanation.Listed, Focus: explanation.Focus,
		ExpectedErrors: explanation.Expected, ErrorProbability: explanation.Error,
		Candidates: convert(explanation.Candidates, func(c correct.Contender) client.Candidate { return client.Candidate(c) }),
		Standard:   explanation.Standard, Spellings: logOf(v).explainSpellings(explanation.Spellings, published),
	}
	out.Summary += newAnswers(out.Model.Spellings)
	return out, nil
}

// outcome says what the run and the review together do with a word, if anything.
func outcome(word string, m *client.Mapping, d *review.Decision) string {
	switch status := review.Status(deref(m).Status); {
	case status == review.StatusAccepted:
		return fmt.Sprintf("%q becomes %q everywhere, because %s accepted that.", word, m.Focus, m.DecidedBy)
	case d != nil:
		return fmt.Sprintf("%q is left alone, because %s decided: %s.", word, d.Reviewer, d)
	case status == review.StatusRejected && m.DecidedBy != "":
		return fmt.Sprintf("%q is left alone, because %s rejected its confusion pattern.", word, m.DecidedBy)
	case status == review.StatusRejected:
		return fmt.Sprintf("%q is left alone, because a reviewer chose it as a focus.", word)
	case status == review.StatusProtected:
		return fmt.Sprintf("%q is left alone, because it holds a protected word.", word)
	case status == review.StatusConfident:
		return fmt.Sprintf("%q becomes %q under the confident policy (confidence %.2f).", word, m.Focus, m.Confidence)
	case status == review.StatusProposed:
		return fmt.Sprintf("%q may be %q (confidence %.2f): it changes only where its line makes that likely enough.", word, m.Focus, m.Confidence)
	}
	return ""
}
