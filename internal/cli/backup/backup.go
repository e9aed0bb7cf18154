// Package backup moves a corpus between databases through a file.
//
// The file is a tar archive compressed with zstd, written and read as a stream.
// Its first entry is the manifest. Then come chunks of rows, named
// TABLE/NUMBER.tsv: a line of column names, and lines in the text format of
// Postgres's COPY. The last entry is a SHA-256 of all those before it.
package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	formatName    = "emend backup"
	formatVersion = 1
)

// Manifest says what a backup is.
type Manifest struct {
	Format    string    `json:"format"`
	Version   int       `json:"version"`
	CreatedAt time.Time `json:"created_at"`
	store.DumpInfo
}

// Summary says what a backup holds.
type Summary struct {
	Corpus    string    `json:"corpus"`
	CreatedAt time.Time `json:"created_at"`
	Documents int64     `json:"documents"`
	Decisions int64     `json:"decisions"`
	Releases  int64     `json:"releases"`
	// Published says that it has the results of a run.
	Published bool `json:"published"`
	// RequiresTokens says that its server required tokens, as any that it is restored to will.
	RequiresTokens bool `json:"requires_tokens"`
}

func summaryOf(m Manifest) Summary {
	return Summary{Corpus: m.Corpus, CreatedAt: m.CreatedAt, Published: m.PublishedRun != 0, RequiresTokens: m.RequiresTokens}
}

func (s *Summary) count(rows store.Rows) {
	switch rows.Table {
	case "documents":
		s.Documents += rows.Count()
	case "decisions":
		s.Decisions += rows.Count()
	case "releases":
		s.Releases += rows.Count()
	}
}

// Write writes a backup of the named corpus as it stands at one moment.
func Write(ctx context.Context, s *store.Store, corpus string, w io.Writer) (Summary, error) {
	var summary Summary
	archive, err := newWriter(w)
	if err != nil {
		return summary, err
	}
	err = s.Dump(ctx, corpus, func(info store.DumpInfo) error {
		manifest := Manifest{formatName, formatVersion, time.Now().UTC().Truncate(time.Second), info}
		summary = summaryOf(manifest)
		return archive.begin(manifest)
	}, func(rows store.Rows) error {
		summary.count(rows)
		return archive.writeRows(rows)
	})
	if err != nil {
		return summary, err
	}
	return summary, archive.finish()
}

// Restore makes a new corpus of a backup, under its own name if name is empty.
// Nothing is stored unless the whole backup is sound.
func Restore(ctx context.Context, s *store.Store, name string, r io.Reader) (Summary, error) {
	archive, err := openReader(r)
	if err != nil {
		return Summary{}, err
	}
	defer archive.close()
	if name == "" {
		name = archive.manifest.Corpus
	}
	_, err = s.Load(ctx, name, archive.manifest.DumpInfo, archive.chunks)
	// The checksum comes last, so the database may trip over damage first.
	if err != nil && ctx.Err() == nil && archive.started && !errors.Is(err, ErrDamaged) {
		if damage := archive.drain(ctx); errors.Is(damage, ErrDamaged) {
			err = damage
		}
	}
	archive.summary.Corpus = name
	return archive.summary, err
}

// Check reads a whole backup and checks its checksum, without a database.
func Check(ctx context.Context, r io.Reader) (Summary, error) {
	archive, err := openReader(r)
	if err != nil {
		return Summary{}, err
	}
	defer archive.close()
	err = archive.drain(ctx)
	return archive.summary, err
}

// String describes the contents in a few words.
func (s Summary) String() string {
	run := "no run yet"
	if s.Published {
		run = "its published run"
	}
	return fmt.Sprintf("corpus %s: %s, %s, %s and %s",
		s.Corpus, counted(s.Documents, "document"), counted(s.Decisions, "decision"), counted(s.Releases, "release"), run)
}

func counted(n int64, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
