package evaluate

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"
)

// reportTable is one part of a report, for both the text and the HTML form.
// Its first column is text, and the others are figures.
type reportTable struct {
	Title string
	Head  []string
	Rows  [][]string
}

func row(label string, figures ...string) []string { return append([]string{label}, figures...) }

func share(percentage float64) string { return fmt.Sprintf("%.1f%%", percentage) }

func (m Measures) cells() []string { return []string{share(m.Precision), share(m.Recall), share(m.F)} }

func (c Corrected) row(label string) []string {
	return row(label, strconv.Itoa(c.Errors), strconv.Itoa(c.Corrected), share(c.Share))
}

func (r Recalled) row(label string) []string {
	return row(label, strconv.Itoa(r.Errors), strconv.Itoa(r.Found), share(r.Recall))
}

func (r Report) tables() []reportTable {
	n, rate := strconv.Itoa, func(percentage float64) string { return fmt.Sprintf("%.2f%%", percentage) }
	tables := []reportTable{
		{"Errors", row("", "in truth", "before", "after", "rate before", "rate after", "fewer"), [][]string{
			row("words", n(r.Words), n(r.WordErrorsBefore), n(r.WordErrorsAfter), rate(r.WERBefore), rate(r.WERAfter), share(r.WERReduction)),
			row("characters", n(r.Characters), n(r.CharacterErrorsBefore), n(r.CharacterErrorsAfter), rate(r.CERBefore), rate(r.CERAfter), share(r.CERReduction)),
		}},
		{"Corrected words (Gupta and Dutta): accuracy " + share(r.Tokens.Accuracy), row("", "right", "wrong"), [][]string{
			row("changed", "TP "+n(r.Tokens.TP), "FP "+n(r.Tokens.FP)),
			row("left alone", "TN "+n(r.Tokens.TN), "FN "+n(r.Tokens.FN)),
		}},
		r.typeTable(),
		{"Splits and run-ons (Lin and Ledolter)", row("", "errors", "put right", "share"), [][]string{
			r.Spacing.Splits.row("splits"), r.Spacing.RunOns.row("run-ons"), r.Spacing.Both.row("both"),
		}},
	}
	if d := r.Detection; d != nil {
		ranks := reportTable{Title: "Suggestions (Mei et al.)", Head: row("", "of all errors", "of those found")}
		for _, rank := range d.Ranks {
			ranks.Rows = append(ranks.Rows, row("P@"+n(rank.K), share(rank.Precision), share(rank.PrecisionOfFound)))
		}
		tables = append(tables, reportTable{"Detection", row("", "errors", "found", "suspects", "P", "R", "F"), [][]string{
			append(row("all", n(d.Errors), n(d.Found), n(d.Suspects)), d.cells()...),
		}}, reportTable{"Detection by kind (Nguyen et al.)", row("", "errors", "found", "R"), [][]string{
			d.NonWords.row("non-words"), d.RealWords.row("real words"),
		}}, ranks)
	}
	tables = appendPairTable(tables, "Broken most often", r.MostBroken)
	return appendPairTable(tables, "Missed most often", r.MostMissed)
}

func (r Report) typeTable() reportTable {
	t := reportTable{Title: "Types by edit distance (Reynaert)", Head: row("distance", "TP", "FP", "FN", "P", "R", "F", "cum. P", "cum. R", "cum. F")}
	for _, l := range r.Types {
		label := strconv.Itoa(l.Distance)
		if l.Distance == farthestLevel {
			label += "+"
		}
		cells := append(row(label, strconv.Itoa(l.TP), strconv.Itoa(l.FP), strconv.Itoa(l.FN)), l.cells()...)
		t.Rows = append(t.Rows, append(cells, l.Cumulative.cells()...))
	}
	return t
}

func appendPairTable(tables []reportTable, title string, pairs []PairCount) []reportTable {
	if len(pairs) == 0 {
		return tables
	}
	t := reportTable{Title: title, Head: row("corrected text (truth)", "times")}
	for _, pair := range pairs {
		label := fmt.Sprintf("%.40s (%.40s)", cmp.Or(pair.Reading, "-"), pair.Truth)
		t.Rows = append(t.Rows, row(label, strconv.Itoa(pair.Count)))
	}
	return append(tables, t)
}

func (r Report) summary() string {
	return fmt.Sprintf("Words fixed: %d. Words broken: %d (%.1f in 1,000 right words). Pages made worse: %d of %d.",
		r.Fixed, r.Broken, r.BrokenPer1000, r.PagesWorse, r.Pages)
}

// WriteText writes the report for a terminal.
func (r Report) WriteText(w io.Writer) error {
	var b strings.Builder
	b.WriteString(r.summary() + "\n")
	for _, t := range r.tables() {
		rows, widths := append([][]string{t.Head}, t.Rows...), make([]int, len(t.Head))
		for _, cells := range rows {
			for i, cell := range cells {
				widths[i] = max(widths[i], utf8.RuneCountInString(cell))
			}
		}
		fmt.Fprintf(&b, "\n%s\n", t.Title)
		for _, cells := range rows {
			fmt.Fprintf(&b, "  %-*s", widths[0], cells[0])
			for i := 1; i < len(cells); i++ {
				fmt.Fprintf(&b, "  %*s", widths[i], cells[i])
			}
			b.WriteByte('\n')
		}
	}
	_, err := io.WriteString(w, b.String())
	return err
}
