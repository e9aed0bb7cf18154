package channel

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/tuning"
)

// Exposure counts how often each short string was printed, and so could be misread.
type Exposure struct {
	small, capital map[string]float64
	chars          float64
}

// NewExposure returns an exposure with nothing printed.
func NewExposure() *Exposure {
	return &Exposure{small: map[string]float64{}, capital: map[string]float64{}}
}

// Add counts a word printed so many times in all, with a capital first, and all in capitals.
func (e *Exposure) Add(word string, count, titles, uppers float64) {
	e.small[" "] += count
	for i := range word {
		e.chars += count
		end := i
		for n := 0; n < tuning.MaxSide && end < len(word); n++ {
			_, size := utf8.DecodeRuneInString(word[end:])
			end += size
			e.small[word[i:end]] += count
			if capitals := uppers + titles*float64(1-min(i, 1)); capitals > 0 {
				e.capital[word[i:end]] += capitals
			}
		}
	}
}

func (e *Exposure) of(rule Rule) float64 {
	first, _ := utf8.DecodeRuneInString(rule.Reading)
	switch {
	case rule.Right == "":
		return e.chars
	case unicode.IsUpper(first) && rule.Right != " " && rule.Right != "-":
		return e.capital[rule.Right] + e.small[rule.Right]/100
	}
	return e.small[rule.Right]
}

// Fitter is the maximisation step of expectation-maximisation: it takes aligned
// pairs with their weights and gives the model that makes them likeliest.
type Fitter struct {
	Alphabet []rune // commonest first
	Exposure *Exposure
	// Verdicts holds the patterns that reviewers accepted (true) or rejected (false).
	Verdicts map[string]bool
	// Spellings has the model cover what printers may have spelt otherwise too, until the two are told apart.
	Spellings bool

	seen    map[Rule]*evidence
	errors  float64
	accents []Rule // of the Alphabet, which must not change between fits
}

type evidence struct {
	tokens, words float64
	expected      float32 // stands in for the likeness of a spelling
}

// Observe counts the last alignment of a, which explains so many tokens and so
// many distinct words.
func (f *Fitter) Observe(a *Aligner, ops []Op, tokens, words float64) {
	for i, op := range ops {
		f.errors += tokens
		f.count(a.RuleOf(op), tokens, words)
		f.countInContext(a, op, tokens, words)
		// Neighbouring ops may be one confusion that has no rule yet.
		for _, next := range ops[i+1:] {
			if next.From != op.To || next.RightFrom != op.RightTo {
				break
			}
			op.To, op.RightTo = next.To, next.RightTo
			if read, right := op.To-op.From, op.RightTo-op.RightFrom; read > 0 && right > 0 && max(read, right) <= tuning.MaxSide && read+right < 2*tuning.MaxSide {
				f.count(a.RuleOf(op), tokens, words)
			}
		}
	}
}

// countInContext counts a stray or lost character together with each of its
// neighbours, since it is often a piece of one: mn for m, wv for w.
func (f *Fitter) countInContext(a *Aligner, op Op, tokens, words float64) {
	if op.To-op.From+op.RightTo-op.RightFrom != 1 || op.RightTo > op.RightFrom && !unicode.IsLetter(a.right[op.RightFrom]) {
		return
	}
	if op.From > 0 && op.RightFrom > 0 && a.Chars[op.From-1].Lower == a.right[op.RightFrom-1] {
		f.count(a.RuleOf(Op{From: op.From - 1, To: op.To, RightFrom: op.RightFrom - 1, RightTo: op.RightTo}), tokens, words)
	}
	if op.To < len(a.Chars) && op.RightTo < len(a.right) && a.Chars[op.To].Lower == a.right[op.RightTo] {
		f.count(a.RuleOf(Op{From: op.From, To: op.To + 1, RightFrom: op.RightFrom, RightTo: op.RightTo + 1}), tokens, words)
	}
}

func (f *Fitter) count(rule Rule, tokens, words float64) {
	if f.seen == nil {
		f.seen = map[Rule]*evidence{}
	}
	e := f.seen[rule]
	if e == nil {
		e = &evidence{}
		f.seen[rule] = e
	}
	e.tokens, e.words = e.tokens+tokens, e.words+words
}

