package lexicon

import (
	"strings"

	"github.com/emend-ocr/emend/internal/document"
	"github.com/emend-ocr/emend/internal/source"
	"github.com/emend-ocr/emend/internal/typelist"
)

// maxBackgroundPairs bounds the memory that counting word pairs takes.
const maxBackgroundPairs = 4 << 20

// FromCounts makes a lexicon of a background corpus's frequencies. None of its
// words is validated, since that corpus may have errors of its own.
func FromCounts(counts *typelist.Counts) *Lexicon {
	var b Builder
	b.addCounts(counts)
	return b.Build()
}

func (b *Builder) addCounts(counts *typelist.Counts) {
	for _, entry := range counts.Types() {
		for _, surface := range entry.Surfaces {
			b.Add(surface.Text, surface.Count, false)
		}
	}
}

// Background counts the words and word pairs of a background corpus, text by text.
type Background struct {
	counts *typelist.Counts
	pairs  map[[2]string]int64
}

// NewBackground returns an empty count.
func NewBackground() *Background {
	return &Background{typelist.NewCounts(), map[[2]string]int64{}}
}

// AddText counts one text.
func (g *Background) AddText(text string) {
	g.counts.AddText(text)
	previous := ""
	for token := range typelist.Tokens(text) {
		typ := typelist.Type(text[token.Start:token.End])
		if previous != "" && token.From == token.Start {
			g.addPair(previous, typ)
		}
		if previous = typ; token.End != token.To {
			previous = ""
		}
	}
}

// AddFile counts a file in any format of documents. It passes over one that holds no text, such as an image.
func (g *Background) AddFile(f source.File, options document.Options) error {
	if f.Err != nil {
		return f.Err
	}
	doc, err := document.Parse(f.Name, f.Data, options)
	if err == nil {
		g.AddText(doc.Text)
	} else if _, passOver := document.PassOver(err); !passOver {
		return err
	}
	return nil
}

func (g *Background) addPair(left, right string) {
	// Assigning stores the key again, which must not pin the whole text.
	g.pairs[[2]string{strings.Clone(left), strings.Clone(right)}]++
	for rare := int64(1); len(g.pairs) > maxBackgroundPairs; rare++ {
		for key, count := range g.pairs {
			if count <= rare {
				delete(g.pairs, key)
			}
		}
	}
}

// Lexicon is [FromCounts] with the word pairs that were seen twice or more.
func (g *Background) Lexicon() *Lexicon {
	var b Builder
	b.addCounts(g.counts)
	for key, count := range g.pairs {
		if count > 1 {
			b.pairs = append(b.pairs, pair{key[0], key[1], count})
		}
	}
	return b.Build()
}
