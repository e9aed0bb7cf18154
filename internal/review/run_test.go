package review

import (
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// run is a state over mappings in memory. It hands them out by reach alone, as the store does.
type run struct {
	*State
	mappings  []variants.Mapping
	spellings *RunSpellings
}

func newRun(mappings []variants.Mapping, spellings correct.Spellings) *run {
	slices.SortFunc(mappings, func(a, b variants.Mapping) int { return strings.Compare(a.Variant, b.Variant) })
	return &run{NewState(nil), mappings, IndexSpellings(spellings)}
}

func (r *run) within(reach Reach) []variants.Mapping {
	meets := func(a, b []string) bool {
		return slices.ContainsFunc(a, func(s string) bool { return slices.Contains(b, s) })
	}
	return slices.DeleteFunc(slices.Clone(r.mappings), func(m variants.Mapping) bool {
		return !slices.Contains(reach.Variants, m.Variant) && !slices.Contains(reach.Foci, m.Focus) &&
			!meets(m.Patterns, reach.Patterns) && !meets(PartsOf(m.Variant), reach.Parts)
	})
}

func (r *run) entries(reach Reach) []Entry { return r.Entries(reach, r.within(reach)) }

func (r *run) Append(decisions []Decision) { r.State = r.With(decisions) }

func (r *run) Plan(proposals []Proposal, force bool) Plan {
	return r.State.Plan(proposals, r.within(ReachOf(proposals)), force)
}

func (r *run) Mappings(policy Policy) (entries []Entry) {
	for e, err := range r.Overlay(r.entries(r.ReachSince(0)), func(yield func(variants.Mapping, error) bool) {
		slices.Values(r.mappings)(func(m variants.Mapping) bool { return yield(m, nil) })
	}, policy) {
		if err != nil {
			panic(err)
		}
		entries = append(entries, e)
	}
	return entries
}

func (r *run) Edits(document, text string, proposed []rewrite.Edit, policy Policy, least float64) []rewrite.Edit {
	return r.Editor(r.entries(r.ReachSince(0))).Edits(document, text, proposed, policy, least)
}

func (r *run) Thesaurus(policy Policy) Thesaurus {
	return r.State.Thesaurus(policy, r.spellings, r.entries)
}

func (r *run) Freeze(policy Policy) ([]byte, error) {
	return r.State.Freeze(r.Mappings(policy), r.Forms(policy, r.spellings, r.entries(r.spellings.Reach())), nil)
}
