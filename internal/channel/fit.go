package channel

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// Exposure counts how often each short string was printed, and so could be misread.
type Exposure struct {
	small, capital map[string]float64
	edges          [places]map[string]float64 // at the start and the end of a word
	chars          float64
}

// NewExposure returns an exposure with nothing printed.
func NewExposure() *Exposure {
	return &Exposure{small: map[string]float64{}, capital: map[string]float64{}, edges: [places]map[string]float64{atStart: {}, atEnd: {}}}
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
			if e.small[word[i:end]] += count; end == len(word) {
				e.edges[atEnd][word[i:end]] += count
			} else if i == 0 {
				e.edges[atStart][word[i:end]] += count
			}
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

// shares returns how a rule's right side is spread over the parts of words.
func (e *Exposure) shares(right string) (shares [places]float64) {
	all, start, end := e.small[right], e.edges[atStart][right], e.edges[atEnd][right]
	if right == "" {
		all, start, end = e.chars+e.small[" "], e.small[" "], e.small[" "]
	}
	return [places]float64{(all - start - end + 1) / (all + 3), (start + 1) / (all + 3), (end + 1) / (all + 3)}
}

// placeCosts compares where a rule was seen with where it could have been. A capital's place says nothing new.
func (f *Fitter) placeCosts(rule Rule) (costs [places]float32) {
	e := f.seen[rule]
	if e.words == 0 || strings.ContainsFunc(rule.Reading+rule.Right, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsUpper(r) }) || rule.Right == "-" {
		return costs
	}
	trust := min(e.words/(e.words+tuning.PlaceWords), 0.95)
	for at, share := range f.Exposure.shares(rule.Right) {
		costs[at] = float32(-math.Log(1 - trust + trust*min(e.at[at]/e.words/share, 10)))
	}
	if f.NoLexicon && isLetters(rule.Reading) {
		costs[atEnd] = max(costs[atEnd], 0)
	}
	return costs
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
	// Hopeful makes a space inside a word as likely as a lost one. A type list shows none, and lines that are still to be decoded must be able to.
	Hopeful bool
	// NoLexicon says that nothing tells a misread ending from an inflection, so no rule gains by keeping to the ends of words.
	NoLexicon bool

	seen    map[Rule]*evidence
	errors  float64
	accents []Rule // of the Alphabet, which must not change between fits
}

type evidence struct {
	tokens, words float64
	at            [places]float64 // words
	expected      float32         // stands in for the likeness of a spelling
}

// Observe counts the last alignment of a, which explains so many tokens and so
// many distinct words.
func (f *Fitter) Observe(a *Aligner, ops []Op, tokens, words float64) {
	for i, op := range ops {
		if slices.Contains(a.reading[op.From:op.To], LetterSpace) {
			continue
		}
		f.errors += tokens
		f.countOp(a, op, tokens, words)
		f.countInContext(a, op, tokens, words)
		// Neighbouring ops may be one confusion that has no rule yet.
		for _, next := range ops[i+1:] {
			if next.From != op.To || next.RightFrom != op.RightTo {
				break
			}
			op.To, op.RightTo = next.To, next.RightTo
			read, right := op.To-op.From, op.RightTo-op.RightFrom
			// What stands between two pieces of a word is one thing, such as the remains of a hyphen and the line's end.
			gap := right == 0 && slices.ContainsFunc(a.reading[op.From:op.To], unicode.IsSpace)
			if (read > 0 && right > 0 || gap) && max(read, right) <= tuning.MaxSide && read+right < 2*tuning.MaxSide {
				f.countOp(a, op, tokens, words)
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
		f.countOp(a, Op{From: op.From - 1, To: op.To, RightFrom: op.RightFrom - 1, RightTo: op.RightTo}, tokens, words)
	}
	if op.To < len(a.Chars) && op.RightTo < len(a.right) && a.Chars[op.To].Lower == a.right[op.RightTo] {
		f.countOp(a, Op{From: op.From, To: op.To + 1, RightFrom: op.RightFrom, RightTo: op.RightTo + 1}, tokens, words)
	}
}

func (f *Fitter) countOp(a *Aligner, op Op, tokens, words float64) {
	f.count(a.RuleOf(op), tokens, words).at[a.placeOf(op)] += words
}

func (f *Fitter) count(rule Rule, tokens, words float64) *evidence {
	if f.seen == nil {
		f.seen = map[Rule]*evidence{}
	}
	e := f.seen[rule]
	if e == nil {
		e = &evidence{}
		f.seen[rule] = e
	}
	e.tokens, e.words = e.tokens+tokens, e.words+words
	return e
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
		if likeness = max(likeness, e.expected); long && likeness == 0 && spacing[rule] == 0 && e.words < tuning.MinLongWords || long && strings.ContainsRune(rule.Right, ' ') {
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
		rules = append(rules, Fitted{rule, float32(-math.Log(min(rate, tuning.MaxRate))), float32(e.tokens), float32(e.words), Likeness(rule), f.placeCosts(rule)})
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
	case rule == Rule{string(LetterSpace), ""}:
		return tuning.LetterSpaceRate
	case f.Hopeful && rule == Rule{" ", ""}:
		prior = errorRate * tuning.LostSpaceShare
	case spacing[rule] > 0:
		prior = errorRate * tuning.LostSpaceShare * spacing[rule]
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

// spacing has the rules by which any engine loses and adds spaces, with their relative rates. A mark before a gap may be what is left of a hyphen.
var spacing = func() map[Rule]float64 {
	rules := map[Rule]float64{{"", " "}: 1, {"", "-"}: 1, {" ", ""}: tuning.AddedSpaceShare, {"\n", ""}: 1, {"-", " "}: 1, {string(LetterSpace), ""}: 1}
	for _, mark := range ".,:;-=·»«*" {
		rules[Rule{string(mark) + "\n", ""}], rules[Rule{string(mark) + " ", ""}] = 1, tuning.MarkedGapShare
	}
	return rules
}()

// addPrior makes sure that the rules of the prior are fitted, seen or not.
func (f *Fitter) addPrior() {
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
	for rule := range spacing {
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
