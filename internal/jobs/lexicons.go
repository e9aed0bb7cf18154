package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/store"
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
