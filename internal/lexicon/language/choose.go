package language

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/typelist"
)

// Share is the part of a corpus's words that is in one language.
type Share struct {
	Code  string  `json:"code"`
	Share float64 `json:"share"`
}

// Choice is the packs that a corpus gets.
type Choice struct {
	Packs []lexicon.Pack
	// Shares are those of the languages named or found, the largest first, whether or not they have a pack.
	Shares []Share
	// Missing are those of them whose pack could not be downloaded.
	Missing []*Language
	Notes   []string
}

// Choose finds the shares of a corpus's languages and loads their packs. named has their codes, apart by
// commas, or is empty to have them detected. pages is a sample of the text; a type list has none.
func Choose(ctx context.Context, named string, counts *typelist.Counts, pages []string, cacheDir string) (Choice, error) {
	var c Choice
	text := newSample(counts, pages)
	var found []finding
	if named == "" {
		found = detect(text)
	}
	var unknown []Share
	for code := range strings.FieldsFuncSeq(named, func(r rune) bool { return r == ',' }) {
		if l := Find(code); l != nil {
			found = append(found, finding{Language: l})
		} else {
			unknown = append(unknown, Share{Code: code})
			c.Notes = append(c.Notes, fmt.Sprintf("There is no built-in lexicon for %q, so none was used.", code))
		}
	}
	for i := range found {
		if err := c.load(ctx, &found[i], cacheDir); err != nil {
			return c, err
		}
	}
	for _, f := range measure(text, found, named != "") {
		if c.Shares = append(c.Shares, Share{f.Code, f.share}); f.pack != nil {
			c.Packs = append(c.Packs, lexicon.Pack{Lexicon: f.pack, Share: f.share})
		} else if f.HasPack() {
			c.Missing = append(c.Missing, f.Language)
		}
	}
	if c.Shares = append(c.Shares, unknown...); len(c.Shares) == 0 {
		c.Notes = append(c.Notes, "No language with a built-in lexicon was detected, so none was used.")
	}
	return c, nil
}

func (c *Choice) load(ctx context.Context, f *finding, cacheDir string) (err error) {
	if !f.HasPack() {
		c.Notes = append(c.Notes, fmt.Sprintf("%s was detected, which has no built-in lexicon.", f.Name()))
		return nil
	}
	switch f.pack, err = f.Pack(ctx, cacheDir); {
	case err == nil:
		c.Notes = append(c.Notes, f.pack.Notes...)
	case errors.Is(err, ErrOffline) && ctx.Err() == nil:
		c.Notes = append(c.Notes, fmt.Sprintf("The built-in lexicon for %q was not used: %v. The next run will try again.", f.Code, err))
	default:
		return err
	}
	return nil
}
