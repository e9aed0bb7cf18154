package review

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// A version names both the stored form of a release and the rules by which it
// rewrites. A change to either needs a new version beside these, because a release
// must give the same bytes forever. A golden test holds version 1, and the
// fixtures of package backup hold versions 1 and 2.
const (
	mappingsVersion  = 1
	documentsVersion = 2 // adds frozen documents, and places breaks as the model does
	spellingsVersion = 3 // adds spelling forms for search, and writes in the text's glyphs
)

// Release is a frozen set of mappings with everything else that decides their
// output. It uses no model. Its frozen documents are stored apart. It is immutable.
type Release struct {
	version     int
	entries     []Entry
	table       *rewrite.Table
	protected   map[string]bool
	occurrences map[string][]occurrence
	forms       formIndex
}

// frozen is the stored form. It has its own types, so that no change elsewhere alters it.
type frozen struct {
	Version     int                     `json:"version"`
	Mappings    []frozenMapping         `json:"mappings"`
	Protected   []string                `json:"protected"`
	Occurrences map[string][]occurrence `json:"occurrences"`
	// Documents is a digest of the frozen documents, so that the release's own covers them.
	Documents []byte       `json:"documents,omitempty"`
	Spellings []frozenForm `json:"spellings,omitempty"`
}

type frozenForm struct {
	Printed  string `json:"printed"`
	Standard string `json:"standard"`
	Count    int64  `json:"count"`
}

type frozenMapping struct {
	Variant      string  `json:"variant"`
	Focus        string  `json:"focus"`
	VariantCount int64   `json:"variant_count"`
	FocusCount   int64   `json:"focus_count"`
	Distance     int     `json:"distance"`
	Confidence   float64 `json:"confidence"`
	Status       Status  `json:"status"`
}

// Freeze returns the stored form of a release of a policy's entries, given a digest of its frozen
// documents. It freezes the spelling forms too, so that its synonyms never change either.
func (s *State) Freeze(entries []Entry, forms []correct.Form, documents []byte) ([]byte, error) {
	f := s.frozen(entries)
	f.Documents = documents
	for _, form := range forms {
		f.Spellings = append(f.Spellings, frozenForm{form.Printed, form.Standard, form.Count})
	}
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	if err := json.NewEncoder(w).Encode(f); err != nil {
		return nil, err
	}
	err := w.Close()
	return out.Bytes(), err
}

func (s *State) frozen(entries []Entry) frozen {
	f := frozen{Version: spellingsVersion, Occurrences: map[string][]occurrence{}}
	for _, e := range entries {
		f.Mappings = append(f.Mappings, frozenMapping{e.Variant, e.Focus, e.VariantCount, e.FocusCount, e.Distance, e.Confidence, e.Status})
	}
	for word := range s.words {
		if s.isProtected(word) {
			f.Protected = append(f.Protected, word)
		}
	}
	slices.Sort(f.Protected)
	for document, inForce := range s.occurrences {
		if len(inForce) > 0 {
			f.Occurrences[document] = overrulesOf(inForce)
		}
	}
	return f
}

// OpenRelease reads what Freeze returned.
func OpenRelease(data []byte) (*Release, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("read release: %w", err)
	}
	var f frozen
	if err := json.NewDecoder(r).Decode(&f); err != nil {
		return nil, fmt.Errorf("read release: %w", err)
	}
	if f.Version < mappingsVersion || f.Version > spellingsVersion {
		return nil, fmt.Errorf("the release has format version %d, which needs a newer Emend", f.Version)
	}
	release := &Release{version: f.Version, protected: map[string]bool{}, occurrences: f.Occurrences}
	pairs := make(map[string]string, len(f.Mappings))
	for _, m := range f.Mappings {
		pairs[m.Variant] = m.Focus
		release.entries = append(release.entries, Entry{Status: m.Status, Mapping: variants.Mapping{
			Variant: m.Variant, Focus: m.Focus, VariantCount: m.VariantCount, FocusCount: m.FocusCount,
			Distance: m.Distance, Confidence: m.Confidence, Confident: true,
		}})
	}
	for _, word := range f.Protected {
		release.protected[word] = true
	}
	forms := make([]correct.Form, len(f.Spellings))
	for i, form := range f.Spellings {
		forms[i] = correct.Form{Printed: form.Printed, Standard: form.Standard, Count: form.Count}
	}
	release.forms = indexForms(forms)
	release.table = rewrite.NewTable(pairs)
	release.table.Scattered, release.table.Literal = f.Version == mappingsVersion, f.Version < spellingsVersion
	return release, nil
}

// HasDocuments reports whether edits may have been frozen with the release. They go before those of Edits.
func (r *Release) HasDocuments() bool { return r.version >= documentsVersion }

// Mappings returns the release's mappings in order of variant. Callers must not change them.
func (r *Release) Mappings() []Entry { return r.entries }

// Find returns the mapping of a variant.
func (r *Release) Find(variant string) (Entry, bool) {
	i, ok := findVariant(r.entries, variant)
	if !ok {
		return Entry{}, false
	}
	return r.entries[i], true
}

// VariantsOf returns the mappings that end at a focus, commonest first.
func (r *Release) VariantsOf(focus string) []Entry {
	var entries []Entry
	for i := range r.entries {
		if r.entries[i].Focus == focus {
			entries = append(entries, r.entries[i])
		}
	}
	slices.SortFunc(entries, commonestFirst)
	return entries
}

// Edits returns the edits that the release's mappings make in a text. Document is empty
// for text that is not stored.
func (r *Release) Edits(document, text string) []rewrite.Edit {
	edits := r.table.Edits(text)
	if len(r.protected) > 0 {
		edits = slices.DeleteFunc(edits, func(e rewrite.Edit) bool {
			return touchesProtected(text, e, func(word string) bool { return r.protected[word] })
		})
	}
	for i := range edits {
		if m, ok := r.Find(edits[i].Variant); ok {
			edits[i].Confidence, edits[i].Reason = m.Confidence, string(m.Status)+" in the release"
		}
	}
	return overrule(text, edits, r.occurrences[document])
}
