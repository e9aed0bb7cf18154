package spelling

import (
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// level puts a share of garbled words on the scale of the votes.
func level(share float32) float32 { return log((share + tuning.LeastNoise) / tuning.UsualNoise) }

func garbledAt(level float32) float32 {
	return max(tuning.UsualNoise*float32(math.Exp(float64(level)))-tuning.LeastNoise, 0)
}

// noise has the level of the whole corpus, and that of the page on which a token typically stands.
type noise struct{ corpus, typical, pairing float32 }

// pageSums is what the pages say of one pattern.
type pageSums struct {
	weight, noise, together float32
	// Where one of its words stands on a page, how often the page has that word again in either form.
	same, standard float32
}

// entry is a pair as the pages are read for it.
type entry struct {
	*Pair
	garbled float32
	tallies []*tally
}

// readPages finds the company that each pattern keeps: how garbled the other words on its pages are.
func (s *Survey) readPages(byRule map[channel.Rule]*tally) (n noise) {
	entries := map[int32][]entry{}
	var garbled float32
	for _, t := range byRule {
		t.onPages = pageSums{}
	}
	for i := range s.Pairs {
		e := entry{Pair: &s.Pairs[i]}
		for _, c := range e.Changes {
			t := byRule[name(c.Rule)]
			if !slices.Contains(e.tallies, t) {
				e.tallies = append(e.tallies, t)
			}
			e.garbled = max(e.garbled, t.garbles(e.Pair)*e.Chance*e.Like)
		}
		entries[e.Read], garbled = append(entries[e.Read], e), garbled+e.garbled*min(e.Count, 1+e.Count/4)
	}
	n.corpus = level(garbled / (s.Tokens + 1))
	var tokens float32
	for _, page := range s.Pages {
		n.typical += readPage(page, entries, garbled/(s.Tokens+1)) * float32(len(page))
		tokens += float32(len(page))
		n.pairing += float32(len(page) * len(page))
	}
	n.typical /= max(tokens, 1)
	n.pairing /= max(tokens*tokens, 1)
	return n
}

// garbles says how surely a pair with the pattern marks a misreading. Only such pairs measure a page's noise.
func (t *tally) garbles(p *Pair) float32 {
	letters := t.letters
	for k := range letters {
		letters[k] /= t.Words
	}
	plain := min(max(tuning.PlainGarble+tuning.OddGarble*p.Oddness, tuning.PlainGarble, 2*letters[looksAlike], letters[notLetters]), 1)
	return plain * (1 - letters.isSpeltSo()) * (1 - t.Habit())
}

// readPage adds a page to its patterns' sums, and returns its level of noise.
func readPage(page []int32, entries map[int32][]entry, usual float32) float32 {
	type found struct {
		entry
		count float32
	}
	var all []found
	var garbled float32
	own := map[*tally]float32{}
	for at := 0; at < len(page); {
		n := countOf(page[at:], page[at])
		for _, e := range entries[page[at]] {
			all, garbled = append(all, found{e, float32(n)}), garbled+e.garbled
			for _, t := range e.tallies {
				own[t] += e.garbled
			}
		}
		at += n
	}
	levelOf := func(garbled float32) float32 {
		return level((max(garbled, 0) + tuning.BorrowedWords*usual) / float32(len(page)+tuning.BorrowedWords))
	}
	here := map[*tally]float32{}
	for _, f := range all {
		standard := float32(countOf(page, f.Standard))
		weight, rest := f.Chance*Damped(f.count, f.Count), f.count-1+standard
		for _, t := range f.tallies {
			on := &t.onPages
			on.together += 2 * weight * here[t]
			here[t] += weight
			on.weight, on.noise = on.weight+weight, on.noise+weight*levelOf(garbled-own[t])
			on.same, on.standard = on.same+weight*(f.count-1)/max(rest, 1), on.standard+weight*standard/max(rest, 1)
		}
	}
	return levelOf(garbled)
}

func countOf(sorted []int32, word int32) (n int) {
	for at, _ := slices.BinarySearch(sorted, word); at+n < len(sorted) && sorted[at+n] == word; {
		n++
	}
	return n
}
