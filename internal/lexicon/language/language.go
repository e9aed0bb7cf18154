// Package language knows the languages that Emend has packs for. It finds out
// which of them a corpus is in, and downloads, builds and caches their packs.
//
// Everything about one language is its row in languages.yaml.
package language

import (
	"bytes"
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/emend-ocr/emend/internal/lexicon"
)

// Language is one row of languages.yaml, which explains the fields.
type Language struct {
	Code      string
	Names     []string // in English first
	Words     []Source
	Counts    []Source
	Instead   lexicon.Respelling
	Also      []lexicon.Respelling
	Steps     []lexicon.Respelling
	Compounds bool
	Commonest string
}

// Name returns the language's name in English.
func (l *Language) Name() string { return l.Names[0] }

// HasPack is false for a language that is listed only so that it is not taken for another.
func (l *Language) HasPack() bool { return len(l.Words) > 0 }

// Sources returns all that the pack is made of.
func (l *Language) Sources() []Source { return slices.Concat(l.Words, l.Counts) }

//go:embed languages.yaml
var table []byte

// known is a variable so that tests can put their own rows in.
var known = sync.OnceValue(func() []*Language {
	languages, err := parse(table)
	if err != nil {
		panic(fmt.Sprintf("languages.yaml: %v", err))
	}
	return languages
})

func parse(data []byte) ([]*Language, error) {
	var file struct {
		Shared    []Source
		Languages []*Language
	}
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	err := decoder.Decode(&file)
	return file.Languages, err
}

// All returns the languages that have a pack, in the order of their codes.
func All() []*Language {
	all := slices.DeleteFunc(slices.Clone(known()), func(l *Language) bool { return !l.HasPack() })
	slices.SortFunc(all, func(a, b *Language) int { return strings.Compare(a.Code, b.Code) })
	return all
}

// Find returns the language with a pack that is named as in "de", "de-CH", "ger" or "German", or nil.
func Find(name string) *Language {
	name = strings.ReplaceAll(strings.TrimSpace(name), "_", "-")
	named := func(other string) bool { return strings.EqualFold(name, other) }
	for {
		for _, l := range known() {
			if l.HasPack() && (named(l.Code) || slices.ContainsFunc(l.Names, named)) {
				return l
			}
		}
		end := strings.LastIndex(name, "-")
		if end < 0 {
			return nil
		}
		name = name[:end]
	}
}
