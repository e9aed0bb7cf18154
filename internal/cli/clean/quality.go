package clean

import (
	"context"
	"fmt"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/source"
)

// listedPages is how many of the worst pages the summary names.
const listedPages = 5

// readTruth stores the transcriptions, and deletes those that came from the same place and have left it.
func (c *cleaning) readTruth(ctx context.Context) error {
	if len(c.Truth) == 0 {
		return nil
	}
	truth, origin := edition.Truth{Options: c.Options}, Origin(c.Truth)
	found, err := source.Walk(ctx, c.Truth, source.Options{Exclude: []string{c.Out}}, truth.Add)
	if err != nil {
		return fmt.Errorf("--truth: %w", err)
	}
	result, documents, err := truth.Store(ctx, c.store, c.corpusID, origin, c.Author)
	if result.Add(found.AsUpload()); err != nil {
		return err
	}
	if c.summary.Truth = &result; len(documents) == 0 && len(result.Failed) == 0 {
		return fmt.Errorf("--truth: no text in %s", strings.Join(c.Truth, ", "))
	}
	if len(result.Failed) == 0 && len(found.Unread) == 0 { // A file that could not be read has not left.
		_, err = c.store.DeleteOtherTranscriptions(ctx, c.corpusID, origin, documents)
	}
	return err
}

// QualityRows returns how good a result is, as labels with their items.
func QualityRows(q client.Quality) (rows [][]string) {
	percent := func(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }
	within := func(i client.Interval) string {
		return fmt.Sprintf("%s (%.1f to %.1f)", percent(i.Value), 100*i.Low, 100*i.High)
	}
	if e := q.Estimate; e != nil {
		rows = append(rows, []string{"word errors", "about " + percent(e.Before) + " before", percent(e.After) + " after (estimated)"})
	}
	if m := q.Measured; m != nil {
		r := newReport()
		learnt := percent(m.Unaided.Value) + " without learning from them"
		if !m.Learnt {
			learnt = "learning from them gained nothing"
		}
		rows = append(rows, []string{
			"measured", within(m.Before) + " before", within(m.After) + " after",
			"cross-validated on " + r.count(m.Words, "word") + " of " + r.count(m.Pages, "transcribed page"), learnt,
		})
	}
	worst, suggested := []string{"worst pages"}, []string{"to correct"}
	for _, d := range q.Worst {
		worst = append(worst, fmt.Sprintf("%s (%.0f%%)", printable(d.Name), 100*d.Estimate.After))
	}
	for _, d := range q.Suggested {
		suggested = append(suggested, printable(d.Name))
	}
	return append(rows, worst, suggested)
}

func (s Summary) writeTruthWarnings(r *report) {
	warnings := s.Quality.Warnings
	if s.Truth != nil {
		warnings = append(warnings, s.Truth.Warnings...)
	}
	for i, w := range warnings {
		if i == listedFailures {
			r.WriteString(r.Sprintf("%s have such a warning too; --json lists them.\n", r.count(len(warnings)-i, "other transcription")))
			break
		}
		r.WriteString(printable("The transcription of "+w.Name+": "+w.Warning) + ".\n")
	}
}

func (s Summary) unusedTruth() (failures []Failure) {
	if s.Truth != nil {
		for _, f := range s.Truth.Failed {
			failures = append(failures, Failure{f.Name, strings.TrimPrefix(f.Error, f.Name+": ")})
		}
	}
	return failures
}
