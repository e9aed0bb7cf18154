package tuning

// Fitting both channels to the type list.
const (
	Iterations    = 3          // of expectation-maximisation in each round
	SmallCorpus   = 100_000    // readings up to which a corpus is fitted on them all
	Refits        = 2          // to the decoded lines of the sample, after that
	RefitTokens   = 1000       // that a corpus needs for those to teach anything
	FrequentCost  = 2.5        // of a confusion on a page, below which it may explain a common reading away
	SplitExamples = 500        // of its split words that a model keeps, to show their confusions by
	RunOnLeeway   = 1.5        // how far a common run-on's count is doubted there
	LeastDecoded  = 0.1        // probability that an edit needs to count there
	TypeListSay   = 1          // tokens that the type list's verdict on a word is worth beside the decoded ones
	CommonSample  = 14_000     // readings that a large corpus is fitted on: its commonest
	RareSample    = 16_000     // and a sample of the rest
	MaxJudged     = 40_000     // commonest readings that are judged before the focus words are settled
	SampleBytes   = 2500 << 10 // of text that are read to tell the channels apart
	PageBytes     = 3 << 10    // in one page of that sample
	Say           = 4          // the most tokens that one word counts for, or the common ones would outvote the many
	LoneWord      = 0.7        // taken off a pattern's words: what shows in one word is that word's own affair
	LoneAlike     = 0.6        // given back if the letters look alike
	LeastShare    = 0.03       // of a reading's errors that a candidate needs to teach anything
	LeastWrong    = 0.02       // and the probability that it needs
	FitMargin     = 5          // cost behind the best past which only context could favour one
)

// Spelling.
const (
	LeastChance     = 0.15  // that a pair needs to be surveyed
	MaxPatterns     = 4000  // that are kept; the rest show in a word or two
	SurveyPasses    = 2     // since noise is measured by the misreadings, and those are told by the noise
	LeastNoise      = 0.001 // share of garbled words below which all pages are alike clean
	UsualNoise      = 0.02  // the share at which a pattern's company says nothing
	PlainGarble     = 0.4   // what a pair counts for as noise if its letters do not look alike
	OddGarble       = 0.15  // more for each unit of cost that it adds to its word
	OpenBelief      = 0.55  // from which a pattern is left alone, and a person is asked
	SureBelief      = 0.8   // from which it is spelling
	HabitWords      = 6     // that a pattern needs for a verdict; rarer ones are weighed word by word
	HabitShare      = 0.02  // and the share of its letters, on the pages that show it
	RateWeight      = 20    // letters, none of them respelt, that a pattern's rate starts from
	LeastRate       = 2e-4  // below which a spelling is not worth matching
	LeastHabit      = 0.05  // the same for its probability
	MaxSpellingCost = 14    // of all the spellings in one word
	NovelCost       = 4     // about what a new word costs beyond its characters
	KeptHabit       = 0.4   // probability from which an implied word keeps a difference
)

// A constant misreading, which may outnumber the right reading.
const (
	ConstantShare  = 0.15 // of its letters, on the pages that show it
	ConstantWords  = 12   // that must show it
	ConstantBelief = 0.3  // the most that may speak for spelling
	MostUndone     = 3    // in one word
	ByEarCost      = 2    // of each spelling behind it that only sounds right
)

// Misreading.
const (
	MaxSide         = 3     // characters on one side of a rule
	StartRate       = 0.01  // share of characters taken to be misread before any are counted
	MaxErrorRate    = 0.05  // the most that this share is taken to be
	MaxRate         = 0.9   // of one rule
	LeastPrior      = 0.15  // share of a rule's prior that stays however much is printed
	PriorWeight     = 400   // printed characters that the prior is worth
	UnseenShare     = 0.002 // rate of a confusion with no evidence, relative to that of all errors
	AlikeShare      = 0.3   // the same for letters that look very much alike
	LongSFactor     = 3     // times that for f in the place of s
	LostSpaceShare  = 0.1   // the same for a lost space or hyphen
	AddedSpaceShare = 0.3   // of that, for an added one
	MarkedGapShare  = 0.2   // and for a mark and a space inside a word
	LetterSpaceRate = 0.15  // of a space between two letters, in a word that is set so
	AccentLikeness  = 0.75  // of letters that differ only in their marks, from 0 to 1
	MinLongWords    = 2.5   // that must show a long rule which the prior lacks
	NeighbourFactor = 3     // by which a neighbour must raise a rule's rate to become part of it
	CapitalCost     = 2.3   // what a small letter's rule costs more when a capital borrows it
	AcceptedFactor  = 4     // what a reviewer's verdict does to a rule's rate
	RejectedFactor  = 0.01
	SpeckCost       = 7.5    // the most for a hyphen in the space between two words
	Burst           = 1      // less for each misreading in a word after the first, since damage comes in patches
	SplitAgain      = 2.5    // the most for a further space in a word
	RunOnAgain      = 3.5    // and for a further lost one
	PlaceWords      = 6      // that must show a rule for its rates at the ends of words to be half its own
	StrayCost       = 7      // of a stray mark that stands alone
	StrayByteCost   = 2      // more for each of its bytes
	StrayTokens     = 20_000 // that it takes to know that a short word does not belong
)

// Groups of pages with the same typeface or engine.
const (
	MostGroups      = 8
	GroupPages      = 3   // that two groups need each
	GroupIterations = 6   // of expectation-maximisation for each new one
	GroupGain       = 10  // in log likelihood that it must bring
	GroupErrors     = 100 // what the corpus's mix of confusions is worth beside a group's own
	GroupBorrows    = 2   // and its count of one confusion
	GroupSay        = 0.5 // of each confusion of a page, since they come in runs
)
