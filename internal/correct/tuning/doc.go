// Package tuning holds the constants of the model in one place. None names a word or a language.
//
// Those in fitted.go are fitted to ground truth by tools/quality, which measures each
// language with values that were fitted without it. The others are priors, thresholds
// and budgets, which the ranker's trees correct for: train those again after a change.
//
// A cost is a negative natural logarithm of a probability.
package tuning

// Fit holds the constants that are fitted.
type Fit struct {
	// Context, PageRules and PageNoise weigh the parts of the noisy channel's score beside what
	// the type list says: a word's neighbours, the confusions of its passage, and that passage's noise.
	Context, PageRules, PageNoise float32
	// Signs has, in the order of spelling.Signs, what each vote counts for in log odds for spelling.
	Signs []float32
}
