package variants

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// candidateOf spells out a path that was found for a reading, if the limits allow its words. Its Prior is the cost of the unlisted ones alone.
func (f *Finder) candidateOf(r *Reading, p found) (Candidate, bool) {
	m, s := f.model, &f.search
	c := NewCandidate(None)
	c.Lead, c.Trail, c.Accepted = p.lead, p.trail, p.unlisted
	var steps [tuning.MostWords]step
	for i, at := int(p.words)-1, p.last; i >= 0; i, at = i-1, s.steps[at].before {
		steps[i] = s.steps[at]
	}
	if !p.unlisted && int(p.words) <= len(c.Words) {
		for i, st := range steps[:p.words] {
			if c.Words[i] = st.word; i > 0 {
				c.Glue[i-1] = st.glue
			}
		}
		return c, true
	}
	phrase, shape := &Phrase{}, r.Case
	for i, st := range steps[:p.words] {
		text := m.Words[st.word].Text
		if i > 0 {
			phrase.Text, phrase.Glue = phrase.Text+glueText[st.glue], append(phrase.Glue, st.glue)
		}
		if st.word == Unknown {
			text = s.speller.text(st.letters)
			if st.word = max(m.Lookup(text), Unknown); !m.Words[st.word].Focus {
				if !m.mayPropose(text, st.word) {
					return c, false
				}
				cost, accepted := f.unlistedCost(text, st.word, shape)
				c.Prior, c.Unlisted, c.Accepted = c.Prior+cost, true, c.Accepted && accepted
			}
		}
		if phrase.Text, phrase.Words = phrase.Text+text, append(phrase.Words, st.word); shape == rewrite.Title {
			shape = rewrite.Lower
		}
	}
	copy(c.Words[:], phrase.Words)
	copy(c.Glue[:], phrase.Glue)
	if c.Accepted = c.Accepted && c.Unlisted; len(phrase.Words) > len(c.Words) || slices.Contains(phrase.Words, Unknown) {
		c.Phrase = phrase
	}
	return c, true
}

// mayPropose holds a word that is no focus to the limits on those. Whoever asks more tokens of a focus than usual wants none.
func (m *Model) mayPropose(typ string, id int32) bool {
	l, length := &m.limits, utf8.RuneCountInString(typ)
	return length >= l.MinLength && length <= l.MaxLength && l.MinFrequency <= tuning.FocusCount && (id == Unknown || int(m.Words[id].Count) <= l.MaxFrequency)
}

// unlistedCost is what a word that is no focus would cost as a reading met for the first time.
func (f *Finder) unlistedCost(typ string, id int32, shape rewrite.Case) (cost float32, accepted bool) {
	r := Reading{Text: typ, Word: None, Case: shape}
	if id != Unknown {
		r.Word = id
	}
	f.model.label(&r)
	r.CharCost, _ = f.model.chars[f.search.speller.half].Cost(typ)
	r.Spelling = f.spell(typ, r.Word)
	return f.model.novelCost(&r), r.Valid
}

// Propose returns a word as a candidate for a reading, whatever the distance between them. If it is no
// focus word, seen is its cost by how often it was read. False says that it is none.
func (f *Finder) Propose(r *Reading, word int32, seen float32) (Candidate, bool) {
	c, w := NewCandidate(word), &f.model.Words[word]
	if !w.Focus {
		if !f.model.mayPropose(w.Text, word) {
			return c, false
		}
		f.search.speller.half = half(f.model.TypeOf(r))
		c.Prior, c.Accepted = f.unlistedCost(w.Text, word, r.Case)
		c.Unlisted = true
		f.creditSighting(r, &c, seen)
	}
	ops, _ := f.weighUp(r, r.Text, &c)
	return c, len(ops) > 0 && !f.dropsEdge(&c, ops)
}

// creditSighting lowers the cost of an unlisted word that the corpus has. The sighting counts only as far as it is not
// itself explained as a misreading of this reading, or each of two rare forms would repair the other.
func (f *Finder) creditSighting(r *Reading, c *Candidate, seen float32) {
	f.aligner.Set(inCase(f.model.Words[c.Words[0]].Text, r.Case))
	reverse, _ := f.aligner.Align(f.model.TypeOf(r))
	c.Prior = min(c.Prior, max(seen, c.Prior-reverse))
}

// discountRepeats prices an unlisted word for a reading that occurs several times. Its count is then no evidence for
// the reading, since the word would be as common; but each further token takes the same misreading again.
func (m *Model) discountRepeats(r *Reading, c *Candidate) {
	if r.Word != None && m.Words[r.Word].Count > 1 && c.Len() == 1 {
		repeats := float32(math.Log2(float64(m.Words[r.Word].Count)))
		c.Prior += min(r.Leave-m.novelCost(r)+repeats*c.Channel, 0)
	}
}

