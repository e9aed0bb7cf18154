// Package spelling is the first of two channels in series: how a printer spells a
// word. The second, in package channel, is how an engine reads that spelling.
//
// Both show as patterns by which a corpus's words differ from standard ones. A
// Survey gathers the signs that tell the two kinds apart, and lets them vote. The
// Model then has each pattern with the belief that it is spelling, and its rate.
package spelling

import (
	"math"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
)

// The signs that vote on a pattern. A change to this list needs tuning.Fitted to be fitted again.
const (
	always = iota
	looksAlike
	soundsAlike
	elides
	accentAdded
	accentLeftOff
	accentSwapped
	meant
	notLetters
	// The signs from here on come from the corpus.
	company
	fashion
	listed
	// Those from here on need the pattern's words.
	rising
	rate
	recurs
	alternates
	placed
	atEnd
	oddness
	reversed
	rivals
	misreadToo
	support
	clusters
	// The rest are products of two.
	alikeAndCommon
	alikeAndGarbled
	soundAndFashion
	soundAndClusters
	bareAndCommon
	oddAndRecurs
	signs
)

// Signs says what each one is.
var Signs = [signs]string{
	always:           "before any evidence",
	looksAlike:       "the letters look alike",
	soundsAlike:      "they sound alike",
	elides:           "an apostrophe stands for a vowel",
	accentAdded:      "the reading has an accent more",
	accentLeftOff:    "it has one fewer",
	accentSwapped:    "it has another",
	meant:            "it is an abbreviation or a capital's only sort, which settles it",
	notLetters:       "it has marks that are not letters",
	company:          "how garbled the other words on its pages are",
	fashion:          "how much else the corpus spells otherwise",
	listed:           "the standard is a lexicon's",
	rising:           "its pages are worse than the usual one",
	rate:             "the share of its letters that it takes",
	recurs:           "a word that has it has it again",
	alternates:       "a page has both forms of a word",
	placed:           "it keeps to a few neighbouring letters",
	atEnd:            "it ends words",
	oddness:          "it makes words that the character model does not expect",
	reversed:         "the opposite pattern occurs too",
	rivals:           "its standard letters also come out in other ways",
	misreadToo:       "its reading also stands for other letters",
	support:          "the number of its words",
	clusters:         "it keeps to some pages",
	alikeAndCommon:   "look alike × share",
	alikeAndGarbled:  "look alike × garbled",
	soundAndFashion:  "sound alike × other spellings",
	soundAndClusters: "sound alike × some pages",
	bareAndCommon:    "accent fewer × share",
	oddAndRecurs:     "unexpected × again",
}

// Votes holds what each sign says of a pattern.
type Votes [signs]float32

// belief weighs the votes, and returns the probability that a pattern is spelling.
func (v *Votes) belief(weights *Votes) float32 {
	var sum float32
	for i, x := range v.multiply() {
		sum += weights[i] * x
	}
	return max(float32(1/(1+math.Exp(float64(-sum)))), v[meant])
}

// letterVotes gives the signs that need nothing but the letters.
func letterVotes(rule channel.Rule) (v Votes) {
	small := channel.Rule{Reading: strings.ToLower(rule.Reading), Right: rule.Right}
	onReading, onRight := channel.Accents(rule)
	if channel.SwapsLetters(rule) && !channel.SoundsAlike(small) {
		onReading, onRight = false, false
	}
	v[always], v[soundsAlike], v[elides] = 1, flag(channel.SoundsAlike(small)), flag(channel.Elides(small))
	v[accentAdded], v[accentLeftOff], v[accentSwapped] = flag(onReading && !onRight), flag(onRight && !onReading), flag(onReading && onRight)
	v[meant] = flag(IsMeant(rule))
	if !onReading && !onRight {
		v[looksAlike] = channel.Likeness(rule)
	}
	v[notLetters] = flag(v[elides] == 0 && strings.ContainsFunc(rule.Reading, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }))
	return v
}

// IsMeant reports a difference that no engine makes up: an abbreviation, or a capital that served for another.
func IsMeant(rule channel.Rule) bool { return channel.Abbreviates(rule) || channel.OneSort(rule) }

// SoundsAlike reports a change that keeps the sound, alone or with a neighbour: o for a does before an i.
func (c Change) SoundsAlike() bool {
	reading, before, after := strings.ToLower(c.Reading), string(c.Before), string(c.After)
	return channel.SoundsAlike(channel.Rule{Reading: reading, Right: c.Right}) ||
		channel.SoundsAlike(channel.Rule{Reading: before + reading, Right: before + c.Right}) ||
		channel.SoundsAlike(channel.Rule{Reading: reading + after, Right: c.Right + after})
}

// inContext adds what the neighbours make of a change.
func (v Votes) inContext(c Change) Votes {
	if v[soundsAlike] == 0 && c.SoundsAlike() {
		v[soundsAlike], v[looksAlike] = 1, v[looksAlike]/2
	}
	return v
}

// multiply fills in the products. Letters that look alike may be misread however often,
// for one, whereas a sound that is spelt otherwise is likelier among other such.
func (v *Votes) multiply() *Votes {
	v[alikeAndCommon], v[alikeAndGarbled] = v[looksAlike]*v[rate], v[looksAlike]*v[company]
	v[soundAndFashion], v[soundAndClusters] = (v[soundsAlike]+v[elides])*v[fashion], v[soundsAlike]*v[clusters]
	v[bareAndCommon], v[oddAndRecurs] = v[accentLeftOff]*v[rate], v[oddness]*v[recurs]
	return v
}

// isSpeltSo says how far the letters alone suggest a spelling.
func (v *Votes) isSpeltSo() float32 {
	return min(v[soundsAlike]+v[elides]+v[meant]+v[accentAdded]+v[accentLeftOff]+v[accentSwapped], 1)
}

func flag(on bool) float32 {
	if on {
		return 1
	}
	return 0
}

func log(x float32) float32 { return float32(math.Log(float64(x))) }
