package hunspell

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// use says where a form may stand.
type use uint8

const (
	alone use = 1 << iota
	opening
	middle
	closing
	forbidden

	inCompound = opening | middle | closing
)

// derivation is a stem with the affixes that it has so far.
type derivation struct {
	word      string
	stem      int32
	affixes   [3]*affix // the first two are at the end that takes two
	complete  bool      // it needs no further affix
	circumfix bool      // it has one half of a circumfix
	// What its stem and affixes allow, and what any of them rules out.
	allowed, barred use
}

func (d *Dictionary) root(id int32) derivation {
	own := d.own(id)
	root := derivation{word: d.stems.text(id), stem: id, complete: !own.has(d.needAffix), allowed: alone}
	d.restrict(&root, own)
	return root
}

func (d *Dictionary) own(stem int32) flags { return d.flagSets[d.stems.flags[stem]] }

func (p *properties) restrict(to *derivation, f flags) {
	if len(f) == 0 {
		return
	}
	for _, grant := range [...]struct {
		flag flag
		use  use
	}{{p.anyPart, inCompound}, {p.firstPart, opening}, {p.middlePart, middle}, {p.lastPart, closing}, {p.forbidden, forbidden}} {
		if grant.flag != 0 && f.has(grant.flag) {
			to.allowed |= grant.use
		}
	}
	if p.onlyInCompound != 0 && f.has(p.onlyInCompound) {
		to.barred |= alone
	}
	if p.notInCompound != 0 && f.has(p.notInCompound) {
		to.barred |= inCompound
	}
}

// use is 0 for a derivation that is not yet a form.
func (f *derivation) use() use {
	if !f.complete || f.circumfix {
		return 0
	}
	return f.allowed &^ f.barred
}

// attach adds the affix that goes in a place of derivation.affixes, if its condition holds.
func (d *Dictionary) attach(from derivation, place int, rule *affix) (derivation, bool) {
	side := &d.twice
	if place == 2 {
		side = &d.once
		for _, other := range from.affixes[:2] {
			if other != nil && (!other.cross || !rule.cross) {
				return from, false
			}
		}
	}
	apply, inside := applySuffix, opening|middle
	if side.front {
		apply, inside = applyPrefix, middle|closing
	}
	rest, word, ok := apply(rule, from.word)
	if !ok || rest == "" && !d.fullStrip {
		return from, false
	}
	to, half := from, rule.next.has(d.circumfix)
	to.word, to.affixes[place] = word, rule
	to.complete = from.affixes[0] != nil && from.complete || !rule.next.has(d.needAffix)
	if to.circumfix = from.circumfix || half; place == 2 {
		to.circumfix = from.circumfix != half
	}
	if d.restrict(&to, rule.next); !rule.next.has(d.insideCompound) {
		to.barred |= inside
	}
	if !side.front && rule.next.has(d.onlyInCompound) {
		to.barred |= closing // it is a link, as the s of Arbeitszeit is
	}
	return to, true
}

func applySuffix(rule *affix, word string) (rest, affixed string, ok bool) {
	if rest, ok = strings.CutSuffix(word, rule.strip); !ok {
		return "", "", false
	}
	for _, set := range slices.Backward(rule.condition) {
		r, size := utf8.DecodeLastRuneInString(word)
		if size == 0 || !set.matches(r) {
			return "", "", false
		}
		word = word[:len(word)-size]
	}
	return rest, rest + rule.add, true
}

func applyPrefix(rule *affix, word string) (rest, affixed string, ok bool) {
	if rest, ok = strings.CutPrefix(word, rule.strip); !ok {
		return "", "", false
	}
	for _, set := range rule.condition {
		r, size := utf8.DecodeRuneInString(word)
		if size == 0 || !set.matches(r) {
			return "", "", false
		}
		word = word[size:]
	}
	return rest, rule.add + rest, true
}
