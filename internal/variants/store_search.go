package variants

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

func (r *Reading) writeSearch(w *packed.Writer) {
	if w.Uint(flags(r.Searched, r.Spelling.Exists(), len(r.Unlisted) > 0, r.Trimmed, r.packed != "")); !r.Searched {
		return
	}
	if s := &r.Spelling; s.Exists() {
		w.Len(int(s.Standard))
		w.Float(s.Cost)
		for _, id := range s.Patterns {
			w.Len(int(id + 1))
		}
	}
	for _, x := range [...]float32{r.Leave, r.Expected, r.Wrong, r.CharCost, r.WorstChar, r.Compound, r.Stranger} {
		w.Float(x)
	}
	if writeCandidates(w, r.Candidates); len(r.Unlisted) > 0 {
		writeCandidates(w, r.Unlisted)
	}
	if r.packed != "" {
		w.String(r.packed)
	}
}

func writeCandidates(w *packed.Writer, candidates []Candidate) {
	w.Len(len(candidates))
	for i := range candidates {
		c := &candidates[i]
		for k := range c.Words {
			w.Len(int(c.Words[k] + 1))
			w.Len(int(c.Rules[k] + 1))
		}
		for _, n := range [...]uint8{uint8(c.Glue[0]), uint8(c.Glue[1]), c.Lead, c.Trail, c.Ops, c.Distance} {
			w.Len(int(n))
		}
		for _, x := range [...]float32{c.Channel, c.WorstRule, c.Prior, c.Spelling, c.Inflection, c.Doubt, c.Habit} {
			w.Float(x)
		}
		w.Len(int(c.Pattern + 1))
		if w.Uint(flags(c.Kept, c.Unlisted, c.Accepted, c.Phrase != nil)); c.Phrase == nil {
			continue
		}
		w.String(c.Phrase.Text)
		w.Len(len(c.Phrase.Glue))
		for k, id := range c.Phrase.Words {
			if w.Len(int(id)); k > 0 {
				w.Len(int(c.Phrase.Glue[k-1]))
			}
		}
	}
}

func (m *Model) readPattern(r *packed.Reader) int16 {
	return int16(r.Index(len(m.Spelling.Patterns)+1) - 1)
}

func (m *Model) readSearch(r *packed.Reader, to *Reading, room *slab[Candidate], firstFormat bool) {
	bits := r.Uint()
	if to.Searched, to.Trimmed = bits&1 != 0, bits&8 != 0; !to.Searched {
		return
	}
	if bits&2 != 0 {
		to.Spelling = Spelling{Standard: int32(r.Index(len(m.Words))), Cost: r.Float(), Patterns: [3]int16{m.readPattern(r), m.readPattern(r), m.readPattern(r)}}
	}
	if int(to.Word) < len(m.Words) {
		m.label(to)
	}
	to.Leave, to.Expected, to.Wrong, to.CharCost, to.WorstChar, to.Compound = r.Float(), r.Float(), r.Float(), r.Float(), r.Float(), r.Float()
	if to.Stranger = to.CharCost; !firstFormat {
		to.Stranger = r.Float()
	}
	if to.Candidates = m.readCandidates(r, room, nil, firstFormat); bits&4 != 0 {
		to.Unlisted = m.readCandidates(r, room, nil, firstFormat)
	}
	if bits&16 != 0 {
		to.packed = r.String()
	}
}

// readCandidates returns the first ones and those that it reads, in a slice from room.
func (m *Model) readCandidates(r *packed.Reader, room *slab[Candidate], first []Candidate, firstFormat bool) []Candidate {
	glue := func() Glue { return Glue(r.Index(len(glueText))) }
	candidates := room.take(len(first) + r.Index(MaxCandidates+1))
	for i := copy(candidates, first); i < len(candidates); i++ {
		c := &candidates[i]
		*c = Candidate{}
		for k := range c.Words {
			c.Words[k], c.Rules[k] = int32(r.Index(len(m.Words)+1))-1, int16(r.Index(len(m.Channel.Rules)+1)-1)
		}
		c.Glue = [2]Glue{glue(), glue()}
		c.Lead, c.Trail, c.Ops, c.Distance = uint8(r.Uint()), uint8(r.Uint()), uint8(r.Uint()), uint8(r.Uint())
		c.Channel, c.WorstRule, c.Prior, c.Spelling, c.Inflection = r.Float(), r.Float(), r.Float(), r.Float(), r.Float()
		if c.Doubt, c.Pattern, c.Kept = c.Spelling, -1, c.Spelling >= 1; firstFormat {
			continue
		}
		c.Doubt, c.Habit, c.Pattern = r.Float(), r.Float(), m.readPattern(r)
		bits := r.Uint()
		if c.Kept, c.Unlisted, c.Accepted = bits&1 != 0, bits&2 != 0, bits&4 != 0; bits&8 == 0 {
			continue
		}
		c.Phrase = &Phrase{Text: r.String()}
		for k := range r.Index(tuning.MostWords) + 1 {
			if c.Phrase.Words = append(c.Phrase.Words, int32(r.Index(len(m.Words)))); k > 0 {
				c.Phrase.Glue = append(c.Phrase.Glue, glue())
			}
		}
	}
	return candidates
}
