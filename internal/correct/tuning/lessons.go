package tuning

// Learning from transcribed pages.
const (
	LessonWords     = 30_000   // the most that are learnt from
	LessonGroups    = 8        // that they are cut into at least
	PieceWords      = 400      // that are compared with their transcription at once
	ExerciseBytes   = 24 << 10 // of a longer document that are decoded at once
	Folds           = 4        // of the cross-validation
	LessonChanges   = 3        // in a word, beyond which it teaches no confusion
	NovelSightings  = 2        // of a confusion, from which it may give a word that is known from nowhere
	LeastOption     = 0.002    // probability that an option has at least, before the lessons move it
	TaughtCost      = 4        // of a word that only the lessons suggest, before they move it
	UnsuspectedCost = 4        // the most for a word to be wrong in a way that nothing suggests
	UnknownCost     = 18       // the most for a word there
	LessonMargin    = 0.02     // share of the errors that the lessons must remove in the cross-validation to be used
	BrokenWeight    = 0.5      // what a broken word counts for beyond being an error, when the threshold is chosen
)

// Fitting the lessons' weights.
const (
	LessonEpochs  = 8
	LessonStep    = 0.3
	LessonInertia = 0.5 // the squared slopes that a weight starts with, which keeps its first steps short
	TaughtRidge   = 1   // toward zero, for the words that the lessons suggest
	RankedRidge   = 6   // and for what the trees have judged already
	LeastWeight   = 0.005
)

// Threshold turns probabilities into an edit's confidence: that of the option to a power, less
// Harm times the fourth power of the probability that the text is right.
type Threshold struct{ Power, Harm float32 }

// Thresholds are those that transcribed pages choose from, the most careful first.
var Thresholds = [...]Threshold{{0.7, Harm}, {0.55, 40}, {0.55, 10}}
