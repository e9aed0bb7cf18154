package api

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/review"
	"github.com/emend-ocr/emend/internal/store"
)

// maxProbes bounds the work of one lookup. It allows distance 2 for alphabets
// of some hundreds of characters.
const maxProbes = 50_000_000

func (s *Server) sieve(ctx context.Context, corpus store.Corpus) (*anagram.Sieve, error) {
	return s.caches.sieves.get(corpus.ID, deref(corpus.PublishedRunID), func() (*anagram.Sieve, error) {
		var types []anagram.Counted
		err := s.store.EachType(ctx, corpus, func(typ string, count int64) { types = append(types, anagram.Counted{Word: typ, Count: count}) })
		return anagram.NewSieve(types), err
	})
}

type lookupInput struct {
	Word     string `query:"word" required:"true" minLength:"1" maxLength:"100"`
	Distance int    `query:"distance" default:"2" minimum:"0" maximum:"2"`
	Limit    int    `query:"limit" default:"50" minimum:"1" maximum:"10000"`
}

func (s *Server) lookup(ctx context.Context, c *call, in *lookupInput) (client.Lookup, error) {
	word := review.Word(in.Word)
	out := client.Lookup{Word: in.Word, Type: word, Key: strconv.FormatUint(anagram.Key(word), 10), Neighbours: []client.Neighbour{}}
	sieve, err := s.sieve(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	if sieve.Cost(word, in.Distance) > maxProbes {
		return out, invalidf("the corpus has too many different characters for distance 2 from a word this long: use distance=1")
	}
	own, err := s.nearest(ctx, c.corpus, sieve, word, 0, 1)
	if len(own) > 0 {
		out.Count = own[0].Count
	}
	for distance := 1; err == nil && distance <= in.Distance && len(out.Neighbours) < in.Limit; distance++ {
		var found []client.Neighbour
		found, err = s.nearest(ctx, c.corpus, sieve, word, distance, in.Limit-len(out.Neighbours))
		out.Neighbours = append(out.Neighbours, found...)
	}
	if err != nil {
		return out, err
	}
	v, err := s.store.Review(ctx, c.corpus)
	if err != nil {
		return out, err
	}
	out.Mapping, err = mappingOf(ctx, v, word)
	return out, err
}

// nearest returns the commonest types at exactly a distance from word. A short
// word has thousands, so it asks for the keys of common types first and stops
// when the rest cannot matter.
func (s *Server) nearest(ctx context.Context, corpus store.Corpus, sieve *anagram.Sieve, word string, distance, limit int) ([]client.Neighbour, error) {
	var found []client.Neighbour
	for probes, batch := sieve.Probes(word, distance), 2*limit+20; len(probes) > 0; batch *= 2 {
		if len(found) == limit && found[limit-1].Count > probes[0].Count {
			break
		}
		n := min(batch, len(probes))
		types, err := s.store.TypesWithKeys(ctx, corpus, convert(probes[:n], func(p anagram.Probe) uint64 { return p.Key }))
		if err != nil {
			return nil, err
		}
		for _, t := range types {
			if anagram.Distance(word, t.Type, distance) == distance {
				found = append(found, client.Neighbour{Type: t.Type, Count: t.Count, Distance: distance})
			}
		}
		slices.SortFunc(found, func(a, b client.Neighbour) int {
			return cmp.Or(cmp.Compare(b.Count, a.Count), strings.Compare(a.Type, b.Type))
		})
		found, probes = found[:min(len(found), limit)], probes[n:]
	}
	return found, nil
}

// mappingOf returns the mapping of a word, or nil if it is no variant.
func mappingOf(ctx context.Context, v *store.Review, word string) (m *client.Mapping, _ error) {
	entries, err := v.Entries(ctx, review.Reach{Variants: []string{word}})
	if len(entries) > 0 {
		m = new(jsonMapping(entries[0]))
	}
	return m, err
}
