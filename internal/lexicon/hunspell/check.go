package hunspell

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/typelist"
)

// end is the affixes of one end of a word.
type end struct {
	front   bool
	classes map[flag][]affix
	// byLetters has the rules by the key of what they add, and an empty entry for each
	// outer part of such a key, so that a search can stop at the first that is missing.
	byLetters map[string][]group
}

// group is the rules that add and strip the same letters, sorted by class.
type group struct {
	strip   string
	rules   []*affix
	follows bool // one of them may follow another affix of its end
}

func (d *Dictionary) newEnd(classes map[flag][]affix, front bool) end {
	e := end{front, classes, map[string][]group{"": nil}}
	follows, endings := map[flag]bool{}, map[string]int32{}
	for _, rules := range classes {
		for i := range rules {
			for _, class := range rules[i].next {
				follows[class] = true
			}
		}
	}
	for _, class := range slices.Sorted(maps.Keys(classes)) {
		for i := range classes[class] {
			rule := &classes[class][i]
			add := d.key(rule.add)
			if _, known := endings[add]; !known {
				endings[add], d.endings = d.endings, d.endings+1
			}
			rule.ending = endings[add]
			g := e.group(add, d.key(rule.strip))
			g.rules, g.follows = append(g.rules, rule), g.follows || follows[class]
		}
	}
	return e
}

func (e *end) group(add, strip string) *group {
	groups := e.byLetters[add]
	at := slices.IndexFunc(groups, func(g group) bool { return g.strip == strip })
	if at >= 0 {
		return &groups[at]
	}
	groups = append(groups, group{strip: strip})
	e.byLetters[add] = groups
	for n := range min(len(add), typelist.MaxTokenBytes) {
		outer, _ := e.cut(add, n)
		if _, known := e.byLetters[outer]; !known {
			e.byLetters[outer] = nil
		}
	}
	return &groups[len(groups)-1]
}

// cut parts a word n bytes from this end.
func (e *end) cut(word string, n int) (outer, rest string) {
	if e.front {
		return word[:n], word[n:]
	}
	return word[len(word)-n:], word[:len(word)-n]
}

// maxCheckSteps ends the check of a word against rules that match it in endless ways.
const maxCheckSteps = 200_000

// analysis finds the derivations of one word. It takes affixes off by their letters
// alone, and only where that leaves a stem puts them on again by the rules.
type analysis struct {
	*Dictionary
	taken [3]*group
	steps int
	yield func(*derivation)
}

func (d *Dictionary) analyse(typ string, yield func(*derivation)) {
	a := analysis{Dictionary: d, yield: yield}
	a.takeOff(typ, 2)
}

// takeOff tries the word without an affix in a place of derivation.affixes, and with each that fits.
func (a *analysis) takeOff(word string, place int) {
	if place < 0 {
		a.putOn(word)
		return
	}
	if place > 0 || a.taken[1] == nil {
		a.takeOff(word, place-1)
	}
	side := &a.twice
	if place == 2 {
		side = &a.once
	}
	for n := range len(word) + 1 {
		outer, rest := side.cut(word, n)
		groups, more := side.byLetters[outer]
		if !more {
			break
		}
		for i := range groups {
			g := &groups[i]
			if a.steps++; a.steps > maxCheckSteps || place == 1 && !g.follows {
				continue
			}
			if a.taken[place] = g; side.front {
				a.takeOff(g.strip+rest, place-1)
			} else {
				a.takeOff(rest+g.strip, place-1)
			}
		}
	}
	a.taken[place] = nil
}

func (a *analysis) putOn(key string) {
	id, found := a.stems.find(key)
	for ; found && int(id) < a.stems.len() && a.stems.key(id) == key; id++ {
		a.extend(a.root(id), 0)
	}
}

