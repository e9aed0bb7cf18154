// Package bulk rewrites files, trees and archives as they stream by, and stores nothing.
package bulk

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
)

// A Corrector returns a parsed file corrected, and notes on the corrections that it could not take.
// An error ends the whole job, unless it is a FileError.
type Corrector func(ctx context.Context, file source.File, doc *document.Document) (out []byte, notes []string, err error)

// A FileError is an error that concerns one file only.
type FileError struct{ Err error }

func (e FileError) Error() string { return e.Err.Error() }

// ByTable corrects with mappings alone.
func ByTable(table *rewrite.Table) Corrector {
	return func(_ context.Context, file source.File, doc *document.Document) ([]byte, []string, error) {
		written, err := rewrite.Write(doc, table.Edits(doc.Text))
		if err != nil {
			return nil, nil, FileError{fmt.Errorf("%s: %w", file.Name, err)}
		}
		var notes []string
		for e, p := range written.All() {
			if !p.Applied {
				notes = append(notes, fmt.Sprintf("%s: byte %d: %q was not changed to %q: %s", file.Name, p.ByteStart, e.Before, e.After, p.Reason))
			}
		}
		return written.File, notes, nil
	}
}

// A Job says what to rewrite, how, and where to.
type Job struct {
	// Inputs are folders, files and archives. With none, Stdin is read.
	Inputs []string
	Stdin  io.Reader
	// Out is a folder, an archive or a file. With "", the one document goes to Stdout.
	Out    string
	Stdout io.Writer
	// CopyOthers puts images, METS and the like into Out unchanged.
	CopyOthers bool
	// Overwrite has files replaced that may be originals, because Out lies inside an input and Emend did not write them.
	Overwrite bool
	// Originals lists files, beside the inputs, that must not be written.
	Originals []string
	Options   document.Options
	Correct   Corrector
	// Warn is told of each bad file, each correction left out, and text that is skipped.
	Warn func(message string)
}

// A Summary counts what a job did.
type Summary struct {
	Documents  int               `json:"documents"`
	Changed    int               `json:"changed"`
	Failed     int               `json:"failed"`
	Renamed    int               `json:"renamed"`
	PassedOver source.PassedOver `json:"passed_over"`
}

// A result is what became of one file.
type result struct {
	source.File
	passedOver string // the kind, where the content shows the file to be no page
	changed    bool
	notes      []string
}

// Run rewrites every document. A bad file is counted and warned of, and the others go on.
func (j Job) Run(ctx context.Context) (Summary, error) {
	var summary Summary
	err := j.output(ctx, func(put source.Put) error {
		var err error
		if summary, err = j.stream(ctx, put); err != nil || summary.Documents > 0 {
			return err
		}
		switch {
		case summary.Failed > 0:
			return errors.New("nothing was rewritten, for the reasons above")
		case summary.PassedOver.Total() > 0:
			return fmt.Errorf("there is no page to rewrite; passed over: %s", summary.PassedOver)
		}
		return errors.New("there is no page to rewrite")
	})
	return summary, err
}

// stream corrects files on all cores, and puts them out in the order of the input.
func (j Job) stream(ctx context.Context, put source.Put) (Summary, error) {
	group, ctx := errgroup.WithContext(ctx)
	queue := make(chan chan result, runtime.GOMAXPROCS(0))
	var found source.Summary
	group.Go(func() (err error) {
		defer close(queue)
		found, err = j.walk(ctx, func(file source.File) error {
			done := make(chan result, 1)
			select {
			case queue <- done:
			case <-ctx.Done():
				return ctx.Err()
			}
			group.Go(func() error {
				defer close(done)
				r, err := j.rewrite(ctx, file)
				if err == nil {
					done <- r
				}
				return err
			})
			return nil
		})
		return err
	})
	summary := Summary{PassedOver: source.PassedOver{}}
	group.Go(func() error {
		for done := range queue {
			r, ok := <-done
			if !ok {
				break // its worker has the error
			}
			if err := j.finish(r, &summary, put); err != nil {
				return err
			}
		}
		return nil
	})
	err := group.Wait()
	summary.Renamed = found.Renamed
	for kind, n := range found.PassedOver {
		summary.PassedOver[kind] += n
	}
	return summary, err
}

// stdinName stands for standard input in messages, and names its document in a folder.
const stdinName = "stdin"

func (j Job) walk(ctx context.Context, visit func(source.File) error) (source.Summary, error) {
	opts := source.Options{Others: j.CopyOthers, SkipOutputs: true}
	if len(j.Inputs) == 0 {
		return source.Read(ctx, stdinName, j.Stdin, opts, visit)
	}
	if j.Out != "" {
		opts.Exclude = []string{j.Out}
	}
	return source.Walk(ctx, j.Inputs, opts, visit)
}

func (j Job) rewrite(ctx context.Context, file source.File) (result, error) {
	r := result{File: file}
	if file.Err != nil || file.Other {
		return r, nil //nolint:nilerr // A bad file is a result, and the job goes on.
	}
	doc, err := document.Parse(file.Name, file.Data, j.Options)
	if r.passedOver, r.Other = document.PassOver(err); r.Other {
		return r, nil
	}
	if r.Err = err; err == nil {
		r.Data, r.notes, r.Err = j.Correct(ctx, file, doc)
		if _, ok := errors.AsType[FileError](r.Err); !ok && r.Err != nil {
			return r, r.Err
		}
		if warning := doc.Warning(); warning != "" {
			r.notes = append(r.notes, file.Name+": "+warning)
		}
		r.changed = string(r.Data) != string(file.Data)
	}
	return r, nil
}

func (j Job) finish(r result, summary *Summary, put source.Put) error {
	for _, note := range r.notes {
		j.Warn(note)
	}
	switch {
	case r.Err != nil:
		summary.Failed++
		j.Warn(r.Err.Error())
		return nil //nolint:nilerr // It is reported, and the job goes on.
	case r.Other:
		if r.passedOver != "" {
			summary.PassedOver[r.passedOver]++
		}
		if !j.CopyOthers {
			return nil
		}
	}
	err := put(r.Name, r.Data)
	if _, ok := errors.AsType[FileError](err); ok {
		summary.Failed++
		j.Warn(err.Error())
		return nil
	}
	if !r.Other {
		summary.Documents++
	}
	if r.changed {
		summary.Changed++
	}
	return err
}
