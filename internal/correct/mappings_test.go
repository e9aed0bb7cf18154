package correct

import (
	"encoding"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

func mappingsOf(t *testing.T, m *Model, pages []string) []variants.Mapping {
	t.Helper()
	tally := NewTally()
	for _, page := range pages {
		edits(t, m, page, Options{Counted: true, Tally: tally})
	}
	return m.Mappings(tally)
}

func find(mappings []variants.Mapping, variant string) variants.Mapping {
	if at := slices.IndexFunc(mappings, func(m variants.Mapping) bool { return m.Variant == variant }); at >= 0 {
		return mappings[at]
	}
	return variants.Mapping{}
}

func TestMappings(t *testing.T) {
	pages, lex := noisyPages(), wordList()
	m := build(t, pages, Input{Lexicon: lex})
	counts := typelist.NewCounts()
	for _, page := range pages {
		counts.AddText(page)
	}
	for name, mappings := range map[string][]variants.Mapping{
		"pages": mappingsOf(t, m, pages), "type list": mapTypes(t, Input{Counts: counts, Lexicon: lex}, nil),
	} {
		got := find(mappings, "tlie")
		if got.Focus != "the" || !got.Confident || got.Distance != 2 || got.Kind != variants.MultiC || got.VariantCount != counts.Count("tlie") || got.FocusCount != counts.Count("the") {
			t.Errorf("%s: tlie maps as %+v", name, got)
		}
		for _, mapping := range mappings {
			if find(mappings, mapping.Focus).Variant != "" || slices.ContainsFunc(lex.Words, isWord(mapping.Variant)) || mapping.Variant == "larkham" {
				t.Errorf("%s: %+v has a variant for its focus, or a right word for its variant", name, mapping)
			}
		}
	}
}

func TestChainsAreFollowed(t *testing.T) {
	drafts := Drafts{
		{"aiiisterdam", "anisterdam", 0, 0.9}, {"anisterdam", "amsterdam", 0, 0.8},
		{"larkham", "markham", 0, 0.3}, {"larkliam", "larkham", 0, 0.9},
		{"ping", "pong", 0, 0.6}, {"pong", "ping", 0, 0.6},
	}
	want := []variants.Mapping{
		{Variant: "aiiisterdam", Focus: "amsterdam", Confidence: 0.72}, {Variant: "anisterdam", Focus: "amsterdam", Confidence: 0.8},
		{Variant: "larkliam", Focus: "larkham", Confidence: 0.9},
	}
	for cut := range drafts { // Chains cross from one range into another.
		var got []variants.Mapping
		for _, own := range []Drafts{drafts[:cut], drafts[cut:]} {
			part, err := followChains(own, drafts.alone)
			if got = append(got, part...); err != nil {
				t.Fatal(err)
			}
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("cut at %d, got %+v", cut, got)
		}
	}
}

func TestFocusRangesAndFeedback(t *testing.T) {
	pages := noisyPages()
	long := mappingsOf(t, build(t, pages, Input{Lexicon: wordList(), Settings: Settings{MinLength: 5}}), pages)
	if find(long, "tlie").Focus == "the" || find(long, "liarbour").Focus != "harbour" {
		t.Errorf("with focus words of five letters or more: %+v and %+v", find(long, "tlie"), find(long, "liarbour"))
	}
	judged := build(t, pages, Input{Lexicon: wordList(), Feedback: variants.Feedback{Protected: []string{"tbe"}, RejectedPatterns: []string{"li→h"}}})
	plain := build(t, pages, Input{Lexicon: wordList()})
	if got := find(mappingsOf(t, judged, pages), "tbe"); got.Focus != "" || judged.Explain("tlie").Expected >= plain.Explain("tlie").Expected {
		t.Errorf("feedback was ignored: %+v, %+v", got, judged.Explain("tlie"))
	}
	for _, s := range []Settings{{Distance: 9}, {MinLength: 8, MaxLength: 4}, {MinFrequency: 5, MaxFrequency: 4}, {MemoryMB: -1}} {
		if s.Validate() == nil {
			t.Errorf("%+v is taken as valid", s)
		}
	}
}

func travel[T encoding.BinaryUnmarshaler](t *testing.T, from encoding.BinaryMarshaler, to T) T {
	t.Helper()
	data, err := from.MarshalBinary()
	if err == nil {
		err = to.UnmarshalBinary(data)
	}
	if err != nil {
		t.Fatal(err)
	}
	return to
}

func TestShardsChangeNothing(t *testing.T) {
	const shards = 3
	pages, counts := noisyPages(), typelist.NewCounts()
	for _, page := range slices.Backward(pages) {
		counts.AddText(page)
	}
	sample := NewSample(0)
	for _, page := range slices.Backward(pages) {
		one := NewSample(int64(len(strings.Join(pages, ""))))
		one.AddText(page)
		sample.Merge(travel(t, one, new(Sample)))
	}
	learnt, err := Learn(t.Context(), Input{Counts: counts, Sample: sample, Lexicon: wordList()})
	if err != nil {
		t.Fatal(err)
	}
	m := travel(t, learnt, new(Model))
	for _, pass := range Passes {
		before := travel(t, m, new(Model))
		err := pass.Merge(t.Context(), m, func(yield func(Part, error) bool) {
			for shard := range shards {
				part, err := pass.Work(t.Context(), before, Share{Shard: shard, Shards: shards, EachText: func(use func(string)) error {
					for i := shard; i < len(pages); i += shards {
						use(pages[i])
					}
					return nil
				}})
				if !yield(travel(t, part, pass.NewPart(m)), err) {
					return
				}
			}
		})
		if err != nil {
			t.Fatal(err)
		}
		m = travel(t, m, new(Model))
	}
	total := NewTally()
	for _, page := range append(pages, pages[0]) {
		one := NewTally()
		edits(t, m, page, Options{Counted: true, Tally: one})
		total.Merge(travel(t, one, NewTally()))
	}
	again := NewTally()
	edits(t, m, pages[0], Options{Counted: true, Tally: again})
	total.Subtract(again)
	if got, want := m.Mappings(total), mappingsOf(t, build(t, pages, Input{Lexicon: wordList()}), pages); len(got) == 0 || !reflect.DeepEqual(got, want) {
		t.Errorf("sharded work gives %d mappings that differ from the %d of one process", len(got), len(want))
	}
}

func TestAModelInPiecesIsTheWholeModel(t *testing.T) {
	m := build(t, noisyPages(), Input{Lexicon: wordList()})
	whole, err := m.MarshalBinary()
	var pieces [][]byte
	if failure := m.MarshalPieces(1000, func(piece []byte) { pieces = append(pieces, slices.Clone(piece)) }); err != nil || failure != nil {
		t.Fatal(err, failure)
	}
	if len(pieces) < 5 || !slices.Equal(slices.Concat(pieces...), whole) {
		t.Errorf("%d pieces differ from the whole", len(pieces))
	}
}
