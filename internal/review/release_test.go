package review

import (
	"os"
	"strings"
	"testing"

	"github.com/emend-ocr/emend/internal/rewrite"
)

const (
	goldenInput = "TLIE dog, Tlie cat and tlie-bird; (tbe) wli-\nich kat's.\r\n" +
		"Smyth paid tlie £5 to day, see www.tlie.com, tlie-hall, ofthe ſhip, Fiir fiir lias tbe.\n"
	goldenOutput = "THE hog, The cat and the-bird; (tbe) whi-\nch cat's.\r\n" +
		"Smyth paid the £5 today, see www.tlie.com, tlie-hall, of the ſhip, Für für lias the.\n"
)

func goldenState(t *testing.T) *run {
	t.Helper()
	s := newState()
	record(t, s, propose(Map, "kat", "cat"), propose(Map, "to day", "today"), propose(Map, "ofthe", "of the"),
		propose(Map, "fiir", "für"), propose(Protect, "Smyth", ""), propose(Protect, "tlie-hall", ""),
		Proposal{Decision: Decision{Kind: Overrule, Document: "page", Start: 5, Variant: "dog", Focus: "hog"}},
		Proposal{Decision: Decision{Kind: Overrule, Document: "page", Start: 35, Variant: "tbe", Focus: "tbe"}})
	return s
}

func checkGolden(t *testing.T, stored []byte, want string) {
	t.Helper()
	release, err := OpenRelease(stored)
	if err != nil {
		t.Fatal(err)
	}
	if got := rewrite.Apply(goldenInput, release.Edits("page", goldenInput)); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

// If this fails, a change to tokens, case or rewriting has altered the output of
// releases that users hold. Keep the old rules for version 1; never edit the
// file or the expected text.
func TestStoredReleaseGivesTheSameBytesForever(t *testing.T) {
	stored, err := os.ReadFile("testdata/release-v1.json.gz")
	if err != nil {
		t.Fatal(err)
	}
	checkGolden(t, stored, goldenOutput)
}

func TestFreeze(t *testing.T) {
	stored, err := goldenState(t).Freeze(Confident)
	if err != nil {
		t.Fatal(err)
	}
	checkGolden(t, stored, strings.Replace(goldenOutput, "whi-\nch", "wh-\nich", 1)) // The break stays between the same letters.
	if _, err := OpenRelease(stored[:len(stored)/2]); err == nil {
		t.Error("opened half a release")
	}
}