func (a *analysis) extend(from derivation, place int) {
	if place == len(a.taken) {
		if from.use() != 0 && a.isLicensed(&from) {
			a.yield(&from)
		}
		return
	}
	g := a.taken[place]
	if g == nil {
		a.extend(from, place+1)
		return
	}
	try := func(rule *affix) {
		if a.steps++; a.steps <= maxCheckSteps {
			if next, ok := a.attach(from, place, rule); ok {
				a.extend(next, place+1)
			}
		}
	}
	switch {
	case place == 0 && a.taken[2] == nil:
		g.each(a.own(from.stem), try)
	case place == 1:
		g.each(from.affixes[0].next, try)
	default:
		for _, rule := range g.rules {
			try(rule)
		}
	}
}

// each visits the group's rules that are of some classes.
func (g *group) each(classes flags, visit func(*affix)) {
	if len(g.rules) <= len(classes) {
		for _, rule := range g.rules {
			if classes.has(rule.class) {
				visit(rule)
			}
		}
		return
	}
	for _, class := range classes {
		at, _ := slices.BinarySearchFunc(g.rules, class, func(rule *affix, class flag) int { return cmp.Compare(rule.class, class) })
		for ; at < len(g.rules) && g.rules[at].class == class; at++ {
			visit(g.rules[at])
		}
	}
}

// isLicensed checks a form with affixes at both ends: the stem allows one of them, and the stem or that one the other.
func (d *Dictionary) isLicensed(f *derivation) bool {
	own, first, second, other := d.own(f.stem), f.affixes[0], f.affixes[1], f.affixes[2]
	switch {
	case other == nil:
		return true
	case own.has(other.class):
		return first == nil || own.has(first.class) || other.next.has(first.class)
	}
	return first != nil && own.has(first.class) && (first.next.has(other.class) || second != nil && second.next.has(other.class))
}

// uses returns where a type may stand, and whether it needs a capital there.
func (d *Dictionary) uses(typ string) (all, small use) {
	var vetoed, vetoedSmall bool
	d.analyse(typ, func(f *derivation) {
		u, capital := f.use(), hasCapital(f.word)
		switch {
		case u&forbidden != 0:
			vetoed, vetoedSmall = vetoed || capital && f.word != strings.ToUpper(f.word), vetoedSmall || !capital
		case capital:
			all |= u
		default:
			small |= u
		}
	})
	// A forbidden form bars its like in the same case only: Dutch has no "amsterdam".
	if vetoed {
		all = forbidden
	}
	if vetoedSmall {
		small = forbidden
	}
	return all | small, small
}

func hasCapital(s string) bool { return strings.ContainsFunc(s, unicode.IsUpper) }

// Check reports whether a type is a form of one stem, and whether it needs a capital.
func (d *Dictionary) Check(typ string) (ok, name bool) {
	if len(typ) > typelist.MaxTokenBytes {
		return false, false
	}
	all, small := d.uses(typ)
	return all&alone != 0, all&alone != 0 && small&alone == 0
}

// maxParts bounds a compound; longer chains are as often garbage.
const maxParts = 4

// IsCompound reports whether the dictionary's rules let a type be cut into parts of at least so many letters.
func (d *Dictionary) IsCompound(typ string, least int) bool {
	if least = max(least, d.leastPart); !d.Compounds() || len(typ) > typelist.MaxTokenBytes {
		return false
	}
	var parts [typelist.MaxTokenBytes + 1]uint8 // the fewest that reach each offset, if any do
	for start := range typ {
		if start > 0 && (parts[start] == 0 || parts[start] == maxParts) {
			continue
		}
		place := opening
		if start > 0 {
			if last, _ := d.uses(typ[start:]); last&closing != 0 {
				whole, _ := d.uses(typ)
				return whole&forbidden == 0
			}
			place = middle
		}
		letters, left := 0, utf8.RuneCountInString(typ[start:])
		for n := range typ[start:] {
			if end := start + n; letters >= least && left-letters >= least && (parts[end] == 0 || parts[end] > parts[start]+1) {
				if part, _ := d.uses(typ[start:end]); part&place != 0 {
					parts[end] = parts[start] + 1
				}
			}
			letters++
		}
	}
	return false
}
