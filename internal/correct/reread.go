package correct

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/emend-ocr/emend/internal/variants"
)

// decode reads a sample's lines with a model that is still being fitted, and with the sample's own n-grams.
// The trees have no part in it, so what is learnt does not depend on the ranker.
func (m *Model) decode(ctx context.Context, pages []string) (*variants.Decoded, error) {
	counts := m.NewContext()
	eachOf(m, pages, m.NewContext, func(_ *corrector, part *Context, page string) { part.AddText(page) }, counts.Merge)
	m.SetContext(counts)
	all := m.types.NewDecoded()
	eachOf(m, pages, m.types.NewDecoded, func(c *corrector, part *variants.Decoded, page string) {
		for range c.opened(ctx, page, true, usual) {
			c.observe(part)
		}
	}, all.Merge)
	return all, ctx.Err()
}

// eachOf shares pages among the cores. Each adds to a part of its own, and the parts are merged.
func eachOf[Part any](m *Model, pages []string, newPart func() Part, add func(*corrector, Part, string), merge func(Part)) {
	parts := make([]Part, runtime.GOMAXPROCS(0))
	var next atomic.Int64
	var wg sync.WaitGroup
	for i := range parts {
		wg.Go(func() {
			c := m.borrow()
			defer m.pool.Put(c)
			parts[i] = newPart()
			for k := int(next.Add(1)); k <= len(pages); k = int(next.Add(1)) {
				add(c, parts[i], pages[k-1])
			}
		})
	}
	wg.Wait()
	for _, part := range parts {
		merge(part)
	}
}

// observe counts what the passage's lattice says was printed. What may be the printer's spelling is left as it stands.
func (c *corrector) observe(d *variants.Decoded) {
	wrong := cleared(c.lattice.best, len(c.units))
	for i := range c.sites {
		s := &c.sites[i]
		for k := range s.options {
			o := &s.options[k]
			p := o.belief()
			if p == 0 {
				continue
			}
			for u := s.first; u <= s.last; u++ {
				wrong[u] += p
			}
			read := o.read
			if read == "" {
				read = c.units[s.first].Reading.Extent(o.Lead, o.Trail)
			}
			d.AddEdit(read, c.types.Text(&o.Candidate), o.Parts(), p)
		}
	}
	c.countRules()
	d.AddPage(c.covered, c.rules.uses, len(c.units))
	for i := range c.units {
		d.AddToken(c.units[i].Word, min(wrong[i], 1))
	}
}
