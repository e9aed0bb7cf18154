package variants

import (
	"math"
	"slices"

	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
)

// search finds the words that the channel can turn into a stretch of text, one reading or several.
// It is a beam search over the stretch's characters, spaces and marks among them. Within a word a
// state is a node of the trie (walk.go) or a history of the character model (unlisted.go); this
// file strings words together. Any rule may apply any number of times, so a word may take in
// several readings, and a reading give several words.
type search struct {
	model  *Model
	chars  []channel.Char
	tokens []token
	places []place // before each character, and after the last
	lost   *[256]float32

	margin   float32 // how far a path may trail the best account of the same text
	unlikely float32 // a rule above this cost is unlikely
	spare    int8    // how many such rules one word may have
	width    int     // states kept at each place
	open     bool    // words need not be in the trie

	speller unlistedSpeller
	steps   []step
	found   []found
}

// token is a reading's place in the stretch.
type token struct {
	*Reading
	start, end  int     // of its Text
	lead, trail int     // the marks beside it that may be the remains of letters
	known       float32 // the cost of its best account so far
	gap         float32 // that of what follows it, as punctuation, beyond its edges
	hyphen      int     // the place of a hyphen there, or 0
	reach       float32 // the least cost of all before it
}

type place struct {
	states       []state
	unlisted     []unlistedState
	bound, limit float32 // on the cost of a path, and the tighter one on a state
	next         uint32  // the bits of what may follow in the trie
	rest         int     // characters to the end of a token
	inToken      bool    // between two characters of one
	isLead       bool    // before a mark that stands before one
	isEnd        bool    // a candidate may end here
	// The best paths that a word may follow from here, and those that end here: of listed words, and others.
	before []path
	after  [2][]path
}

// path is a sequence of words from the start of a token.
type path struct {
	cost, channel float32 // the first counts from the start of the stretch
	key           ngram.Key
	last          int32 // in steps
	token         int16
	lead          uint8
	words         uint8
	length        uint8 // of the last word's reading
	glue          Glue  // what follows it
	unlisted      bool
	runOn         bool // it has lost a space
}

// step is one word of a path. An unlisted one is spelt out by letters.
type step struct {
	before, word, letters int32
	glue                  Glue
}

// found is a path that ends with a token.
type found struct {
	path
	end   int
	trail uint8
}

func (s *search) run(chars []channel.Char) {
	s.prepare(chars)
	ending, starting := 0, 0
	for pos := range s.places {
		here := &s.places[pos]
		s.endWords(pos)
		if t := &s.tokens[ending]; pos >= t.end {
			if s.finish(ending, pos); pos == t.end+t.trail && ending+1 < len(s.tokens) {
				ending++
			}
		}
		if pos == len(chars) {
			break
		}
		s.glue(pos)
		if starting < len(s.tokens) && pos >= s.tokens[starting].start-s.tokens[starting].lead {
			if s.begin(starting, pos); pos == s.tokens[starting].start {
				starting++
			}
		}
		if len(here.before) > 0 {
			s.expand(state{cost: here.before[0].cost, from: int16(pos), spare: s.spare}, pos)
		}
		for _, st := range here.states {
			if st.outlook > here.limit {
				break
			}
			s.expand(st, pos)
		}
		if s.open {
			s.spell(pos)
		}
	}
}

func (s *search) prepare(chars []channel.Char) {
	s.chars, s.steps, s.found = chars, append(s.steps[:0], step{}), s.found[:0]
	s.places = slices.Grow(s.places[:0], len(chars)+1)[:len(chars)+1]
	s.speller.letters = append(s.speller.letters[:0], letter{})
	pos, reach := 0, float32(0)
	for k := range s.tokens {
		t := &s.tokens[k]
		t.reach, reach = reach, reach+t.known+t.gap
		for ; pos <= t.end+t.trail; pos++ {
			p := &s.places[pos]
			p.states, p.unlisted, p.before, p.after[0], p.after[1] = p.states[:0], p.unlisted[:0], p.before[:0], p.after[0][:0], p.after[1][:0]
			p.bound, p.next, p.rest, p.isEnd = t.reach+t.known+s.margin, 0, t.end-pos, pos >= t.end
			if p.limit, p.inToken, p.isLead = p.bound, pos > t.start && pos < t.end, pos < t.start; p.isEnd {
				p.next = endBit
			}
			if pos < len(chars) {
				p.next |= bitOf(chars[pos].Lower)
			}
		}
	}
}

// begin lets a path start at or before a token. In a stretch of several, one that starts with the last would tell nothing new.
func (s *search) begin(k, pos int) {
	t := &s.tokens[k]
	if pos == t.start-t.lead {
		for i := pos; i <= t.end+t.trail; i++ {
			p := &s.places[i]
			p.bound = min(p.bound, t.reach+t.known+s.margin)
			p.limit = min(p.limit, p.bound)
		}
	}
	if k == 0 || k+1 < len(s.tokens) {
		lead := uint8(t.start - pos)
		start := path{cost: t.reach + s.model.marksCost(t.Lead, lead, false), key: ngram.Key(pos + 1), token: int16(k), lead: lead}
		offer(&s.places[pos].before, start, tuning.PathsBefore)
	}
}

