package store

import (
	"context"
	"crypto/sha256"
	"iter"

	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store/db"
)

// NewTranscription is a person's text of a document, ready to be stored.
type NewTranscription struct {
	Document Document
	Text     string
	// Checked says that it was proofread in Emend, and did not come as a file.
	Checked bool
	// Origin is as for a NewDocument.
	Origin, Author, Warning string
	Words                   int
}

// PutTranscription adds or replaces one, and reports whether that changed anything.
func (s *Store) PutTranscription(ctx context.Context, corpusID int64, t NewTranscription) (changed bool, err error) {
	sum := sha256.Sum256([]byte(t.Text))
	row := db.PutTranscriptionParams{
		CorpusID: corpusID, Document: t.Document.Name, Text: storable(t.Text), CheckedSha256: []byte{}, FileSha256: sum[:],
		Origin: t.Origin, Author: storable(t.Author), Warning: storable(t.Warning), Words: int64(t.Words),
	}
	if t.Checked {
		row.CheckedSha256, row.FileSha256 = t.Document.SHA256, []byte{}
	}
	n, err := s.q.PutTranscription(ctx, row)
	return n > 0, wrap(err)
}

// Transcriptions returns those that some documents have, by their names.
func (s *Store) Transcriptions(ctx context.Context, corpusID int64, documents ...string) (map[string]review.Transcription, error) {
	rows, err := s.q.GetTranscriptions(ctx, db.GetTranscriptionsParams{CorpusID: corpusID, Documents: documents})
	found := make(map[string]review.Transcription, len(rows))
	for _, r := range rows {
		found[r.Document] = review.Transcription{Document: r.Document, Text: r.Text, Author: r.Author, Checked: r.Checked, Whole: r.Whole, After: r.AfterDecision}
	}
	return found, wrap(err)
}

// TranscriptionInfo describes a transcription. Its digest changes with its text and with its document.
type TranscriptionInfo = db.ListTranscriptionsRow

// ListTranscriptions returns a page of a corpus's transcriptions, after a document's name.
func (s *Store) ListTranscriptions(ctx context.Context, corpusID int64, after string, limit int) ([]TranscriptionInfo, error) {
	rows, err := s.q.ListTranscriptions(ctx, db.ListTranscriptionsParams{CorpusID: corpusID, After: storable(after), MaxRows: int32(limit)})
	return rows, wrap(err)
}

// AllTranscriptions yields them all, and ends after an error.
func (s *Store) AllTranscriptions(ctx context.Context, corpusID int64) iter.Seq2[TranscriptionInfo, error] {
	return paged(func(last TranscriptionInfo, limit int) ([]TranscriptionInfo, error) {
		return s.ListTranscriptions(ctx, corpusID, last.Document, limit)
	})
}

// DeleteTranscription removes a document's.
func (s *Store) DeleteTranscription(ctx context.Context, corpusID int64, document string) error {
	n, err := s.q.DeleteTranscription(ctx, db.DeleteTranscriptionParams{CorpusID: corpusID, Document: document})
	if err == nil && n == 0 {
		return Errorf(NotFound, "%s has no transcription", document)
	}
	return wrap(err)
}

// DeleteOtherTranscriptions removes those that came from an origin, but for those of some documents.
func (s *Store) DeleteOtherTranscriptions(ctx context.Context, corpusID int64, origin string, documents []string) (int64, error) {
	n, err := s.q.DeleteOtherTranscriptions(ctx, db.DeleteOtherTranscriptionsParams{CorpusID: corpusID, Origin: origin, Documents: storables(documents)})
	return n, wrap(err)
}
