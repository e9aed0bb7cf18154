package review

import (
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/rewrite"
)

// Page is a document that might be transcribed.
type Page struct {
	Name   string
	Words  int
	Errors float64 // that it is estimated to keep
	Edits  []rewrite.Edit
	// Transcribed says that it has been already.
	Transcribed bool
}

// The pages that suggestions are drawn from, and the words that they add up to.
const (
	LeastPageWords, MostPageWords = 60, 5000
	SampledPages                  = 300
	SuggestedWords                = 3000
)

// Suggest returns the pages that should teach most for their length, the best first. A page is worth the doubt that the whole sample
// has about the confusions and the words on it. What one page will show counts for less on the next, so they come from different books.
func Suggest(pages []Page) (names []string) {
	doubt, shows := map[string]float64{}, make([][]string, len(pages))
	for i, p := range pages {
		for _, e := range p.Edits {
			for _, subject := range append([]string{e.Variant}, e.Patterns...) {
				doubt[subject] += e.Confidence * (1 - e.Confidence)
				shows[i] = append(shows[i], subject)
			}
		}
		slices.Sort(shows[i])
		shows[i] = slices.Compact(shows[i])
	}
	taken := make([]bool, len(pages))
	take := func(i int) {
		for _, subject := range shows[i] {
			doubt[subject] /= 2
		}
		taken[i] = true
	}
	for i, p := range pages {
		if p.Transcribed {
			take(i)
		}
	}
	for words := 0; words < SuggestedWords; {
		best, most := -1, 0.0
		for i, p := range pages {
			var worth float64
			for _, subject := range shows[i] {
				worth += max(doubt[subject]-loneDoubt, 0)
			}
			// Garbage shows everything and teaches little, and a page costs something besides its words.
			if worth *= math.Max(1-p.Errors/float64(p.Words)/hopeless, 0) / float64(p.Words+pageCost); !taken[i] && worth > most {
				best, most = i, worth
			}
		}
		if best < 0 {
			break
		}
		take(best)
		names, words = append(names, pages[best].Name), words+pages[best].Words
	}
	return names
}

const (
	loneDoubt = 0.25 // the most that one edit brings, which says nothing of other pages
	hopeless  = 0.6  // share of a page's words that stay wrong
	pageCost  = 200  // in words
)
