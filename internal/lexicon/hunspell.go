package lexicon

import (
	"github.com/emend-ocr/emend/internal/lexicon/hunspell"
)

// ReadHunspell reads a Hunspell dictionary. name is that of the .dic file. Its
// forms are listed if they are few enough; compounds, and the forms of a larger
// one, are checked as a corpus shows them. Elisions such as "l'homme" are
// not forms: "l'" becomes a word instead.
func ReadHunspell(name string, dic, aff []byte) (*Lexicon, error) {
	d, err := hunspell.Read(name, dic, aff)
	if err != nil {
		return nil, err
	}
	var b Builder
	whole := b.AddDictionary(d, Respelling{})
	if whole && len(b.words) == 0 {
		return b.buildNamed(name)
	}
	l := b.Build()
	if l.Compounds = d.Compounds(); l.Compounds || !whole {
		l.Grammars = []Grammar{{Dictionaries: []*hunspell.Dictionary{d}, Unlisted: !whole}}
	}
	return l, nil
}
