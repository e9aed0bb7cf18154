package jobs

import (
	"context"
	"slices"

	"github.com/emend-ocr/emend/internal/correct"
	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store"
)

// languagePacks returns the packs of the corpus's languages, as far as they can be had, and
// records on the run what was used. With none named, they are detected.
func (s *step) languagePacks(ctx context.Context, named string, in correct.Input) (packs []lexicon.Pack, err error) {
	var choice language.Choice
	if named != store.NoLanguage {
		watched, done := s.watchPacks(ctx)
		defer done()
		if choice, err = language.Choose(watched, named, in.Counts, in.Sample.Pages(), s.config.CacheDir); err != nil {
			return nil, err
		}
	}
	used := store.RunLanguages{Main: named, Shares: choice.Shares, Notes: append(choice.Notes, in.ScriptNotes()...)}
	if len(choice.Shares) > 0 {
		used.Main = choice.Shares[0].Code
	}
	used.LacksPack = len(choice.Missing) > 0
	for _, l := range choice.Missing {
		// A damaged file in the cache must not pass for a pack that was gained since.
		if !l.Cached(s.config.CacheDir) {
			used.MissingPacks = append(used.MissingPacks, l.Code)
		}
	}
	s.write(func(tx *store.Tx) error { return tx.SetRunLanguages(ctx, s.Run, used) })
	return choice.Packs, nil
}

func withPacks(shares []language.Share) (languages []*language.Language) {
	for _, share := range shares {
		if l := language.Find(share.Code); l != nil {
			languages = append(languages, l)
		}
	}
	return languages
}

// gainedPack reports whether a language pack that a run had to do without can now be had.
func (e *Engine) gainedPack(ctx context.Context, run store.Run) bool {
	if !run.LacksPack {
		return false
	}
	ctx, done := e.watchPacks(ctx)
	defer done()
	if len(run.MissingPacks) == 0 {
		// The run is an earlier release's, or the cache had a damaged file. Any pack may be the one, so all must load.
		languages := withPacks(run.Languages)
		if len(languages) == 0 {
			languages = withPacks([]language.Share{{Code: run.Language}})
		}
		return len(languages) > 0 && !slices.ContainsFunc(languages, func(l *language.Language) bool {
			_, err := l.Pack(ctx, e.config.CacheDir)
			return err != nil
		})
	}
	return slices.ContainsFunc(run.MissingPacks, func(code string) bool {
		l := language.Find(code)
		if l == nil || l.Cached(e.config.CacheDir) {
			return l != nil
		}
		// Not Pack, whose stand-in from another release the run may have had already.
		_, err := l.Fetch(ctx, e.config.CacheDir)
		return err == nil
	})
}

// watchPacks returns a context under which the making of packs is logged and shown, until done is called.
func (e *Engine) watchPacks(ctx context.Context) (watched context.Context, done func()) {
	return fetch.WithProgress(ctx, func(p fetch.Progress) {
		switch p.Phase {
		case fetch.Begun:
			e.log.Info("downloading", "package", p.Name)
		case fetch.Ready:
			e.log.Info("building a language pack", "package", p.Name)
		}
		e.config.PackProgress(p)
	}), func() { e.config.PackProgress(fetch.Progress{Phase: fetch.Idle}) }
}
