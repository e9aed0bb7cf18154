package evaluate

import (
	"strings"
	"testing"
)

func TestSplitsAndRunOnsAreCountedApart(t *testing.T) {
	page := Page{
		OCR:       "a pris oner and a wit ncss at oneof our courts said itwas so, butlie lied",
		Truth:     "a prisoner and a witness at one of our courts said it was so, but he lied",
		Corrected: "a prisoner and a wit ness at one of our courts said it was so, but lie lied",
	}
	got := evaluated(t, Options{}, page).Report().Spacing
	if want := (Spacing{Corrected{2, 1, 50}, Corrected{3, 2, percent(2, 3)}, Corrected{5, 3, 60}}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestRecallIsGivenForRealWordsAndOthers(t *testing.T) {
	page := Page{OCR: "Tbe clerk arid his fon left, arid came back", Truth: "The clerk and his son left, and came back"}
	for _, text := range []string{"Tbe", "fon", "arid"} {
		start := strings.Index(page.OCR, text)
		page.Suspects = append(page.Suspects, Suspect{Start: start, End: start + len(text), Text: text})
	}
	e := evaluated(t, Options{Detection: true}, page)
	// Only a later page shows that arid is a word.
	if err := e.Add(Page{OCR: "arid land", Truth: "arid land", Corrected: "arid land"}); err != nil {
		t.Fatal(err)
	}
	if d := e.Report().Detection; d.NonWords != (Recalled{2, 2, 100}) || d.RealWords != (Recalled{2, 1, 50}) {
		t.Errorf("non-words %+v, real words %+v", d.NonWords, d.RealWords)
	}
}
