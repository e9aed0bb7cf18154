package evaluate

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// MaxWords is the length of the longest page that is aligned. The work grows
// with its square.
const MaxWords = 300_000

// Page is the three versions of one text, and what a detector made of the first.
type Page struct {
	Name                  string
	OCR, Truth, Corrected string
	Suspects              []Suspect
}

// Evaluation gathers every measure over pages.
type Evaluation struct {
	options   Options
	score     Score
	tokens    Tokens
	types     typePairs
	spacing   Spacing
	detection Detection
	broken    map[WordPair]int
	missed    map[WordPair]int
	pages     []PageScore
	views     []pageView
}

// Options choose the optional parts of an evaluation.
type Options struct {
	// Detection says that pages come with their suspects.
	Detection bool
	// Differences keeps each page's text for [Evaluation.WriteHTML].
	Differences bool
	// Worst is the length of the lists of words broken and missed most.
	Worst int
}

// WordPair is a reading and its truth. Either may be several words.
type WordPair struct {
	Reading string `json:"reading"`
	Truth   string `json:"truth"`
}

// PairCount says how often the corrected text has a wrong reading.
type PairCount struct {
	WordPair
	Count int `json:"count"`
}

// PageScore is one page's figures.
type PageScore struct {
	Name             string `json:"name"`
	Words            int    `json:"words"`
	WordErrorsBefore int    `json:"word_errors_before"`
	WordErrorsAfter  int    `json:"word_errors_after"`
	Fixed            int    `json:"fixed"`
	Broken           int    `json:"broken"`
}

// Tokens are Gupta and Dutta's counts of the corrected text's words. A word is
// right if it is aligned to the truth, which their paper finds as good as its
// window of neighbours, and which needs no common line breaks.
type Tokens struct {
	TP       int     `json:"tp"` // changed, and right
	FP       int     `json:"fp"` // changed, and wrong
	TN       int     `json:"tn"` // left, and right
	FN       int     `json:"fn"` // left, and wrong
	Accuracy float64 `json:"accuracy"`
}

// Measures are percentages.
type Measures struct {
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	F         float64 `json:"f"`
}

func measures(precision, recall float64) Measures {
	m := Measures{Precision: precision, Recall: recall}
	if precision+recall > 0 {
		m.F = 2 * precision * recall / (precision + recall)
	}
	return m
}

// Report is the result of an evaluation. docs/evaluation.md defines its figures.
type Report struct {
	Score
	Rates
	Tokens     Tokens      `json:"tokens"`
	Types      []TypeLevel `json:"types"`
	Spacing    Spacing     `json:"spacing"`
	Detection  *Detection  `json:"detection,omitempty"`
	MostBroken []PairCount `json:"most_broken"`
	MostMissed []PairCount `json:"most_missed"`
	ByPage     []PageScore `json:"by_page"`
}

// New returns an evaluation of no pages.
func New(options Options) *Evaluation {
	return &Evaluation{options: options, types: newTypePairs(), detection: Detection{byReading: map[string]Recalled{}}, broken: map[WordPair]int{}, missed: map[WordPair]int{}}
}

// Add measures one page. After an error, which names the page, the figures are unchanged.
func (e *Evaluation) Add(page Page) error {
	ocr, truth, corrected := Words(page.OCR), Words(page.Truth), Words(page.Corrected)
	if n := max(len(ocr), len(truth), len(corrected)); n > MaxWords {
		return fmt.Errorf("%s: %d words are more than the limit of %d for one file; split it", page.Name, n, MaxWords)
	}
	if err := checkSuspects(page); err != nil {
		return err
	}
	p := alignWords(ocr, truth, corrected)
	score := p.score()
	e.score.Merge(score)
	e.pages = append(e.pages, PageScore{page.Name, score.Words, score.WordErrorsBefore, score.WordErrorsAfter, score.Fixed, score.Broken})

	errors, kept := Differences(ocr, truth, p.ocrMatches), Align(corrected, ocr)
	e.tokens.add(p.correctedMatches, kept)
	e.types.add(p, errors, Differences(corrected, ocr, kept))
	e.spacing.add(p, errors)
	e.addRemaining(p)
	if e.options.Detection {
		e.detection.add(page, p, errors)
	}
	if e.options.Differences {
		e.views = append(e.views, pageView{e.pages[len(e.pages)-1], passages(page, p)})
	}
	return nil
}

func (t *Tokens) add(truthMatches, ocrMatches []int) {
	for i, match := range truthMatches {
		switch right, changed := match >= 0, ocrMatches[i] < 0; {
		case changed && right:
			t.TP++
		case changed:
			t.FP++
		case right:
			t.TN++
		default:
			t.FN++
		}
	}
	t.Accuracy = percent(t.TP+t.TN, t.TP+t.FP+t.TN+t.FN)
}

// addRemaining counts the errors that the corrected text has.
func (e *Evaluation) addRemaining(p *alignedPage) {
	for _, d := range Differences(p.corrected, p.truth, p.correctedMatches) {
		pair := WordPair{join(d.OCR.of(p.corrected)), join(d.Truth.of(p.truth))}
		switch {
		case slices.Contains(p.wasRight[d.Truth.Start:d.Truth.End], true):
			e.broken[pair]++
		case pair.Reading != "" && pair.Truth != "":
			e.missed[pair]++
		}
	}
}

// Report returns the figures of the pages so far.
func (e *Evaluation) Report() Report {
	r := Report{
		Score: e.score, Rates: e.score.Rates(), Tokens: e.tokens, Types: e.types.levels(), Spacing: e.spacing,
		MostBroken: commonest(e.broken, e.options.Worst), MostMissed: commonest(e.missed, e.options.Worst),
		ByPage: slices.Clone(e.pages),
	}
	if e.options.Detection {
		r.Detection = e.detection.finished(e.types.truthWords)
	}
	return r
}

func commonest(counts map[WordPair]int, n int) []PairCount {
	pairs := slices.SortedFunc(maps.Keys(counts), func(a, b WordPair) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a.Reading, b.Reading), strings.Compare(a.Truth, b.Truth))
	})
	list := make([]PairCount, min(max(n, 0), len(pairs)))
	for i := range list {
		list[i] = PairCount{pairs[i], counts[pairs[i]]}
	}
	return list
}
