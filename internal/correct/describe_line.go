package correct

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// describeLine fills in what the decoded line says of a site.
func (c *corrector) describeLine(s *site, main *variants.Reading) {
	row, stay := &c.row, float32(0)
	for i := s.first; i <= s.last; i++ {
		stay = min(stay, c.lattice.stays[i])
		row[fListedPieces] += flag(c.units[i].Reading.Valid)
	}
	row[fPieces], row[fSpaced], row[fStay] = float32(s.last-s.first+1), flag(c.units[s.last].spaced && s.isJoin()), max(stay, noScore)
	row[fListedPieces] /= row[fPieces]
	row[fExcess], row[fBestPosterior] = c.types.Excess(main.Word), noScore
	if len(s.options) > 0 {
		row[fBestPosterior] = max(s.options[0].posterior, noScore)
	}
	if c.language.tokens > 0 {
		misread := c.lattice.misread
		row[fMisreadBeside], row[fMisreadNear], row[fMisreadPassage] = around(misread, s, 1), around(misread, s, 6), around(misread, s, tuning.PassageUnits)
		row[fRepeated] = c.repeated(s)
	}
}

// describeReadingOf fills in what the decoded line says of an option, and how it was found.
func (c *corrector) describeReadingOf(s *site, o *option) {
	row := &c.row
	row[fPosterior] = max(o.posterior, noScore)
	row[fOverStay], row[fOwnChannel] = row[fPosterior]-row[fStay], o.Channel-o.ruleLift
	row[fSource], row[fWords], row[fUnlisted] = float32(o.source), float32(o.Len()), flag(o.Unlisted)*(2-flag(o.Accepted))
	for _, id := range rulesOf(&o.Candidate) {
		if id >= 0 {
			rule := &c.types.Channel.Rules[id]
			row[fGroupRate] += log(c.types.Groups.Rate(c.rules.groups, id))
			row[fSpaceOps] += flag(strings.TrimSpace(rule.Reading+rule.Right) == "")
		}
	}
	if row[fSpaceOps] /= max(float32(len(rulesOf(&o.Candidate))), 1); o.isDrop() {
		return
	}
	words, r := o.Parts(), c.units[s.first].Reading
	row[fFocusExcess] = c.types.Excess(words[0])
	if len(words) > 1 {
		row[fHumps] = c.humpsSplit(s, o)
	} else if !s.isJoin() {
		row[fCharGain] = r.CharCost - c.finder.CharCost(&o.Candidate, r)
	}
	if s.isJoin() || c.language.tokens == 0 {
		return
	}
	// A common misreading vouches for itself beside any word, but no more often than the confusion would put it there.
	rate := min(exp(o.ruleLift-o.Channel), 1)
	row[fPairsBeyond] = log((s.leave.left.count + 0.5) * (s.leave.right.count + 0.5) / (rate*o.left.count + 0.5) / (rate*o.right.count + 0.5))
}

// humpsSplit returns the share of an option's spaces that capitals inside the text's words speak for.
func (c *corrector) humpsSplit(s *site, o *option) float32 {
	var humps float32
	previous := ' '
	for _, r := range c.text[c.units[s.first].Start:c.units[s.last].End] {
		humps, previous = humps+flag(unicode.IsUpper(r) && unicode.IsLower(previous)), r
	}
	return min(humps/float32(o.Len()-1), 1)
}

// lengthOf returns the characters in a candidate's words, and those in the shortest.
func (c *corrector) lengthOf(o *option) (all, shortest int) {
	shortest = tuning.MaxStretch
	if o.Phrase != nil {
		for word := range strings.FieldsSeq(o.Phrase.Text) {
			n := utf8.RuneCountInString(word)
			all, shortest = all+n, min(shortest, n)
		}
		return all, shortest
	}
	for _, id := range o.Parts() {
		n := utf8.RuneCountInString(c.types.Words[id].Text)
		all, shortest = all+n, min(shortest, n)
	}
	return all, shortest
}
