package store

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Release describes a frozen set of mappings and edits.
type Release struct {
	ID        int64
	Name      string
	Policy    string
	Note      string
	Mappings  int32
	SHA256    []byte
	CreatedBy string
	CreatedAt time.Time
	// MinConfidence is that of the edits which were frozen for Documents.
	MinConfidence    float64
	Documents, Edits int64
}

// CreateRelease freezes the mappings that its policy takes from a review, and the documents that fill adds. It holds a connection meanwhile.
func (s *Store) CreateRelease(ctx context.Context, corpusID int64, r Release, of *Review, fill func(add func(review.FrozenDocument) error) error) (made Release, err error) {
	err = s.InTx(ctx, func(tx *Tx) error {
		id, err := tx.q.CreateRelease(ctx, db.CreateReleaseParams{
			CorpusID: corpusID, Name: r.Name, Policy: r.Policy, MinConfidence: r.MinConfidence, Note: r.Note, CreatedBy: r.CreatedBy,
		})
		if errors.Is(err, pgx.ErrNoRows) {
			return Errorf(Conflict, "release %q exists, and a release never changes: choose another name", r.Name)
		}
		if err != nil {
			return err
		}
		loader := releaseLoader{tx: tx, row: db.CompleteReleaseParams{ID: id}, digest: sha256.New()}
		if err := fill(func(d review.FrozenDocument) error { return loader.add(ctx, d) }); err != nil {
			return err
		}
		made, err = loader.complete(ctx, of, review.Policy(r.Policy))
		return err
	})
	return made, err
}

// releaseLoader stores a release's documents as they come, and sums them up.
type releaseLoader struct {
	tx     *Tx
	row    db.CompleteReleaseParams
	digest hash.Hash
	batch  []db.InsertReleaseDocumentsParams
	bytes  int
}

func (l *releaseLoader) add(ctx context.Context, d review.FrozenDocument) error {
	const batchBytes = 4 << 20
	fmt.Fprintf(l.digest, "%q %x %s\n", d.Name, d.Key, d.Edits)
	l.row.Documents, l.row.Edits = l.row.Documents+1, l.row.Edits+int64(d.Count)
	l.batch = append(l.batch, db.InsertReleaseDocumentsParams{ReleaseID: l.row.ID, TextSha256: d.Key, Name: d.Name, Edits: pack(d.Edits)})
	if l.bytes += len(d.Name) + len(d.Key) + len(d.Edits); l.bytes < batchBytes {
		return nil
	}
	return l.flush(ctx)
}

func (l *releaseLoader) flush(ctx context.Context) error {
	_, err := l.tx.q.InsertReleaseDocuments(ctx, l.batch)
	l.batch, l.bytes = l.batch[:0], 0
	return err
}

func (l *releaseLoader) complete(ctx context.Context, of *Review, policy review.Policy) (Release, error) {
	if err := l.flush(ctx); err != nil {
		return Release{}, err
	}
	var entries []review.Entry
	for e, err := range of.Mappings(ctx, policy) {
		if err != nil {
			return Release{}, err
		}
		entries = append(entries, e)
	}
	forms, err := of.Forms(ctx, policy)
	if err != nil {
		return Release{}, err
	}
	data, err := of.Freeze(entries, forms, l.digest.Sum(nil))
	if err != nil {
		return Release{}, err
	}
	sum := sha256.Sum256(data)
	l.row.Mappings, l.row.SHA256, l.row.Data = int32(len(entries)), sum[:], data
	row, err := l.tx.q.CompleteRelease(ctx, l.row)
	return Release(row), err
}

// ReleasedEdits returns the edits that a release froze for a text, and whether it covers the text.
func (s *Store) ReleasedEdits(ctx context.Context, id int64, name, text string) (edits []rewrite.Edit, covered bool, err error) {
	packed, err := s.q.GetReleasedEdits(ctx, db.GetReleasedEditsParams{ReleaseID: id, TextSha256: review.TextKey(text), Name: storable(name)})
	if errors.Is(err, pgx.ErrNoRows) {
		return nil, false, nil
	}
	if err != nil {
		return nil, false, wrap(err)
	}
	data, err := unpack(nil, packed)
	if err == nil {
		edits, err = review.OpenEdits(data)
	}
	return edits, true, err
}

// Release returns a release by name.
func (s *Store) Release(ctx context.Context, corpusID int64, name string) (Release, error) {
	row, err := s.q.GetRelease(ctx, db.GetReleaseParams{CorpusID: corpusID, Name: name})
	return Release(row), notFound(err, "there is no release %q", name)
}

// Releases returns the releases before the one with the given ID, newest first.
func (s *Store) Releases(ctx context.Context, corpusID, before int64, limit int) ([]Release, error) {
	rows, err := s.q.ListReleases(ctx, db.ListReleasesParams{CorpusID: corpusID, Before: before, MaxRows: int32(limit)})
	releases := make([]Release, len(rows))
	for i, row := range rows {
		releases[i] = Release(row)
	}
	return releases, wrap(err)
}

// OpenRelease loads a release for rewriting.
func (s *Store) OpenRelease(ctx context.Context, id int64) (*review.Release, error) {
	data, err := s.q.GetReleaseData(ctx, id)
	if err != nil {
		return nil, notFound(err, "the release was deleted with its corpus")
	}
	return review.OpenRelease(data)
}
