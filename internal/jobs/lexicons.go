package jobs

import (
	"context"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/language"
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

// languagePacks returns the packs of the corpus's languages, as far as they can be had, and
// records on the run what was used. With none named, they are detected.
func (s *step) languagePacks(ctx context.Context, named string, in correct.Input) (packs []lexicon.Pack, err error) {
	var choice language.Choice
	if named != store.NoLanguage {
		if choice, err = language.Choose(ctx, named, in.Counts, in.Sample.Pages(), s.config.CacheDir); err != nil {
			return nil, err
		}
	}
	if len(choice.Shares) > 0 {
		named = choice.Shares[0].Code
	}
	s.write(func(tx *store.Tx) error { return tx.SetRunLanguage(ctx, s.Run, named, choice.Lacking, choice.Notes) })
	return choice.Packs, nil
}
