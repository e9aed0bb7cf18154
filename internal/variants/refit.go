package variants

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Decoded sums up how the lines of a sample were read. It counts in thousandths, so the order of the lines changes nothing.
type Decoded struct {
	edits  map[[2]string]int64 // by what was read, and what was printed
	words  []decodedWord
	pages  []decodedPage
	tokens int64
}

// decodedWord has a word's tokens as read, those of them that were wrong, and the other readings that stood for it.
type decodedWord struct{ read, wrong, in int32 }

type decodedPage struct {
	text string
	channel.Page
}

const thousand = 1000

// NewDecoded returns empty sums.
func (m *Model) NewDecoded() *Decoded {
	return &Decoded{edits: map[[2]string]int64{}, words: make([]decodedWord, len(m.Words))}
}

// AddToken counts a word as it was read, and the probability that it was not printed so.
func (d *Decoded) AddToken(word int32, wrong float32) {
	w := &d.words[word]
	w.read, w.wrong, d.tokens = w.read+thousand, w.wrong+int32(thousand*wrong), d.tokens+1
}

// AddEdit counts the probability that some text was printed as certain words.
func (d *Decoded) AddEdit(read, printed string, words []int32, p float32) {
	d.edits[[2]string{read, printed}] += int64(thousand * p)
	for _, word := range words {
		d.words[word].in += int32(thousand * p)
	}
}

// AddPage notes the confusions of a page with so many tokens.
func (d *Decoded) AddPage(text string, uses []channel.Use, tokens int) {
	d.pages = append(d.pages, decodedPage{text, channel.Page{Tokens: float32(tokens), Uses: slices.Clone(uses)}})
}

// Merge adds other's sums.
func (d *Decoded) Merge(other *Decoded) {
	for edit, n := range other.edits {
		d.edits[edit] += n
	}
	for i, o := range other.words {
		w := &d.words[i]
		w.read, w.wrong, w.in = w.read+o.read, w.wrong+o.wrong, w.in+o.in
	}
	d.pages, d.tokens = append(d.pages, other.pages...), d.tokens+other.tokens
}

// refit fits the channel and the words' frequencies again, to decoded lines. These show what a type list
// cannot: spaces inside words, specks between them, and one right word read for another.
func (l *learner) refit(ctx context.Context, d *Decoded) error {
	share := min(float32(d.tokens)/l.Tokens, 1)
	l.fitter.Exposure, l.fitter.Hopeful = l.exposure(false), false
	f := l.NewFinder()
	observe := func(read, printed string, tokens float64) {
		f.aligner.Set(read)
		_, ops := f.aligner.Align(printed)
		l.fitter.Observe(f.aligner, ops, tokens, min(tokens*float64(share), 1))
	}
	for _, edit := range slices.SortedFunc(maps.Keys(d.edits), comparePairs) {
		if _, decided := l.onPair[Pair{strings.ToLower(edit[0]), edit[1]}]; !decided {
			observe(edit[0], edit[1], float64(d.edits[edit])/thousand/float64(share))
		}
	}
	for _, pair := range l.in.Feedback.Accepted {
		observe(pair.Variant, pair.Focus, float64(max(l.Printed(pair.Variant), 1)))
	}
	l.Splits = d.commonestSplits()
	old := l.Channel
	l.Channel = l.fitter.Fit()
	l.Groups = channel.FitGroups(d.pagesFor(l.Channel, old), len(l.Channel.Rules))
	err := l.each(ctx, len(l.Readings), func(f *Finder, i int) {
		if l.Readings[i].Searched {
			f.rescore(&l.Readings[i])
		}
	})
	l.recount()
	for id := int(FirstWord); id < len(l.Words); id++ {
		w, seen := &l.Words[id], d.words[id]
		w.Own = 1 - (float32(seen.wrong)/thousand+tuning.TypeListSay*(1-w.Own))/(float32(seen.read)/thousand+tuning.TypeListSay)
		w.Misread = float32(seen.wrong) / (float32(seen.read) + thousand*tuning.TypeListSay)
		w.TrueCount = w.Own*float32(w.Count) + max(float32(seen.in)/thousand+(1-share)*l.flows[id].in-1, 0)
	}
	l.chooseFoci(true)
	l.indexFast()
	return err
}

// commonestSplits returns the edits that cross a gap, as what was read and what was printed.
func (d *Decoded) commonestSplits() (splits [][2]string) {
	for edit, n := range d.edits {
		if n >= thousand*tuning.SureWrong && edit[1] != "" && strings.ContainsFunc(edit[0], unicode.IsSpace) {
			splits = append(splits, edit)
		}
	}
	slices.SortFunc(splits, func(a, b [2]string) int { return cmp.Or(cmp.Compare(d.edits[b], d.edits[a]), comparePairs(a, b)) })
	return splits[:min(len(splits), tuning.SplitExamples)]
}

// pagesFor returns the pages in the order of their texts, with the rules of the channel that decoded them numbered as in another.
func (d *Decoded) pagesFor(now, old *channel.Model) (pages []channel.Page) {
	ids := make(map[channel.Rule]int16, len(now.Rules))
	for id, rule := range now.Rules {
		ids[rule.Rule] = int16(id)
	}
	slices.SortFunc(d.pages, func(a, b decodedPage) int { return strings.Compare(a.text, b.text) })
	for _, p := range d.pages {
		page := channel.Page{Tokens: p.Tokens}
		for _, u := range p.Uses {
			if id, ok := ids[old.Rules[u.Rule].Rule]; ok {
				page.Uses = append(page.Uses, channel.Use{Rule: id, Count: u.Count})
			}
		}
		pages = append(pages, page)
	}
	return pages
}

func comparePairs(a, b [2]string) int { return slices.Compare(a[:], b[:]) }
