package variants

import (
	"math"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// state is a node of the trie, reached after some of the text. Likely rules take it past the
// edit distance limit. Unlikely ones are rationed, and left to anagram keys.
type state struct {
	outlook float32 // the likely cost once its word is complete
	cost    float32 // of the best path before its word, and of the rules used since
	node    int32
	from    int16 // where its word began
	split   bool  // its word has had a space
	spare   int8  // how many more unlikely rules it may use
}

// push offers a state to the beam at pos, after a step of the given cost.
func (s *search) push(st state, node int32, pos int, step float32) {
	n, p := &s.model.trie[node], &s.places[pos]
	if st.node, st.cost = node, st.cost+step; step > s.unlikely {
		st.spare--
	}
	st.outlook = st.cost + n.cheapest
	if rest := len(s.chars) - pos; rest < int(n.shortest) {
		st.outlook += tuning.LikelyStep * float32(int(n.shortest)-rest)
	} else if n.follows&p.next == 0 && (n.word == None || !s.model.compounds) || p.rest > int(n.longest) && !s.model.compounds {
		st.outlook += s.nextStep(pos)
	}
	if st.outlook > p.limit || st.spare < 0 {
		return
	}
	at := len(p.states)
	for i := range p.states {
		if old := &p.states[i]; old.node == node {
			if old.outlook <= st.outlook {
				return
			}
			at = i
		}
	}
	if at == s.width {
		at--
	} else if at == len(p.states) {
		p.states = append(p.states, st)
	}
	for ; at > 0 && p.states[at-1].outlook > st.outlook; at-- {
		p.states[at] = p.states[at-1]
	}
	p.states[at] = st
	if p.limit = min(p.limit, p.states[0].outlook+s.unlikely+tuning.BeamSpread); len(p.states) == s.width {
		p.limit = min(p.limit, p.states[s.width-1].outlook)
	}
}

// nextStep is what the rule that is clearly needed at a place is taken to cost.
func (s *search) nextStep(pos int) float32 {
	if pos == len(s.chars) {
		return tuning.LikelyStep
	}
	return min(s.chars[pos].Costs[channel.Nothing], tuning.LikelyStep)
}

// endWords ends the words that the states at a place spell. At a token's end the last letter may be lost.
func (s *search) endWords(pos int) {
	here, trie := &s.places[pos], s.model.trie
	end := func(st state, n *node, lost float32) {
		if st.cost+lost+n.cheapest > here.limit { // which spares reading the word, far away in memory
			return
		}
		if cost := s.model.Words[n.word].Cost; st.cost+lost+cost <= here.bound {
			s.arrive(step{word: n.word}, int(st.from), pos, st.cost+lost-s.places[st.from].before[0].cost, cost)
		}
	}
	for _, st := range here.states {
		n := &trie[st.node]
		if n.word != None {
			end(st, n, 0)
		}
		for i := n.first; here.isEnd && n.shortest <= 1 && i < n.first+int32(n.children); i++ {
			if lost := s.lost[trie[i].symbol]; trie[i].word != None && (st.spare > 0 || lost <= s.unlikely) {
				end(st, &trie[i], lost)
			}
		}
	}
	s.endUnlisted(pos)
}

// expand follows every rule that applies to a state.
func (s *search) expand(st state, pos int) {
	trie := s.model.trie
	n, c, here := &trie[st.node], &s.chars[pos], s.places[pos].next&^endBit
	if n.follows&here != 0 {
		if child := trie.child(st.node, c.Lower); child != None {
			s.push(st, child, pos+1, 0)
		}
	}
	most := float32(math.MaxFloat32)
	if st.spare == 0 {
		most = s.unlikely
	}
	// No candidate starts by dropping a gap or a mark: the mark may be meant, and a reading that is all specks is a candidate of its own.
	drops := st.node != 0 || s.places[st.from].before[0].words > 0
	for _, l := range c.Long {
		if l.Cost > most || len(l.Right) == 0 && !drops || len(l.Right) > 0 && n.follows&bitOf(l.Right[0]) == 0 {
			continue
		}
		if next := pos + len(l.Reading); st.cost+l.Cost+n.cheapest <= s.places[next].limit {
			if to := trie.follow(st.node, l.Right); to != None {
				s.push(st, to, next, l.Cost)
			}
		}
	}
	room := s.places[pos+1].limit - st.cost
	if room-n.cheapest < 0.5 {
		return
	}
	if step := c.DropCost(st.split); step <= min(most, room-n.cheapest) && (drops || !s.places[pos].isLead && !s.places[pos].isEnd) {
		next := st
		next.split = st.split || c.Lower == ' '
		s.push(next, st.node, pos+1, step)
	}
	children := trie[n.first : n.first+int32(n.children)]
	for i := range children {
		child := &children[i]
		limit := room - child.cheapest
		if step := c.Costs[child.symbol]; step <= limit && step <= most && child.char != c.Lower {
			s.push(st, n.first+int32(i), pos+1, step)
		}
		// A lost character is followed at once by one that was read rightly.
		if step := s.lost[child.symbol]; step <= limit && step <= most && child.follows&here != 0 {
			if to := trie.child(n.first+int32(i), c.Lower); to != None {
				s.push(st, to, pos+1, step)
			}
		}
	}
}
