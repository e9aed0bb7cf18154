package variants

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// judgePatterns surveys the differences that the first round found.
func (l *learner) judgePatterns(ctx context.Context) error {
	l.recount()
	l.price()
	l.learnSpelling(true)
	for _, page := range l.pages {
		slices.Sort(page)
	}
	judge := func() {
		l.survey = &spelling.Survey{Pairs: l.pairs(), Words: l.families(), Tokens: l.Tokens, Pages: l.pages, Shares: l.languages.shares, Listed: l.HasLexicon()}
		l.Spelling = l.survey.Judge(l.in.Weights, l.onPattern)
	}
	judge()
	// What a constant misreading hides shows only once it is undone: eftre is estre, and that is être.
	if err := l.undoConstant(ctx); err != nil {
		return err
	}
	if slices.ContainsFunc(l.sample, func(s sampled) bool { return s.undone != nil }) {
		judge()
	}
	return nil
}

// separate leaves the vocabulary in the printer's spelling, and the channel with nothing but misreadings.
func (l *learner) separate(ctx context.Context) error {
	l.addImplied()
	l.fitter.Spellings, l.fitter.Verdicts = false, l.onPattern
	l.fitChannel(true)
	err := l.each(ctx, len(l.sample), func(f *Finder, i int) {
		r := l.sample[i].Reading
		r.Spelling = f.spell(r.Text, r.Word)
		f.rescore(r)
	})
	l.recount()
	return err
}

// readPages gives the words of the sample of the text.
func (l *learner) readPages() (pages [][]int32) {
	s := l.splitter()
	var pieces []piece
	for _, text := range l.in.Pages {
		var page []int32
		text = l.Hyphenate(text)
		for t := range typelist.Tokens(text) {
			if r := l.listed("", text[t.Start:t.End], ""); r != nil {
				page = append(page, r.Word)
				continue
			}
			pieces = s.split(text, t, pieces[:0])
			for i := range pieces {
				page = append(page, max(l.Lookup(strings.ToLower(pieces[i].Text)), Unknown))
			}
		}
		pages = append(pages, page)
	}
	return pages
}

func (l *learner) families() (words []spelling.Word) {
	for id, family := range l.family {
		if family > 0.3 && int32(id) >= FirstWord {
			words = append(words, spelling.Word{Text: l.Words[id].Text, Family: family})
		}
	}
	return words
}

// pairs lists the sample's readings with the words that they may be forms of.
func (l *learner) pairs() (pairs []spelling.Pair) {
	f := l.NewFinder()
	for _, s := range l.sample {
		// Short words in capitals are as often abbreviations, which follow neither channel.
		if s.Lead+s.Trail != "" || s.Case == rewrite.Upper && len(s.Text) < 5 {
			continue
		}
		from := len(pairs)
		if pairs = l.appendPairs(pairs, f, s, s.Reading); s.undone != nil {
			// The reading is a form of what is left when it is undone, and that of others.
			kept := slices.DeleteFunc(pairs[from:], func(p spelling.Pair) bool { return p.Standard != s.undone.Word })
			pairs = l.appendPairs(pairs[:from+len(kept)], f, s, s.undone)
		}
	}
	return pairs
}

func (l *learner) appendPairs(pairs []spelling.Pair, f *Finder, s sampled, r *Reading) []spelling.Pair {
	chance, count := l.isForm(r), float32(l.Words[s.Word].Count)
	for i := range r.Candidates {
		c := &r.Candidates[i]
		p := spelling.Pair{Read: s.Word, Standard: c.Words[0], Chance: chance * float32(l.Share(r, c))}
		if p.Chance < tuning.LeastChance || c.Len() > 1 {
			continue
		}
		// The cases of one word share one say.
		p.Like, p.Count, p.Family = float32(s.weight)*float32(s.Count)/count, count, l.family[p.Standard]+count*(1-s.Wrong)
		p.Belonging = l.belonging(p.Standard)
		p.Text, p.Focus = l.TypeOf(r), l.Words[p.Standard].Text
		standard, _ := l.chars[half(p.Text)].Cost(p.Focus)
		read, _ := l.chars[half(p.Text)].Cost(p.Text)
		p.Oddness = read - standard
		f.aligner.Set(r.Text)
		for _, d := range f.differ(p.Focus) {
			p.Changes = append(p.Changes, spelling.ChangeOf(d))
		}
		pairs = append(pairs, p)
	}
	return pairs
}

// isForm is the probability that a reading comes of its candidates, by either
// channel. Its count is no evidence against that: a spelling takes over its word.
func (l *learner) isForm(r *Reading) float32 {
	switch {
	case r.Valid:
		return r.Wrong * float32(flags(r.Wrong >= tuning.SureWrong))
	case !l.HasLexicon(): // or every two words that differ by a letter would be forms of one
		return r.Wrong
	}
	expected, exists := min(r.Expected, 1), min(2*(l.Tokens+1)*float32(probability(l.novelCost(r))), 1)
	return max(r.Wrong, expected/(expected+exists+1e-30))
}

func isLetters(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && r != '\'' })
}
