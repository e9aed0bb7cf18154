package store

import (
	"context"
	"crypto/sha256"

	"github.com/emend-ocr/emend/internal/store/db"
)

// ResourceKind says what a resource is for.
type ResourceKind string

// The kinds of resource, with the value whose MarshalBinary gives the data.
const (
	LexiconResource    ResourceKind = "lexicon"    // a lexicon.Lexicon of validated words
	BackgroundResource ResourceKind = "background" // a lexicon.Lexicon of a background corpus
	RankerResource     ResourceKind = "ranker"     // a file written by `emend train`
	TypeListResource   ResourceKind = "typelist"   // typelist.Counts that stand in for documents
	PairsResource      ResourceKind = "pairs"      // typelist.Pairs that go with those
)

// Resource is something that a user gave a corpus to clean it with. It is kept
// in the database so that workers need no common disk.
type Resource struct {
	Name string
	Data []byte
}

// ResourceInfo names a resource and its content.
type ResourceInfo = db.ListResourcesRow

// PutResource adds or replaces a resource. If it differs, the next run is a full one.
func (s *Store) PutResource(ctx context.Context, corpusID int64, kind ResourceKind, r Resource) error {
	return s.InTx(ctx, func(tx *Tx) error { return tx.PutResource(ctx, corpusID, kind, r) })
}

// PutResource is [Store.PutResource] as part of a larger transaction.
func (tx *Tx) PutResource(ctx context.Context, corpusID int64, kind ResourceKind, r Resource) error {
	if _, err := tx.LockCorpus(ctx, corpusID); err != nil {
		return err
	}
	sum := sha256.Sum256(r.Data)
	return tx.q.PutResource(ctx, db.PutResourceParams{CorpusID: corpusID, Kind: string(kind), Name: r.Name, SHA256: sum[:], Data: pack(r.Data)})
}

// SetResources makes the given resources the only ones of their kind.
func (s *Store) SetResources(ctx context.Context, corpusID int64, kind ResourceKind, resources ...Resource) error {
	return s.InTx(ctx, func(tx *Tx) error {
		names := []string{}
		for _, r := range resources {
			if err := tx.PutResource(ctx, corpusID, kind, r); err != nil {
				return err
			}
			names = append(names, r.Name)
		}
		return tx.q.DeleteOtherResources(ctx, db.DeleteOtherResourcesParams{CorpusID: corpusID, Kind: string(kind), Names: names})
	})
}

// DeleteResource removes a resource.
func (s *Store) DeleteResource(ctx context.Context, corpusID int64, kind ResourceKind, name string) error {
	n, err := s.q.DeleteResource(ctx, db.DeleteResourceParams{CorpusID: corpusID, Kind: string(kind), Name: name})
	if err == nil && n == 0 {
		return Errorf(NotFound, "there is no %s %q", kind, name)
	}
	return wrap(err)
}

// ListResources names a corpus's resources, by kind and name.
func (s *Store) ListResources(ctx context.Context, corpusID int64) ([]ResourceInfo, error) {
	rows, err := s.q.ListResources(ctx, corpusID)
	return rows, wrap(err)
}

// Resources returns a corpus's resources of one kind, by name.
func (s *Store) Resources(ctx context.Context, corpusID int64, kind ResourceKind) ([]Resource, error) {
	rows, err := s.q.GetResources(ctx, db.GetResourcesParams{CorpusID: corpusID, Kind: string(kind)})
	if err != nil {
		return nil, wrap(err)
	}
	resources := make([]Resource, len(rows))
	for i, row := range rows {
		resources[i].Name = row.Name
		if resources[i].Data, err = unpack(nil, row.Data); err != nil {
			return nil, err
		}
	}
	return resources, nil
}
