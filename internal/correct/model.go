// Package correct decides each occurrence of a suspect word in its context.
//
// A model is built by Learn and then by [Passes], each of which can be spread over
// machines. However the work is divided, the result is the same. The complete model is immutable and safe for
// concurrent use; Correct gives a text's edits, and Mappings sums them up.
package correct

import (
	"cmp"
	"context"
	"encoding/json"
	"sync"

	"github.com/emend-ocr/emend/internal/correct/lesson"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Input is what a model is learnt from.
type Input struct {
	Counts   *typelist.Counts
	Sample   *Sample          // nil for a type list
	Packs    []lexicon.Pack   // of the corpus's languages
	Lexicon  *lexicon.Lexicon // the user's own; may be nil
	Settings Settings
	Feedback variants.Feedback
	// Transcribed are pages of the corpus that people have corrected.
	Transcribed []Transcribed
	Ranker      []byte      // from Train; nil for the one that ships with Emend
	Fit         *tuning.Fit // nil for those that ship
}

// Count returns what the count stage makes of a corpus's texts.
func Count(texts []string) (*typelist.Counts, *Sample) {
	counts := typelist.NewCounts()
	for _, text := range texts {
		counts.AddText(text)
	}
	return counts, sampleOf(texts)
}

// of adds the texts' counts and sample, unless they are given.
func (in Input) of(texts []string) Input {
	counts, sample := Count(texts)
	in.Counts, in.Sample = cmp.Or(in.Counts, counts), cmp.Or(in.Sample, sample)
	return in
}

// ScriptNotes tell the user what the corpus has that a model leaves as it is, for its script or its lack of spaces.
func (in Input) ScriptNotes() []string {
	return in.Lexicon.Scripts().Notes(in.Sample.Pages(), in.Counts.All())
}

func (in Input) fit() *tuning.Fit { return cmp.Or(in.Fit, &tuning.Fitted) }

func (in Input) types() variants.Input {
	return variants.Input{
		Counts: in.Counts, Pages: in.Sample.Pages(), Lexicon: lexicon.Join(in.Counts, in.Packs, in.Lexicon),
		Limits: in.Settings.limits(), Feedback: in.Feedback, Weights: in.fit().Signs,
	}
}

// Model corrects the texts of one corpus.
type Model struct {
	types    *variants.Model
	language language
	ranker   *Ranker
	weights  weights
	lessons  *lesson.Lessons // nil without transcribed pages
	teaching Teaching
	// transcribed waits for the model to be complete.
	transcribed []Transcribed
	fitting     bool      // its words and confusions are still to be fitted to what it decodes
	pool        sync.Pool // of *corrector
	// vocabulary has the corpus's right words, once they are asked for by their endings.
	vocabulary struct {
		once  sync.Once
		words rewrite.Words
	}
	// ligatured has those with a ligature, once they are asked for by their remains.
	ligatured struct {
		once  sync.Once
		words map[remains]int32
	}
}

// Learn fits the vocabulary and the confusions to a corpus's type list.
func Learn(ctx context.Context, in Input) (*Model, error) {
	if err := in.Settings.Validate(); err != nil {
		return nil, err
	}
	ranker, err := ReadRanker(in.Ranker)
	if err != nil {
		return nil, err
	}
	// Nothing below uses in or from, so that the packs can be freed while the model is fitted.
	from, settings, weights, transcribed := in.types(), in.Settings, weightsOf(in.fit()), in.Transcribed
	pairs, phrases := from.Lexicon.Bigrams, from.Lexicon.Phrases
	if pages := from.Pages; len(pages) > 0 {
		from.Decode = func(ctx context.Context, types *variants.Model) (*variants.Decoded, error) {
			return (&Model{types: types, language: newLanguage(types, pairs, phrases, settings).ofSample(), weights: weights, fitting: true}).decode(ctx, pages)
		}
	}
	types, err := variants.Learn(ctx, from)
	if err != nil {
		return nil, err
	}
	return &Model{types: types, language: newLanguage(types, pairs, phrases, settings), ranker: ranker, weights: weights, transcribed: transcribed}, nil
}

const modelName, modelVersion = "emend model", 6

// MarshalBinary implements encoding.BinaryMarshaler, after any of the steps.
func (m *Model) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(packed.Tag(modelName, modelVersion))
	err := m.write(w)
	return w.Data(), err
}

// MarshalPieces gives the bytes of MarshalBinary in pieces of about a size. Each is valid only during the call.
func (m *Model) MarshalPieces(size int, hand func([]byte)) error {
	w := packed.NewWriter(packed.Tag(modelName, modelVersion))
	w.InPieces(size, hand)
	err := m.write(w)
	hand(w.Data())
	return err
}

func (m *Model) write(w *packed.Writer) error {
	m.ranker.write(w)
	m.types.Write(w)
	m.language.write(w)
	w.Floats([]float32{m.weights.context, m.weights.rules, m.weights.noise})
	m.types.WriteLanguages(w)
	return m.writeLessons(w)
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (m *Model) UnmarshalBinary(data []byte) error {
	r, version := packed.NewReaderOf(modelName, modelVersion, data)
	first := version == 1
	m.ranker = readRanker(r, version)
	m.types = variants.Read(r, version)
	if m.language.read(r, m.types, version); first {
		m.weights = firstWeights
	} else if stored := r.Floats(); len(stored) == 3 {
		m.weights = weights{stored[0], stored[1], stored[2]}
	}
	if version >= 3 {
		m.types.ReadLanguages(r)
	}
	if version >= 5 {
		m.readLessons(r)
	}
	return r.Err()
}

// taughtWith is stored as JSON, since it is small and has only plain values.
type taughtWith struct {
	Teaching    Teaching
	Transcribed []Transcribed
}

func (m *Model) writeLessons(w *packed.Writer) error {
	if w.Uint(uint64(flag(m.lessons != nil))); m.lessons != nil {
		m.lessons.Write(w)
	}
	data, err := json.Marshal(taughtWith{m.teaching, m.transcribed})
	w.String(string(data))
	return err
}

func (m *Model) readLessons(r *packed.Reader) {
	if r.Uint() != 0 {
		m.lessons = lesson.Read(r)
	}
	var stored taughtWith
	if json.Unmarshal([]byte(r.String()), &stored) != nil {
		r.Fail()
	}
	m.teaching, m.transcribed = stored.Teaching, stored.Transcribed
}