// finish keeps the paths that end at or after a token.
func (s *search) finish(k, pos int) {
	t, here := &s.tokens[k], &s.places[pos]
	trail := uint8(pos - t.end)
	kept := s.model.marksCost(t.Trail, trail, true)
	for _, paths := range here.after {
		for _, p := range paths {
			if p.cost += kept; p.cost > here.bound {
				break
			}
			if k+1 < len(s.tokens) {
				s.tokens[k+1].reach = min(s.tokens[k+1].reach, p.cost+t.gap)
			}
			if int(p.token) < k || len(s.tokens) == 1 {
				s.found = append(s.found, found{p, k, trail})
			}
		}
	}
	if trail == 0 && t.hyphen > 0 {
		s.passHyphen(k)
	}
}

// passHyphen reads the hyphen after a token as a speck in a space.
func (s *search) passHyphen(k int) {
	t, next := &s.tokens[k], s.tokens[k+1].start
	right := channel.Nothing
	if next == t.end+1 {
		right = s.model.Channel.Symbol(' ')
	}
	for _, paths := range s.places[t.end].after {
		if len(paths) > 0 {
			s.goOn(paths[0], Space, next, min(s.chars[t.hyphen].Costs[right], tuning.SpeckCost), 0)
		}
	}
}

// arrive ends a word that began at from, and whose characters have brought the best path there to a cost.
func (s *search) arrive(word step, from, pos int, spent, wordCost float32) {
	before, here := s.places[from].before, &s.places[pos]
	unlisted := word.word == Unknown
	for _, p := range before {
		if p.glue.Closes() && (pos-from <= tuning.MinPart || unlisted) || p.words == tuning.MostWords {
			continue
		}
		if p.cost += spent + wordCost; p.glue == Hyphen {
			p.cost += s.model.TailCost(&s.model.Words[word.word]) - s.model.Words[word.word].Cost
		} else if p.glue.Closes() {
			p.cost += partCost(wordCost, tuning.LastPartCost)
		}
		if p.cost > here.limit {
			continue
		}
		word.before, word.glue = p.last, p.glue
		p.channel, p.key = p.channel+spent, p.key.Then(word.word).Then(s.speller.letters[word.letters].hash).Then(int32(p.glue))
		p.last, p.words, p.length, p.unlisted = int32(len(s.steps)), p.words+1, uint8(min(pos-from, math.MaxUint8)), p.unlisted || unlisted
		most := tuning.PathsWithin
		if here.isEnd && !p.unlisted {
			most = tuning.PathsAtEnd
		}
		if offer(&here.after[flags(p.unlisted)], p, most) {
			s.steps = append(s.steps, word)
		}
	}
}

// glue lets the paths that end at a place go on to another word. Where the text has a gap, two candidates meet instead.
func (s *search) glue(pos int) {
	m, c := s.model, &s.chars[pos]
	space, hyphen := m.Channel.Symbol(' '), m.Channel.Symbol('-')
	for _, paths := range s.places[pos].after {
		for _, p := range paths[:min(len(paths), tuning.PathsWithin)] {
			word := s.steps[p.last].word
			if text := m.Words[word].Text; word != Unknown && text[len(text)-1] == '\'' {
				s.goOn(p, Elided, pos, 0, 0)
				continue
			}
			long := p.length >= tuning.MinPart && word != Unknown
			if m.compounds && long {
				closed := tuning.ClosedCost + partCost(m.Words[word].Cost, tuning.FirstPartCost)
				if s.goOn(p, Closed, pos, 0, closed); c.Lower == 's' {
					s.goOn(p, Linked, pos+1, 0, closed+1)
				}
			}
			if !s.places[pos].inToken {
				continue
			}
			if p.runOn {
				s.goOn(p, Space, pos, min(s.lost[space], tuning.RunOnAgain), 0)
			} else {
				s.goOn(p, Space, pos, s.lost[space], 0)
			}
			s.goOn(p, Space, pos+1, c.Costs[space], 0)
			if long && p.words == 1 {
				s.goOn(p, Hyphen, pos, s.lost[hyphen], tuning.HyphenCost)
				s.goOn(p, Hyphen, pos+1, c.Costs[hyphen], tuning.HyphenCost)
			}
		}
	}
}

func (s *search) goOn(p path, glue Glue, pos int, misread, prior float32) {
	p.runOn = p.runOn || glue == Space
	p.glue, p.cost, p.channel = glue, p.cost+misread+prior, p.channel+misread
	if pos < len(s.chars) && p.cost+s.model.trie[0].cheapest <= s.places[pos+1].limit {
		offer(&s.places[pos].before, p, tuning.PathsBefore)
	}
}

// offer puts a path among the best few, which are in order, and reports whether it is one of them.
func offer(paths *[]path, p path, most int) bool {
	list := *paths
	at := len(list)
	for i := range list {
		if list[i].key == p.key && list[i].glue == p.glue {
			at = i
		}
	}
	if at == most {
		at--
	}
	if at == len(list) {
		list = append(list, p)
	} else if list[at].cost <= p.cost {
		return false
	}
	for ; at > 0 && list[at-1].cost > p.cost; at-- {
		list[at] = list[at-1]
	}
	list[at], *paths = p, list
	return true
}
