package channel

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Spellings of one sound, or of what was one letter, that Europe's languages have
// swapped over the centuries. Doubled letters and abbreviations follow from rules.
// They only cast one vote: a collection's own patterns need not be among them.
const soundAlike = `c,k c,z s,z t,z c,s c,q k,q g,j x,j x,s x,z ç,z b,v i,y i,j y,j y,ij u,v u,w v,w f,v f,ph fv,v fw,v hv,v d,t t,c
	x,ct x,ks x,cs e,ä e,æ e,ae e,oe e,œ ae,æ oe,œ ae,ä oe,ö ue,ü ö,ø ä,æ aa,å ai,ä ae,aa ae,a ss,ß s,ß sz,ß je,é
	oi,ai ei,ai ew,ow in,en im,em mb,nb mp,np th,t rh,r gh,g ch,c ck,k ck,c tz,z dt,t dt,d sc,c sch,s ie,i ou,o ct,t st,t
	ů,ú ő,ö ű,ü ô,ö
	е,ѣ я,ѣ и,і й,і и,ѵ ф,ѳ е,ё о,ё ы,и з,с ъ,ѫ е,є г,ґ ι,η ι,υ ο,ω ι,ει ε,αι`

var sounds = sync.OnceValue(func() map[Rule]bool {
	table := map[Rule]bool{}
	for pair := range strings.FieldsSeq(soundAlike) {
		a, b, _ := strings.Cut(pair, ",")
		table[Rule{a, b}], table[Rule{b, a}] = true, true
	}
	return table
})

// SoundsAlike reports a rule, in small letters, whose sides are spellings of one sound.
func SoundsAlike(rule Rule) bool {
	a, b := rule.Reading, rule.Right
	if sounds()[rule] || a != "" && (a == b+b || b == a+a) {
		return true
	}
	bare := WithoutMarks(b)
	// An accent may stand for a letter that is no longer written (estre, aage).
	stem, silent := strings.CutSuffix(a, "s")
	return bare != b && (silent && (stem == bare || sounds()[Rule{stem, bare}]) || a == bare+bare) || b != "" && (a == b+"ъ" || a == b+"ь")
}

// Abbreviates reports a rule that would spell out an abbreviation: a stroke for the n or m
// after a letter, a mark that no accent composes with its letter (q́), or a scribe's sign (ꝑ).
// A raised e over an umlaut (äͤ) is none: the engine has read one mark twice.
func Abbreviates(rule Rule) bool {
	if !strings.Contains(norm.NFD.String(rule.Reading), "\u0308\u0364") && strings.ContainsFunc(rule.Reading, func(r rune) bool {
		return (r >= 0x300 && r <= 0x36f || r >= 'Ꝁ' && r <= 'ꝸ') && !strings.ContainsRune(rule.Right, r)
	}) {
		return true
	}
	letter, stroke := strings.CutSuffix(strings.ReplaceAll(norm.NFD.String(strings.ToLower(rule.Reading)), "\u0304", "\u0303"), "\u0303")
	return stroke && (rule.Right == letter+"n" || rule.Right == letter+"m")
}

// Elides reports an apostrophe for a vowel: call'd, ew'ge.
func Elides(rule Rule) bool {
	return slices.Contains([]Rule{{"'", "e"}, {"'", "i"}, {"y'", "ie"}}, rule)
}

// OneSort reports a capital that served for another: many founts had no É or Ü, and one sort for I and J, and for U and V.
func OneSort(rule Rule) bool {
	letter, _ := utf8.DecodeRuneInString(rule.Reading)
	if !unicode.IsUpper(letter) {
		return false
	}
	small, bare := strings.ToLower(rule.Reading), WithoutMarks(rule.Right)
	return bare != rule.Right && (small == bare || small == bare+"e") ||
		slices.Contains([]Rule{{"i", "j"}, {"j", "i"}, {"u", "v"}, {"v", "u"}}, Rule{small, rule.Right})
}

// Accents says how a rule's sides differ if they are the same letters but for their marks.
func Accents(rule Rule) (onReading, onRight bool) {
	reading, right := strings.ToLower(rule.Reading), rule.Right
	if bare := WithoutMarks(reading); bare == WithoutMarks(right) {
		return bare != reading, bare != right
	}
	return false, false
}

// Marks says whether each of two words has a mark that the other lacks there, if they differ in nothing else.
func Marks(a, b string) (onA, onB bool) {
	for a != "" && b != "" {
		x, n := utf8.DecodeRuneInString(a)
		y, m := utf8.DecodeRuneInString(b)
		if a, b = a[n:], b[m:]; x == y {
			continue
		}
		here, there := Accents(Rule{string(x), string(y)})
		if !here && !there {
			return false, false
		}
		onA, onB = onA || here, onB || there
	}
	return onA && a == b, onB && a == b
}

// SwapsLetters reports a rule whose sides have different marks, one of which makes a letter of its own, as
// in å and ä. Printers have swapped acute, grave and circumflex, but kept such letters apart.
func SwapsLetters(rule Rule) bool {
	onReading, onRight := Accents(rule)
	return onReading && onRight && strings.ContainsAny(norm.NFD.String(rule.Reading+rule.Right), "\u030a\u0308\u030c\u0328\u0307")
}

// Spellings returns, in order, the rules that a printer may have followed with the given letters.
func Spellings(alphabet []rune) []Rule {
	rules := slices.Collect(maps.Keys(sounds()))
	rules = append(rules, Rule{"'", "e"})
	for _, r := range alphabet {
		if !unicode.IsLower(r) {
			continue
		}
		letter, bare := string(r), WithoutMarks(string(r))
		for _, rule := range [...]Rule{{letter, letter + letter}, {letter + letter, letter}, {bare + "s", letter}, {letter, bare + "n"}, {letter, bare + "m"}} {
			if SoundsAlike(rule) || Abbreviates(rule) {
				rules = append(rules, rule)
			}
		}
		if bare != letter {
			rules = append(rules, Rule{bare, letter})
		}
	}
	slices.SortFunc(rules, compareRules)
	return slices.Compact(rules)
}
