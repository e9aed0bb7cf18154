package edition

import (
	"context"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/transcription"
)

// maxTruthBytes bounds the text of the transcriptions that are taken in at once.
const maxTruthBytes = 256 << 20

// Truth takes in files of transcriptions. Its zero value needs only Options.
type Truth struct {
	Options document.Options

	texts  map[string]string
	bytes  int
	result client.Upload
}

// Add reads one file. It returns an error only if there are too many.
func (t *Truth) Add(f source.File) error {
	var doc *document.Document
	err := f.Err
	if err == nil {
		doc, err = document.Parse(f.Name, f.Data, t.Options)
	}
	switch kind, passOver := document.PassOver(err); {
	case passOver:
		t.result.Skip(f.Name, kind)
	case err != nil:
		t.fail(f.Name, err)
	case len(doc.Text) > transcription.MaxBytes:
		t.fail(f.Name, fmt.Errorf("%s: a transcription may have at most %d MiB of text", f.Name, transcription.MaxBytes>>20))
	case t.bytes+len(doc.Text) > maxTruthBytes:
		return store.Errorf(store.Invalid, "%s: the transcriptions have more than %d MiB of text: give them in portions", f.Name, maxTruthBytes>>20)
	default:
		if t.texts == nil {
			t.texts = map[string]string{}
		}
		t.texts[f.Name], t.bytes = doc.Text, t.bytes+len(doc.Text)
	}
	return nil
}

func (t *Truth) fail(name string, err error) {
	t.result.Failed = append(t.result.Failed, client.FileFailure{Name: name, Error: err.Error()})
}

// Store gives each file to the document of its name. It returns what came of the files, and the documents that they are for.
func (t *Truth) Store(ctx context.Context, s *store.Store, corpusID int64, origin, author string) (_ client.Upload, documents []string, _ error) {
	files := slices.Sorted(maps.Keys(t.texts))
	matcher := transcription.NewMatcher(files)
	for doc, err := range s.AllDocuments(ctx, corpusID) {
		if err != nil {
			return t.result, nil, err
		}
		matcher.Offer(doc.Name)
	}
	taken := map[string]string{}
	for _, file := range files {
		name, err := matcher.Match(file)
		if err == nil && taken[name] != "" {
			err = fmt.Errorf("%s: %s is a transcription of %s too: keep one of them", file, taken[name], name)
		}
		if err != nil {
			t.fail(file, err)
			continue
		}
		taken[name], documents = file, append(documents, name)
		if err := t.put(ctx, s, corpusID, file, name, store.NewTranscription{Text: t.texts[file], Origin: origin, Author: author}); err != nil {
			return t.result, nil, err
		}
	}
	t.result.Failed = append([]client.FileFailure{}, t.result.Failed...)
	return t.result, documents, nil
}

func (t *Truth) put(ctx context.Context, s *store.Store, corpusID int64, file, name string, row store.NewTranscription) (err error) {
	if row.Document, err = s.DocumentByName(ctx, corpusID, name); err != nil {
		return err
	}
	_, doc, err := s.OpenDocument(ctx, row.Document)
	if err != nil {
		return err
	}
	a := transcription.Align(doc.Text, row.Text, false)
	if row.Warning, row.Words = a.Warning(), a.Covered; a.Foreign {
		t.fail(file, fmt.Errorf("%s: it does not read like %s, so it is not used", file, name))
		return nil
	}
	if row.Warning != "" {
		t.result.Warnings = append(t.result.Warnings, client.FileWarning{Name: file, Warning: row.Warning})
	}
	held, err := s.Transcriptions(ctx, corpusID, name)
	if err != nil {
		return err
	}
	changed, err := s.PutTranscription(ctx, corpusID, row)
	switch {
	case !changed:
		t.result.Unchanged++
	case len(held) > 0:
		t.result.Replaced++
	default:
		t.result.Added++
	}
	return err
}

// EachTruth gives every transcribed document as ground truth: its original under ocr/, and the same file as
// transcribed under truth/. Of one that is only partly transcribed it gives those parts, as plain text.
func (e *Edition) EachTruth(ctx context.Context, put source.Put) error {
	for t, err := range e.Store.AllTranscriptions(ctx, e.Corpus.ID) {
		if err == nil {
			err = e.putTruth(ctx, t.DocumentID, put)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *Edition) putTruth(ctx context.Context, id int64, put source.Put) error {
	doc, err := e.Store.Document(ctx, e.Corpus.ID, id)
	if err != nil {
		return err
	}
	pages, err := e.Stored(ctx, doc)
	if err != nil || pages[0].Transcribed == nil || pages[0].Transcribed.Foreign {
		return err
	}
	p, name := pages[0], doc.Name
	var ocr []byte
	truth := p.File
	if p.Transcribed.Covered == p.Transcribed.Words && len(p.Made()) == len(p.Edits) {
		if ocr, _, err = e.Store.OpenDocument(ctx, doc); err != nil {
			return err
		}
	} else {
		var read, printed []string
		for _, part := range p.Transcribed.Parts() {
			read, printed = append(read, p.Doc.Text[part.Start:part.End]), append(printed, rewrite.ApplyWithin(p.Doc.Text, part, p.Edits))
		}
		if ocr, truth = []byte(strings.Join(read, "\n\n")), []byte(strings.Join(printed, "\n\n")); path.Ext(name) != ".txt" {
			name += ".txt"
		}
	}
	if err := put("ocr/"+name, ocr); err != nil {
		return err
	}
	return put("truth/"+name, truth)
}
