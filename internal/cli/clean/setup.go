package clean

import (
	"cmp"
	"context"
	"encoding"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/store"
)

// Setup names the corpus to clean, which is created if need be, and says how.
type Setup struct {
	Corpus string
	// Keep leaves as they are the corpus's language, settings and kinds of resource
	// that are not given here. Without it they return to their defaults.
	Keep      bool
	Language  string
	Settings  correct.Settings
	Resources map[store.ResourceKind][]store.Resource
	// Waiting, if set, is called when another cleaning of the corpus has to end first.
	Waiting func()
}

// AddResource adds a value under a name, or under a numbered one if that is taken.
func (s *Setup) AddResource(kind store.ResourceKind, name string, value encoding.BinaryMarshaler) error {
	data, err := value.MarshalBinary()
	if slices.ContainsFunc(s.Resources[kind], func(r store.Resource) bool { return r.Name == name }) {
		name = fmt.Sprintf("%s~%d", name, len(s.Resources[kind])+1)
	}
	s.Resources[kind] = append(s.Resources[kind], store.Resource{Name: name, Data: data})
	return err
}

// reserve keeps other cleanings of the corpus waiting until release is called.
// They would replace its language, settings and documents under this one.
func (s Setup) reserve(ctx context.Context, db *store.Store) (release func(), err error) {
	if s.Waiting == nil {
		s.Waiting = func() {}
	}
	return db.ReserveCorpus(ctx, s.Corpus, s.Waiting)
}

// apply returns the corpus as set up, and whether it is new.
func (s Setup) apply(ctx context.Context, db *store.Store) (corpus store.Corpus, created bool, err error) {
	config := store.CorpusConfig{Language: s.Language}
	if config.Settings, err = json.Marshal(s.Settings); err != nil {
		return corpus, false, err
	}
	corpus, err = db.CreateCorpus(ctx, s.Corpus, config)
	if created = err == nil; store.CodeOf(err) == store.Conflict {
		corpus, err = s.reconfigure(ctx, db, config)
	}
	if err != nil {
		return corpus, false, err
	}
	for _, kind := range []store.ResourceKind{store.LexiconResource, store.BackgroundResource, store.RankerResource, store.TypeListResource, store.PairsResource} {
		if len(s.Resources[kind]) > 0 || !s.Keep {
			if err := db.SetResources(ctx, corpus.ID, kind, s.Resources[kind]...); err != nil {
				return corpus, created, err
			}
		}
	}
	return corpus, created, nil
}

func (s Setup) reconfigure(ctx context.Context, db *store.Store, config store.CorpusConfig) (store.Corpus, error) {
	corpus, err := db.CorpusByName(ctx, s.Corpus)
	if err != nil {
		return corpus, err
	}
	if s.Keep {
		// Settings that are not given are absent from the JSON, so it overlays the stored ones.
		var settings correct.Settings
		if err := cmp.Or(json.Unmarshal(corpus.Settings, &settings), json.Unmarshal(config.Settings, &settings)); err != nil {
			return corpus, err
		}
		config.Language = cmp.Or(config.Language, corpus.Language)
		if config.Settings, err = json.Marshal(settings); err != nil {
			return corpus, err
		}
	}
	return db.ConfigureCorpus(ctx, corpus.ID, config)
}
