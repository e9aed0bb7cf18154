package variants

import (
	"math"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/tuning"
)

// walker finds the focus words that the channel can turn into one reading, by a
// beam search through the trie, one character of the reading at a time. Rules may
// apply any number of times, so it reaches beyond the edit distance limit where
// they are likely. Unlikely ones are rationed, and left to anagram keys.
type walker struct {
	model *Model
	trie  trie
	chars []channel.Char
	lost  *[256]float32

	bound, margin float32 // on the whole cost; the best candidate so far tightens it
	dear          float32 // a rule above this cost is unlikely
	width         int     // states kept at each position
	splits        bool

	beams    []beam
	paths    []path
	found    []Candidate
	closed   float32 // the cost of compound, which spells the reading itself, or 0
	compound Candidate
}

// state is a place in the trie, reached after some of the reading.
type state struct {
	outlook float32 // the likely cost of its best completion
	cost    float32 // of the rules used
	node    int32
	path    int16
	spare   int8 // how many more unlikely rules it may use
}

// path holds the words that a state has passed, with their cost in Prior.
type path struct {
	Candidate
	parts, start int
}

// beam holds the best states at one position, best first.
type beam struct {
	states []state
	limit  float32
	next   uint32 // the bit of the reading's character here
}

func (w *walker) run(first Candidate, spare int) {
	for len(w.beams) <= len(w.chars) {
		w.beams = append(w.beams, beam{})
	}
	for pos := range len(w.chars) + 1 {
		b := &w.beams[pos]
		b.states, b.limit, b.next = b.states[:0], math.MaxFloat32, endBit
		if pos < len(w.chars) {
			b.next = bitOf(w.chars[pos].Lower)
		}
	}
	w.found, w.closed, w.paths = w.found[:0], 0, append(w.paths[:0], path{Candidate: first})
	w.beams[0].states = append(w.beams[0].states, state{spare: int8(spare)})
	for pos := range len(w.chars) + 1 {
		for _, s := range w.beams[pos].states {
			if s.outlook > w.bound {
				break
			}
			if word := w.trie[s.node].word; word != None {
				w.atWord(s, pos, word)
			}
			w.expand(s, pos)
		}
	}
}

// push offers a state to the beam at pos, after a step of the given cost.
func (w *walker) push(s state, node int32, pos int, step float32) {
	n, b := &w.trie[node], &w.beams[pos]
	if s.node, s.cost = node, s.cost+step; step > w.dear {
		s.spare--
	}
	s.outlook = s.cost + w.paths[s.path].Prior + n.cheapest
	if rest := len(w.chars) - pos; rest < int(n.shortest) {
		s.outlook += tuning.LikelyStep * float32(int(n.shortest)-rest)
	} else if n.follows&b.next == 0 && (n.word == None || !w.model.compounds) || rest > int(n.longest) && !w.model.compounds {
		s.outlook += tuning.LikelyStep
	}
	if s.outlook > min(w.bound, b.limit) || s.spare < 0 {
		return
	}
	at := len(b.states)
	for i := range b.states {
		if old := &b.states[i]; old.node == node && old.path == s.path {
			if old.outlook <= s.outlook {
				return
			}
			at = i
		}
	}
	if at == w.width {
		at--
	} else if at == len(b.states) {
		b.states = append(b.states, s)
	}
	for ; at > 0 && b.states[at-1].outlook > s.outlook; at-- {
		b.states[at] = b.states[at-1]
	}
	b.states[at] = s
	if b.limit = b.states[0].outlook + w.dear + tuning.BeamSpread; len(b.states) == w.width {
		b.limit = min(b.limit, b.states[w.width-1].outlook)
	}
}

// expand follows every rule that applies to a state.
func (w *walker) expand(s state, pos int) {
	n := &w.trie[s.node]
	children := w.trie[n.first : n.first+int32(n.children)]
	spent := s.cost + w.paths[s.path].Prior
	if pos == len(w.chars) {
		for i := range children {
			if step := w.lost[children[i].symbol]; children[i].word != None && (s.spare > 0 || step <= w.dear) {
				w.atWord(state{cost: s.cost + step, path: s.path}, pos, children[i].word)
			}
		}
		return
	}
	c, here, next := &w.chars[pos], w.beams[pos].next, &w.beams[pos+1]
	if n.follows&here != 0 {
		if child := w.trie.child(s.node, c.Lower); child != None {
			w.push(s, child, pos+1, 0)
		}
	}
	most := float32(math.MaxFloat32)
	if s.spare == 0 {
		most = w.dear
	}
	w.longRules(s, pos, min(most, w.bound-spent-n.cheapest))
	room := min(w.bound, next.limit) - spent
	if room-n.cheapest < 1 {
		return
	}
	if step := c.Costs[channel.Nothing]; step <= min(most, room-n.cheapest) {
		w.push(s, s.node, pos+1, step)
	}
	for i := range children {
		child := &children[i]
		limit := min(most, room-child.cheapest)
		if step := c.Costs[child.symbol]; step <= limit && child.char != c.Lower {
			w.push(s, n.first+int32(i), pos+1, step)
		}
		// A lost character is followed at once by one that was read rightly.
		if step := w.lost[child.symbol]; step <= limit && child.follows&here != 0 {
			if to := w.trie.child(n.first+int32(i), c.Lower); to != None {
				w.push(s, to, pos+1, step)
			}
		}
	}
}

