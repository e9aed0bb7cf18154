package noise

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// Language is an invented one, for tests that need more words than can be written out.
type Language struct {
	Words  []string // sorted
	random *rand.Rand
	byRank []string
}

// NewLanguage makes so many words of two to four syllables.
func NewLanguage(seed uint64, size int, onsets, vowels, endings []string) *Language {
	l := &Language{random: rand.New(rand.NewPCG(seed, seed))}
	pick := func(from []string) string { return from[l.random.IntN(len(from))] }
	for seen := map[string]bool{}; len(l.byRank) < size; {
		var word string
		for range 2 + l.random.IntN(3) {
			word += pick(onsets) + pick(vowels)
		}
		if word += pick(endings); !seen[word] {
			seen[word], l.byRank = true, append(l.byRank, word)
		}
	}
	l.Words = slices.Sorted(slices.Values(l.byRank))
	return l
}

// Pages returns so many pages of 200 words, whose frequencies follow Zipf's law.
func (l *Language) Pages(n int) []string {
	zipf := rand.NewZipf(l.random, 1.05, 5, uint64(len(l.byRank)-1))
	pages := make([]string, n)
	for i := range pages {
		var b strings.Builder
		for k := range 200 {
			if b.WriteString(l.byRank[zipf.Uint64()]); k%10 == 9 {
				b.WriteString(",\n")
			} else {
				b.WriteString(" ")
			}
		}
		pages[i] = b.String()
	}
	return pages
}

// Replace makes each of the pairs' replacements, old then new, in a share of the places where it can apply.
func Replace(seed uint64, pages []string, share float64, pairs ...string) []string {
	random := rand.New(rand.NewPCG(seed, seed))
	pages = slices.Clone(pages)
	for i := range pages {
		for pair := range slices.Chunk(pairs, 2) {
			parts := strings.Split(pages[i], pair[0])
			for k := range parts[1:] {
				if random.Float64() < share {
					parts[k] += pair[1]
				} else {
					parts[k] += pair[0]
				}
			}
			pages[i] = strings.Join(parts, "")
		}
	}
	return pages
}
