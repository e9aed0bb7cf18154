package variants

import (
	"math/bits"
	"slices"
	"unicode"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// unlistedState is the start of a word that the character model spells, since the trie may lack it.
type unlistedState struct {
	cost, channel float32 // the first counts from the start of the stretch, the second from that of the word
	history       history
	letters       int32
	from          int16
	length        uint8
	split         bool
}

// history holds the channel's symbols of the last few letters, the latest lowest.
type history uint64

func (h history) then(symbol channel.Symbol) history {
	return (h<<8 | history(symbol)) & (1<<(8*ngram.CharMemory) - 1)
}

// letter is a link in the list that spells a word backwards.
type letter struct {
	before, hash int32
	char         rune
}

// unlistedSpeller holds what the search needs of the character model.
type unlistedSpeller struct {
	half    int     // which of the two
	opening float32 // the cost of a word being unlisted
	letters []letter
	recent  *[1 << recentBits]recentCost
}

// Asking the character model takes a score of look-ups, and a search asks the same again and again.
// A question is scrambled without loss: its upper bits choose the slot, and the slot holds the others.
const (
	recentBits   = 17
	questionBits = 8*(ngram.CharMemory+1) + 1
)

type recentCost struct {
	tag  uint32
	cost float32
}

// letterCost is -log P(a letter | those before it).
func (s *search) letterCost(h history, symbol channel.Symbol) float32 {
	if s.speller.recent == nil {
		s.speller.recent = new([1 << recentBits]recentCost)
	}
	key := ((uint64(h)<<8|uint64(symbol))<<1 | uint64(s.speller.half)) * 0x9e3779b97f4a7c15 << (64 - questionBits)
	slot, tag := &s.speller.recent[key>>(64-recentBits)], uint32(key<<recentBits>>32)|1
	if slot.tag != tag {
		*slot = recentCost{tag, s.askChars(h, symbol)}
	}
	return slot.cost
}

func (s *search) askChars(h history, symbol channel.Symbol) float32 {
	order, shorter := (bits.Len64(uint64(h))+7)/8, unseenCharCost
	if order > 0 {
		shorter = s.letterCost(h&(1<<(8*order-8)-1), symbol)
	}
	var context ngram.Key
	for i := range order {
		context = context.Then(s.model.Channel.Char(channel.Symbol(h >> (8 * i))))
	}
	if p, seen := s.model.chars[s.speller.half].Refine(ngram.Exp(-shorter), context, s.model.Channel.Char(symbol)); seen {
		return -ngram.Log(p)
	}
	return shorter
}

var unseenCharCost = cost(ngram.UnseenChar)

// spell takes the unlisted words at a place on by one character. Only likely rules apply: nothing else would outweigh a letter's cost.
func (s *search) spell(pos int) {
	here, c := &s.places[pos], &s.chars[pos]
	if len(here.before) > 0 {
		edge := history(0).then(s.model.Channel.Symbol(' '))
		s.spellOn(unlistedState{cost: here.before[0].cost + s.speller.opening, history: edge, from: int16(pos)}, pos, c)
	}
	for _, st := range here.unlisted {
		if st.cost > s.unlistedLimit(here) {
			break
		}
		s.spellOn(st, pos, c)
	}
}

func (s *search) spellOn(st unlistedState, pos int, c *channel.Char) {
	if unicode.IsLetter(c.Lower) || c.Lower == '\'' && st.length > 0 {
		s.write(st, pos+1, 0, c.Lower)
	}
	if st.length > 0 || !s.places[pos].isLead && !s.places[pos].isEnd {
		next := st
		next.split = st.split || c.Lower == ' '
		s.write(next, pos+1, c.DropCost(st.split))
	}
	for _, l := range c.Long {
		if l.Cost <= s.unlikely && (len(l.Right) > 0 || st.length > 0) {
			s.write(st, pos+len(l.Reading), l.Cost, l.Right...)
		}
	}
	for _, l := range c.Likely {
		if l.Cost > s.unlikely || st.cost+l.Cost > s.unlistedLimit(&s.places[pos+1]) {
			break
		}
		s.write(st, pos+1, l.Cost, l.Right)
	}
}

// unlistedLimit holds the states of the character model against each other, and against the best of the trie's.
func (s *search) unlistedLimit(p *place) float32 {
	limit := p.bound
	if len(p.states) > 0 {
		limit = min(limit, p.states[0].outlook+tuning.UnlistedBehind)
	}
	if n := len(p.unlisted); n == tuning.UnlistedBeam {
		return min(limit, p.unlisted[n-1].cost)
	} else if n > 0 {
		return min(limit, p.unlisted[0].cost+tuning.UnlistedSpread)
	}
	return limit
}

// write adds letters to a state, and offers it to the beam at pos.
func (s *search) write(st unlistedState, pos int, step float32, letters ...rune) {
	p := &s.places[pos]
	limit := s.unlistedLimit(p)
	st.cost, st.channel = st.cost+step, st.channel+step
	for _, r := range letters {
		symbol := s.model.Channel.Symbol(r)
		if st.cost > limit || symbol == channel.Rare || st.length == tuning.MaxReading {
			return
		}
		st.cost, st.history, st.length = st.cost+s.letterCost(st.history, symbol), st.history.then(symbol), st.length+1
	}
	at := slices.IndexFunc(p.unlisted, func(old unlistedState) bool { return old.history == st.history })
	switch {
	case st.cost > limit, at >= 0 && p.unlisted[at].cost <= st.cost:
		return
	case at >= 0:
	case len(p.unlisted) == tuning.UnlistedBeam:
		at = len(p.unlisted) - 1
	default:
		at, p.unlisted = len(p.unlisted), append(p.unlisted, st)
	}
	for _, r := range letters {
		all := &s.speller.letters
		*all = append(*all, letter{st.letters, (*all)[st.letters].hash*hashBase + r, r})
		st.letters = int32(len(*all) - 1)
	}
	for ; at > 0 && p.unlisted[at-1].cost > st.cost; at-- {
		p.unlisted[at] = p.unlisted[at-1]
	}
	p.unlisted[at] = st
}

// endUnlisted ends the unlisted words at a place. Within a token only the best may end.
func (s *search) endUnlisted(pos int) {
	here := &s.places[pos]
	for i, st := range here.unlisted {
		if st.length < tuning.MinPart || i > 0 && !here.isEnd {
			continue
		}
		spelling := st.cost - st.channel - s.places[st.from].before[0].cost + s.letterCost(st.history, s.model.Channel.Symbol(' '))
		s.arrive(step{word: Unknown, letters: st.letters}, int(st.from), pos, st.channel, spelling)
	}
}

func (s *unlistedSpeller) text(last int32) string {
	var word []rune
	for ; last > 0; last = s.letters[last].before {
		word = append(word, s.letters[last].char)
	}
	slices.Reverse(word)
	return string(word)
}
