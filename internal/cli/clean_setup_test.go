package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"testing"

	"github.com/emend-ocr/emend/internal/cli/clean"
	"github.com/emend-ocr/emend/internal/test/noisetest"
)

func TestCleaningsAtOnceKeepTheirOwnLanguage(t *testing.T) {
	pages := noisetest.Pages(t, 6)
	c := newCleaner(t, pages...)
	noisetest.Write(t, "other", pages...)
	// Files of one folder are one corpus, whichever of them are named.
	cleanings := []struct {
		language string
		inputs   []string
	}{
		{"none", []string{"in/" + pages[0].Name, "in/" + pages[1].Name}},
		{"en", []string{"in/" + pages[2].Name, "in/" + pages[3].Name}},
		{"fy", []string{"in/" + pages[4].Name, "in/" + pages[5].Name}},
		{"none", []string{"other"}},
	}
	var group sync.WaitGroup
	for i, cleaning := range cleanings {
		group.Go(func() {
			var summary clean.Summary
			out, err := c.try(append(cleaning.inputs, "--lang", cleaning.language, "--out", fmt.Sprint("out", i), "--json")...)
			if err = errors.Join(err, json.Unmarshal([]byte(out), &summary)); err != nil || summary.Language != cleaning.language {
				t.Errorf("--lang %s used %q: %v", cleaning.language, summary.Language, err)
			}
		})
	}
	group.Wait()
}
