package train

import (
	"math/rand/v2"
	"strings"

	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

// Quoting returns the set with a few words of other collections put into most of its pages, rightly read.
func (s Set) Quoting(seed uint64, others []Set) Set {
	random := rand.New(rand.NewPCG(seed, seed))
	return s.with(func(_ int, p Page) Page {
		ocr, truth := evaluate.Words(p.OCR), evaluate.Words(p.Truth)
		if len(others) == 0 || len(ocr) < 20 {
			return p
		}
		matches := evaluate.Align(ocr, truth)
		for at := len(ocr) - 1 - random.IntN(quoteEvery); at > 0; at -= 1 + random.IntN(quoteEvery) {
			if matches[at] < 0 || p.OCR[ocr[at].Start-1] != ' ' {
				continue
			}
			words := others[random.IntN(len(others))].quotation(random)
			in, right := ocr[at].Start, truth[matches[at]].Start
			p.OCR, p.Truth = p.OCR[:in]+words+p.OCR[in:], p.Truth[:right]+words+p.Truth[right:]
		}
		return p
	})
}

// quoteEvery is the most words between two quotations.
const quoteEvery = 900

// quotation returns from two words to a paragraph of the truth, with a space after them.
func (s Set) quotation(random *rand.Rand) string {
	words := strings.Fields(s.Pages[random.IntN(len(s.Pages))].Truth)
	n := min(2+int(random.ExpFloat64()*random.ExpFloat64()*8), len(words))
	from := random.IntN(len(words) - n + 1)
	text := strings.Join(words[from:from+n], " ")
	if random.IntN(2) == 0 {
		return `"` + text + `" `
	}
	return text + " "
}

// Beside returns one collection of the pages of two, with the first one's lexicon.
func (s Set) Beside(other Set) Set {
	s.Pages = append(s.Pages[:len(s.Pages):len(s.Pages)], other.Pages...)
	return s
}

// With returns one collection of the pages of two in different languages, with the packs of both.
func (s Set) With(other Set) Set {
	words := func(s Set) (n float64) {
		for _, p := range s.Pages {
			n += float64(len(strings.Fields(p.OCR)))
		}
		return n
	}
	both := s.Beside(other)
	if len(s.Packs) > 0 && len(other.Packs) > 0 {
		share := words(s) / max(words(both), 1)
		both.Packs = []lexicon.Pack{{Lexicon: s.Packs[0].Lexicon, Share: share}, {Lexicon: other.Packs[0].Lexicon, Share: 1 - share}}
	}
	return both
}

// Twinned returns the set as an engine that also knows Cyrillic and Greek would read it: a share of the
// letters that have a twin there come out as that.
func (s Set) Twinned(seed uint64, share float64) Set {
	random, twins := rand.New(rand.NewPCG(seed, seed)), map[rune]rune{}
	for pair := range strings.FieldsSeq(script.Twins) {
		if letters := []rune(pair); twins[letters[0]] == 0 {
			twins[letters[0]] = letters[1]
		}
	}
	return s.with(func(_ int, p Page) Page {
		p.OCR = strings.Map(func(r rune) rune {
			if twin, ok := twins[r]; ok && random.Float64() < share {
				return twin
			}
			return r
		}, p.OCR)
		return p
	})
}

// Transliterated returns the set in a script of which Emend knows nothing, and so without its lexicon.
func (s Set) Transliterated() Set {
	armenian := func(r rune) rune {
		switch {
		case r >= 'a' && r <= 'z':
			return r - 'a' + 'ա'
		case r >= 'A' && r <= 'Z':
			return r - 'A' + 'Ա'
		}
		return r
	}
	return s.Bare().with(func(_ int, p Page) Page {
		return Page{p.Name, strings.Map(armenian, p.OCR), strings.Map(armenian, p.Truth)}
	})
}
