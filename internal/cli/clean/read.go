package clean

import (
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
)

// Documents are stored in batches of at most this size, each in a transaction.
const (
	batchBytes     = 8 << 20
	batchDocuments = 2000
)

var errNoPages = errors.New("no pages of text")

// prepared is a file of the input after a look at it.
type prepared struct {
	name      string
	unchanged bool
	doc       store.NewDocument
	scan      *source.File
	err       error
}

// read stores the input's new and changed files, and deletes the documents that
// came from this input and are known to have left it.
func (c *cleaning) read(ctx context.Context) error {
	held := map[string]store.Document{}
	for doc, err := range c.store.AllDocuments(ctx, c.corpusID) {
		if err != nil {
			return err
		}
		if doc.Origin == c.origin {
			held[doc.Name] = doc
		}
	}

	var found source.Summary
	var unusable []string
	seen := map[string]bool{}
	batch, scans := batch{cleaning: c}, scanBatch{cleaning: c}
	options := source.Options{Exclude: slices.Concat([]string{c.Out}, c.Exclude, c.Truth), SkipOutputs: true, Scans: true}
	err := inOrder(ctx,
		func(ctx context.Context, send func(source.File) error) (err error) {
			found, err = source.Walk(ctx, c.Inputs, options, send)
			return err
		},
		func(_ context.Context, f source.File) (prepared, error) { return c.prepare(f, held), nil },
		func(ctx context.Context, p prepared) error {
			if p.scan != nil {
				return scans.add(ctx, *p.scan)
			}
			if p.err != nil {
				c.summary.leaveOut(p.name, p.err)
				unusable = append(unusable, p.name)
				return nil //nolint:nilerr // The other files are still cleaned.
			}
			seen[p.name] = true
			c.Progress(Progress{Stage: StageRead, Done: len(seen)})
			return batch.add(ctx, p)
		})
	if err == nil {
		err = batch.flush(ctx)
	}
	if err != nil {
		return err
	}
	for kind, n := range found.PassedOver {
		c.summary.PassedOver[kind] += n
	}
	c.summary.Renamed, c.summary.Pages = found.Renamed, len(seen)
	if len(seen) == 0 {
		return c.noPages()
	}
	if err := scans.finish(ctx); err != nil {
		return err
	}
	for _, name := range unusable {
		found.Unread.Add(name)
	}
	addUnnamed(found.Unread, c.Inputs)
	var gone []string
	c.unread = map[string]bool{}
	for name := range held {
		switch {
		case seen[name]:
		case found.Unread.MayHold(name):
			c.unread[name] = true
		default:
			gone = append(gone, name)
		}
	}
	c.summary.Unread = len(c.unread)
	slices.Sort(gone)
	return c.forget(ctx, gone)
}

func (c *cleaning) prepare(f source.File, held map[string]store.Document) prepared {
	p := prepared{name: f.Name, err: f.Err}
	if source.IsScan(f.Name) {
		p.scan = &f
	}
	if p.err != nil || p.scan != nil {
		return p
	}
	if old, ok := held[f.Name]; ok && old.Holds(f.Data, c.Options) {
		p.unchanged = true
		return p
	}
	p.doc, p.err = store.PrepareDocument(f.Name, f.Data, c.Options)
	p.doc.Origin = c.origin
	return p
}

// noPages explains an input with nothing to clean. The corpus is left as it
// was: an empty folder may be a disk that is not mounted.
func (c *cleaning) noPages() error {
	message := strings.Join(c.Inputs, ", ")
	if c.summary.PassedOver.Total() > 0 {
		message += fmt.Sprintf(" (passed over: %s)", c.summary.PassedOver)
	}
	return fmt.Errorf("%w in %s%s", errNoPages, message, failureLines(c.summary.Failed))
}

// forget deletes documents, and first their cleaned copies, which would
// otherwise outlive them if this were interrupted.
func (c *cleaning) forget(ctx context.Context, names []string) error {
	if len(names) == 0 {
		return nil
	}
	err := c.inTree(ctx, func(tree *source.Tree) error {
		for _, name := range names {
			if err := c.summary.noteUnwritten(name, tree.Remove(path.Join(PagesDir, name))); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	removed, err := c.store.DeleteDocuments(ctx, c.corpusID, names)
	c.summary.Removed = int(removed)
	return err
}

// batch is the documents that wait to be stored.
type batch struct {
	*cleaning
	docs  []store.NewDocument
	bytes int64
}

func (b *batch) add(ctx context.Context, p prepared) error {
	if p.unchanged {
		return nil
	}
	b.docs, b.bytes = append(b.docs, p.doc), b.bytes+p.doc.Size()
	if len(b.docs) < batchDocuments && b.bytes < batchBytes {
		return nil
	}
	return b.flush(ctx)
}

func (b *batch) flush(ctx context.Context) error {
	if len(b.docs) == 0 {
		return nil
	}
	outcomes, err := b.store.PutDocuments(ctx, b.corpusID, b.docs)
	for _, outcome := range outcomes {
		switch outcome {
		case store.Added:
			b.summary.Added++
		case store.Replaced:
			b.summary.Replaced++
		case store.Unchanged:
		}
	}
	b.docs, b.bytes = nil, 0
	return err
}
