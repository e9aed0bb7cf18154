package variants

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/glyph"
	"github.com/emend-ocr/emend/internal/ngram"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/tuning"
)

const (
	// MaxCandidates is the most that a reading keeps.
	MaxCandidates = 10
)

// Finder retrieves and scores candidates. It serves one goroutine.
type Finder struct {
	model       *Model
	aligner     *channel.Aligner
	near        *anagram.Searcher
	walker      walker
	splitter    splitter
	pieces      []piece
	unseen      map[string]*Reading
	found       []Candidate
	speller     speller
	beliefs     map[ngram.Key]belief
	differences []channel.Difference
}

// NewFinder returns a finder.
func (m *Model) NewFinder() *Finder {
	return &Finder{model: m, aligner: m.Channel.NewAligner(), splitter: m.splitter(), unseen: map[string]*Reading{}, beliefs: map[ngram.Key]belief{}}
}

// Thorough reports whether the corpus is small enough for the wider search.
// Each of its languages counts as a corpus of its own.
func (m *Model) Thorough() bool {
	return len(m.Readings) <= tuning.ThoroughReadings*m.languages.major()
}

// margin is how far behind the best a candidate may be for context still to favour it.
func (m *Model) margin() float32 {
	if m.Thorough() {
		return tuning.WideMargin
	}
	return tuning.NarrowMargin
}

// Search finds a reading's candidates and weighs it against them.
func (f *Finder) Search(r *Reading) {
	m := f.model
	typ := glyph.Letters(r.Text)
	r.CharCost, r.WorstChar = m.chars[half(typ)].Cost(typ)
	r.Candidates, r.Compound, r.Wrong, r.Searched = nil, 0, 0.5, true
	m.label(r)
	r.Spelling = f.spell(r.Text, r.Word)
	r.Stranger = m.strangerCost(r, typ) + m.keptCost(r, 0, 0)
	known := r.Valid
	spare := min(1, m.limits.Distance)
	if !known && m.Thorough() && len(typ) > 4 {
		spare = min(2, m.limits.Distance)
	}
	// A word that is not listed may be an error however often it occurs.
	bound := m.novelCost(r) + m.margin()
	if known {
		bound = m.leaveCost(r) + m.margin()
	}
	f.retrieve(r, bound, spare, true, !known)
	r.Candidates = slices.Clone(f.found)
	m.weigh(r)
}

// Join returns the single words that two neighbouring readings may be the halves
// of, at a cost below bound, and the closed compounds too if asked. The next call reuses the slice.
func (f *Finder) Join(left, right *Reading, bound float32, compounds bool) []Candidate {
	tail := strings.ToLower(right.Text)
	if right.Case == rewrite.Upper {
		tail = right.Text
	}
	whole := Reading{Lead: left.Lead, Text: left.Text + tail, Trail: right.Trail, Word: None, Case: left.Case}
	if left.Case == rewrite.Title && right.Case == rewrite.Upper {
		whole.Case = rewrite.Upper
	}
	f.retrieve(&whole, bound, 1, false, false)
	if !compounds {
		f.found, f.walker.closed = slices.DeleteFunc(f.found, func(c Candidate) bool { return c.Len() > 1 }), 0
	}
	if id := f.model.Whole(left, right); id != None {
		f.found = append(f.found, Candidate{Words: [3]int32{id, None, None}, Pattern: -1})
	} else if f.walker.closed > 0 {
		f.found = append(f.found, f.walker.compound)
	}
	if last := len(f.found) - 1; last >= 0 && f.found[last].Ops == 0 {
		f.found[last].Prior = f.model.prior(&whole, &f.found[last])
	}
	return f.found
}

// retrieve leaves in f.found the best candidates for a reading, with and without its edges.
func (f *Finder) retrieve(r *Reading, bound float32, spare int, splits, near bool) {
	m, w := f.model, &f.walker
	m.indexOnce.Do(m.index)
	f.found, w.closed = f.found[:0], 0
	if bound <= 0 || utf8.RuneCountInString(r.Text) > tuning.MaxReading {
		return
	}
	w.model, w.trie, w.lost = m, m.trie, m.Channel.Costs(channel.Nothing)
	w.margin, w.dear, w.width = m.margin(), m.Channel.Unseen()-tuning.UnlikelyMargin, tuning.NarrowBeam
	if m.Thorough() && splits {
		w.width = tuning.WideBeam
	}
	closed := float32(0)
	for lead := range uint8(utf8.RuneCountInString(r.Lead) + 1) {
		for trail := range uint8(utf8.RuneCountInString(r.Trail) + 1) {
			whole, kept := lead+trail == 0, m.keptCost(r, lead, trail)
			f.aligner.Set(r.Extent(lead, trail))
			w.chars, w.bound, w.splits = f.aligner.Chars, bound-kept, splits && whole
			w.run(Candidate{Words: [3]int32{None, None, None}, Pattern: -1, Lead: lead, Trail: trail}, spare)
			if whole {
				closed, r.Compound, spare = w.closed, w.closed, min(spare, 1)
				if near {
					f.addNear(r)
				}
			}
			f.keep(r)
			bound = min(bound, w.bound+kept)
		}
	}
	w.closed = closed
	f.prune()
}

