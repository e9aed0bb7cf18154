package correct

// The ranker's features. None names a word or a language. Those up to
// siteFeatures describe a site and are all that the row for leaving it has; the
// rest describe one option. A change to this list needs a new rankerVersion.
const (
	fJoin = iota
	fValid
	fName
	fBackground
	fCoverage
	fCount
	fTypeCount
	fWrong
	fExpected
	fLeave
	fOwn
	fLength
	fCharCost
	fWorstChar
	fDigits
	fMarks
	fCase
	fOddCapitals
	fCompound
	fEdges
	fBroken
	fInCompound
	fMarkBefore
	fMarkAfter
	fCapitalsNear
	fLeaveLeft
	fLeaveRight
	fLeaveCounts
	fLeaveWide
	_ // 0; older rankers have skip-grams here
	fLeaveClass
	fHasContext
	fWrongBeside
	fWrongNear
	fWrongPassage
	fUnlistedNear
	fLocalReading
	fGapOdds
	fOtherLeave
	fOtherLength
	fOtherHealthy
	fOtherCase
	fInner
	fRival
	fBestScore
	fBestChannel
	fBestFit
	fOptions
	fNoise
	fErrorLift
	fSplits
	fSpelt
	fSpeltBelief
	fSpeltHere
	fRespeltHere
	fShape
	fLikeShare
	fAsStranger
	fForeignBeside
	fForeignNear
	fForeignWide
	fBestDoubt
	fLineEdge
	fForeignQuoted
	fFamiliar
	fPieces
	fListedPieces
	fSpaced
	fStay
	fBestPosterior
	fExcess
	fMisreadBeside
	fMisreadNear
	fMisreadPassage
	fRepeated
	siteFeatures
)

// siteFeaturesOf says how many of them a ranker of each format knows.
var siteFeaturesOf = [...]int{1: fNoise, 2: fPieces, 3: fPieces, rankerVersion: siteFeatures}

const (
	fKind = siteFeatures + iota
	fScore
	fLead
	fShare
	fTypeScore
	fChannel
	fChannelPerChar
	fWorstRule
	fOps
	fLikeness
	fRuleWords
	fSpelling
	fRuleLift
	fRuleCount
	fDistance
	fLengthChange
	fPrefix
	fSuffix
	fTakesEdge
	fInflection
	fPrior
	fFocusCount
	fCountRatio
	fCountAmong
	fFocusValid
	fFocusBackground
	fCaseShare
	fShortestPart
	fFit
	fFitGain
	fLeftGain
	fRightGain
	fWorseSide
	fPairCounts
	fWeakerPair
	fBackgroundGain
	fClassGain
	fWide
	_
	fOptionInner
	fTopicCount
	fTopicLift
	fOverRival
	fDoubt
	fPatternShare
	fPatternHere
	fLocalShare
	fOtherNoise
	fFocusImplied
	fHabit
	fAccents
	fScripts
	fReadingLanguage
	fFocusLanguage
	fAbroad
	fPosterior
	fOverStay
	fOwnChannel
	fGroupRate
	fSource
	fWords
	fUnlisted
	fSpaceOps
	fHumps
	fCharGain
	fFocusExcess
	fPairsBeyond
	allFeatures
)

// Family is a group of features that an ablation takes away together.
type Family struct {
	Name     string
	features []int
}

// Families returns the groups of features. The noisy channel's own score, which
// sums up the channel, popularity and bigrams, is a family of its own.
func Families() []Family {
	return []Family{
		{"noisy-channel score", []int{fScore, fLead, fShare, fTypeScore, fBestScore, fWrong, fExpected, fRival, fOverRival}},
		{"confusion rules", []int{fChannel, fChannelPerChar, fWorstRule, fOps, fLikeness, fRuleWords, fBestChannel}},
		{"spelling", []int{fSpelling, fSpelt, fSpeltBelief, fSpeltHere, fRespeltHere, fBestDoubt, fDoubt, fHabit, fPatternShare, fPatternHere, fLocalShare, fFocusImplied, fAccents}},
		{"names, identifiers and quotations", []int{fShape, fLikeShare, fAsStranger, fForeignBeside, fForeignNear, fForeignWide, fForeignQuoted, fFamiliar, fReadingLanguage, fFocusLanguage, fAbroad}},
		{"string similarity", []int{fDistance, fLengthChange, fPrefix, fSuffix, fInflection, fLength}},
		{"popularity", []int{fCount, fTypeCount, fLeave, fOwn, fPrior, fFocusCount, fCountRatio}},
		{"frequency among candidates", []int{fCountAmong, fOptions}},
		{"lexicons", []int{fValid, fName, fBackground, fCoverage, fFocusValid, fFocusBackground}},
		{"peculiarity", []int{fCharCost, fWorstChar, fDigits, fMarks, fOddCapitals, fEdges, fTakesEdge, fScripts}},
		{"case and punctuation", []int{fCase, fMarkBefore, fMarkAfter, fCapitalsNear, fCaseShare, fLineEdge}},
		{"exact context", []int{fLeaveLeft, fLeaveRight, fLeaveCounts, fLeaveWide, fBestFit, fFit, fFitGain, fLeftGain, fRightGain, fWorseSide, fPairCounts, fWeakerPair, fBackgroundGain, fWide}},
		{"relaxed context (word classes)", []int{fLeaveClass, fClassGain}},
		{"posteriors of the line", []int{fStay, fBestPosterior, fPosterior, fOverStay}},
		{"repeated passages and names", []int{fRepeated, fSource}},
		{"unlisted words", []int{fUnlisted, fCharGain}},
		{"counts beyond what is expected", []int{fExcess, fFocusExcess, fPairsBeyond}},
		{"split words", []int{fGapOdds, fOtherLeave, fOtherLength, fOtherHealthy, fOtherCase, fInner, fOptionInner, fShortestPart, fCompound, fBroken, fInCompound, fPieces, fListedPieces, fSpaced, fWords, fSpaceOps, fHumps}},
		{"state of the page", []int{fWrongBeside, fWrongNear, fWrongPassage, fUnlistedNear, fRuleLift, fRuleCount, fNoise, fErrorLift, fSplits, fOtherNoise, fMisreadBeside, fMisreadNear, fMisreadPassage, fOwnChannel, fGroupRate}},
		{"document topic", []int{fLocalReading, fTopicCount, fTopicLift}},
	}
}

// monotone lists the features that can only speak for an option, or only against it.
var monotone = map[int]int{
	fScore: 1, fLead: 1, fShare: 1, fTypeScore: 1, fLikeness: 1, fRuleLift: 1, fRuleCount: 1, fFit: 1, fFitGain: 1,
	fLeftGain: 1, fRightGain: 1, fWorseSide: 1, fPairCounts: 1, fWeakerPair: 1, fBackgroundGain: 1, fClassGain: 1,
	fWide: 1, fOptionInner: 1, fTopicCount: 1, fTopicLift: 1, fOverRival: 1, fCaseShare: 1,
	fChannel: -1, fChannelPerChar: -1, fWorstRule: -1, fSpelling: -1, fInner: -1, fGapOdds: 1,
	fPosterior: 1, fOverStay: 1, fOwnChannel: -1, fGroupRate: 1, fHumps: 1, fCharGain: 1, fPairsBeyond: -1, fExcess: 1,
	fDoubt: -1, fHabit: -1, fForeignQuoted: -1, fOtherNoise: 1, fNoise: 1, fErrorLift: 1, fReadingLanguage: -1, fFocusLanguage: 1, fAbroad: -1,
}
