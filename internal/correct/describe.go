package correct

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/typelist/script"
	"github.com/emend-ocr/emend/internal/variants"
)

func flag(on bool) float32 {
	if on {
		return 1
	}
	return 0
}

// describeSite fills in the features that a site's rows share. Of several readings,
// the least likely is described in full.
func (c *corrector) describeSite(s *site) {
	row := &c.row
	clear(row[:allFeatures])
	main, other := &c.units[s.first], &c.units[s.last]
	for i := s.first + 1; i <= s.last; i++ {
		if u := &c.units[i]; u.Reading.Leave > main.Reading.Leave {
			main, other = u, main
		}
	}
	c.describeReading(main)
	if s.isJoin() {
		row[fJoin], row[fGapOdds], row[fInner] = 1, s.gapOdds, s.leave.inner
		row[fOtherLeave], row[fOtherHealthy] = other.Reading.Leave, flag(other.Reading.Healthy)
		row[fOtherLength], row[fOtherCase] = float32(utf8.RuneCountInString(other.Reading.Text)), float32(c.caseAt(s.last))
	}
	c.describePlace(s)
	c.describeLine(s, main.Reading)
	c.describeSpelling(s, main.Reading)
	c.describeStranger(s, main.Reading)
	row[fRival], row[fOptions], row[fBestScore] = s.rival, float32(len(s.options)), noScore
	if len(s.options) > 0 {
		best := &s.options[0]
		row[fBestScore], row[fBestChannel], row[fBestFit] = best.score, best.Channel, best.total-s.leave.total
		row[fBestDoubt] = best.Doubt
	}
}

func (c *corrector) describeReading(u *unit) {
	row, r := &c.row, u.Reading
	var w variants.Word
	if r.Word != variants.None {
		w = c.types.Words[r.Word]
	}
	unseen := 1 - flag(c.inModel && r.Count > 0)
	count := float32(r.Count) + unseen
	row[fValid], row[fName], row[fBackground] = flag(r.Valid), flag(w.Name), log(w.Background+1e-12)
	row[fCoverage] = flag(c.types.HasLexicon())
	row[fCount], row[fTypeCount], row[fOwn] = count, float32(w.Count)+unseen, w.Own
	row[fWrong], row[fExpected], row[fLeave] = log((r.Wrong+1e-6)/(1+1e-6-r.Wrong)), log(r.Expected/count+1e-12), r.Leave

	surface := c.text[u.Start:u.End]
	length := float32(utf8.RuneCountInString(r.Text))
	row[fLength], row[fCharCost], row[fWorstChar], row[fCompound] = length, r.CharCost/(length+1), r.WorstChar, r.Compound
	row[fCase], row[fEdges], row[fLocalReading] = float32(r.Case), flag(r.Lead != "")+2*flag(r.Trail != ""), float32(c.local.readings[u.Word])
	if u.Word == variants.Unknown {
		row[fLocalReading] = 1
	}
	for i, char := range surface {
		switch {
		case unicode.IsLower(char):
			row[fOddCapitals] += flag(r.Case == rewrite.Upper)
		case unicode.IsUpper(char):
			row[fOddCapitals] += flag(i > 0 && r.Case != rewrite.Upper)
		case unicode.IsDigit(char):
			row[fDigits]++
		case typelist.IsHyphen(char) || unicode.IsSpace(char):
			row[fBroken] = 1
		case char == '\'' || char == '’':
			row[fMarks] += 0.25
		case !typelist.IsWordRune(char):
			row[fMarks]++
		}
	}
}

func (c *corrector) describePlace(s *site) {
	row, l := &c.row, &c.local
	first, last := &c.units[s.first], &c.units[s.last]
	row[fInCompound] = flag(first.Tail) + 2*flag(s.last+1 < len(c.units) && c.units[s.last+1].Tail)
	if c.language.tokens == 0 {
		return
	}
	row[fMarkBefore], row[fMarkAfter] = float32(min(c.words[first.at-1], variants.FirstWord)), float32(min(c.words[last.at+1], variants.FirstWord))
	row[fCapitalsNear] = float32(c.caseAt(s.first-1) + c.caseAt(s.last+1))
	row[fLeaveLeft], row[fLeaveRight] = log(s.leave.left.lift), log(s.leave.right.lift)
	row[fLeaveCounts], row[fLeaveClass] = min(s.leave.left.count, s.leave.right.count), log(s.leave.left.class*s.leave.right.class)
	row[fLeaveWide] = c.wideFit(s, first.Word, last.Word)
	row[fHasContext], row[fLineEdge] = 1, flag(c.breaksLine(s.first))+2*flag(c.breaksLine(s.last+1))
	row[fWrongBeside], row[fWrongNear], row[fWrongPassage] = around(l.wrong, s, 1), around(l.wrong, s, 15), around(l.wrong, s, 300)
	row[fUnlistedNear] = around(l.unlisted, s, 6) - around(l.wrong, s, 6)
}

// breaksLine reports whether a line, or the passage, ends before unit i.
func (c *corrector) breaksLine(i int) bool {
	return i == 0 || i == len(c.units) || strings.Contains(c.text[c.units[i-1].End:c.units[i].Start], "\n")
}

