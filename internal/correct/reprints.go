package correct

import (
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// Advertisements, formulas and running heads come again and again. Two words that are seldom together
// then tell the next, however badly it was read, and the trigrams show how long the copies agree.

// frames returns the keys of the two words before a place, and of the two after it.
func frames(words []int32, at int) [2]ngram.Key {
	return [2]ngram.Key{ngram.Key(1).Then(words[at-2]).Then(words[at-1]), ngram.Key(2).Then(words[at+1]).Then(words[at+2])}
}

// addFillers notes the uncommon words that a passage has read well, by their frames.
func (c *Context) addFillers(p *passage) {
	for i := range p.units {
		u := &p.units[i]
		if r := u.Reading; r != nil && r.Healthy && r.Leave > tuning.FillerCost && u.Word >= variants.FirstWord && p.words[u.at] == u.Word {
			for _, frame := range frames(p.words, u.at) {
				c.fillers.KeepLeast(frame, uint32(u.Word))
			}
		}
	}
}

// offerReprints offers a reading that is no word what other passages have in its frames.
func (c *corrector) offerReprints(s *site, from int) {
	u := &c.units[s.first]
	if u.Reading.Healthy {
		return
	}
	for _, frame := range frames(c.words, u.at) {
		word := int32(c.language.counts.fillers.Get(frame))
		if word < variants.FirstWord || int(word) >= len(c.types.Words) || word == u.Word {
			continue
		}
		if read, filler := len(u.Reading.Text), len(c.types.Words[word].Text); 3*min(read, filler) >= 2*max(read, filler) {
			c.offer(s, from, word, c.types.Words[word].Cost, byReprint)
		}
	}
}

// repeated returns how many of the trigrams on either side of a site occur elsewhere too.
func (c *corrector) repeated(s *site) (n float32) {
	from, to := c.units[s.first].at, c.units[s.last].at
	for k := 1; k <= tuning.ReprintReach; k++ {
		for _, at := range [...]int{from - k - 2, to + k} {
			if at >= 0 && at+2 < len(c.words) {
				n += min(c.language.wideCount(trigram.Then(c.words[at]).Then(c.words[at+1]).Then(c.words[at+2]), c.countedWide), 1)
			}
		}
	}
	return n
}
