package clean

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"path"
	"slices"

	"github.com/emend-ocr/emend/internal/edition"
	"github.com/emend-ocr/emend/internal/evaluate/stats"
	"github.com/emend-ocr/emend/internal/export"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/typelist"
)

// page is a document after it was written.
type page struct {
	edition.Page
	contentID int64
	made      []rewrite.Edit
	effect    *typelist.Counts
	rows      []byte // of the list of edits
	warning   string
	unwritten error
}

func (w *writer) writePages(ctx context.Context) error {
	var failure error // The tree would report it as a failure to write the list of edits.
	err := w.tree.Write(EditsFile, func(out io.Writer) error {
		header, err := export.NewEditWriter(out)
		if err = cmp.Or(err, header.Flush()); err != nil {
			return err
		}
		w.earlier = openEarlierEdits(w.tree)
		defer w.earlier.close()
		failure = inOrder(ctx, w.bundles, w.writeBundle, func(_ context.Context, pages []page) error { return w.listEdits(out, pages) })
		return failure
	})
	if failure != nil {
		return failure
	}
	return w.summary.noteUnwritten(EditsFile, err)
}

// bundles sends the input's documents in order of name.
func (w *writer) bundles(ctx context.Context, send func([]store.Document) error) error {
	return w.edition.Bundles(ctx, w.isOfInput, send)
}

func (c *cleaning) isOfInput(doc store.Document) bool {
	return c.origin != "" && doc.Origin == c.origin
}

// writeBundle copies a document as it is if it cannot be cleaned, so that the
// output stays a whole collection.
func (w *writer) writeBundle(ctx context.Context, docs []store.Document) ([]page, error) {
	corrected, err := w.edition.Stored(ctx, slices.DeleteFunc(slices.Clone(docs), func(d store.Document) bool { return w.unread[d.Name] })...)
	if err != nil {
		return nil, err
	}
	pages := make([]page, len(docs))
	for i, doc := range docs {
		p := &pages[i]
		if p.Name = doc.Name; w.unread[doc.Name] {
			continue
		}
		*p = page{Page: corrected[0], contentID: doc.ContentID, made: corrected[0].Made(), effect: typelist.NewCounts()}
		corrected = corrected[1:]
		if p.unwritten = w.tree.WriteFile(path.Join(PagesDir, p.Name), p.File); p.Failure == nil {
			stats.AddEffect(p.effect, p.Doc.Text, p.made)
			p.warning = p.Doc.Warning()
		}
		p.rows = rowsOf(p.Name, p.Written)
		p.Doc, p.File, p.Proposed = nil, nil, nil // The page may wait for its turn.
	}
	return pages, nil
}

func rowsOf(name string, written rewrite.Written) []byte {
	var rows bytes.Buffer
	list := export.ContinueEdits(&rows)
	for e, placed := range written.All() {
		if placed.Applied {
			_ = list.Write(name, e, placed) // A buffer takes every write.
		}
	}
	_ = list.Flush()
	return rows.Bytes()
}

// listEdits lists the edits that a page was last written with, which is not now if it was left as it was.
func (w *writer) listEdits(list io.Writer, pages []page) error {
	for _, p := range pages {
		if err := w.summary.noteUnwritten(p.Name, p.unwritten); err != nil {
			return err
		}
		if w.unread[p.Name] || p.unwritten != nil {
			p.rows = rowsOf(p.Name, w.earlier.of(p.Name))
		} else {
			w.record(p)
		}
		if _, err := list.Write(p.rows); err != nil {
			return fmt.Errorf("cannot write %s: %w", path.Join(w.Out, EditsFile), err)
		}
	}
	w.written += len(pages)
	total := w.summary.Pages + w.summary.Unread
	w.Progress(Progress{Stage: StageWrite, Done: w.written, Total: total, Share: runEnds + (1-runEnds)*float64(w.written)/float64(total)})
	return nil
}

// record adds a page to the summary.
func (w *writer) record(p page) {
	switch {
	case p.Failure != nil:
		w.summary.Failed = append(w.summary.Failed, Failure{p.Name, "copied unchanged: " + p.Failure.Error()})
		return
	case p.SetAside && len(p.made) == 0:
		w.summary.Failed = append(w.summary.Failed, Failure{p.Name, "copied unchanged: the run set it aside"})
	case p.SetAside:
		w.summary.Failed = append(w.summary.Failed, Failure{p.Name, "only decisions were applied: the run set it aside"})
	}
	if p.warning != "" {
		w.summary.Warnings = append(w.summary.Warnings, Warning{p.Name, p.warning})
	}
	w.summary.Edits += len(p.made)
	w.summary.EditsRefused += len(p.Edits) - len(p.made)
	for _, e := range p.made {
		if e.Focus != "" && e.Focus != e.Variant {
			w.census.addFix(e.Variant, e.Focus, 1)
		}
	}
	if !w.counted[p.contentID] {
		w.counted[p.contentID] = true
		w.census.addEffect(p.effect)
	}
}
