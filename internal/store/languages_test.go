package store_test

import (
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/store"
)

func TestCanonicalLanguage(t *testing.T) {
	for named, want := range map[string]string{
		"": "", "NONE": "none", "de,fr": "de,fr", " fr , DE": "fr,de", "German,French": "de,fr", "de,de-CH,ger": "de",
		"swedish": "sv", "pt_BR": "pt", "nb,nn": "no", "sr-Latn": "sr-latn", "de, XX_yy": "de,xx-yy",
		"en,nl,de,fr,es,pt,it,la,English": "en,nl,de,fr,es,pt,it,la",
	} {
		if got, err := store.CanonicalLanguage(named); got != want || err != nil {
			t.Errorf("%q gave %q, %v; want %q", named, got, err, want)
		}
	}
	for named, want := range map[string]string{
		"de fr": "commas", "de,": "expected a code", " ": "expected a code", "de,../fr": "expected a code",
		"de,None": "cannot go with", "en,nl,de,fr,es,pt,it,la,sv": "at most 8",
	} {
		if _, err := store.CanonicalLanguage(named); store.CodeOf(err) != store.Invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v; want %q", named, err, want)
		}
	}
}
