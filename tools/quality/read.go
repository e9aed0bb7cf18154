package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/boost"
	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/evaluate/train"
	"github.com/emend-ocr/emend/internal/fetch"
)

// study is one set with all that is worked out from it.
type study struct {
	train.Set
	evidence train.Evidence
	examples []boost.Choice
	heldOut  trained // without any set of its language
}

func readSets(ctx context.Context, root string) (studies []*study, err error) {
	truths, _ := filepath.Glob(filepath.Join(root, "*", "truth"))
	good, _ := filepath.Glob(filepath.Join(root, "good", "*"))
	for i, truth := range slices.Concat(truths, good) {
		dir, ocr := truth, truth
		if i < len(truths) {
			dir = filepath.Dir(truth)
			ocr = filepath.Join(dir, "ocr")
		}
		s := &study{Set: train.Set{Name: filepath.Base(dir)}}
		if s.Pages, err = readPages(ocr, truth); err != nil {
			return nil, err
		}
		choice, err := s.AddLanguages(ctx, "", fetch.CacheDir())
		if err == nil && len(choice.Missing) > 0 {
			err = errors.New(strings.Join(choice.Notes, " "))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", s.Name, err)
		}
		s.Language = s.Name[strings.LastIndex(s.Name, "-")+1:]
		studies = append(studies, s)
	}
	if len(languagesOf(noisy(studies))) < 2 {
		return nil, fmt.Errorf("%s must hold folders with ocr and truth in them, in at least two languages", root)
	}
	return studies, nil
}

func readPages(ocrDir, truthDir string) (pages []train.Page, err error) {
	files, err := os.ReadDir(truthDir)
	for _, file := range files {
		ocr, ocrErr := readText(filepath.Join(ocrDir, file.Name()))
		truth, err := readText(filepath.Join(truthDir, file.Name()))
		if err := errors.Join(ocrErr, err); err != nil {
			return nil, err
		}
		pages = append(pages, train.Page{Name: file.Name(), OCR: ocr, Truth: truth})
	}
	return pages, err
}

func readText(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	doc, err := document.Parse(path, data, document.Options{})
	if err != nil {
		return "", err
	}
	return doc.Text, nil
}

// noisy leaves out the good text.
func noisy(studies []*study) []*study {
	return slices.DeleteFunc(slices.Clone(studies), (*study).IsGood)
}

func languagesOf(studies []*study) []string {
	return slices.Compact(slices.Sorted(slices.Values(cellsOf(studies, func(s *study) string { return s.Language }))))
}

func others(studies []*study, but *study) (sets []train.Set) {
	for _, s := range studies {
		if s != but {
			sets = append(sets, s.Set)
		}
	}
	return sets
}
