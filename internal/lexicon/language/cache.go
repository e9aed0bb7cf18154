package language

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/emend-ocr/emend/internal/fetch"
	"github.com/emend-ocr/emend/internal/lexicon"
)

// revision must rise whenever the same row would give another pack. With the row, it names the cached file.
const revision = 9

// retryAfter is how long a pack that lacks its counts is used before they are
// sought again, so that a blocked mirror does not slow every command.
const retryAfter = 24 * time.Hour

// ErrOffline means that a pack is not cached and could not be downloaded.
var ErrOffline = fetch.ErrOffline

func (l *Language) file(cacheDir string) string {
	row, _ := json.Marshal(l) // It is strings and lists of them.
	sum := sha256.Sum256(row)
	return filepath.Join(cacheDir, fmt.Sprintf("%s-%d-%x.lexicon", l.Code, revision, sum[:4]))
}

// Cached reports whether the pack is built.
func (l *Language) Cached(cacheDir string) bool {
	_, err := os.Stat(l.file(cacheDir))
	return err == nil
}

// Pack returns the language's pack, which the first call downloads and builds in cacheDir. On
// [ErrOffline], callers should say so and go on without it. They should also show the pack's Notes.
func (l *Language) Pack(ctx context.Context, cacheDir string) (*lexicon.Lexicon, error) {
	pack, built := readPack(l.file(cacheDir))
	// Counts that the user has put in the cache since need not wait for the next try.
	if pack == nil || len(pack.Notes) > 0 && (time.Since(built) >= retryAfter || l.hasCounts(cacheDir)) {
		fresh, err := l.Fetch(ctx, cacheDir)
		switch {
		case err == nil:
			pack = fresh
		case !errors.Is(err, ErrOffline) || ctx.Err() != nil:
			return nil, err
		case pack == nil:
			if pack = l.earlierPack(cacheDir, "It stands in for "+err.Error()+"."); pack == nil {
				return nil, err
			}
			return pack, nil
		}
	}
	if len(pack.Notes) > 0 {
		return cmp.Or(l.earlierPack(cacheDir, pack.Notes[0]), pack), nil
	}
	return pack, nil
}

// Fetch is Pack without the stand-ins: it builds the pack unless the cache has it whole.
func (l *Language) Fetch(ctx context.Context, cacheDir string) (*lexicon.Lexicon, error) {
	if pack, _ := readPack(l.file(cacheDir)); pack != nil && len(pack.Notes) == 0 {
		return pack, nil
	}
	pack, err := l.build(ctx, cacheDir)
	if errors.Is(err, fetch.ErrChecksum) {
		// Proxies and captive portals answer every address with a page of their own.
		err = fmt.Errorf("%w: %w", ErrOffline, err)
	}
	if err == nil {
		err = writePack(l.file(cacheDir), pack)
	}
	if err != nil {
		return nil, fmt.Errorf("the lexicon for %s: %w", l.Name(), err)
	}
	return pack, nil
}

func (l *Language) hasCounts(cacheDir string) bool {
	return !slices.ContainsFunc(l.Counts, func(s Source) bool { return !s.Archive().Cached(cacheDir) })
}

// earlierPack returns the newest that another release left, so that an upgrade takes nothing from a machine with no network.
func (l *Language) earlierPack(cacheDir, why string) (newest *lexicon.Lexicon) {
	entries, _ := os.ReadDir(cacheDir)
	var latest time.Time
	for _, entry := range entries {
		if ours, _ := filepath.Match(l.Code+"-[0-9]*.lexicon", entry.Name()); ours && entry.Name() != filepath.Base(l.file(cacheDir)) {
			if pack, built := readPack(filepath.Join(cacheDir, entry.Name())); pack != nil && built.After(latest) {
				newest, latest = pack, built
			}
		}
	}
	if newest != nil {
		newest.Notes = []string{fmt.Sprintf("The lexicon that another release cached for %s was used. %s", l.Name(), why)}
	}
	return newest
}

// readPack returns nil for a file that is missing or damaged.
func readPack(file string) (*lexicon.Lexicon, time.Time) {
	var pack lexicon.Lexicon
	info, err := os.Stat(file)
	if err != nil {
		return nil, time.Time{}
	}
	if data, err := os.ReadFile(file); err != nil || pack.UnmarshalBinary(data) != nil {
		return nil, time.Time{}
	}
	return &pack, info.ModTime()
}

func writePack(file string, pack *lexicon.Lexicon) error {
	return fetch.WriteFile(file, func(w io.Writer) error {
		data, err := pack.MarshalBinary()
		if err == nil {
			_, err = w.Write(data)
		}
		return err
	})
}
