package store

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"

	"github.com/emend-ocr/emend/internal/scan"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/store/db"
)

// PutScans adds or replaces images, each of which has its bytes or its path. Origin is as for a NewDocument.
func (s *Store) PutScans(ctx context.Context, corpusID int64, origin string, files ...source.File) error {
	rows := db.PutScansParams{CorpusID: corpusID, Origin: origin}
	for _, f := range files {
		sum := sha256.Sum256(f.Data)
		rows.Names, rows.Stems, rows.Paths = append(rows.Names, f.Name), append(rows.Stems, source.Stem(f.Name)), append(rows.Paths, storable(f.Path))
		rows.Hashes, rows.Data = append(rows.Hashes, sum[:]), append(rows.Data, append([]byte{}, f.Data...))
	}
	return wrap(s.q.PutScans(ctx, rows))
}

// DeleteOtherScans removes those that came from an origin, but for the named ones.
func (s *Store) DeleteOtherScans(ctx context.Context, corpusID int64, origin string, names []string) error {
	return wrap(s.q.DeleteOtherScans(ctx, db.DeleteOtherScansParams{CorpusID: corpusID, Origin: origin, Names: storables(names)}))
}

// HasScans reports whether a corpus has any image of its own.
func (s *Store) HasScans(ctx context.Context, corpusID int64) (bool, error) {
	has, err := s.q.HasScans(ctx, corpusID)
	return has, wrap(err)
}

// Scan names an image.
type Scan = db.FindScansRow

// FindScan returns the image that lies nearest to a document and has one of some stems. It has no name if there is none.
func (s *Store) FindScan(ctx context.Context, corpusID int64, document string, stems []string) (Scan, error) {
	rows, err := s.q.FindScans(ctx, db.FindScansParams{CorpusID: corpusID, Stems: storables(stems)})
	names := make([]string, len(rows))
	for i, row := range rows {
		names[i] = row.Name
	}
	nearest := scan.Nearest(document, stems, names)
	for _, row := range rows {
		if row.Name == nearest {
			return row, nil
		}
	}
	return Scan{}, wrap(err)
}

// ScanData returns an image's bytes.
func (s *Store) ScanData(ctx context.Context, corpusID int64, image Scan) ([]byte, error) {
	if image.Path == "" {
		data, err := s.q.GetScanData(ctx, db.GetScanDataParams{CorpusID: corpusID, Name: image.Name})
		return data, notFound(err, "there is no image %q", image.Name)
	}
	// Opening a pipe that has taken the file's place would block.
	if info, err := os.Stat(image.Path); err != nil || !info.Mode().IsRegular() {
		return nil, Errorf(NotFound, "%s is not where emend clean found it, or this server cannot reach that disk: upload it, or clean again", image.Name)
	}
	f, err := os.Open(image.Path)
	if err != nil {
		return nil, Errorf(NotFound, "this server may not read %s", image.Name)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, scan.MaxBytes+1))
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", image.Name, err)
	}
	return data, nil
}

// SetIIIF sets the template of the addresses of a corpus's images. An empty one takes it away.
func (s *Store) SetIIIF(ctx context.Context, corpusID int64, template string) (Corpus, error) {
	corpus, err := s.q.SetIIIF(ctx, db.SetIIIFParams{ID: corpusID, Iiif: storable(template)})
	return corpus, corpusError(err)
}
