package review

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Reach selects some of a run's mappings: those that meet any of its conditions.
// This package never needs more of a run than a reach.
type Reach struct {
	Variants, Foci []string
	Parts          []string // see PartsOf
	Patterns       []string
}

// PartsOf returns the words of a compound or a phrase. A plain word has none.
func PartsOf(variant string) []string {
	if !strings.ContainsFunc(variant, func(r rune) bool { return !typelist.IsWordRune(r) }) {
		return nil
	}
	parts := slices.AppendSeq(strings.Fields(variant), typelist.Parts(variant))
	slices.Sort(parts)
	return slices.Compact(parts)
}

// ReachSince holds every mapping whose entry may differ from what it was at an earlier
// head of the log. From 0, that is every mapping that decisions touch.
func (s *State) ReachSince(head int64) Reach {
	words, foci, parts, patterns := set{}, set{}, set{}, set{}
	seen := map[subject]bool{}
	for _, d := range s.log[head:] {
		about := s.subjectOf(d)
		if seen[about] || about.document != "" {
			continue
		}
		if seen[about] = true; about.pattern != "" {
			patterns[about.pattern] = true
			continue
		}
		words[about.word] = true
		for _, earlier := range s.history[about] {
			if earlier.maps() {
				words[earlier.Focus] = true
				s.addSources(foci, about.word)
			} else if earlier.Kind == Protect {
				parts[about.word] = true
			}
		}
	}
	maps.Copy(words, foci)
	return Reach{Variants: words.sorted(), Foci: foci.sorted(), Parts: parts.sorted(), Patterns: patterns.sorted()}
}

// ReachTo holds every mapping that ends at a focus, directly or through a chain of decisions.
func (s *State) ReachTo(focus string) Reach {
	chain := set{}
	s.addSources(chain, focus)
	words := chain.sorted()
	return Reach{Variants: words, Foci: words}
}

// addSources adds a word, and all that people have sent to it, in however many steps.
func (s *State) addSources(words set, word string) {
	for todo := []string{word}; len(todo) > 0; todo = todo[1:] {
		if !words[todo[0]] {
			words[todo[0]] = true
			todo = slices.AppendSeq(todo, maps.Keys(s.variantsOf[todo[0]]))
		}
	}
}

type set map[string]bool

func (s set) sorted() []string { return slices.Sorted(maps.Keys(s)) }

// Entries applies the decisions to a run's mappings within a reach, and adds
// those of its variants that only people have mapped. They are in order of variant.
func (s *State) Entries(reach Reach, reached []variants.Mapping) []Entry {
	entries := make([]Entry, 0, len(reached))
	for _, m := range s.withOwn(reach.Variants, reached) {
		entries = append(entries, s.Entry(m))
	}
	slices.SortFunc(entries, func(a, b Entry) int { return strings.Compare(a.Variant, b.Variant) })
	return entries
}

// withOwn adds an empty mapping for each of the words that a person has mapped and the model has not.
func (s *State) withOwn(words []string, reached []variants.Mapping) []variants.Mapping {
	listed := make(set, len(reached))
	for _, m := range reached {
		listed[m.Variant] = true
	}
	reached = slices.Clip(reached)
	for _, word := range words {
		if s.words[word].maps() && !listed[word] {
			reached, listed[word] = append(reached, variants.Mapping{Variant: word}), true
		}
	}
	return reached
}

// Overlay yields a policy's entries in order of variant. Touched has those within ReachSince(0),
// and model has the run's mappings in that order, or at least those that the policy takes undecided.
func (s *State) Overlay(touched []Entry, model iter.Seq2[variants.Mapping, error], policy Policy) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		rest := touched
		offer := func(e Entry) bool { return !policy.Includes(e.Status) || yield(e, nil) }
		for m, err := range model {
			if err != nil {
				yield(Entry{}, err)
				return
			}
			for ; len(rest) > 0 && rest[0].Variant < m.Variant; rest = rest[1:] {
				if !offer(rest[0]) {
					return
				}
			}
			if (len(rest) == 0 || rest[0].Variant != m.Variant) && !offer(s.Entry(m)) {
				return
			}
		}
		for len(rest) > 0 && offer(rest[0]) {
			rest = rest[1:]
		}
	}
}
