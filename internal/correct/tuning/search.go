package tuning

// The search. These trade time for recall, and are the same for a corpus of any size.
const (
	MaxReading     = 40  // characters in a word
	MaxStretch     = 120 // and in what is searched at once; a longer reading is left alone
	MostPieces     = 40  // readings that are searched at once
	MostWords      = 24  // in one candidate
	Margin         = 9   // cost behind the best at which context can still favour a candidate
	LineMargin     = 6   // the same for one that crosses a gap
	Beam           = 18  // states of the trie at each place in a reading
	LineBeam       = 10  // and in a stretch of several
	UnlikelyMargin = 2.5 // a rule within this of an unseen one's cost is rationed
	LikelyStep     = 4.5 // what a further rule is taken to cost, when one is clearly needed
	BeamSpread     = 7   // how far a state may trail the best, beyond one unlikely rule
	PathsBefore    = 5   // that a word may follow from one place
	PathsWithin    = 3   // that may end at one place inside a reading
	PathsAtEnd     = 14  // and at its end
	MostSpans      = 5   // candidates that cross a gap and end with the same reading
	NearSlack      = 5   // spares the anagram keys of readings that the beam has explained
	ChainLength    = 7   // bytes in a common error that may lead on to its focus
)

// The search for words that are in no list.
const (
	UnlistedBeam   = 5 // states of the character model at each place
	UnlistedSpread = 7 // how far one may trail the best
	UnlistedBehind = 6 // and the best of the trie's
	UnlistedMargin = 4 // cost behind the best account at which one is kept
	MostUnlisted   = 3 // for one reading
)

// Opening sites, in log odds against leaving the text.
const (
	ContextGain                  = 4      // about the most that context can favour a candidate by
	LeastHealthy                 = -4     // the least score that keeps a site on a healthy word
	LeastOther                   = -7.5   // and on any other
	FitSlack                     = 0.5    // how far below that an option may be before the passage and its trigrams are weighed
	MostBehind                   = 7      // how far an option may trail the best
	MostOptions                  = 6      // at one site
	CommonWord                   = 6      // cost below which no word is worth joining two for
	UncommonWord                 = 9      // cost from which a word may be a piece of another
	TroubleCost                  = 11     // that a word across a gap must be able to have, for the search to be worth its time
	FragmentCost, FragmentLetter = 7, 1.2 // a listed word is as often a piece of another from this cost, and so much more for each letter
	ExactPieces, ExactLetters    = 7, 14  // the most pieces that are tried for spelling a word, and the bytes in all but the last
	PieceWordCost                = 14.5   // of the words whose starts and ends show where a right word may be a piece of another
	OddHyphen                    = 3      // cost from which a hyphen between two words may be a speck
	LooseMarkCost                = 7      // the most for a mark that stands apart from the words
	SpeckShare                   = 0.003  // of a pair's occurrences that may have a speck for a space
	LoneLetterCost               = 8      // from which a letter is no word by itself
	SpacedLetters                = 3      // single ones in a row that show a word to be set apart
	LatticeBeam                  = 12     // how far a way to read a line may trail the best
	MaxGap                       = 5      // characters between the pieces of a word
	PlainSplit                   = 8      // cost that two pieces must save as one word to be plainly split
)

// What other places suggest.
const (
	NameLetters    = 4   // bytes in a name that may repair others
	MostNames      = 64  // kept of a document's, with the same first or last letters
	LettersPerEdit = 4   // by which a reading may differ from one, beyond the first
	NameShare      = 0.3 // chance that a name comes again in its passage
	FillerCost     = 7   // from which a word is worth noting by the words beside it
	OfferMargin    = 12  // how far such a word may trail leaving the text, before its neighbours are read
	ReprintReach   = 3   // trigrams on either side that show a passage to be repeated
)
