package correct

import (
	"slices"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

// lattice holds every way to read each run of sites. Its nodes lie between units, and a node has one
// state for each pair of last words that the language model tells apart. All weights are logarithms.
type lattice struct {
	states  []state
	edges   []edge
	runs    []run
	nodes   []int     // by unit: where the states before it start
	stays   []float32 // by unit: the log probability that it is right
	best    []float32 // and that of its likeliest account
	misread []float32 // a running sum of the probabilities that they are not
	inSite  []bool
}

// run says where a run of sites ends: its edges, the states before its last node, and those too.
type run struct{ edges, inner, states int }

type state struct {
	recent
	forward, backward float32
}

// edge takes an option, or else leaves a unit as it is.
type edge struct {
	from, to int32
	context  float32 // what the language model says of it
	unit     int32
	option   *option
}

const impossible = -1e9

// layLines builds the lattice of the passage's sites.
func (c *corrector) layLines() {
	l, n := &c.lattice, len(c.units)
	l.nodes, l.inSite = slices.Grow(l.nodes[:0], n+2)[:n+2], cleared(l.inSite, n)
	l.states, l.edges, l.runs = l.states[:0], l.edges[:0], l.runs[:0]
	for i := range c.sites {
		for s, k := &c.sites[i], c.sites[i].first; k <= s.last && len(s.options) > 0; k++ {
			l.inSite[k] = true
		}
	}
	sites := c.sites
	for i := 0; i < n; i++ {
		if l.inSite[i] {
			i, sites = c.layRun(i, sites)
			l.runs = append(l.runs, run{len(l.edges), l.nodes[i+1], len(l.states)})
		}
	}
}

// readLines gives each option its posterior by the forward-backward algorithm, and each place its likeliest words.
func (c *corrector) readLines() {
	l := &c.lattice
	l.stays, l.best = cleared(l.stays, len(c.units)), cleared(l.best, len(c.units))
	var before run
	for _, r := range l.runs {
		l.sum(before, r)
		before = r
	}
	c.settle()
}

func cleared[T any](list []T, n int) []T {
	list = slices.Grow(list[:0], n)[:n]
	clear(list)
	return list
}

// layRun builds the lattice from a unit on, until all its paths have met again. It returns the last unit, and the sites after that.
func (c *corrector) layRun(i int, sites []site) (int, []site) {
	l, at := &c.lattice, c.units[i].at
	start := c.follow(only(c.words[at-2]), c.words[at-1], at-1, at-1).recent
	l.nodes[i], l.states = len(l.states), append(l.states, state{recent: start})
	for ; ; i++ {
		l.nodes[i+1] = len(l.states)
		c.addEdges(i, i, nil)
		for ; len(sites) > 0 && sites[0].last <= i; sites = sites[1:] {
			for k := range sites[0].options {
				c.addEdges(sites[0].first, i, &sites[0].options[k])
			}
		}
		if i+1 == len(c.units) || !l.inSite[i+1] && len(l.states) == l.nodes[i+1]+1 {
			return i, sites
		}
	}
}

// addEdges reads some units as an option, or one as it stands, after each of the states before them.
func (c *corrector) addEdges(first, last int, o *option) {
	l := &c.lattice
	words := []int32{c.units[first].Word}
	if o != nil {
		words = o.Parts()
	}
	from, to := c.units[first].at, c.units[last].at
	marks := c.words[to+1 : to+2]
	if last+1 < len(c.units) {
		marks = c.words[to+1 : c.units[last+1].at]
	}
	before, top := l.states[l.nodes[first]:l.nodes[first+1]], float32(impossible)
	for k := range before {
		top = max(top, before[k].forward)
	}
	for k := range before {
		if before[k].forward < top-tuning.LatticeBeam {
			continue
		}
		next, lift := followed{recent: before[k].recent}, float32(0)
		for w, word := range words {
			if w > 0 && o.GlueBefore(w).Closes() {
				next.recent = only(word)
				continue
			}
			next = c.follow(next.recent, word, from, to+1)
			lift += next.gain
		}
		for _, mark := range marks {
			next = c.follow(next.recent, mark, to+1, to+1)
			lift += next.gain
		}
		l.add(edge{int32(l.nodes[first] + k), 0, c.weights.context * lift, int32(last), o}, next.recent, l.nodes[last+1])
	}
}

// add leads an edge to the state with some last words, among those from an index on.
func (l *lattice) add(e edge, words recent, node int) {
	for node < len(l.states) && (l.states[node].a != words.a || l.states[node].b != words.b) {
		node++
	}
	if node == len(l.states) {
		l.states = append(l.states, state{words, impossible, impossible})
	}
	e.to, l.states[node].forward = int32(node), max(l.states[node].forward, l.states[e.from].forward+e.weight())
	l.edges = append(l.edges, e)
}

func (e *edge) weight() float32 {
	if e.option == nil {
		return e.context
	}
	return e.context + e.option.alone
}

// posterior returns where an edge's share of the run is summed up.
func (l *lattice) posterior(e *edge) *float32 {
	if e.option == nil {
		return &l.stays[e.unit]
	}
	return &e.option.posterior
}

// sum works out the posteriors of a run, given the one before.
func (l *lattice) sum(before, r run) {
	for k := before.states; k < r.states; k++ {
		l.states[k].forward, l.states[k].backward = impossible*flag(k > before.states), impossible*flag(k < r.inner)
	}
	edges, total := l.edges[before.edges:r.edges], float32(impossible)
	for i := range edges {
		e := &edges[i]
		l.states[e.to].forward, *l.posterior(e) = logSum(l.states[e.to].forward, l.states[e.from].forward+e.weight()), impossible
	}
	for k := r.inner; k < r.states; k++ {
		total = logSum(total, l.states[k].forward)
	}
	for i := len(edges) - 1; i >= 0; i-- {
		e := &edges[i]
		from, rest, share := &l.states[e.from], e.weight()+l.states[e.to].backward, l.posterior(e)
		from.backward, *share = logSum(from.backward, rest), logSum(*share, from.forward+rest-total)
	}
}

// settle puts the likeliest words in c.starts and c.ends.
func (c *corrector) settle() {
	l := &c.lattice
	copy(l.best, l.stays)
	copy(c.starts, c.words)
	copy(c.ends, c.words)
	l.misread = append(l.misread[:0], 0)
	for i, stay := range l.stays {
		if l.misread = append(l.misread, l.misread[i]); stay < 0 {
			l.misread[i+1] += 1 - exp(stay)
		}
	}
	for i := range c.sites {
		s := &c.sites[i]
		from, to := c.units[s.first].at, c.units[s.last].at
		for k := range s.options {
			o := &s.options[k]
			if o.posterior <= max(l.best[s.first], l.best[s.last]) {
				continue
			}
			if words := o.Parts(); o.isDrop() {
				c.starts[from], c.ends[to] = c.starts[to+1], c.ends[from-1]
			} else {
				c.starts[from], c.ends[to] = words[0], words[len(words)-1]
			}
			l.best[s.first], l.best[s.last] = o.posterior, o.posterior
		}
	}
}

func logSum(a, b float32) float32 {
	if a < b {
		a, b = b, a
	}
	if b < a-8 {
		return a
	}
	return a + log(1+exp(b-a))
}

// recent is what the language model keeps of a line: its last two words, and their link. If nothing lists them together, the first is None.
type recent struct {
	a, b int32
	link
}

func only(word int32) recent { return recent{a: variants.None, b: word} }

type followed struct {
	recent
	gain float32 // the log of the last word's lift
}

// follow reads one more word, somewhere between two places. What the passage itself has there is left out of the counts.
func (c *corrector) follow(r recent, word int32, from, to int) followed {
	if c.language.tokens == 0 {
		return followed{recent: only(word)}
	}
	ownPair, ownTriple := false, false
	for at := from; at <= to && c.counted; at++ {
		if c.words[at] == word && c.words[at-1] == r.b {
			ownPair, ownTriple = true, ownTriple || c.countedWide && at > 1 && c.words[at-2] == r.a
		}
	}
	pair := c.language.link(r.b, word, ownPair)
	next := followed{recent{r.b, word, pair}, log(c.language.afterTwo(r, word, pair, ownTriple))}
	if pair.count == 0 && !pair.listed {
		next.a = variants.None
	}
	return next
}
