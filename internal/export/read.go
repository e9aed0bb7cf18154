package export

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/typelist"
	"github.com/emend-ocr/emend/internal/variants"
)

// ReadMappings reads what WriteMappings wrote, other than synonyms, also after a spreadsheet
// has saved it. It takes the API's JSON and a bare table of variant and focus too.
// A mapping without a status has "". Errors start with name.
func ReadMappings(name string, data []byte) ([]Mapping, error) {
	text, err := table.Decode(data, "")
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	list := mappingList{name: name, seen: map[string]int{}}
	switch first, _, _ := strings.Cut(strings.TrimSpace(text), "\n"); {
	case first == "":
	case strings.HasPrefix(first, synonymsHeading):
		err = fmt.Errorf("%s: a synonyms file cannot be read back: export as tsv, csv or jsonl", name)
	case first == "[" || strings.HasPrefix(first, "[{"):
		err = list.readJSON(`{"mappings":` + text + "}")
	case first == "{" || strings.HasPrefix(first, `{"`) || strings.HasPrefix(first, `{ "`):
		err = list.readJSON(text)
	case rankedLine.MatchString(strings.TrimSpace(first)):
		err = list.readRanked(text)
	default:
		err = list.readTable(data)
	}
	if err != nil {
		return nil, err
	}
	return list.mappings, nil
}

type mappingList struct {
	name     string
	mappings []Mapping
	seen     map[string]int // index of each variant's standing mapping
}

func (l *mappingList) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s: line %d: %s", l.name, line, fmt.Sprintf(format, args...))
}

// An entry is a mapping as a file spells it.
type entry struct {
	Variant      string   `json:"variant"`
	Focus        string   `json:"focus"`
	VariantCount numeral  `json:"variant_count"`
	FocusCount   numeral  `json:"focus_count"`
	Distance     numeral  `json:"distance"`
	Kind         string   `json:"kind"`
	Confidence   numeral  `json:"confidence"`
	Status       string   `json:"status"`
	Patterns     []string `json:"patterns"`
	Evidence     string   `json:"evidence"`
}

func (r entry) mapping() (Mapping, error) {
	variantCount, err1 := r.VariantCount.count()
	focusCount, err2 := r.FocusCount.count()
	distance, err3 := r.Distance.count()
	confidence, err4 := r.Confidence.share()
	status := strings.ToLower(strings.TrimSpace(r.Status))
	return Mapping{Status: status, Mapping: variants.Mapping{
		Variant: strings.Join(strings.Fields(r.Variant), " "), Focus: strings.Join(strings.Fields(r.Focus), " "),
		VariantCount: variantCount, FocusCount: focusCount, Distance: int(distance), Kind: variants.Kind(r.Kind),
		Confidence: confidence, Confident: status == Confident, Patterns: r.Patterns, Evidence: r.Evidence,
	}}, cmp.Or(err1, err2, err3, err4)
}

func (l *mappingList) add(line int, r entry) error {
	m, err := r.mapping()
	switch {
	case err != nil:
		return l.errorf(line, "%v", err)
	case len(l.mappings) > 0 && (m.Status == "") != (l.mappings[0].Status == ""):
		return l.errorf(line, "either all mappings need a status or none")
	case !slices.Contains([]string{"", Proposed, Confident, Accepted, Rejected, Protected, Removed}, m.Status):
		return l.errorf(line, "unknown status %q: use accepted, confident, proposed or rejected", r.Status)
	case m.Variant == "":
		return l.errorf(line, "the variant is missing")
	case m.Focus == "" && m.Status != Rejected && m.Status != Protected && m.Status != Removed:
		return l.errorf(line, "%q has no focus", m.Variant)
	}
	if m.Stands() {
		typ := typelist.Normalize(m.Variant)
		if i, ok := l.seen[typ]; ok && !strings.EqualFold(l.mappings[i].Focus, m.Focus) {
			return l.errorf(line, "%q is mapped to %q here and to %q above", m.Variant, m.Focus, l.mappings[i].Focus)
		}
		l.seen[typ] = len(l.mappings)
	}
	l.mappings = append(l.mappings, m)
	return nil
}

func (l *mappingList) readJSON(text string) error {
	decoder := json.NewDecoder(strings.NewReader(text))
	for line, counted := 1, 0; ; {
		var value struct {
			entry
			Mappings []entry `json:"mappings"`
		}
		start := len(text) - len(strings.TrimLeft(text[decoder.InputOffset():], " \t\n"))
		line, counted = line+strings.Count(text[counted:start], "\n"), start
		if err := decoder.Decode(&value); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return l.errorf(line, "not a mapping in JSON: %v", err)
		}
		if value.Mappings == nil {
			value.Mappings = []entry{value.entry}
		}
		for _, r := range value.Mappings {
			if err := l.add(line, r); err != nil {
				return err
			}
		}
	}
}

// rankedLine matches TICCL-rank's lines, with or without the anagram value, and TICCL-chain's, which end in "C".
var rankedLine = regexp.MustCompile(`^([^#]+)#(\d+)#([^#]+)#(\d+)#(?:\d+#)?(\d+)#([^#]+)$`)

// readRanked keeps each variant's first candidate, which is its best.
func (l *mappingList) readRanked(text string) error {
	for i, line := range strings.Split(text, "\n") {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		m := rankedLine.FindStringSubmatch(strings.ReplaceAll(line, "_", " "))
		if m == nil {
			return l.errorf(i+1, "not a line of a ticcltools ranked list")
		}
		if _, ok := l.seen[typelist.Normalize(m[1])]; ok {
			continue
		}
		r := entry{Variant: m[1], VariantCount: numeral(m[2]), Focus: m[3], FocusCount: numeral(m[4]), Distance: numeral(m[5])}
		if _, err := numeral(m[6]).share(); err == nil {
			r.Confidence = numeral(m[6])
		}
		if err := l.add(i+1, r); err != nil {
			return err
		}
	}
	return nil
}

func (l *mappingList) readTable(data []byte) error {
	t, err := table.Read(l.name, data)
	if err != nil {
		return err
	}
	at, rows, err := t.Header(
		table.Column{Names: []string{"variant"}, Required: true}, table.Column{Names: []string{"focus"}, Required: true},
		table.Column{Names: []string{"variant_count"}}, table.Column{Names: []string{"focus_count"}},
		table.Column{Names: []string{"distance"}}, table.Column{Names: []string{"confidence"}}, table.Column{Names: []string{"status"}},
	)
	if err != nil {
		if slices.ContainsFunc(t.Rows, func(row table.Row) bool {
			return len(row.Cells) != 2 || !strings.ContainsFunc(row.Cell(1), unicode.IsLetter)
		}) {
			return err
		}
		at, rows = []int{0, 1, -1, -1, -1, -1, -1}, t.Rows
	}
	for _, row := range rows {
		r := entry{
			Variant: row.Cell(at[0]), Focus: row.Cell(at[1]), VariantCount: numeral(row.Cell(at[2])), FocusCount: numeral(row.Cell(at[3])),
			Distance: numeral(row.Cell(at[4])), Confidence: numeral(row.Cell(at[5])), Status: row.Cell(at[6]),
		}
		if at[6] >= 0 && r.Status == "" {
			return l.errorf(row.Line, "%q has no status", r.Variant)
		}
		if err := l.add(row.Line, r); err != nil {
			return err
		}
	}
	return nil
}
