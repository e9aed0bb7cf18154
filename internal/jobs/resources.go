package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/store"
	"github.com/emend-ocr/emend/internal/typelist"
)

// ownLexicon joins the user's own words and background corpus. It returns nil if there are none.
func (s *step) ownLexicon(ctx context.Context) (*lexicon.Lexicon, error) {
	var lexicons []*lexicon.Lexicon
	for _, kind := range []store.ResourceKind{store.LexiconResource, store.BackgroundResource} {
		resources, err := s.store.Resources(ctx, s.Corpus, kind)
		if err != nil {
			return nil, err
		}
		for _, r := range resources {
			own := new(lexicon.Lexicon)
			if err := own.UnmarshalBinary(r.Data); err != nil {
				return nil, store.Errorf(store.Invalid, "%s %s: %v", kind, r.Name, err)
			}
			lexicons = append(lexicons, own)
		}
	}
	var merged *lexicon.Lexicon
	if len(lexicons) > 0 {
		merged = lexicon.Merge(lexicons...)
	}
	return merged, nil
}

// ownRanker returns the file of the user's ranker, or nil.
func (s *step) ownRanker(ctx context.Context) ([]byte, error) {
	rankers, err := s.store.Resources(ctx, s.Corpus, store.RankerResource)
	if len(rankers) == 0 {
		return nil, err
	}
	return rankers[0].Data, nil
}

// pairText strings the word pairs that came with a type list into text.
func (s *step) pairText(ctx context.Context) (correct.PairText, error) {
	resources, err := s.store.Resources(ctx, s.Corpus, store.PairsResource)
	var pairs typelist.Pairs
	if len(resources) > 0 {
		if err := pairs.UnmarshalBinary(resources[0].Data); err != nil {
			return correct.PairText{}, store.Errorf(store.Invalid, "word pairs %s: %v", resources[0].Name, err)
		}
	}
	return correct.StringPairs(pairs), err
}
