package variants

import (
	"sync"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// induceEndings finds the pairs of endings that healthy words alternate between
// (-s and nothing, -ed and -ing), each with the share of the words with the second
// ending that also have a form with the first.
func induceEndings(healthy []string) map[[2]string]float32 {
	byStem, stems := map[string][]string{}, map[string]int{}
	for _, word := range healthy {
		cut, length := len(word), utf8.RuneCountInString(word)
		for n := 0; n <= tuning.MaxEnding && length-n >= tuning.MinStem; n++ {
			byStem[word[:cut]] = append(byStem[word[:cut]], word[cut:])
			stems[word[cut:]]++
			_, size := utf8.DecodeLastRuneInString(word[:cut])
			cut -= size
		}
	}
	both := map[[2]string]int{}
	for _, endings := range byStem {
		for _, a := range endings {
			for _, b := range endings {
				if commonPrefix(a, b) == 0 && a != b {
					both[[2]string{a, b}]++
				}
			}
		}
	}
	shares := map[[2]string]float32{}
	for pair, n := range both {
		if share := float32(n) / float32(stems[pair[1]]+10); n >= tuning.MinStems && share >= tuning.LeastInflection {
			shares[pair] = share
		}
	}
	return shares
}

// Inflection returns how usual it is for a word like focus to have a form like typ.
func (m *Model) Inflection(typ, focus string) float32 {
	stem := commonPrefix(typ, focus)
	if stem < tuning.MinStem {
		return 0
	}
	return m.endings[[2]string{typ[stem:], focus[stem:]}]
}

// commonPrefix returns the length in bytes of the whole characters that a and b start with.
func commonPrefix(a, b string) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	for n > 0 && n < len(a) && !utf8.RuneStart(a[n]) {
		n--
	}
	return n
}

// half assigns a word to one of the two character models. That model never
// learns an unlisted word of its own half, so no word vouches for itself.
func half(word string) int { return int(ngram.Key(1).Text(word) >> 63) }

// CharCost is what a type would cost, letter by letter, by the character model that judged a reading.
func (m *Model) CharCost(typ string, beside *Reading) float32 {
	cost, _ := m.chars[half(m.TypeOf(beside))].Cost(typ)
	return cost
}

// CharCost is that of a candidate of one word. It remembers the last ones.
func (f *Finder) CharCost(c *Candidate, beside *Reading) float32 {
	m := f.model
	key := 2*c.Words[0] + int32(half(m.TypeOf(beside)))
	slot := &f.charCosts[int(key)%len(f.charCosts)]
	if c.Phrase != nil {
		slot = &wordCost{}
	}
	if slot.key != key || key < 2*FirstWord {
		*slot = wordCost{key, m.CharCost(m.Text(c), beside)}
	}
	return slot.cost
}

type wordCost struct {
	key  int32
	cost float32
}

// learnSpelling fits the character models and the endings to the healthy words.
func (m *Model) learnSpelling(judged bool) {
	var valid, healthy, unlisted []string
	listed := 0
	for i := range m.Words {
		listed += int(flags(m.Words[i].Valid))
	}
	stride, constant := listed/tuning.LexiconSample+1, m.Spelling.Constant()
	for id := int(FirstWord); id < len(m.Words); id++ {
		switch w := &m.Words[id]; {
		case w.Valid && (w.Count > 0 && w.Own > 0.5 || w.Count == 0 && id%stride == 0):
			if valid = append(valid, w.Text); w.Count > 0 {
				healthy = append(healthy, w.Text)
			}
		case w.Valid, w.Own < tuning.SureOwn, w.Count == 0:
		case m.HasLexicon() && mayHide(constant, w.Text): // or mefme and mefmes would vouch for each other
		case !m.HasLexicon() && (judged || w.Count > 1), judged && (w.Count > 1 || w.Standard != Unknown):
			healthy, unlisted = append(healthy, w.Text), append(unlisted, w.Text)
		}
	}
	var wg sync.WaitGroup
	defer wg.Wait()
	wg.Go(func() { m.endings = induceEndings(healthy) })
	var both ngram.Chars
	for _, word := range valid {
		both.Learn(word)
	}
	m.chars = [2]ngram.Chars{both, {Table: both.Clone()}}
	for _, word := range unlisted {
		m.chars[1-half(word)].Learn(word)
	}
}
