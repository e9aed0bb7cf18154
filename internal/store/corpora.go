package store

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"regexp"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store/db"
)

// Corpus is a named collection of documents.
type Corpus = db.Corpus

// CorpusConfig says how a corpus is cleaned.
type CorpusConfig struct {
	// Language is a code such as "en", several as in "de,fr", NoLanguage, or empty to detect it.
	Language string
	// Settings is a correct.Settings in JSON. Empty means the defaults.
	Settings json.RawMessage
}

var corpusName = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN._-]{0,99}$`)

// CreateCorpus makes an empty corpus. A name in use is a Conflict.
func (s *Store) CreateCorpus(ctx context.Context, name string, config CorpusConfig) (Corpus, error) {
	if !corpusName.MatchString(name) {
		return Corpus{}, Errorf(Invalid, "corpus name %q: use up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or digit", name)
	}
	config, err := config.canonical()
	if err != nil {
		return Corpus{}, err
	}
	corpus, err := s.q.CreateCorpus(ctx, db.CreateCorpusParams{Name: name, Language: config.Language, Settings: config.Settings})
	if errors.Is(err, pgx.ErrNoRows) {
		return Corpus{}, Errorf(Conflict, "corpus %q already exists", name)
	}
	return corpus, wrap(err)
}

// ConfigureCorpus replaces a corpus's language and settings, from its next run on.
func (s *Store) ConfigureCorpus(ctx context.Context, id int64, config CorpusConfig) (Corpus, error) {
	config, err := config.canonical()
	if err != nil {
		return Corpus{}, err
	}
	corpus, err := s.q.ConfigureCorpus(ctx, db.ConfigureCorpusParams{ID: id, Language: config.Language, Settings: config.Settings})
	return corpus, corpusError(err)
}

// Corpus returns the corpus with an id.
func (s *Store) Corpus(ctx context.Context, id int64) (Corpus, error) {
	corpus, err := s.q.GetCorpus(ctx, id)
	return corpus, corpusError(err)
}

// CorpusByName returns the corpus with a name.
func (s *Store) CorpusByName(ctx context.Context, name string) (Corpus, error) {
	corpus, err := s.q.GetCorpusByName(ctx, name)
	return corpus, notFound(err, "there is no corpus %q", name)
}

// Corpora returns every corpus, by name.
func (s *Store) Corpora(ctx context.Context) ([]Corpus, error) {
	corpora, err := s.q.ListCorpora(ctx)
	return corpora, wrap(err)
}

// DeleteCorpus removes a corpus and all that belongs to it. Jobs of its runs
// find their run gone and stop.
func (s *Store) DeleteCorpus(ctx context.Context, id int64) error {
	return s.InTx(ctx, func(tx *Tx) error {
		if _, err := tx.q.LockCorpusForDeletion(ctx, id); err != nil {
			return corpusError(err)
		}
		return tx.q.DeleteCorpus(ctx, id)
	})
}

// LockCorpus returns a corpus and holds off other changes of its documents
// and runs until the transaction ends.
func (tx *Tx) LockCorpus(ctx context.Context, id int64) (Corpus, error) {
	corpus, err := tx.q.LockCorpus(ctx, id)
	return corpus, corpusError(err)
}

func corpusError(err error) error { return notFound(err, "the corpus does not exist") }

func (c CorpusConfig) canonical() (CorpusConfig, error) {
	var err error
	if c.Language, err = CanonicalLanguage(c.Language); err != nil {
		return c, err
	}
	var settings correct.Settings
	if len(c.Settings) > 0 {
		decoder := json.NewDecoder(bytes.NewReader(c.Settings))
		decoder.DisallowUnknownFields()
		err = decoder.Decode(&settings)
	}
	if err = cmp.Or(err, settings.Validate()); err != nil {
		return c, Errorf(Invalid, "settings: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	c.Settings, err = json.Marshal(settings)
	return c, err
}
