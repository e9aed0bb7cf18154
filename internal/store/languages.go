package store

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/lexicon/language"
	"github.com/emend-ocr/emend/internal/store/db"
)

// NoLanguage is the language of a corpus that uses no language pack and is
// cleaned from its own text and its user's lexicons alone.
const NoLanguage = "none"

// maxLanguages bounds the packs that one run holds in memory.
const maxLanguages = 8

var languageCode = regexp.MustCompile(`^[a-z]{2,20}(-[a-z0-9]{1,8}){0,3}$`)

// CanonicalLanguage turns codes or names, as in "German, FR", into the form that a corpus stores: "de,fr".
// A well-formed code that has no pack is kept.
func CanonicalLanguage(named string) (string, error) {
	if named == "" {
		return "", nil
	}
	var codes []string
	for name := range strings.SplitSeq(named, ",") {
		code := strings.ToLower(strings.ReplaceAll(strings.TrimSpace(name), "_", "-"))
		if l := language.Find(name); l != nil {
			code = l.Code
		}
		if !languageCode.MatchString(code) {
			return "", Errorf(Invalid, "language %q: expected a code such as en, or several apart by commas, as in de,fr", named)
		}
		if !slices.Contains(codes, code) {
			codes = append(codes, code)
		}
		if len(codes) > maxLanguages {
			return "", Errorf(Invalid, "language %q: name at most %d languages", named, maxLanguages)
		}
	}
	if len(codes) > 1 && slices.Contains(codes, NoLanguage) {
		return "", Errorf(Invalid, "language %q: %s means no lexicon at all, so it cannot go with a language", named, NoLanguage)
	}
	return strings.Join(codes, ","), nil
}

// RunLanguages is what a run's model was learnt with.
type RunLanguages struct {
	// Main is one code, NoLanguage, or empty if none was detected.
	Main   string
	Shares []language.Share
	// LacksPack says that a language has a pack that could not be had, and MissingPacks which, if that is known.
	LacksPack    bool
	MissingPacks []string
	// Notes are what a user should know about it.
	Notes []string
}

// SetRunLanguages records the languages of a run.
func (tx *Tx) SetRunLanguages(ctx context.Context, id int64, l RunLanguages) error {
	return tx.q.SetRunLanguages(ctx, db.SetRunLanguagesParams{
		ID: id, Language: l.Main, Languages: append([]language.Share{}, l.Shares...),
		LacksPack: l.LacksPack, MissingPacks: append([]string{}, l.MissingPacks...), Notes: append([]string{}, l.Notes...),
	})
}
