package correct

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/variants"
)

func TestRangesGiveWhatTheWholeTallyDoes(t *testing.T) {
	if testing.Short() {
		t.Skip("it draws up the mappings many times")
	}
	pages := noisyPages()
	m, tally := build(t, pages, Input{Lexicon: wordList()}), NewTally()
	for i, page := range pages {
		edits(t, m, page, Options{Counted: true, Tally: tally, Content: uint64(i)})
	}
	for i := range 2 * tuning.MostWordRows { // more doubtful words than are asked about
		*tally.of(fmt.Sprintf("%c%s", 'a'+i%26, strings.Repeat("q", 5+i/26))) = votes{occurrences: 20, gain: int64(5000 + i), foci: []vote{{"the", 9000}}}
	}
	mappings, doubts := m.Mappings(tally), m.Doubts(tally)
	for _, n := range []int{1, 3, 30} {
		ranges, digest := m.Ranges(n), NewTally()
		var drafts []Drafts
		for _, part := range travel(t, tally, NewTally()).Split(ranges) {
			own := m.Drafts(part)
			drafts = append(drafts, *travel(t, &own, new(Drafts)))
			digest.Merge(travel(t, part.Digest(), NewTally()))
		}
		var got []variants.Mapping
		for i, own := range drafts {
			part, err := m.Settle(own, func(use func(Drafts)) error {
				for _, other := range drafts {
					use(other)
				}
				return nil
			})
			if err != nil || n > 1 && len(part) == len(mappings) {
				t.Fatalf("range %d of %d has %d of the %d mappings: %v", i, n, len(part), len(mappings), err)
			}
			for _, mapping := range part {
				if mapping.Variant <= ranges[i].After || ranges[i].EndsBefore(mapping.Variant) {
					t.Errorf("%s is not within %+v", mapping.Variant, ranges[i])
				}
			}
			got = append(got, part...)
		}
		if !reflect.DeepEqual(got, mappings) || len(doubts) == 0 || !reflect.DeepEqual(m.Doubts(digest), doubts) {
			t.Errorf("%d ranges give other mappings, or other doubts than the %d", n, len(doubts))
		}
	}
}
