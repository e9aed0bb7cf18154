package review

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/emend-ocr/emend/internal/export/table"
)

// undecided marks a row that a reviewer left alone, as in an exported list of
// mappings in which only some rows were filled in.
const undecided Kind = "undecided"

// kindsByName is keyed by what table.Heading makes of a cell.
var kindsByName = map[string]Kind{
	"accept": Accept, "accepted": Accept, "yes": Accept, "y": Accept,
	"reject": Reject, "rejected": Reject, "no": Reject, "n": Reject,
	"protect": Protect, "protected": Protect,
	"redirect": Redirect, "redirected": Redirect, "map": Map,
	"acceptpattern": AcceptPattern, "rejectpattern": RejectPattern,
	"proposed": undecided, "confident": undecided, "pending": undecided, "skip": undecided,
}

// layout says which column holds what; -1 is none.
type layout struct{ variant, focus, decision, pattern, confidence int }

// ReadFile reads decisions from TSV or CSV. Fallback, if not empty, is the
// decision of rows that name none; with Protect the file may be a plain list.
// Rows that cannot be read become faults, and the others are still returned.
func ReadFile(name string, data []byte, fallback Kind) ([]Proposal, []Fault, error) {
	t, err := table.Read(name, data)
	if err != nil {
		return nil, nil, err
	}
	if len(t.Rows) == 0 {
		return nil, nil, fmt.Errorf("%s: the file is empty", name)
	}
	columns, rows, err := findLayout(t, fallback)
	switch {
	case fallback == Protect && columns.decision < 0 && columns.focus < 0:
		return readNames(name, data)
	case err != nil:
		return nil, nil, err
	case columns.decision < 0 && fallback == "":
		return nil, nil, fmt.Errorf("%s: no column is headed decision: add one, or name the kind of all rows", name)
	}
	var proposals []Proposal
	var faults []Fault
	for _, row := range rows {
		d, err := columns.read(row, fallback)
		if err != nil {
			faults = append(faults, Fault{Line: row.Line, Message: err.Error()})
		} else if d.Kind != undecided {
			proposals = append(proposals, Proposal{Decision: d, Line: row.Line})
		}
	}
	return proposals, faults, nil
}

func readNames(name string, data []byte) ([]Proposal, []Fault, error) {
	rows, err := table.ReadList(name, data)
	proposals := make([]Proposal, len(rows))
	for i, row := range rows {
		proposals[i] = Proposal{Decision: Decision{Kind: Protect, Variant: row.Cell(0)}, Line: row.Line}
	}
	return proposals, nil, err
}

func findLayout(t *table.Table, fallback Kind) (layout, []table.Row, error) {
	var err error
	// A header has two known headings; one alone may be a word of a title.
	for _, required := range [][2]int{{0, 2}, {3, 2}, {0, 1}} {
		columns := []table.Column{
			{Names: []string{"variant", "word", "type", "ocr"}},
			{Names: []string{"focus", "correction", "replacement"}},
			{Names: []string{"decision", "verdict", "action", "status", "kind"}},
			{Names: []string{"pattern", "confusion"}},
			{Names: []string{"min_confidence"}},
		}
		columns[required[0]].Required, columns[required[1]].Required = true, true
		var at []int
		var rows []table.Row
		if at, rows, err = t.Header(columns...); err == nil {
			return layout{at[0], at[1], at[2], at[3], at[4]}, rows, nil
		}
		if _, missing := errors.AsType[*table.MissingHeaderError](err); !missing {
			return layout{}, nil, err
		}
	}
	return guessLayout(t, fallback)
}

// guessLayout reads a file without a header, if the cells leave no doubt.
func guessLayout(t *table.Table, fallback Kind) (layout, []table.Row, error) {
	decides := func(column int) bool {
		return !slices.ContainsFunc(t.Rows, func(r table.Row) bool { return kindsByName[table.Heading(r.Cell(column))] == "" })
	}
	switch {
	case fallback == Protect:
	case decides(2):
		return layout{0, 1, 2, -1, -1}, t.Rows, nil
	case decides(0):
		return layout{1, 2, 0, -1, -1}, t.Rows, nil
	case fallback != "" && !slices.ContainsFunc(t.Rows, func(r table.Row) bool { return len(r.Cells) > 2 }):
		return layout{0, 1, -1, -1, -1}, t.Rows, nil
	}
	return layout{-1, -1, -1, -1, -1}, nil, fmt.Errorf("%s: no header row with the columns variant, focus and decision", t.Name)
}

func (l layout) read(row table.Row, fallback Kind) (Decision, error) {
	d := Decision{Kind: cmp.Or(fallback, undecided), Variant: row.Cell(l.variant), Focus: row.Cell(l.focus)}
	if cell := row.Cell(l.decision); cell != "" {
		if d.Kind = kindsByName[table.Heading(cell)]; d.Kind == "" {
			return d, fmt.Errorf("unknown decision %q: use accept, reject, redirect, map or protect", cell)
		}
	}
	if d.Variant != "" || row.Cell(l.pattern) == "" || d.Kind == undecided {
		return d, nil
	}
	if d.Kind == Accept || d.Kind == Reject {
		d.Kind += "_pattern"
	}
	var err error
	d.Pattern = row.Cell(l.pattern)
	d.MinConfidence, err = parseShare(row.Cell(l.confidence))
	return d, err
}

// parseShare reads 0.9, 0,9 or 90%.
func parseShare(cell string) (float64, error) {
	if cell == "" {
		return 0, nil
	}
	number, percent := strings.CutSuffix(cell, "%")
	share, err := strconv.ParseFloat(strings.TrimSpace(strings.Replace(number, ",", ".", 1)), 64)
	if err != nil {
		return 0, fmt.Errorf("min_confidence %q is not a number", cell)
	}
	if percent {
		share /= 100
	}
	return share, nil
}
