package correct

import (
	"slices"
	"strings"

	"github.com/emend-ocr/emend/internal/correct/ngram"
	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/packed"
)

// Sample holds pages of a corpus. Each is drawn by its own hash, so the sample
// does not depend on how the documents are ordered or shared out. The zero value is empty.
type Sample struct {
	share float64
	pages []string
}

// NewSample returns an empty sample of a corpus with so many bytes of text.
func NewSample(corpusBytes int64) *Sample {
	return &Sample{share: tuning.SampleBytes / float64(corpusBytes+1)}
}

func sampleOf(texts []string) *Sample {
	var size int64
	for _, text := range texts {
		size += int64(len(text))
	}
	sample := NewSample(size)
	for _, text := range texts {
		sample.AddText(text)
	}
	return sample
}

// AddText draws from one document.
func (s *Sample) AddText(text string) {
	for text != "" {
		end := len(text) / (len(text)/tuning.PageBytes + 1)
		if n := strings.IndexAny(text[end:], " \n"); n >= 0 && n < tuning.PageBytes {
			end += n
		}
		if page := text[:end]; ngram.Key(end).Text(page[:min(end, 64)]).Lot() < s.share {
			s.pages = append(s.pages, strings.Clone(page))
		}
		text = text[end:]
	}
}

// Merge adds another sample's pages.
func (s *Sample) Merge(other *Sample) { s.pages = append(s.pages, other.pages...) }

// Pages returns the pages in an order that depends only on their text.
func (s *Sample) Pages() []string {
	if s == nil {
		return nil
	}
	return slices.Sorted(slices.Values(s.pages))
}

const sampleTag = "emend sample 1"

// MarshalBinary implements encoding.BinaryMarshaler.
func (s *Sample) MarshalBinary() ([]byte, error) {
	w := packed.NewWriter(sampleTag)
	w.Len(len(s.pages))
	for _, page := range s.pages {
		w.String(page)
	}
	return w.Data(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler.
func (s *Sample) UnmarshalBinary(data []byte) error {
	r := packed.NewReader(sampleTag, data)
	s.pages = make([]string, r.Len())
	for i := range s.pages {
		s.pages[i] = r.String()
	}
	return r.Err()
}
