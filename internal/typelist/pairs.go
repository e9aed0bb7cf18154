package typelist

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/packed"
)

// Pair is two tokens as they were printed, and how often one follows the other.
type Pair struct {
	Left, Right string
	Count       int64
}

// Pairs is a list of word pairs, which goes with a type list.
type Pairs []Pair

// Sorted returns the pairs in order, each once.
func (p Pairs) Sorted() (sorted Pairs) {
	for _, pair := range slices.SortedFunc(slices.Values(p), func(a, b Pair) int {
		return cmp.Or(strings.Compare(a.Left, b.Left), strings.Compare(a.Right, b.Right))
	}) {
		if n := len(sorted) - 1; n >= 0 && sorted[n].Left == pair.Left && sorted[n].Right == pair.Right {
			sorted[n].Count += pair.Count
		} else if pair.Count > 0 {
			sorted = append(sorted, pair)
		}
	}
	return sorted
}

// pageTokens is the length of a page that is made of pairs.
const pageTokens = 1000

// Pages strings the pairs into text that has each as often as it was counted, and no others, but
// across blank lines. A word that occurs once gets both of its true neighbours. Past about most tokens,
// all counts are scaled down alike. The text does not depend on the order of the list.
func (p Pairs) Pages(most int64) (pages []string) {
	random := rand.New(rand.NewPCG(1, 1))
	words, after, surplus := p.Sorted().links(most, random)
	var page strings.Builder
	tokens := 0
	walk := func(at int32) {
		for page.WriteString(words[at]); len(after[at]) > 0; {
			next := after[at]
			i, last := random.IntN(len(next)), len(next)-1
			next[i], next[last] = next[last], next[i]
			after[at], at = next[:last], next[last]
			page.WriteString(" " + words[at])
			// A page ends on a word that is still common, which the next begins with again.
			if tokens++; tokens >= pageTokens && len(after[at]) > 3 || tokens >= 2*pageTokens {
				pages, tokens = append(pages, page.String()), 0
				page.Reset()
				page.WriteString(words[at])
			}
		}
		page.WriteString("\n\n")
	}
	// Words that more pairs begin than end are where texts began. What is left after those is circles.
	for word := range after {
		for ; surplus[word] > 0 && len(after[word]) > 0; surplus[word]-- {
			walk(int32(word))
		}
	}
	for word := range after {
		if len(after[word]) > 0 {
			walk(int32(word))
		}
	}
	if tokens > 0 {
		pages = append(pages, page.String())
	}
	return pages
}

// links numbers the words, and lists for each those that follow it, as often as they do.
func (p Pairs) links(most int64, random *rand.Rand) (words []string, after [][]int32, surplus []int) {
	var total float64
	for _, pair := range p {
		total += float64(pair.Count)
	}
	ids := map[string]int32{}
	number := func(word string) int32 {
		id, ok := ids[word]
		if !ok {
			id, ids[word] = int32(len(words)), int32(len(words))
			words, after, surplus = append(words, word), append(after, nil), append(surplus, 0)
		}
		return id
	}
	for _, pair := range p {
		if n := int(float64(pair.Count)*min(float64(most)/total, 1) + random.Float64()); n > 0 {
			left, right := number(pair.Left), number(pair.Right)
			after[left] = append(after[left], slices.Repeat([]int32{right}, n)...)
			surplus[left] += n
			surplus[right] -= n
		}
	}
	return words, after, surplus
}

const pairsTag = "emend pairs 1"

// MarshalBinary implements encoding.BinaryMarshaler.
func (p Pairs) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(pairsTag)
	w.Len(len(p))
	for _, pair := range p {
		w.String(pair.Left)
		w.String(pair.Right)
		w.Int(pair.Count)
	}
	return w.Data(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (p *Pairs) UnmarshalBinary(data []byte) error {
	r := packed.NewReader(pairsTag, data)
	*p = make(Pairs, r.Len())
	for i := range *p {
		(*p)[i] = Pair{r.String(), r.String(), r.Int()}
	}
	return r.Err()
}
