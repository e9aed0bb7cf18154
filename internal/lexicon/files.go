package lexicon

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/typelist"
)

// ReadFiles reads and merges the user's validated lexicons: word lists,
// frequency lists and Hunspell dictionaries. Either file of a dictionary stands
// for both. With no paths it returns nil.
func ReadFiles(paths ...string) (*Lexicon, error) {
	var lexicons []*Lexicon
	var done []string
	for _, path := range paths {
		dic, aff := sibling(path, ".dic"), sibling(path, ".aff")
		if strings.EqualFold(filepath.Ext(path), ".aff") && dic != "" {
			path = dic
		}
		if path != dic {
			aff = ""
		}
		if path = filepath.Clean(path); slices.Contains(done, path) {
			continue
		}
		l, err := readFile(path, aff)
		if err != nil {
			return nil, err
		}
		lexicons, done = append(lexicons, l), append(done, path)
	}
	if len(lexicons) == 0 {
		return nil, nil //nolint:nilnil // nil is the empty lexicon
	}
	return Merge(lexicons...), nil
}

// sibling returns the file like path that has the extension, in either case.
func sibling(path, extension string) string {
	if strings.EqualFold(filepath.Ext(path), extension) {
		return path
	}
	for _, e := range []string{extension, strings.ToUpper(extension)} {
		other := strings.TrimSuffix(path, filepath.Ext(path)) + e
		if _, err := os.Stat(other); err == nil {
			return other
		}
	}
	return ""
}

func readFile(path, affPath string) (*Lexicon, error) {
	data, err := table.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if affPath == "" {
		return Read(path, data)
	}
	aff, err := table.ReadFile(affPath)
	if err != nil {
		return nil, err
	}
	return ReadHunspell(path, data, aff)
}

// Read reads a validated word list or frequency list. Each word of a phrase is
// validated.
func Read(name string, data []byte) (*Lexicon, error) {
	if strings.EqualFold(filepath.Ext(name), ".aff") {
		return nil, fmt.Errorf("%s: a Hunspell affix file needs the .dic file of the same name beside it", name)
	}
	list, err := readFrequencies(name, data)
	if errors.Is(err, errNoCounts) {
		list, err = readWordList(name, data)
	}
	if err != nil {
		return nil, err
	}
	var b Builder
	for _, f := range list {
		for token := range typelist.Tokens(f.form) {
			b.Add(f.form[token.Start:token.End], f.count, true)
		}
	}
	return b.buildNamed(name)
}

func (b *Builder) buildNamed(name string) (*Lexicon, error) {
	if len(b.words) == 0 {
		return nil, fmt.Errorf("%s: it holds no words", name)
	}
	return b.Build(), nil
}

var flaggedStem = regexp.MustCompile(`^[^/\s]+/\S+$`)

func readWordList(name string, data []byte) ([]frequency, error) {
	rows, err := table.ReadList(name, data)
	if err != nil {
		return nil, err
	}
	list, flagged := make([]frequency, len(rows)), 0
	for i, row := range rows {
		if list[i].form = row.Cells[0]; flaggedStem.MatchString(row.Cells[0]) {
			flagged++
		}
	}
	if 5*flagged > len(rows) && isCount(rows[0].Cells[0]) {
		return nil, fmt.Errorf("%s: it is a Hunspell dictionary, and needs the .aff file of the same name beside it", name)
	}
	return list, nil
}
