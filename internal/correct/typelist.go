package correct

import (
	"cmp"
	"context"
	_ "embed"
	"iter"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// shippedForTypes judges a word that has no neighbours. It is made by the command that docs/quality.md gives.
//
//go:embed types.ranker
var shippedForTypes []byte

var typesRanker = sync.OnceValues(func() (*Ranker, error) { return unpackRanker(shippedForTypes) })

// PairText is text that was made of word pairs, to stand in for a type list's pages.
type PairText struct {
	Pages []string
	// Scale is how many of the corpus's tokens each of its own stands for.
	Scale float64
}

// StringPairs makes the text of some pairs, which may be none.
func StringPairs(pairs typelist.Pairs) PairText {
	var total float64
	for _, p := range pairs {
		total += float64(p.Count)
	}
	return PairText{pairs.Pages(tuning.PairTokens), max(total/tuning.PairTokens, 1)}
}

// Sample draws what Learn needs of the text.
func (p PairText) Sample() *Sample { return sampleOf(p.Pages) }

// MapTypes is Mappings for a corpus that is only a type list. It judges the tokens that the pairs'
// text has between their neighbours, and all others alone. A nil ranker for those is the shipped one.
func (m *Model) MapTypes(ctx context.Context, pairs PairText, alone *Ranker) ([]variants.Mapping, error) {
	shipped, err := typesRanker()
	if err != nil {
		return nil, err
	}
	tally := m.tallyTypes(ctx, cmp.Or(alone, shipped))
	if len(pairs.Pages) > 0 {
		if tally, err = m.tallyPairs(ctx, pairs, tally); err != nil {
			return nil, err
		}
	}
	return m.mappings(tally, tuning.ConfidentType), ctx.Err()
}

// alone opens the sites of a reading that stands by itself.
func (c *corrector) alone(ctx context.Context, r *variants.Reading) iter.Seq[struct{}] {
	if r.Valid && r.Lead+r.Trail == "" {
		return func(func(struct{}) bool) {}
	}
	return c.opened(ctx, r.Lead+r.Text+r.Trail, true, usual)
}

func (m *Model) tallyTypes(ctx context.Context, ranker *Ranker) *Tally {
	c := m.borrow()
	defer m.pool.Put(c)
	all := &Tally{}
	for i := 0; i < len(c.types.Readings) && ctx.Err() == nil; i++ {
		r := &c.types.Readings[i]
		var one Tally
		for range c.alone(ctx, r) {
			for k := range c.sites {
				c.rank(&c.sites[k], ranker)
			}
			c.tally(&one, nil)
		}
		all.combine(&one, int64(r.Count))
	}
	return all
}

// tallyPairs reads the pairs' text as if it were pages, and takes the rest of each variant's tokens from alone.
func (m *Model) tallyPairs(ctx context.Context, pairs PairText, alone *Tally) (*Tally, error) {
	reader := m.WithoutContext()
	reader.language = reader.language.ofSample()
	ngrams, seen, read := reader.NewContext(), typelist.NewCounts(), NewTally()
	for _, page := range pairs.Pages {
		ngrams.AddText(page)
		seen.AddText(page)
	}
	reader.SetContext(ngrams)
	for _, page := range pairs.Pages {
		if _, err := reader.Correct(ctx, page, Options{Counted: true, Tally: read}); err != nil {
			return nil, err
		}
	}
	all := NewTally()
	for variant, v := range read.variants {
		scale := pairs.Scale
		if n := m.types.Printed(variant); n > 0 && !strings.Contains(variant, " ") {
			scale = min(scale, float64(n)/float64(max(v.occurrences, 1)))
		}
		all.of(variant).addShare(v, scale)
	}
	for variant, v := range alone.variants {
		covered := pairs.Scale * float64(seen.Count(variant))
		if other := read.variants[variant]; other != nil {
			covered = max(covered, pairs.Scale*float64(other.occurrences))
		}
		if rest := 1 - covered/float64(v.occurrences); rest > 0 {
			all.of(variant).addShare(v, rest)
		}
	}
	return all, nil
}

// TypeExamples returns the choices that a type list poses, once for each token of a text that
// it was counted from, with the answer that the ground truth gives there.
func (m *Model) TypeExamples(ctx context.Context, text, truth string) (choices []boost.Choice) {
	inText, byItself := m.borrow(), m.borrow()
	defer m.pool.Put(inText)
	defer m.pool.Put(byItself)
	judge := evaluate.NewJudge(text, truth)
	for p := range inText.passages(text, true) {
		for i, u := range p.units {
			if u.Reading == nil {
				continue
			}
			for range byItself.alone(ctx, u.Reading) {
				if len(byItself.units) != 1 || len(byItself.sites) != 1 {
					continue
				}
				s := &byItself.sites[0]
				if right, ok := inText.answer(&site{first: i, last: i, options: s.options}, judge); ok {
					choices = append(choices, boost.Choice{Rows: byItself.rowsOf(s), Right: right})
				}
			}
		}
	}
	return choices
}