func (w *walker) longRules(s state, pos int, limit float32) {
	follows := w.trie[s.node].follows
	for _, l := range w.chars[pos].Long {
		if l.Cost > limit || follows&bitOf(l.Right[0]) == 0 {
			continue
		}
		if to := w.trie.follow(s.node, l.Right); to != None {
			w.push(s, to, pos+len(l.Reading), l.Cost)
		}
	}
}

// atWord ends a candidate at a focus word, or goes on to another word.
func (w *walker) atWord(s state, pos int, id int32) {
	word, before := &w.model.Words[id], &w.paths[s.path]
	wordCost, glue := word.Cost, Space
	if before.parts > 0 {
		glue = before.Glue[before.parts-1]
	}
	if glue == Hyphen {
		wordCost = w.model.TailCost(word)
	}
	length := pos - before.start
	if (glue == Closed || glue == Linked) && length <= tuning.MinPart || s.cost+before.Prior+wordCost > w.bound {
		return
	}
	p := *before
	p.Words[p.parts], p.Prior = id, p.Prior+wordCost
	if pos == len(w.chars) {
		w.emit(&p, s.cost)
	} else if p.parts++; p.parts <= len(p.Glue) && length > 0 {
		w.goOn(s, &p, pos, word)
	}
}

func (w *walker) goOn(s state, p *path, pos int, word *Word) {
	length := pos - p.start
	next := func(glue Glue, skip int, step, extra float32) {
		least := s.cost + step + p.Prior + extra + w.trie[0].cheapest
		if pos+skip == len(w.chars) || least > min(w.bound, w.beams[pos+1].limit) || len(w.paths) == math.MaxInt16 {
			return
		}
		on := *p
		on.Glue[p.parts-1], on.Prior, on.start = glue, p.Prior+extra, pos+skip
		w.paths = append(w.paths, on)
		from := state{cost: s.cost + step, path: int16(len(w.paths) - 1)}
		// The second word may hold an unlikely error only if nothing else is wrong.
		if p.parts == 1 && s.cost == 0 && step <= w.dear {
			from.spare = 1
		}
		if skip == 0 {
			w.expand(from, pos)
		} else {
			w.push(from, 0, pos+skip, 0)
		}
	}
	if word.Text[len(word.Text)-1] == '\'' {
		next(Elided, 0, 0, 0)
		return
	}
	if w.model.compounds && length >= tuning.MinPart {
		next(Closed, 0, 0, tuning.ClosedCost)
		if w.chars[pos].Lower == 's' {
			next(Linked, 1, 0, tuning.ClosedCost+1)
		}
	}
	if !w.splits || s.cost > w.dear+tuning.SplitSlack {
		return
	}
	space, hyphen := w.model.Channel.Symbol(' '), w.model.Channel.Symbol('-')
	next(Space, 0, w.lost[space], 0)
	next(Space, 1, w.chars[pos].Costs[space], 0)
	if p.parts == 1 && length >= tuning.MinPart {
		next(Hyphen, 0, w.lost[hyphen], tuning.HyphenCost)
		next(Hyphen, 1, w.chars[pos].Costs[hyphen], tuning.HyphenCost)
	}
}

// TailCost is -log P(word | it follows a hyphen).
func (m *Model) TailCost(w *Word) float32 {
	if w.Tails < 2 {
		return w.Cost + 1
	}
	return min(w.Cost+1, cost(min(float32(w.Tails)/(m.Tokens*float32(probability(tuning.HyphenCost))+1), 1)))
}

func (w *walker) emit(p *path, cost float32) {
	if p.Channel = cost; cost > 0 {
		w.add(p.Candidate)
	} else if p.parts > 0 && (w.closed == 0 || p.Prior < w.closed) {
		w.closed, w.compound, w.bound = p.Prior, p.Candidate, min(w.bound, p.Prior+w.margin)
	}
}

func (w *walker) add(c Candidate) {
	w.bound = min(w.bound, c.Cost()+w.margin)
	for i := range w.found {
		if old := &w.found[i]; old.Words == c.Words && old.Glue == c.Glue {
			old.Channel = min(old.Channel, c.Channel)
			return
		}
	}
	w.found = append(w.found, c)
}
