package variants

import (
	"slices"
	"strings"
	"sync"

	"github.com/emend-ocr/emend/internal/correct/tuning"
	"github.com/emend-ocr/emend/internal/lexicon"
	"github.com/emend-ocr/emend/internal/packed"
	"github.com/emend-ocr/emend/internal/typelist/script"
)

// languages is what the model keeps of the packs, beside their words.
type languages struct {
	shares    []float32 // of each language; nil if there is only one
	belonging []float32 // see lexicon.Joined
	homes     string    // by word: one more than the language that it keeps to, or 0
	scripts   script.Listed
	// grammars check the words of new pages. Most processes never meet one, so they are unpacked when first needed.
	packed   string
	grammars func() *lexicon.Lexicon
}

func newLanguages(lex lexicon.Joined) languages {
	data, _ := (&lexicon.Lexicon{Grammars: lex.Grammars}).MarshalBinary() // It cannot fail.
	l := languages{shares: lex.Shares, belonging: lex.Belonging, scripts: lex.Scripts(), packed: string(data)}
	l.grammars = unpacked(l.packed)
	return l
}

func unpacked(grammars string) func() *lexicon.Lexicon {
	return sync.OnceValue(func() *lexicon.Lexicon {
		var only lexicon.Lexicon
		if only.UnmarshalBinary([]byte(grammars)) != nil {
			return &lexicon.Lexicon{}
		}
		return &only
	})
}

// accepts reports whether a grammar accepts a type that the model does not list.
func (l *languages) accepts(typ string) bool {
	if l.grammars == nil {
		return false
	}
	ok, _ := l.grammars().Accepts(typ)
	return ok
}

// Leaves reports a text that is not to be corrected, for its script or its lack of spaces.
func (m *Model) Leaves(text string) bool { return m.languages.scripts.Leaves(text) }

// major returns how many languages the corpus has much of.
func (l *languages) major() (n int) {
	for _, share := range l.shares {
		n += int(flags(share >= tuning.MinorShare))
	}
	return max(n, 1)
}

// belonging returns, for each language, the probability that a token of a word is in it. It is nil for a word of no pack.
func (m *Model) belonging(word int32) []float32 {
	n := len(m.languages.shares)
	at := int(word-FirstWord) * n
	if at < 0 || at >= len(m.languages.belonging) {
		return nil
	}
	row := m.languages.belonging[at : at+n]
	for _, p := range row {
		if p > 0 {
			return row
		}
	}
	return nil
}

// WriteLanguages appends to w what Write leaves out. Earlier formats of the model end without it.
func (m *Model) WriteLanguages(w *packed.Writer) {
	w.Floats(m.languages.shares)
	w.Floats(m.languages.belonging)
	w.String(m.languages.homes)
	w.String(strings.Join(m.languages.scripts, " "))
	w.String(m.languages.packed)
}

// ReadLanguages reads what WriteLanguages stored.
func (m *Model) ReadLanguages(r *packed.Reader) {
	l := languages{shares: r.Floats(), belonging: r.Floats(), homes: r.String(), scripts: strings.Fields(r.String()), packed: r.String()}
	n := len(l.shares)
	if len(l.belonging) > 0 && (n == 0 || len(l.belonging)%n != 0 || len(l.belonging)/n > len(m.Words)-int(FirstWord)) || l.homes != "" && int(slices.Max([]byte(l.homes))) > n {
		r.Fail()
	}
	l.grammars = unpacked(l.packed)
	m.languages = l
}
