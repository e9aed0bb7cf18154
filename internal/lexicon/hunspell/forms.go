package hunspell

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
)

// Form is a word that a dictionary accepts.
type Form struct {
	Type string
	Name bool // it needs a capital
}

// stepsPerForm ends rules that make the same few forms over and over.
const stepsPerForm = 400

// expansion lists the forms whose weight, a stem's times that of each affix, reaches a floor.
type expansion struct {
	*Dictionary
	shares []float32 // by ending; nil weighs all alike
	floor  float32
	steps  int // that are left
	forms  map[string]listed
	vetoed map[string]bool
}

type listed struct {
	weight float32
	text   string // in small letters if it may be
}

func (d *Dictionary) newExpansion(limit int) *expansion {
	return &expansion{Dictionary: d, steps: stepsPerForm * limit, forms: map[string]listed{}, vetoed: map[string]bool{}}
}

// All returns every form that is not a compound, sorted, unless there are more than limit.
func (d *Dictionary) All(limit int) ([]Form, bool) {
	if d.stems.len() > 2*limit {
		return nil, false
	}
	e := d.newExpansion(limit)
	for id := range d.stems.len() {
		if e.expand(int32(id), 1, limit); len(e.forms)+len(e.vetoed) > limit || e.steps < 0 {
			return nil, false
		}
	}
	return e.sorted(), true
}

// Likeliest returns up to limit forms, sorted: first those of the stems that some known
// words have, the commoner the more, with the affixes that many of those words have.
func (d *Dictionary) Likeliest(known map[string]int64, limit int) []Form {
	e := d.newExpansion(limit)
	for id := range d.stems.len() {
		if d.forbidden != 0 && d.own(int32(id)).has(d.forbidden) {
			e.vetoed[d.stems.key(int32(id))] = true // however light it is
		}
	}
	weights := e.weigh(known)
	order := make([]int32, d.stems.len())
	for id := range order {
		order[id] = int32(id)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(weights[b], weights[a]) })
	for _, id := range order {
		if weights[id] < e.floor || e.steps < 0 {
			break
		}
		if d.forbidden != 0 && d.own(id).has(d.forbidden) {
			continue
		}
		if e.expand(id, weights[id], 2*limit+len(e.vetoed)); len(e.forms) > limit+limit/2 {
			e.keep(limit)
		}
	}
	e.keep(limit)
	return e.sorted()
}

// weigh sets the shares of the endings, and returns the weights of the stems.
func (e *expansion) weigh(known map[string]int64) []float32 {
	counts, endings := make([]int64, e.stems.len()), make([]int, e.endings+1)
	least := int64(math.MaxInt64)
	for typ, count := range known {
		least = min(least, max(count, 1))
		e.analyse(typ, func(f *derivation) {
			counts[f.stem] = min(counts[f.stem]+count, math.MaxInt64/2)
			for _, rule := range f.affixes {
				if rule != nil {
					endings[rule.ending]++
				}
			}
		})
	}
	e.shares = make([]float32, len(endings))
	most := float32(slices.Max(endings) + 1)
	for i, n := range endings {
		e.shares[i] = (float32(n) + 0.2) / most
	}
	weights := make([]float32, len(counts))
	for i, n := range counts {
		// Of the stems that no known word has, the short ones are likelier.
		weights[i] = float32(n)/float32(least) + 1/float32(len(e.stems.key(int32(i)))+1)
	}
	return weights
}

// keep drops all but the heaviest forms.
func (e *expansion) keep(limit int) {
	if len(e.forms) <= limit {
		return
	}
	weights := make([]float32, 0, len(e.forms))
	for _, form := range e.forms {
		weights = append(weights, form.weight)
	}
	slices.Sort(weights)
	e.floor = math.Nextafter32(weights[len(weights)-limit-1], math.MaxFloat32)
	maps.DeleteFunc(e.forms, func(_ string, form listed) bool { return form.weight < e.floor })
}

func (e *expansion) sorted() []Form {
	forms := make([]Form, 0, len(e.forms))
	for typ, form := range e.forms {
		ok, name := true, hasCapital(form.text)
		if e.vetoed[typ] {
			ok, name = e.Check(typ)
		}
		if ok {
			forms = append(forms, Form{typ, name})
		}
	}
	slices.SortFunc(forms, func(a, b Form) int { return strings.Compare(a.Type, b.Type) })
	return forms
}

// expand lists the forms of a stem, unless the list grows past a limit.
func (e *expansion) expand(stem int32, weight float32, limit int) {
	root, own := e.root(stem), e.own(stem)
	finish := func(from derivation, weight float32, rule *affix) {
		if next, ok := e.attach(from, 2, rule); ok {
			e.record(&next, weight)
		}
	}
	e.derive(root, weight, own, 0, limit, func(from derivation, weight float32) {
		e.record(&from, weight)
		other := func(rule *affix, weight float32) { finish(from, weight, rule) }
		e.each(&e.once, own, weight, limit, other)
		for _, rule := range from.affixes[:2] {
			if rule != nil {
				e.each(&e.once, rule.next, weight, limit, other)
			}
		}
	})
	// A prefix may also bring suffix classes that the stem lacks.
	e.each(&e.once, own, weight, limit, func(rule *affix, weight float32) {
		e.derive(root, weight, rule.next, 0, limit, func(from derivation, weight float32) { finish(from, weight, rule) })
	})
}

// derive visits a derivation, and those with further affixes at the end that takes two.
func (e *expansion) derive(from derivation, weight float32, classes flags, place, limit int, visit func(derivation, float32)) {
	if visit(from, weight); place == 2 {
		return
	}
	e.each(&e.twice, classes, weight, limit, func(rule *affix, weight float32) {
		if next, ok := e.attach(from, place, rule); ok {
			e.derive(next, weight, rule.next, place+1, limit, visit)
		}
	})
}

func (e *expansion) each(side *end, classes flags, weight float32, limit int, visit func(*affix, float32)) {
	if len(side.classes) == 0 {
		return
	}
	for _, class := range classes {
		rules := side.classes[class]
		for i := range rules {
			if e.steps--; e.steps < 0 || len(e.forms)+len(e.vetoed) > limit {
				return
			}
			if e.shares == nil {
				visit(&rules[i], weight)
			} else if affixed := weight * e.shares[rules[i].ending]; affixed >= e.floor {
				visit(&rules[i], affixed)
			}
		}
	}
}

func (e *expansion) record(f *derivation, weight float32) {
	use := f.use()
	if use&(alone|forbidden) == 0 || strings.Trim(f.word, "-") != f.word {
		return
	}
	typ := e.key(f.word)
	if use&forbidden != 0 {
		e.vetoed[typ] = true
		return
	}
	form, known := e.forms[typ]
	if !known || !hasCapital(f.word) {
		form.text = f.word
	}
	form.weight = max(form.weight, weight)
	e.forms[typ] = form
}
