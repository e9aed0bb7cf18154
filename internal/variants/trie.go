package variants

import (
	"math"
	"math/bits"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/channel"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed/huge"
)

// trie holds the focus words; its root is node 0 and each node's children lie side by side.
type trie []node

type node struct {
	char     rune
	first    int32
	word     int32
	cheapest float32 // the least cost of a word at or below the node
	follows  uint32  // a bit for each child's character, and endBit if a word ends here
	children uint16
	symbol   channel.Symbol
	// shortest and longest bound how many more characters the words below have.
	shortest, longest uint8
}

const endBit = 1

// bitOf gives each of a to z a bit of its own; other characters share.
func bitOf(char rune) uint32 { return 2 << (uint32(char) % 31) }

func (t trie) child(parent int32, char rune) int32 {
	n := &t[parent]
	if n.follows&bitOf(char) == 0 {
		return None
	}
	// Among a to z the bits are in order, so counting those below finds the child at once. Otherwise it is seldom far.
	i := n.first + int32(bits.OnesCount32(n.follows&^endBit&(bitOf(char)-1)))
	if t[i].char == char {
		return i
	}
	for last := n.first + int32(n.children) - 1; i < last && t[i].char < char; {
		i++
	}
	for i > n.first && t[i].char > char {
		i--
	}
	if t[i].char != char {
		return None
	}
	return i
}

// follow returns the node that some characters lead to, or None.
func (t trie) follow(node int32, chars []rune) int32 {
	for k := 0; k < len(chars) && node != None; k++ {
		node = t.child(node, chars[k])
	}
	return node
}

// index builds the two ways to retrieve focus words: the trie, which is walked
// by the channel's rules, and the anagram index of the corpus's own words.
func (m *Model) index() {
	focus := make([]int32, 0, len(m.Words))
	var near []string
	m.nearWords = nil
	for id := FirstWord; int(id) < len(m.Words); id++ {
		w := &m.Words[id]
		if w.Focus {
			focus = append(focus, id)
		}
		// A common error leads on to its own focus, and so makes a chain.
		if w.Focus && w.Count > 0 {
			near, m.nearWords = append(near, w.Text), append(m.nearWords, id)
		} else if w.Best != None && w.Count >= tuning.KnownCount && len(w.Text) >= tuning.ChainLength {
			near, m.nearWords = append(near, w.Text), append(m.nearWords, w.Best)
		}
	}
	var wg sync.WaitGroup
	defer wg.Wait()
	wg.Go(func() { m.near = anagram.NewIndex(near, m.limits.Limits) })
	focus = m.sortedByText(focus)
	if nodes := m.nodesFor(focus); nodes > cap(m.trie) {
		m.trie = huge.Make[node](0, nodes+nodes/16)
	}
	m.trie = append(m.trie[:0], node{})
	m.grow(0, focus, 0)
}

// nodesFor returns the size of the trie of some sorted words.
func (m *Model) nodesFor(words []int32) int {
	nodes, last := 1, ""
	for _, id := range words {
		text := m.Words[id].Text
		nodes, last = nodes+utf8.RuneCountInString(text[commonPrefix(last, text):]), text
	}
	return nodes
}

// sortedByText makes use of the lexicon's words being in order already.
func (m *Model) sortedByText(ids []int32) []int32 {
	compare := func(a, b int32) int { return strings.Compare(m.Words[a].Text, m.Words[b].Text) }
	cut := min(1, len(ids))
	for cut < len(ids) && compare(ids[cut-1], ids[cut]) < 0 {
		cut++
	}
	a, b, out := ids[:cut], ids[cut:], make([]int32, 0, len(ids))
	slices.SortFunc(b, compare)
	for _, id := range b {
		n, _ := slices.BinarySearchFunc(a, id, compare)
		out, a = append(append(out, a[:n]...), id), a[n:]
	}
	return append(out, a...)
}

// grow fills a node from the sorted words that share its first depth bytes.
func (m *Model) grow(at int32, words []int32, depth int) {
	n := m.trie[at]
	n.word, n.cheapest, n.first, n.shortest = None, math.MaxFloat32, int32(len(m.trie)), math.MaxUint8-1
	if len(words) > 0 && len(m.Words[words[0]].Text) == depth {
		n.word, n.cheapest, n.shortest, n.follows = words[0], m.Words[words[0]].Cost, 0, endBit
		words = words[1:]
	}
	charOf := func(word int32) rune {
		r, _ := utf8.DecodeRuneInString(m.Words[word].Text[depth:])
		return r
	}
	for i, word := range words {
		if r := charOf(word); i == 0 || r != m.trie[len(m.trie)-1].char {
			m.trie = append(m.trie, node{char: r, symbol: m.Channel.Symbol(r)})
			n.children, n.follows = n.children+1, n.follows|bitOf(r)
		}
	}
	for child := n.first; len(words) > 0; child++ {
		char, size := utf8.DecodeRuneInString(m.Words[words[0]].Text[depth:])
		end := 1
		for end < len(words) && charOf(words[end]) == char {
			end++
		}
		m.grow(child, words[:end], depth+size)
		c := &m.trie[child]
		n.cheapest, n.shortest, n.longest = min(n.cheapest, c.cheapest), min(n.shortest, c.shortest+1), max(n.longest, c.longest+1)
		words = words[end:]
	}
	m.trie[at] = n
}