// score completes a candidate from candidateOf, for the text that was read.
func (f *Finder) score(r *Reading, read string, c *Candidate) ([]channel.Op, string) {
	if c.Unlisted && c.Len() == 1 && c.Words[0] != Unknown {
		f.creditSighting(r, c, f.model.Words[c.Words[0]].Cost)
	}
	return f.weighUp(r, read, c)
}

func (f *Finder) weighUp(r *Reading, read string, c *Candidate) ([]channel.Op, string) {
	f.aligner.Set(read)
	ops, text := f.align(c)
	typ := strings.ToLower(read)
	c.Distance = uint8(anagram.Distance(typ, text, tuning.MaxStretch))
	c.Prior, c.Inflection = c.Prior+f.model.prior(r, c), f.model.Inflection(typ, text)
	return ops, text
}

// align fills in what the channel says of a candidate. The aligner must hold its reading.
func (f *Finder) align(c *Candidate) ([]channel.Op, string) {
	text := f.model.Text(c)
	total, ops := f.aligner.Align(text)
	c.Channel, c.Ops, c.WorstRule, c.Rules = total, uint8(len(ops)), 0, [3]int16{-1, -1, -1}
	f.doubt(c, ops)
	for i, op := range ops {
		if i < len(c.Rules) || op.Cost > c.WorstRule {
			c.Rules[min(i, len(c.Rules)-1)] = int16(op.Rule)
		}
		c.WorstRule = max(c.WorstRule, op.Cost)
	}
	return ops, text
}

// dropsEdge reports a candidate that throws away punctuation or a number beside
// the word (4lbs, Dec.2). Only a 1, which looks like any stroke, may be a stray.
func (f *Finder) dropsEdge(c *Candidate, ops []channel.Op) bool {
	chars := f.aligner.Chars
	lost := func(op channel.Op, at int, edge uint8) bool {
		op, char := f.aligner.Bare(op), chars[at].Lower
		return op.From <= at && at < op.To && op.RightFrom == op.RightTo && (edge > 0 || unicode.IsDigit(char) && char != '1')
	}
	return lost(ops[0], 0, c.Lead) || lost(ops[len(ops)-1], len(chars)-1, c.Trail)
}

// ChannelCost is -log P(the reading | a type).
func (f *Finder) ChannelCost(r *Reading, typ string) float32 {
	f.aligner.Set(r.Text)
	cost, _ := f.aligner.Align(glyph.Fold(typ))
	return cost
}

// Ops returns the confusions that turn a focus into a variant, in order.
func (f *Finder) Ops(variant, focus string) (rules []channel.Rule) {
	f.aligner.Set(glyph.Fold(variant))
	_, ops := f.aligner.Align(focus)
	for _, op := range ops {
		rules = append(rules, f.aligner.RuleOf(op))
	}
	return rules
}

// prior is the cost of a candidate's focus words, of its case, and of the marks that it leaves.
func (m *Model) prior(r *Reading, c *Candidate) float32 {
	total := m.keptCost(r, c.Lead, c.Trail) - m.HomeLift(r, c)
	for i, id := range c.Parts() {
		word := &m.Words[id]
		if c.Unlisted && !word.Focus {
			continue
		}
		switch total += word.Cost; {
		case i == 0:
			total += m.caseCost(r, c)
		case c.GlueBefore(i) == Hyphen:
			total += tuning.HyphenCost + m.TailCost(word) - word.Cost
		case c.GlueBefore(i).Closes():
			total += tuning.ClosedCost + partCost(m.Words[c.Parts()[i-1]].Cost, tuning.FirstPartCost) + partCost(word.Cost, tuning.LastPartCost)
		}
	}
	return total
}

// partCost is what a word costs more in a closed compound. The commonest words, which run-ons are made of, are no commoner there than others.
func partCost(cost, least float32) float32 { return max(least-cost, 0) }

func (m *Model) caseCost(r *Reading, c *Candidate) float32 {
	initial, _ := utf8.DecodeRuneInString(r.Text)
	if !unicode.IsLetter(initial) || c.Lead > 0 {
		return 0
	}
	first := &m.Words[c.Words[0]]
	share := first.CaseShare(r.Case)
	if !strings.HasPrefix(first.Text, string(unicode.ToLower(initial))) {
		share = max(share, tuning.MisreadCaseShare)
	}
	if c.Len() > 1 && c.Glue[0].Closes() {
		share = max(share, 0.5)
	}
	return cost(share)
}

// TailCost is -log P(word | it follows a hyphen).
func (m *Model) TailCost(w *Word) float32 {
	if w.Tails < 2 {
		return w.Cost + 1
	}
	return min(w.Cost+1, cost(min(float32(w.Tails)/(m.Tokens*float32(probability(tuning.HyphenCost))+1), 1)))
}
