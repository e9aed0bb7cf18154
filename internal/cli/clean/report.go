package clean

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/emend-ocr/emend/internal/store"
)

const (
	labelWidth = 12
	lineWidth  = 100
)

// report builds the summary's text.
type report struct {
	strings.Builder
	*message.Printer
}

func newReport() *report { return &report{Printer: message.NewPrinter(language.English)} }

// Text returns the summary for people to read. serve is the command that opens
// the corpus for review.
func (s Summary) Text(serve string) string {
	r := newReport()
	if s.Pages > 0 {
		r.WriteString(r.Sprintf("Cleaned %s in %.1f s.\n\n", r.count(s.Pages, "page"), s.Seconds))
	} else {
		r.WriteString(r.Sprintf("Mapped the type list in %.1f s.\n\n", s.Seconds))
	}
	r.row("corpus", printable(s.Corpus), s.runText())
	r.row("language", s.languageText())
	if s.Pages > 0 {
		r.row("pages", r.Sprintf("%d (%d new, %d changed, %d removed)", s.Pages, s.Added, s.Replaced, s.Removed))
	}
	if s.PassedOver.Total() > 0 {
		r.row("passed over", s.PassedOver.String())
	}
	r.row("tokens", r.Sprint(s.Tokens))
	r.row("types", r.Sprintf("%d before, %d after", s.TypesBefore, s.TypesAfter))
	if s.Pages > 0 {
		r.row("edits", r.Sprint(s.Edits))
	}
	r.row("mappings", r.Sprintf("%d, of which %d confident", s.Mappings, s.ConfidentMappings))
	var fixes, confusions, spellings []string
	for _, f := range s.Fixes {
		fixes = append(fixes, r.Sprintf("%s → %s (%d)", printable(f.Variant), printable(f.Focus), f.Count))
	}
	for _, c := range s.Confusions {
		confusions = append(confusions, r.Sprintf("%s (%d)", printable(c.Pattern), c.Count))
	}
	for _, p := range s.Spellings {
		spellings = append(spellings, r.Sprintf("%s for %s (%d)", printable(p.Printed), printable(p.Standard), p.Count))
	}
	r.row("fixes", fixes...)
	r.row("confusions", confusions...)
	r.row("spelling", spellings...)
	for _, row := range QualityRows(s.Quality) {
		r.row(row[0], row[1:]...)
	}
	if s.Pages > 0 {
		r.row("written", filepath.Join(s.Out, PagesDir)+string(filepath.Separator), filepath.Join(s.Out, EditsFile), filepath.Join(s.Out, MappingsFile))
	} else {
		r.row("written", filepath.Join(s.Out, MappingsFile))
	}
	r.WriteString("\n")
	s.writeWarnings(r)
	s.writeQuestions(r)
	fmt.Fprintf(&r.Builder, "To review the mappings, run `%s` and open http://127.0.0.1:8080.\nThen clean again to apply your decisions.\n", serve)
	return r.String()
}

func (s Summary) runText() string {
	if s.RunKind == "reused" {
		return fmt.Sprintf("unchanged since run %d", s.Run)
	}
	return fmt.Sprintf("%s run %d", s.RunKind, s.Run)
}

func (s Summary) languageText() string {
	text := s.Language
	if len(s.Languages) > 1 {
		shares := make([]string, len(s.Languages))
		for i, l := range s.Languages {
			shares[i] = ShareText(l.Code, l.Share)
		}
		text = strings.Join(shares, ", ")
	}
	if s.Detected && s.Language != store.NoLanguage {
		text += " (detected)"
	}
	return text
}

// ShareText shows one of several languages, as in "de 59%".
func ShareText(code string, share float64) string { return fmt.Sprintf("%s %.0f%%", code, 100*share) }

func (s Summary) writeWarnings(r *report) {
	before := r.Len()
	for _, note := range s.Notes {
		r.WriteString(printable(note) + "\n")
	}
	s.writeTruthWarnings(r)
	if s.Renamed > 0 {
		r.WriteString(r.Sprintf("%s got a suffix such as ~2, because the name was taken.\n", r.count(s.Renamed, "file")))
	}
	for i, w := range s.Warnings {
		if i == listedFailures {
			r.WriteString(r.Sprintf("Text was skipped in %s too; --json lists them.\n", r.count(len(s.Warnings)-i, "other page")))
			break
		}
		r.WriteString(printable(w.Name+": "+w.Warning) + "\n")
	}
	if s.Unread > 0 {
		r.WriteString(r.Sprintf("%s from before could not be read or went unnamed, and stayed in the corpus and in the output.\n", r.count(s.Unread, "page")))
	}
	if s.EditsRefused > 0 {
		r.WriteString(r.Sprintf("%s could not be made in the format or encoding of the file.\n", r.count(s.EditsRefused, "edit")))
	}
	if r.Len() > before {
		r.WriteString("\n")
	}
}

// Incomplete returns an error that lists the files that were not cleaned and those that were kept, or nil.
func (s Summary) Incomplete() error {
	r := newReport()
	var errs []error
	if len(s.Failed) > 0 {
		errs = append(errs, fmt.Errorf("%s could not be cleaned:%s", r.count(len(s.Failed), "file"), failureLines(s.Failed)))
	}
	if unused := s.unusedTruth(); len(unused) > 0 {
		errs = append(errs, fmt.Errorf("%s could not be used:%s", r.count(len(unused), "transcription"), failureLines(unused)))
	}
	if len(s.Kept) > 0 {
		errs = append(errs, fmt.Errorf("%s in the output had to be left alone:%s", r.count(len(s.Kept), "file"), failureLines(s.Kept)))
	}
	return errors.Join(errs...)
}

func failureLines(failures []Failure) string {
	var lines strings.Builder
	for i, f := range failures {
		if i == listedFailures {
			fmt.Fprintf(&lines, "\n  and %d more", len(failures)-i)
			break
		}
		lines.WriteString("\n  " + f.String())
	}
	return lines.String()
}

func (r *report) count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return r.Sprintf("%d %s", n, noun)
}

// row writes a label and its items, wrapped. With no items it writes nothing.
func (r *report) row(label string, items ...string) {
	if len(items) == 0 {
		return
	}
	line := fmt.Sprintf("  %-*s%s", labelWidth, label, items[0])
	for _, item := range items[1:] {
		if len([]rune(line+item))+len(", ") > lineWidth {
			r.WriteString(line + ",\n")
			line = fmt.Sprintf("  %*s%s", labelWidth, "", item)
		} else {
			line += ", " + item
		}
	}
	r.WriteString(line + "\n")
}
