package correct

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
	languages "github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/variants"
)

// strangers is what a passage holds that is not of the collection's language:
// names, identifiers and quotations. Where there are many, one more is no surprise.
type strangers struct {
	shapes [variants.Shapes]float32 // the distinct right words of each
	// A running sum over the units: of small words that are strange, less those that are familiar.
	foreign []float32
}

func (c *corrector) findStrangers() {
	s := &c.strangers
	s.shapes, s.foreign = [variants.Shapes]float32{}, append(s.foreign[:0], 0)
	for i := range c.units {
		u := &c.units[i]
		s.foreign = append(s.foreign, s.foreign[i]+c.foreignness(u.Reading))
		if r := u.Reading; r != nil && !r.Valid {
			s.shapes[r.Shape] += (1 - r.Wrong) / c.timesRead(u)
		}
	}
}

func (c *corrector) foreignness(r *variants.Reading) float32 {
	switch {
	case r == nil || len(r.Text) < 3:
		return 0
	case r.Valid || r.Healthy && !c.types.HasLexicon():
		return -1
	case r.Wrong > 0.9 && (len(r.Text) > 5 && len(r.Candidates) > 0 && r.Candidates[0].Ops == 1 || r.WorstChar > tuning.OddLetter):
		return 0
	case r.Shape != variants.Foreign: // lists of names are not foreign
		return 0.5 - speltShare(r)
	}
	return 1 - 2*speltShare(r)
}

// likeShare returns the share of the passage's other words that are strangers of a reading's shape.
func (c *corrector) likeShare(r *variants.Reading) float32 {
	others := c.strangers.shapes[r.Shape] - (1-r.Wrong)*flag(!r.Valid)
	return max(others, 0) / float32(len(c.units)+tuning.BorrowedWords)
}

// quotation is the units between two quotation marks, if they are more than a site's.
type quotation struct {
	first, last int
	found       bool
}

func (c *corrector) quotationAround(s *site) quotation {
	span, ok := rewrite.Quotation(c.text, c.units[s.first].Start, c.units[s.last].End)
	first, last := s.first, s.last
	for ok && first > 0 && c.units[first-1].Start >= span.Start {
		first--
	}
	for ok && last+1 < len(c.units) && c.units[last+1].End <= span.End {
		last++
	}
	return quotation{first, last, last-first > s.last-s.first}
}

// foreignQuoted returns the share of a quotation's other words that are strange or rare, or -1 outside one.
func (c *corrector) foreignQuoted(s *site, q quotation) float32 {
	if !q.found {
		return -1
	}
	var strange float32
	for i := q.first; i <= q.last; i++ {
		if r := c.units[i].Reading; r != nil && (i < s.first || i > s.last) {
			strange += max(c.foreignness(r), flag(r.Healthy && r.Leave > tuning.UnusualWord)/2)
		}
	}
	return strange / float32(q.last-q.first-(s.last-s.first))
}

// familiar returns the share of the pairs of words around a site that are known from elsewhere.
// Misread words fall into place once their plain errors are undone. Foreign ones do not.
func (c *corrector) familiar(s *site, q quotation) float32 {
	first, last := max(s.first-tuning.QuotationReach, 0), min(s.last+tuning.QuotationReach, len(c.units)-1)
	if q.found {
		first, last = max(first, q.first), min(last, q.last)
	}
	var pairs, known float32
	for i := first + 1; i <= last && c.language.tokens > 0; i++ {
		if at := c.units[i].at; c.words[at-1] >= variants.FirstWord && c.words[at] >= variants.FirstWord {
			link := c.language.link(c.words[at-1], c.words[at], c.counted)
			pairs, known = pairs+1, known+flag(link.count > 0 || link.background > 1)
		}
	}
	return (known + 0.5) / (pairs + 1)
}

// abroad returns the most units around a site that are rare here, but among the commonest words of one other language.
// That shows a phrase too short to be worth the language's pack.
func (c *corrector) abroad(s *site, q quotation) float32 {
	first, last := max(s.first-tuning.PhraseReach, 0), min(s.last+tuning.PhraseReach, len(c.units)-1)
	if q.found {
		first, last = max(first, q.first), min(last, q.last)
	}
	// Bit k of atLeast[n] says that language k has more than n of them.
	var atLeast [4]uint64
	for i := first; i <= last; i++ {
		r := c.units[i].Reading
		if r == nil || r.Leave < tuning.UncommonWord || len(r.Text) < 2 {
			continue
		}
		for n, bits := 0, languages.CommonIn(c.types.TypeOf(r)); n < len(atLeast); n++ {
			atLeast[n], bits = atLeast[n]|bits, atLeast[n]&bits
		}
	}
	var most float32
	for _, bits := range atLeast {
		most += flag(bits != 0)
	}
	return most
}

// leaveCost is -log P(a unit is right): as a word of the corpus, as a spelling that
// its passage favours, or as a stranger among its like.
func (c *corrector) leaveCost(i int) float32 {
	r, at := c.units[i].Reading, &site{first: i, last: i}
	odds := c.speltHere(r)
	if !r.Valid {
		share := c.likeShare(r) * flag(r.Shape != variants.Foreign)
		share = max(share, c.foreignQuoted(at, c.quotationAround(at)))
		for _, reach := range [...]int{tuning.QuotationReach, tuning.LanguageReach} {
			share = max(share, around(c.strangers.foreign, at, reach))
		}
		if gain := r.Leave - r.Stranger; share > 0 && gain > -10 {
			odds += share * exp(min(gain, 60))
		}
	}
	lift := c.readingLift(i)
	if odds == 0 {
		return r.Leave - lift
	}
	return r.Leave - log(exp(lift)+odds)
}
