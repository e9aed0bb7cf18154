package evaluate

import "slices"

// Spacing counts the errors that involve a word's boundaries, after Lin and Ledolter. The words may be misread as well.
type Spacing struct {
	Splits Corrected `json:"splits"`  // one word in two or three pieces
	RunOns Corrected `json:"run_ons"` // two or three words as one
	Both   Corrected `json:"both"`
}

// Corrected says how many errors of a kind the corrected text has wholly right.
type Corrected struct {
	Errors    int     `json:"errors"`
	Corrected int     `json:"corrected"`
	Share     float64 `json:"share"`
}

func (c *Corrected) add(right bool) {
	if c.Errors++; right {
		c.Corrected++
	}
	c.Share = percent(c.Corrected, c.Errors)
}

func (s *Spacing) add(p *alignedPage, errors []Difference) {
	right := make([]bool, len(p.truth))
	for _, match := range p.correctedMatches {
		if match >= 0 {
			right[match] = true
		}
	}
	for _, d := range errors {
		kind := &s.Splits
		if min(d.OCR.Len(), d.Truth.Len()) == 0 || d.OCR.Len() == d.Truth.Len() {
			continue
		} else if d.Truth.Len() > 1 {
			kind = &s.RunOns
		}
		fixed := !slices.Contains(right[d.Truth.Start:d.Truth.End], false)
		kind.add(fixed)
		s.Both.add(fixed)
	}
}