// addNear adds, through anagram keys, the words within the distance limit that
// the beam may have lost. It passes over those that cannot come within the bound.
func (f *Finder) addNear(r *Reading) {
	m, w := f.model, &f.walker
	least := w.dear + tuning.LikelyStep
	if least+w.dear > w.bound-tuning.NearSlack*float32(flags(!m.Thorough())) {
		return
	}
	if f.near == nil {
		f.near = m.near.NewSearcher()
	}
	for _, match := range f.near.Within(strings.ToLower(r.Text)) {
		id := m.nearWords[match.ID]
		if word := &m.Words[id]; id != r.Word && match.Distance > 1 && least+word.Cost <= w.bound || match.Distance == 1 && w.dear+word.Cost <= w.bound {
			c := Candidate{Words: [3]int32{id, None, None}, Prior: word.Cost}
			if c.Channel, _ = f.aligner.Align(word.Text); c.Cost() <= w.bound {
				w.add(c)
			}
		}
	}
}

// keep scores the best of what the walker found and moves it to f.found.
func (f *Finder) keep(r *Reading) {
	w := &f.walker
	slices.SortFunc(w.found, byCost)
	for _, c := range w.found[:min(len(w.found), MaxCandidates+4)] {
		if c.Cost() > w.bound || c.Len() == 1 && c.Words[0] == r.Word {
			continue
		}
		ops, text := f.score(r, &c)
		if len(ops) == 0 || f.dropsEdge(&c, ops) {
			continue
		}
		at := slices.IndexFunc(f.found, func(old Candidate) bool {
			return old.Words == c.Words && old.Glue == c.Glue || old.Len()+c.Len() > 2 && old.Distance == c.Distance && f.model.Text(&old) == text
		})
		if at < 0 {
			f.found = append(f.found, c)
		} else if c.Cost() < f.found[at].Cost() {
			f.found[at] = c
		}
	}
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

// score fills in a candidate's costs. The aligner must hold its extent of the reading.
func (f *Finder) score(r *Reading, c *Candidate) ([]channel.Op, string) {
	ops, text := f.align(c)
	typ := strings.ToLower(r.Extent(c.Lead, c.Trail))
	c.Distance = uint8(anagram.Distance(typ, text, tuning.MaxReading))
	c.Prior, c.Inflection = f.model.prior(r, c), f.model.Inflection(typ, text)
	return ops, text
}

func (f *Finder) align(c *Candidate) ([]channel.Op, string) {
	text := f.model.Text(c)
	total, ops := f.aligner.Align(text)
	c.Channel, c.Ops, c.Dearest, c.Rules = total, uint8(len(ops)), 0, [3]int16{-1, -1, -1}
	f.doubt(c, ops)
	for i, op := range ops {
		if i < len(c.Rules) || op.Cost > c.Dearest {
			c.Rules[min(i, len(c.Rules)-1)] = int16(op.Rule)
		}
		c.Dearest = max(c.Dearest, op.Cost)
	}
	return ops, text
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

func (m *Model) prior(r *Reading, c *Candidate) float32 {
	first := &m.Words[c.Words[0]]
	total := first.Cost + m.keptCost(r, c.Lead, c.Trail) - m.HomeLift(r, c)
	if initial, _ := utf8.DecodeRuneInString(r.Text); unicode.IsLetter(initial) && c.Lead == 0 {
		share := first.CaseShare(r.Case)
		if !strings.HasPrefix(first.Text, string(unicode.ToLower(initial))) {
			share = max(share, tuning.MisreadCaseShare)
		}
		if c.Len() > 1 && (c.Glue[0] == Closed || c.Glue[0] == Linked) {
			share = max(share, 0.5)
		}
		total += cost(share)
	}
	for i := 1; i < c.Len(); i++ {
		switch word := &m.Words[c.Words[i]]; c.Glue[i-1] {
		case Hyphen:
			total += tuning.HyphenCost + m.TailCost(word)
		case Closed, Linked:
			total += tuning.ClosedCost + word.Cost
		default:
			total += word.Cost
		}
	}
	return total
}

// prune keeps the best few by the whole cost, and the best by each of its parts:
// context can overturn either.
func (f *Finder) prune() {
	slices.SortFunc(f.found, byCost)
	const byWhole = MaxCandidates - 3
	for i, feature := range [...]func(*Candidate) float32{
		func(c *Candidate) float32 { return c.Channel },
		func(c *Candidate) float32 { return float32(c.Distance) },
		func(c *Candidate) float32 { return c.Prior },
	} {
		for k := byWhole + i + 1; k < len(f.found); k++ {
			if best := &f.found[byWhole+i]; feature(&f.found[k]) < feature(best) {
				*best, f.found[k] = f.found[k], *best
			}
		}
	}
	f.found = f.found[:min(len(f.found), MaxCandidates)]
	slices.SortFunc(f.found, byCost)
}

func byCost(a, b Candidate) int {
	if a.Cost() != b.Cost() {
		return cmp.Compare(a.Cost(), b.Cost())
	}
	return cmp.Or(slices.Compare(a.Words[:], b.Words[:]), slices.Compare(a.Glue[:], b.Glue[:]))
}
