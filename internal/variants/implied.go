package variants

import (
	"context"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

// A printed word may never have been read rightly, and be in no lexicon: estre in a
// book whose every long s came out as f. The two channels imply such words.

// undoConstant finds, for each unlisted reading, a likelier word behind the constant misreadings.
func (l *learner) undoConstant(ctx context.Context) error {
	constant := l.Spelling.Constant()
	if len(constant) == 0 {
		return nil
	}
	if l.HasLexicon() {
		l.learnSpelling(true) // again, now without the words that these may hide
	}
	return l.each(ctx, len(l.sample), func(f *Finder, i int) {
		s := &l.sample[i]
		if s.Valid || s.Lead+s.Trail != "" || len(s.Text) > tuning.MaxReading || !isLetters(s.Text) {
			return
		}
		typ := l.TypeOf(s.Reading)
		best, least := typ, float32(math.MaxFloat32)
		undo(constant, typ, 0, 0, 0, func(text string, channel float32) {
			own, _ := l.chars[half(typ)].Cost(text)
			if own = min(own, f.asListed(s.Reading, text)-tuning.NovelCost+1); own+channel < least {
				best, least = text, own+channel
			}
		})
		if id := l.Lookup(best); best != typ && (id == None || !l.Words[id].Valid) {
			s.undone = &Reading{Text: inCase(best, s.Case), Case: s.Case, Word: id, Count: 1}
			if id != None {
				s.undone.Count = l.Words[id].Count
			}
			f.Search(s.undone)
		}
	})
}

// asListed is the cost of a text as a listed word, or as a spelling by ear of one of
// the reading's candidates: behind fal lies sal, which sounds like zal.
func (f *Finder) asListed(r *Reading, text string) float32 {
	m, least := f.model, float32(math.MaxFloat32)
	if id := m.Lookup(text); id != None && m.Words[id].Valid {
		return m.Words[id].Cost
	}
	f.aligner.Set(text)
	for i := range r.Candidates {
		if c := &r.Candidates[i]; c.Len() == 1 {
			standard := &m.Words[c.Words[0]]
			differences := f.differ(standard.Text)
			if !slices.ContainsFunc(differences, func(d channel.Difference) bool { return !spelling.ChangeOf(d).SoundsAlike() }) {
				least = min(least, standard.Cost+tuning.ByEarCost*float32(len(differences)))
			}
		}
	}
	return least
}

// mayHide reports a word that some constant misreadings may have made of another.
func mayHide(constant []*spelling.Pattern, word string) (hides bool) {
	undo(constant, word, 0, tuning.MostUndone-1, 0, func(text string, _ float32) { hides = hides || text != word })
	return hides
}

// undo yields the word, and each that the patterns may have turned into it from an offset on.
func undo(patterns []*spelling.Pattern, word string, from, made int, spent float32, yield func(string, float32)) {
	yield(word, spent)
	for at := from; at < len(word) && made < tuning.MostUndone; at++ {
		for _, p := range patterns {
			if rest, ok := strings.CutPrefix(word[at:], p.Reading); ok {
				if rate := p.Constancy(spelling.PlaceOf(at == 0, rest == "")); rate > 0 {
					undo(patterns, word[:at]+p.Right+rest, at+len(p.Right), made+1, spent+cost(rate), yield)
				}
			}
		}
	}
}

// addImplied adds the words that readings stand for once their misreadings alone
// are undone, and gives every unlisted word its standing as a spelling.
func (l *learner) addImplied() {
	f := l.NewFinder()
	judged := map[int32]bool{}
	imply := func(text string, novel float32) {
		id := l.Lookup(text)
		if id == None {
			id, l.family = l.addWord(Word{Text: text, Own: 1, Best: None}), append(l.family, 0)
		}
		w := &l.Words[id]
		if w.Valid {
			return
		}
		if w.Implied = max(w.Implied, novel); !judged[id] {
			judged[id] = true
			if s := f.spell(text, id); s.Exists() {
				w.Standard, w.Implied = s.Standard, max(w.Implied, float32(probability(s.Cost)))
			}
		}
	}
	for _, s := range l.sample {
		if s.Valid {
			continue
		}
		imply(l.TypeOf(s.Reading), 0)
		// A name with a look-alike from another alphabet may have no other reading.
		if unmixed, ok := script.Unmixed(l.TypeOf(s.Reading)); ok && isLetters(unmixed) && utf8.RuneCountInString(unmixed) > tuning.MinPart {
			own, _ := l.chars[half(unmixed)].Cost(unmixed)
			imply(unmixed, float32(l.novelShare()*probability(own))*(1+l.Tokens/l.lexiconWeight()))
		}
		if s.undone != nil {
			imply(strings.ToLower(s.undone.Text), float32(probability(l.novelCost(s.undone)))*(1+l.Tokens/l.lexiconWeight()))
		}
		for i := range s.Candidates {
			if c := &s.Candidates[i]; c.Len() == 1 && l.Share(s.Reading, c) > tuning.LeastChance {
				if text, ok := f.asPrinted(s.Reading, c); ok {
					imply(text, 0)
				}
			}
		}
	}
}

// asPrinted returns a candidate in the reading's own spelling, if the two differ by both channels.
func (f *Finder) asPrinted(r *Reading, c *Candidate) (string, bool) {
	read := r.Extent(c.Lead, c.Trail)
	f.aligner.Set(read)
	differences := f.differ(f.model.Text(c))
	if len(differences) < 2 {
		return "", false
	}
	letters, misread, end := []rune(read), 0, math.MaxInt
	for _, d := range slices.Backward(differences) {
		if d.From+len(d.Reading) > end {
			return "", false
		}
		if end = d.From; f.beliefIn(d).habit < tuning.KeptHabit {
			letters, misread = slices.Replace(letters, d.From, d.From+len(d.Reading), d.Right...), misread+1
		}
	}
	text := strings.ToLower(string(letters))
	return text, misread > 0 && misread < len(differences) && isLetters(text)
}
