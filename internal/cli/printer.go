package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/emend-ocr/emend/client"
)

// printer writes results as aligned text or as JSON Lines. It keeps its first
// error for flush.
type printer struct {
	out    io.Writer
	table  *tabwriter.Writer
	asJSON bool
	err    error
}

func newPrinter(out io.Writer, asJSON bool) *printer {
	return &printer{out: out, table: tabwriter.NewWriter(out, 0, 0, 2, ' ', 0), asJSON: asJSON}
}

// show prints a result: as JSON if that was asked for, else through text.
func (p *printer) show(result any, text func()) {
	if !p.asJSON {
		text()
		return
	}
	encoder := json.NewEncoder(p.out)
	encoder.SetEscapeHTML(false)
	p.keep(encoder.Encode(result))
}

// row prints a line of a table.
func (p *printer) row(cells ...any) {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		switch v := cell.(type) {
		case float64:
			texts[i] = strconv.FormatFloat(v, 'f', 3, 64)
		case time.Time:
			texts[i] = v.Local().Format(time.DateTime)
		default:
			texts[i] = harmless(fmt.Sprint(v))
		}
	}
	_, err := fmt.Fprintln(p.table, strings.TrimRight(strings.Join(texts, "\t"), "\t"))
	p.keep(err)
}

// header prints a table's first line from words apart by spaces.
func (p *printer) header(words string) {
	_, err := fmt.Fprintln(p.table, strings.ReplaceAll(words, " ", "\t"))
	p.keep(err)
}

// line prints a line of prose.
func (p *printer) line(format string, args ...any) { p.row(fmt.Sprintf(format, args...)) }

func (p *printer) keep(err error) {
	if p.err == nil {
		p.err = err
	}
}

func (p *printer) flush() error {
	p.keep(p.table.Flush())
	return p.err
}

// harmless keeps OCR text from breaking a table or steering the terminal.
func harmless(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// withLimit adds the --limit flag that printList reads.
func withLimit(cmd *cobra.Command, limit uint) *cobra.Command {
	cmd.Flags().Uint("limit", limit, "print at most `N` results; 0 prints all")
	return cmd
}

// printList prints a list as a table under a header of words apart by spaces.
func printList[T any](ctx context.Context, s *session, list client.List[T], header string, cells func(T) []any) error {
	limit, _ := s.cmd.Flags().GetUint("limit") // without the flag there is no limit
	printed := 0
	for item, err := range list.Items(ctx, int(limit)) {
		if err != nil {
			return err
		}
		s.show(item, func() {
			if printed == 0 {
				s.header(header)
			}
			s.row(cells(item)...)
		})
		if printed++; s.err != nil {
			break
		}
	}
	if printed == 0 && !s.asJSON {
		s.cmd.PrintErrln("Nothing to list.")
	}
	return nil
}

func parseID(what, text string) (int64, error) {
	id, err := strconv.ParseInt(text, 10, 64)
	if err != nil || id < 1 {
		return 0, fmt.Errorf("%q is not the number of a %s", text, what)
	}
	return id, nil
}
