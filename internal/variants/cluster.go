package variants

import (
	"cmp"
	"strings"
)

// Cluster sums up the mappings that share a focus.
type Cluster struct {
	Focus      string
	FocusCount int64
	// Size counts its variants, and Tokens their occurrences.
	Size, Tokens int64
	Worth        float64
}

// baseDoubt keeps a common variant in the queue however sure the model is,
// since under the reviewed policy nothing is fixed until someone accepts it.
const baseDoubt = 0.02

// Worth estimates how many tokens a decision on the mapping puts right: those for
// which its focus is wrong. A doubtful variant is seldom a good word, so most of
// the gain is in redirecting, and it keeps rising as confidence falls.
func (m *Mapping) Worth() float64 { return float64(m.VariantCount) * (baseDoubt + 1 - m.Confidence) }

// Add counts one more member.
func (c *Cluster) Add(m *Mapping) {
	c.Size, c.Tokens, c.Worth = c.Size+1, c.Tokens+m.VariantCount, c.Worth+m.Worth()
	if m.Focus == c.Focus {
		c.FocusCount = m.FocusCount
	}
}

// CommonestFirst is the order of a cluster's members.
func CommonestFirst(a, b *Mapping) int {
	return cmp.Or(cmp.Compare(b.VariantCount, a.VariantCount), strings.Compare(a.Variant, b.Variant))
}
