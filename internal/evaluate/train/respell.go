package train

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Respelt returns the set as if an imaginary printer had set a share of its pages,
// with a few habits of his own. They show in the OCR and in the truth alike.
func (s Set) Respelt(seed uint64, share float64) Set {
	random := rand.New(rand.NewPCG(seed, seed))
	sample := s.sample()
	possible := slices.DeleteFunc(channel.Spellings(slices.Compact(slices.Sorted(slices.Values(sample)))), func(r channel.Rule) bool {
		return 500*strings.Count(string(sample), r.Right) < len(sample) || (r.Reading[0] >= 0xcd) != (r.Right[0] >= 0xcd)
	})
	if len(possible) == 0 {
		return s
	}
	var p printer
	for range 3 + random.IntN(5) {
		h := habit{Rule: possible[random.IntN(len(possible))], rate: 0.1 + 0.9*random.Float64(), steady: random.IntN(3) > 0}
		// A common letter is respelt only beside another, or no word would be left.
		if 40*strings.Count(string(sample), h.Right) > len(sample) || random.IntN(3) == 0 {
			at := random.IntN(len(sample))
			text := string(sample[at:]) + string(sample[:at])
			h.next = typelist.FirstRune(text[max(strings.Index(text, h.Right), 0)+len(h.Right):])
		}
		p = append(p, h)
	}
	return s.with(func(i int, page Page) Page {
		if float64(i) < share*float64(len(s.Pages)) {
			page.OCR, page.Truth = p.set(page.OCR, i), p.set(page.Truth, i)
		}
		return page
	})
}

type habit struct {
	channel.Rule
	rate   float64
	next   rune // the letter that must follow, a space for the word's end, or 0 for any
	steady bool // a word is spelt the same on every page
}

type printer []habit

func (p printer) set(text string, page int) string {
	var b strings.Builder
	done := 0
	for t := range typelist.Tokens(text) {
		word := text[t.Start:t.End]
		for i, h := range p {
			at := strings.Index(word, h.Right)
			if at < 0 {
				continue
			}
			// The lot goes by the first letters alone, so that it falls alike for a word and its misreadings.
			lot, rest := ngram.Key(i).Text(strings.ToLower(word[:min(at+1, 3)])), word[at+len(h.Right):]
			if !h.steady {
				lot = lot.Then(int32(page))
			}
			if lot.Then(0).Lot() < h.rate && (h.next == 0 || h.next == typelist.FirstRune(rest+" ")) {
				word = word[:at] + h.Reading + rest
			}
		}
		b.WriteString(text[done:t.Start] + word)
		done = t.End
	}
	return b.String() + text[done:]
}

// sample returns some of the truth's small letters and spaces, in their natural order.
func (s Set) sample() (letters []rune) {
	for _, p := range s.Pages[:min(len(s.Pages), 100)] {
		for _, r := range typelist.Normalize(p.Truth[:min(len(p.Truth), 1000)]) {
			if unicode.IsLetter(r) || r == ' ' {
				letters = append(letters, r)
			}
		}
	}
	return letters
}
