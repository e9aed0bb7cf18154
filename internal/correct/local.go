package correct

import (
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// local is what a passage says of itself: its topic, by the words that it uses,
// and the state of its page, by the errors that it shows.
type local struct {
	words, readings []uint16 // by word: after the first pass, and as read
	// Running sums over the units: of errors, and of words that are not healthy.
	wrong, unlisted []float32
	ligatureGaps    int // -1 until they are counted
}

func (c *corrector) survey() {
	l := &c.local
	if l.words == nil {
		l.words, l.readings = make([]uint16, len(c.types.Words)), make([]uint16, len(c.types.Words))
	}
	l.wrong, l.unlisted = append(l.wrong[:0], 0), append(l.unlisted[:0], 0)
	l.ligatureGaps = -1
	for i := range c.units {
		u := &c.units[i]
		l.words[c.words[u.at]]++
		l.readings[u.Word]++
		wrong, unlisted := l.wrong[i], l.unlisted[i]
		if r := u.Reading; r != nil && !r.Healthy {
			wrong, unlisted = wrong+r.Wrong, unlisted+1
		}
		l.wrong, l.unlisted = append(l.wrong, wrong), append(l.unlisted, unlisted)
	}
	c.stretches.Read(c.types, c.words)
	c.fitNoise()
	c.findHabits()
	c.findStrangers()
	c.findNames()
}

func (c *corrector) forgetSurvey() {
	for i := range c.units {
		c.local.words[c.words[c.units[i].at]], c.local.readings[c.units[i].Word] = 0, 0
	}
}

// around returns the mean of a running sum over the units near a site, the site left out.
func around(sums []float32, s *site, reach int) float32 {
	from, to := max(s.first-reach, 0), min(s.last+1+reach, len(sums)-1)
	return (sums[to] - sums[from] - sums[s.last+1] + sums[s.first]) / float32(to-from-(s.last-s.first))
}

// topic returns how often the rest of the passage has a word, and the log of how unusual that is.
func (c *corrector) topic(word int32, s *site) (count, lift float32) {
	if c.language.tokens == 0 {
		return 0, 0
	}
	count = float32(c.local.words[word])
	if c.words[c.units[s.first].at] == word {
		count--
	}
	return count, log((count + tuning.BorrowedTopic) / (c.language.words[word].share*float32(len(c.units)) + tuning.BorrowedTopic))
}
