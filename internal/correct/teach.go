package correct

import (
	"context"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/correct/lesson"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Teaching says what came of the transcribed pages.
type Teaching struct {
	// Measured is cross-validated: each page was corrected with what the others taught.
	Measured evaluate.Measurement
	// Used is false if the lessons did no better there than the model alone, and were dropped.
	Used     bool
	Warnings []Warning
}

// Warning is about one transcription.
type Warning struct{ Name, Text string }

// Teaching returns what came of the transcribed pages. It has no words if there were none.
func (m *Model) Teaching() Teaching { return m.teaching }

// with returns the model with other lessons.
func (m *Model) with(l *lesson.Lessons) *Model {
	return &Model{types: m.types, language: m.language, ranker: m.ranker, weights: m.weights, lessons: l}
}

// Teach replaces the lessons of a complete model. Nothing else may use the model meanwhile. The model
// itself never sees a transcription, so its errors on those pages are the ones that it makes on all others.
func (m *Model) Teach(ctx context.Context, pages []Transcribed) (err error) {
	aligned, warnings := m.faithful(pages)
	exercises, groups := exercisesOf(aligned)
	m.lessons, m.teaching = nil, Teaching{Warnings: warnings}
	unaided := make([]evaluate.Score, groups)
	for i := range exercises {
		e := &exercises[i]
		if e.edits, err = m.Correct(ctx, e.text, Options{Counted: true}); err != nil {
			return err
		}
		e.edits = ByDefault(e.edits)
		for _, p := range e.pieces {
			unaided[p.group].Add(e.text[p.Start:p.End], p.Printed, rewrite.ApplyWithin(e.text, p.Span, e.edits))
		}
	}
	var taught [len(tuning.Thresholds)][]evaluate.Score
	for i := range taught {
		taught[i] = make([]evaluate.Score, groups)
	}
	var all *lesson.Lessons
	var folds errgroup.Group
	folds.SetLimit(runtime.GOMAXPROCS(0))
	for fold := range min(tuning.Folds, groups) {
		folds.Go(func() error { return m.tryFold(ctx, exercises, fold, &taught) })
	}
	folds.Go(func() error {
		all = m.learnLessons(ctx, exercises, func(*piece) bool { return true })
		return ctx.Err()
	})
	if err := folds.Wait(); err != nil {
		return err
	}
	best, least := unaided, (1-tuning.LessonMargin)*cost(unaided)-1
	for i, scores := range taught {
		if cost(scores) < least {
			best, least, all.Threshold, m.lessons = scores, cost(scores)-1, tuning.Thresholds[i], all
		}
	}
	m.teaching.Measured, m.teaching.Used = evaluate.Measure(len(aligned), unaided, best), m.lessons != nil
	return nil
}

func cost(scores []evaluate.Score) (sum float64) {
	for _, s := range scores {
		sum += float64(s.WordErrorsAfter) + tuning.BrokenWeight*float64(s.Broken)
	}
	return sum
}

// tryFold scores one fold's groups at each threshold, with the lessons of the other folds.
func (m *Model) tryFold(ctx context.Context, exercises []exercise, fold int32, scores *[len(tuning.Thresholds)][]evaluate.Score) error {
	inFold := func(p piece) bool { return p.group%tuning.Folds == fold }
	l := m.learnLessons(ctx, exercises, func(p *piece) bool { return !inFold(*p) })
	taught := m.with(l)
	for i, threshold := range tuning.Thresholds {
		l.Threshold = threshold
		for _, e := range exercises {
			if !slices.ContainsFunc(e.pieces, inFold) {
				continue
			}
			edits, err := taught.Correct(ctx, e.text, Options{Counted: true})
			if err != nil {
				return err
			}
			edits = ByDefault(edits)
			for _, p := range e.pieces {
				if inFold(p) {
					scores[i][p.group].Add(e.text[p.Start:p.End], p.Printed, rewrite.ApplyWithin(e.text, p.Span, edits))
				}
			}
		}
	}
	return nil
}

func (m *Model) learnLessons(ctx context.Context, exercises []exercise, use func(*piece) bool) *lesson.Lessons {
	l := lesson.New()
	for _, e := range exercises {
		for i := range e.pieces {
			if p := &e.pieces[i]; use(p) {
				e.noteErrors(l, p)
			}
		}
	}
	c := m.borrow()
	defer m.pool.Put(c)
	var choices [][]lesson.Row
	for _, e := range exercises {
		for range c.ranked(ctx, e.text, Options{Counted: true}, usual) {
			c.openAll()
			for i := range c.sites {
				s := &c.sites[i]
				if p := e.pieceOver(c.units[s.first].Start, c.units[s.last].End); p != nil && use(p) {
					if rows := c.mark(s, c.ask(s, l, p.group), p); rows != nil {
						choices = append(choices, rows)
					}
				}
			}
		}
	}
	l.Weights = lesson.Fit(choices)
	return l
}

// noteErrors adds a piece's words to the lessons, and the errors that the model leaves in it.
func (e *exercise) noteErrors(l *lesson.Lessons, p *piece) {
	for t := range typelist.Tokens(p.Printed) {
		l.AddWord(typelist.Normalize(p.Printed[t.Start:t.End]), p.group)
	}
	for _, pair := range p.Pairs {
		given, printed := typelist.Normalize(rewrite.ApplyWithin(e.text, pair.Span, e.edits)), typelist.Normalize(pair.Printed)
		if !slices.EqualFunc(evaluate.Words(given), evaluate.Words(printed), func(a, b evaluate.Word) bool { return a.Text == b.Text }) {
			l.AddError(given, printed, p.group)
		}
	}
}

// mark returns a copy of a choice's rows with the right ones marked, or nil if the transcription does not say.
func (c *corrector) mark(s *site, q *choice, p *piece) []lesson.Row {
	stands, covered := p.judge.Stands(c.units[s.first].Start-p.Start, c.units[s.last].End-p.Start)
	if !covered {
		return nil
	}
	rows, found := slices.Clone(q.rows), stands
	for k := range rows {
		row, ranked := &rows[k], k < firstOptionRow+len(s.options)
		if row.Features, row.Ridge = slices.Clone(row.Features), tuning.TaughtRidge; ranked {
			row.Ridge = tuning.RankedRidge
		}
		if k < firstOptionRow || stands {
			continue
		}
		o := c.optionOf(s, q, k)
		e := c.edit(s, &o)
		row.Right = e.Start >= p.Start && e.End <= p.End && p.judge.Fixes(e.Start-p.Start, e.End-p.Start, e.After)
		found = found || row.Right
	}
	rows[leaveRow].Right, rows[noneRow].Right = stands, !found
	return rows
}
