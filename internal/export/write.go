package export

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/emend-ocr/emend/internal/anagram"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/typelist"
)

// WriteMappings writes mappings in the order given. The formats without a status column
// leave out those that do not stand.
func WriteMappings(w io.Writer, f Format, mappings iter.Seq[Mapping]) error {
	switch f {
	case Solr:
		return WriteSynonyms(w, mappings, nil)
	case TICCL:
		return writeRanked(w, mappings)
	case JSONLines:
		return writeJSONLines(w, mappings, func(m Mapping) record {
			return record{m.Variant, m.Focus, m.VariantCount, m.FocusCount, m.Distance, string(m.Kind), m.Confidence, m.Status, m.Patterns, m.Evidence}
		})
	default:
		header := []string{"variant", "focus", "variant_count", "focus_count", "distance", "confidence", "status"}
		return writeTable(w, f, header, mappings, func(m Mapping) []string {
			return []string{m.Variant, m.Focus, itoa(m.VariantCount), itoa(m.FocusCount), strconv.Itoa(m.Distance), strconv.FormatFloat(m.Confidence, 'f', 4, 64), m.Status}
		})
	}
}

// WriteTypes writes a type-frequency list, commonest type first.
func WriteTypes(w io.Writer, f Format, types []typelist.Entry) error {
	types = slices.Clone(types)
	slices.SortFunc(types, func(a, b typelist.Entry) int {
		return cmp.Or(cmp.Compare(b.Count, a.Count), strings.Compare(a.Type, b.Type))
	})
	switch f {
	case Solr:
		return fmt.Errorf("a type list has no %s format: use tsv, csv, jsonl or ticcl", f)
	case TICCL:
		out := bufio.NewWriter(w)
		for _, e := range types {
			fmt.Fprintf(out, "%s\t%d\n", ticclWord(e.Type), e.Count)
		}
		return out.Flush()
	case JSONLines:
		type line struct {
			Type  string `json:"type"`
			Count int64  `json:"count"`
		}
		return writeJSONLines(w, slices.Values(types), func(e typelist.Entry) line { return line{e.Type, e.Count} })
	default:
		return writeTable(w, f, []string{"type", "count"}, slices.Values(types), func(e typelist.Entry) []string { return []string{e.Type, itoa(e.Count)} })
	}
}

func itoa(n int64) string { return strconv.FormatInt(n, 10) }

func writeTable[T any](w io.Writer, f Format, header []string, rows iter.Seq[T], cells func(T) []string) error {
	separator := '\t'
	if f == CSV {
		separator = ','
		// Without a byte-order mark Excel reads the file in the system's code page.
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	out := table.NewWriter(w, separator)
	if err := out.Write(header...); err != nil {
		return err
	}
	for row := range rows {
		if err := out.Write(cells(row)...); err != nil {
			return err
		}
	}
	return out.Flush()
}

func writeJSONLines[T, L any](w io.Writer, rows iter.Seq[T], line func(T) L) error {
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for row := range rows {
		if err := encoder.Encode(line(row)); err != nil {
			return err
		}
	}
	return out.Flush()
}

// ticclWord joins the words of an n-gram as ticcltools does.
func ticclWord(s string) string { return strings.Join(strings.Fields(s), "_") }

// writeRanked writes the seven columns of TICCL-rank. They have no escape for "#", so
// words that hold one are left out.
func writeRanked(w io.Writer, mappings iter.Seq[Mapping]) error {
	out := bufio.NewWriter(w)
	for m := range mappings {
		if !m.Stands() || strings.Contains(m.Variant+m.Focus, "#") {
			continue
		}
		a, b := anagram.Key(m.Variant), anagram.Key(m.Focus)
		fmt.Fprintf(out, "%s#%d#%s#%d#%d#%d#%.4f\n", ticclWord(m.Variant), m.VariantCount, ticclWord(m.Focus), m.FocusCount, min(a-b, b-a), m.Distance, m.Confidence)
	}
	return out.Flush()
}
