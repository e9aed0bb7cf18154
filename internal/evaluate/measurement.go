package evaluate

import "math"

// Interval is a share, with the bounds that hold it nineteen times in twenty.
type Interval struct{ Value, Low, High float64 }

// Measurement is the word error rate of a sample of pages.
type Measurement struct {
	Pages, Words int
	// Unaided is After without what the sample taught.
	Before, Unaided, After Interval
	Fixed, Broken          int
}

// Measure sums up the scores of some groups of words, each of which counts as one draw from the corpus.
func Measure(pages int, unaided, taught []Score) Measurement {
	var all Score
	for _, s := range taught {
		all.Merge(s)
	}
	before, after := func(s Score) int { return s.WordErrorsBefore }, func(s Score) int { return s.WordErrorsAfter }
	return Measurement{pages, all.Words, interval(taught, before), interval(unaided, after), interval(taught, after), all.Fixed, all.Broken}
}

// interval is that of a ratio in a cluster sample. It is taken on the scale of logarithms, since a few bad pages make the upper side the longer.
func interval(groups []Score, errorsOf func(Score) int) Interval {
	var errors, words, squares float64
	for _, s := range groups {
		errors, words = errors+float64(errorsOf(s)), words+float64(s.Words)
	}
	n, rate := float64(len(groups)), errors/max(words, 1)
	switch {
	case n < 2 || words == 0:
		return Interval{rate, 0, max(rate, 1)}
	case errors == 0:
		return Interval{0, 0, min(3/words, 1)} // the rule of three
	}
	for _, s := range groups {
		squares += math.Pow(float64(errorsOf(s))-rate*float64(s.Words), 2)
	}
	student := 1.96 + 2.4/(n-1) + 5/((n-1)*(n-1))
	spread := math.Exp(student * math.Sqrt(max(squares*n/(n-1), errors)) / errors)
	return Interval{rate, rate / spread, min(rate*spread, max(rate, 1))}
}
