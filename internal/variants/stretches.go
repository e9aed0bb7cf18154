package variants

import (
	"slices"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Stretches says which language each place of a text is in, for a corpus that has
// several. A word's own token has no say, so that a misreading cannot vouch for itself.
type Stretches struct {
	model *Model
	// By place and language: its probability by the words before the place, and by those after.
	before, after []float32
	here          []float32
}

// Read runs forward and backward through a text's words, as a hidden Markov model.
func (s *Stretches) Read(m *Model, words []int32) {
	s.model = m
	if size := len(m.languages.shares) * len(words); size > 0 {
		s.before, s.after = slices.Grow(s.before[:0], size)[:size], slices.Grow(s.after[:0], size)[:size]
		s.sweep(s.before, words, 0, 1)
		s.sweep(s.after, words, len(words)-1, -1)
	}
}

func (s *Stretches) sweep(table []float32, words []int32, from, step int) {
	m, shares := s.model, s.model.languages.shares
	n := len(shares)
	copy(table[from*n:], shares)
	for i := from; i+step >= 0 && i+step < len(words); i += step {
		here, next, belonging := table[i*n:][:n], table[(i+step)*n:][:n], m.belonging(words[i])
		var sum float32
		for k := range next {
			next[k] = here[k] * m.lift(words[i], belonging, k, tuning.StretchDoubt)
			sum += next[k]
		}
		for k, share := range shares {
			next[k] = (1-tuning.SwitchRate)*next[k]/sum + tuning.SwitchRate*share
		}
	}
}

// at returns the probability of each language at a place. The next call reuses the slice.
func (s *Stretches) at(place int) []float32 {
	shares := s.model.languages.shares
	s.here = s.here[:0]
	var sum float32
	for k, share := range shares {
		s.here = append(s.here, s.before[place*len(shares)+k]*s.after[place*len(shares)+k]/share)
		sum += s.here[k]
	}
	for k := range s.here {
		s.here[k] /= sum
	}
	return s.here
}

// Lift is the log of how much likelier a word is at a place, for the language there, than in the corpus at large.
func (s *Stretches) Lift(place int, word int32) float32 {
	belonging := s.model.belonging(word)
	if belonging == nil {
		return 0
	}
	var lift float32
	for k, p := range s.at(place) {
		lift += p * s.model.lift(word, belonging, k, tuning.LoanShare)
	}
	return ngram.Log(lift)
}

// ReadingLift is Lift for a reading as it stands. Tokens that neither its own language nor misreadings account for
// belong where they are found: the ie of old French is no loan from a language whose pack happens to list it.
func (s *Stretches) ReadingLift(place int, r *Reading) float32 {
	lift := s.Lift(place, r.Word)
	if lift >= 0 {
		return lift
	}
	explained := tuning.ListedLeeway*s.model.Tokens*s.model.Words[r.Word].Background + tuning.BurstSize*r.Expected + tuning.KnownCount
	if count := float32(r.Count); count > explained {
		return max(lift, ngram.Log(1-explained/count))
	}
	return lift
}

// lift is how much likelier a word is in one language than in the corpus, with some doubt that it matters.
func (m *Model) lift(word int32, belonging []float32, language int, doubt float32) float32 {
	if belonging == nil {
		return 1
	}
	if w := &m.Words[word]; w.Name && w.Cost > tuning.UnusualWord {
		doubt = tuning.NameDoubt
	}
	return doubt + (1-doubt)*belonging[language]/m.languages.shares[language]
}

// HomeLift is the log of how much likelier a candidate is in the language that its reading keeps to, if it does, than in the corpus at large.
func (m *Model) HomeLift(r *Reading, c *Candidate) (lift float32) {
	home, ok := m.home(r.Word)
	if !ok {
		return 0
	}
	for _, word := range c.Parts() {
		lift += ngram.Log(m.lift(word, m.belonging(word), home, tuning.LoanShare))
	}
	return lift
}

// home returns the language in whose stretches a word stands.
func (m *Model) home(word int32) (int, bool) {
	if word < 0 || int(word) >= len(m.languages.homes) {
		return 0, false
	}
	return int(m.languages.homes[word]) - 1, m.languages.homes[word] > 0
}

// findHomes reads a sample of the text for the language that each word of the corpus stands in.
func (m *Model) findHomes(pages [][]int32) {
	n := len(m.languages.shares)
	if n == 0 {
		return
	}
	var s Stretches
	seen := make([]float32, len(m.Words)*n)
	for _, page := range pages {
		s.Read(m, page)
		for place, word := range page {
			for k, p := range s.at(place) {
				seen[int(word)*n+k] += p
			}
		}
	}
	homes := make([]byte, len(m.Words))
	for id := int(FirstWord); id < len(homes); id++ {
		var sum float32
		row := seen[id*n:][:n]
		for _, tokens := range row {
			sum += tokens
		}
		if most := slices.Max(row); most > tuning.HomeShare*sum {
			homes[id] = byte(slices.Index(row, most) + 1)
		}
	}
	m.languages.homes = string(homes)
}
