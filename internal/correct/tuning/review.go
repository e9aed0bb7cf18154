package tuning

// What an answer is expected to gain, in words.
const (
	Guessable      = 0.5  // share of the errors with no right suggestion that a reviewer can put right
	LeastJoin      = 0.3  // probability from which pieces are asked about as one word
	LeastSuggested = 0.02 // probability of a suggestion that is shown
	LeastGain      = 0.25 // below which a place is not asked about
	MostPlaces     = 4000 // that a run keeps
	MostWordRows   = 3000 // and words
	SteadyLetters  = 5    // from which a reading nearly always stands for one word
	SteadyShare    = 0.85 // of its occurrences that one answer then suits
	LeastSteady    = 0.6  // that share, below which a word is asked about line by line
	LeastRow       = 2    // occurrences that make a word a question of its own
)

// ErrorWeights turn a passage's probabilities into the word errors that it keeps. A garbled word often takes its neighbours with it.
type ErrorWeights struct {
	Word     float32 // for any word
	Unlisted float32 // for one that nothing vouches for, and that has no candidate
	Doubtful float32 // for an edit that is wrong
	Unknown  float32 // for a word that is left, and is wrong in a way that nothing suggests
}

// These are least squares over the pages of thirteen collections. Lessons have seen what the model overlooks, and need less.
var (
	UnaidedErrors = ErrorWeights{Word: 0.004, Unlisted: 0.17, Doubtful: 1.35, Unknown: 1.9}
	TaughtErrors  = ErrorWeights{Word: 0.002, Doubtful: 1.2, Unknown: 1.3}
)
