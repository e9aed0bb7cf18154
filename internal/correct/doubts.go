package correct

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Doubt is something that is worth asking a person: a word wherever it occurs, or one place.
type Doubt struct {
	Variant string
	// Suggestions are types for a word, and printed text for a place. The best comes first.
	Suggestions []Suggestion
	// Right is the probability that it is right as it stands.
	Right float64
	// Gain is the word errors that an answer is expected to remove.
	Gain float64
	// Made says that the first suggestion is made by default, and Listed that the text is a word too.
	Made, Listed bool
	// Unlisted says that no lexicon has the first suggestion, and Patterns are the confusions that it undoes.
	Unlisted bool
	Patterns []string

	// Tokens counts a word's occurrences, and is 0 for a place.
	Tokens int64
	// A place has Options.Content and its bytes in that text.
	Content    uint64
	Start, End int
}

const mostSuggestions = 3

func mostGainFirst(a, b Doubt) int {
	return cmp.Or(cmp.Compare(b.Gain, a.Gain), cmp.Compare(a.Content, b.Content), cmp.Compare(a.Start, b.Start), strings.Compare(a.Variant, b.Variant))
}

// places keeps the doubts that gain most, in whatever order they come.
type places struct {
	list  []Doubt
	least float64 // below which none can stay
}

func (p *places) add(d Doubt) {
	if p.list = append(p.list, d); len(p.list) >= 2*tuning.MostPlaces {
		p.trim()
	}
}

func (p *places) trim() {
	if slices.SortFunc(p.list, mostGainFirst); len(p.list) >= tuning.MostPlaces {
		p.list = p.list[:tuning.MostPlaces]
		p.least = p.list[len(p.list)-1].Gain
	}
}

// remove takes out the places in the texts that others are in.
func (p *places) remove(others []Doubt) {
	gone := map[uint64]bool{}
	for _, d := range others {
		gone[d.Content] = true
	}
	p.list, p.least = slices.DeleteFunc(p.list, func(d Doubt) bool { return gone[d.Content] }), 0
}

// tallyPlaces notes the passage's doubtful sites.
func (c *corrector) tallyPlaces(p *places, content uint64) {
	for i := range c.sites {
		s := &c.sites[i]
		gain := rounded(float64(s.gain))
		if gain < max(p.least, tuning.LeastGain) {
			continue
		}
		suspect, r := c.suspect(s), c.units[s.first].Reading
		d := Doubt{
			Variant: typelist.Normalize(suspect.Text), Right: rounded(float64(s.stay)), Gain: gain, Made: s.made, Listed: !s.isJoin() && r.Healthy,
			Content: content, Start: suspect.Start, End: suspect.End,
		}
		for _, x := range suspect.Suggestions[:min(len(suspect.Suggestions), mostSuggestions)] {
			if x.Probability >= tuning.LeastSuggested {
				d.Suggestions = append(d.Suggestions, Suggestion{strings.Clone(x.Text), x.Probability})
			}
		}
		d.Variant = strings.Clone(d.Variant)
		p.add(d)
	}
}

// Doubts returns the words and the places that are most worth an answer, those that gain most first.
// No place is of a word that is among them.
func (m *Model) Doubts(t *Tally) []Doubt {
	doubts := t.wordDoubts()
	asked := map[string]bool{}
	for _, d := range doubts {
		asked[d.Variant] = true
	}
	t.places.trim()
	for _, d := range t.places.list {
		if !asked[d.Variant] {
			doubts = append(doubts, d)
		}
	}
	slices.SortFunc(doubts, mostGainFirst)
	c := m.borrow()
	defer m.pool.Put(c)
	for i := range doubts {
		if d := &doubts[i]; len(d.Suggestions) > 0 && d.Suggestions[0].Text != "" {
			focus := typelist.Normalize(d.Suggestions[0].Text)
			d.Patterns, d.Unlisted = c.patterns(d.Variant, focus), !m.allHealthy(focus)
		}
	}
	return doubts
}

func (t *Tally) wordDoubts() (doubts []Doubt) {
	for variant, v := range t.variants {
		if d, ok := wordDoubt(variant, v); ok {
			doubts = append(doubts, d)
		}
	}
	slices.SortFunc(doubts, mostGainFirst)
	return doubts[:min(len(doubts), tuning.MostWordRows)]
}

// wordDoubt is for a variant that one answer will suit nearly everywhere.
func wordDoubt(variant string, v *votes) (Doubt, bool) {
	if v.occurrences < tuning.LeastRow || v.listed > 0 || float64(v.gain) < thousand*tuning.LeastGain || rewrite.Guarded(variant) {
		return Doubt{}, false
	}
	all, gain := thousand*float64(v.occurrences), float64(v.gain)/thousand
	d := Doubt{Variant: variant, Right: rounded(float64(v.right) / all), Made: 2*v.made > v.occurrences, Tokens: v.occurrences}
	for _, f := range v.foci {
		if p := rounded(float64(f.thousandths) / all); f.focus == variant { // Only its case is in doubt, which no answer here settles.
			d.Right, gain = min(d.Right+p, 1), gain-float64(f.thousandths)/thousand
		} else if p >= tuning.LeastSuggested {
			d.Suggestions = append(d.Suggestions, Suggestion{f.focus, p})
		}
	}
	slices.SortStableFunc(d.Suggestions, func(a, b Suggestion) int { return cmp.Compare(b.Probability, a.Probability) })
	steady := d.Right
	if d.Suggestions = d.Suggestions[:min(len(d.Suggestions), mostSuggestions)]; len(d.Suggestions) > 0 {
		steady = max(steady, d.Suggestions[0].Probability)
	}
	if utf8.RuneCountInString(variant) >= tuning.SteadyLetters {
		steady = max(steady, tuning.SteadyShare)
	}
	// Where the answer does not suit, it undoes what the context got right.
	d.Gain = rounded(gain - (1-steady)*float64(v.made+1)/2)
	return d, steady >= tuning.LeastSteady && d.Gain >= tuning.LeastGain
}

func (p *places) write(w *packed.Writer) {
	p.trim()
	w.Len(len(p.list))
	for _, d := range p.list {
		w.String(d.Variant)
		w.Fixed(d.Content)
		for _, n := range [...]int{d.Start, d.End, int(d.Right*thousand + 0.5), int(d.Gain*thousand + 0.5), int(flag(d.Made) + 2*flag(d.Listed))} {
			w.Int(int64(n))
		}
		w.Len(len(d.Suggestions))
		for _, s := range d.Suggestions {
			w.String(s.Text)
			w.Int(int64(s.Probability*thousand + 0.5))
		}
	}
}

func (p *places) read(r *packed.Reader) {
	share := func() float64 { return float64(r.Int()) / thousand }
	for range r.Len() {
		d := Doubt{Variant: r.String(), Content: r.Fixed(), Start: int(r.Int()), End: int(r.Int()), Right: share(), Gain: share()}
		bits := r.Int()
		d.Made, d.Listed = bits&1 != 0, bits&2 != 0
		for range r.Len() {
			d.Suggestions = append(d.Suggestions, Suggestion{r.String(), share()})
		}
		p.list = append(p.list, d)
	}
}
