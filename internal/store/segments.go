package store

import (
	"context"

	"github.com/emend-ocr/emend/internal/store/db"
	"github.com/emend-ocr/emend/internal/store/postings"
)

// Segment collects the concordance index of some contents.
type Segment struct {
	index    *postings.Builder
	passages []db.InsertPassagesParams
	contents []int64
}

// NewSegment returns an empty segment.
func NewSegment() *Segment { return &Segment{index: postings.NewBuilder()} }

// Add indexes a content's text.
func (g *Segment) Add(contentID int64, text string) {
	g.contents = append(g.contents, contentID)
	for p := range postings.Passages(text) {
		g.passages = append(g.passages, db.InsertPassagesParams{
			Ordinal: int32(len(g.passages)), ContentID: contentID,
			StartByte: int32(p.Start), EndByte: int32(p.End), StartCodePoint: int32(p.StartCodePoint),
			Margin: int32(p.Margin), Data: pack([]byte(p.Text)),
		})
		g.index.Add(p)
	}
}

// PutSegment stores a segment and marks its contents as indexed.
func (tx *Tx) PutSegment(ctx context.Context, corpusID int64, g *Segment) error {
	if len(g.contents) == 0 {
		return nil
	}
	id, err := tx.q.CreateSegment(ctx, corpusID)
	if err != nil {
		return err
	}
	for i := range g.passages {
		g.passages[i].SegmentID = id
	}
	if _, err := tx.q.InsertPassages(ctx, g.passages); err != nil {
		return err
	}
	var buckets []db.InsertPostingsParams
	for bucket, data := range g.index.Buckets() {
		buckets = append(buckets, db.InsertPostingsParams{CorpusID: corpusID, Bucket: bucket, SegmentID: id, Data: data})
	}
	if _, err := tx.q.InsertPostings(ctx, buckets); err != nil {
		return err
	}
	return tx.q.MarkIndexed(ctx, g.contents)
}
