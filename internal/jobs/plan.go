package jobs

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"runtime/debug"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/variants"
)

// inputs is all that a model depends on besides the documents.
type inputs struct {
	// Program is Emend's version, since another may learn or store models differently.
	Program string
	// Reader is the version of the readers, since another may find other text.
	Reader int
	// Rules tells programs apart that were built without a version.
	Rules     int
	Language  string
	Settings  correct.Settings
	Feedback  variants.Feedback
	Resources []store.ResourceInfo
	// Transcribed is a digest of the transcriptions, with the later decisions in them.
	Transcribed []byte `json:",omitempty"`
}

func (e *Engine) readInputs(ctx context.Context, corpus store.Corpus) (inputs, error) {
	in := inputs{Reader: document.Reader, Rules: correct.Revision, Language: corpus.Language}
	if info, ok := debug.ReadBuildInfo(); ok {
		in.Program = info.Main.Version
	}
	if err := json.Unmarshal(corpus.Settings, &in.Settings); err != nil {
		return in, store.Errorf(store.Invalid, "the settings of corpus %s: %v", corpus.Name, err)
	}
	log, err := e.store.DecisionsAfter(ctx, corpus.ID, 0)
	if err != nil {
		return in, err
	}
	state := review.NewState(log)
	in.Feedback = state.Feedback()
	for t, err := range e.store.AllTranscriptions(ctx, corpus.ID) {
		if err != nil {
			return in, err
		}
		sum := sha256.Sum256(fmt.Appendln(in.Transcribed, t.Document, t.Digest, state.OverrulesAfter(t.Document, t.AfterDecision)))
		in.Transcribed = sum[:]
	}
	in.Resources, err = e.store.ListResources(ctx, corpus.ID)
	return in, err
}

func (in inputs) fingerprint() []byte {
	h := sha256.New()
	_ = json.NewEncoder(h).Encode(in) // Settings came from JSON, and the rest is strings and bytes.
	return h.Sum(nil)
}

// reusable returns the published run if its model was learnt from these inputs,
// and otherwise nil.
func (e *Engine) reusable(ctx context.Context, corpus store.Corpus, in inputs) (base *store.Run, err error) {
	if corpus.PublishedRunID == nil {
		return nil, nil
	}
	run, err := e.store.Run(ctx, corpus.ID, *corpus.PublishedRunID)
	if err == nil && bytes.Equal(run.Fingerprint, in.fingerprint()) {
		base = &run
	}
	return base, err
}

// plan fixes what the run reads, so that later changes are the next run's.
func (s *step) plan(ctx context.Context) error {
	if err := s.store.Reread(ctx, s.Corpus); err != nil {
		return err
	}
	corpus, err := s.store.Corpus(ctx, s.Corpus)
	if err != nil {
		return err
	}
	in, err := s.readInputs(ctx, corpus)
	if err != nil {
		return err
	}
	base, err := s.reusable(ctx, corpus, in)
	if err != nil {
		return err
	}
	if base != nil && s.gainedPack(ctx, *base) {
		base = nil
	}
	s.write(func(tx *store.Tx) error { return tx.PlanRun(ctx, s.run, base, in.fingerprint()) })
	return s.save(ctx, inputsBlob, &store.Gob[inputs]{Value: in})
}
