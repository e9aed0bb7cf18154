package evaluate

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
)

// Suspect is a stretch of the OCR text that a detector flagged.
type Suspect struct {
	Start, End int // byte offsets
	// Text is what stands there. It shows up offsets that belong to another text.
	Text string
	// Suggestions are replacements, best first.
	Suggestions []string
}

// Detection measures suspects and their suggestions as Mei et al. do.
type Detection struct {
	// Errors are the OCR text's misread, split, run-on and added words.
	Errors int `json:"errors"`
	// Found are the errors that a suspect overlaps.
	Found int `json:"found"`
	// Suspects leave out those that hold no word, or whose first suggestion changes none.
	Suspects int `json:"suspects"`
	// RightSuspects overlap an error.
	RightSuspects int `json:"right_suspects"`
	Measures
	Ranks [4]Rank `json:"ranks"`
	// RealWords are the errors whose reading the truth has somewhere as a word, or as words. NonWords are the others.
	NonWords  Recalled `json:"non_words"`
	RealWords Recalled `json:"real_words"`

	byReading map[string]Recalled
}

// Recalled says how many errors of a kind were found, as Nguyen et al. report it.
type Recalled struct {
	Errors int     `json:"errors"`
	Found  int     `json:"found"`
	Recall float64 `json:"recall"`
}

func (r Recalled) plus(errors, found int) Recalled {
	return Recalled{r.Errors + errors, r.Found + found, percent(r.Found+found, r.Errors+errors)}
}

// Rank is P@k: how often the truth is among an error's first K suggestions.
type Rank struct {
	K         int `json:"k"`
	Corrected int `json:"corrected"`
	// Precision is a percentage of all errors, so an error that was not found counts against it.
	Precision float64 `json:"precision"`
	// PrecisionOfFound is a percentage of the errors that were found.
	PrecisionOfFound float64 `json:"precision_of_found"`
}

var rankDepths = [4]int{1, 3, 5, 10}

const (
	notFound     = 0
	notSuggested = math.MaxInt
)

func checkSuspects(page Page) error {
	for _, s := range page.Suspects {
		if s.Start < 0 || s.End < s.Start || s.End > len(page.OCR) || page.OCR[s.Start:s.End] != s.Text {
			return fmt.Errorf("%s: the suspect %.40q is not at bytes %d to %d of the OCR text; were the suggestions made from other files?",
				page.Name, s.Text, s.Start, s.End)
		}
	}
	return nil
}

func (d *Detection) add(page Page, p *alignedPage, differences []Difference) {
	errors := slices.DeleteFunc(slices.Clone(differences), func(e Difference) bool { return e.OCR.Len() == 0 })
	ranks := make([]int, len(errors))
	for _, s := range page.Suspects {
		words := Range{
			sort.Search(len(p.ocr), func(i int) bool { return p.ocr[i].End > s.Start }),
			sort.Search(len(p.ocr), func(i int) bool { return p.ocr[i].Start >= s.End }),
		}
		if words.Len() <= 0 || len(s.Suggestions) > 0 && s.replaced(page.OCR, words.of(p.ocr), 0) == join(words.of(p.ocr)) {
			continue
		}
		d.Suspects++
		first := sort.Search(len(errors), func(i int) bool { return errors[i].OCR.End > words.Start })
		end := sort.Search(len(errors), func(i int) bool { return errors[i].OCR.Start >= words.End })
		if first == end {
			continue
		}
		d.RightSuspects++
		rank := s.rankOfTruth(page.OCR, p, words, errors[first:end])
		for i := first; i < end; i++ {
			if ranks[i] == notFound || rank < ranks[i] {
				ranks[i] = rank
			}
		}
	}
	d.Errors += len(errors)
	for at, rank := range ranks {
		reading := join(errors[at].OCR.of(p.ocr))
		if d.byReading[reading] = d.byReading[reading].plus(1, min(rank, 1)); rank == notFound {
			continue
		}
		d.Found++
		for i, depth := range rankDepths {
			if rank <= depth {
				d.Ranks[i].Corrected++
			}
		}
	}
}

// rankOfTruth returns the place, from 1, of the first suggestion that makes the
// suspect's words, and all the errors that they touch, read as the truth.
func (s Suspect) rankOfTruth(text string, p *alignedPage, words Range, errors []Difference) int {
	words = Range{min(words.Start, errors[0].OCR.Start), max(words.End, errors[len(errors)-1].OCR.End)}
	var truth []Word
	next := words.Start
	for _, e := range errors {
		truth = slices.Concat(truth, p.ocr[next:e.OCR.Start], e.Truth.of(p.truth))
		next = e.OCR.End
	}
	want := join(append(truth, p.ocr[next:words.End]...))
	for i := range s.Suggestions {
		if s.replaced(text, words.of(p.ocr), i) == want {
			return i + 1
		}
	}
	return notSuggested
}

// replaced returns how the words read once a suggestion is applied.
func (s Suspect) replaced(text string, words []Word, suggestion int) string {
	start, end := min(words[0].Start, s.Start), max(words[len(words)-1].End, s.End)
	return join(Words(text[start:s.Start] + s.Suggestions[suggestion] + text[s.End:end]))
}

func (d *Detection) finished(truthWords map[string]bool) *Detection {
	result := *d
	result.byReading = nil
	for reading, r := range d.byReading {
		kind := &result.RealWords
		if slices.ContainsFunc(strings.Fields(reading), func(word string) bool { return !truthWords[word] }) {
			kind = &result.NonWords
		}
		*kind = kind.plus(r.Errors, r.Found)
	}
	result.Measures = measures(percent(d.RightSuspects, d.Suspects), percent(d.Found, d.Errors))
	for i, depth := range rankDepths {
		n := d.Ranks[i].Corrected
		result.Ranks[i] = Rank{depth, n, percent(n, d.Errors), percent(n, d.Found)}
	}
	return &result
}