func (c *corrector) describeSpelling(s *site, r *variants.Reading) {
	row, size := &c.row, float32(len(c.units))
	row[fNoise], row[fErrorLift] = log(c.usualRate())+s.errorLift, s.errorLift
	row[fSplits] = (c.noise.splits - flag(s.isJoin() && c.plainlySplit(s.last))) / (size + tuning.BorrowedWords)
	row[fRespeltHere] = (c.habits.respelt - speltShare(r)*flag(!r.Valid)) / (size + tuning.BorrowedWords)
	if row[fSpelt] = noScore; !r.Spelling.Exists() {
		return
	}
	row[fSpelt], row[fSpeltBelief], row[fSpeltHere] = r.Leave-r.Spelling.Cost, 1, 1
	if len(r.Candidates) > 0 {
		row[fSpelt] = r.Candidates[0].Cost() - r.Spelling.Cost
	}
	for _, id := range r.Spelling.Patterns {
		if id >= 0 {
			row[fSpeltBelief], row[fSpeltHere] = min(row[fSpeltBelief], c.types.Spelling.Patterns[id].Belief), min(row[fSpeltHere], c.localShare(id, r))
		}
	}
}

func (c *corrector) describeStranger(s *site, r *variants.Reading) {
	row, foreign := &c.row, c.strangers.foreign
	row[fShape], row[fLikeShare], row[fAsStranger] = float32(r.Shape), c.likeShare(r), r.Leave-r.Stranger
	row[fForeignBeside], row[fForeignNear], row[fForeignWide] = around(foreign, s, 2), around(foreign, s, 6), around(foreign, s, tuning.LanguageReach)
	q := c.quotationAround(s)
	s.abroad, s.languageLift = c.abroad(s, q), min(c.readingLift(s.first), c.readingLift(s.last), 0)
	row[fForeignQuoted], row[fFamiliar] = c.foreignQuoted(s, q), c.familiar(s, q)
}

// describePattern describes the difference of an option that is likeliest to be spelling.
func (c *corrector) describePattern(s *site, o *option) {
	row, r := &c.row, c.units[s.first].Reading
	row[fDoubt], row[fHabit], row[fOtherNoise] = o.Doubt, o.Habit, row[fNoise]
	if o.Pattern < 0 || o.Doubt == 0 {
		return
	}
	row[fPatternShare], row[fPatternHere], row[fLocalShare] = c.types.Spelling.Patterns[o.Pattern].Share, c.othersWith(o.Pattern, r), c.localShare(o.Pattern, r)
	if c.language.tokens > 0 {
		row[fOtherNoise] = min(row[fNoise], log(c.errorRate(c.noise.sum+c.noise.splits-c.habits.garbled[o.Pattern])))
	}
}

// wideFit returns how many of the three trigrams through a site have been seen.
func (c *corrector) wideFit(s *site, first, last int32) (seen float32) {
	l := &c.language
	if l.tokens == 0 {
		return 0
	}
	from, to := c.units[s.first].at, c.units[s.last].at
	before, after := c.words[from-padding:from], c.words[to+1:to+1+padding]
	ownFirst, ownLast := c.countedWide && c.words[from] == first, c.countedWide && c.words[to] == last
	seen = min(l.wideCount(trigram.Then(before[0]).Then(before[1]).Then(first), ownFirst), 2) +
		min(l.wideCount(trigram.Then(last).Then(after[0]).Then(after[1]), ownLast), 2)
	if first == last {
		seen += min(l.wideCount(trigram.Then(before[1]).Then(first).Then(after[0]), ownFirst && from == to), 2)
	}
	return seen
}

// Values of fKind.
const (
	kindDrop = iota
	kindWord
	kindCompound
	kindHyphenated
	kindRunOn
)

// describeOption fills in the features of one option, after describeSite.
func (c *corrector) describeOption(s *site, k int) {
	row, o := &c.row, &s.options[k]
	clear(row[siteFeatures:allFeatures])
	best, sum := float32(noScore), exp(-s.options[0].score)
	for i := range s.options {
		if sum += exp(s.options[i].score - s.options[0].score); i != k {
			best = max(best, s.options[i].score)
		}
	}
	row[fScore], row[fLead], row[fOverRival] = o.score, o.score-max(best, o.score-12), o.score-max(s.rival, o.score-20)
	row[fShare] = o.score - s.options[0].score - log(min(sum, 1e30))
	row[fTypeScore], row[fChannel], row[fPrior], row[fDistance] = s.leaveCost-o.Cost(), o.Channel, o.Prior, float32(o.Distance)
	row[fFit], row[fFitGain], row[fOptionInner] = o.total, o.total-s.leave.total, o.inner
	left, right := log(o.left.lift), log(o.right.lift)
	row[fLeftGain], row[fRightGain], row[fWorseSide] = left-row[fLeaveLeft], right-row[fLeaveRight], min(left, right)
	row[fPairCounts], row[fWeakerPair] = max(o.left.count, o.right.count), min(o.left.count, o.right.count)
	row[fBackgroundGain] = log(o.left.background * o.right.background / (s.leave.left.background * s.leave.right.background))
	row[fClassGain] = log(o.left.class*o.right.class) - row[fLeaveClass]
	row[fAbroad] = s.abroad
	row[fReadingLanguage], row[fFocusLanguage] = s.languageLift, min(o.languageLift, 0)
	if c.describeReadingOf(s, o); o.isDrop() {
		return
	}
	words := o.Parts()
	row[fWide] = c.wideFit(s, words[0], words[len(words)-1]) - row[fLeaveWide]
	c.describeRules(o)
	c.describePattern(s, o)
	c.describeWords(s, o, words)
}

