package transcription

import (
	"fmt"
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/source"
)

// Matcher finds the documents that some files are transcriptions of. It keeps only those that may be.
type Matcher struct{ byStem map[string][]string }

// NewMatcher returns a matcher for files of these names.
func NewMatcher(files []string) *Matcher {
	m := &Matcher{map[string][]string{}}
	for _, file := range files {
		m.byStem[source.Stem(file)] = nil
	}
	return m
}

// Offer shows it one of the corpus's documents.
func (m *Matcher) Offer(document string) {
	if others, wanted := m.byStem[source.Stem(document)]; wanted {
		m.byStem[source.Stem(document)] = append(others, document)
	}
}

// Match returns the document with a file's name. Endings and case need not agree, nor folders where only one document is left.
func (m *Matcher) Match(file string) (string, error) {
	var best []string
	most := -1
	for _, document := range m.byStem[source.Stem(file)] {
		score := sharedFolders(document, file)
		if document == file {
			return document, nil
		}
		if score > most {
			best, most = nil, score
		}
		if score == most {
			best = append(best, document)
		}
	}
	switch len(best) {
	case 0:
		return "", fmt.Errorf("%s: no document has this name", file)
	case 1:
		return best[0], nil
	}
	return "", fmt.Errorf("%s: the name fits %d documents, such as %s and %s: give it the whole name of one", file, len(best), best[0], best[1])
}

// sharedFolders counts the folders of one name that the other has too.
func sharedFolders(a, b string) (n int) {
	first, second := strings.Split(strings.ToLower(a), "/"), strings.Split(strings.ToLower(b), "/")
	for _, folder := range first[:len(first)-1] {
		if slices.Contains(second[:len(second)-1], folder) {
			n++
		}
	}
	return n
}
