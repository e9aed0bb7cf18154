package correct

import (
	"bytes"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// habits is how one passage spells: which of the corpus's patterns it shows, by either channel.
type habits struct {
	words   []float32 // by pattern: the distinct words that show it
	garbled []float32 // by pattern: its part in the passage's noise
	respelt float32   // the words that are spellings of others
	letters []byte    // all its words, once they are asked for
	// standard has, by pattern, one more than the times that its standard letters occur; 0 until counted.
	standard []float32
}

func (c *corrector) findHabits() {
	h, n := &c.habits, len(c.types.Spelling.Patterns)
	for _, list := range [...]*[]float32{&h.words, &h.garbled, &h.standard} {
		*list = append((*list)[:0], make([]float32, n)...)
	}
	h.respelt, h.letters = 0, h.letters[:0]
	for i := range c.units {
		u := &c.units[i]
		if r := u.Reading; r != nil && !r.Valid {
			once := 1 / c.timesRead(u)
			eachPattern(r, func(id int16, share float32) { h.words[id] += share * once })
			if h.respelt += speltShare(r) * once; len(r.Candidates) > 0 && r.Candidates[0].Pattern >= 0 {
				h.garbled[r.Candidates[0].Pattern] += c.noise.garbled[i]
			}
		}
	}
}

// speltShare is the probability that a reading is a printer's form of a standard word.
func speltShare(r *variants.Reading) float32 {
	if !r.Spelling.Exists() {
		return 0
	}
	return (1 - r.Wrong) * min(exp(min(r.Leave+2-r.Spelling.Cost, 0))*4, 1)
}

// eachPattern yields the patterns that an unlisted reading shows, with their probabilities.
func eachPattern(r *variants.Reading, yield func(id int16, share float32)) {
	if len(r.Candidates) > 0 && r.Candidates[0].Pattern >= 0 {
		yield(r.Candidates[0].Pattern, r.Wrong)
	}
	if share := speltShare(r); share > 0 {
		for _, id := range r.Spelling.Patterns {
			if id >= 0 {
				yield(id, share)
			}
		}
	}
}

// othersWith returns how many of the passage's words show a pattern, apart from one reading.
func (c *corrector) othersWith(pattern int16, r *variants.Reading) float32 {
	n := c.habits.words[pattern]
	if !r.Valid {
		eachPattern(r, func(id int16, share float32) { n -= share * flag(id == pattern) })
	}
	return max(n, 0)
}

// localShare returns the part of a pattern's standard letters that it takes in this passage.
func (c *corrector) localShare(pattern int16, r *variants.Reading) float32 {
	h, p := &c.habits, &c.types.Spelling.Patterns[pattern]
	if h.standard[pattern] == 0 {
		h.standard[pattern] = 1 + float32(bytes.Count(c.letters(), []byte(p.Right)))
	}
	others := c.othersWith(pattern, r)
	return (others + tuning.BorrowedLetters*p.Share) / (others + h.standard[pattern] - 1 + tuning.BorrowedLetters)
}

// letters returns the passage's words, apart by spaces.
func (c *corrector) letters() []byte {
	h := &c.habits
	if len(h.letters) == 0 {
		for i := range c.units {
			if id := c.units[i].Word; id >= variants.FirstWord {
				h.letters = append(append(h.letters, c.types.Words[id].Text...), ' ')
			}
		}
	}
	return h.letters
}

// obey follows a person who has called a pattern a misreading against all its signs. The
// ranker would still go by those, so the type list's verdict on an unlisted reading stands instead.
func (c *corrector) obey(s *site) {
	r := c.units[s.first].Reading
	if s.isJoin() || r.Valid || len(s.options) == 0 || s.options[0].isDrop() || !c.types.Spelling.IsOverruled(s.options[0].Pattern) {
		return
	}
	best := &s.options[0]
	p := r.Wrong * float32(c.types.Share(r, &best.Candidate))
	if p <= best.p {
		return
	}
	rest := (1 - p) / (1 - best.p)
	for k := range s.options {
		s.options[k].p *= rest
	}
	s.stay, best.p = s.stay*rest, p
}

// speltHere returns how much likelier a reading is, beside its Leave, for the passage having its patterns more than the corpus has.
func (c *corrector) speltHere(r *variants.Reading) float32 {
	if !r.Spelling.Exists() {
		return 0
	}
	lift := float32(1)
	for _, id := range r.Spelling.Patterns {
		if id >= 0 && c.othersWith(id, r) > 0 {
			lift *= c.localShare(id, r) / c.types.Spelling.Patterns[id].Share
		}
	}
	return max(lift-1, 0) * exp(min(r.Leave-r.Spelling.Cost, 20)) * c.types.Words[r.Spelling.Standard].CaseShare(r.Case)
}
