package correct

import (
	"regexp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/rewrite"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// Nothing tells one number from another, so a digit is never changed. A letter becomes a digit only
// where it stands as no unit, ordinal or label would: 6d, 20l, 1850s, 4to, 1o and S100 stay.
var numberForms = []struct {
	form  *regexp.Regexp
	right float32 // how often it is the number that it looks like
}{
	{regexp.MustCompile(`^[1lI][5-9S](\d[0-9IOoS]|[lIiOoS]\d)$`), tuning.PlainNumber},                // a year
	{regexp.MustCompile(`^(\d[0-9OoS]*[OoS]\d+[Oo]*|[0-9lI]\d*(OO+|oo+|\dO))$`), tuning.PlainNumber}, // noughts, or an S between digits
	{regexp.MustCompile(`^\d+[lIi]\d+$`), tuning.DoubtfulNumber},                                     // which may be pounds and shillings
}

var asDigits = strings.NewReplacer("l", "1", "I", "1", "i", "1", "O", "0", "o", "0")

// restoreNumbers returns the edits to the passage's numbers that have letters for digits.
func (c *corrector) restoreNumbers() (edits []rewrite.Edit) {
	for i := range c.units {
		u := &c.units[i]
		if u.Word != variants.Number && (u.Reading == nil || u.Reading.Valid) || u.Tail || i+1 < len(c.units) && c.units[i+1].Tail {
			continue
		}
		before := c.text[u.Start:u.End]
		right := asNumber(before)
		if right == 0 {
			continue
		}
		after, share := c.likeliestNumber(asDigits.Replace(before))
		rate := c.errorRate(c.garbledBeside(&site{first: i, last: i}))
		e := rewrite.Edit{Start: u.Start, End: u.End, Before: before, After: after, Variant: typelist.Normalize(before), Focus: after}
		for k := range before {
			if p := (channel.Rule{Reading: before[k : k+1], Right: after[k : k+1]}).Pattern(); before[k] != after[k] && !slices.Contains(e.Patterns, p) {
				e.Patterns = append(e.Patterns, p)
			}
		}
		e.Reason = "letters in a number; " + strings.Join(e.Patterns, ", ")
		if e.Confidence = rounded(float64(right * share * rate / (rate + tuning.NumberLabels))); e.Confidence >= tuning.LeastProposed {
			edits = append(edits, e)
		}
	}
	return edits
}

// asNumber returns the probability that a token is a misread number, by its form. It may be in groups of three.
func asNumber(token string) float32 {
	if len(token) > tuning.NumberBytes || !strings.ContainsAny(token, "0123456789") || !strings.ContainsAny(token, "lIiOoS") || strings.Count(token, "S") > 1 {
		return 0
	}
	groups := strings.Split(token, ",")
	if slices.ContainsFunc(groups[1:], func(group string) bool { return len(group) != 3 }) {
		return 0
	}
	for _, f := range numberForms {
		if f.form.MatchString(strings.Join(groups, "")) {
			return f.right
		}
	}
	return 0
}

// numberKeys returns the keys of a number, and of all of its length that start as it does.
func numberKeys(digits string) [2]ngram.Key {
	return [2]ngram.Key{number.Text(digits), number.Then(int32(len(digits))).Text(digits[:min(len(digits), 2)])}
}

// likeliestNumber reads an S as a 5 or as an 8, by the numbers of the passage and of the corpus, and returns the probability of that.
func (c *corrector) likeliestNumber(digits string) (string, float32) {
	if !strings.Contains(digits, "S") {
		return digits, 1
	}
	weight := func(digits string) float32 {
		keys, pairs := numberKeys(digits), &c.language.counts.pairs
		return 1 + tuning.NumberHere*float32(strings.Count(c.covered, digits)) + float32(pairs.Get(keys[0])) + tuning.NumberAlike*float32(pairs.Get(keys[1]))
	}
	five, eight := strings.Replace(digits, "S", "5", 1), strings.Replace(digits, "S", "8", 1)
	share := weight(five) / (weight(five) + weight(eight))
	if share < 0.5 {
		return eight, 1 - share
	}
	return five, share
}