func (c *corrector) describeRules(o *option) {
	row := &c.row
	row[fChannelPerChar], row[fWorstRule], row[fOps] = o.Channel/(row[fLength]+row[fOtherLength]), o.WorstRule, float32(o.Ops)
	row[fRuleLift], row[fRuleCount], row[fInflection], row[fTakesEdge] = o.ruleLift, o.ruleCount, o.Inflection, float32(o.Lead+o.Trail)
	row[fLikeness], row[fRuleWords], row[fSpelling] = 1, 1e6, o.Spelling
	for _, id := range rulesOf(&o.Candidate) {
		if id < 0 {
			row[fLikeness], row[fRuleWords] = 0, 0
			continue
		}
		rule := &c.types.Channel.Rules[id]
		row[fLikeness], row[fRuleWords] = min(row[fLikeness], rule.Likeness), min(row[fRuleWords], rule.Words)
	}
}

func (c *corrector) describeWords(s *site, o *option, words []int32) {
	row := &c.row
	rarest := words[0]
	length, shortest := c.lengthOf(o)
	row[fKind], row[fShortestPart] = kindWord, float32(shortest)
	for i, id := range words {
		if id == variants.Unknown || rarest != variants.Unknown && c.types.Words[id].Cost > c.types.Words[rarest].Cost {
			rarest = id
		}
		if i > 0 {
			kinds := [...]float32{variants.Space: kindRunOn, variants.Elided: kindRunOn, variants.Hyphen: kindHyphenated, variants.Closed: kindCompound, variants.Linked: kindCompound}
			row[fKind] = max(row[fKind], kinds[o.GlueBefore(i)])
		}
	}
	focus, head, text := &c.types.Words[rarest], &c.types.Words[words[0]], c.types.Text(&o.Candidate)
	for i := s.first; i <= s.last; i++ {
		length -= utf8.RuneCountInString(c.units[i].Reading.Text)
	}
	reading := c.types.TypeOf(c.units[s.first].Reading)
	row[fLengthChange], row[fPrefix] = float32(length), float32(sharedPrefix(reading, text))
	if row[fSuffix] = float32(sharedSuffix(c.types.TypeOf(c.units[s.last].Reading), text)); !s.isJoin() && len(words) == 1 {
		row[fAccents], row[fScripts] = accentChange(reading, text), scriptChange(reading, text)
	}
	row[fFocusCount], row[fCountRatio] = focus.TrueCount, log((float32(focus.Count)+0.3)/row[fTypeCount])
	row[fFocusValid], row[fFocusBackground] = flag(focus.Valid), log(focus.Background+1e-12)
	row[fFocusImplied] = log(focus.Implied + 1e-12)
	row[fCaseShare] = head.CaseShare(c.caseAt(s.first))
	if rarest != variants.Unknown {
		row[fTopicCount], row[fTopicLift] = c.topic(rarest, s)
	}
	for i := range s.options {
		if other := &s.options[i]; !other.isDrop() {
			row[fCountAmong] = max(row[fCountAmong], o.Prior-other.Prior)
		}
	}
}

// accentChange is 1 for a focus that only adds accents to a reading, -1 for one that only takes some
// off, 2 for one that has others, and 0 if the letters themselves differ.
func accentChange(reading, focus string) float32 {
	if isASCII(reading) && isASCII(focus) {
		return 0
	}
	switch onReading, onFocus := channel.Marks(reading, focus); {
	case onReading && onFocus:
		return 2
	default:
		return flag(onFocus) - flag(onReading)
	}
}

// scriptChange is 2 for a focus that is a reading with look-alikes from another alphabet put right, 1 for
// another that has fewer alphabets, and 0 otherwise.
func scriptChange(reading, focus string) float32 {
	if isASCII(reading) {
		return 0
	}
	if unmixed, _ := script.Unmixed(reading); unmixed == focus {
		return 2
	}
	return flag(script.Count(reading) > script.Count(focus))
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf })
}

func sharedPrefix(a, b string) (n int) {
	for _, r := range a {
		if !strings.HasPrefix(b, string(r)) {
			break
		}
		n, b = n+1, b[utf8.RuneLen(r):]
	}
	return n
}

func sharedSuffix(a, b string) (n int) {
	for a != "" {
		r, size := utf8.DecodeLastRuneInString(a)
		if other, _ := utf8.DecodeLastRuneInString(b); other != r || b == "" {
			break
		}
		n, a, b = n+1, a[:len(a)-size], b[:len(b)-size]
	}
	return n
}
