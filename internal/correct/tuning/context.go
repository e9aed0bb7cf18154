package tuning

// What a passage says of itself.
const (
	PassageUnits            = 1500      // about a page or two, whatever the document's size
	BorrowedErrors          = 0.3       // what the corpus's rate of errors is worth beside the passage's own
	BorrowedLetters         = 3         // the same for the share that a pattern takes
	BorrowedWords           = 20        // the same for other shares of its words
	BorrowedRules           = 1.5       // the same for the count of a confusion
	BorrowedTopic           = 0.2       // and of a word
	NoiseIterations         = 4         // of expectation-maximisation for its rate of errors
	LeastErrors, MostErrors = 1e-4, 0.3 // the bounds of the corpus's rate
	FewErrors               = 0.05      // share of wrong words below which it has hardly any specks
	WordsPerGap             = 300       // the most, if it has lost its ligatures; a rarer gap is chance
)

// The language model.
const (
	FirstPassWrong             = 0.6       // probability from which a word is counted as its focus
	WideTokens                 = 1_500_000 // whose trigrams and skip-grams are worth their memory
	PairDiscount               = 0.4       // taken off the count of a pair
	BackOffBase, BackOffGrowth = 4, 1.5    // different words expected after one that occurs n times: base + growth · n^¾
	BackgroundWeight           = 0.8       // of the lexicon's pairs beside word classes
	PhraseWeight               = 0.7       // of what a third word changes in the pack's phrases
	UnlistedPair               = 0.1       // the least lift of a pair that the lexicon lacks
	ClassDiscount              = 0.7       // taken off the count of a pair of classes
	ClassSmoothing             = 3         // added to it
	WordClasses                = 110       // commonest words that are a class each
	ClassTokens                = 10        // that such a word needs
	TripleDiscount             = 0.6       // taken off the count of three words
	TripleBase, TripleGrowth   = 3, 1.5    // as for the back-off from two
)

// Ranking, and what is made of its probabilities.
const (
	Trees         = 448 // in each forest
	LearningRate  = 0.15
	Calibration   = 0.85 // the power of an option's probability; in a new collection the trees are too doubtful
	Harm          = 100  // times the fourth power of the probability that the text is right, taken off an edit's confidence
	LeastProposed = 0.1  // confidence below which an edit is not worth storing
	LeastTallied  = 0.05 // probability below which an option has no effect on edits or mappings
	LeastMapped   = 0.2  // confidence below which a mapping is not worth a reviewer's time
	Confident     = 0.9  // from which one may be applied without reading context
)

// Type lists.
const (
	// ConfidentType is Confident for a corpus without pages. Confidence there stays lower, since no
	// neighbour settles which word was meant, and what it lacks is mostly doubt between two corrections.
	ConfidentType = 0.7
	PairTokens    = 3_000_000 // the most in the text that is made of word pairs
)
