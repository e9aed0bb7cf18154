package variants

import (
	"slices"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/channel/spelling"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Spelling is a reading's likeliest account as a printer's form of a standard word.
type Spelling struct {
	Standard int32    // Unknown if there is none
	Patterns [3]int16 // the first three; -1 where there are fewer
	Cost     float32  // -log P(the standard word, spelt so)
}

// Exists reports whether there is such an account.
func (s *Spelling) Exists() bool { return s.Standard != Unknown }

// speller follows one reading through the trie, letting the corpus's spellings stand in for its letters.
type speller struct {
	*Model
	letters []rune
	own     int32
	best    Spelling
}

// spell runs the first channel backwards.
func (f *Finder) spell(text string, own int32) Spelling {
	s := &f.speller
	s.Model, s.letters, s.own, s.best = f.model, s.letters[:0], own, Spelling{}
	for _, r := range text {
		s.letters = append(s.letters, r)
	}
	if len(s.letters) <= tuning.MaxReading && len(s.Spelling.Patterns) > 0 {
		s.indexOnce.Do(s.index)
		s.walk(0, 0, 0, Spelling{Patterns: [3]int16{-1, -1, -1}})
	}
	return s.best
}

func (s *speller) walk(node int32, pos, used int, path Spelling) {
	for ; node != None; pos++ {
		if pos == len(s.letters) {
			s.arrive(s.trie[node].word, used, path)
			return
		}
		letter := unicode.ToLower(s.letters[pos])
		steps := s.Spelling.Steps(letter)
		for i := range steps {
			step, next := &steps[i], path
			end := pos + len(step.Printed)
			next.Cost += step.Costs[spelling.PlaceOf(pos == 0, end == len(s.letters))]
			if next.Cost > tuning.MaxSpellingCost || !s.has(pos, step.Printed) {
				continue
			}
			if used < len(next.Patterns) {
				next.Patterns[used] = step.ID
			}
			s.walk(s.trie.follow(node, step.Standard), end, used+1, next)
		}
		node = s.trie.child(node, letter)
	}
}

// has lets a small letter of a pattern match its capital too.
func (s *speller) has(pos int, printed []rune) bool {
	for i, r := range printed {
		if pos+i == len(s.letters) || s.letters[pos+i] != r && unicode.ToLower(s.letters[pos+i]) != r {
			return false
		}
	}
	return true
}

func (s *speller) arrive(id int32, used int, path Spelling) {
	if id == None || used == 0 || id == s.own {
		return
	}
	// Unlisted words could otherwise vouch for each other in a ring.
	w := &s.Words[id]
	if !w.Valid && (w.Count < 2 || s.own != None && w.Count <= s.Words[s.own].Count) {
		return
	}
	path.Standard, path.Cost = id, path.Cost+min(w.Cost, cost(w.Background))
	if !s.best.Exists() || path.Cost < s.best.Cost {
		s.best = path
	}
}

// belief is what the spelling model says of one difference.
type belief struct {
	spelling, habit float32
	pattern         int16
	kept            bool
}

func (f *Finder) beliefIn(d channel.Difference) belief {
	key := d.Key()
	b, known := f.beliefs[key]
	if known {
		return b
	}
	if len(f.beliefs) > maxUnseen {
		clear(f.beliefs)
	}
	if b.spelling, b.pattern = f.model.Spelling.Belief(d.Rule()); b.pattern >= 0 {
		p := &f.model.Spelling.Patterns[b.pattern]
		b.habit, b.kept = p.Habit(), p.Kept()
	} else if spelling.IsMeant(d.Rule()) {
		b.habit, b.kept = 1, true
	}
	f.beliefs[key] = b
	return b
}

// differ returns how the aligner's reading differs from a text. The next call reuses the slice.
func (f *Finder) differ(text string) []channel.Difference {
	_, ops := f.aligner.Align(text)
	f.differences = f.aligner.Differences(ops, f.differences[:0])
	return f.differences
}

// doubt notes how far a candidate would undo the printer's spelling. The aligner must hold it.
func (f *Finder) doubt(c *Candidate, ops []channel.Op) {
	c.Spelling, c.Doubt, c.Habit, c.Pattern, c.Constant, c.Kept = 1, 0, 0, -1, true, false
	f.differences = f.aligner.Differences(ops, f.differences[:0])
	for _, d := range f.differences {
		b := belief{pattern: -1}
		if slices.ContainsFunc(d.Reading, unicode.IsSpace) {
			d.Reading = slices.DeleteFunc(slices.Clone(d.Reading), unicode.IsSpace)
		}
		if len(d.Reading) > 0 && len(d.Right) > 0 && !slices.Contains(d.Right, ' ') && !slices.Contains(d.Right, '-') {
			b = f.beliefIn(d)
		}
		c.Constant = c.Constant && b.pattern >= 0 && f.model.Spelling.Patterns[b.pattern].Constancy(spelling.PlaceOf(d.Before == 0, d.After == 0)) > 0
		c.Spelling, c.Habit, c.Kept = c.Spelling*b.spelling, max(c.Habit, b.habit), c.Kept || b.kept
		if b.spelling >= c.Doubt {
			c.Doubt, c.Pattern = b.spelling, b.pattern
		}
	}
}
