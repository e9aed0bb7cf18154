package review

import (
	"fmt"
	"maps"
	"slices"

	"github.com/emend-ocr/emend/internal/variants"
)

// Cluster is a focus with its variants.
type Cluster struct {
	variants.Cluster
	Pending int64
	Members []Entry // undecided first, then commonest first
}

// Cluster returns all members of one cluster, those that people added included,
// given the run's mappings within ReachTo(focus).
func (s *State) Cluster(focus string, reached []variants.Mapping) Cluster {
	added := s.variantsOf[focus]
	members := slices.DeleteFunc(slices.Clone(reached), func(m variants.Mapping) bool { return m.Focus != focus && added[m.Variant] == nil })
	members = s.withOwn(slices.Collect(maps.Keys(added)), members)
	c := Cluster{Cluster: variants.Cluster{Focus: focus}}
	for _, m := range members {
		e := s.Entry(m)
		if c.Add(&m); e.Status.Pending() {
			c.Pending++
		}
		c.Members = append(c.Members, e)
	}
	slices.SortFunc(c.Members, PendingFirst)
	return c
}

// PendingFirst puts undecided entries before decided ones, and the commonest of each first.
func PendingFirst(a, b Entry) int {
	switch {
	case a.Status.Pending() == b.Status.Pending():
		return commonestFirst(a, b)
	case a.Status.Pending():
		return -1
	}
	return 1
}

// Proposals accepts members of the cluster, less those to reject and those
// to skip. With no members named to accept, it takes all undecided ones.
func (c Cluster) Proposals(accept, reject, skip []string) ([]Proposal, error) {
	if len(c.Members) == 0 {
		return nil, fmt.Errorf("%q is not the focus of a cluster", c.Focus)
	}
	kinds := map[string]Kind{}
	for _, m := range c.Members {
		if kinds[m.Variant] = ""; len(accept) == 0 && m.Status.Pending() {
			kinds[m.Variant] = Accept
		}
	}
	for _, named := range []struct {
		words []string
		kind  Kind
	}{{accept, Accept}, {skip, ""}, {reject, Reject}} {
		for _, word := range named.words {
			if _, member := kinds[Word(word)]; !member {
				return nil, fmt.Errorf("%q is not a member of the cluster %q", word, c.Focus)
			}
			kinds[Word(word)] = named.kind
		}
	}
	var proposals []Proposal
	for _, m := range c.Members {
		if kind := kinds[m.Variant]; kind != "" {
			proposals = append(proposals, Proposal{Decision: Decision{Kind: kind, Variant: m.Variant, Focus: c.Focus}})
		}
	}
	return proposals, nil
}

// Preview returns those of a pattern's mappings that a decision on it would settle,
// commonest first. Those with a decision of their own are not among them.
func (s *State) Preview(d Decision, ofPattern []variants.Mapping) []Entry {
	inForce := func(pattern string) *Decision {
		if pattern == d.Pattern {
			return &d
		}
		return s.patterns[pattern]
	}
	var entries []Entry
	for _, m := range ofPattern {
		status, by := s.judge(&m)
		if !status.Pending() && (by == nil || by.Pattern == "") {
			continue
		}
		if v := patternVerdict(m.Patterns, m.Confidence, inForce); v != nil && v.Kind == d.Kind && m.Confidence >= d.MinConfidence {
			entries = append(entries, s.Entry(m))
		}
	}
	slices.SortFunc(entries, commonestFirst)
	return entries
}
