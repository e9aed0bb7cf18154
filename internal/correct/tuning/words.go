package tuning

// What a lexicon says of a word.
const (
	ListedShare        = 0.5  // of tokens that a lexicon must have to be taken for the language's
	CountedShare       = 0.95 // of running text that the words with a frequency cover
	UncountedShare     = 0.02 // that the others cover
	BareListShare      = 0.2  // the same, in a list with no frequencies at all
	RareWord           = 2e-6 // the most that a word with no frequency can weigh
	RareLength         = 8    // mean letters in such a word
	RareSpread         = 3.5  // and their standard deviation
	LexiconWeight      = 0.3  // tokens that its frequencies are worth, for each of the corpus's
	LeastLexiconTokens = 20_000
	PairsShare         = 0.7    // of running text that a list of the commonest pairs covers
	PhraseWorth        = 1e-7   // the least for a phrase to be kept in a pack: its probability, times the log of what it changes
	SentenceOpens      = -2.7   // the log of the share of words that open a sentence
	LexiconSample      = 15_000 // of its words that teach the character model
)

// How a word is capitalised, before its own tokens are counted.
const (
	TitleShare       = 0.12
	NameTitleShare   = 0.93 // for a word that is listed with a capital
	UpperShare       = 0.03
	LeastCaseShare   = 0.01 // twice this for a capital first
	MisreadCaseShare = 0.15 // the least, where the first letter is misread and says little
	UsualCase        = 0.8  // the share from which a word's own case outweighs a misread first letter's
)

// Right words that neither the lexicon nor the corpus has shown yet.
const (
	NovelScale       = 4    // their share of tokens is this over the cube root of the corpus's size
	NovelWithLexicon = 3    // times fewer
	NovelLower       = 0.4  // share in small letters
	NovelUpper       = 0.05 // share in capitals
	NovelInflection  = 0.2  // chance that a usual form of a known word turns up
	MaxAcronym       = 6    // letters
	AcronymLetter    = 3.3  // cost of each, with that of going on or ending
	OddLetter        = 13   // cost of a character that no language would put there
	UnusualWord      = 11   // cost of a word that a text has once in some 60,000
	QuotationReach   = 3    // words on either side that show a short quotation
	PhraseReach      = 4    // on either side, among which the commonest words of other languages are sought
	LanguageReach    = 30   // and a passage in another language
)

// Inflection, induced from pairs of endings that healthy words alternate between.
const (
	MinStem         = 4     // characters
	MaxEnding       = 3     // characters
	MinStems        = 5     // that must take both endings
	LeastInflection = 0.005 // share of the stems with one ending that have the other too
	UsualInflection = 0.15  // that share from which a mapping is left to context
)

// The parts of a token.
const (
	ClosedCost       = 2   // of standing in a closed compound
	InnerCapitalCost = 4   // of a piece with a capital standing inside a word
	FirstPartCost    = 6.5 // the least of a word that another follows there
	LastPartCost     = 9   // and of one that follows another
	HyphenCost       = 4   // of following a hyphen
	MinPart          = 3   // characters in each part of a closed compound
	MinElisions      = 12  // words that a prefix such as l' must stand before to be a word
	TypesPerElision  = 300 // or one for so many types, since stray apostrophes add up too
	FocusCount       = 2   // tokens that an unlisted word needs to be a focus, unless the user sets another figure
	KnownCount       = 3   // tokens that make an unlisted part a word
	BreakOdds        = 10  // how far a hyphen favours one word over two, and a dash two over one
	UnseenEdgeCost   = 11  // of a mark that the corpus never has beside a word
)

// A type's count, against what misreadings of its neighbours would give.
const (
	BurstShare   = 0.1 // of misreadings that come in bursts
	BurstSize    = 4   // times the expected count
	ListedLeeway = 6   // times its frequency in the lexicon that a listed word may have unsuspected
	UsualExcess  = 1   // the log of that from which its candidates are kept the more readily
	MostLeeway   = 4   // and by how much at most
	UnjudgedOwn  = 0.4 // share taken as right of an unlisted word that was not searched
	SureOwn      = 0.9 // share that lets a word teach the character model
	SureWrong    = 0.7 // probability that lets a listed word teach a confusion, and a variant lead on to its focus
)

// Letters in a number.
const (
	NumberBytes                 = 12        // the most in one
	PlainNumber, DoubtfulNumber = 0.85, 0.4 // the probability that a form is the number that it looks like, on a badly read page
	NumberLabels                = 0.002     // a page's share of garbled words at which it is as likely a label
	NumberHere                  = 10        // what the same number counts for in the passage, against once in the corpus
	NumberAlike                 = 0.05      // and one that starts with the same two digits
)
