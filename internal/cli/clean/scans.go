package clean

import (
	"context"
	"path/filepath"

	"github.com/emend-ocr/emend/internal/scan"
	"github.com/emend-ocr/emend/internal/source"
)

// scanBatch is the images that wait to be stored. One on disk stays there, and only its path is stored.
type scanBatch struct {
	*cleaning
	files []source.File
	bytes int
	names []string
}

// add passes over an image that cannot be shown, as it does any file without text.
func (b *scanBatch) add(ctx context.Context, f source.File) (err error) {
	if f.Err != nil || f.Path == "" && scan.Check(f.Name, f.Data) != nil {
		return nil //nolint:nilerr // It is counted with those that were passed over.
	}
	if f.Path != "" {
		if f.Path, err = filepath.Abs(f.Path); err != nil {
			return err
		}
	}
	b.files, b.bytes, b.names = append(b.files, f), b.bytes+len(f.Data), append(b.names, f.Name)
	if len(b.files) < batchDocuments && b.bytes < batchBytes {
		return nil
	}
	return b.flush(ctx)
}

func (b *scanBatch) flush(ctx context.Context) error {
	files := b.files
	b.files, b.bytes = nil, 0
	return b.store.PutScans(ctx, b.corpusID, b.origin, files...)
}

// finish stores the rest, and forgets the images that have left the input.
func (b *scanBatch) finish(ctx context.Context) error {
	if err := b.flush(ctx); err != nil {
		return err
	}
	return b.store.DeleteOtherScans(ctx, b.corpusID, b.origin, b.names)
}
