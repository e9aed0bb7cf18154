package variants

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/typelist/glyph"
)

// MaxCandidates is the most that a reading keeps of focus words.
const MaxCandidates = 10

// Finder retrieves and scores candidates. It serves one goroutine.
type Finder struct {
	// BestOnly says that the caller needs no more than each reading's best candidate.
	BestOnly bool

	model       *Model
	aligner     *channel.Aligner
	near        *anagram.Searcher
	search      search
	splitter    splitter
	pieces      []piece
	unseen      map[string]*Reading
	unpacked    slab[Reading]
	candidates  slab[Candidate] // theirs
	bytes       []byte
	found       []Candidate
	line        []rune
	spans       []Span
	read        map[ngram.Key][]Span
	speller     speller
	beliefs     map[ngram.Key]belief
	differences []channel.Difference
	charCosts   [1 << 15]wordCost
}

// NewFinder returns a finder.
func (m *Model) NewFinder() *Finder {
	f := &Finder{model: m, aligner: m.Channel.NewAligner(), splitter: m.splitter(), unseen: map[string]*Reading{}, read: map[ngram.Key][]Span{}, beliefs: map[ngram.Key]belief{}}
	f.search = search{model: m, lost: m.Channel.Costs(channel.Nothing), unlikely: m.Channel.Unseen() - tuning.UnlikelyMargin}
	f.search.speller = unlistedSpeller{opening: cost(float32(m.novelShare() / 2))}
	return f
}

// Search finds a reading's candidates and weighs it against them.
func (f *Finder) Search(r *Reading) {
	m := f.model
	typ := glyph.Letters(r.Text)
	r.CharCost, r.WorstChar = m.chars[half(typ)].Cost(typ)
	r.Candidates, r.Unlisted, r.Compound, r.Wrong, r.Searched = nil, nil, 0, 0.5, true
	m.label(r)
	r.Spelling = f.spell(r.Text, r.Word)
	r.Stranger = m.strangerCost(r, typ) + m.keptCost(r, 0, 0)
	if utf8.RuneCountInString(r.Text) <= tuning.MaxStretch {
		f.retrieve(r, typ)
	}
	m.weigh(r)
	for i := range r.Unlisted {
		m.discountRepeats(r, &r.Unlisted[i])
	}
}

// retrieve gives a reading its best candidates, with and without its edges.
func (f *Finder) retrieve(r *Reading, typ string) {
	m, s := f.model, &f.search
	m.indexOnce.Do(m.index)
	// A word that is not listed may be an error however often it occurs.
	known, spare := m.novelCost(r), 1
	if r.Valid {
		known = m.leaveCost(r, 0) + m.Leeway(r)
	} else if len(typ) > 4 {
		spare = 2
	}
	s.margin, s.width, s.spare = tuning.Margin, tuning.Beam, int8(min(spare, m.limits.Distance))
	s.open, s.speller.half = m.open && !r.Valid, half(typ)
	lead, trail := utf8.RuneCountInString(r.Lead), utf8.RuneCountInString(r.Trail)
	f.aligner.Set(r.Lead + r.Text + r.Trail)
	s.tokens = append(s.tokens[:0], token{Reading: r, start: lead, end: len(f.aligner.Chars) - trail, lead: lead, trail: trail, known: known})
	s.run(f.aligner.Chars)

	slices.SortStableFunc(s.found, func(a, b found) int { return cmp.Compare(a.cost, b.cost) })
	bound, unlisted := known+s.margin, 0
	f.found = f.found[:0]
	for _, p := range s.found {
		switch {
		case p.cost > bound:
		case p.channel < 1e-3:
			if p.words > 1 && !p.unlisted && p.lead+p.trail == 0 && r.Compound == 0 {
				r.Compound, bound = p.cost-m.keptCost(r, 0, 0), min(bound, p.cost+s.margin)
			}
		case p.unlisted:
			if unlisted++; unlisted <= tuning.MostUnlisted && p.cost <= bound-s.margin+tuning.UnlistedMargin {
				f.keepPath(r, p)
			}
		case len(f.found) < MaxCandidates+4:
			bound = min(bound, p.cost+s.margin)
			f.keepPath(r, p)
		}
	}
	if !r.Valid {
		f.addNear(r, bound-m.keptCost(r, 0, 0))
	}
	for _, c := range f.found {
		if c.Unlisted {
			r.Unlisted = append(r.Unlisted, c)
		}
	}
	r.Candidates = slices.Clone(prune(slices.DeleteFunc(f.found, func(c Candidate) bool { return c.Unlisted })))
}

// addNear adds, through anagram keys, the words within the distance limit that
// the beam may have lost. It passes over those that cannot come within the bound.
func (f *Finder) addNear(r *Reading, bound float32) {
	m, unlikely := f.model, f.search.unlikely
	least := unlikely + tuning.LikelyStep
	if least+unlikely > bound-tuning.NearSlack || utf8.RuneCountInString(r.Text) > tuning.MaxReading {
		return
	}
	if f.near == nil {
		f.near = m.near.NewSearcher()
	}
	for _, match := range f.near.Within(strings.ToLower(r.Text)) {
		id := m.nearWords[match.ID]
		word := &m.Words[id]
		if id == r.Word || match.Distance > 1 && least+word.Cost > bound || unlikely+word.Cost > bound ||
			slices.ContainsFunc(f.found, func(c Candidate) bool { return c.Words[0] == id && c.Len() == 1 }) {
			continue
		}
		f.aligner.Set(r.Text)
		if channel, _ := f.aligner.Align(word.Text); channel+word.Cost <= bound {
			bound = min(bound, channel+word.Cost+tuning.Margin)
			f.keep(r, NewCandidate(id))
		}
	}
}

func (f *Finder) keepPath(r *Reading, p found) {
	if c, ok := f.candidateOf(r, p); ok {
		f.keep(r, c)
	}
}

// keep scores a candidate for one reading, and adds it to f.found unless that has it at less cost.
func (f *Finder) keep(r *Reading, c Candidate) {
	if c.Len() == 1 && c.Words[0] == r.Word {
		return
	}
	ops, text := f.score(r, r.Extent(c.Lead, c.Trail), &c)
	if len(ops) == 0 || f.dropsEdge(&c, ops) {
		return
	}
	at := slices.IndexFunc(f.found, func(old Candidate) bool {
		if old.Len()+c.Len() == 2 && old.Phrase == nil && c.Phrase == nil {
			return old.Words == c.Words
		}
		return f.model.Text(&old) == text
	})
	if at < 0 {
		f.found = append(f.found, c)
	} else if old := &f.found[at]; old.Unlisted == c.Unlisted && c.Cost() < old.Cost() || old.Unlisted && !c.Unlisted {
		*old = c
	}
}

// prune keeps the best few by the whole cost, and the best by each of its parts:
// context can overturn either.
func prune(found []Candidate) []Candidate {
	slices.SortFunc(found, byCost)
	const byWhole = MaxCandidates - 3
	for i, feature := range [...]func(*Candidate) float32{
		func(c *Candidate) float32 { return c.Channel },
		func(c *Candidate) float32 { return float32(c.Distance) },
		func(c *Candidate) float32 { return c.Prior },
	} {
		for k := byWhole + i + 1; k < len(found); k++ {
			if best := &found[byWhole+i]; feature(&found[k]) < feature(best) {
				*best, found[k] = found[k], *best
			}
		}
	}
	found = found[:min(len(found), MaxCandidates)]
	slices.SortFunc(found, byCost)
	return found
}
