package clean

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/typelist"
)

// writer writes one published run, as the decisions leave it, to the output folder.
type writer struct {
	*cleaning
	edition edition.Edition
	tree    *source.Tree
	census  *census
	// counted has the contents in the census: the same content under two names counts once.
	counted map[int64]bool
	written int
	earlier *earlierEdits
}

func (c *cleaning) write(ctx context.Context) error {
	corpus, state, err := c.reviewed(ctx)
	if err != nil {
		return err
	}
	w := &writer{cleaning: c, census: newCensus(), counted: map[int64]bool{}, edition: edition.Edition{
		Store: c.store, Corpus: corpus, Review: state, Policy: c.Policy, MinConfidence: c.MinConfidence, KeepOriginal: c.Options.KeepOriginal,
	}}
	err = c.inTree(ctx, func(tree *source.Tree) error {
		w.tree = tree
		var beside errgroup.Group
		var unwritten, err error
		beside.Go(func() (err error) {
			unwritten, err = w.writeMappings(ctx)
			return err
		})
		if len(c.Inputs) > 0 {
			err = w.writePages(ctx)
		}
		return cmp.Or(beside.Wait(), c.summary.noteUnwritten(MappingsFile, unwritten), err)
	})
	if err != nil {
		return err
	}
	return w.describe(ctx)
}

// reviewed returns the corpus, and its decisions folded over its published run if it has one.
func (c *cleaning) reviewed(ctx context.Context) (store.Corpus, *store.Review, error) {
	corpus, err := c.store.Corpus(ctx, c.corpusID)
	if err != nil || corpus.PublishedRunID == nil {
		return corpus, nil, err
	}
	state, err := c.store.Review(ctx, corpus)
	return corpus, state, err
}

// writeMappings writes every mapping with its status, whatever the policy, commonest first.
func (w *writer) writeMappings(ctx context.Context) (unwritten, failure error) {
	unwritten = w.tree.Write(MappingsFile, func(out io.Writer) error {
		err := export.WriteMappings(out, export.TSV, func(yield func(export.Mapping) bool) {
			more := true
			failure = w.store.EachCommonestFirst(ctx, w.edition.Review, func(e review.Entry) {
				w.recordMapping(e)
				more = more && yield(export.Mapping{Mapping: e.Mapping, Status: string(e.Status)})
			})
		})
		return cmp.Or(failure, err)
	})
	return unwritten, failure
}

// recordMapping runs beside the writing of pages, and touches nothing that they do.
func (w *writer) recordMapping(e review.Entry) {
	if w.summary.Mappings++; review.Confident.Includes(e.Status) {
		w.summary.ConfidentMappings++
	}
	if len(w.Inputs) == 0 && w.Policy.Includes(e.Status) && !strings.Contains(e.Variant, " ") {
		w.census.addFix(e.Variant, e.Focus, e.VariantCount)
		effect := typelist.NewCounts()
		effect.AddType(e.Variant, -e.VariantCount)
		effect.AddType(e.Focus, e.VariantCount)
		w.census.addEffect(effect)
	}
}

func (w *writer) describe(ctx context.Context) error {
	runID := *w.edition.Corpus.PublishedRunID
	if err := w.countTypes(ctx, runID); err != nil {
		return err
	}
	w.summary.Fixes = append(w.summary.Fixes, w.census.commonest...)
	confusions, err := w.store.Confusions(ctx, runID)
	if err != nil {
		return err
	}
	w.summary.listConfusions(confusions)
	spellings, err := w.edition.Review.Spellings(ctx)
	if err != nil {
		return err
	}
	w.summary.listSpellings(spellings)
	if w.summary.Quality, err = w.store.Quality(ctx, w.edition.Corpus, listedPages); err != nil {
		return err
	}
	return w.explainSetAside(ctx, runID)
}

// countTypes applies the effect of the edits made here, which need not be the
// default ones that the run's statistics describe.
func (w *writer) countTypes(ctx context.Context, runID int64) error {
	s := &w.summary
	s.TypesAfter += w.census.gained()
	return w.store.EachPartition(ctx, runID, store.CountsBlob, func(part *typelist.Counts) {
		for typ, count := range part.All() {
			s.Tokens += count
			s.TypesBefore++
			if change := w.census.changeOf(typ); change <= 0 && count+change > 0 {
				s.TypesAfter++
			}
		}
	})
}

// explainSetAside adds the run's reasons to the failures that it caused.
func (w *writer) explainSetAside(ctx context.Context, runID int64) error {
	if len(w.summary.Failed) == 0 {
		return nil
	}
	run, err := w.store.Run(ctx, w.corpusID, runID)
	if err != nil {
		return err
	}
	setAside, err := w.store.SetAside(ctx, run)
	for _, doc := range setAside {
		if i := slices.IndexFunc(w.summary.Failed, func(f Failure) bool { return f.Name == doc.Name }); i >= 0 {
			w.summary.Failed[i].Error += ": " + doc.Error
		}
	}
	return err
}
