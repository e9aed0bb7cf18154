package review

import (
	"cmp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Catalog indexes the mappings of one run by variant, focus and pattern. It is
// immutable.
type Catalog struct {
	mappings  []variants.Mapping
	changes   map[string]string
	byVariant map[string]*variants.Mapping
	byFocus   map[string]*cluster
	byPattern map[string][]*variants.Mapping
	byPart    map[string][]*variants.Mapping // the compounds and phrases that hold a word
	ordered   map[Order][]*cluster
	tokens    int64
	spellings []correct.SpellingPattern
	forms     formIndex
}

type cluster struct {
	focus   string
	tokens  int64
	worth   float64
	members []*variants.Mapping // commonest first
}

// Order is an order of clusters. It depends on the run alone, so that deciding
// never moves a cluster past a reader's cursor.
type Order string

// The orders of clusters.
const (
	ByTokens Order = "tokens"
	ByWorth  Order = "worth"
)

// Position is a place in an Order.
type Position struct {
	Weight float64 `json:"w"`
	Focus  string  `json:"f"`
}

func (c *cluster) position(o Order) Position {
	if o == ByWorth {
		return Position{c.worth, c.focus}
	}
	return Position{float64(c.tokens), c.focus}
}

func (p Position) compare(q Position) int {
	return cmp.Or(cmp.Compare(q.Weight, p.Weight), strings.Compare(p.Focus, q.Focus))
}

// NewCatalog indexes mappings, which it keeps and reorders. Changes says of
// each variant that differs from the run before whether it is "new" or "changed".
func NewCatalog(mappings []variants.Mapping, changes map[string]string) *Catalog {
	slices.SortFunc(mappings, func(a, b variants.Mapping) int { return strings.Compare(a.Variant, b.Variant) })
	c := &Catalog{
		mappings:  mappings,
		changes:   changes,
		byVariant: make(map[string]*variants.Mapping, len(mappings)),
		byFocus:   map[string]*cluster{},
		byPattern: map[string][]*variants.Mapping{},
		byPart:    map[string][]*variants.Mapping{},
		ordered:   map[Order][]*cluster{},
	}
	var clusters []*cluster
	for i := range mappings {
		m := &mappings[i]
		c.byVariant[m.Variant] = m
		group := c.byFocus[m.Focus]
		if group == nil {
			group = &cluster{focus: m.Focus}
			c.byFocus[m.Focus] = group
			clusters = append(clusters, group)
		}
		group.members = append(group.members, m)
		group.tokens += m.VariantCount
		group.worth += worth(m)
		c.tokens += m.VariantCount
		c.indexParts(m)
		for j, p := range m.Patterns {
			if !slices.Contains(m.Patterns[:j], p) {
				c.byPattern[p] = append(c.byPattern[p], m)
			}
		}
	}
	for _, group := range clusters {
		slices.SortFunc(group.members, commonestFirst)
	}
	for _, o := range []Order{ByTokens, ByWorth} {
		c.ordered[o] = slices.SortedFunc(slices.Values(clusters), func(a, b *cluster) int {
			return a.position(o).compare(b.position(o))
		})
	}
	return c
}

func (c *Catalog) indexParts(m *variants.Mapping) {
	if !strings.ContainsFunc(m.Variant, func(r rune) bool { return !typelist.IsWordRune(r) }) {
		return
	}
	parts := slices.AppendSeq(strings.Fields(m.Variant), typelist.Parts(m.Variant))
	slices.Sort(parts)
	for _, part := range slices.Compact(parts) {
		c.byPart[part] = append(c.byPart[part], m)
	}
}

// baseDoubt keeps a common variant in the queue however sure the model is,
// since under the reviewed policy nothing is fixed until someone accepts it.
const baseDoubt = 0.02

// worth estimates how many tokens a decision on a mapping puts right: those for
// which its focus is wrong. A doubtful variant is seldom a good word, so most of
// the gain is in redirecting, and it keeps rising as confidence falls.
func worth(m *variants.Mapping) float64 {
	return float64(m.VariantCount) * (baseDoubt + 1 - m.Confidence)
}

// Change says whether a variant is "new" or "changed" in this run, or neither.
func (c *Catalog) Change(variant string) string { return c.changes[variant] }

func (c *Catalog) focusCount(focus string) int64 {
	if group := c.byFocus[focus]; group != nil {
		return group.members[0].FocusCount
	}
	return 0
}

func distance(a, b string) int { return anagram.Distance(a, b, len(a)+len(b)) }