// Fit returns the model and forgets what was observed. With nothing observed it returns the prior.
func (f *Fitter) Fit() *Model {
	errorRate := tuning.StartRate
	if f.seen != nil {
		errorRate = min((f.errors+tuning.StartRate*tuning.PriorWeight)/(f.Exposure.chars+tuning.PriorWeight), tuning.MaxErrorRate)
	}
	f.addPrior()
	var rules []Fitted
	for _, rule := range slices.SortedFunc(maps.Keys(f.seen), compareRules) {
		e, likeness := f.seen[rule], Likeness(rule)
		long := utf8.RuneCountInString(rule.Reading) > 1 || utf8.RuneCountInString(rule.Right) > 1
		if likeness = max(likeness, e.expected); long && likeness == 0 && e.words < tuning.MinLongWords || long && strings.ContainsRune(rule.Right, ' ') {
			continue
		}
		if bare, ok := withoutContext(rule); ok && likeness == 0 && f.seen[bare] != nil && (e.words < 2*tuning.MinLongWords || f.rate(rule, errorRate) < tuning.NeighbourFactor*f.rate(bare, errorRate)) {
			continue // the neighbour makes no difference
		}
		if len(rules) == math.MaxInt16 {
			break // candidates name rules in 16 bits
		}
		rate := f.rate(rule, errorRate)
		if accepted, judged := f.Verdicts[rule.Pattern()]; judged && accepted {
			rate *= tuning.AcceptedFactor
		} else if judged {
			rate *= tuning.RejectedFactor
		}
		rules = append(rules, Fitted{rule, float32(-math.Log(min(rate, tuning.MaxRate))), float32(e.tokens), float32(e.words), Likeness(rule)})
	}
	f.seen, f.errors = nil, 0
	return newModel(f.Alphabet, float32(-math.Log(errorRate*tuning.UnseenShare)), rules)
}

func (f *Fitter) rate(rule Rule, errorRate float64) float64 {
	e := f.seen[rule]
	likeness := float64(max(Likeness(rule), e.expected))
	prior := errorRate * (tuning.UnseenShare + tuning.AlikeShare*likeness*likeness)
	switch {
	case rule == longS:
		prior *= tuning.LongSFactor
	case rule.Reading == "" && (rule.Right == " " || rule.Right == "-"):
		prior = errorRate * tuning.LostSpaceShare
	}
	// A rule that shows in one word is that word's own affair; one that shows in many is real.
	trust := max(e.words-tuning.LoneWord+tuning.LoneAlike*likeness, 0) / (e.words + 1 - tuning.LoneWord)
	counted := e.tokens * trust / (f.Exposure.of(rule) + tuning.PriorWeight)
	floor := prior * max(tuning.PriorWeight*10/(f.Exposure.of(rule)+tuning.PriorWeight*10), tuning.LeastPrior)
	if f.errors == 0 {
		floor = prior
	}
	return max(counted+floor, errorRate*tuning.UnseenShare)
}

// addPrior makes sure that the rules of the prior are fitted, seen or not.
func (f *Fitter) addPrior() {
	f.count(Rule{"", " "}, 0, 0)
	f.count(Rule{"", "-"}, 0, 0)
	known := string(f.Alphabet)
	add := func(rule Rule) bool {
		possible := !strings.ContainsFunc(rule.Reading+rule.Right, func(r rune) bool { return !strings.ContainsRune(known, r) })
		if possible {
			f.count(rule, 0, 0)
		}
		return possible
	}
	for rule := range shapes() {
		add(rule)
	}
	if f.Spellings {
		for _, rule := range Spellings(f.Alphabet) {
			if add(rule) {
				f.seen[rule].expected = likely
			}
		}
	}
	if f.accents == nil {
		f.accents = accentRules(f.Alphabet)
	}
	for _, rule := range f.accents {
		f.count(rule, 0, 0)
	}
}

// accentRules returns the likely confusions between two letters of which one has a mark.
func accentRules(alphabet []rune) (rules []Rule) {
	for _, marked := range alphabet {
		if WithoutMarks(string(marked)) == string(marked) {
			continue
		}
		for _, other := range alphabet {
			for _, pair := range [][2]rune{{marked, other}, {other, marked}} {
				rule := Rule{string(pair[0]), string(pair[1])}
				if unicode.IsLower(pair[1]) && unicode.ToLower(pair[0]) != pair[1] && Likeness(rule) > likely {
					rules = append(rules, rule)
				}
			}
		}
	}
	return rules
}

// withoutContext strips a rule of the character that both its sides share.
func withoutContext(rule Rule) (Rule, bool) {
	reading, right := []rune(rule.Reading), []rune(rule.Right)
	op := trim(reading, right, Op{To: len(reading), RightTo: len(right)})
	bare := Rule{string(reading[op.From:op.To]), string(right[op.RightFrom:op.RightTo])}
	return bare, bare != rule && (bare.Reading == "" || bare.Right == "")
}

func compareRules(a, b Rule) int {
	return cmp.Or(strings.Compare(a.Reading, b.Reading), strings.Compare(a.Right, b.Right))
}
