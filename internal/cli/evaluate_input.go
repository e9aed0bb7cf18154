package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/emend-ocr/emend/client"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/evaluate"
	"github.com/emend-ocr/emend/internal/export/table"
	"github.com/emend-ocr/emend/internal/source"
)

// pageTexts are the texts of one version of some pages.
type pageTexts struct {
	root   string
	files  []pageText
	byStem map[string][]pageText
	seen   int // files, those that were not wanted included
}

type pageText struct{ name, text string }

// versionSuffixes are put before the extension to tell the versions of a page apart.
var versionSuffixes = []string{".gt", ".truth", ".ocr", ".alto", ".page", ".hocr", ".folia", ".tei"}

// pageStem is what the names of a page's versions have in common.
func pageStem(name string) string {
	stem := strings.ToLower(norm.NFC.String(name))
	if extension := path.Ext(stem); strings.Trim(extension, ".0123456789") != "" {
		stem = strings.TrimSuffix(stem, extension)
	}
	for slices.Contains(versionSuffixes, path.Ext(stem)) {
		stem = strings.TrimSuffix(stem, path.Ext(stem))
	}
	return stem
}

// readTexts reads the pages under root; given truth, only those that may belong
// to it. A figure that silently lacked a page would mislead, so a bad file is an error.
func readTexts(ctx context.Context, root string, options document.Options, truth *pageTexts) (*pageTexts, error) {
	texts := &pageTexts{root: root, byStem: map[string][]pageText{}}
	_, err := source.Walk(ctx, []string{root}, source.Options{}, func(file source.File) error {
		if file.Err != nil {
			return fmt.Errorf("in %s: %w", root, file.Err)
		}
		stem := pageStem(file.Name)
		if texts.seen++; truth != nil && truth.byStem[stem] == nil && !texts.isOneFile() {
			return nil
		}
		doc, err := document.Parse(file.Name, file.Data, options)
		if _, passOver := document.PassOver(err); passOver {
			texts.seen--
			return nil
		}
		if err != nil {
			return fmt.Errorf("in %s: %w", root, err)
		}
		text := pageText{file.Name, doc.Text}
		texts.files, texts.byStem[stem] = append(texts.files, text), append(texts.byStem[stem], text)
		return nil
	})
	if err == nil && texts.seen == 0 {
		err = fmt.Errorf("%s holds no pages", root)
	}
	return texts, err
}

// isOneFile reports whether root named the only page so far, and not its folder.
func (t *pageTexts) isOneFile() bool {
	if t.seen != 1 {
		return false
	}
	info, err := os.Stat(t.root)
	return err == nil && !info.IsDir()
}

// partnerOf returns this version of the named page. Single files are partners
// whatever they are called.
func (t *pageTexts) partnerOf(name string, truth *pageTexts) (pageText, error) {
	candidates := t.byStem[pageStem(name)]
	if exact := slices.IndexFunc(candidates, func(c pageText) bool { return c.name == name }); exact >= 0 {
		return candidates[exact], nil
	}
	switch {
	case len(candidates) == 1 && len(truth.byStem[pageStem(name)]) <= 1:
		return candidates[0], nil
	case len(candidates) > 0:
		return pageText{}, fmt.Errorf("cannot tell which file in %s belongs to %s: several names differ only in their extension or case", t.root, name)
	case t.isOneFile() && len(truth.files) == 1:
		return t.files[0], nil
	}
	return pageText{}, fmt.Errorf("%s has no page for %s", t.root, name)
}

// readSuspects gives pages their suspects from a file of JSON detections. A
// page that it does not mention has none.
func readSuspects(file string, pages []evaluate.Page) error {
	data, err := table.ReadFile(file)
	if err != nil {
		return err
	}
	text, err := table.Decode(data, "")
	if err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	byName := map[string]*evaluate.Page{}
	for i := range pages {
		byName[norm.NFC.String(pages[i].Name)] = &pages[i]
	}
	decoder, used := json.NewDecoder(strings.NewReader(text)), 0
	for record := 1; ; record++ {
		var detection client.Detection
		if err := decoder.Decode(&detection); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return fmt.Errorf("%s: record %d is not the output of emend detect --json: %w", file, record, err)
		}
		page := byName[filepath.ToSlash(detection.Document)]
		if detection.Document == "" && len(pages) == 1 {
			page = &pages[0]
		}
		if page != nil {
			page.Suspects, used = suspectsOf(detection), used+1
		}
	}
	if used == 0 {
		return fmt.Errorf("%s names none of the OCR pages, such as %s", file, pages[0].Name)
	}
	return nil
}

func suspectsOf(detection client.Detection) []evaluate.Suspect {
	suspects := make([]evaluate.Suspect, len(detection.Suspects))
	for i, s := range detection.Suspects {
		suspects[i] = evaluate.Suspect{Start: s.StartByte, End: s.EndByte, Text: s.Text}
		for _, suggestion := range s.Suggestions {
			suspects[i].Suggestions = append(suspects[i].Suggestions, suggestion.Text)
		}
	}
	return suspects
}
